#include "base/system.h"

#include "base/embedded.h"
#include "base/memory.h"

#include <fcntl.h>
#include <locale.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#if !defined(HAVE_DECL_ENVIRON) || !HAVE_DECL_ENVIRON
extern char **environ; /* NOLINT(readability-redundant-declaration) */
#endif

#ifdef HAVE_PTHREAD_CONDATTR_SETCLOCK
#define CONDITION_CLOCK CLOCK_MONOTONIC
#else
#define CONDITION_CLOCK CLOCK_REALTIME
#endif

enum { NANOSECONDS = 1000000000 };

bool system_pipe(int ends[2], bool blocking)
{
    const int flags = blocking ? 0 : O_NONBLOCK;
#ifdef HAVE_PIPE2
    return pipe2(ends, O_CLOEXEC | flags) == 0;
#else
    if (pipe(ends) != 0)
        return false;
    for (int i = 0; i < 2; i++) {
        fcntl(ends[i], F_SETFD, FD_CLOEXEC);
        fcntl(ends[i], F_SETFL, flags);
    }
    return true;
#endif
}

void system_condition_init(pthread_cond_t *condition)
{
    pthread_condattr_t attributes;
    pthread_condattr_init(&attributes);
#ifdef HAVE_PTHREAD_CONDATTR_SETCLOCK
    pthread_condattr_setclock(&attributes, CONDITION_CLOCK);
#endif
    pthread_cond_init(condition, &attributes);
    pthread_condattr_destroy(&attributes);
}

struct timespec system_deadline(double seconds_from_now)
{
    struct timespec deadline;
    clock_gettime(CONDITION_CLOCK, &deadline);
    const long long nanoseconds = deadline.tv_nsec + (long long)(seconds_from_now * NANOSECONDS);
    deadline.tv_sec += (time_t)(nanoseconds / NANOSECONDS);
    deadline.tv_nsec = (long)(nanoseconds % NANOSECONDS);
    return deadline;
}

char *system_swap_variable(const char *name, const char *value)
{
    const char *found = getenv(name);
    char *before = found ? string_clone(found) : NULL;
    if (value)
        setenv(name, value, 1);
    else
        unsetenv(name);
    return before;
}

static bool locale_asks_for_utf8(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (int i = 0; i < COUNT_OF(variables); i++) {
        const char *name = getenv(variables[i]);
        if (name && name[0]) {
            const char *set = strchr(name, '.') ? strchr(name, '.') + 1 : name;
            return strncasecmp(set, "utf-8", 5) == 0 || strncasecmp(set, "utf8", 4) == 0;
        }
    }
    return false;
}

void system_use_locale(void)
{
    if (setlocale(LC_CTYPE, "") || !locale_asks_for_utf8())
        return;
    char *folder = embedded_unpack("locale");
    if (!folder)
        return;
    char *before = system_swap_variable("LOCPATH", folder);
    setlocale(LC_CTYPE, "C.utf8");
    free(system_swap_variable("LOCPATH", before));
    free(before);
    free(folder);
}

char **system_environment(void)
{
    return environ;
}
