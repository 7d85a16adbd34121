#include "study/hardness/spread.h"

#include "study/statistics.h"

const char *factor_name(Factor factor)
{
    static const char *const names[FACTOR_COUNT] = {"all", "jobs", "stages", "missing"};
    return names[factor];
}

Levels factor_levels(const TestBed *grid, Factor factor)
{
    const Levels levels[FACTOR_COUNT] = {{{0}, 1}, grid->jobs, grid->stages, grid->missing};
    return levels[factor];
}

static bool group_holds(Group group, const Recipe *recipe)
{
    const int levels[FACTOR_COUNT] = {group.level, recipe->jobs, recipe->stages, recipe->missing};
    return machine_range_equal(group.machines, recipe->machines) &&
           levels[group.factor] == group.level;
}

Spread spread_of_group(const GridHardness *hardness, Group group)
{
    const TestBed *grid = &hardness->grid;
    Spread spread = {0};
    Sample means = {NEW(double, test_bed_cell_count(grid) * grid->replicates), 0};
    for (int cell = 0; cell < test_bed_cell_count(grid); cell++) {
        const Recipe recipe = test_bed_recipe(grid, cell, 1);
        if (!group_holds(group, &recipe))
            continue;
        for (int i = 0; i < grid->replicates; i++)
            means.values[means.count++] = hardness->mean_distances[cell * grid->replicates + i];
        for (int bin = 0; bin < DISTANCE_BINS; bin++)
            spread.shares[bin] +=
                (double)hardness->cells[cell].bins[bin] / sequence_count(recipe.jobs);
    }
    for (int bin = 0; bin < DISTANCE_BINS; bin++)
        spread.shares[bin] *= 100.0 / MAX(means.count, 1);
    spread.shops = means.count;
    spread.mean_distance = sample_mean(means);
    spread.margin = sample_margin(means);
    free(means.values);
    return spread;
}

Spread spread_of_census(const Census *census)
{
    uint64_t bins[DISTANCE_BINS] = {0};
    census_bin(census, bins);
    Spread spread = {.shops = 1, .mean_distance = census_mean_distance(census)};
    for (int bin = 0; bin < DISTANCE_BINS; bin++)
        spread.shares[bin] = 100 * (double)bins[bin] / (double)census->sequences;
    return spread;
}

double spread_within(const Spread *spread, int distance)
{
    double share = 0;
    for (int bin = 0; bin <= distance; bin++)
        share += spread->shares[bin];
    return share;
}
