/* SA_Saravanan, reconstructed: simulated annealing from a random sequence, with swap and insert
 * moves and geometric cooling. */
#include "solve/engine/neighbour.h"
#include "solve/scorer.h"
#include "solve/solver.h"

#include <math.h>

#define COST_IN_NEHS 2.7
#define FEWEST_EVALUATIONS 540
/* Temperatures, as shares of the mean operation time. */
#define HOTTEST 0.5
#define COLDEST 0.01

typedef struct {
    Solver *solver;
    Scorer scorer;
    Random random;
    Scored current;
} Annealer;

static void accept(Annealer *annealer, const Scored *trial, const char *origin)
{
    memcpy(annealer->current.sequence, trial->sequence,
           (size_t)annealer->scorer.model->job_count * sizeof(JobIndex));
    annealer->current.score = trial->score;
    solver_offer(annealer->solver, trial->sequence, trial->score, origin);
}

/* In ticks, of the part of the score that decides. */
static double rise_to(const Annealer *annealer, Score score)
{
    const Score change = score_change(annealer->current.score, score);
    const Time rise = change.tardiness != 0 ? change.tardiness : change.makespan;
    const Time grain = annealer->scorer.model->grain;
    const Tick whole = rise / grain;
    return (double)whole + (double)(rise % grain) / (double)grain;
}

/* Decodes a batch of neighbours and considers them in turn until one is accepted.
 * Returns how many it considered. */
static int try_neighbours(Annealer *annealer, double temperature)
{
    Scorer *scorer = &annealer->scorer;
    for (int t = 0; t < scorer->at_once; t++)
        random_neighbour(&annealer->random, annealer->current.sequence, scorer->model->job_count,
                         scorer->trials[t].sequence);
    scorer_run(scorer, scorer->at_once);
    for (int t = 0; t < scorer->at_once; t++) {
        const double rise = rise_to(annealer, scorer->trials[t].score);
        if (rise <= 0 || random_fraction(&annealer->random) < exp(-rise / temperature)) {
            accept(annealer, &scorer->trials[t], "annealing the sequence");
            return t + 1;
        }
    }
    return scorer->at_once;
}

void solve_by_annealing(Solver *solver)
{
    Annealer annealer = {.solver = solver,
                         .scorer = scorer_new(solver->shop, solver->options.engine),
                         .random = random_seeded(solver->options.seed, 0),
                         .current.sequence = NEW(JobIndex, solver->shop->job_count)};
    const Model *model = annealer.scorer.model;
    const Scored *first = annealer.scorer.trials;
    for (JobIndex j = 0; j < model->job_count; j++)
        first->sequence[j] = j;
    random_shuffle(&annealer.random, first->sequence, model->job_count);
    scorer_run(&annealer.scorer, 1);
    accept(&annealer, first, "a random sequence");

    const double budget = fmax(COST_IN_NEHS * solver_neh_cost(solver), FEWEST_EVALUATIONS);
    const double mean_time = (double)model->total / MAX(model->operation_count, 1);
    for (int64_t spent = 1; (double)spent < budget && !solver_stopping(solver);) {
        const double done = (double)spent / budget;
        spent += try_neighbours(&annealer, mean_time * HOTTEST * pow(COLDEST / HOTTEST, done));
        solver_report(solver, "searching", done);
    }
    free(annealer.current.sequence);
    scorer_free(&annealer.scorer);
}
