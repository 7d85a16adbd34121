#include "solve/search/smooth.h"

#include "solve/engine/machines.h"
#include "solve/engine/sort.h"

#include <math.h>
#include <string.h>

/* Sums span exp(makespan / blur) times the number of paths that count, which must fit between the
 * least and greatest double. The total is kept near 1, in the middle of that span. */
#define WIDEST_EXPONENT 1200.0
#define WIDEST_DRIFT 40.0
#define PATHS_GUESS 150.0

/* Crossings are tried so often, and so many cost next to nothing, that they get less leeway. */
#define CROSSING_HEAT 0.1

/* One move in DEEP_MOVE_ODDS reaches past the next job on a machine. */
enum { MOVES_AN_OPERATION = 2, DEEP_MOVE_ODDS = 8, DEEPEST_MOVE = 16, TOLERANCES = 256 };

/* A job at the stage in hand. */
typedef struct {
    double in;     /* the sum over paths that lead to it along its route */
    double weight; /* exp(time / blur) */
    double out;    /* the sum over paths that leave it along its route */
} JobPaths;

/* An operation and all that follow it on its machine. */
typedef struct {
    double from_start; /* the sum over paths from its start onward */
    double through;    /* the sum over whole paths that join the machine at it or later */
    JobIndex job;
} Rest;

/* A machine during a sweep: what is settled, and a stack of what is still to come. */
typedef struct {
    double settled; /* the sum over paths that end with its last settled operation */
    Tick free_at;
    Rest *bottom, *top; /* the bottom entry is empty */
} MachinePaths;

struct Smoother {
    const Model *model;
    Random *random;
    bool backward; /* the direction of the last sweep */
    Tick makespan;
    double blur;     /* as asked for */
    double paths;    /* the logarithm of how many count, as last measured */
    double total;    /* the sum over all paths */
    double terminal; /* the factor at each end of a path, which keeps the sums in range */
    /* [stage * job_count + job]: */
    double *weights;
    double *arriving; /* a sweep's JobPaths.in, which is the next sweep's JobPaths.out */
    Tick *starts;     /* in the last sweep's direction */
    MachineIndex *machine_of;
    JobIndex *orders; /* [stage * job_count + i]: the visitors as the last sweep settled them */
    int *visitors;    /* a stage */
    /* During a sweep: */
    JobPaths *visits;
    Tick *ready;
    MachinePaths *lanes;
    Rest *stacks;
    double tolerances[TOLERANCES];
};

Smoother *smoother_new(const Model *model, Random *random)
{
    const int jobs = model->job_count;
    const int cells = jobs * model->stage_count;
    Smoother *smoother = NEW(Smoother, 1);
    *smoother = (Smoother){.model = model,
                           .random = random,
                           .weights = NEW(double, cells),
                           .arriving = NEW(double, cells),
                           .starts = NEW(Tick, cells),
                           .machine_of = NEW(MachineIndex, cells),
                           .orders = NEW(JobIndex, cells),
                           .visitors = NEW(int, model->stage_count),
                           .visits = NEW(JobPaths, jobs),
                           .ready = NEW(Tick, jobs),
                           .lanes = NEW(MachinePaths, model->most_machines),
                           .stacks = NEW(Rest, model->most_machines * (jobs + 1))};
    for (int i = 0; i < TOLERANCES; i++)
        smoother->tolerances[i] = -log((i + 0.5) / TOLERANCES);
    return smoother;
}

void smoother_free(Smoother *smoother)
{
    if (!smoother)
        return;
    void *const blocks[] = {
        smoother->weights,    smoother->arriving, smoother->starts, smoother->orders,
        smoother->machine_of, smoother->visitors, smoother->visits, smoother->ready,
        smoother->lanes,      smoother->stacks,   smoother};
    for (int i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
}

void smoother_load(Smoother *smoother, const Timetable *timetable)
{
    const Model *model = smoother->model;
    Plan *plan = timetable_plan(timetable, model);
    FreeMachine *machines = NEW(FreeMachine, model->most_machines);
    for (StageIndex k = 0; k < model->stage_count; k++) {
        const int row = k * model->job_count;
        smoother->visitors[k] = 0;
        machines_reset(machines, model->machines[k]);
        for (Position p = 0; p < model->job_count; p++) {
            const JobIndex job = plan_row(plan, k)[p];
            if (model->times[row + job] == 0)
                continue;
            smoother->orders[row + smoother->visitors[k]++] = job;
            smoother->machine_of[row + job] =
                machines_book(machines, model->machines[k], timetable->starts[row + job],
                              model->times[row + job])
                    .number;
        }
    }
    smoother->backward = false;
    smoother->makespan = timetable->makespan;
    free(machines);
    plan_free(plan);
}

static inline Rest put_before(const JobPaths *visits, JobIndex job, Rest rest)
{
    const double from_start = visits[job].weight * (visits[job].out + rest.from_start);
    return (Rest){from_start, rest.through + visits[job].in * from_start, job};
}

static inline double paths_on(const MachinePaths *lane, Rest rest)
{
    return lane->settled * rest.from_start + rest.through;
}

static inline bool accept(Smoother *smoother, double before, double after, double tolerance)
{
    if (!(after - before <= smoother->total * tolerance && after < INFINITY))
        return false;
    smoother->total = MAX(smoother->total + (after - before), after);
    return true;
}

/* Rebuilds the top `depth` entries of a stack on another base, into `out`. Returns the new top. */
static inline Rest restack(const JobPaths *visits, const Rest *top, int depth, Rest base, Rest *out)
{
    for (int i = 0; i < depth; i++)
        base = out[i] = put_before(visits, top[i + 1 - depth].job, base);
    return base;
}

static inline void replace_top(MachinePaths *lane, int removed, const Rest *entries, int count)
{
    lane->top -= removed;
    for (int i = 0; i < count; i++)
        *++lane->top = entries[i];
}

typedef enum { MOVE_PULL, MOVE_PUSH, MOVE_SWAP } PathMove;

/* Moves between the machine's next job and the one `depth` behind it. */
static inline void try_within(Smoother *smoother, MachinePaths *lane, PathMove move, int depth,
                              double tolerance)
{
    const JobPaths *visits = smoother->visits;
    const Rest *top = lane->top;
    Rest entries[DEEPEST_MOVE + 2];
    Rest rest = top[-depth - 1];
    if (move == MOVE_PULL) {
        rest = restack(visits, top, depth, rest, entries);
        entries[depth] = put_before(visits, top[-depth].job, rest);
    } else if (move == MOVE_PUSH) {
        entries[0] = put_before(visits, top->job, rest);
        restack(visits, top - 1, depth, entries[0], entries + 1);
    } else {
        entries[0] = put_before(visits, top->job, rest);
        rest = restack(visits, top - 1, depth - 1, entries[0], entries + 1);
        entries[depth] = put_before(visits, top[-depth].job, rest);
    }
    if (accept(smoother, paths_on(lane, *top), paths_on(lane, entries[depth]), tolerance))
        replace_top(lane, depth + 1, entries, depth + 1);
}

/* Moves between the machine's next job and the one `depth` behind the other machine's next. */
static inline void try_between(Smoother *smoother, MachinePaths *lane, MachinePaths *other,
                               PathMove move, int depth, double tolerance)
{
    const JobPaths *visits = smoother->visits;
    const bool gives = move != MOVE_PULL;
    const bool takes = move != MOVE_PUSH;
    Rest entries[DEEPEST_MOVE + 2];
    Rest here = lane->top[-gives];
    Rest there = other->top[-depth - takes];
    if (takes)
        here = put_before(visits, other->top[-depth].job, here);
    if (gives)
        there = entries[0] = put_before(visits, lane->top->job, there);
    there = restack(visits, other->top, depth, there, entries + gives);
    if (accept(smoother, paths_on(lane, *lane->top) + paths_on(other, *other->top),
               paths_on(lane, here) + paths_on(other, there), tolerance)) {
        replace_top(lane, gives, &here, takes);
        replace_top(other, depth + takes, entries, depth + gives);
    }
}

/* The two machines trade all that they have left to do. */
static inline void try_crossing(Smoother *smoother, MachinePaths *lane, MachinePaths *other,
                                double tolerance)
{
    const double gap = lane->settled - other->settled;
    if (accept(smoother, gap * lane->top->from_start, gap * other->top->from_start, tolerance)) {
        const MachinePaths held = *lane;
        lane->bottom = other->bottom;
        lane->top = other->top;
        other->bottom = held.bottom;
        other->top = held.top;
    }
}

static inline void try_move(Smoother *smoother, MachinePaths *lane, int machines, double heat)
{
    /* Each choice takes its own bits of one random number. */
    const uint64_t bits = random_next(smoother->random);
    const double tolerance = heat * smoother->tolerances[bits % TOLERANCES];
    MachinePaths *other = &smoother->lanes[(bits >> 48) * (uint64_t)machines >> 16];
    const PathMove move = (PathMove)((bits >> 32 & 0xffff) * 3 >> 16);
    const bool deep = (bits >> 8) % DEEP_MOVE_ODDS == 0;
    const int depth = deep ? (int)((bits >> 16) % DEEPEST_MOVE >> (bits >> 24) % 4) : 0;
    if (other == lane) {
        if (lane->top - lane->bottom > depth + 1)
            try_within(smoother, lane, move, depth + 1, tolerance);
        return;
    }
    try_crossing(smoother, lane, other, tolerance * CROSSING_HEAT);
    if (lane->top > lane->bottom && other->top - other->bottom >= depth + (move != MOVE_PUSH))
        try_between(smoother, lane, other, move, depth, tolerance);
}

/* Stacks each machine's jobs, reversing the order in which the last sweep settled them. */
static void open_stage(Smoother *smoother, StageIndex stage)
{
    const Model *model = smoother->model;
    const int row = stage * model->job_count;
    for (MachineIndex m = 0; m < model->machines[stage]; m++) {
        Rest *bottom = smoother->stacks + m * (model->job_count + 1);
        smoother->lanes[m] = (MachinePaths){0, 0, bottom, bottom};
    }
    for (int i = 0; i < smoother->visitors[stage]; i++) {
        const JobIndex job = smoother->orders[row + i];
        JobPaths *visit = &smoother->visits[job];
        MachinePaths *lane = &smoother->lanes[smoother->machine_of[row + job]];
        visit->weight = smoother->weights[row + job];
        visit->out = smoother->arriving[row + job];
        smoother->arriving[row + job] = visit->in;
        lane->top[1] = put_before(smoother->visits, job, *lane->top);
        lane->top++;
    }
}

/* The machine with work left that is free earliest. */
static inline MachinePaths *next_lane(const Smoother *smoother, int machines)
{
    MachinePaths *next = smoother->lanes;
    Tick earliest = NEVER;
    for (MachinePaths *lane = smoother->lanes; lane < smoother->lanes + machines; lane++) {
        const Tick free_at = lane->top > lane->bottom ? lane->free_at : NEVER;
        next = free_at < earliest ? lane : next;
        earliest = MIN(earliest, free_at);
    }
    return next;
}

static void sweep_stage(Smoother *smoother, StageIndex stage, double heat, int tries)
{
    const Model *model = smoother->model;
    const int machines = model->machines[stage];
    const int row = stage * model->job_count;
    open_stage(smoother, stage);
    for (int i = 0; i < smoother->visitors[stage]; i++) {
        MachinePaths *lane = next_lane(smoother, machines);
        for (int t = 0; t < tries; t++) {
            try_move(smoother, lane, machines, heat);
            if (lane->top == lane->bottom)
                lane = next_lane(smoother, machines);
        }
        const JobIndex job = lane->top--->job;
        JobPaths *visit = &smoother->visits[job];
        visit->in = lane->settled = (lane->settled + visit->in) * visit->weight;
        smoother->starts[row + job] = MAX(lane->free_at, smoother->ready[job]);
        smoother->ready[job] = lane->free_at =
            smoother->starts[row + job] + model->times[row + job];
        smoother->machine_of[row + job] = (MachineIndex)(lane - smoother->lanes);
        smoother->orders[row + i] = job;
    }
}

static void sweep(Smoother *smoother, double heat, int tries)
{
    const Model *model = smoother->model;
    smoother->backward = !smoother->backward;
    for (JobIndex j = 0; j < model->job_count; j++) {
        smoother->visits[j].in = smoother->terminal;
        smoother->ready[j] = 0;
    }
    for (StageIndex k = 0; k < model->stage_count; k++)
        sweep_stage(smoother, smoother->backward ? model->stage_count - 1 - k : k, heat, tries);
    smoother->total = 0;
    smoother->makespan = 0;
    for (JobIndex j = 0; j < model->job_count; j++) {
        smoother->total += smoother->visits[j].in * smoother->terminal;
        smoother->makespan = MAX(smoother->makespan, smoother->ready[j]);
    }
}

bool smoother_in_range(const Smoother *smoother)
{
    return fabs(log(smoother->total)) < WIDEST_DRIFT;
}

void smoother_set_blur(Smoother *smoother, double blur)
{
    const Model *model = smoother->model;
    smoother->blur = blur;
    for (int tries = 0; tries < 10 && smoother->paths < WIDEST_EXPONENT; tries++) {
        const double length = (double)smoother->makespan;
        blur = MAX(smoother->blur, length / (WIDEST_EXPONENT - smoother->paths));
        smoother->terminal = exp(-0.5 * (length / blur + smoother->paths));
        for (int at = 0; at < model->job_count * model->stage_count; at++)
            smoother->weights[at] = exp((double)model->times[at] / blur);
        sweep(smoother, 0, 0);
        const double drift = log(smoother->total);
        smoother->paths =
            isfinite(drift) ? fmax(smoother->paths + drift, 0) : smoother->paths + PATHS_GUESS;
        if (fabs(drift) < WIDEST_DRIFT / 2)
            return;
    }
}

Tick smoother_sweep(Smoother *smoother, double heat, int64_t *work)
{
    if (smoother_in_range(smoother))
        sweep(smoother, heat, MOVES_AN_OPERATION);
    if (!smoother_in_range(smoother))
        smoother_set_blur(smoother, smoother->blur);
    *work += 100 * (int64_t)smoother->model->operation_count;
    return smoother->makespan;
}

void smoother_store(const Smoother *smoother, Timetable *timetable)
{
    const Model *model = smoother->model;
    timetable->makespan = smoother->makespan;
    for (int at = 0; at < model->job_count * model->stage_count; at++) {
        const Tick start = smoother->starts[at];
        timetable->starts[at] =
            smoother->backward ? smoother->makespan - start - model->times[at] : start;
    }
}
