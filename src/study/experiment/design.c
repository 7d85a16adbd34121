#include "study/experiment/design.h"

#include "base/random.h"
#include "format/yaml/yaml_shop.h"
#include "shop/uses.h"

#include <math.h>

/* All that a plant's file can say counts, but for its own name. */
static uint64_t digest_with_rules(uint64_t digest, const Shop *plant)
{
    Shop nameless = *plant;
    nameless.name = NULL;
    Text written = {0};
    yaml_write_shop(&written, &(ShopContent){.shop = &nameless}, NULL);
    for (size_t i = 0; i < written.length; i++)
        digest = random_seeded(digest, (unsigned char)written.bytes[i]).state;
    text_free(&written);
    return digest;
}

uint64_t shop_digest(const Shop *shop)
{
    uint64_t digest = (uint64_t)shop->job_count;
    for (StageIndex stage = 0; stage < shop->stage_count; stage++) {
        digest = random_seeded(digest, (uint64_t)shop->stages[stage].machine_count).state;
        for (JobIndex job = 0; job < shop->job_count; job++)
            digest = random_seeded(digest, (uint64_t)shop_time(shop, job, stage)).state;
    }
    return (shop_uses(shop) ? digest_with_rules(digest, shop) : digest) % SHOP_ID_LIMIT;
}

static StudiedShop own_subject(const OwnShop *own)
{
    const Shop *shop = own->shop;
    const int skips = shop_skip_count(shop);
    const int missing =
        skips == 0 ? 0 : MAX((int)lround(100.0 * skips / shop->job_count / shop->stage_count), 1);
    return (StudiedShop){
        .facts = {shop_digest(shop), shop->job_count, shop->stage_count, missing, .replicate = 1},
        .own = own,
    };
}

static StudiedShop generated_subject(const TestBed *grid, int cell, int replicate)
{
    const Recipe recipe = test_bed_recipe(grid, cell, replicate);
    return (StudiedShop){
        .facts = {recipe.seed, recipe.jobs, recipe.stages, recipe.missing, .replicate = replicate},
        .recipe = recipe,
    };
}

StudiedShop *design_subjects(const Design *design, int *count)
{
    const bool own = design->own_count > 0;
    const int cells = own ? design->own_count : test_bed_cell_count(&design->grid);
    const int replicates = own ? 1 : design->grid.replicates;
    StudiedShop *subjects = NEW(StudiedShop, cells * replicates);
    *count = 0;
    for (int replicate = 1; replicate <= replicates; replicate++) {
        for (int cell = 0; cell < cells; cell++) {
            /* The deal shifts with each replicate, so that no shard is stuck with the slow cells.
             */
            const int card = (replicate - 1) * cells + (cell + replicate - 1) % cells;
            if (card % design->shard.count != design->shard.index - 1)
                continue;
            StudiedShop subject = own ? own_subject(&design->own[cell])
                                      : generated_subject(&design->grid, cell, replicate);
            subject.facts.seed =
                random_seeded(design->grid.seed, subject.facts.id).state % SHOP_ID_LIMIT;
            subjects[(*count)++] = subject;
        }
    }
    return subjects;
}

bool design_includes(const Design *design, const StudiedShop *subject, Heuristic heuristic)
{
    return !heuristic_is_wt(heuristic) || design->wt_replicates == 0 ||
           subject->facts.replicate <= design->wt_replicates;
}

/* What the first run of `shop` that does not belong differs in; NULL if all belong. */
static const char *stray_setting(const Design *design, const StudiedShop *subject,
                                 const Results *results, const ShopResults *shop)
{
    if (shop->facts.seed != subject->facts.seed)
        return "another seed";
    for (int member = 0; member < results->lineup.count; member++) {
        const Heuristic heuristic = results->lineup.heuristics[member];
        if (lineup_find(&design->lineup, heuristic) == NONE)
            return "other heuristics";
        if (shop_measure(shop, member).known && !design_includes(design, subject, heuristic))
            return "more replicates of the WT pair";
    }
    return NULL;
}

bool design_covers(const Design *design, const Results *results, Problem *problem)
{
    int count, found = 0;
    StudiedShop *subjects = design_subjects(design, &count);
    const char *stray = NULL;
    for (int i = 0; i < count && !stray; i++) {
        const ShopResults *shop = results_shop(results, subjects[i].facts.id);
        found += shop != NULL;
        stray = shop ? stray_setting(design, &subjects[i], results, shop) : NULL;
    }
    free(subjects);
    if (!stray && found < results->shop_count)
        stray = "other shops (another grid, seed, shard or set of files)";
    if (!stray && results->run_count > 0 &&
        fabs(results->time_limit - design->time_limit) > 1e-12 * design->time_limit)
        stray = "another time limit";
    if (!stray)
        return true;
    problem_set(problem, "this file was made with other settings: it has runs with %s", stray);
    return problem_advise(problem, "Repeat the options that made it, or choose another file.");
}
