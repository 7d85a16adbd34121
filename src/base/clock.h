/* Clocks, in seconds from an arbitrary start, and how many cores there are to spend them on. */
#ifndef BASE_CLOCK_H
#define BASE_CLOCK_H

double clock_now(void);
/* Processor time used by the calling thread alone. */
double clock_thread_time(void);
/* Cores that this process may run on; at least 1. */
int core_count(void);

#endif
