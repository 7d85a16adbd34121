#include "study/experiment/cohort.h"

#include "shop/schedule.h"

#include <string.h>

static int by_id(const void *left, const void *right)
{
    const uint64_t a = ((const CohortShop *)left)->results->facts.id;
    const uint64_t b = ((const CohortShop *)right)->results->facts.id;
    return COMPARE(a, b);
}

Cohort cohort_of(const Results *results, Lineup lineup)
{
    Cohort cohort = {results, lineup, NEW(CohortShop, results->shop_count), 0};
    int *members = NEW(int, lineup.count);
    for (int i = 0; i < lineup.count; i++)
        members[i] = lineup_find(&results->lineup, lineup.heuristics[i]);
    for (int at = 0; at < results->shop_count; at++) {
        CohortShop shop = {&results->shops[at], INT64_MAX};
        bool complete = lineup.count > 0;
        for (int i = 0; i < lineup.count && complete; i++) {
            const Measure measure = shop_measure(shop.results, members[i]);
            complete = measure.known;
            shop.best = MIN(shop.best, measure.makespan);
        }
        if (complete)
            cohort.shops[cohort.shop_count++] = shop;
    }
    free(members);
    qsort(cohort.shops, (size_t)cohort.shop_count, sizeof(CohortShop), by_id);
    return cohort;
}

void cohort_free(Cohort *cohort)
{
    lineup_free(&cohort->lineup);
    free(cohort->shops);
}

static bool slice_holds(Slice slice, const CohortShop *shop)
{
    const ShopFacts *facts = &shop->results->facts;
    return facts->jobs >= slice.least_jobs && facts->jobs <= slice.most_jobs &&
           facts->missing >= slice.least_missing && facts->missing <= slice.most_missing;
}

int cohort_count(const Cohort *cohort, Slice slice)
{
    int count = 0;
    for (int i = 0; i < cohort->shop_count; i++)
        count += slice_holds(slice, &cohort->shops[i]);
    return count;
}

Slice cohort_focus(const Cohort *cohort)
{
    return cohort_count(cohort, WITH_SKIPS) > 0 ? WITH_SKIPS : EVERY_SHOP;
}

void cohort_describe(Text *out, const Cohort *cohort, Slice slice)
{
    const int count = cohort_count(cohort, slice);
    text_printf(out, "%d shop%s%s", count, plural(count),
                slice.least_missing > 0 ? " with skips" : "");
}

Sample cohort_deviations(const Cohort *cohort, Heuristic heuristic, Slice slice)
{
    const int member = lineup_find(&cohort->results->lineup, heuristic);
    Sample sample = {NEW(double, cohort->shop_count), 0};
    for (int i = 0; i < cohort->shop_count; i++) {
        const CohortShop *shop = &cohort->shops[i];
        if (slice_holds(slice, shop))
            sample.values[sample.count++] =
                gap_percent(shop_measure(shop->results, member).makespan, shop->best);
    }
    return sample;
}

Merit cohort_merit(const Cohort *cohort, Heuristic heuristic, Slice slice)
{
    const int member = lineup_find(&cohort->results->lineup, heuristic);
    const Sample deviations = cohort_deviations(cohort, heuristic, slice);
    Merit score = {heuristic, sample_mean(deviations), 0};
    for (int i = 0; i < cohort->shop_count; i++)
        if (slice_holds(slice, &cohort->shops[i]))
            score.seconds +=
                shop_measure(cohort->shops[i].results, member).seconds / deviations.count;
    free(deviations.values);
    return score;
}

static int by_arpd(const void *left, const void *right)
{
    const Merit *a = left, *b = right;
    if (a->arpd != b->arpd)
        return a->arpd < b->arpd ? -1 : 1;
    return strcmp(heuristic_name(a->heuristic).text, heuristic_name(b->heuristic).text);
}

Merit *cohort_ranking(const Cohort *cohort, const Lineup *members, Slice slice)
{
    Merit *scores = NEW(Merit, members->count);
    for (int i = 0; i < members->count; i++)
        scores[i] = cohort_merit(cohort, members->heuristics[i], slice);
    qsort(scores, (size_t)members->count, sizeof(Merit), by_arpd);
    return scores;
}
