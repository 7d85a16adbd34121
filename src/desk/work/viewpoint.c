#include "desk/work/viewpoint.h"

#include "shop/check.h"
#include "solve/decode.h"

Viewpoint *viewpoint_new(void)
{
    Viewpoint *viewpoint = NEW(Viewpoint, 1);
    viewpoint->job = viewpoint->stage = viewpoint->subject.moving = NONE;
    return viewpoint;
}

void viewpoint_free(Viewpoint *viewpoint)
{
    version_free(&viewpoint->preview);
    subject_assign(&viewpoint->subject, NULL);
    subject_assign(&viewpoint->drawn, NULL);
    schedule_free(viewpoint->schedule);
    candidates_free(&viewpoint->candidates);
    free(viewpoint);
}

void viewpoint_return(Viewpoint *viewpoint)
{
    viewpoint->on_baseline = viewpoint->flipped = false;
    version_free(&viewpoint->preview);
}

/* The step that produced the finished schedule: any after it leave their job where it is. */
static StepIndex result_step(const Run *run)
{
    StepIndex step = run->step_count - 1;
    while (step > 0 && run->steps[step].kind == STEP_MOVE &&
           run->steps[step].position == run->steps[step].from)
        step--;
    return step;
}

void viewpoint_follow(Viewpoint *viewpoint, Snapshot *snapshot, SharedRun *run)
{
    const Subject *subject = &viewpoint->subject;
    /* A move by hand holds on to its plan, whatever the background comes up with. */
    if (subject->snapshot != snapshot || (subject->run != run && subject->moving == NONE)) {
        subject_assign(&viewpoint->subject, &(Subject){snapshot, run, result_step(run->run), NONE});
        viewpoint->trial = NONE;
        viewpoint->stepping = false;
    }
}

bool viewpoint_go_to_step(Viewpoint *viewpoint, StepIndex step)
{
    Subject *subject = &viewpoint->subject;
    step = CLAMP(step, 0, subject->run->run->step_count - 1);
    const bool changes = step != subject->step || viewpoint->trial != NONE;
    viewpoint->stepping |= changes;
    subject->step = step;
    subject->moving = viewpoint->trial = NONE;
    return changes;
}

void viewpoint_go_to_result(Viewpoint *viewpoint)
{
    viewpoint_go_to_step(viewpoint, result_step(viewpoint->subject.run->run));
    viewpoint->stepping = false;
}

static int window_index(Window window, Position position)
{
    for (int i = 0; i < window_size(window); i++) {
        if (window_at(window, i) == position)
            return i;
    }
    return NONE;
}

bool viewpoint_show_trial(Viewpoint *viewpoint, Position position)
{
    if (position == viewpoint->trial ||
        (position != NONE && window_index(subject_window(&viewpoint->subject), position) == NONE))
        return false;
    viewpoint->trial = position;
    viewpoint->stepping |= viewpoint->subject.moving == NONE;
    if (position == NONE)
        viewpoint->subject.moving = NONE;
    return true;
}

bool viewpoint_walk(Viewpoint *viewpoint, int by)
{
    const Window window = subject_window(&viewpoint->subject);
    const int count = window_size(window);
    if (count == 0 || by == 0)
        return false;
    const int from =
        viewpoint->trial == NONE && by < 0 ? 0 : window_index(window, viewpoint->trial);
    return viewpoint_show_trial(viewpoint,
                                window_at(window, ((from + by) % count + count) % count));
}

void viewpoint_work_out(Viewpoint *viewpoint, Waker *waker)
{
    candidates_want(&viewpoint->candidates, waker, &viewpoint->subject);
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
    viewpoint->sound = schedule_check_partial(shop, viewpoint->schedule, &viewpoint->fault);
    viewpoint->serial++;
}
