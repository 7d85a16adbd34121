#include "solve/search/techniques.h"

#include "solve/search/smooth.h"

#include <math.h>

enum { COOLING_STEPS = 32 };

static double between(double from, double to, double done)
{
    return from * pow(to / from, done);
}

void anneal_orders(Searcher *searcher, double vigour, double until)
{
    const Search *search = searcher->search;
    const double began = searcher_now(searcher);
    Smoother *smoother = smoother_new(search->models[FORWARD], &searcher->random);
    smoother_load(smoother, &searcher->current);
    double heat = 0;
    for (int step = NONE; searcher_continues(searcher, until);) {
        const double done = (searcher_now(searcher) - began) / (until - began);
        if ((int)(done * COOLING_STEPS) != step) {
            step = (int)(done * COOLING_STEPS);
            heat = between(0.01 * vigour, 0.001, done);
            smoother_set_blur(smoother, search->mean_time * between(0.3, 0.05, done));
        }
        if (smoother_sweep(smoother, heat, &searcher->work) < searcher->current.makespan) {
            smoother_store(smoother, &searcher->current);
            searcher_offer(searcher, "annealing the order on each machine");
        }
    }
    smoother_free(smoother);
}

void search_exactly(Searcher *searcher, Exact *exact, double until)
{
    const Search *search = searcher->search;
    while (searcher_continues(searcher, until)) {
        timetable_copy(&searcher->current, &searcher->best.timetable, search->models[FORWARD]);
        searcher->proved =
            exact_advance(exact, &searcher->current, &searcher->work) == EXACT_PROVED;
        searcher_offer(searcher, "the exact search");
    }
}
