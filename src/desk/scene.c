#include "desk/state.h"
#include "shop/check.h"
#include "solve/decode.h"

#include <stdio.h>

/* The step that produced the finished schedule: any after it leave their job where it is. */
static StepIndex result_step(const Run *run)
{
    StepIndex step = run->step_count - 1;
    while (step > 0 && run->steps[step].kind == STEP_MOVE &&
           run->steps[step].position == run->steps[step].from)
        step--;
    return step;
}

Viewpoint *viewpoint_follow(Desk *desk)
{
    Viewpoint *viewpoint = &desk->viewpoint;
    const bool old = desk->baseline.shown;
    Snapshot *snapshot = old ? desk->baseline.snapshot : desk->snapshot;
    SharedRun *run = old ? desk->baseline.run : running_current(desk);
    const Subject *subject = &viewpoint->subject;
    /* A move by hand holds on to its plan, whatever the background comes up with. */
    if (subject->snapshot != snapshot || (subject->run != run && subject->moving == NONE)) {
        subject_assign(&viewpoint->subject, &(Subject){snapshot, run, result_step(run->run), NONE});
        viewpoint->trial = NONE;
        viewpoint->stepping = false;
    }
    return viewpoint;
}

void viewpoint_free(Viewpoint *viewpoint)
{
    subject_assign(&viewpoint->subject, NULL);
    subject_assign(&viewpoint->drawn, NULL);
    schedule_free(viewpoint->schedule);
    candidates_free(&viewpoint->candidates);
}

static void draw_up_schedule(Viewpoint *viewpoint)
{
    if (subject_equal(&viewpoint->drawn, &viewpoint->subject) &&
        viewpoint->drawn_trial == viewpoint->trial)
        return;
    subject_assign(&viewpoint->drawn, &viewpoint->subject);
    viewpoint->drawn_trial = viewpoint->trial;
    const Shop *shop = viewpoint->subject.snapshot->shop;
    Plan *plan = subject_plan(&viewpoint->subject, viewpoint->trial);
    schedule_free(viewpoint->schedule);
    viewpoint->schedule = decode(shop, plan);
    plan_free(plan);
    const bool sound = schedule_check_partial(shop, viewpoint->schedule, &viewpoint->fault);
    viewpoint->scene.fault = sound ? NULL : viewpoint->fault.cause;
    viewpoint->scene.serial++;
}

static Time longest_step(const Run *run)
{
    Time most = 0;
    for (StepIndex s = 0; s < run->step_count; s++)
        most = MAX(most, run->steps[s].score.makespan);
    return most;
}

/* Wide enough for every step, for the charts that the user flips between, and while candidates
 * are walked for all of those. */
static Time horizon(const Desk *desk, const Scene *scene)
{
    const Time own = longest_step(scene->run);
    Time most = MAX(own, scene->schedule->makespan);
    for (int i = 0; scene->trial != NONE && i < scene->candidate_count; i++)
        most = MAX(most, scene->candidates[i].score.makespan);
    const SharedRun *others[] = {desk->baseline.run, desk->planning.kept, desk->planning.again};
    const bool flips = desk_what_if(desk).active;
    for (int i = 0; flips && i < COUNT_OF(others); i++) {
        const Time other = others[i] ? longest_step(others[i]->run) : 0;
        most = MAX(most, other);
    }
    if (scene->provisional)
        most = MAX(most, planning_run(&desk->planning)->run->score.makespan);
    return most > 0 ? most : TIME_UNIT;
}

static Label label(const Desk *desk, const Scene *scene)
{
    static const char *const by_author[] = {[AUTHOR_HEURISTIC] = "plan kept",
                                            [AUTHOR_FILE] = "saved plan",
                                            [AUTHOR_SEARCH] = "searched plan",
                                            [AUTHOR_HAND] = "plan by hand"};
    Activity activity;
    if (scene->provisional && desk_busy(desk, &activity))
        return heuristic_title(activity.heuristic);
    if (!desk->baseline.shown && !scene->run->given)
        return heuristic_title(scene->run->heuristic);
    Label text;
    snprintf(text.text, sizeof text.text, "%s",
             desk->baseline.shown ? "baseline" : by_author[desk->planning.author]);
    return text;
}

static bool is_provisional(const Desk *desk)
{
    const Running *running = &desk->running;
    return running->task && !desk->baseline.shown && desk->viewpoint.subject.moving == NONE &&
           (running->errand != ERRAND_PLAN_AGAIN || desk->planning.answer == ANSWER_AGAIN);
}

static Time change(const Desk *desk, const Scene *scene)
{
    if (scene->moving != NONE)
        return scene->schedule->makespan - scene->run->score.makespan;
    const WhatIf what_if = desk_what_if(desk);
    if (what_if.active && !desk->viewpoint.stepping)
        return scene->schedule->makespan - what_if.baseline;
    if (scene->step == 0)
        return 0;
    return scene->schedule->makespan - run_score_before(scene->run, scene->step).makespan;
}

const Scene *desk_scene(Desk *desk)
{
    Viewpoint *viewpoint = viewpoint_follow(desk);
    const Subject *subject = &viewpoint->subject;
    draw_up_schedule(viewpoint);
    candidates_want(&viewpoint->candidates, desk->bell, subject);
    Scene *scene = &viewpoint->scene;
    scene->shop = subject->snapshot->shop;
    scene->run = subject->run->run;
    scene->provisional = is_provisional(desk);
    scene->step = subject->step;
    scene->trial = viewpoint->trial;
    scene->moving = subject->moving;
    scene->schedule = viewpoint->schedule;
    scene->score = schedule_score(scene->shop, scene->schedule);
    scene->change.makespan = change(desk, scene);
    scene->bound.makespan = desk->baseline.shown ? scene->run->bound.makespan : desk_bound(desk);
    scene->optimal = scene->schedule->length == scene->shop->job_count &&
                     scene->schedule->makespan == scene->bound.makespan;
    scene->candidates = viewpoint->candidates.list;
    scene->candidate_count = viewpoint->candidates.count;
    scene->candidates_pending = viewpoint->candidates.pending;
    scene->horizon = horizon(desk, scene);
    viewpoint->label = label(desk, scene);
    scene->label = viewpoint->label.text;
    scene->job = shop_job_with_id(scene->shop, viewpoint->job);
    scene->stage = shop_stage_with_id(scene->shop, viewpoint->stage);
    return scene;
}

bool desk_go_to_step(Desk *desk, StepIndex step)
{
    Viewpoint *viewpoint = viewpoint_follow(desk);
    Subject *subject = &viewpoint->subject;
    step = CLAMP(step, 0, subject->run->run->step_count - 1);
    const bool changes = step != subject->step || viewpoint->trial != NONE;
    viewpoint->stepping |= changes;
    subject->step = step;
    subject->moving = viewpoint->trial = NONE;
    return changes;
}

void desk_show_answer(Desk *desk)
{
    desk->baseline.shown = false;
    desk_go_to_step(desk, result_step(viewpoint_follow(desk)->subject.run->run));
    desk->viewpoint.stepping = false;
}

bool desk_step_by(Desk *desk, int steps)
{
    return desk_go_to_step(desk, viewpoint_follow(desk)->subject.step + steps);
}

bool desk_go_to_improvement(Desk *desk, int direction)
{
    const Subject *subject = &viewpoint_follow(desk)->subject;
    const Run *run = subject->run->run;
    for (StepIndex s = subject->step + direction; s >= 0 && s < run->step_count; s += direction) {
        if (run_step_improves(run, s))
            return desk_go_to_step(desk, s);
    }
    return false;
}

static int window_index(Window window, Position position)
{
    for (int i = 0; i < window_size(window); i++) {
        if (window_at(window, i) == position)
            return i;
    }
    return NONE;
}

bool desk_walk_candidates(Desk *desk, int by)
{
    const Viewpoint *viewpoint = viewpoint_follow(desk);
    const Window window = subject_window(&viewpoint->subject);
    const int count = window_size(window);
    if (count == 0 || by == 0)
        return false;
    const int from =
        viewpoint->trial == NONE && by < 0 ? 0 : window_index(window, viewpoint->trial);
    return desk_show_trial(desk, window_at(window, ((from + by) % count + count) % count));
}

bool desk_show_trial(Desk *desk, Position position)
{
    Viewpoint *viewpoint = viewpoint_follow(desk);
    if (position == viewpoint->trial ||
        (position != NONE && window_index(subject_window(&viewpoint->subject), position) == NONE))
        return false;
    viewpoint->trial = position;
    viewpoint->stepping |= viewpoint->subject.moving == NONE;
    if (position == NONE)
        viewpoint->subject.moving = NONE;
    return true;
}

void desk_select_job(Desk *desk, JobIndex job)
{
    Viewpoint *viewpoint = viewpoint_follow(desk);
    viewpoint->job = job == NONE ? NONE : viewpoint->subject.snapshot->shop->jobs[job].id;
}

void desk_select_stage(Desk *desk, StageIndex stage)
{
    Viewpoint *viewpoint = viewpoint_follow(desk);
    viewpoint->stage = stage == NONE ? NONE : viewpoint->subject.snapshot->shop->stages[stage].id;
}
