#include "solve/search/searcher.h"

#include <math.h>

/* Steps are at least this share of the time so far apart, so the early ones are not lost. */
#define RECORD_SPACING 0.02

enum { MOST_STEPS = 200, STEP_MEMORY = 8 << 20 };

Searcher searcher_new(Search *search, int number)
{
    return (Searcher){.search = search,
                      .random = random_seeded(search->solver->options.seed, (uint64_t)number),
                      .best = {timetable_new(search->models[FORWARD]), NULL},
                      .current = timetable_new(search->models[FORWARD])};
}

void searcher_free(const Searcher *searcher)
{
    timetable_free(&searcher->best.timetable);
    timetable_free(&searcher->current);
    plan_free(searcher->sequences[FORWARD]);
    plan_free(searcher->sequences[BACKWARD]);
}

double searcher_now(const Searcher *searcher)
{
    const Search *search = searcher->search;
    return search->by_work ? (double)searcher->work * SECONDS_A_UNIT : clock_now() - search->began;
}

bool searcher_continues(Searcher *searcher, double until)
{
    Search *search = searcher->search;
    const double now = searcher_now(searcher);
    if (searcher->on_solving_thread) {
        if (!search->by_work && now >= search->next_record) {
            search_record(search);
            const double after = searcher_now(searcher);
            search->next_record = after + fmax(RECORD_SPACING * now, 20 * (after - now));
        }
        solver_report(search->solver, "searching", now / search->seconds);
    }
    return now < until && !searcher->proved && searcher->best.timetable.makespan > search->bound &&
           !atomic_load(&search->solved) && !limit_reached(&search->solver->limit);
}

static void keep_if_shorter(Find *kept, const Find *find, const Model *model)
{
    if (find->timetable.makespan < kept->timetable.makespan) {
        timetable_copy(&kept->timetable, &find->timetable, model);
        kept->origin = find->origin;
    }
}

void searcher_share(Searcher *searcher)
{
    Search *search = searcher->search;
    pthread_mutex_lock(&search->lock);
    keep_if_shorter(&search->best, &searcher->best, search->models[FORWARD]);
    keep_if_shorter(&searcher->best, &search->best, search->models[FORWARD]);
    if (searcher->proved || search->best.timetable.makespan <= search->bound)
        atomic_store(&search->solved, true);
    pthread_mutex_unlock(&search->lock);
}

void searcher_take_best(Searcher *searcher)
{
    timetable_copy(&searcher->current, &searcher->best.timetable,
                   searcher->search->models[FORWARD]);
}

void searcher_offer(Searcher *searcher, const char *origin)
{
    const Find find = {searcher->current, origin};
    keep_if_shorter(&searcher->best, &find, searcher->search->models[FORWARD]);
    if (!searcher->search->by_work)
        searcher_share(searcher);
}

/* Each step holds a whole plan. When they take too much room, every other one is dropped. */
static void thin_steps(const Search *search)
{
    Run *run = search->solver->run;
    const Model *model = search->models[FORWARD];
    const int each = model->job_count * model->stage_count * (int)sizeof(JobIndex);
    if (run->step_count - search->first_step < CLAMP(STEP_MEMORY / each, 2, MOST_STEPS))
        return;
    StepIndex kept = search->first_step;
    for (StepIndex s = search->first_step; s < run->step_count; s++) {
        if ((run->step_count - s) % 2 == 1)
            run->steps[kept++] = run->steps[s];
        else
            plan_free(run->steps[s].plan);
    }
    run->step_count = kept;
}

void search_record(Search *search)
{
    const Model *model = search->models[FORWARD];
    Plan *plan = NULL;
    pthread_mutex_lock(&search->lock);
    const Find best = search->best;
    const Time makespan = best.timetable.makespan * model->grain;
    if (makespan < search->solver->run->score.makespan)
        plan = timetable_plan(&best.timetable, model);
    pthread_mutex_unlock(&search->lock);
    if (!plan)
        return;
    /* Starting everything as early as these orders allow may gain a little more. */
    Timetable compacted = timetable_new(model);
    timetable_of_plan(&compacted, model, plan);
    thin_steps(search);
    solver_adopt(search->solver, plan, score_of_makespan(compacted.makespan * model->grain),
                 best.origin);
    pthread_mutex_lock(&search->lock);
    keep_if_shorter(&search->best, &(Find){compacted, best.origin}, model);
    pthread_mutex_unlock(&search->lock);
    timetable_free(&compacted);
}
