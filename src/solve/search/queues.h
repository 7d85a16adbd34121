/* A plant's schedule as one queue a machine, for trying changes. A trial edits some queues and is
 * sketched, which is quick and tells most bad ones. The others are timed by the placing rule, as
 * far as anything moves. It is then kept or dropped. Fixed operations are in no queue. Scratch
 * space for one thread, which borrows its plant. */
#ifndef SOLVE_SEARCH_QUEUES_H
#define SOLVE_SEARCH_QUEUES_H

#include "shop/plan.h"
#include "solve/plant/plant.h"

typedef struct {
    JobIndex *jobs; /* in the trial */
    JobIndex *kept;
    int length, kept_length, capacity;
    /* What the trial has touched: all from `first` on, except the last `untouched`. */
    Position first;
    int untouched;
    bool edited;
    MachineIndex machine;
    const Calendar *calendar;
    double dilation; /* clock time for each unit of its open time */
} Queue;

/* One operation in a queue. */
typedef struct Turn {
    Time end, open_until;
    Time busy;           /* its setup and work */
    const Time *arrival; /* the job is ready `wait` after this */
    Time wait;
    struct Turn *before, *next; /* on the job's route, or NULL */
    Queue *queue;               /* these two are as last kept */
    Position position;
    StageIndex stage;
    /* What a later end would cost, for each unit of open time, as last appraised: through the job,
     * and through the machine's next operation. */
    float route_slope, machine_slope;
    double charged; /* in a sketch: what the job's later arrival here was taken to cost */
} Turn;

/* What a schedule costs the search, beyond its score: a slope where the score is flat. */
typedef struct {
    double tardiness; /* for each unit of it */
    double overrun;   /* for each unit by which a job ends after `target` */
    Time target;
    /* From 0 to 1: how far closed time is spread over the open, so that a night is no cliff. */
    double evenness;
    double end;   /* for each unit of each job's end */
    double *busy; /* a stage: for each unit of setup or work */
} Prices;

typedef struct {
    Turn *turn;
    Time end, open_until, busy;
} Overwritten;

typedef struct {
    const Plant *plant;
    Turn *turns;       /* [stage * job_count + job] */
    Queue **by_stage;  /* each stage's machines; then the end of the last */
    const Time **ends; /* a job: the end of its last operation */
    Prices prices;
    /* The trial: */
    double change; /* in cost, as far as it has been timed */
    bool timed, moves_ends;
    Queue **touched;
    int touched_count;
    Overwritten *overwritten;
    int overwritten_count;
} Queues;

/* With the schedule's operations in their queues, and all prices 0. */
Queues *queues_new(const Plant *plant, const Schedule *schedule);
void queues_free(Queues *queues);

static inline Turn *queues_turn(const Queues *queues, JobIndex job, StageIndex stage)
{
    return &queues->turns[(size_t)stage * (size_t)queues->plant->job_count + (size_t)job];
}

/* Replaces `removed` jobs at `at`. The machine must be able to do those added, which may not point
 * into a queue, and their stage must not have been timed yet. */
void queues_edit(Queues *queues, Queue *queue, Position at, int removed, const JobIndex *added,
                 int count);
/* Times only the edited operations, and estimates the change in cost from their slopes. Call it for
 * each stage in turn, from the first that is edited. */
void queues_sketch_stage(Queues *queues, StageIndex stage);
/* Times the whole trial, in place of its sketch. */
void queues_time(Queues *queues);
void queues_keep(Queues *queues);
void queues_drop(Queues *queues);

/* Works out the slopes, and returns their mean. Whatever is within `blur` of holding something up
 * counts in part. */
double queues_appraise(const Queues *queues, double blur);

/* Of what was last kept. The plan names every machine, and the caller frees it. */
Score queues_score(const Queues *queues);
Plan *queues_plan(const Queues *queues);
/* Writes the same over a plan that queues_plan() made. */
void queues_update_plan(const Queues *queues, Plan *plan);

#endif
