#include "desk/work/solving.h"

#include "base/clock.h"

#include <pthread.h>

typedef struct {
    Snapshot *snapshot;
    SolveOptions options;
    Plan *start;
    Choice *choices;
    const BackgroundTask *task;
    SharedRun *result;
    double seconds;
    pthread_mutex_t lock; /* guards what follows */
    Activity activity;
    SharedRun *best;
} Solving;

static void note_progress(void *context, const Progress *progress)
{
    Solving *solving = context;
    pthread_mutex_lock(&solving->lock);
    solving->activity.phase = progress->phase;
    solving->activity.fraction = progress->fraction;
    if (progress->plan) {
        shared_run_drop(solving->best);
        solving->best = shared_run_of(run_of_known_plan(plan_clone(progress->plan), progress->score,
                                                        progress->bound, "the best found so far"));
        solving->best->run->heuristic = solving->activity.heuristic;
    }
    pthread_mutex_unlock(&solving->lock);
    task_wake(solving->task);
}

static void work(BackgroundTask *task, void *data)
{
    Solving *solving = data;
    const double start = clock_now();
    solving->task = task;
    solving->options.stop = task_stop_flag(task);
    solving->result = shared_run_of(
        solve(solving->snapshot->shop, solving->activity.heuristic, &solving->options));
    solving->seconds = clock_now() - start;
}

static void release(void *data)
{
    Solving *solving = data;
    snapshot_drop(solving->snapshot);
    plan_free(solving->start);
    free(solving->choices);
    shared_run_drop(solving->result);
    shared_run_drop(solving->best);
    pthread_mutex_destroy(&solving->lock);
    free(solving);
}

BackgroundTask *solving_start(Waker *waker, Snapshot *snapshot, Heuristic heuristic,
                              const SolveOptions *options)
{
    Solving *solving = NEW(Solving, 1);
    solving->snapshot = snapshot_hold(snapshot);
    solving->options = *options;
    solving->options.start = solving->start = plan_clone(options->start);
    if (options->choice_count)
        solving->options.choices = solving->choices =
            CLONE(options->choices, options->choice_count);
    solving->options.on_progress = note_progress;
    solving->options.context = solving;
    solving->activity = (Activity){heuristic, options->start ? "searching" : "building", 0};
    pthread_mutex_init(&solving->lock, NULL);
    return task_start(waker, work, release, solving);
}

Activity solving_activity(const BackgroundTask *task)
{
    Solving *solving = task_data(task);
    pthread_mutex_lock(&solving->lock);
    Activity activity = solving->activity;
    pthread_mutex_unlock(&solving->lock);
    if (atomic_load(task_stop_flag(task)))
        activity.phase = "stopping";
    return activity;
}

SharedRun *solving_take_best(const BackgroundTask *task)
{
    Solving *solving = task_data(task);
    pthread_mutex_lock(&solving->lock);
    SharedRun *best = solving->best;
    solving->best = NULL;
    pthread_mutex_unlock(&solving->lock);
    return best;
}

SharedRun *solving_take_result(BackgroundTask *task)
{
    const Solving *solving = task_data(task);
    return task_ended(task) ? shared_run_hold(solving->result) : NULL;
}

double solving_seconds(const BackgroundTask *task)
{
    const Solving *solving = task_data(task);
    return solving->seconds;
}
