/* Anneals a sequence for a fluid picture of the shop, in which each stage is one machine as fast
 * as all of its own together. That picture knows how work piles up between stages and nothing of
 * which job happens to fit which gap, so it gives the annealing of machines' orders a better start
 * than a sequence tuned to its own decoding does.
 *
 * The price is smooth.h's: the sum over all paths of exp(length / blur). With the sums from the
 * start and from the end, one pass prices a job at every position, as in Taillard's acceleration.
 */
#include "solve/search/anneal.h"

/* As shares of the mean operation time. */
#define FLUID_BLUR 0.14
#define FLUID_HOTTEST 0.025
#define FLUID_COLDEST 0.005
/* A job takes its time divided by this power of the machines to get through a stage. */
#define HASTE 0.45
/* Of a path's factor. Half of it must fit a double, with room for the number of paths. */
#define WIDEST_FLUID_EXPONENT 1100
/* A position with odds below exp(-this) of the best one's is not drawn. */
#define HOPELESS_EXPONENT 12
#define WORK_A_CELL 2.5
#define WORK_A_POSITION 10

enum { WORK_BETWEEN_POLLS = 50000 };

/* What an operation multiplies a path by, that comes and goes along its stage, along its job's
 * route, or by one of each. A skip lets both pass and joins neither. */
typedef struct {
    double along_stage, along_route, turning;
} Junction;

/* The sums over the paths through the first jobs from one end, for each number of them. */
typedef struct {
    double *open;   /* [number * stage_count + stage]: those that go on along the stage */
    double *closed; /* a number: those that are complete */
    int known;      /* the greatest number that is up to date */
} Sums;

typedef struct {
    int job_count, stage_count;
    Junction *junctions; /* [job * stage_count + stage] */
    double terminal;     /* the factor at each end of a path, which keeps the sums in range */
    JobIndex *jobs;
    Sums sums[2];   /* a direction */
    double *prices; /* a position */
} Fluid;

static Junction *junctions_of(const Model *model, double blur)
{
    Junction *junctions = NEW(Junction, model->job_count * model->stage_count);
    for (StageIndex k = 0; k < model->stage_count; k++) {
        const double haste = pow(model->machines[k], HASTE);
        for (JobIndex j = 0; j < model->job_count; j++) {
            const double time = (double)model_stage(model, k)[j] / blur;
            const double stage = exp(time / model->machines[k]);
            const double route = exp(time / haste);
            junctions[j * model->stage_count + k] =
                (Junction){stage, route, time > 0 ? sqrt(stage) * sqrt(route) : 0};
        }
    }
    return junctions;
}

/* Brings the sums up to date for a sequence of all the jobs but one. */
static void extend_sums(Fluid *fluid, Direction direction)
{
    const int stages = fluid->stage_count;
    const int length = fluid->job_count - 1;
    const int step = direction == FORWARD ? 1 : -1;
    Sums *sums = &fluid->sums[direction];
    for (int n = sums->known; n < length; n++) {
        const JobIndex job = fluid->jobs[direction == FORWARD ? n : length - 1 - n];
        const Junction *junctions = &fluid->junctions[job * stages];
        double *open = &sums->open[n * stages];
        double route = fluid->terminal;
        StageIndex k = direction == FORWARD ? 0 : stages - 1;
        for (int passed = 0; passed < stages; passed++, k += step) {
            const Junction at = junctions[k];
            open[stages + k] = open[k] * at.along_stage + route * at.turning;
            route = open[k] * at.turning + route * at.along_route;
        }
        sums->closed[n + 1] = sums->closed[n] + route * fluid->terminal;
    }
    sums->known = length;
}

static double price_at(const Fluid *fluid, JobIndex job, Position position)
{
    const int stages = fluid->stage_count;
    const int behind = fluid->job_count - 1 - position;
    const Junction *junctions = &fluid->junctions[job * stages];
    const double *in = &fluid->sums[FORWARD].open[position * stages];
    const double *out = &fluid->sums[BACKWARD].open[behind * stages];
    double price = fluid->sums[FORWARD].closed[position] + fluid->sums[BACKWARD].closed[behind];
    double route = fluid->terminal;
    for (StageIndex k = 0; k < stages; k++) {
        const Junction at = junctions[k];
        price += (in[k] * at.along_stage + route * at.turning) * out[k];
        route = in[k] * at.turning + route * at.along_route;
    }
    return price + route * fluid->terminal;
}

/* The jobs on both sides of this position keep their sums; the rest lose them. */
static void forget_across(Fluid *fluid, Position position)
{
    Sums *sums = fluid->sums;
    sums[FORWARD].known = MIN(sums[FORWARD].known, position);
    sums[BACKWARD].known = MIN(sums[BACKWARD].known, fluid->job_count - 1 - position);
}

/* Takes a job out, and draws its new position with odds of price ^ -sharpness. */
static void reinsert_a_job(Fluid *fluid, Random *random, double sharpness)
{
    const Position last = fluid->job_count - 1;
    const Position from = random_below(random, fluid->job_count);
    double *prices = fluid->prices;
    sequence_move(fluid->jobs, from, last);
    forget_across(fluid, from);
    extend_sums(fluid, FORWARD);
    extend_sums(fluid, BACKWARD);
    double least = INFINITY;
    for (Position p = 0; p <= last; p++) {
        prices[p] = price_at(fluid, fluid->jobs[last], p);
        least = prices[p] < least ? prices[p] : least;
    }
    const double hopeless = least * exp(HOPELESS_EXPONENT / sharpness);
    double all_odds = 0;
    Position to = from; /* where it stays if the sums are out of range */
    for (Position p = 0; p <= last; p++) {
        if (!(prices[p] < hopeless))
            continue;
        const double odds = pow(least / prices[p], sharpness);
        all_odds += odds;
        to = random_fraction(random) * all_odds < odds ? p : to;
    }
    sequence_move(fluid->jobs, last, to);
    forget_across(fluid, to);
}

void anneal_fluid(Searcher *searcher, double until)
{
    const Search *search = searcher->search;
    const Model *model = search->models[FORWARD];
    const int jobs = model->job_count;
    const int stages = model->stage_count;
    const double began = searcher_now(searcher);
    const double mean = search->mean_time / (double)model->grain;
    const double makespan = (double)searcher->current.makespan;
    const double blur = fmax(FLUID_BLUR * mean, makespan / WIDEST_FLUID_EXPONENT);
    const int64_t work_a_move = (int64_t)(jobs * (WORK_A_CELL * stages + WORK_A_POSITION));
    Plan *plan = plan_new(PLAN_FORWARD, jobs, 0);
    timetable_sequence(&searcher->current, model, plan->jobs);
    Fluid fluid = {.job_count = jobs,
                   .stage_count = stages,
                   .junctions = junctions_of(model, blur),
                   .terminal = exp(-makespan / blur / 2),
                   .jobs = plan->jobs,
                   .prices = NEW(double, jobs)};
    for (Direction side = FORWARD; side <= BACKWARD; side++)
        fluid.sums[side] = (Sums){NEW(double, jobs *stages), NEW(double, jobs), 0};
    while (searcher_continues(searcher, until)) {
        const double done = (searcher_now(searcher) - began) / (until - began);
        const double sharpness = blur / mean / cooled(FLUID_HOTTEST, FLUID_COLDEST, done);
        for (const int64_t pause_at = searcher->work + WORK_BETWEEN_POLLS;
             searcher->work < pause_at; searcher->work += work_a_move)
            reinsert_a_job(&fluid, &searcher->random, sharpness);
    }
    timetable_of_plan(&searcher->current, model, plan);
    searcher_offer_current(searcher, "annealing the sequence for an even flow of work");
    for (Direction side = FORWARD; side <= BACKWARD; side++) {
        free(fluid.sums[side].open);
        free(fluid.sums[side].closed);
    }
    free(fluid.junctions);
    free(fluid.prices);
    plan_free(plan);
}
