/* Table 5 and Figures 9 to 11: each heuristic's quality and time. */
#include "study/experiment/exhibits.h"

enum { SERIES_DFF, SERIES_NEH, SERIES_RAJ, SERIES_RIVALS, SERIES_RULES, SERIES_BEST };

static double milliseconds(Score score)
{
    return 1000 * score.seconds;
}

static void add_score_cells(Listing *listing, Score score)
{
    listing_cell(listing, "%.2f", score.arpd);
    listing_cell(listing, "%.3f", milliseconds(score));
}

static void add_score_columns(Listing *listing, const Panel *panel, Slice slice)
{
    Text group = {0};
    panel_describe(&group, panel, slice);
    listing_column(listing, text_string(&group), "ARPD", FLUSH_RIGHT);
    listing_column(listing, NULL, "CPU ms", FLUSH_RIGHT);
    text_free(&group);
}

void add_score_table(Findings *findings, const char *number, const Panel *panel,
                     const Lineup *members)
{
    Exhibit *table = findings_add(findings, plot_name("table-%s", number),
                                  "Table %s. Quality and processor time", number);
    text_printf(&table->caption,
                "ARPD from the best of %d heuristic%s, and the mean time of a run on one thread.",
                panel->lineup.count, plural(panel->lineup.count));
    const int skipping = panel_count(panel, WITH_SKIPS);
    const bool mixed = skipping > 0 && skipping < panel->shop_count;
    listing_column(&table->listing, NULL, "heuristic", FLUSH_LEFT);
    if (mixed)
        add_score_columns(&table->listing, panel, EVERY_SHOP);
    add_score_columns(&table->listing, panel, panel_focus(panel));

    Score *ranking = panel_ranking(panel, members, panel_focus(panel));
    for (int i = 0; i < members->count; i++) {
        listing_cell(&table->listing, "%s", heuristic_title(ranking[i].heuristic).text);
        if (mixed)
            add_score_cells(&table->listing, panel_score(panel, ranking[i].heuristic, EVERY_SHOP));
        add_score_cells(&table->listing, ranking[i]);
    }
    free(ranking);
}

static int series_of(Heuristic heuristic)
{
    static const int series[FAMILY_COUNT] = {
        [FAMILY_NEH] = SERIES_NEH,    [FAMILY_RAJ] = SERIES_RAJ,    [FAMILY_WT1] = SERIES_RIVALS,
        [FAMILY_WT2] = SERIES_RIVALS, [FAMILY_SA] = SERIES_RIVALS,  [FAMILY_IHGSS] = SERIES_RIVALS,
        [FAMILY_RULE] = SERIES_RULES, [FAMILY_BEST] = SERIES_BEST,  [FAMILY_DFF_N] = SERIES_DFF,
        [FAMILY_DFF_R] = SERIES_DFF,  [FAMILY_DFF_SD] = SERIES_DFF, [FAMILY_DFF_RI] = SERIES_DFF,
    };
    return series[heuristic.family];
}

static Plot plot_of_families(PlotKind kind, const char *x_name, const char *y_name)
{
    static const char *const names[] = {"DFF", "NEH", "Raj", "rivals", "rules", "best"};
    Plot plot = {.kind = kind, .x_name = x_name, .y_name = y_name};
    for (int i = 0; i < COUNT_OF(names); i++)
        plot_add_series(&plot, plot_name("%s", names[i]));
    return plot;
}

static PlotMark mark_of(Heuristic heuristic)
{
    return (PlotMark){.series = series_of(heuristic),
                      .name = plot_name("%s", heuristic_title(heuristic).text)};
}

static bool is_efficient(Score score, const Score *scores, int count)
{
    for (int i = 0; i < count; i++)
        if (scores[i].arpd <= score.arpd && scores[i].seconds < score.seconds)
            return false;
    return true;
}

void add_time_figure(Findings *findings, const char *number, const Panel *panel,
                     const Lineup *members, Slice slice)
{
    const double briefest = 0.0001;
    if (members->count < 2 || panel_count(panel, slice) == 0)
        return;
    Exhibit *figure = findings_add(findings, plot_name("figure-%s", number),
                                   "Figure %s. Quality against time, on ", number);
    panel_describe(&figure->title, panel, slice);
    figure->plot = plot_of_families(PLOT_SCATTER, "mean CPU time, ms (logarithmic)", "ARPD, %");
    text_append(&figure->caption, "The line joins the efficient heuristics, which nothing quicker "
                                  "matches. From the best down:");
    Score *ranking = panel_ranking(panel, members, slice);
    for (int i = 0, efficient = 0; i < members->count; i++) {
        PlotMark mark = mark_of(ranking[i].heuristic);
        mark.x = MAX(milliseconds(ranking[i]), briefest);
        mark.y = ranking[i].arpd;
        mark.notable = is_efficient(ranking[i], ranking, members->count);
        if (mark.notable)
            text_printf(&figure->caption, "%s %s", efficient++ > 0 ? "," : "", mark.name.text);
        plot_add_mark(&figure->plot, mark);
    }
    text_append(&figure->caption, ".");
    free(ranking);
}

static double margin_of(const Panel *panel, const Score *ranking, int count, Slice slice)
{
    Sample *groups = NEW(Sample, count);
    for (int i = 0; i < count; i++)
        groups[i] = panel_deviations(panel, ranking[i].heuristic, slice);
    const double margin = lsd_margin(groups, count);
    for (int i = 0; i < count; i++)
        free(groups[i].values);
    free(groups);
    return margin;
}

void add_interval_figure(Findings *findings, const Panel *panel, const Lineup *members)
{
    const Slice slice = panel_focus(panel);
    if (members->count < 2 || panel_count(panel, slice) < 2)
        return;
    Exhibit *figure = findings_add(findings, plot_name("figure-11"),
                                   "Figure 11. Means and 95%% LSD intervals, on ");
    panel_describe(&figure->title, panel, slice);
    figure->plot = plot_of_families(PLOT_INTERVALS, "ARPD, %", "");
    Score *ranking = panel_ranking(panel, members, slice);
    const double margin = margin_of(panel, ranking, members->count, slice);
    text_printf(&figure->caption,
                "Each interval reaches %.3f either side of its mean. Two heuristics differ "
                "significantly where their intervals do not overlap.",
                margin);
    for (int i = 0; i < members->count; i++) {
        PlotMark mark = mark_of(ranking[i].heuristic);
        mark.x = ranking[i].arpd;
        mark.margin = margin;
        plot_add_mark(&figure->plot, mark);
    }
    free(ranking);
}
