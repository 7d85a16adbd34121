/* `best`: DFF, and then every core searches for as long as allowed. */
#include "shop/uses.h"
#include "solve/decode.h"
#include "solve/plant/rent.h"
#include "solve/rules.h"
#include "solve/search/nearer.h"
#include "solve/search/rounds.h"

#include <assert.h>

enum { MOST_SEARCHERS = 64, SEARCH_MEMORY = 512 << 20, BYTES_A_CELL = 128 };
enum { MOST_JOBS_FOR_DFF = 50 };

/* Finishing takes about this many chores: a last sweep, recording it, and clearing up. */
#define CHORES_TO_FINISH 3
/* Of the time, for coming nearer to a given plan; and at most, for bounding the tardiness. */
#define NEARER_SHARE 0.03
#define RENT_SHARE 0.02
#define WORK_A_PLACING 12

static int searcher_count(const Solver *solver)
{
    const int cells = solver->shop->job_count * solver->shop->stage_count;
    const int wanted = solver->options.threads > 0 ? solver->options.threads : core_count();
    return CLAMP(SEARCH_MEMORY / BYTES_A_CELL / cells, 1, MIN(wanted, MOST_SEARCHERS));
}

static void pack_shop(Search *search)
{
    const Shop *shop = search->solver->shop;
    search->flow = flow_new(shop);
    if (shop_follows_paper(shop)) {
        search->models[FORWARD] = model_new(shop, false);
        search->models[BACKWARD] = model_new(shop, true);
    } else {
        search->plant = plant_new(shop);
    }
    for (JobIndex j = 0; j < shop->job_count; j++) {
        for (StageIndex k = 0; k < shop->stage_count; k++) {
            const bool to_place = shop_time(shop, j, k) > 0 && !shop_is_fixed(shop, j, k);
            search->operation_count += to_place;
            search->mean_time += to_place ? (double)shop_time(shop, j, k) : 0;
        }
    }
    search->mean_time /= MAX(search->operation_count, 1);
}

/* The run's plan in a form that every technique can start from, and that is no worse. */
static Find first_find(const Search *search)
{
    const Shop *shop = search->solver->shop;
    const Plan *plan = search->solver->run->plan;
    Schedule *schedule = decode(shop, plan);
    Find find = {plan->kind == PLAN_FORWARD ? plan_clone(plan) : plan_of_schedule(schedule),
                 SCORE_UNKNOWN, "starting everything as early as its order allows"};
    if (!search->plant)
        plan_forget_machines(find.plan);
    find.score = decode_score(shop, find.plan);
    schedule_free(schedule);
    return find;
}

/* Takes back whatever the last step changed of the given plan without need. */
static void come_nearer(const Search *search)
{
    const Solver *solver = search->solver;
    Run *run = solver->run;
    Step *last = &run->steps[run->step_count - 1];
    const int64_t effort =
        (int64_t)(NEARER_SHARE * search->seconds / SECONDS_A_UNIT / WORK_A_PLACING);
    Plan *plan =
        plan_nearer(solver->shop, run->plan, solver->options.start, effort, &solver->limit);
    plan_free(run->plan);
    plan_free(last->plan);
    run->plan = plan;
    last->plan = plan_clone(plan);
    run->score = last->score = decode_score(solver->shop, plan);
}

static void tighten_bound(Search *search)
{
    const Score score = search->best.score;
    if (score.tardiness == search->bound.tardiness)
        return;
    const Time by_rent =
        bound_by_rent(search->plant, score.makespan, RENT_SHARE * search->seconds / SECONDS_A_UNIT,
                      &search->solver->limit);
    assert(by_rent <= score.tardiness);
    search->bound.tardiness = MAX(search->bound.tardiness, by_rent);
    search->solver->run->bound = search->bound;
}

static void search_from_run(Solver *solver)
{
    Run *run = solver->run;
    const int count = searcher_count(solver);
    Search search = {.solver = solver,
                     .by_work = solver->options.work_limit > 0,
                     .began = clock_now(),
                     .bound = run->bound,
                     .first_step = run->step_count};
    pack_shop(&search);
    search.best = first_find(&search);
    if (search.by_work) {
        search.seconds = solver->options.work_limit * 1e6 * SECONDS_A_UNIT / count;
    } else {
        const double spent = clock_now() - search.began;
        search.chore_seconds = spent / 2;
        search.seconds =
            solver->limit.deadline - search.began - CHORES_TO_FINISH * search.chore_seconds;
        search.seconds *= solver->options.start ? 1 - NEARER_SHARE : 1;
    }
    tighten_bound(&search);
    pthread_mutex_init(&search.lock, NULL);
    if (search.seconds > 3 * search.chore_seconds && search.operation_count > 0)
        search_in_rounds(&search, count);
    if (solver->options.start && run->step_count > search.first_step &&
        !limit_reached(&solver->limit))
        come_nearer(&search);
    run->proved = atomic_load(&search.solved);
    if (run->proved && !(search.plant && search.plant->scores_tardiness))
        run->bound = run->score;
    pthread_mutex_destroy(&search.lock);
    plan_free(search.best.plan);
    model_free(search.models[FORWARD]);
    model_free(search.models[BACKWARD]);
    plant_free(search.plant);
    flow_free(search.flow);
}

/* Where DFF would take too long: short jobs at one end usually do well, and due dates need theirs.
 */
static void try_rules(const Solver *solver)
{
    static const Rule rules[] = {{KEY_TOTAL, false, true},
                                 {KEY_DUE, false, false},
                                 {KEY_TOTAL, false, false},
                                 {KEY_WEIGHTED, false, true},
                                 {KEY_FIRST_STAGE, false, true}};
    Limit limit = solver->limit;
    for (int r = 0; r < COUNT_OF(rules) && !limit_reached(&limit); r++) {
        if (rules[r].key == KEY_DUE && solver->shop->objective != OBJECTIVE_TARDINESS)
            continue;
        const double began = clock_now();
        Plan *plan = rule_plan(solver->shop, rules[r]);
        const Score score = decode_score(solver->shop, plan);
        if (score_better(score, solver->run->score))
            solver_adopt(solver, plan, score, "a dispatching rule");
        else
            plan_free(plan);
        if (solver->limit.deadline > 0)
            limit.deadline = solver->limit.deadline - (clock_now() - began);
    }
}

void solve_by_search(Solver *solver)
{
    const SolveOptions *options = &solver->options;
    Run *run = solver->run;
    if (options->time_limit <= 0 && options->work_limit <= 0)
        solver->limit.deadline = solver->began + DEFAULT_SEARCH_SECONDS;
    /* A plant's annealing soon forgets its start, so there DFF runs only if it costs next to
     * nothing. */
    const bool from_rules = !options->start && solver->shop->job_count > MOST_JOBS_FOR_DFF &&
                            !shop_follows_paper(solver->shop);
    if (options->start)
        solver_adopt(solver, plan_clone(options->start), decode_score(solver->shop, options->start),
                     "the schedule that the search was given");
    else if (from_rules)
        solve_by_rule(solver);
    else
        solve_by_dff(solver);
    if (run->stopped || from_rules)
        try_rules(solver);
    /* Running out of time is how a search ends; it is cut short only if it never began. */
    run->stopped = false;
    if (!run_is_optimal(run) && !solver_stopping(solver))
        search_from_run(solver);
    if (options->stop && atomic_load(options->stop))
        run->stopped = true;
}
