/* Clocks, in seconds from an arbitrary start, and how many cores there are to spend them on. */
#ifndef BASE_CLOCK_H
#define BASE_CLOCK_H

double clock_now(void);
/* Processor time used by the calling thread alone. */
double clock_thread_time(void);
/* Cores that this process may run on and has the quota for; at least 1. */
int core_count(void);
/* The processor quota of its control groups, in cores rounded up, or INT_MAX. The system's files
 * are looked for below `root`. */
int core_quota(const char *root);

#endif
