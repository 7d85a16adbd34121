/* Plain flow shops against the textbook, in one run: NEH against Taillard's acceleration (1990),
 * and `best` against iterated greedy (Ruiz and Stützle, 2007) on one thread with twice the time.
 * Both are written here as the papers give them. Fails if the two NEHs differ. */
#include "base/clock.h"
#include "base/random.h"
#include "solve/rules.h"
#include "solve/solve.h"
#include "study/generate.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MOST_JOBS = 1000, MOST_STAGES = 20, REMOVED = 4, REPEATS = 9 };

static int stage_count;
static int times[MOST_JOBS][MOST_STAGES + 2];

/* Puts the last of `length` jobs at its best position, and returns the makespan. */
static int insert_last_job(JobIndex *jobs, int length)
{
    static int heads[MOST_JOBS + 1][MOST_STAGES + 2];
    static int tails[MOST_JOBS + 1][MOST_STAGES + 2];
    memset(tails[length - 1], 0, sizeof tails[0]);
    for (Position p = 0; p < length - 1; p++) {
        for (int k = 1; k <= stage_count; k++)
            heads[p + 1][k] = MAX(heads[p][k], heads[p + 1][k - 1]) + times[jobs[p]][k];
    }
    for (Position p = length - 2; p >= 0; p--) {
        for (int k = stage_count; k >= 1; k--)
            tails[p][k] = MAX(tails[p + 1][k], tails[p][k + 1]) + times[jobs[p]][k];
    }
    int least = INT_MAX;
    Position best = 0;
    for (Position p = 0; p < length; p++) {
        int end = 0;
        int makespan = 0;
        for (int k = 1; k <= stage_count; k++) {
            end = MAX(end, heads[p][k]) + times[jobs[length - 1]][k];
            makespan = MAX(makespan, end + tails[p][k]);
        }
        best = makespan < least ? p : best;
        least = MIN(least, makespan);
    }
    sequence_move(jobs, length - 1, best);
    return least;
}

static int textbook_neh(const Shop *shop, JobIndex *jobs)
{
    Plan *order = rule_plan(shop, heuristic_of(HEURISTIC_NEH).rule);
    int makespan = 0;
    for (Position p = 0; p < shop->job_count; p++) {
        jobs[p] = order->jobs[p];
        makespan = insert_last_job(jobs, p + 1);
    }
    plan_free(order);
    return makespan;
}

static int textbook_local_search(Random *random, JobIndex *jobs, int length, int makespan)
{
    JobIndex order[MOST_JOBS];
    for (int before = INT_MAX; makespan < before;) {
        before = makespan;
        memcpy(order, jobs, (size_t)length * sizeof *jobs);
        random_shuffle(random, order, length);
        for (int i = 0; i < length; i++) {
            sequence_move(jobs, sequence_find(jobs, length, order[i]), length - 1);
            makespan = insert_last_job(jobs, length);
        }
    }
    return makespan;
}

static int textbook_greedy(const Shop *shop, double seconds)
{
    const double until = clock_now() + seconds;
    const int length = shop->job_count;
    const double temperature =
        0.04 * (double)shop_total_time(shop) / TIME_UNIT / length / stage_count;
    Random random = random_seeded(1, 0);
    JobIndex current[MOST_JOBS];
    JobIndex trial[MOST_JOBS];
    int makespan = textbook_local_search(&random, current, length, textbook_neh(shop, current));
    int least = makespan;
    while (clock_now() < until) {
        int found = 0;
        memcpy(trial, current, (size_t)length * sizeof *trial);
        for (int i = 0; i < REMOVED; i++)
            sequence_move(trial, random_below(&random, length - i), length - 1 - i);
        for (int placed = length - REMOVED; placed < length; placed++)
            found = insert_last_job(trial, placed + 1);
        found = textbook_local_search(&random, trial, length, found);
        if (random_fraction(&random) <= exp((makespan - found) / temperature)) {
            memcpy(current, trial, (size_t)length * sizeof *trial);
            makespan = found;
        }
        least = MIN(least, found);
    }
    return least;
}

static Shop *load_flow_shop(int jobs, int stages, uint64_t seed)
{
    Problem problem;
    Shop *shop = generate_shop(&(Recipe){jobs, stages, 0, {1, 1}, seed}, &problem);
    stage_count = stages;
    for (JobIndex j = 0; j < jobs; j++) {
        for (StageIndex k = 0; k < stages; k++)
            times[j][k + 1] = (int)(shop_time(shop, j, k) / TIME_UNIT);
    }
    return shop;
}

static bool compare_neh(void)
{
    Shop *shop = load_flow_shop(MOST_JOBS, MOST_STAGES, 1);
    JobIndex jobs[MOST_JOBS];
    double ours = INFINITY;
    double theirs = INFINITY;
    bool same = true;
    for (int i = 0; i < REPEATS; i++) {
        const double began = clock_now();
        textbook_neh(shop, jobs);
        const double between = clock_now();
        Run *run = solve(shop, heuristic_of(HEURISTIC_NEH), NULL);
        ours = fmin(ours, clock_now() - between);
        theirs = fmin(theirs, between - began);
        same = same && memcmp(jobs, run->plan->jobs, sizeof jobs) == 0;
        run_free(run);
    }
    printf("NEH, 1000 by 20: %.1f ms against Taillard's %.1f ms: %.2f times its time; %s\n",
           1e3 * ours, 1e3 * theirs, ours / theirs, same ? "same" : "DIFFERENT");
    shop_free(shop);
    return same;
}

static void compare_best(void)
{
    static const int sizes[][2] = {{50, 10}, {50, 20}, {100, 10}, {100, 20}, {200, 10}, {200, 20}};
    enum { SHOPS = 2 * COUNT_OF(sizes) };
    double sum = 0;
    int above = 0;
    for (int i = 0; i < SHOPS; i++) {
        Shop *shop = load_flow_shop(sizes[i / 2][0], sizes[i / 2][1], 1000 + (uint64_t)i);
        const int theirs = textbook_greedy(shop, 2 * DEFAULT_SEARCH_SECONDS);
        Run *run = solve(shop, heuristic_of(HEURISTIC_BEST), &(SolveOptions){.seed = 1});
        const double percent = gap_percent(run->score.makespan, theirs * TIME_UNIT);
        printf("  %3d by %d: %6s against %6d %+6.2f%%\n", shop->job_count, shop->stage_count,
               time_text(run->score.makespan).text, theirs, percent);
        fflush(stdout);
        sum += percent;
        above += percent > 0;
        run_free(run);
        shop_free(shop);
    }
    printf("best in 2 s against 4 s of iterated greedy: mean %+.2f%%, %d of %d above\n",
           sum / SHOPS, above, SHOPS);
}

int main(void)
{
    const bool same = compare_neh();
    compare_best();
    return same ? EXIT_SUCCESS : EXIT_FAILURE;
}
