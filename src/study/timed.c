#include "study/timed.h"

#include "base/clock.h"
#include "solve/decode.h"

#include <stdio.h>

static bool run_holds(const Shop *shop, const Run *run, Problem *problem)
{
    Schedule *schedule = decode_checked(shop, run->plan, problem);
    bool holds = schedule != NULL;
    if (holds && !score_equal(schedule_score(shop, schedule), run->score))
        holds = problem_set(problem, "%s claims a score that its schedule does not have",
                            heuristic_name(run->heuristic).text);
    schedule_free(schedule);
    return holds;
}

Run *solve_timed(const Shop *shop, Heuristic heuristic, SolveOptions options, double *seconds,
                 Problem *problem)
{
    options.threads = 1;
    options.without_bound = heuristic.kind != HEURISTIC_BEST;
    const double started = clock_thread_time();
    Run *run = solve(shop, heuristic, &options);
    *seconds = clock_thread_time() - started;
    if (run_holds(shop, run, problem))
        return run;
    run_free(run);
    return NULL;
}

TimeText seconds_text(double seconds)
{
    const bool brief = seconds < 0.9995;
    const double amount = brief ? seconds * 1000 : seconds;
    const int places = amount < 1 && brief ? 3 : amount < 10 ? 2 : amount < 100 ? 1 : 0;
    TimeText out;
    snprintf(out.text, sizeof out.text, "%.*f %s", places, amount, brief ? "ms" : "s");
    return out;
}
