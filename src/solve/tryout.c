#include "solve/tryout.h"

#include "shop/uses.h"
#include "solve/engine/inserter.h"
#include "solve/plant/plant_inserter.h"

#include <assert.h>

/* One of the two is NULL. */
struct Tryout {
    Inserter *classic;
    PlantInserter *plant;
};

Tryout *tryout_new(const Shop *shop, bool backward, Engine engine, int threads, const Limit *limit)
{
    Tryout *tryout = NEW(Tryout, 1);
    if (shop_follows_paper(shop))
        tryout->classic = inserter_new(shop, backward, engine, threads, limit);
    else
        tryout->plant = plant_inserter_new(shop, backward, engine, threads, limit);
    return tryout;
}

void tryout_free(Tryout *tryout)
{
    if (tryout->classic)
        inserter_free(tryout->classic);
    else
        plant_inserter_free(tryout->plant);
    free(tryout);
}

static void consider(Candidate *best, Position position, Score score)
{
    if (score_better(score, best->score))
        *best = (Candidate){position, score};
}

bool tryout_improve(Tryout *tryout, const JobIndex *sequence, int length, Position from,
                    Window window, Candidate *best)
{
    assert(from >= 0 && from < length && window.end <= length && window_size(window) > 0);
    if (tryout->classic) {
        const Time *makespans = inserter_try(tryout->classic, sequence, length, from, window,
                                             MIN(best->score.makespan, LEAST_MAKESPAN));
        if (!makespans)
            return false;
        const Position least = least_position(makespans, window);
        consider(best, least, score_of_makespan(makespans[least]));
        return true;
    }
    const Score *scores =
        plant_inserter_try(tryout->plant, sequence, length, from, window, &best->score);
    for (int i = 0; scores && i < window_size(window); i++)
        consider(best, window_at(window, i), scores[window_at(window, i)]);
    return scores != NULL;
}

Candidate *tryout_candidates(const Shop *shop, const Plan *plan, Position from, Window window)
{
    assert(plan->kind != PLAN_BY_STAGE);
    Tryout *tryout = tryout_new(shop, plan->kind == PLAN_BACKWARD, ENGINE_FASTEST, 0, NULL);
    Candidate *candidates = NEW(Candidate, window_size(window));
    if (tryout->classic) {
        const Time *makespans =
            inserter_try(tryout->classic, plan->jobs, plan->length, from, window, EVERY_MAKESPAN);
        for (int i = 0; i < window_size(window); i++)
            candidates[i].score = score_of_makespan(makespans[window_at(window, i)]);
    } else {
        const Score *scores =
            plant_inserter_try(tryout->plant, plan->jobs, plan->length, from, window, NULL);
        for (int i = 0; i < window_size(window); i++)
            candidates[i].score = scores[window_at(window, i)];
    }
    for (int i = 0; i < window_size(window); i++)
        candidates[i].position = window_at(window, i);
    tryout_free(tryout);
    return candidates;
}
