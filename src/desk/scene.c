#include "desk/scene.h"

#include "desk/parts.h"
#include "desk/what_if.h"

#include <stdio.h>

static Time longest_step(const Run *run)
{
    Time most = 0;
    for (StepIndex s = 0; s < run->step_count; s++)
        most = MAX(most, run->steps[s].score.makespan);
    return most;
}

/* Wide enough for every step, while candidates are walked for all of those, and for the charts that
 * the user flips between. A plan made since the last edit has the axis to itself until they flip.
 */
static Time horizon(const Desk *desk, const Scene *scene)
{
    const Workspace *workspace = desk_workspace(desk);
    const Viewpoint *viewpoint = desk_viewpoint(desk);
    const Planning *planning = &workspace->history.current.planning;
    const Time own = longest_step(scene->run);
    Time most = MAX(own, scene->schedule->makespan);
    for (int i = 0; scene->trial != NONE && i < scene->candidate_count; i++)
        most = MAX(most, scene->candidates[i].score.makespan);
    const SharedRun *others[] = {workspace->baseline.run, planning->kept, planning->again};
    const bool flips = desk_what_if(desk).active && (planning->carried || viewpoint->flipped);
    for (int i = 0; flips && i < COUNT_OF(others); i++) {
        const Time other = others[i] ? longest_step(others[i]->run) : 0;
        most = MAX(most, other);
    }
    if (scene->provisional || scene->preview)
        most = MAX(most, planning_run(planning)->run->score.makespan);
    return most > 0 ? most : TIME_UNIT;
}

static Label scene_label(const Desk *desk, const Scene *scene)
{
    static const char *const by_author[] = {[AUTHOR_HEURISTIC] = "plan kept",
                                            [AUTHOR_FILE] = "saved plan",
                                            [AUTHOR_SEARCH] = "searched plan",
                                            [AUTHOR_HAND] = "plan by hand",
                                            [AUTHOR_EVENT] = "plan kept"};
    const Planning *planning = &desk_workspace(desk)->history.current.planning;
    const char *words = by_author[planning->author];
    Activity activity;
    if (scene->preview)
        words = "preview";
    else if (desk_viewpoint(desk)->on_baseline)
        words = "baseline";
    else if (scene->provisional && desk_busy(desk, &activity))
        return heuristic_title(activity.heuristic);
    else if (!scene->run->given || planning_shown(planning) == ANSWER_AGAIN)
        return heuristic_title(scene->run->heuristic);
    Label text;
    snprintf(text.text, sizeof text.text, "%s", words);
    return text;
}

static Score change(const Desk *desk, const Scene *scene)
{
    if (scene->moving != NONE)
        return score_change(scene->run->score, scene->score);
    if (scene->preview)
        return score_change(desk_run(desk)->score, scene->score);
    const WhatIf what_if = desk_what_if(desk);
    const bool stepping = desk_viewpoint(desk)->stepping;
    if (what_if.active && !stepping)
        return what_if.on_baseline ? (Score){0, 0} : score_change(what_if.baseline, scene->score);
    if (scene->step == 0)
        return (Score){0, 0};
    return score_change(run_score_before(scene->run, scene->step), scene->score);
}

static void judge(const Workspace *workspace, bool current, Scene *scene)
{
    const Run *run = scene->run;
    scene->bound = current ? workspace_bound(workspace) : run->bound;
    scene->optimal = scene->schedule->length == scene->shop->job_count &&
                     (current ? workspace_proves(workspace, scene->score)
                              : run_is_optimal(run) && score_equal(scene->score, run->score));
}

const Scene *desk_scene(Desk *desk)
{
    const Workspace *workspace = desk_workspace(desk);
    Viewpoint *viewpoint = desk_look(desk);
    const Subject *subject = &viewpoint->subject;
    viewpoint_work_out(viewpoint, workspace->runner.waker);
    SceneRoom *room = desk_scene_room(desk);
    Scene *scene = &room->scene;
    scene->preview = viewpoint->preview.snapshot;
    const bool current = !viewpoint->on_baseline && !scene->preview;
    scene->shop = subject->snapshot->shop;
    scene->run = subject->run->run;
    scene->provisional = current && subject->moving == NONE && workspace_provisional(workspace);
    scene->step = subject->step;
    scene->trial = viewpoint->trial;
    scene->moving = subject->moving;
    scene->schedule = viewpoint->schedule;
    scene->fault = viewpoint->sound ? NULL : viewpoint->fault.cause;
    scene->serial = viewpoint->serial;
    scene->score = schedule_score(scene->shop, scene->schedule);
    scene->change = change(desk, scene);
    judge(workspace, current, scene);
    scene->candidates = viewpoint->candidates.list;
    scene->candidate_count = viewpoint->candidates.count;
    scene->candidates_pending = viewpoint->candidates.pending;
    scene->horizon = horizon(desk, scene);
    room->label = scene_label(desk, scene);
    scene->label = room->label.text;
    scene->job = shop_job_with_id(scene->shop, viewpoint->job);
    scene->stage = shop_stage_with_id(scene->shop, viewpoint->stage);
    return scene;
}

bool desk_go_to_step(Desk *desk, StepIndex step)
{
    return viewpoint_go_to_step(desk_look(desk), step);
}

void desk_show_answer(Desk *desk)
{
    viewpoint_return(desk_viewpoint(desk));
    viewpoint_go_to_result(desk_look(desk));
}

bool desk_step_by(Desk *desk, int steps)
{
    return desk_go_to_step(desk, desk_look(desk)->subject.step + steps);
}

bool desk_go_to_improvement(Desk *desk, int direction)
{
    const Subject *subject = &desk_look(desk)->subject;
    const Run *run = subject->run->run;
    for (StepIndex s = subject->step + direction; s >= 0 && s < run->step_count; s += direction) {
        if (run_step_improves(run, s))
            return desk_go_to_step(desk, s);
    }
    return false;
}

bool desk_walk_candidates(Desk *desk, int by)
{
    return viewpoint_walk(desk_look(desk), by);
}

bool desk_show_trial(Desk *desk, Position position)
{
    return viewpoint_show_trial(desk_look(desk), position);
}

void desk_select_job(Desk *desk, JobIndex job)
{
    Viewpoint *viewpoint = desk_look(desk);
    viewpoint->job = job == NONE ? NONE : viewpoint->subject.snapshot->shop->jobs[job].id;
}

void desk_select_stage(Desk *desk, StageIndex stage)
{
    Viewpoint *viewpoint = desk_look(desk);
    viewpoint->stage = stage == NONE ? NONE : viewpoint->subject.snapshot->shop->stages[stage].id;
}
