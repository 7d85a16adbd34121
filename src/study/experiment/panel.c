#include "study/experiment/panel.h"

#include "shop/schedule.h"

#include <string.h>

static int by_id(const void *left, const void *right)
{
    const uint64_t a = ((const PanelShop *)left)->results->facts.id;
    const uint64_t b = ((const PanelShop *)right)->results->facts.id;
    return (a > b) - (a < b);
}

Panel panel_of(const Results *results, Lineup lineup)
{
    Panel panel = {results, lineup, NEW(PanelShop, results->shop_count), 0};
    int *members = NEW(int, lineup.count);
    for (int i = 0; i < lineup.count; i++)
        members[i] = lineup_find(&results->lineup, lineup.heuristics[i]);
    for (int at = 0; at < results->shop_count; at++) {
        PanelShop shop = {&results->shops[at], INT64_MAX};
        bool complete = lineup.count > 0;
        for (int i = 0; i < lineup.count && complete; i++) {
            const Measure measure = shop_measure(shop.results, members[i]);
            complete = measure.known;
            shop.best = MIN(shop.best, measure.makespan);
        }
        if (complete)
            panel.shops[panel.shop_count++] = shop;
    }
    free(members);
    qsort(panel.shops, (size_t)panel.shop_count, sizeof(PanelShop), by_id);
    return panel;
}

void panel_free(Panel *panel)
{
    lineup_free(&panel->lineup);
    free(panel->shops);
}

static bool slice_holds(Slice slice, const PanelShop *shop)
{
    const ShopFacts *facts = &shop->results->facts;
    return facts->jobs >= slice.least_jobs && facts->jobs <= slice.most_jobs &&
           facts->missing >= slice.least_missing && facts->missing <= slice.most_missing;
}

int panel_count(const Panel *panel, Slice slice)
{
    int count = 0;
    for (int i = 0; i < panel->shop_count; i++)
        count += slice_holds(slice, &panel->shops[i]);
    return count;
}

Slice panel_focus(const Panel *panel)
{
    return panel_count(panel, WITH_SKIPS) > 0 ? WITH_SKIPS : EVERY_SHOP;
}

void panel_describe(Text *out, const Panel *panel, Slice slice)
{
    const int count = panel_count(panel, slice);
    text_printf(out, "%d shop%s%s", count, plural(count),
                slice.least_missing > 0 ? " with skips" : "");
}

Sample panel_deviations(const Panel *panel, Heuristic heuristic, Slice slice)
{
    const int member = lineup_find(&panel->results->lineup, heuristic);
    Sample sample = {NEW(double, panel->shop_count), 0};
    for (int i = 0; i < panel->shop_count; i++) {
        const PanelShop *shop = &panel->shops[i];
        if (slice_holds(slice, shop))
            sample.values[sample.count++] =
                gap_percent(shop_measure(shop->results, member).makespan, shop->best);
    }
    return sample;
}

Score panel_score(const Panel *panel, Heuristic heuristic, Slice slice)
{
    const int member = lineup_find(&panel->results->lineup, heuristic);
    const Sample deviations = panel_deviations(panel, heuristic, slice);
    Score score = {heuristic, sample_mean(deviations), 0};
    for (int i = 0; i < panel->shop_count; i++)
        if (slice_holds(slice, &panel->shops[i]))
            score.seconds +=
                shop_measure(panel->shops[i].results, member).seconds / deviations.count;
    free(deviations.values);
    return score;
}

static int by_arpd(const void *left, const void *right)
{
    const Score *a = left, *b = right;
    if (a->arpd != b->arpd)
        return a->arpd < b->arpd ? -1 : 1;
    return strcmp(heuristic_name(a->heuristic).text, heuristic_name(b->heuristic).text);
}

Score *panel_ranking(const Panel *panel, const Lineup *members, Slice slice)
{
    Score *scores = NEW(Score, members->count);
    for (int i = 0; i < members->count; i++)
        scores[i] = panel_score(panel, members->heuristics[i], slice);
    qsort(scores, (size_t)members->count, sizeof(Score), by_arpd);
    return scores;
}
