#include "solve/engine/batch.h"
#include "solve/engine/neighbour.h"
#include "solve/search/anneal.h"

/* Temperatures, as shares of the mean operation time. */
#define HOTTEST 0.15
#define COLDEST 0.02
/* How the shop fills and drains depends on the first and last jobs, so half of all moves take a
 * job from within this share of an end, mostly from very near it. */
#define END_SHARE 0.3
/* A fresh batch first sorts its queues, at about this cost for each job and operation. */
#define START_UP_SECONDS 0.5e-9

enum { WORK_BETWEEN_POLLS = 50000 };

typedef struct {
    Searcher *searcher;
    Batch *batch;
    Plan *plan, *best;
    Tick makespan, least;
} Walk;

static Plan *starting_sequence(Searcher *searcher, Direction direction)
{
    Model *const *models = searcher->search->models;
    if (searcher->sequences[direction])
        return searcher->sequences[direction];
    Plan *plan = plan_new(PLAN_FORWARD, models[FORWARD]->job_count, 0);
    if (direction == BACKWARD)
        timetable_mirror(&searcher->current, models[FORWARD]);
    timetable_sequence(&searcher->current, models[direction], plan->jobs);
    return searcher->sequences[direction] = plan;
}

static Position position_to_change(Random *random, int length, int trial)
{
    if (trial >= BATCH_SIZE / 2)
        return random_below(random, length);
    const double chance = random_fraction(random);
    const Position inward = (Position)(chance * chance * chance * END_SHARE * length);
    return trial % 2 ? length - 1 - inward : inward;
}

/* Moves to the best of a batch of neighbours, if the temperature allows. */
static void take_step(Walk *walk, double temperature)
{
    Random *random = &walk->searcher->random;
    const int length = walk->plan->length;
    const Tick leeway = (Tick)(-temperature * log(1 - random_fraction(random)));
    const Tick cutoff = MIN(walk->makespan + 1 + leeway, NEVER);
    Trial *trials = batch_trials(walk->batch);
    const Trial *next = trials;
    for (int t = 0; t < BATCH_SIZE; t++)
        random_neighbour_of(random, walk->plan->jobs, length, position_to_change(random, length, t),
                            trials[t].sequence);
    batch_decode(walk->batch, BATCH_SIZE, (Query){length, NONE, cutoff});
    for (int t = 1; t < BATCH_SIZE; t++)
        next = trials[t].makespan < next->makespan ? &trials[t] : next;
    if (next->makespan >= cutoff)
        return;
    walk->makespan = next->makespan;
    memcpy(walk->plan->jobs, next->sequence, (size_t)length * sizeof(JobIndex));
    if (walk->makespan <= walk->least) {
        walk->least = walk->makespan;
        memcpy(walk->best->jobs, next->sequence, (size_t)length * sizeof(JobIndex));
    }
}

void anneal_sequence(Searcher *searcher, Direction direction, double until)
{
    const Search *search = searcher->search;
    const Model *model = search->models[direction];
    const int64_t step_work = 14 * (int64_t)model->operation_count + 40 * model->job_count + 300;
    const double began = searcher_now(searcher);
    if (until - began < 2 * START_UP_SECONDS * model->job_count * model->operation_count)
        return;
    Plan *best = starting_sequence(searcher, direction);
    Walk walk = {
        searcher, batch_new(model, search->solver->options.engine), plan_clone(best), best, NEVER,
        NEVER};
    while (walk.least > search_bound_ticks(search) && searcher_continues(searcher, until)) {
        const double done = (searcher_now(searcher) - began) / (until - began);
        const double temperature =
            search->mean_time / (double)model->grain * cooled(HOTTEST, COLDEST, done);
        for (int64_t work = 0; work < WORK_BETWEEN_POLLS; work += step_work) {
            take_step(&walk, temperature);
            searcher->work += step_work;
        }
    }
    timetable_of_plan(&searcher->current, model, best);
    if (direction == BACKWARD)
        timetable_mirror(&searcher->current, model);
    searcher_offer_current(searcher, direction == BACKWARD
                                         ? "annealing a sequence that is decoded backward"
                                         : "annealing the sequence");
    plan_free(walk.plan);
    batch_free(walk.batch);
}
