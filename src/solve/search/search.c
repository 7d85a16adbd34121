/* `best`: DFF, and then every core searches for as long as allowed. */
#include "solve/decode.h"
#include "solve/rules.h"
#include "solve/search/rounds.h"

enum { MOST_SEARCHERS = 64, SEARCH_MEMORY = 512 << 20, BYTES_A_CELL = 64 };

/* Finishing takes about this many chores: a last sweep, recording it, and clearing up. */
#define CHORES_TO_FINISH 3

static int searcher_count(const Solver *solver)
{
    const int cells = solver->shop->job_count * solver->shop->stage_count;
    const int wanted = solver->options.threads > 0 ? solver->options.threads : core_count();
    return CLAMP(SEARCH_MEMORY / BYTES_A_CELL / cells, 1, MIN(wanted, MOST_SEARCHERS));
}

static void search_from_run(Solver *solver)
{
    Run *run = solver->run;
    const int count = searcher_count(solver);
    const double began = clock_now();
    Model *model = model_new(solver->shop, false);
    Search search = {.solver = solver,
                     .models = {model, model_new(solver->shop, true)},
                     .by_work = solver->options.work_limit > 0,
                     .began = began,
                     .mean_time = (double)model->total / model->operation_count,
                     .bound = run->bound.makespan / model->grain,
                     .best = {timetable_new(model), NULL},
                     .first_step = run->step_count};
    const Direction direction = run->plan->kind == PLAN_BACKWARD ? BACKWARD : FORWARD;
    timetable_of_plan(&search.best.timetable, search.models[direction], run->plan);
    if (direction == BACKWARD)
        timetable_mirror(&search.best.timetable, search.models[BACKWARD]);
    if (search.by_work) {
        search.seconds = solver->options.work_limit * 1e6 * SECONDS_A_UNIT / count;
    } else {
        search.chore_seconds = clock_now() - began;
        search.seconds = solver->limit.deadline - began - CHORES_TO_FINISH * search.chore_seconds;
    }
    pthread_mutex_init(&search.lock, NULL);
    if (search.seconds > search.chore_seconds)
        search_in_rounds(&search, count);
    if (atomic_load(&search.solved))
        run->bound.makespan = run->score.makespan;
    pthread_mutex_destroy(&search.lock);
    timetable_free(&search.best.timetable);
    model_free(search.models[FORWARD]);
    model_free(search.models[BACKWARD]);
}

/* On a shop too large for DFF in the time, short jobs at one end usually beat what it left. */
static void try_rules(const Solver *solver)
{
    static const Rule rules[] = {{KEY_TOTAL, false, true},
                                 {KEY_TOTAL, false, false},
                                 {KEY_WEIGHTED, false, true},
                                 {KEY_FIRST_STAGE, false, true}};
    Limit limit = solver->limit;
    for (int r = 0; r < COUNT_OF(rules) && !limit_reached(&limit); r++) {
        const double began = clock_now();
        Plan *plan = rule_plan(solver->shop, rules[r]);
        const Time makespan = decode_score(solver->shop, plan).makespan;
        if (makespan < solver->run->score.makespan)
            solver_adopt(solver, plan, score_of_makespan(makespan), "a dispatching rule");
        else
            plan_free(plan);
        limit.deadline = solver->limit.deadline - (clock_now() - began);
    }
}

void solve_by_search(Solver *solver)
{
    const SolveOptions *options = &solver->options;
    Run *run = solver->run;
    if (options->time_limit <= 0 && options->work_limit <= 0)
        solver->limit.deadline = solver->began + DEFAULT_SEARCH_SECONDS;
    if (options->start)
        solver_adopt(solver, plan_clone(options->start), decode_score(solver->shop, options->start),
                     "the schedule that the search was given");
    else
        solve_by_dff(solver);
    if (run->stopped)
        try_rules(solver);
    /* Running out of time is how a search ends; it is cut short only if it never began. */
    run->stopped = false;
    if (run->score.makespan > run->bound.makespan && !solver_stopping(solver))
        search_from_run(solver);
    if (options->stop && atomic_load(options->stop))
        run->stopped = true;
}
