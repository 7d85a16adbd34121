/* SA_Saravanan, reconstructed: simulated annealing from a random sequence, with swap and insert
 * moves and geometric cooling. */
#include "solve/engine/batch.h"
#include "solve/engine/neighbour.h"
#include "solve/solver.h"

#include <math.h>

#define COST_IN_NEHS 2.7
#define FEWEST_EVALUATIONS 540
/* Temperatures, as shares of the mean operation time. */
#define HOTTEST 0.5
#define COLDEST 0.01

typedef struct {
    Solver *solver;
    const Model *model;
    Batch *batch;
    Random random;
    JobIndex *sequence;
    Tick makespan;
} Annealer;

static void accept(Annealer *annealer, const Trial *trial, const char *origin)
{
    const Model *model = annealer->model;
    memcpy(annealer->sequence, trial->sequence, (size_t)model->job_count * sizeof(JobIndex));
    annealer->makespan = trial->makespan;
    solver_offer(annealer->solver, trial->sequence,
                 score_of_makespan(trial->makespan * model->grain), origin);
}

/* Decodes a batch of neighbours and considers them in turn until one is accepted.
 * Returns how many it considered. */
static int try_neighbours(Annealer *annealer, double temperature)
{
    const int jobs = annealer->model->job_count;
    Trial *trials = batch_trials(annealer->batch);
    for (int t = 0; t < BATCH_SIZE; t++)
        random_neighbour(&annealer->random, annealer->sequence, jobs, trials[t].sequence);
    batch_decode(annealer->batch, BATCH_SIZE, query_of(jobs));
    for (int t = 0; t < BATCH_SIZE; t++) {
        const double rise = (double)(trials[t].makespan - annealer->makespan);
        if (rise <= 0 || random_fraction(&annealer->random) < exp(-rise / temperature)) {
            accept(annealer, &trials[t], "annealing the sequence");
            return t + 1;
        }
    }
    return BATCH_SIZE;
}

void solve_by_annealing(Solver *solver)
{
    Model *model = model_new(solver->shop, false);
    Annealer annealer = {.solver = solver,
                         .model = model,
                         .batch = batch_new(model, solver->options.engine),
                         .random = random_seeded(solver->options.seed, 0),
                         .sequence = NEW(JobIndex, model->job_count)};
    Trial *first = batch_trials(annealer.batch);
    for (JobIndex j = 0; j < model->job_count; j++)
        first->sequence[j] = j;
    random_shuffle(&annealer.random, first->sequence, model->job_count);
    batch_decode(annealer.batch, 1, query_of(model->job_count));
    accept(&annealer, first, "a random sequence");

    const double budget = fmax(COST_IN_NEHS * solver_neh_cost(solver), FEWEST_EVALUATIONS);
    const double mean_time = (double)model->total / MAX(model->operation_count, 1);
    for (int64_t spent = 1; (double)spent < budget && !solver_stopping(solver);) {
        const double done = (double)spent / budget;
        spent += try_neighbours(&annealer, mean_time * HOTTEST * pow(COLDEST / HOTTEST, done));
        solver_report(solver, "searching", done);
    }
    free(annealer.sequence);
    batch_free(annealer.batch);
    model_free(model);
}
