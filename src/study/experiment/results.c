#include "study/experiment/results.h"

#include <inttypes.h>
#include <stdio.h>

typedef struct {
    char text[24];
} IdText;

static IdText id_text(uint64_t id)
{
    IdText out;
    snprintf(out.text, sizeof out.text, "%" PRIu64, id);
    return out;
}

const ShopResults *results_shop(const Results *results, uint64_t id)
{
    const int at = name_index_find(&results->by_id, id_text(id).text);
    return at == NONE ? NULL : &results->shops[at];
}

static ShopResults *shop_for(Results *results, const ShopFacts *facts)
{
    const int at = name_index_add(&results->by_id, id_text(facts->id).text, results->shop_count);
    if (at != NONE)
        return &results->shops[at];
    RESERVE(results->shops, results->shop_capacity, results->shop_count + 1);
    results->shops[results->shop_count] = (ShopResults){.facts = *facts};
    return &results->shops[results->shop_count++];
}

Measure shop_measure(const ShopResults *shop, int member)
{
    return member != NONE && member < shop->measure_count ? shop->measures[member] : (Measure){0};
}

bool results_add(Results *results, const ResultRow *row, Problem *problem)
{
    if (results->run_count > 0 && row->time_limit != results->time_limit)
        return problem_set(problem, "this run had another time limit than those before it");
    results->time_limit = row->time_limit;
    ShopResults *shop = shop_for(results, &row->shop);
    if (row->shop.seed != shop->facts.seed)
        return problem_set(problem, "this run had another seed than the others on its shop");

    const int member = lineup_add(&results->lineup, row->heuristic);
    if (shop_measure(shop, member).known)
        return true;
    if (member >= shop->measure_count)
        RESIZE(shop->measures, results->lineup.count);
    while (member >= shop->measure_count)
        shop->measures[shop->measure_count++] = (Measure){0};
    shop->measures[member] = row->measure;
    results->run_count++;
    return true;
}

void results_free(Results *results)
{
    for (int i = 0; i < results->shop_count; i++)
        free(results->shops[i].measures);
    free(results->shops);
    lineup_free(&results->lineup);
    name_index_free(&results->by_id);
    *results = (Results){0};
}
