#include "cli/interrupt.h"

#include <signal.h>
#include <stdbool.h>
#include <time.h>

/* timeout(1) sends each signal twice, which is not a user insisting. */
enum { ECHO_MILLISECONDS = 300 };

static atomic_bool interrupted;
static atomic_llong first_millisecond;

static void note_interrupt(int signal_number)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    const long long millisecond = now.tv_sec * 1000LL + now.tv_nsec / 1000000;
    long long first = 0;
    if (!atomic_compare_exchange_strong(&first_millisecond, &first, millisecond) &&
        millisecond - first > ECHO_MILLISECONDS) {
        signal(signal_number, SIG_DFL);
        raise(signal_number);
    }
    atomic_store(&interrupted, true);
}

const atomic_bool *interrupt_catch(void)
{
    struct sigaction action = {.sa_handler = note_interrupt, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    return &interrupted;
}

void interrupt_release(void)
{
    if (!atomic_load(&interrupted))
        signal(SIGINT, SIG_DFL);
}
