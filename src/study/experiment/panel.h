/* Some heuristics, and the shops that all of them ran on. Deviations are only ever compared within
 * a panel, and the best makespan of a shop is the best of the panel's own members, so a heuristic
 * that ran on few shops neither gains nor costs the others anything.
 * A Panel points into its results. End with panel_free(). */
#ifndef STUDY_EXPERIMENT_PANEL_H
#define STUDY_EXPERIMENT_PANEL_H

#include "study/experiment/results.h"
#include "study/statistics.h"

/* Shops by their jobs and percentage of missing operations, ends included. */
typedef struct {
    int least_jobs, most_jobs, least_missing, most_missing;
} Slice;

#define EVERY_SHOP ((Slice){0, INT_MAX, 0, INT_MAX})
#define WITH_SKIPS ((Slice){0, INT_MAX, 1, INT_MAX})

typedef struct {
    const ShopResults *results;
    Time best;
} PanelShop;

typedef struct {
    const Results *results;
    Lineup lineup;
    PanelShop *shops; /* by id, so that no sum depends on the order of the rows */
    int shop_count;
} Panel;

typedef struct {
    Heuristic heuristic;
    double arpd, seconds; /* both are means */
} Score;

/* Takes over `lineup`. */
Panel panel_of(const Results *results, Lineup lineup);
void panel_free(Panel *panel);

int panel_count(const Panel *panel, Slice slice);
/* Where the paper draws its conclusions: the shops with skips, or all if there are none. */
Slice panel_focus(const Panel *panel);
/* Appends "120 shops" for EVERY_SHOP, or "90 shops with skips" for WITH_SKIPS. */
void panel_describe(Text *out, const Panel *panel, Slice slice);

/* A member's percentage above the best, shop by shop. The caller frees the values. */
Sample panel_deviations(const Panel *panel, Heuristic heuristic, Slice slice);
Score panel_score(const Panel *panel, Heuristic heuristic, Slice slice);
/* The scores of `members`, least ARPD first and then by name. The caller frees them. */
Score *panel_ranking(const Panel *panel, const Lineup *members, Slice slice);

#endif
