#include "desk/stage_trials.h"

#include "desk/parts.h"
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
} Trials;

static void try_one(Trials *trials, const Shop *shop, bool again, Outcome *outcome)
{
    if (!again) {
        publish(&outcome->kept, decode_score(shop, trials->kept->run->plan));
    } else if (!atomic_load(&outcome->again.known)) {
        Run *run = solve(shop, trials->heuristic, &trials->options);
        publish(&outcome->again, run->score);
        run_free(run);
    }
}

static void try_each(BackgroundTask *task, Trials *trials, Shop *shop, bool again)
{
    try_one(trials, shop, again, &trials->outcomes[0]);
    for (StageIndex k = 0; k < shop->stage_count && !atomic_load(task_stop_flag(task)); k++) {
        Stage *stage = &shop->stages[k];
        if (stage->machine_count == MAX_MACHINES)
            continue;
        stage_set_machine_count(stage, stage->machine_count + 1);
        try_one(trials, shop, again, &trials->outcomes[k + 1]);
        stage_set_machine_count(stage, stage->machine_count - 1);
        task_wake(task);
    }
}

static void work(BackgroundTask *task, void *data)
{
    Trials *trials = data;
    trials->options.stop = task_stop_flag(task);
    Shop *shop = shop_clone(trials->snapshot->shop);
    try_each(task, trials, shop, false);
    try_each(task, trials, shop, true);
    shop_free(shop);
}

static void release(void *data)
{
    Trials *trials = data;
    snapshot_drop(trials->snapshot);
    shared_run_drop(trials->kept);
    free(trials->outcomes);
    free(trials);
}

StageTrials *stage_trials_start(Desk *desk)
{
    const int count = desk_shop(desk)->stage_count + 1;
    Trials *trials = NEW(Trials, 1);
    const Workspace *workspace = desk_workspace(desk);
    const Version *version = &workspace->history.current;
    *trials = (Trials){snapshot_hold(version->snapshot), shared_run_hold(version->planning.kept),
                       workspace->heuristic, workspace->options, NEW(Outcome, count)};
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
