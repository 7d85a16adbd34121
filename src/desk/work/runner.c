#include "desk/work/runner.h"

#include <assert.h>

/* A result that comes this soon is shown with the key that asked for it, with no flicker between.
 * After one that did not, the desk stops waiting, so a slow heuristic never delays typing. */
#define PATIENCE 0.02

double runner_start(Runner *runner, Purpose purpose, Snapshot *snapshot, Score before,
                    Heuristic heuristic, const SolveOptions *options)
{
    assert(!runner->task && !runner->best);
    const double patience = runner->slow ? 0 : PATIENCE;
    runner->purpose = purpose;
    runner->before = before;
    if (purpose == PURPOSE_TAKE)
        runner->choice = options->choices[options->choice_count - 1];
    runner->slow = true;
    runner->task = solving_start(runner->waker, snapshot, heuristic, options);
    return patience;
}

SharedRun *runner_collect(Runner *runner, double patience)
{
    if (!runner->task)
        return NULL;
    if (task_wait(runner->task, patience)) {
        runner->slow = solving_seconds(runner->task) > PATIENCE;
        return solving_take_result(runner->task);
    }
    SharedRun *best = solving_take_best(runner->task);
    const Score shown = runner->best ? runner->best->run->score : runner->before;
    if (best && runner->purpose != PURPOSE_TAKE && score_better(best->run->score, shown))
        shared_run_assign(&runner->best, best);
    shared_run_drop(best);
    return NULL;
}

void runner_end(Runner *runner)
{
    task_drop(runner->task);
    runner->task = NULL;
    shared_run_assign(&runner->best, NULL);
}
