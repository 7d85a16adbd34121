#include "solve/scorer.h"

#include "shop/uses.h"

#include <assert.h>

Scorer scorer_new(const Shop *shop, Engine engine)
{
    Scorer scorer = {.model = model_new(shop, false), .at_once = 1};
    if (shop_follows_paper(shop)) {
        scorer.batch = batch_new(scorer.model, engine);
        scorer.at_once = BATCH_SIZE;
    } else {
        scorer.plant = plant_new(shop);
        scorer.placer = placer_new(scorer.plant);
    }
    for (int t = 0; t < BATCH_SIZE; t++)
        scorer.trials[t].sequence =
            scorer.batch ? batch_trials(scorer.batch)[t].sequence : NEW(JobIndex, shop->job_count);
    return scorer;
}

void scorer_free(const Scorer *scorer)
{
    for (int t = 0; !scorer->batch && t < BATCH_SIZE; t++)
        free(scorer->trials[t].sequence);
    batch_free(scorer->batch);
    placer_free(&scorer->placer);
    plant_free(scorer->plant);
    model_free(scorer->model);
}

void scorer_run(Scorer *scorer, int count)
{
    const int jobs = scorer->model->job_count;
    assert(count > 0 && count <= BATCH_SIZE);
    if (!scorer->batch) {
        for (int t = 0; t < count; t++)
            scorer->trials[t].score = placer_run(&scorer->placer, scorer->trials[t].sequence, jobs);
        return;
    }
    const Trial *decoded = batch_trials(scorer->batch);
    batch_decode(scorer->batch, count, query_of(jobs));
    for (int t = 0; t < count; t++)
        scorer->trials[t].score = score_of_makespan(decoded[t].makespan * scorer->model->grain);
}
