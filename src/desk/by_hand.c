#include "desk/by_hand.h"

#include "desk/commit.h"
#include "desk/parts.h"

bool desk_begin_move(Desk *desk)
{
    const JobIndex job = shop_job_with_id(desk_shop(desk), desk_viewpoint(desk)->job);
    if (job == NONE)
        return false;
    desk_stop_searching(desk);
    desk_show_answer(desk);
    const Schedule *schedule = desk_scene(desk)->schedule;
    Viewpoint *viewpoint = desk_viewpoint(desk);
    viewpoint->subject.moving = job;
    viewpoint->trial = sequence_find(schedule->sequence, schedule->length, job);
    return true;
}

bool desk_finish_move(Desk *desk)
{
    const Scene scene = *desk_scene(desk);
    if (scene.moving == NONE)
        return false;
    Plan *plan = subject_plan(&desk_viewpoint(desk)->subject, scene.trial);
    Problem problem;
    const bool moved = !plan_equal(plan, scene.run->plan) &&
                       desk_commit(desk, NULL, plan, &problem, "%s moved to position %d",
                                   scene.shop->jobs[scene.moving].name, scene.trial + 1);
    plan_free(plan);
    desk_show_trial(desk, NONE);
    return moved;
}

static bool can_take(const Desk *desk, const Scene *scene, Problem *problem)
{
    const HeuristicKind kind = scene->run->heuristic.kind;
    if (desk_viewpoint(desk)->on_baseline)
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
    Choice *choices = NEW(Choice, scene->step + 1);
    int count = 0;
    for (StepIndex s = 0; s < scene->step; s++) {
        if (run->steps[s].forced)
            choices[count++] = (Choice){s, run->steps[s].position};
    }
    choices[count++] = (Choice){scene->step, scene->trial};
    workspace_take(desk_workspace(desk), run->heuristic, choices, count);
    free(choices);
    desk_settle(desk);
    return true;
}
