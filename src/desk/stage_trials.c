#include "desk/stage_trials.h"

#include "desk/commit.h"
#include "desk/values/overtime.h"
#include "desk/parts.h"
#include "shop/uses.h"
#include "solve/decode.h"

/* A small shop's answers are there when the panel is first drawn. */
#define PATIENCE 0.03

/* Written once, by the work, before `known` is set. */
typedef struct {
    Score score;
    atomic_bool known;
} TrialScore;

typedef struct {
    TrialScore kept, again;
} Outcome;

static void publish(TrialScore *place, Score score)
{
    place->score = score;
    atomic_store(&place->known, true);
}

static Score published(const TrialScore *place)
{
    return atomic_load(&place->known) ? place->score : SCORE_UNKNOWN;
}

typedef struct {
    Snapshot *snapshot;
    SharedRun *kept;
    Heuristic heuristic;
    SolveOptions options;
    Outcome *outcomes; /* the shop as it is, and then one a stage */
    Remedy remedy;
} Trials;

bool remedy_applies(Remedy remedy, const Shop *shop, StageIndex stage)
{
    return remedy == REMEDY_OVERTIME ? stage_can_work_overtime(shop, stage)
                                     : shop->stages[stage].machine_count < MAX_MACHINES;
}

static void add_remedy(Shop *shop, Remedy remedy, StageIndex stage)
{
    if (remedy == REMEDY_OVERTIME)
        shop_add_overtime(shop, stage);
    else
        stage_set_machine_count(&shop->stages[stage], shop->stages[stage].machine_count + 1);
}

static Score score_opened(Plan *plan, const Shop *shop, Remedy remedy, StageIndex stage)
{
    if (remedy == REMEDY_MACHINE)
        plan_open_stage(plan, shop, stage);
    return decode_score(shop, plan);
}

/* In a plant, the same sequence with more capacity often queues worse, and pays other setups. But
 * the planner can always hold every queue as it was: this gives that plan if it is the better, else
 * NULL. *score is the better one's. */
static Plan *plan_if_orders_hold(const Shop *before, const Plan *kept, const Shop *after,
                                 Remedy remedy, StageIndex stage, Score *score)
{
    Plan *plan = plan_clone(kept);
    *score = score_opened(plan, after, remedy, stage);
    plan_free(plan);
    if (shop_follows_paper(before))
        return NULL;
    Schedule *schedule = decode(before, kept);
    plan = plan_of_schedule(schedule);
    schedule_free(schedule);
    const Score held = score_opened(plan, after, remedy, stage);
    if (score_better(held, *score)) {
        *score = held;
        return plan;
    }
    plan_free(plan);
    return NULL;
}

static void try_one(Trials *trials, const Shop *shop, StageIndex stage, bool again)
{
    Outcome *outcome = &trials->outcomes[stage + 1];
    if (!again) {
        const Run *kept = trials->kept->run;
        Score score = kept->score;
        if (stage != NONE)
            plan_free(plan_if_orders_hold(trials->snapshot->shop, kept->plan, shop, trials->remedy,
                                          stage, &score));
        publish(&outcome->kept, score);
    } else if (!atomic_load(&outcome->again.known)) {
        Run *run = solve(shop, trials->heuristic, &trials->options);
        publish(&outcome->again, run->score);
        run_free(run);
    }
}

static void try_each(BackgroundTask *task, Trials *trials, bool again)
{
    const Shop *plain = trials->snapshot->shop;
    try_one(trials, plain, NONE, again);
    for (StageIndex k = 0; k < plain->stage_count && !atomic_load(task_stop_flag(task)); k++) {
        if (!remedy_applies(trials->remedy, plain, k))
            continue;
        Shop *shop = shop_clone(plain);
        add_remedy(shop, trials->remedy, k);
        try_one(trials, shop, k, again);
        shop_free(shop);
        task_wake(task);
    }
}

static void work(BackgroundTask *task, void *data)
{
    Trials *trials = data;
    trials->options.stop = task_stop_flag(task);
    try_each(task, trials, false);
    try_each(task, trials, true);
}

static void release(void *data)
{
    Trials *trials = data;
    snapshot_drop(trials->snapshot);
    shared_run_drop(trials->kept);
    free(trials->outcomes);
    free(trials);
}

StageTrials *stage_trials_start(Desk *desk, Remedy remedy)
{
    const int count = desk_shop(desk)->stage_count + 1;
    Trials *trials = NEW(Trials, 1);
    const Workspace *workspace = desk_workspace(desk);
    const Version *version = &workspace->history.current;
    *trials = (Trials){snapshot_hold(version->snapshot),
                       shared_run_hold(version->planning.kept),
                       workspace->heuristic,
                       workspace->options,
                       NEW(Outcome, count),
                       remedy};
    /* Only the search has a use for the bound: it stops there. */
    trials->options.without_bound = workspace->heuristic.kind != HEURISTIC_BEST;
    const SharedRun *again = version->planning.again;
    if (again && !again->run->stopped && !version->planning.again_due)
        publish(&trials->outcomes[0].again, again->run->score);
    BackgroundTask *task = task_start(workspace->runner.waker, work, release, trials);
    task_wait(task, PATIENCE);
    return task;
}

StageTrial stage_trial(const StageTrials *trials, StageIndex stage)
{
    const Outcome *outcome = &((const Trials *)task_data(trials))->outcomes[stage + 1];
    return (StageTrial){published(&outcome->kept), published(&outcome->again)};
}

bool stage_trials_done(StageTrials *trials)
{
    return task_ended(trials);
}

void stage_trials_free(StageTrials *trials)
{
    task_drop(trials);
}

bool desk_apply_remedy(Desk *desk, Remedy remedy, StageIndex stage, Problem *problem)
{
    const Stage *old = &desk_whole_shop(desk)->stages[stage];
    if (!remedy_applies(remedy, desk_shop(desk), stage))
        return remedy == REMEDY_OVERTIME
                   ? problem_set(problem, "%s has no shift to lengthen", old->name)
                   : problem_set(problem, "a stage has from 1 to %d machines", MAX_MACHINES);
    Shop *whole = desk_draft(desk);
    add_remedy(whole, remedy, stage);
    Shop *after = shop_scheduled(whole);
    const Plan *kept = desk_workspace(desk)->history.current.planning.kept->run->plan;
    Score score;
    Plan *plan = plan_if_orders_hold(desk_shop(desk), kept, after, remedy, stage, &score);
    shop_free(after);
    const bool done =
        remedy == REMEDY_OVERTIME
            ? desk_commit(desk, whole, plan, problem, "%s works %d hours more each working day",
                          old->name, OVERTIME_HOURS)
            : desk_commit(desk, whole, plan, problem, "%s from %d to %d machines", old->name,
                          old->machine_count, old->machine_count + 1);
    plan_free(plan);
    return done;
}
