/* IHGSS, reconstructed: a genetic algorithm seeded from the dispatching rules. After every few
 * generations a scatter search takes a reference set of the best and the most different sequences,
 * combines each pair and improves the result. */
#include "shop/uses.h"
#include "solve/engine/neighbour.h"
#include "solve/rules.h"
#include "solve/scorer.h"
#include "solve/solver.h"

#define COST_IN_NEHS 1.5
#define FEWEST_EVALUATIONS 300
#define MUTATION_CHANCE 0.3

enum { POPULATION = 16, GENERATIONS_A_ROUND = 10, REFERENCE_BEST = 3, REFERENCE_SIZE = 5 };

typedef struct {
    Solver *solver;
    Scorer scorer;
    Random random;
    Scored members[POPULATION]; /* best first */
    int *scratch;               /* one for each job */
    double spent, budget;       /* evaluations */
} Scatter;

static size_t sequence_bytes(const Scatter *scatter)
{
    return (size_t)scatter->solver->shop->job_count * sizeof(JobIndex);
}

static bool may_go_on(const Scatter *scatter)
{
    solver_report(scatter->solver, "searching", scatter->spent / scatter->budget);
    return scatter->spent < scatter->budget && !solver_stopping(scatter->solver);
}

/* A new sequence replaces the worst member, unless it is worse still or is a member already. */
static void admit(Scatter *scatter, const Scored *trial)
{
    Scored *members = scatter->members;
    int at = 0;
    while (at < POPULATION && score_better(members[at].score, trial->score))
        at++;
    for (int m = at; m < POPULATION && score_equal(members[m].score, trial->score); m++) {
        if (memcmp(members[m].sequence, trial->sequence, sequence_bytes(scatter)) == 0)
            return;
    }
    if (at == POPULATION)
        return;
    JobIndex *room = members[POPULATION - 1].sequence;
    OPEN_GAP(members, at, POPULATION - 1 - at);
    members[at] = *trial;
    members[at].sequence = memcpy(room, trial->sequence, sequence_bytes(scatter));
}

/* Decodes the batch's first `count` trials and admits the best `admitted` of them: all, or one. */
static void evaluate(Scatter *scatter, int count, int admitted, const char *origin)
{
    const Scored *trials = scatter->scorer.trials;
    const Scored *best = trials;
    scorer_run(&scatter->scorer, count);
    scatter->spent += count;
    for (int t = 0; t < count; t++) {
        if (admitted == count)
            admit(scatter, &trials[t]);
        if (score_better(trials[t].score, best->score))
            best = &trials[t];
    }
    admit(scatter, best);
    solver_offer(scatter->solver, best->sequence, best->score, origin);
}

/* The twelve forward rules, and the two by due date if those count; the other members start as
 * random sequences. */
static void seed_population(Scatter *scatter)
{
    const int jobs = scatter->solver->shop->job_count;
    const int due_rules =
        shop_uses(scatter->solver->shop) & USES_TARDINESS ? KEY_COUNT - PAPER_KEYS : 0;
    JobIndex *sequence = scatter->scorer.trials->sequence;
    for (int m = 0; m < POPULATION; m++)
        scatter->members[m] = (Scored){NEW(JobIndex, jobs), SCORE_UNKNOWN};
    for (int m = 0; m < POPULATION && (m == 0 || may_go_on(scatter)); m++) {
        if (m < 2 * PAPER_KEYS + due_rules) {
            const Rule rule = m < 2 * PAPER_KEYS ? (Rule){(RuleKey)(m / 2), m % 2, false}
                                                 : (Rule){(RuleKey)(m - PAPER_KEYS), false, false};
            Plan *plan = rule_plan(scatter->solver->shop, rule);
            memcpy(sequence, plan->jobs, sequence_bytes(scatter));
            plan_free(plan);
        } else {
            random_shuffle(&scatter->random, sequence, jobs);
        }
        evaluate(scatter, 1, 1, "the first population");
    }
    /* Sequences that came twice have left empty places. */
    for (int m = 1; m < POPULATION; m++) {
        if (!score_known(scatter->members[m].score)) {
            memcpy(scatter->members[m].sequence, scatter->members[m - 1].sequence,
                   sequence_bytes(scatter));
            scatter->members[m].score = scatter->members[m - 1].score;
        }
    }
}

/* Order crossover: a stretch of `mother` stays in place, and the rest follow `father`. */
static void cross(Scatter *scatter, const JobIndex *mother, const JobIndex *father, JobIndex *child)
{
    const int jobs = scatter->solver->shop->job_count;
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
    const int jobs = scatter->solver->shop->job_count;
    for (int t = 0; t < BATCH_SIZE; t++) {
        JobIndex *child = scatter->scorer.trials[t].sequence;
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
    const int jobs = scatter->solver->shop->job_count;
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
    const int jobs = scatter->solver->shop->job_count;
    Scored *trials = scatter->scorer.trials;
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
    const double budget = COST_IN_NEHS * solver_neh_cost(solver);
    Scatter scatter = {.solver = solver,
                       .scorer = scorer_new(solver->shop, solver->options.engine),
                       .random = random_seeded(solver->options.seed, 0),
                       .scratch = NEW(int, solver->shop->job_count),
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
    scorer_free(&scatter.scorer);
}
