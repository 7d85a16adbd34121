/* A schedule: when and where every operation runs, and what can be read from that.
 * It belongs with the shop that it was made for. Release it with schedule_free(). */
#ifndef SHOP_SCHEDULE_H
#define SHOP_SCHEDULE_H

#include "shop/shop.h"

/* What an operation could not start before; closed time may have held it further. */
typedef enum {
    AWAITED_NOTHING, /* it is fixed there, or was pushed right by a backward decoding */
    AWAITED_JOB,     /* the job's last operation and wait, or its release */
    AWAITED_MACHINE, /* the machine's last operation, or `now`, and then the setup */
} Awaited;

/* It may pause over closed time between its start and its end, and so may its setup.
 * A skip has machine NONE, and starts and ends at the moment that the job passes the stage:
 * the end of its last operation before, or else when it is first ready. */
typedef struct {
    Time start, end;
    Time setup;       /* its length, in open time */
    Time setup_start; /* `start` if there is none */
    MachineIndex machine;
    uint8_t awaited; /* an Awaited */
    bool fixed;
} Operation;

typedef struct {
    int job_count, stage_count;
    Operation *operations;
    bool *placed;       /* one a job; a partial schedule has only the others' fixed operations */
    JobIndex *sequence; /* the plan's sequence or, if it has none, the jobs by first start */
    int length;         /* jobs placed */
    Time makespan, tardiness; /* of those jobs, whatever the objective */
} Schedule;

/* With no job placed yet. */
Schedule *schedule_new(const Shop *shop);
void schedule_free(Schedule *schedule);

static inline Operation *schedule_at(const Schedule *schedule, JobIndex job, StageIndex stage)
{
    return &schedule->operations[(size_t)job * (size_t)schedule->stage_count + (size_t)stage];
}

static inline Score schedule_score(const Shop *shop, const Schedule *schedule)
{
    return (Score){shop->objective == OBJECTIVE_TARDINESS ? schedule->tardiness : 0,
                   schedule->makespan};
}

/* The last stage before `stage` at which the job has an operation, or NONE. */
StageIndex schedule_stage_before(const Schedule *schedule, JobIndex job, StageIndex stage);
/* The job before it on its machine at `stage`, or NONE. */
JobIndex schedule_job_before(const Schedule *schedule, JobIndex job, StageIndex stage);

/* These give 0 for a job that skips everything. */
Time schedule_job_start(const Schedule *schedule, JobIndex job);
Time schedule_job_end(const Schedule *schedule, JobIndex job);
/* How long it is not worked on between time 0 and its end. */
Time schedule_job_wait(const Schedule *schedule, JobIndex job);

/* How far past its due date a placed job ends; 0 if it does not, or has none. */
Time schedule_job_late(const Shop *shop, const Schedule *schedule, JobIndex job);

typedef struct {
    int jobs;
    Time total; /* without weights */
} Lateness;

Lateness schedule_lateness(const Shop *shop, const Schedule *schedule);

/* Fills `jobs` (room for every job) with those that `stage` works on, machine by machine and then
 * by start. Returns how many. */
int schedule_work_list(const Schedule *schedule, StageIndex stage, JobIndex *jobs);

/* A chain of operations, each waiting for the one before, that ends at the makespan.
 * The flags are indexed [job * stage_count + stage]; the caller frees them. */
bool *schedule_critical_path(const Schedule *schedule);
/* The same for the chain that ends with `job`'s last operation. */
bool *schedule_chain_to(const Schedule *schedule, JobIndex job);

/* How far `makespan` is above `bound`, in percent of the bound; 0 if the bound is 0. */
double gap_percent(Time makespan, Time bound);

#endif
