/* WT1_NEH and WT2_NEH, reconstructed: from each first job, order the rest by least added waiting,
 * run NEH in that order, and keep the best. */
#include "shop/uses.h"
#include "solve/decode.h"
#include "solve/engine/machines.h"
#include "solve/plant/place.h"
#include "solve/rules.h"
#include "solve/solver.h"

#include <string.h>

/* The machines after the jobs so far, each booked right through: [stage * most_machines]. */
typedef struct {
    bool counts_idle;
    Model *model; /* for the paper's shops; else NULL */
    FreeMachine *machines;
    Plant *plant; /* for the others; else NULL */
    MachineState *states;
} Profile;

static Profile profile_new(const Shop *shop, bool counts_idle)
{
    Profile profile = {.counts_idle = counts_idle};
    if (shop_follows_paper(shop)) {
        profile.model = model_new(shop, false);
        profile.machines = NEW(FreeMachine, shop->stage_count * profile.model->most_machines);
    } else {
        profile.plant = plant_new(shop);
        profile.states = NEW(MachineState, shop->stage_count * profile.plant->most_machines);
    }
    return profile;
}

static void profile_free(const Profile *profile)
{
    model_free(profile->model);
    free(profile->machines);
    plant_free(profile->plant);
    free(profile->states);
}

/* The waiting that the job adds in a plant, where it is also booked if it is to `stay`. */
static Time pass_through_plant(const Profile *profile, JobIndex job, bool stay)
{
    const Plant *plant = profile->plant;
    Time ready = plant->jobs[job].ready;
    Time waiting = 0;
    for (StageIndex k = 0; k < plant->stage_count; k++) {
        if (!plant->stages[k].to_place[job])
            continue;
        MachineState *states = profile->states + k * plant->most_machines;
        Placing placing;
        const MachineIndex m = place_earliest(&plant->stages[k], states, job, ready, &placing);
        const Time idle = profile->counts_idle ? placing.start - states[m].free_at : 0;
        waiting = MIN(waiting + (placing.start - ready) + idle, NEVER);
        ready = placing.after.free_at + plant->stages[k].then_wait;
        if (stay)
            states[m] = placing.after;
    }
    return waiting;
}

static FreeMachine *machines_at(const Profile *profile, StageIndex stage)
{
    return profile->machines + stage * profile->model->most_machines;
}

static Tick added_waiting(const Profile *profile, JobIndex job)
{
    if (profile->plant)
        return pass_through_plant(profile, job, false);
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
    if (profile->plant) {
        pass_through_plant(profile, job, true);
        return;
    }
    const Model *model = profile->model;
    Tick ready = 0;
    for (StageIndex k = 0; k < model->stage_count; k++) {
        const Tick time = model_stage(model, k)[job];
        if (time > 0)
            ready = machines_book(machines_at(profile, k), model->machines[k], ready, time).free_at;
    }
}

static void clear(const Profile *profile)
{
    const Plant *plant = profile->plant;
    for (StageIndex k = 0; !plant && k < profile->model->stage_count; k++)
        machines_reset(machines_at(profile, k), profile->model->machines[k]);
    for (StageIndex k = 0; plant && k < plant->stage_count; k++) {
        for (MachineIndex m = 0; m < plant->stages[k].machine_count; m++)
            profile->states[k * plant->most_machines + m] = plant->stages[k].machines[m].first;
    }
}

/* Reorders all but the first job; ties keep the order that they came in. */
static void fit_profile(const Solver *solver, const Profile *profile, JobIndex *order)
{
    const int jobs = solver->shop->job_count;
    clear(profile);
    for (Position next = 1; next < jobs && !solver_stopping(solver); next++) {
        append(profile, order[next - 1]);
        Position best = next;
        Tick least = NEVER;
        for (Position p = next; p < jobs; p++) {
            const Tick waiting = added_waiting(profile, order[p]);
            if (waiting < least) {
                least = waiting;
                best = p;
            }
        }
        sequence_move(order, best, next);
    }
}

/* NEH in place, as try number `done` of `tries`. Returns SCORE_UNKNOWN if stopped. */
static Score insert_all(Solver *solver, Tryout *tryout, JobIndex *order, int done, int tries)
{
    const int jobs = solver->shop->job_count;
    Score score = {0, 0};
    for (int length = 1; length <= jobs; length++) {
        Candidate best = {NONE, SCORE_UNKNOWN};
        if (!tryout_improve(tryout, order, length, length - 1, window_between(0, length), &best))
            return SCORE_UNKNOWN;
        sequence_move(order, length - 1, best.position);
        score = best.score;
        solver_report(solver, "building", (done + (double)length / jobs) / tries);
    }
    return score;
}

void solve_by_waiting(Solver *solver)
{
    const int jobs = solver->shop->job_count;
    const int tries = solver->heuristic.amount > 0 ? MIN(solver->heuristic.amount, jobs) : jobs;
    const Profile profile = profile_new(solver->shop, solver->heuristic.kind == HEURISTIC_WT2);
    Tryout *tryout = solver_tryout(solver);
    Plan *by_rule = rule_plan(solver->shop, solver->heuristic.rule);
    Plan *trial = plan_clone(by_rule);
    for (Position first = 0; first < tries && !solver->run->stopped; first++) {
        memcpy(trial->jobs, by_rule->jobs, (size_t)jobs * sizeof(JobIndex));
        sequence_move(trial->jobs, first, 0);
        fit_profile(solver, &profile, trial->jobs);
        Score score = insert_all(solver, tryout, trial->jobs, first, tries);
        if (!score_known(score)) {
            solver->run->stopped = true;
            score = decode_score(solver->shop, trial);
        }
        solver_offer(solver, trial->jobs, score,
                     first == 0 ? "NEH on the order of least waiting after the longest job"
                                : "NEH on the order of least waiting after another first job");
    }
    plan_free(trial);
    plan_free(by_rule);
    tryout_free(tryout);
    profile_free(&profile);
}
