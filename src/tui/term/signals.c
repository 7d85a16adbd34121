#include "tui/term/signals.h"

#include "base/system.h"
#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

static const int noted_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGCONT, SIGWINCH};
static const int crash_signals[] = {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL};

static struct {
    int pipe[2];
    atomic_bool pending[NSIG];
    struct sigaction before[NSIG];
    int terminal_fd;
    const struct termios *modes;
    _Atomic(const char *) farewell;
} shared;

static void send_bytes(int fd, const char *bytes, size_t count)
{
    const int saved = errno;
    const ssize_t sent = write(fd, bytes, count); /* a full pipe already wakes the loop */
    (void)sent;
    errno = saved;
}

void signals_wake(void)
{
    send_bytes(shared.pipe[1], "", 1);
}

static void note_signal(int number)
{
    shared.pending[number] = true;
    signals_wake();
}

static void crash(int number, siginfo_t *details, void *context)
{
    (void)context;
    const char *farewell = atomic_exchange(&shared.farewell, NULL);
    if (farewell) {
        send_bytes(STDOUT_FILENO, farewell, strlen(farewell));
        tcsetattr(shared.terminal_fd, TCSANOW, shared.modes);
    }
    sigaction(number, &shared.before[number], NULL);
    if (details->si_code <= 0) /* it was sent; a real fault comes again by itself */
        raise(number);
}

bool signals_install(void)
{
    if (!system_pipe(shared.pipe, false))
        return false;
    const struct sigaction note = {.sa_handler = note_signal, .sa_flags = SA_RESTART};
    const struct sigaction rescue = {.sa_sigaction = crash, .sa_flags = SA_SIGINFO | SA_ONSTACK};
    for (int i = 0; i < COUNT_OF(noted_signals); i++)
        sigaction(noted_signals[i], &note, &shared.before[noted_signals[i]]);
    for (int i = 0; i < COUNT_OF(crash_signals); i++)
        sigaction(crash_signals[i], &rescue, &shared.before[crash_signals[i]]);
    return true;
}

static void restore(const int *numbers, int count)
{
    for (int i = 0; i < count; i++)
        sigaction(numbers[i], &shared.before[numbers[i]], NULL);
}

void signals_remove(void)
{
    restore(noted_signals, COUNT_OF(noted_signals));
    restore(crash_signals, COUNT_OF(crash_signals));
    close(shared.pipe[0]);
    close(shared.pipe[1]);
}

int signals_fd(void)
{
    return shared.pipe[0];
}

void signals_drain(void)
{
    char bytes[256];
    while (read(shared.pipe[0], bytes, sizeof bytes) > 0)
        continue;
}

bool signals_take(int number)
{
    return atomic_exchange(&shared.pending[number], false);
}

void signals_on_crash(int fd, const struct termios *modes, const char *farewell)
{
    shared.terminal_fd = fd;
    shared.modes = modes;
    shared.farewell = farewell;
}

void signals_stop_job(void)
{
    struct sigaction ours;
    sigaction(SIGTSTP, &shared.before[SIGTSTP], &ours);
    kill(0, SIGTSTP);
    sigaction(SIGTSTP, &ours, NULL);
}
