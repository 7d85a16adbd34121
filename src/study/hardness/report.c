#include "study/hardness/report.h"

#include "shop/schedule.h"
#include "study/hardness/spread.h"

#include <inttypes.h>

/* A figure ends where every curve has taken in this share of its sequences. */
#define SHARE_SHOWN 95.0
enum { LEAST_DISTANCE_SHOWN = 5, MOST_MAKESPANS_LISTED = 16 };

static PlotName group_name(Group group)
{
    if (group.factor == BY_NOTHING)
        return plot_name("machines %s", machine_range_text(group.machines).text);
    return plot_name("%d%s %s", group.level, group.factor == BY_MISSING ? "%" : "",
                     factor_name(group.factor));
}

static int distance_taking_in(const Spread *spread, double share)
{
    int distance = 0;
    while (distance < DISTANCE_BINS - 1 && spread_within(spread, distance) < share)
        distance++;
    return distance;
}

static void add_curves(Plot *plot, const Spread *spreads, bool density)
{
    plot->kind = PLOT_CURVES;
    plot->x_name = "distance from the best sequence, %";
    plot->y_name =
        density ? "% of sequences at that distance" : "% of sequences within that distance";
    int furthest = LEAST_DISTANCE_SHOWN;
    for (int series = 0; series < plot->series_count; series++)
        furthest = MAX(furthest, distance_taking_in(&spreads[series], SHARE_SHOWN));
    for (int series = 0; series < plot->series_count; series++) {
        for (int distance = 0; distance <= furthest; distance++) {
            const Spread *spread = &spreads[series];
            const double share =
                density ? spread->shares[distance] : spread_within(spread, distance);
            plot_add_mark(plot, (PlotMark){.x = distance, .y = share, .series = series});
        }
    }
}

static void list_spreads(Listing *listing, const Plot *plot, const Spread *spreads)
{
    static const int distances[] = {0, 1, 5, 10, 20};
    listing_column(listing, NULL, "", FLUSH_LEFT);
    listing_column(listing, NULL, "shops", FLUSH_RIGHT);
    listing_column(listing, "distance, %", "mean", FLUSH_RIGHT);
    listing_column(listing, NULL, "+/-", FLUSH_RIGHT);
    listing_column(listing, "% of sequences within", "the best", FLUSH_RIGHT);
    for (int i = 1; i < COUNT_OF(distances); i++)
        listing_column(listing, NULL, plot_name("%d%%", distances[i]).text, FLUSH_RIGHT);
    for (int series = 0; series < plot->series_count; series++) {
        listing_cell(listing, "%s", plot->series[series].text);
        listing_cell(listing, "%d", spreads[series].shops);
        listing_cell(listing, "%.2f", spreads[series].mean_distance);
        listing_cell(listing, "%.2f", spreads[series].margin);
        for (int i = 0; i < COUNT_OF(distances); i++)
            listing_cell(listing, "%.1f", spread_within(&spreads[series], distances[i]));
    }
}

static void fill_figure(Exhibit *figure, const GridHardness *hardness, const Group *groups,
                        int count, bool density)
{
    Spread *spreads = NEW(Spread, count);
    for (int i = 0; i < count; i++) {
        spreads[i] = spread_of_group(hardness, groups[i]);
        plot_add_series(&figure->plot, group_name(groups[i]));
    }
    list_spreads(&figure->listing, &figure->plot, spreads);
    add_curves(&figure->plot, spreads, density);
    free(spreads);
}

/* The paper's number for it, or 0. */
static int figure_number(MachineRange machines, Factor factor)
{
    static const Group papers[] = {{{1, 5}, BY_JOBS, 0},
                                   {{1, 1}, BY_MISSING, 0},
                                   {{1, 5}, BY_MISSING, 0},
                                   {{2, 2}, BY_MISSING, 0},
                                   {{2, 4}, BY_MISSING, 0}};
    for (int i = 0; i < COUNT_OF(papers); i++)
        if (machine_range_equal(papers[i].machines, machines) && papers[i].factor == factor)
            return i + 1;
    return 0;
}

static void add_figure(Findings *findings, const GridHardness *hardness, MachineRange machines,
                       Factor factor, bool density)
{
    const Levels levels = factor_levels(&hardness->grid, factor);
    const int number = figure_number(machines, factor);
    const MachineRangeText layout = machine_range_text(machines);
    Exhibit *figure = findings_add(
        findings,
        number ? plot_name("figure-%d", number)
               : plot_name("figure-%s-%s", factor_name(factor), layout.text),
        "%sBy %s, with %s machine%s a stage", number ? plot_name("Figure %d. ", number).text : "",
        factor == BY_JOBS ? "number of jobs" : "missing operations", layout.text,
        plural(machines.most));
    Group groups[MAX_LEVELS];
    for (int i = 0; i < levels.count; i++)
        groups[i] = (Group){machines, factor, levels.values[i]};
    fill_figure(figure, hardness, groups, levels.count, density);
}

static void add_layout_figure(Findings *findings, const GridHardness *hardness, bool density)
{
    const Layouts *layouts = &hardness->grid.layouts;
    Group groups[MAX_LEVELS];
    for (int i = 0; i < layouts->count; i++)
        groups[i] = (Group){layouts->ranges[i], BY_NOTHING, 0};
    fill_figure(findings_add(findings, plot_name("figure-machines"), "By machines a stage"),
                hardness, groups, layouts->count, density);
}

static void add_overview(Findings *findings, const GridHardness *hardness)
{
    const Layouts *layouts = &hardness->grid.layouts;
    Exhibit *table = findings_add(findings, plot_name("overview"), "Every factor at every layout");
    text_append(&table->caption, "The mean distance from the best, and the share of the sequences "
                                 "that are at the best, both in percent.");
    listing_column(&table->listing, NULL, "", FLUSH_LEFT);
    for (int i = 0; i < layouts->count; i++) {
        const PlotName name = group_name((Group){layouts->ranges[i], BY_NOTHING, 0});
        listing_column(&table->listing, name.text, "mean", FLUSH_RIGHT);
        listing_column(&table->listing, NULL, "at best", FLUSH_RIGHT);
    }
    for (Group group = {.factor = BY_JOBS}; group.factor < FACTOR_COUNT; group.factor++) {
        const Levels levels = factor_levels(&hardness->grid, group.factor);
        for (int level = 0; level < levels.count; level++) {
            group.level = levels.values[level];
            listing_cell(&table->listing, "%s", group_name(group).text);
            for (int i = 0; i < layouts->count; i++) {
                group.machines = layouts->ranges[i];
                const Spread spread = spread_of_group(hardness, group);
                listing_cell(&table->listing, "%.2f", spread.mean_distance);
                listing_cell(&table->listing, "%.1f", spread.shares[0]);
            }
        }
    }
}

void hardness_report_grid(Findings *findings, const GridHardness *hardness, bool density)
{
    const TestBed *grid = &hardness->grid;
    const int shops = test_bed_cell_count(grid) * grid->replicates;
    Exhibit *opening = findings_add(findings, plot_name("summary"),
                                    "Hardness: every sequence of %d shop%s", shops, plural(shops));
    text_append(&opening->caption, "Grid: ");
    test_bed_describe(&opening->caption, grid);
    text_append(&opening->caption,
                ". A sequence's distance is the percentage by which its makespan is above that of "
                "its shop's best sequence. The further off a typical sequence is, the harder the "
                "shop. +/- is the mean's 95% interval. Figures are numbered as in the paper.");

    MachineRange by_jobs = grid->layouts.ranges[0];
    for (int i = 0; i < grid->layouts.count; i++)
        if (figure_number(grid->layouts.ranges[i], BY_JOBS))
            by_jobs = grid->layouts.ranges[i];
    if (grid->jobs.count > 1)
        add_figure(findings, hardness, by_jobs, BY_JOBS, density);
    for (int i = 0; i < grid->layouts.count && grid->missing.count > 1; i++)
        add_figure(findings, hardness, grid->layouts.ranges[i], BY_MISSING, density);
    if (grid->layouts.count > 1 || findings->count == 1)
        add_layout_figure(findings, hardness, density);
    add_overview(findings, hardness);
}

static void list_makespans(Listing *listing, const Census *census)
{
    listing_column(listing, NULL, "makespan", FLUSH_RIGHT);
    listing_column(listing, NULL, "distance, %", FLUSH_RIGHT);
    listing_column(listing, NULL, "sequences", FLUSH_RIGHT);
    for (int i = 0; i < MIN(census->count, MOST_MAKESPANS_LISTED); i++) {
        const MakespanCount *count = &census->counts[i];
        listing_cell(listing, "%s", time_text(count->makespan).text);
        listing_cell(listing, "%.2f", gap_percent(count->makespan, census->counts[0].makespan));
        listing_cell(listing, "%" PRIu64, count->sequences);
    }
}

void hardness_report_shop(Findings *findings, const char *title, const Census *census, bool density)
{
    const Spread spread = spread_of_census(census);
    Exhibit *figure = findings_add(findings, plot_name("figure-shop"), "Hardness of %s", title);
    text_printf(
        &figure->caption,
        "Decoded forward, its %" PRIu64 " sequence%s makespans from %s to %s. %.3g%% of "
        "them reach the best, and on average a sequence is %.2f%% above it. A schedule that "
        "no sequence gives may be shorter still.",
        census->sequences, census->sequences == 1 ? " gives" : "s give",
        time_text(census->counts[0].makespan).text,
        time_text(census->counts[census->count - 1].makespan).text, spread.shares[0],
        spread.mean_distance);
    if (census->count > MOST_MAKESPANS_LISTED)
        text_printf(&figure->caption, " These are the shortest %d of %d makespans.",
                    MOST_MAKESPANS_LISTED, census->count);
    list_makespans(&figure->listing, census);
    plot_add_series(&figure->plot, plot_name("all sequences"));
    add_curves(&figure->plot, &spread, density);
}
