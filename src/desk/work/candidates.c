#include "desk/work/candidates.h"

#include "solve/adapt.h"
#include "solve/decode.h"

/* In operations decoded. Up to the first a thread is not worth starting; past the second, being
 * able to stop matters more than the fast evaluator, which cannot. */
#define SMALL_EFFORT 5e4
#define HUGE_EFFORT 3e8
/* An answer that comes this soon is worth waiting for, to draw once instead of twice. */
#define PATIENCE 0.008

typedef struct {
    Subject subject;
    Candidate *list;
    int count;
} Request;

bool subject_equal(const Subject *a, const Subject *b)
{
    return a->snapshot == b->snapshot && a->run == b->run && a->step == b->step &&
           a->moving == b->moving;
}

void subject_assign(Subject *holder, const Subject *subject)
{
    const Subject wanted = subject ? *subject : (Subject){0};
    snapshot_assign(&holder->snapshot, wanted.snapshot);
    shared_run_assign(&holder->run, wanted.run);
    *holder = wanted;
}

Window subject_window(const Subject *subject)
{
    const Run *run = subject->run->run;
    const int length = run->plan->length;
    if (subject->moving != NONE)
        return (Window){0, length, length, length};
    const Step *step = &run->steps[subject->step];
    return step->kind == STEP_PLAN ? (Window){0} : step->tried;
}

Plan *subject_plan(const Subject *subject, Position trial)
{
    const Run *run = subject->run->run;
    if (trial == NONE)
        return run_plan_after(run, subject->step);
    if (subject->moving != NONE)
        return plan_with_job_at(subject->snapshot->shop, run->plan, subject->moving, trial);
    return run_plan_of_trial(run, subject->step, trial);
}

static double effort(const Subject *subject)
{
    const Run *run = subject->run->run;
    const Shop *shop = subject->snapshot->shop;
    const Window window = subject_window(subject);
    const bool building = subject->moving == NONE && run->steps[subject->step].kind == STEP_INSERT;
    return (double)window_size(window) * (building ? window.end : shop->job_count) *
           shop->stage_count;
}

static Candidate *all_at_once(const Subject *subject, int *count)
{
    const Shop *shop = subject->snapshot->shop;
    const Run *run = subject->run->run;
    if (subject->moving == NONE)
        return run_candidates(shop, run, subject->step, count);
    Score *scores = plan_position_scores(shop, run->plan, subject->moving);
    *count = run->plan->length;
    Candidate *list = NEW(Candidate, *count);
    for (Position p = 0; p < *count; p++)
        list[p] = (Candidate){p, scores[p]};
    free(scores);
    return list;
}

static Candidate *one_by_one(const Subject *subject, const atomic_bool *stop, int *count)
{
    const Window window = subject_window(subject);
    Candidate *list = NEW(Candidate, window_size(window));
    for (*count = 0; *count < window_size(window) && !atomic_load(stop); ++*count) {
        const Position position = window_at(window, *count);
        Plan *plan = subject_plan(subject, position);
        list[*count] = (Candidate){position, decode_score(subject->snapshot->shop, plan)};
        plan_free(plan);
    }
    return list;
}

static void work(BackgroundTask *task, void *data)
{
    Request *request = data;
    request->list = effort(&request->subject) > HUGE_EFFORT
                        ? one_by_one(&request->subject, task_stop_flag(task), &request->count)
                        : all_at_once(&request->subject, &request->count);
}

static void release(void *data)
{
    Request *request = data;
    subject_assign(&request->subject, NULL);
    free(request->list);
    free(request);
}

static void collect(Candidates *candidates, double patience)
{
    if (!candidates->task || !task_wait(candidates->task, patience))
        return;
    Request *request = task_data(candidates->task);
    if (!atomic_load(task_stop_flag(candidates->task))) {
        candidates->list = request->list;
        candidates->count = request->count;
        candidates->pending = false;
        request->list = NULL;
    }
    task_drop(candidates->task);
    candidates->task = NULL;
}

static void change_subject(Candidates *candidates, const Subject *subject)
{
    subject_assign(&candidates->subject, subject);
    free(candidates->list);
    candidates->list = NULL;
    candidates->count = 0;
    candidates->pending = effort(subject) > SMALL_EFFORT;
    if (candidates->task)
        task_stop(candidates->task);
    if (!candidates->pending)
        candidates->list = all_at_once(subject, &candidates->count);
}

void candidates_want(Candidates *candidates, Waker *waker, const Subject *subject)
{
    if (!subject_equal(&candidates->subject, subject))
        change_subject(candidates, subject);
    collect(candidates, 0);
    if (candidates->pending && !candidates->task) {
        Request *request = NEW(Request, 1);
        subject_assign(&request->subject, subject);
        candidates->task = task_start(waker, work, release, request);
        collect(candidates, PATIENCE);
    }
}

void candidates_free(Candidates *candidates)
{
    task_drop(candidates->task);
    subject_assign(&candidates->subject, NULL);
    free(candidates->list);
    *candidates = (Candidates){0};
}
