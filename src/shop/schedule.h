/* A schedule: when and where every operation runs, and what can be read from that.
 * It belongs with the shop that it was made for. Release it with schedule_free(). */
#ifndef SHOP_SCHEDULE_H
#define SHOP_SCHEDULE_H

#include "shop/shop.h"

/* A skip has machine NONE, and starts and ends at the moment that the job passes the stage:
 * the end of its last operation before, or 0. */
typedef struct {
    Time start, end;
    MachineIndex machine;
} Operation;

typedef struct {
    int job_count, stage_count;
    Operation *operations;
    bool *placed;       /* one a job; a partial schedule has no operations for the others */
    JobIndex *sequence; /* the plan's sequence or, if it has none, the jobs by first start */
    int length;         /* jobs placed */
    Time makespan;
} Schedule;

/* With no job placed yet. */
Schedule *schedule_new(const Shop *shop);
void schedule_free(Schedule *schedule);

static inline Operation *schedule_at(const Schedule *schedule, JobIndex job, StageIndex stage)
{
    return &schedule->operations[(size_t)job * (size_t)schedule->stage_count + (size_t)stage];
}

/* These give 0 for a job that skips everything. */
Time schedule_job_start(const Schedule *schedule, JobIndex job);
Time schedule_job_end(const Schedule *schedule, JobIndex job);
/* How long it is not worked on between time 0 and its end. */
Time schedule_job_wait(const Schedule *schedule, JobIndex job);

/* Fills `jobs` (room for every job) with those that `stage` works on, machine by machine and then
 * by start. Returns how many. */
int schedule_work_list(const Schedule *schedule, StageIndex stage, JobIndex *jobs);

/* One unbroken chain of operations from time 0 to the makespan: delay any and the makespan grows.
 * The flags are indexed [job * stage_count + stage]; the caller frees them. */
bool *schedule_critical_path(const Schedule *schedule);

/* How far `makespan` is above `bound`, in percent of the bound; 0 if the bound is 0. */
double gap_percent(Time makespan, Time bound);

#endif
