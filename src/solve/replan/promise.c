/* A beam search along the order's route. At the stages not yet decided it comes last, where it
 * delays nobody, so every plan in the beam is one that could be promised. */
#include "solve/replan/promise.h"

#include "shop/validate.h"
#include "solve/adapt.h"
#include "solve/decode.h"
#include "solve/replan/alone.h"
#include "solve/replan/relocate.h"

#include <assert.h>

/* The beam is as wide as this effort allows: on a small shop, wide enough to miss nothing. */
enum { NARROWEST = 12, WIDEST = 256, EFFORT = 4000000 };

/* One place for the order at the stage in hand. */
typedef struct {
    int parent, number; /* its plan in the beam, and its place among the fittings as found */
    Relocation place;
    double others; /* the sum of the other jobs' ends */
} Fitting;

typedef struct {
    JobIndex job;
    Time *deadlines; /* [job] */
    Placer placer;
    Limit limit;
    Plan *beam[WIDEST];
    int width;
    Fitting *fittings;
    int count, capacity;
    Promise best;
    double best_others;
} Fitter;

static Time *deadlines_of(const Shop *old_shop, const Schedule *schedule, const Shop *shop)
{
    JobIndex *olds = jobs_matched(shop, old_shop);
    Time *deadlines = NEW(Time, shop->job_count);
    for (JobIndex j = 0; j < shop->job_count; j++)
        deadlines[j] = olds[j] == NONE || shop->jobs[j].due == NO_TIME
                           ? NEVER
                           : MAX(shop->jobs[j].due, schedule_job_end(schedule, olds[j]));
    free(olds);
    return deadlines;
}

/* Places the plan, and keeps it if it is the best yet. False if it misses a deadline. */
static bool try_plan(Fitter *fitter, const Plan *plan, double *others)
{
    const Time *ends = fitter->placer.ends;
    placer_run_orders(&fitter->placer, plan);
    *others = 0;
    for (JobIndex j = 0; j < plan->length; j++) {
        if (ends[j] > fitter->deadlines[j])
            return false;
        *others += j == fitter->job ? 0 : (double)ends[j];
    }
    const Time end = ends[fitter->job];
    if (end < fitter->best.end || (end == fitter->best.end && *others < fitter->best_others)) {
        plan_free(fitter->best.plan);
        fitter->best = (Promise){end, plan_clone(plan), false};
        fitter->best_others = *others;
    }
    return true;
}

static void find_fittings(Fitter *fitter, int parent, StageIndex stage)
{
    Plan *plan = fitter->beam[parent];
    int count = 0;
    Relocation *places = relocations_in(fitter->placer.plant, plan, fitter->job, stage, &count);
    for (int i = 0; i < count && !limit_reached(&fitter->limit); i++) {
        Fitting fitting = {parent, fitter->count, places[i], 0};
        relocate(plan, fitter->job, stage, places[i]);
        if (!try_plan(fitter, plan, &fitting.others))
            continue;
        fitting.place.end = schedule_at(fitter->placer.schedule, fitter->job, stage)->end;
        RESERVE(fitter->fittings, fitter->capacity, fitter->count + 1);
        fitter->fittings[fitter->count++] = fitting;
    }
    free(places);
}

static int by_end_then_others(const void *left, const void *right)
{
    const Fitting *a = left;
    const Fitting *b = right;
    if (a->place.end != b->place.end)
        return a->place.end < b->place.end ? -1 : 1;
    if (a->others < b->others || a->others > b->others)
        return a->others < b->others ? -1 : 1;
    return a->number - b->number;
}

/* Half of the next beam end soonest. The rest delay the others less than any that ends sooner,
 * which leaves more room at the later stages. */
static void narrow(Fitter *fitter, StageIndex stage)
{
    const int cells = fitter->placer.plant->job_count * fitter->placer.plant->stage_count;
    const int most = CLAMP(EFFORT / cells / cells, NARROWEST, WIDEST);
    Plan *next[WIDEST];
    int width = 0;
    qsort(fitter->fittings, (size_t)fitter->count, sizeof(Fitting), by_end_then_others);
    double least = fitter->fittings[0].others;
    for (int i = 0; i < fitter->count && width < most; i++) {
        const Fitting *fitting = &fitter->fittings[i];
        if (width < most / 2 || fitting->others < least || fitter->count - i <= most - width) {
            next[width] = plan_clone(fitter->beam[fitting->parent]);
            relocate(next[width++], fitter->job, stage, fitting->place);
        }
        least = MIN(least, fitting->others);
    }
    for (int i = 0; i < fitter->width; i++)
        plan_free(fitter->beam[i]);
    for (int i = 0; i < width; i++)
        fitter->beam[i] = next[i];
    fitter->width = width;
}

static void fit_in(Fitter *fitter)
{
    const Plant *plant = fitter->placer.plant;
    for (StageIndex k = 0; k < plant->stage_count; k++) {
        fitter->count = 0;
        for (int parent = 0; parent < fitter->width; parent++)
            find_fittings(fitter, parent, k);
        if (fitter->count > 0)
            narrow(fitter, k);
    }
}

/* Asks `best` for the least tardiness where the order is always late, and the deadlines weigh far
 * more. What it finds counts only if it misses none. */
static void search_further(Fitter *fitter, const Shop *shop, SolveOptions options)
{
    Shop *asked = shop_clone(shop);
    asked->objective = OBJECTIVE_TARDINESS;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        asked->jobs[j].due = fitter->deadlines[j] == NEVER ? NO_TIME : fitter->deadlines[j];
        asked->jobs[j].weight = MAX_WEIGHT;
    }
    asked->jobs[fitter->job].due = shop->now;
    asked->jobs[fitter->job].weight = 1;
    options.start = fitter->best.plan;
    options.time_limit = options.time_limit > 0 ? fitter->limit.deadline - clock_now() : 0;
    Problem problem;
    if ((options.time_limit > 0 || options.work_limit > 0) &&
        shop_validate(asked, NULL, &problem)) {
        Run *run = solve(asked, heuristic_of(HEURISTIC_BEST), &options);
        Schedule *schedule = decode(asked, run->plan);
        Plan *held = plan_of_schedule(schedule);
        double others = 0;
        if (schedule_job_end(schedule, fitter->job) < fitter->best.end)
            try_plan(fitter, held, &others);
        plan_free(held);
        schedule_free(schedule);
        run_free(run);
    }
    shop_free(asked);
}

Promise promise_of(const Shop *old_shop, const Schedule *schedule, const Shop *shop, JobIndex job,
                   const SolveOptions *options)
{
    assert(shop_job_with_id(old_shop, shop->jobs[job].id) == NONE);
    const SolveOptions given = options ? *options : (SolveOptions){0};
    Plant *plant = plant_new(shop);
    Plan *held = plan_of_schedule(schedule);
    Alone *alone = jobs_alone(shop);
    Fitter fitter = {
        .job = job,
        .deadlines = deadlines_of(old_shop, schedule, shop),
        .placer = placer_new(plant),
        .limit = {given.time_limit > 0 ? clock_now() + given.time_limit : 0, given.stop},
        .beam = {plan_carry_over(held, old_shop, shop)},
        .width = 1,
        .best.end = NEVER};
    double others = 0;
    fitter.placer.schedule = schedule_new(shop);
    try_plan(&fitter, fitter.beam[0], &others);
    assert(fitter.best.plan);
    fit_in(&fitter);
    if (fitter.best.end > alone[job].bound && !limit_reached(&fitter.limit))
        search_further(&fitter, shop, given);
    fitter.best.earliest = fitter.best.end == alone[job].bound;
    for (int i = 0; i < fitter.width; i++)
        plan_free(fitter.beam[i]);
    schedule_free(fitter.placer.schedule);
    placer_free(&fitter.placer);
    free(fitter.fittings);
    free(fitter.deadlines);
    free(alone);
    plan_free(held);
    plant_free(plant);
    return fitter.best;
}
