/* `best`: DFF, and then every core searches for as long as allowed. */
#include "solve/decode.h"
#include "solve/engine/crew.h"
#include "solve/search/techniques.h"

#include <math.h>

enum { MOST_SEARCHERS = 64 };

typedef struct {
    Search search;
    Searcher *searchers;
    int count;
    atomic_int taken; /* searchers that a thread has taken up this round */
    Exact *exact;
} Team;

static void play_round(void *context, int member)
{
    Team *team = context;
    for (int i; (i = atomic_fetch_add(&team->taken, 1)) < team->count;) {
        Searcher *searcher = &team->searchers[i];
        searcher->on_solving_thread = member == 0;
        timetable_copy(&searcher->current, &searcher->best.timetable, team->search.models[FORWARD]);
        if (i == 0 && team->exact)
            search_exactly(searcher, team->exact, searcher->until);
        else
            anneal_orders(searcher, 1, searcher->until);
    }
}

static void search_in_rounds(Team *team)
{
    Search *search = &team->search;
    Crew *crew = crew_new(team->count, play_round, team);
    for (double until = 0; until < search->seconds && !atomic_load(&search->solved) &&
                           !limit_reached(&search->solver->limit);) {
        until = fmin(search->seconds, 2 * until + 0.01);
        for (int i = 0; i < team->count; i++) {
            searcher_share(&team->searchers[i]);
            team->searchers[i].until = until;
        }
        atomic_store(&team->taken, 0);
        crew_run(crew);
        for (int i = 0; i < team->count; i++)
            searcher_share(&team->searchers[i]);
        search_record(search);
    }
    crew_free(crew);
}

static void search_from_run(Solver *solver)
{
    const SolveOptions *options = &solver->options;
    Run *run = solver->run;
    const int count = MIN(options->threads > 0 ? options->threads : core_count(), MOST_SEARCHERS);
    Model *model = model_new(solver->shop, false);
    Team team = {.search = {.solver = solver,
                            .models = {model, model_new(solver->shop, true)},
                            .by_work = options->work_limit > 0,
                            .began = clock_now(),
                            .mean_time = (double)model->total / model->operation_count,
                            .bound = run->bound / model->grain,
                            .best = {timetable_new(model), NULL},
                            .first_step = run->step_count},
                 .searchers = NEW(Searcher, count),
                 .count = count,
                 .exact = exact_suits(model) ? exact_new(model) : NULL};
    Search *search = &team.search;
    search->seconds = search->by_work ? options->work_limit * 1e-3 / count
                                      : solver->limit.deadline - search->began;
    const Direction direction = run->plan->kind == PLAN_BACKWARD ? BACKWARD : FORWARD;
    timetable_of_plan(&search->best.timetable, search->models[direction], run->plan);
    if (direction == BACKWARD)
        timetable_mirror(&search->best.timetable, search->models[BACKWARD]);
    pthread_mutex_init(&search->lock, NULL);
    for (int i = 0; i < count; i++)
        team.searchers[i] = (Searcher){.search = search,
                                       .random = random_seeded(options->seed, (uint64_t)i),
                                       .best = {timetable_new(model), NULL},
                                       .current = timetable_new(model)};
    search_in_rounds(&team);
    if (atomic_load(&search->solved))
        run->bound = run->makespan;
    for (int i = 0; i < count; i++) {
        timetable_free(&team.searchers[i].best.timetable);
        timetable_free(&team.searchers[i].current);
    }
    free(team.searchers);
    exact_free(team.exact);
    pthread_mutex_destroy(&search->lock);
    timetable_free(&search->best.timetable);
    model_free(search->models[FORWARD]);
    model_free(search->models[BACKWARD]);
}

void solve_by_search(Solver *solver)
{
    const SolveOptions *options = &solver->options;
    Run *run = solver->run;
    if (options->time_limit <= 0 && options->work_limit <= 0)
        solver->limit.deadline = solver->began + DEFAULT_SEARCH_SECONDS;
    solver->bar_to = 0;
    if (options->start)
        solver_adopt(solver, plan_clone(options->start),
                     decode_makespan(solver->shop, options->start),
                     "the schedule that the search was given");
    else
        solve_by_dff(solver);
    solver->bar_to = 1;
    if (run->makespan > run->bound && !solver_stopping(solver))
        search_from_run(solver);
    if (options->stop && atomic_load(options->stop))
        run->stopped = true;
}
