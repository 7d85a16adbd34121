#include "base/system.h"

#include <fcntl.h>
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

char **system_environment(void)
{
    return environ;
}
