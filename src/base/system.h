/* What differs from one Unix to the next. configure says which calls this one has. */
#ifndef BASE_SYSTEM_H
#define BASE_SYSTEM_H

#include <pthread.h>
#include <stdbool.h>
#include <time.h>

/* A pipe that programs started later do not inherit. On failure, errno says why. */
bool system_pipe(int ends[2], bool blocking);

/* A condition whose waits ignore changes to the date, where the system can do that. Its deadlines
 * must come from system_deadline(). */
void system_condition_init(pthread_cond_t *condition);
struct timespec system_deadline(double seconds_from_now);

/* Sets the variable, or removes it for NULL. Returns what it was, or NULL, for the caller to free.
 * No other thread may be reading the environment. */
char *system_swap_variable(const char *name, const char *value);

/* Takes the character set, and nothing else, from the user's locale. */
void system_use_locale(void);

/* The variables of the environment, as posix_spawn() takes them. */
char **system_environment(void);

#endif
