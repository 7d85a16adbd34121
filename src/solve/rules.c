/* Keys are fractions, and equal ones must compare equal. So each is kept as a whole numerator over
 * the least common multiple of the machine counts, which for counts up to 500 has 724 bits. */
#include "solve/rules.h"

#include "solve/decode.h"
#include "solve/solver.h"

#include "solve/engine/sort.h"

enum { MOST_DIGITS = 28, DIGIT_BITS = 32 };

typedef struct {
    uint32_t digits[MOST_DIGITS]; /* least significant first */
    int length;                   /* none above these is in use */
} Natural;

typedef struct {
    Natural numerator;
    int visits; /* a further divisor */
    int sign;
    JobIndex job;
} Ranking;

static void add_shifted_product(Natural *sum, const Natural *number, uint32_t factor, int shift)
{
    uint64_t carry = 0;
    for (int i = 0; factor != 0 && (i < number->length || carry != 0); i++) {
        carry += (uint64_t)number->digits[i] * factor + sum->digits[i + shift];
        sum->digits[i + shift] = (uint32_t)carry;
        sum->length = MAX(sum->length, i + shift + 1);
        carry >>= DIGIT_BITS;
    }
}

static void add_product(Natural *sum, const Natural *number, int64_t factor)
{
    add_shifted_product(sum, number, (uint32_t)factor, 0);
    add_shifted_product(sum, number, (uint32_t)(factor >> DIGIT_BITS), 1);
}

static Natural product(const Natural *number, int factor)
{
    Natural result = {{0}, 0};
    add_product(&result, number, factor);
    return result;
}

/* Divides in place and returns the remainder. */
static int divide(Natural *number, int divisor)
{
    uint64_t rest = 0;
    for (int i = number->length - 1; i >= 0; i--) {
        rest = rest << DIGIT_BITS | number->digits[i];
        number->digits[i] = (uint32_t)(rest / (uint64_t)divisor);
        rest %= (uint64_t)divisor;
    }
    return (int)rest;
}

static Natural common_multiple(const Shop *shop)
{
    Natural multiple = {{1}, 1};
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const int count = shop->stages[k].machine_count;
        Natural copy = multiple;
        const int rest = divide(&copy, count);
        int factor = 1;
        while (rest * factor % count != 0)
            factor++;
        multiple = product(&multiple, factor);
    }
    return multiple;
}

/* `times` are the least, at [stage * job_count + job]. */
static StageIndex busiest_stage(const Shop *shop, const Time *times)
{
    StageIndex busiest = 0;
    Time most = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        Time load = 0;
        for (JobIndex j = 0; j < shop->job_count; j++)
            load += times[k * shop->job_count + j];
        if (load > most) {
            most = load;
            busiest = k;
        }
    }
    return busiest;
}

/* What each stage's time is multiplied by in the key. */
static Natural *stage_weights(const Shop *shop, const Time *times, RuleKey key)
{
    const bool weighted = key == KEY_WEIGHTED || key == KEY_WEIGHTED_PER_VISIT;
    const Natural whole = weighted ? common_multiple(shop) : (Natural){{1}, 1};
    const StageIndex only = key == KEY_FIRST_STAGE  ? 0
                            : key == KEY_BOTTLENECK ? busiest_stage(shop, times)
                                                    : NONE;
    Natural *weights = NEW(Natural, shop->stage_count);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        if (only == NONE || only == k)
            weights[k] = whole;
        if (weighted)
            divide(&weights[k], shop->stages[k].machine_count);
    }
    return weights;
}

static int by_key_then_job(const void *left, const void *right)
{
    const Ranking *a = left;
    const Ranking *b = right;
    const Natural x = product(&a->numerator, b->visits);
    const Natural y = product(&b->numerator, a->visits);
    for (int i = MAX(x.length, y.length) - 1; i >= 0; i--) {
        if (x.digits[i] != y.digits[i])
            return x.digits[i] < y.digits[i] ? -a->sign : a->sign;
    }
    return a->job - b->job;
}

static void sort_by_times(const Shop *shop, const Time *times, Rule rule, JobIndex *sequence)
{
    const bool per_visit = rule.key == KEY_PER_VISIT || rule.key == KEY_WEIGHTED_PER_VISIT;
    Natural *weights = stage_weights(shop, times, rule.key);
    Ranking *rankings = NEW(Ranking, shop->job_count);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const int visits = per_visit ? shop_job_visits(shop, j) : 1;
        rankings[j] =
            (Ranking){.visits = MAX(visits, 1), .sign = rule.longest_first ? -1 : 1, .job = j};
        for (StageIndex k = 0; k < shop->stage_count; k++)
            add_product(&rankings[j].numerator, &weights[k], times[k * shop->job_count + j]);
    }
    qsort(rankings, (size_t)shop->job_count, sizeof *rankings, by_key_then_job);
    for (Position p = 0; p < shop->job_count; p++)
        sequence[p] = rankings[p].job;
    free(weights);
    free(rankings);
}

static void sort_by_due_date(const Shop *shop, const Time *times, RuleKey key, JobIndex *sequence)
{
    Time *keys = NEW(Time, shop->job_count);
    JobIndex *spare = NEW(JobIndex, shop->job_count);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Time due = shop->jobs[j].due;
        keys[j] = due == NO_TIME ? NEVER : due;
        for (StageIndex k = 0; key == KEY_SLACK && due != NO_TIME && k < shop->stage_count; k++)
            keys[j] -= times[k * shop->job_count + j];
    }
    sort_by_key(sequence, shop->job_count, keys, spare);
    free(keys);
    free(spare);
}

Plan *rule_plan(const Shop *shop, Rule rule)
{
    Plan *plan = plan_new(rule.backward ? PLAN_BACKWARD : PLAN_FORWARD, shop->job_count, 0);
    Time *times = NEW(Time, shop->stage_count * shop->job_count);
    for (StageIndex k = 0; k < shop->stage_count; k++)
        shop_least_times(shop, k, times + k * shop->job_count);
    if (rule.key < PAPER_KEYS)
        sort_by_times(shop, times, rule, plan->jobs);
    else
        sort_by_due_date(shop, times, rule.key, plan->jobs);
    free(times);
    return plan;
}

void solve_by_rule(Solver *solver)
{
    Plan *plan = rule_plan(solver->shop, solver->heuristic.rule);
    solver_adopt(solver, plan, decode_score(solver->shop, plan), "sorting the jobs by the rule");
}
