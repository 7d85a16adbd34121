#include "shop/schedule.h"
#include "solve/search/smooth.h"
#include "solve/search/anneal.h"

/* The blur, as a share of the mean operation time. */
#define FIRST_BLUR 0.15
#define LAST_BLUR 0.05
/* The heat for a thousand operations. More of them all push on the one makespan, so need less. */
#define FIRST_HEAT 0.15
#define LAST_HEAT 0.055
#define HEAT_BY_SIZE 0.75
/* Within this many percent of the bound only fine gains are left, so heat and blur shrink too. */
#define WIDE_GAP 4.0
#define FINEST 0.35
/* Where that heat melts the schedule by more than this share, it is damped until it does not. */
#define MOST_MELTING 0.07
#define DAMPING 0.98
#define RECOVERY 1.005

enum { COOLING_STEPS = 32, SWEEPS_A_STEP = 8 };

void anneal_orders(Searcher *searcher, double vigour, double until)
{
    static const char origin[] = "annealing the order on each machine";
    const Search *search = searcher->search;
    const Model *model = search->models[FORWARD];
    const double began = searcher_now(searcher);
    const double gap = gap_percent(searcher->best.score.makespan, search->bound.makespan);
    const double coarseness = CLAMP(gap / WIDE_GAP, FINEST, 1);
    const double scale = coarseness * pow(1000.0 / model->operation_count, HEAT_BY_SIZE);
    const double blur = sqrt(coarseness) * search->mean_time / (double)model->grain;
    const double start = (double)searcher->current.makespan;
    if (!searcher_continues(searcher, until - search->chore_seconds))
        return;
    Smoother *smoother = smoother_new(model, &searcher->random);
    smoother_load(smoother, &searcher->current);
    double heat = 0;
    double damping = 1;
    int step = NONE;
    for (int64_t sweeps = 0; searcher_continues(searcher, until); sweeps++) {
        const double done = (searcher_now(searcher) - began) / (until - began);
        if (sweeps % SWEEPS_A_STEP == 0 && (int)(done * COOLING_STEPS) != step) {
            step = (int)(done * COOLING_STEPS);
            searcher_offer_current(searcher, origin);
            heat = scale * cooled(FIRST_HEAT * vigour, LAST_HEAT, done);
            smoother_set_blur(smoother, blur * cooled(FIRST_BLUR, LAST_BLUR, done));
            continue;
        }
        const Tick makespan = smoother_sweep(smoother, heat * damping, &searcher->work);
        const bool melting = (double)makespan > start * (1 + MOST_MELTING * (1 - done));
        damping = melting ? damping * DAMPING : fmin(1, damping * RECOVERY);
        if (makespan < searcher->current.makespan) {
            smoother_store(smoother, &searcher->current);
            if (makespan <= search_bound_ticks(search))
                break;
        }
    }
    searcher_offer_current(searcher, origin);
    smoother_free(smoother);
}
