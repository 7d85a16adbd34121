/* The one heuristic that runs at a time, and what becomes of its result. */
#include "desk/solving.h"
#include "desk/state.h"

/* A result that comes this soon is shown with the key that asked for it, with no flicker between.
 * After one that did not, the desk stops waiting, so a slow heuristic never delays typing. */
#define PATIENCE 0.02

static void end_task(Running *running)
{
    task_drop(running->task);
    running->task = NULL;
    shared_run_assign(&running->best, NULL);
}

SharedRun *running_current(const Desk *desk)
{
    const Running *running = &desk->running;
    const bool replaces =
        running->errand != ERRAND_PLAN_AGAIN || desk->planning.answer == ANSWER_AGAIN;
    return running->best && replaces ? running->best : planning_run(&desk->planning);
}

static void accept_answer(Desk *desk, SharedRun *run)
{
    Baseline *baseline = &desk->baseline;
    shared_run_assign(&desk->planning.again, run);
    if (!baseline->pinned && !baseline->differs && desk->planning.author == AUTHOR_HEURISTIC) {
        snapshot_assign(&baseline->snapshot, desk->snapshot);
        shared_run_assign(&baseline->run, run);
        planning_keep(&desk->planning, desk->snapshot, run, AUTHOR_HEURISTIC);
    }
    if (run->run->stopped)
        desk_announce(desk, "%s was stopped early: this is its best so far.",
                      heuristic_title(run->run->heuristic).text);
}

/* A search that finds nothing shorter is no edit, but what it has proved is worth having. */
static void raise_bound(Desk *desk, Time bound)
{
    Planning *planning = &desk->planning;
    SharedRun **holder =
        planning_run(planning) == planning->again ? &planning->again : &planning->kept;
    if (bound <= (*holder)->run->bound.makespan)
        return;
    Run *run = run_clone((*holder)->run);
    run->bound.makespan = bound;
    shared_run_drop(*holder);
    *holder = shared_run_of(run);
}

static void accept_improvement(Desk *desk, SharedRun *found)
{
    const Run *run = found->run;
    const Time before = desk->running.before;
    const char *proof = run_is_optimal(run) ? ", which is optimal" : "";
    if (run->score.makespan >= before) {
        raise_bound(desk, run->bound.makespan);
        desk_announce(desk, "The search found nothing shorter than %s%s.", time_text(before).text,
                      proof);
        return;
    }
    desk_announce(desk, "Improved from %s to %s%s.", time_text(before).text,
                  time_text(run->score.makespan).text, proof);
    Text what = {0};
    text_printf(&what, "improved to %s", time_text(run->score.makespan).text);
    commit_plan(desk, found, AUTHOR_SEARCH, what.bytes);
    text_free(&what);
}

static void accept_choice(Desk *desk, SharedRun *taken)
{
    const Run *run = taken->run;
    const Choice choice = desk->running.choice;
    const Time before = desk->running.before;
    const Label title = heuristic_title(run->heuristic);
    if (run->stopped) {
        desk_announce(desk, "Stopped: the candidate was not taken.");
        return;
    }
    if (run->score.makespan == before)
        desk_announce(desk, "With position %d, %s still ends at %s.", choice.position + 1,
                      title.text, time_text(before).text);
    else
        desk_announce(desk, "With position %d, %s ends at %s instead of %s: %s %s.",
                      choice.position + 1, title.text, time_text(run->score.makespan).text,
                      time_text(before).text, time_text(llabs(run->score.makespan - before)).text,
                      run->score.makespan < before ? "better" : "worse");
    Text what = {0};
    text_printf(&what, "position %d taken at step %d", choice.position + 1, choice.step + 1);
    commit_plan(desk, taken, AUTHOR_HAND, what.bytes);
    text_free(&what);
    desk_go_to_step(desk, choice.step);
}

static void take_best(Running *running)
{
    SharedRun *best = solving_take_best(running->task);
    if (best && running->errand != ERRAND_TAKE)
        shared_run_assign(&running->best, best);
    shared_run_drop(best);
}

void running_collect(Desk *desk, double patience)
{
    Running *running = &desk->running;
    if (!running->task)
        return;
    if (!task_wait(running->task, patience)) {
        take_best(running);
        return;
    }
    SharedRun *result = solving_take_result(running->task);
    running->slow = solving_seconds(running->task) > PATIENCE;
    end_task(running);
    if (running->errand == ERRAND_PLAN_AGAIN)
        accept_answer(desk, result);
    else if (running->errand == ERRAND_IMPROVE)
        accept_improvement(desk, result);
    else
        accept_choice(desk, result);
    shared_run_drop(result);
    running_resume(desk);
}

void running_interrupt(Desk *desk)
{
    Running *running = &desk->running;
    if (!running->task)
        return;
    take_best(running);
    SharedRun *best = task_ended(running->task) ? solving_take_result(running->task)
                                                : shared_run_hold(running->best);
    end_task(running);
    if (best && running->errand == ERRAND_IMPROVE)
        accept_improvement(desk, best);
    shared_run_drop(best);
    end_task(running); /* keeping a plan may have set the heuristic going again */
}

void running_start(Desk *desk, Errand errand, Heuristic heuristic, const SolveOptions *options)
{
    Running *running = &desk->running;
    const double patience = running->slow ? 0 : PATIENCE;
    running->errand = errand;
    running->slow = true;
    running->task = solving_start(desk->bell, desk->snapshot, heuristic, options);
    running_collect(desk, patience);
}

void running_resume(Desk *desk)
{
    const Planning *planning = &desk->planning;
    if (!desk->running.task && !planning->again &&
        (planning->answer == ANSWER_AGAIN || desk_what_if(desk).active))
        running_start(desk, ERRAND_PLAN_AGAIN, desk->heuristic, &desk->solve);
}

static void turn_to(Desk *desk, Heuristic heuristic)
{
    running_interrupt(desk);
    desk->heuristic = heuristic;
    desk->planning.answer = ANSWER_AGAIN;
    desk->baseline.shown = false;
    desk->running.slow = false;
    shared_run_assign(&desk->planning.again, NULL);
}

void desk_solve(Desk *desk, Heuristic heuristic)
{
    turn_to(desk, heuristic);
    desk_settle(desk);
}

void desk_adopt(Desk *desk, const Run *run)
{
    SharedRun *copy = shared_run_of(run_clone(run));
    turn_to(desk, run->heuristic);
    accept_answer(desk, copy);
    shared_run_drop(copy);
    desk_settle(desk);
}

void desk_improve(Desk *desk)
{
    desk->baseline.shown = false;
    SharedRun *start = shared_run_hold(running_current(desk));
    running_interrupt(desk);
    SolveOptions options = desk->solve;
    options.start = start->run->plan;
    options.seed += (uint64_t)desk->running.searches++;
    desk->running.before = planning_run(&desk->planning)->run->score.makespan;
    desk->running.slow = false;
    running_start(desk, ERRAND_IMPROVE, heuristic_of(HEURISTIC_BEST), &options);
    shared_run_drop(start);
}

bool desk_busy(const Desk *desk, Activity *activity)
{
    if (desk->running.task && activity)
        *activity = solving_activity(desk->running.task);
    return desk->running.task;
}

void desk_cancel(Desk *desk)
{
    if (desk->running.task)
        task_stop(desk->running.task);
}

void desk_stop_searching(Desk *desk)
{
    if (desk->running.errand == ERRAND_PLAN_AGAIN)
        return;
    running_interrupt(desk);
    running_resume(desk);
}
