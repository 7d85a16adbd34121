/* The DFF family: after NEH or Raj, each skip earns its job one try at other positions. */
#include "base/random.h"
#include "shop/uses.h"
#include "solve/bound.h"
#include "solve/solver.h"

#define RANDOM_JOB_CHANCE 0.1

typedef struct {
    Solver *solver;
    Tryout *tryout;
    Score bound;
    /* Trying a job again on an unchanged sequence gives the same answer. So moves are counted, and
     * settled[2 * job + half] is the count at which that job last had nowhere better to go. */
    int moves;
    int *settled;
    Random random;
    JobIndex *full_jobs; /* those that skip nothing */
    int full_count;
} Dff;

static bool in_later_half(const Solver *solver, StageIndex stage)
{
    return solver->heuristic.kind == HEURISTIC_DFF_SD &&
           stage >= (solver->shop->stage_count + 1) / 2;
}

static Window positions_to_try(const Solver *solver, StageIndex stage)
{
    const int jobs = solver->shop->job_count;
    if (solver->heuristic.kind == HEURISTIC_DFF_SD)
        return in_later_half(solver, stage) ? window_between(jobs / 2, jobs)
                                            : window_between(0, (jobs + 1) / 2);
    const int each_end = (jobs * solver->heuristic.amount + 199) / 200;
    return 2 * each_end >= jobs ? window_between(0, jobs)
                                : (Window){0, each_end, jobs - each_end, jobs};
}

/* Fills in where the step's job goes; false if it was stopped first. */
static bool decide(const Dff *dff, Step *step, Position chosen)
{
    const Plan *plan = dff->solver->run->plan;
    const Window window = chosen == NONE ? step->tried : window_between(chosen, chosen + 1);
    Candidate best = {step->from, step->forced ? SCORE_UNKNOWN : step->score};
    if (!tryout_improve(dff->tryout, plan->jobs, plan->length, step->from, window, &best))
        return false;
    step->position = best.position;
    step->score = best.score;
    return true;
}

static bool take_step(Dff *dff, JobIndex job, StageIndex stage)
{
    const Solver *solver = dff->solver;
    Run *run = solver->run;
    const bool at_random = solver->heuristic.kind == HEURISTIC_DFF_RI && dff->full_count > 0 &&
                           random_fraction(&dff->random) < RANDOM_JOB_CHANCE;
    if (at_random)
        job = dff->full_jobs[random_below(&dff->random, dff->full_count)];
    const Position from = sequence_find(run->plan->jobs, run->plan->length, job);
    const Position chosen = solver_choice(solver, run->plan->length);
    Step step = {.kind = STEP_MOVE,
                 .score = run->score,
                 .job = job,
                 .stage = at_random ? NONE : stage,
                 .from = from,
                 .position = from,
                 .tried = positions_to_try(solver, stage),
                 .forced = chosen != NONE};
    int *settled = &dff->settled[2 * job + in_later_half(solver, stage)];
    const bool foregone = solver->options.engine != ENGINE_PLAIN && !step.forced &&
                          (*settled == dff->moves || !score_better(dff->bound, run->score));
    if (foregone ? solver_stopping(solver) : !decide(dff, &step, chosen))
        return false;
    dff->moves += step.position != from;
    if (!step.forced)
        *settled = dff->moves;
    sequence_move(run->plan->jobs, from, step.position);
    run_append(run, step);
    return true;
}

static void improve(Dff *dff, int skip_count)
{
    const Shop *shop = dff->solver->shop;
    int done = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        for (JobIndex j = 0; j < shop->job_count; j++) {
            if (shop_time(shop, j, k) > 0)
                continue;
            if (!take_step(dff, j, k)) {
                dff->solver->run->stopped = true;
                return;
            }
            solver_report(dff->solver, "improving", (double)++done / skip_count);
        }
    }
}

/* A plant's bound is seldom met, and not worth working out for this. */
static Score bound_to_stop_at(const Solver *solver)
{
    if (!shop_follows_paper(solver->shop))
        return (Score){0, 0};
    return score_known(solver->run->bound) ? solver->run->bound
                                           : score_of_makespan(bound_by_stage(solver->shop));
}

void solve_by_dff(Solver *solver)
{
    const Shop *shop = solver->shop;
    const int skip_count = shop_skip_count(shop);
    /* Each job that skips is tried at least once, and a try costs three of NEH's average steps. */
    int skipping_jobs = 0;
    for (JobIndex j = 0; j < shop->job_count; j++)
        skipping_jobs += shop_job_visits(shop, j) < shop->stage_count;
    solver->bar_to = shop->job_count / (shop->job_count + 3.0 * skipping_jobs);
    solve_by_insertion(solver);
    solver->bar_from = solver->bar_to;
    solver->bar_to = 1;
    if (skip_count == 0 || solver->run->stopped)
        return;
    Dff dff = {.solver = solver,
               .tryout = solver_tryout(solver),
               .bound = bound_to_stop_at(solver),
               .moves = 1,
               .settled = NEW(int, 2 * shop->job_count),
               .random = random_seeded(solver->options.seed, 0),
               .full_jobs = NEW(JobIndex, shop->job_count)};
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (shop_job_visits(shop, j) == shop->stage_count)
            dff.full_jobs[dff.full_count++] = j;
    }
    improve(&dff, skip_count);
    tryout_free(dff.tryout);
    free(dff.settled);
    free(dff.full_jobs);
}
