/* The hardness study's results as CSV. */
#include "shop/schedule.h"
#include "study/hardness/report.h"
#include "study/hardness/spread.h"

#include <inttypes.h>

static void write_group(Text *out, const GridHardness *hardness, Group group)
{
    const Spread spread = spread_of_group(hardness, group);
    const PlotName level =
        group.factor == BY_NOTHING ? (PlotName){""} : plot_name("%d", group.level);
    int last = DISTANCE_BINS - 1;
    while (last > 0 && spread.shares[last] == 0)
        last--;
    for (int distance = 0; distance <= last; distance++)
        text_printf(out, "1,%s,%s,%s,%d,%.6f,%.6f,%d,%.6f,%.6f\n",
                    machine_range_text(group.machines).text, factor_name(group.factor), level.text,
                    spread.shops, spread.mean_distance, spread.margin, distance,
                    spread.shares[distance], spread_within(&spread, distance));
}

void hardness_csv_grid(Text *out, const GridHardness *hardness)
{
    const Layouts *layouts = &hardness->grid.layouts;
    text_append(out, "version,machines,factor,level,shops,mean_distance,margin,distance,share,"
                     "cumulative\n");
    for (int i = 0; i < layouts->count; i++) {
        for (Factor factor = BY_NOTHING; factor < FACTOR_COUNT; factor++) {
            const Levels levels = factor_levels(&hardness->grid, factor);
            for (int level = 0; level < levels.count; level++)
                write_group(out, hardness,
                            (Group){layouts->ranges[i], factor, levels.values[level]});
        }
    }
}

void hardness_csv_shop(Text *out, const Census *census)
{
    text_append(out, "version,makespan,sequences,distance,share,cumulative\n");
    const double one = 100 / (double)census->sequences;
    uint64_t so_far = 0;
    for (int i = 0; i < census->count; i++) {
        const MakespanCount *count = &census->counts[i];
        so_far += count->sequences;
        text_printf(out, "1,%s,%" PRIu64 ",%.6f,%.9g,%.9g\n", time_text(count->makespan).text,
                    count->sequences, gap_percent(count->makespan, census->counts[0].makespan),
                    one * (double)count->sequences, one * (double)so_far);
    }
}
