#include "desk/by_hand.h"

#include "desk/state.h"

bool desk_begin_move(Desk *desk)
{
    const JobIndex job = shop_job_with_id(desk_shop(desk), desk->viewpoint.job);
    if (job == NONE)
        return false;
    desk_stop_searching(desk);
    desk_show_answer(desk);
    Viewpoint *viewpoint = &desk->viewpoint;
    const Schedule *schedule = desk_scene(desk)->schedule;
    viewpoint->subject.moving = job;
    viewpoint->trial = sequence_find(schedule->sequence, schedule->length, job);
    return true;
}

bool desk_finish_move(Desk *desk)
{
    const Scene *scene = desk_scene(desk);
    if (scene->moving == NONE)
        return false;
    Plan *plan = subject_plan(&desk->viewpoint.subject, scene->trial);
    const bool changes = !plan_equal(plan, scene->run->plan);
    SharedRun *run = shared_run_of_plan(plan, scene->schedule->makespan, scene->bound.makespan,
                                        "moving jobs by hand");
    Text what = {0};
    text_printf(&what, "%s moved to position %d", scene->shop->jobs[scene->moving].name,
                scene->trial + 1);
    desk_show_trial(desk, NONE);
    if (changes)
        commit_plan(desk, run, AUTHOR_HAND, what.bytes);
    text_free(&what);
    shared_run_drop(run);
    return changes;
}

static bool can_take(const Desk *desk, const Scene *scene, Problem *problem)
{
    const HeuristicKind kind = scene->run->heuristic.kind;
    if (desk->baseline.shown)
        return problem_set(problem, "this is the baseline: flip back to change the plan");
    if (scene->run->steps[scene->step].kind == STEP_PLAN)
        return problem_set(problem, "this step has no candidates to take");
    if (kind == HEURISTIC_BEST || kind == HEURISTIC_SA || kind == HEURISTIC_IHGSS)
        return problem_set(problem, "a search cannot be steered: pick NEH or DFF for that");
    if (scene->trial == NONE || scene->moving != NONE)
        return problem_set(problem, "walk to the candidate that you want to take first");
    if (scene->trial == scene->run->steps[scene->step].position)
        return problem_set(problem, "position %d is the one that was taken", scene->trial + 1);
    return true;
}

bool desk_take_candidate(Desk *desk, Problem *problem)
{
    const Scene *scene = desk_scene(desk);
    if (!can_take(desk, scene, problem))
        return false;
    const Run *run = scene->run;
    const Heuristic heuristic = run->heuristic;
    const Time before = run->score.makespan;
    const Choice choice = {scene->step, scene->trial};
    Choice *choices = NEW(Choice, scene->step + 1);
    SolveOptions options = desk->solve;
    options.choices = choices;
    for (StepIndex s = 0; s < scene->step; s++) {
        if (run->steps[s].forced)
            choices[options.choice_count++] = (Choice){s, run->steps[s].position};
    }
    choices[options.choice_count++] = choice;
    running_interrupt(desk);
    desk->running.before = before;
    desk->running.choice = choice;
    running_start(desk, ERRAND_TAKE, heuristic, &options);
    free(choices);
    return true;
}
