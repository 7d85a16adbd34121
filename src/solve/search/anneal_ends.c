/* Where one stage is a clear bottleneck, the makespan is its load plus the time that it stands idle
 * while the shop fills and drains. That depends only on the first and last few jobs, so those are
 * annealed by themselves: the first forward up to the bottleneck, and the last backward.
 * Jobs that skip stages would overtake them, so this is for shops without skips. */
#include "solve/engine/decoder.h"
#include "solve/engine/sort.h"
#include "solve/search/anneal.h"

/* How much busier than any other stage it must be. */
#define CLEAR_LEAD 1.08
/* The jobs at each end: for each of its machines, and for each stage before it. */
#define END_JOBS 3.0
#define END_JOBS_A_STAGE 0.5
/* Temperatures, as shares of the mean operation time. */
#define END_HOTTEST 0.2
#define END_COLDEST 0.015
#define FROM_OUTSIDE 0.5

enum { WORK_BETWEEN_POLLS = 50000 };

typedef struct {
    Model model; /* in the end's direction, cut off after the bottleneck; it owns nothing */
    Decoder decoder;
    JobIndex *jobs; /* from the end inward */
    int count;
    Tick idle;
} End;

StageIndex clear_bottleneck(const Model *model)
{
    StageIndex busiest = 0;
    double loads[2] = {0, 0};
    for (StageIndex k = 0; k < model->stage_count; k++) {
        double load = 0;
        for (JobIndex j = 0; j < model->job_count; j++)
            load += (double)model_stage(model, k)[j] / model->machines[k];
        loads[1] = fmax(loads[1], fmin(load, loads[0]));
        busiest = load > loads[0] ? k : busiest;
        loads[0] = fmax(loads[0], load);
    }
    const bool suits = model->operation_count == model->job_count * model->stage_count &&
                       model->job_count >= 3 * END_JOBS * model->machines[busiest];
    return suits && loads[0] >= CLEAR_LEAD * loads[1] ? busiest : NONE;
}

static Tick idle_time(End *end)
{
    const StageIndex last = end->model.stage_count - 1;
    Tick idle = 0;
    decoder_run(&end->decoder, end->jobs, end->count);
    for (MachineIndex m = 0; m < end->model.machines[last]; m++)
        idle += end->decoder.machines[m].free_at;
    for (Position p = 0; p < end->count; p++)
        idle -= model_stage(&end->model, last)[end->jobs[p]];
    return idle;
}

/* Moves a job within one end, or trades it for any other. `jobs` holds both ends, then the rest. */
static void try_a_change(Searcher *searcher, End *ends, JobIndex *jobs, int count,
                         double temperature)
{
    Random *random = &searcher->random;
    const int in_ends = ends[FORWARD].count + ends[BACKWARD].count;
    const Position from = random_below(random, in_ends);
    End *end = &ends[from >= ends[FORWARD].count];
    const bool outside = random_fraction(random) < FROM_OUTSIDE;
    const Position to = outside ? random_below(random, count)
                                : (Position)(end->jobs - jobs) + random_below(random, end->count);
    const bool swaps = outside || random_below(random, 2);
    End *other =
        to < in_ends && &ends[to >= ends[FORWARD].count] != end ? &ends[end == ends] : NULL;
    const JobIndex pair[] = {jobs[from], jobs[to]};
    if (swaps) {
        jobs[from] = pair[1];
        jobs[to] = pair[0];
    } else {
        sequence_move(jobs, from, to);
    }
    const Tick idle = idle_time(end);
    const Tick other_idle = other ? idle_time(other) : 0;
    const Tick change = idle - end->idle + (other ? other_idle - other->idle : 0);
    searcher->work += 10 * (end->count * end->model.stage_count +
                            (other ? other->count * other->model.stage_count : 0));
    if (change <= 0 || random_fraction(random) < exp(-(double)change / temperature)) {
        end->idle = idle;
        if (other)
            other->idle = other_idle;
    } else if (swaps) {
        jobs[from] = pair[0];
        jobs[to] = pair[1];
    } else {
        sequence_move(jobs, to, from);
    }
}

/* One sequence: the first jobs, then those that get to the bottleneck soonest, then the last. */
static void join_ends(const Model *model, const End *ends, JobIndex *jobs)
{
    const int length = model->job_count;
    const int first = ends[FORWARD].count;
    const int last = ends[BACKWARD].count;
    const StageIndex bottleneck = ends[FORWARD].model.stage_count - 1;
    Tick *leads = NEW(Tick, length);
    JobIndex *spare = NEW(JobIndex, length);
    for (StageIndex k = 0; k < model->stage_count; k++) {
        for (JobIndex j = 0; j < length; j++)
            leads[j] += ((k < bottleneck) - (k > bottleneck)) * model_stage(model, k)[j];
    }
    sort_by_key(jobs + first + last, length - first - last, leads, spare);
    for (int i = 0; i < last; i++)
        sequence_move(jobs, first, length - 1 - i);
    free(leads);
    free(spare);
}

/* Each stage takes its order from the decoding that leads to the bottleneck from its side. */
static void time_from_both_ends(Searcher *searcher, StageIndex bottleneck, const JobIndex *jobs)
{
    Model *const *models = searcher->search->models;
    const int length = models[FORWARD]->job_count;
    Plan *plan = plan_of_sequence(PLAN_BACKWARD, jobs, length);
    Timetable backward = timetable_new(models[BACKWARD]);
    timetable_of_plan(&backward, models[BACKWARD], plan);
    timetable_mirror(&backward, models[BACKWARD]);
    plan->kind = PLAN_FORWARD;
    searcher_take(searcher, plan);
    for (StageIndex k = bottleneck; k < models[FORWARD]->stage_count; k++) {
        for (Position p = k == bottleneck ? length / 2 : 0; p < length; p++)
            searcher->current.starts[k * length + jobs[p]] =
                searcher->current.makespan + backward.starts[k * length + jobs[p]];
    }
    timetable_compact(&searcher->current, models[FORWARD]);
    timetable_free(&backward);
    plan_free(plan);
}

void anneal_ends(Searcher *searcher, StageIndex bottleneck, double until)
{
    const Search *search = searcher->search;
    const Model *model = search->models[FORWARD];
    const double began = searcher_now(searcher);
    JobIndex *jobs = NEW(JobIndex, model->job_count);
    for (JobIndex j = 0; j < model->job_count; j++)
        jobs[j] = j;
    random_shuffle(&searcher->random, jobs, model->job_count);
    End ends[2];
    for (Direction side = FORWARD; side <= BACKWARD; side++) {
        End *end = &ends[side];
        end->model = *search->models[side];
        end->model.stage_count = side == FORWARD ? bottleneck + 1 : model->stage_count - bottleneck;
        end->decoder = decoder_new(&end->model);
        end->jobs = side == FORWARD ? jobs : jobs + ends[FORWARD].count;
        end->count = MIN((int)(END_JOBS * model->machines[bottleneck] +
                               END_JOBS_A_STAGE * end->model.stage_count),
                         model->job_count / 2);
        end->idle = idle_time(end);
    }
    while (searcher_continues(searcher, until)) {
        const double done = (searcher_now(searcher) - began) / (until - began);
        const double temperature =
            search->mean_time / (double)model->grain * cooled(END_HOTTEST, END_COLDEST, done);
        for (const int64_t pause_at = searcher->work + WORK_BETWEEN_POLLS;
             searcher->work < pause_at;)
            try_a_change(searcher, ends, jobs, model->job_count, temperature);
    }
    join_ends(model, ends, jobs);
    time_from_both_ends(searcher, bottleneck, jobs);
    searcher_offer_current(searcher, "annealing the first and last jobs for the bottleneck");
    decoder_free(&ends[FORWARD].decoder);
    decoder_free(&ends[BACKWARD].decoder);
    free(jobs);
}
