#include "solve/search/searcher.h"

#include "solve/decode.h"

#include <assert.h>
#include <math.h>

/* Steps are at least this share of the time so far apart, so the early ones are not lost. */
#define RECORD_SPACING 0.02

enum { MOST_STEPS = 200, STEP_MEMORY = 8 << 20 };

Searcher searcher_new(Search *search, int number)
{
    const Model *model = search->models[FORWARD];
    return (Searcher){.search = search,
                      .random = random_seeded(search->solver->options.seed, (uint64_t)number),
                      .best.score = SCORE_UNKNOWN,
                      .current = model ? timetable_new(model) : (Timetable){NULL, NEVER}};
}

void searcher_free(const Searcher *searcher)
{
    plan_free(searcher->best.plan);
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
    return now < until && !searcher->proved && score_better(search->bound, searcher->best.score) &&
           !atomic_load(&search->solved) && !limit_reached(&search->solver->limit);
}

static void copy_if_better(Find *kept, const Find *find)
{
    if (score_better(find->score, kept->score)) {
        plan_free(kept->plan);
        *kept = (Find){plan_clone(find->plan), find->score, find->origin};
    }
}

void searcher_share(Searcher *searcher)
{
    Search *search = searcher->search;
    pthread_mutex_lock(&search->lock);
    copy_if_better(&search->best, &searcher->best);
    copy_if_better(&searcher->best, &search->best);
    if (searcher->proved || score_equal(search->best.score, search->bound))
        atomic_store(&search->solved, true);
    pthread_mutex_unlock(&search->lock);
}

void searcher_offer(Searcher *searcher, Find find)
{
    const Score bound = searcher->search->bound;
    assert(find.score.tardiness >= bound.tardiness && find.score.makespan >= bound.makespan);
    copy_if_better(&searcher->best, &find);
    plan_free(find.plan);
    if (!searcher->search->by_work)
        searcher_share(searcher);
}

void searcher_take(Searcher *searcher, const Plan *plan)
{
    assert(plan->kind != PLAN_BACKWARD);
    timetable_of_plan(&searcher->current, searcher->search->models[FORWARD], plan);
}

void searcher_offer_current(Searcher *searcher, const char *origin)
{
    const Model *model = searcher->search->models[FORWARD];
    Find find = {NULL, searcher->best.score, origin};
    if (searcher->current.makespan * model->grain < find.score.makespan) {
        /* Starting everything as early as these orders allow may gain a little more. */
        find.plan = timetable_plan(&searcher->current, model);
        searcher_take(searcher, find.plan);
        find.score.makespan = searcher->current.makespan * model->grain;
    }
    searcher_offer(searcher, find);
}

Tick search_bound_ticks(const Search *search)
{
    return search->bound.makespan / search->models[FORWARD]->grain;
}

/* Each step holds a whole plan. When they take too much room, every other one is dropped. */
static void thin_steps(const Search *search)
{
    Run *run = search->solver->run;
    const Shop *shop = search->solver->shop;
    const int each = shop->job_count * shop->stage_count * (int)sizeof(JobIndex);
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
    const Solver *solver = search->solver;
    Find find = {NULL, solver->run->score, NULL};
    pthread_mutex_lock(&search->lock);
    copy_if_better(&find, &search->best);
    pthread_mutex_unlock(&search->lock);
    if (!find.plan)
        return;
    if (find.plan->machines) {
        /* People read a stage's order by start, not machine by machine. */
        Schedule *schedule = decode(solver->shop, find.plan);
        assert(score_equal(schedule_score(solver->shop, schedule), find.score));
        plan_free(find.plan);
        find.plan = plan_of_schedule(schedule);
        schedule_free(schedule);
    }
    thin_steps(search);
    solver_adopt(solver, find.plan, find.score, find.origin);
}
