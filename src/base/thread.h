/* Starting a thread that leaves signals to the main one. */
#ifndef BASE_THREAD_H
#define BASE_THREAD_H

#include <pthread.h>
#include <stdbool.h>

/* False if the system has no thread to give. The new one takes only the signals of its own faults,
 * so that a crash there still reaches the handler that restores the terminal. */
bool thread_start(pthread_t *thread, void *(*run)(void *argument), void *argument);

#endif
