/* Table 5 and Figures 9 to 11: each heuristic's quality and time. */
#include "study/experiment/exhibits.h"

enum { SERIES_DFF, SERIES_NEH, SERIES_RAJ, SERIES_RIVALS, SERIES_RULES, SERIES_BEST };

static double milliseconds(Merit score)
{
    return 1000 * score.seconds;
}

static void add_score_cells(Listing *listing, Merit score)
{
    listing_cell(listing, "%.2f", score.arpd);
    listing_cell(listing, "%.3f", milliseconds(score));
}

static void add_score_columns(Listing *listing, const Cohort *cohort, Slice slice)
{
    Text group = {0};
    cohort_describe(&group, cohort, slice);
    listing_column(listing, text_string(&group), "ARPD", FLUSH_RIGHT);
    listing_column(listing, NULL, "CPU ms", FLUSH_RIGHT);
    text_free(&group);
}

void add_score_table(Findings *findings, const char *number, const Cohort *cohort,
                     const Lineup *members)
{
    Exhibit *table = findings_add(findings, plot_name("table-%s", number),
                                  "Table %s. Quality and processor time", number);
    text_printf(&table->caption,
                "ARPD from the best of %d heuristic%s, and the mean time of a run on one thread.",
                cohort->lineup.count, plural(cohort->lineup.count));
    const int skipping = cohort_count(cohort, WITH_SKIPS);
    const bool mixed = skipping > 0 && skipping < cohort->shop_count;
    listing_column(&table->listing, NULL, "heuristic", FLUSH_LEFT);
    if (mixed)
        add_score_columns(&table->listing, cohort, EVERY_SHOP);
    add_score_columns(&table->listing, cohort, cohort_focus(cohort));

    Merit *ranking = cohort_ranking(cohort, members, cohort_focus(cohort));
    for (int i = 0; i < members->count; i++) {
        listing_cell(&table->listing, "%s", heuristic_title(ranking[i].heuristic).text);
        if (mixed)
            add_score_cells(&table->listing,
                            cohort_merit(cohort, ranking[i].heuristic, EVERY_SHOP));
        add_score_cells(&table->listing, ranking[i]);
    }
    free(ranking);
}

static int series_of(Heuristic heuristic)
{
    static const int series[HEURISTIC_KINDS] = {
        [HEURISTIC_NEH] = SERIES_NEH,    [HEURISTIC_RAJ] = SERIES_RAJ,
        [HEURISTIC_WT1] = SERIES_RIVALS, [HEURISTIC_WT2] = SERIES_RIVALS,
        [HEURISTIC_SA] = SERIES_RIVALS,  [HEURISTIC_IHGSS] = SERIES_RIVALS,
        [HEURISTIC_RULE] = SERIES_RULES, [HEURISTIC_BEST] = SERIES_BEST,
        [HEURISTIC_DFF_N] = SERIES_DFF,  [HEURISTIC_DFF_R] = SERIES_DFF,
        [HEURISTIC_DFF_SD] = SERIES_DFF, [HEURISTIC_DFF_RI] = SERIES_DFF,
    };
    return series[heuristic.kind];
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

static bool is_efficient(Merit score, const Merit *scores, int count)
{
    for (int i = 0; i < count; i++)
        if (scores[i].arpd <= score.arpd && scores[i].seconds < score.seconds)
            return false;
    return true;
}

void add_time_figure(Findings *findings, const char *number, const Cohort *cohort,
                     const Lineup *members, Slice slice)
{
    const double briefest = 0.0001;
    if (members->count < 2 || cohort_count(cohort, slice) == 0)
        return;
    Exhibit *figure = findings_add(findings, plot_name("figure-%s", number),
                                   "Figure %s. Quality against time, on ", number);
    cohort_describe(&figure->title, cohort, slice);
    figure->plot = plot_of_families(PLOT_SCATTER, "mean CPU time, ms (logarithmic)", "ARPD, %");
    text_append(&figure->caption, "The line joins the efficient heuristics, which nothing quicker "
                                  "matches. From the best down:");
    Merit *ranking = cohort_ranking(cohort, members, slice);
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

static double margin_of(const Cohort *cohort, const Merit *ranking, int count, Slice slice)
{
    Sample *groups = NEW(Sample, count);
    for (int i = 0; i < count; i++)
        groups[i] = cohort_deviations(cohort, ranking[i].heuristic, slice);
    const double margin = lsd_margin(groups, count);
    for (int i = 0; i < count; i++)
        free(groups[i].values);
    free(groups);
    return margin;
}

void add_interval_figure(Findings *findings, const Cohort *cohort, const Lineup *members)
{
    const Slice slice = cohort_focus(cohort);
    if (members->count < 2 || cohort_count(cohort, slice) < 2)
        return;
    Exhibit *figure = findings_add(findings, plot_name("figure-11"),
                                   "Figure 11. Means and 95%% LSD intervals, on ");
    cohort_describe(&figure->title, cohort, slice);
    figure->plot = plot_of_families(PLOT_INTERVALS, "ARPD, %", "");
    Merit *ranking = cohort_ranking(cohort, members, slice);
    const double margin = margin_of(cohort, ranking, members->count, slice);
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
