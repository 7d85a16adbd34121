#include "desk/work/workspace.h"

#include <assert.h>

static Planning *planning_of(Workspace *workspace)
{
    return &workspace->history.current.planning;
}

Workspace *workspace_new(Version first, Heuristic heuristic, SolveOptions options, Waker *waker,
                         News *news)
{
    Workspace *workspace = NEW(Workspace, 1);
    *workspace = (Workspace){.history.current = first,
                             .runner.waker = waker,
                             .heuristic = heuristic,
                             .options = options,
                             .taken_step = NONE,
                             .news = news};
    baseline_set(&workspace->baseline, &first, first.planning.kept);
    workspace_resume(workspace);
    return workspace;
}

void workspace_free(Workspace *workspace)
{
    runner_end(&workspace->runner);
    history_free(&workspace->history);
    baseline_free(&workspace->baseline);
    free(workspace);
}

bool workspace_provisional(const Workspace *workspace)
{
    return workspace->runner.task && (workspace->runner.purpose != PURPOSE_PLAN_AGAIN ||
                                      workspace->history.current.planning.answer == ANSWER_AGAIN);
}

Version workspace_shown(const Workspace *workspace)
{
    Version shown = workspace->history.current;
    Planning *planning = &shown.planning;
    SharedRun *best = workspace->runner.best;
    if (best && workspace->runner.purpose == PURPOSE_IMPROVE) {
        planning->kept = best;
        planning->author = AUTHOR_SEARCH;
        planning->answer = ANSWER_KEPT;
    } else if (best && (planning->answer == ANSWER_AGAIN || planning->again_seen)) {
        planning->again = best;
        planning->again_seen = true;
    }
    return shown;
}

Score workspace_bound(const Workspace *workspace)
{
    const Planning *planning = &workspace->history.current.planning;
    const SharedRun *others[] = {planning->again, workspace->runner.best};
    Score bound = planning->kept->run->bound;
    for (int i = 0; i < COUNT_OF(others); i++)
        bound = others[i] ? stronger_bound(bound, others[i]->run->bound) : bound;
    return bound;
}

bool workspace_proves(const Workspace *workspace, Score score)
{
    const Planning *planning = &workspace->history.current.planning;
    const SharedRun *runs[] = {planning->kept, planning->again};
    bool proved = score_equal(score, workspace_bound(workspace));
    for (int i = 0; i < COUNT_OF(runs); i++)
        proved |= runs[i] && runs[i]->run->proved && score_equal(score, runs[i]->run->score);
    return proved;
}

/* Ends the heuristic, and puts its best so far where workspace_shown() had it. */
static void end_with(Workspace *workspace, SharedRun *result)
{
    Runner *runner = &workspace->runner;
    History *history = &workspace->history;
    Planning *planning = planning_of(workspace);
    SharedRun *best = shared_run_hold(runner->best);
    const bool search = workspace->heuristic.kind == HEURISTIC_BEST;
    runner_end(runner);
    if (runner->purpose == PURPOSE_PLAN_AGAIN) {
        if (best && (planning->answer == ANSWER_AGAIN || planning->again_seen)) {
            planning_set_again(planning, best);
            planning->again_due = planning->again_seen = true;
            result = !result && search ? best : result;
        }
        if (result)
            result_of_planning(&history->current, &workspace->baseline, result, workspace->news);
    } else if (runner->purpose == PURPOSE_IMPROVE) {
        if (!result || (best && score_better(best->run->score, result->run->score)))
            result = best;
        if (result)
            result_of_search(history, result, runner->before, workspace->news);
    } else if (result &&
               result_of_choice(history, result, runner->before, runner->choice, workspace->news)) {
        workspace->taken_step = runner->choice.step;
    }
    shared_run_drop(best);
}

/* Returns whether the heuristic ended. */
static bool await(Workspace *workspace, double patience)
{
    SharedRun *result = runner_collect(&workspace->runner, patience);
    if (!result)
        return false;
    end_with(workspace, result);
    shared_run_drop(result);
    return true;
}

static void start(Workspace *workspace, Purpose purpose, Heuristic heuristic,
                  const SolveOptions *options)
{
    const Version *version = &workspace->history.current;
    const Score before = planning_run(&version->planning)->run->score;
    await(workspace,
          runner_start(&workspace->runner, purpose, version->snapshot, before, heuristic, options));
}

void workspace_resume(Workspace *workspace)
{
    const Version *version = &workspace->history.current;
    const Planning *planning = &version->planning;
    if (!workspace->runner.task && (!planning->again || planning->again_due) &&
        (planning->answer == ANSWER_AGAIN || baseline_matters(&workspace->baseline, version)))
        start(workspace, PURPOSE_PLAN_AGAIN, workspace->heuristic, &workspace->options);
}

void workspace_collect(Workspace *workspace, double patience)
{
    if (await(workspace, patience))
        workspace_resume(workspace);
}

const Version *workspace_halt(Workspace *workspace)
{
    if (workspace->runner.task)
        end_with(workspace, NULL);
    return &workspace->history.current;
}

void workspace_stop_searching(Workspace *workspace)
{
    const Runner *runner = &workspace->runner;
    const bool planning = runner->purpose == PURPOSE_PLAN_AGAIN;
    if (!workspace_provisional(workspace) ||
        (planning && (workspace->heuristic.kind != HEURISTIC_BEST || !runner->best)))
        return;
    workspace_halt(workspace);
    workspace_resume(workspace);
}

void workspace_commit(Workspace *workspace, Version next, const char *what)
{
    assert(!workspace->runner.task);
    history_commit(&workspace->history, next, what);
    baseline_compare(&workspace->baseline, &workspace->history.current);
    workspace_resume(workspace);
}

bool workspace_travel(Workspace *workspace, int direction)
{
    History *history = &workspace->history;
    if (!history_can_travel(history, direction) && workspace->runner.purpose == PURPOSE_PLAN_AGAIN)
        return false;
    workspace_halt(workspace);
    const bool moved = history_travel(history, direction);
    Planning *planning = planning_of(workspace);
    if (moved && planning->again &&
        !heuristic_equal(planning->again->run->heuristic, workspace->heuristic)) {
        /* Undo neither drops what a search found nor sets another going. */
        if (planning_work(planning, ANSWER_AGAIN) || workspace->heuristic.kind == HEURISTIC_BEST)
            workspace->heuristic = planning->again->run->heuristic;
        else
            planning_set_again(planning, NULL);
    }
    baseline_compare(&workspace->baseline, &history->current);
    workspace_resume(workspace);
    return moved;
}

void workspace_note_saved(Workspace *workspace, Edition *edition)
{
    assert(edition->snapshot == workspace->history.current.snapshot);
    edition_assign(&workspace->history.current.edition, edition);
}

void workspace_choose(Workspace *workspace, Answer answer)
{
    workspace_stop_searching(workspace);
    planning_choose(planning_of(workspace), answer);
    workspace_resume(workspace);
}

void workspace_pin_baseline(Workspace *workspace)
{
    workspace_stop_searching(workspace);
    const Version shown = workspace_shown(workspace);
    SharedRun *run = planning_run(&shown.planning);
    baseline_set(&workspace->baseline, &shown, run);
    workspace->baseline.pinned = true;
    if (run != shown.planning.kept && shown.planning.author < AUTHOR_SEARCH)
        planning_keep(planning_of(workspace), shown.snapshot, run,
                      planning_author(&shown.planning, ANSWER_AGAIN));
    workspace_resume(workspace);
}

/* A searched answer that is about to be replaced becomes the kept plan, unless that is someone's
 * work too. Either way, undo brings it back. */
static void set_search_aside(Workspace *workspace, Heuristic successor)
{
    const Version *version = &workspace->history.current;
    SharedRun *searched = planning_work(&version->planning, ANSWER_AGAIN);
    if (!searched || (version->planning.author != AUTHOR_HEURISTIC &&
                      plan_equal(searched->run->plan, version->planning.kept->run->plan)))
        return;
    Version next = version_copy(version);
    if (next.planning.author < AUTHOR_SEARCH)
        planning_keep(&next.planning, next.snapshot, searched, AUTHOR_SEARCH);
    planning_choose(&next.planning, ANSWER_AGAIN);
    Text what = {0};
    text_printf(&what, "planned again with %s", heuristic_title(successor).text);
    history_commit(&workspace->history, next, what.bytes);
    text_free(&what);
}

void workspace_turn_to(Workspace *workspace, Heuristic heuristic, SharedRun *run)
{
    workspace_halt(workspace);
    set_search_aside(workspace, heuristic);
    Planning *planning = planning_of(workspace);
    if (planning->answer == ANSWER_KEPT)
        planning_set_again(planning, NULL); /* so that the plan on show stands in */
    planning_choose(planning, ANSWER_AGAIN);
    planning->again_due = true;
    workspace->heuristic = heuristic;
    workspace->runner.slow = false;
    if (run)
        result_of_planning(&workspace->history.current, &workspace->baseline, run, workspace->news);
    workspace_resume(workspace);
}

void workspace_improve(Workspace *workspace)
{
    SolveOptions options = workspace->options;
    options.start = planning_run(&workspace_halt(workspace)->planning)->run->plan;
    options.seed += (uint64_t)workspace->searches++;
    workspace->runner.slow = false;
    start(workspace, PURPOSE_IMPROVE, heuristic_of(HEURISTIC_BEST), &options);
    workspace_resume(workspace);
}

void workspace_take(Workspace *workspace, Heuristic heuristic, const Choice *choices, int count)
{
    SolveOptions options = workspace->options;
    options.choices = choices;
    options.choice_count = count;
    workspace_halt(workspace);
    start(workspace, PURPOSE_TAKE, heuristic, &options);
    workspace_resume(workspace);
}

StepIndex workspace_take_step(Workspace *workspace)
{
    const StepIndex step = workspace->taken_step;
    workspace->taken_step = NONE;
    return step;
}
