/* IHGSS, reconstructed: a genetic algorithm seeded from the dispatching rules. After every few
 * generations a scatter search takes a reference set of the best and the most different sequences,
 * combines each pair and improves the result. */
#include "solve/engine/batch.h"
#include "solve/engine/neighbour.h"
#include "solve/rules.h"
#include "solve/solver.h"

#define COST_IN_NEHS 1.5
#define FEWEST_EVALUATIONS 300
#define MUTATION_CHANCE 0.3

enum { POPULATION = 16, GENERATIONS_A_ROUND = 10, REFERENCE_BEST = 3, REFERENCE_SIZE = 5 };

typedef struct {
    Solver *solver;
    const Model *model;
    Batch *batch;
    Random random;
    Trial members[POPULATION]; /* shortest first */
    int *scratch;              /* one for each job */
    double spent, budget;      /* evaluations */
} Scatter;

static size_t sequence_bytes(const Scatter *scatter)
{
    return (size_t)scatter->model->job_count * sizeof(JobIndex);
}

static bool may_go_on(const Scatter *scatter)
{
    solver_report(scatter->solver, "searching", scatter->spent / scatter->budget);
    return scatter->spent < scatter->budget && !solver_stopping(scatter->solver);
}

/* A new sequence replaces the worst member, unless it is worse still or is a member already. */
static void admit(Scatter *scatter, const Trial *trial)
{
    Trial *members = scatter->members;
    int at = 0;
    while (at < POPULATION && members[at].makespan < trial->makespan)
        at++;
    for (int m = at; m < POPULATION && members[m].makespan == trial->makespan; m++) {
        if (memcmp(members[m].sequence, trial->sequence, sequence_bytes(scatter)) == 0)
            return;
    }
    if (at == POPULATION)
        return;
    JobIndex *room = members[POPULATION - 1].sequence;
    memmove(&members[at + 1], &members[at], (size_t)(POPULATION - 1 - at) * sizeof *members);
    members[at] = *trial;
    members[at].sequence = memcpy(room, trial->sequence, sequence_bytes(scatter));
}

/* Decodes the batch's first `count` trials and admits the best `admitted` of them: all, or one. */
static void evaluate(Scatter *scatter, int count, int admitted, const char *origin)
{
    const Trial *trials = batch_trials(scatter->batch);
    const Trial *best = trials;
    batch_decode(scatter->batch, count, query_of(scatter->model->job_count));
    scatter->spent += count;
    for (int t = 0; t < count; t++) {
        if (admitted == count)
            admit(scatter, &trials[t]);
        if (trials[t].makespan < best->makespan)
            best = &trials[t];
    }
    admit(scatter, best);
    solver_offer(scatter->solver, best->sequence,
                 score_of_makespan(best->makespan * scatter->model->grain), origin);
}

/* The twelve forward rules; the other members start as random sequences. */
static void seed_population(Scatter *scatter)
{
    const int jobs = scatter->model->job_count;
    JobIndex *sequence = batch_trials(scatter->batch)->sequence;
    for (int m = 0; m < POPULATION; m++)
        scatter->members[m] = (Trial){NEW(JobIndex, jobs), NEVER, NONE};
    for (int m = 0; m < POPULATION && (m == 0 || may_go_on(scatter)); m++) {
        if (m < 2 * KEY_COUNT) {
            Plan *plan = rule_plan(scatter->solver->shop, (Rule){(RuleKey)(m / 2), m % 2, false});
            memcpy(sequence, plan->jobs, sequence_bytes(scatter));
            plan_free(plan);
        } else {
            random_shuffle(&scatter->random, sequence, jobs);
        }
        evaluate(scatter, 1, 1, "the first population");
    }
    /* Sequences that came twice have left empty places. */
    for (int m = 1; m < POPULATION; m++) {
        if (scatter->members[m].makespan == NEVER) {
            memcpy(scatter->members[m].sequence, scatter->members[m - 1].sequence,
                   sequence_bytes(scatter));
            scatter->members[m].makespan = scatter->members[m - 1].makespan;
        }
    }
}

/* Order crossover: a stretch of `mother` stays in place, and the rest follow `father`. */
static void cross(Scatter *scatter, const JobIndex *mother, const JobIndex *father, JobIndex *child)
{
    const int jobs = scatter->model->job_count;
    const Position a = random_below(&scatter->random, jobs);
    const Position b = random_below(&scatter->random, jobs);
    int *kept = scatter->scratch;
    for (Position p = 0; p < jobs; p++)
        kept[mother[p]] = p >= MIN(a, b) && p <= MAX(a, b);
    for (Position p = 0; p < jobs; p++) {
        while (!kept[mother[p]] && kept[*father])
            father++;
        child[p] = kept[mother[p]] ? mother[p] : *father++;
    }
}

static const JobIndex *tournament(Scatter *scatter)
{
    const int a = random_below(&scatter->random, POPULATION);
    const int b = random_below(&scatter->random, POPULATION);
    return scatter->members[MIN(a, b)].sequence;
}

static void breed(Scatter *scatter)
{
    const int jobs = scatter->model->job_count;
    for (int t = 0; t < BATCH_SIZE; t++) {
        JobIndex *child = batch_trials(scatter->batch)[t].sequence;
        const JobIndex *mother = tournament(scatter);
        cross(scatter, mother, tournament(scatter), child);
        if (random_fraction(&scatter->random) < MUTATION_CHANCE)
            random_neighbour(&scatter->random, child, jobs, child);
    }
    evaluate(scatter, BATCH_SIZE, BATCH_SIZE, "breeding two sequences");
}

/* How far the jobs are, in all, from their places in the nearest of the references. */
static int distance_to(const Scatter *scatter, const JobIndex *sequence,
                       JobIndex *const *references, int count)
{
    const int jobs = scatter->model->job_count;
    int nearest = INT_MAX;
    for (Position p = 0; p < jobs; p++)
        scatter->scratch[sequence[p]] = p;
    for (int r = 0; r < count; r++) {
        int distance = 0;
        for (Position p = 0; p < jobs; p++)
            distance += abs(scatter->scratch[references[r][p]] - p);
        nearest = MIN(nearest, distance);
    }
    return nearest;
}

static const JobIndex *most_different(const Scatter *scatter, JobIndex *const *references,
                                      int count)
{
    int farthest = 0;
    int most = -1;
    for (int m = 0; m < POPULATION; m++) {
        const int distance = distance_to(scatter, scatter->members[m].sequence, references, count);
        if (distance > most) {
            most = distance;
            farthest = m;
        }
    }
    return scatter->members[farthest].sequence;
}

static void combine_references(Scatter *scatter)
{
    const int jobs = scatter->model->job_count;
    Trial *trials = batch_trials(scatter->batch);
    JobIndex *references[REFERENCE_SIZE];
    for (int r = 0; r < REFERENCE_SIZE; r++) {
        const JobIndex *chosen = r < REFERENCE_BEST ? scatter->members[r].sequence
                                                    : most_different(scatter, references, r);
        references[r] = CLONE(chosen, jobs);
    }
    for (int a = 0; a < REFERENCE_SIZE; a++) {
        for (int b = a + 1; b < REFERENCE_SIZE && may_go_on(scatter); b++) {
            cross(scatter, references[a], references[b], trials[0].sequence);
            for (int t = 1; t < BATCH_SIZE; t++)
                random_neighbour(&scatter->random, trials[0].sequence, jobs, trials[t].sequence);
            evaluate(scatter, BATCH_SIZE, 1, "combining and improving two reference sequences");
        }
    }
    for (int r = 0; r < REFERENCE_SIZE; r++)
        free(references[r]);
}

void solve_by_scatter(Solver *solver)
{
    Model *model = model_new(solver->shop, false);
    const double budget = COST_IN_NEHS * solver_neh_cost(solver);
    Scatter scatter = {.solver = solver,
                       .model = model,
                       .batch = batch_new(model, solver->options.engine),
                       .random = random_seeded(solver->options.seed, 0),
                       .scratch = NEW(int, model->job_count),
                       .budget = MAX(budget, FEWEST_EVALUATIONS)};
    seed_population(&scatter);
    for (int generation = 1; may_go_on(&scatter); generation++) {
        breed(&scatter);
        if (generation % GENERATIONS_A_ROUND == 0)
            combine_references(&scatter);
    }
    for (int m = 0; m < POPULATION; m++)
        free(scatter.members[m].sequence);
    free(scatter.scratch);
    batch_free(scatter.batch);
    model_free(model);
}
