/* WT1_NEH and WT2_NEH, reconstructed: from each first job, order the rest by least added waiting,
 * run NEH in that order, and keep the best. */
#include "solve/decode.h"
#include "solve/engine/machines.h"
#include "solve/rules.h"
#include "solve/solver.h"

#include <string.h>

typedef struct {
    const Model *model;
    bool counts_idle;
    FreeMachine *machines; /* [stage * most_machines]: the jobs so far, each booked right through */
} Profile;

static FreeMachine *machines_at(const Profile *profile, StageIndex stage)
{
    return profile->machines + stage * profile->model->most_machines;
}

static Tick added_waiting(const Profile *profile, JobIndex job)
{
    Tick ready = 0;
    Tick waiting = 0;
    for (StageIndex k = 0; k < profile->model->stage_count; k++) {
        const Tick time = model_stage(profile->model, k)[job];
        if (time == 0)
            continue;
        const Tick free_at = machines_at(profile, k)->free_at;
        const Tick start = MAX(ready, free_at);
        waiting =
            MIN(waiting + start - ready + (profile->counts_idle ? start - free_at : 0), NEVER);
        ready = start + time;
    }
    return waiting;
}

static void append(const Profile *profile, JobIndex job)
{
    const Model *model = profile->model;
    Tick ready = 0;
    for (StageIndex k = 0; k < model->stage_count; k++) {
        const Tick time = model_stage(model, k)[job];
        if (time > 0)
            ready = machines_book(machines_at(profile, k), model->machines[k], ready, time).free_at;
    }
}

/* Reorders all but the first job; ties keep the order that they came in. */
static void fit_profile(const Solver *solver, const Profile *profile, JobIndex *order)
{
    const Model *model = profile->model;
    for (StageIndex k = 0; k < model->stage_count; k++)
        machines_reset(machines_at(profile, k), model->machines[k]);
    for (Position next = 1; next < model->job_count && !solver_stopping(solver); next++) {
        append(profile, order[next - 1]);
        Position best = next;
        Tick least = NEVER;
        for (Position p = next; p < model->job_count; p++) {
            const Tick waiting = added_waiting(profile, order[p]);
            if (waiting < least) {
                least = waiting;
                best = p;
            }
        }
        sequence_move(order, best, next);
    }
}

/* NEH in place, as try number `done` of `tries`. Returns the makespan, or NONE if stopped. */
static Time insert_all(Solver *solver, Inserter *inserter, JobIndex *order, int done, int tries)
{
    const int jobs = solver->shop->job_count;
    Time makespan = 0;
    for (int length = 1; length <= jobs; length++) {
        const Window window = window_between(0, length);
        const Time *makespans =
            inserter_try(inserter, order, length, length - 1, window, LEAST_MAKESPAN);
        if (!makespans)
            return NONE;
        const Position best = least_position(makespans, window);
        sequence_move(order, length - 1, best);
        makespan = makespans[best];
        solver_report(solver, "building", (done + (double)length / jobs) / tries);
    }
    return makespan;
}

void solve_by_waiting(Solver *solver)
{
    const int jobs = solver->shop->job_count;
    const int tries = solver->heuristic.amount > 0 ? MIN(solver->heuristic.amount, jobs) : jobs;
    Model *model = model_new(solver->shop, false);
    const Profile profile = {model, solver->heuristic.kind == HEURISTIC_WT2,
                             NEW(FreeMachine, model->stage_count * model->most_machines)};
    Inserter *inserter = solver_inserter(solver);
    Plan *by_rule = rule_plan(solver->shop, solver->heuristic.rule);
    Plan *trial = plan_clone(by_rule);
    for (Position first = 0; first < tries && !solver->run->stopped; first++) {
        memcpy(trial->jobs, by_rule->jobs, (size_t)jobs * sizeof(JobIndex));
        sequence_move(trial->jobs, first, 0);
        fit_profile(solver, &profile, trial->jobs);
        Time makespan = insert_all(solver, inserter, trial->jobs, first, tries);
        if (makespan == NONE) {
            solver->run->stopped = true;
            makespan = decode_score(solver->shop, trial).makespan;
        }
        solver_offer(solver, trial->jobs, score_of_makespan(makespan),
                     first == 0 ? "NEH on the order of least waiting after the longest job"
                                : "NEH on the order of least waiting after another first job");
    }
    plan_free(trial);
    plan_free(by_rule);
    inserter_free(inserter);
    free(profile.machines);
    model_free(model);
}
