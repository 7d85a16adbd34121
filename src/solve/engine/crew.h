/* Threads that share many short tasks with the thread that owns them.
 * A task must get all its work done even if only its first caller turns up, as happens when the
 * machine is busy or no thread could be started. */
#ifndef SOLVE_ENGINE_CREW_H
#define SOLVE_ENGINE_CREW_H

typedef struct Crew Crew;
/* `member` is 0 for the owner, and below the crew's size for the others. */
typedef void CrewTask(void *context, int member);

/* `size` counts the owner. */
Crew *crew_new(int size, CrewTask *task, void *context);
void crew_free(Crew *crew);
/* Calls the task here and on each member that is in time, and returns when all have returned. */
void crew_run(Crew *crew);

#endif
