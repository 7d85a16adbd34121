/* How much faster than the plain decoder NEH and DFF are, at 200 jobs by 20 stages, in one run.
 * Fails if any engine takes a different step. */
#include "base/clock.h"
#include "solve/solve.h"
#include "study/generate.h"

#include <math.h>
#include <stdio.h>

enum { SHOPS = 3, REPEATS = 3 };

static const struct {
    const char *title;
    SolveOptions options;
} contenders[] = {
    {"all cores", {.engine = ENGINE_FASTEST}},
    {"one core", {.engine = ENGINE_FASTEST, .threads = 1}},
    {"portable", {.engine = ENGINE_PORTABLE}},
};

static bool same_steps(const Run *a, const Run *b)
{
    bool same = a->step_count == b->step_count && plan_equal(a->plan, b->plan);
    for (StepIndex s = 0; same && s < a->step_count; s++)
        same = a->steps[s].job == b->steps[s].job && a->steps[s].position == b->steps[s].position &&
               score_equal(a->steps[s].score, b->steps[s].score);
    return same;
}

static Run *timed(const Shop *shop, HeuristicKind kind, const SolveOptions *options,
                  double *seconds)
{
    const double began = clock_now();
    Run *run = solve(shop, heuristic_of(kind), options);
    *seconds += clock_now() - began;
    return run;
}

static bool print_row(HeuristicKind kind, int missing)
{
    double plain = 0;
    double fast[COUNT_OF(contenders)] = {0};
    bool same = true;
    for (uint64_t seed = 1; seed <= SHOPS; seed++) {
        Problem problem;
        Shop *shop = generate_shop(&(Recipe){200, 20, missing, {1, 5}, seed}, &problem);
        Run *reference = timed(shop, kind, &(SolveOptions){.engine = ENGINE_PLAIN}, &plain);
        for (int i = 0; i < REPEATS * COUNT_OF(contenders); i++) {
            Run *run = timed(shop, kind, &contenders[i / REPEATS].options, &fast[i / REPEATS]);
            same = same && same_steps(run, reference);
            run_free(run);
        }
        run_free(reference);
        shop_free(shop);
    }
    printf("%-10s %4d%% %8.0f ms", heuristic_title(heuristic_of(kind)).text, missing,
           1e3 * plain / SHOPS);
    for (int c = 0; c < COUNT_OF(contenders); c++)
        printf(" %7.1f ms %4.0fx", 1e3 * fast[c] / SHOPS / REPEATS,
               floor(plain * REPEATS / fast[c]));
    printf("  %s\n", same ? "same" : "DIFFERENT");
    fflush(stdout);
    return same;
}

int main(void)
{
    bool same = true;
    printf("%-10s %5s %11s", "heuristic", "skips", "plain");
    for (int c = 0; c < COUNT_OF(contenders); c++)
        printf(" %16s", contenders[c].title);
    printf("  steps\n");
    for (int row = 0; row < 6; row++)
        same = print_row(row < 3 ? HEURISTIC_NEH : HEURISTIC_DFF_N, 20 + row % 3 * 20) && same;
    return same ? EXIT_SUCCESS : EXIT_FAILURE;
}
