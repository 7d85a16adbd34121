#include "tui/gantt/gantt.h"

#include "shop/load.h"
#include "shop/uses.h"
#include "tui/gantt/parts.h"

#define LEGIBLE_BAR 2.5 /* columns */

Gantt gantt_of(const Shop *shop, const Schedule *schedule)
{
    const Time origin = timeline_origin(shop);
    return (Gantt){
        .shop = shop,
        .schedule = schedule,
        .axis = {origin, schedule->makespan > origin ? schedule->makespan - origin : TIME_UNIT},
        .job = NONE,
        .stage = NONE,
        .lit_job = NONE,
    };
}

StageIndex gantt_bottleneck(const Gantt *gantt)
{
    if (!(shop_uses(gantt->shop) & USES_PLACING))
        return shop_bottleneck(gantt->shop);
    const Loads loads = loads_of(gantt->shop, gantt->schedule);
    const StageIndex bottleneck = loads.bottleneck;
    loads_free(&loads);
    return bottleneck;
}

void gantt_draw(Area area, const Gantt *gantt)
{
    Labels *own = gantt->labels ? NULL : labels_new(gantt->shop, area.canvas->charset);
    Gantt labelled = *gantt;
    labelled.labels = own ? own : gantt->labels;
    Layout layout = layout_chart(area, &labelled);
    const Loads loads = loads_of(gantt->shop, gantt->schedule);
    const StageIndex bottleneck = gantt_bottleneck(gantt);
    draw_axis(&layout);
    bool *closed = draw_closed_time(&layout);
    layout.closed = closed;
    draw_lines(&layout);
    for (StageIndex k = 0; k < gantt->shop->stage_count; k++) {
        if (!layout_shows(&layout, k))
            continue;
        draw_margins(&layout, k, loads.stages[k].share, k == bottleneck);
        if (layout.by_stage && (gantt->shop->stages[k].machine_count > 1 ||
                                layout_bar_width(&layout, k) < LEGIBLE_BAR))
            draw_occupancy(&layout, k);
        else
            draw_lanes(&layout, k);
        draw_skips(&layout, k);
    }
    draw_now(&layout);
    draw_foot(&layout);
    draw_scrollbar(layout.scrollbar, layout.scroll, layout.plot.height, layout.row_count);
    free(closed);
    loads_free(&loads);
    labels_free(own);
}

GanttFit gantt_fit(Area area, const Gantt *gantt)
{
    const Layout layout = layout_chart(area, gantt);
    return (GanttFit){layout.by_stage, layout.row_count - layout.plot.height, layout.plot.height,
                      layout_columns(&layout)};
}

/* The job in a lane (NONE for the skips) that is nearest to a column, if it is within reach. */
static JobIndex job_near(const Layout *layout, StageIndex stage, int lane, int column)
{
    const Schedule *schedule = layout->gantt->schedule;
    const Timeline *timeline = layout->gantt->timeline;
    const Distance at = layout_distance(layout, column + (lane == NONE ? 0 : 0.5));
    Distance least = layout_distance(layout, lane == NONE ? 4 : 1) - layout_distance(layout, 0);
    JobIndex nearest = NONE;
    for (JobIndex j = 0; j < schedule->job_count; j++) {
        const Operation *operation = schedule_at(schedule, j, stage);
        const int its_lane = layout->by_stage ? MIN(operation->machine, 0) : operation->machine;
        const Distance before =
            timeline_distance(timeline,
                              operation->setup ? operation->setup_start : operation->start) -
            at;
        const Distance after = at - timeline_distance(timeline, operation->end);
        const Distance distance = MAX(before, after);
        if ((schedule->placed[j] || operation->fixed) && its_lane == lane && distance <= least) {
            least = distance;
            nearest = j;
        }
    }
    return nearest;
}

GanttSpot gantt_spot(Area area, const Gantt *gantt, int row, int column)
{
    const Layout layout = layout_chart(area, gantt);
    const bool on_plot = area_holds(layout.plot, row, column);
    const bool on_rows = area_holds(area, row, column) && row >= layout.plot.top;
    row -= layout.plot.top;
    column = CLAMP(column - layout.plot.left, 0, layout_columns(&layout));
    GanttSpot spot = {NONE, NONE, layout_distance(&layout, column)};
    for (StageIndex k = 0; on_rows && k < gantt->shop->stage_count; k++) {
        const int skip_row = layout_skip_row(&layout, k);
        if (row < layout.tops[k] || row >= skip_row + layout_has_skip_row(&layout, k))
            continue;
        const int lane = row == skip_row ? NONE : (row - layout.tops[k]) / layout.spacing.thickness;
        spot.stage = k;
        spot.job = on_plot ? job_near(&layout, k, lane, column) : NONE;
    }
    return spot;
}

static StageIndex selected_stage(const Gantt *gantt)
{
    const Schedule *schedule = gantt->schedule;
    if (gantt->job == NONE || !schedule->placed[gantt->job])
        return NONE;
    if (gantt->stage != NONE || !gantt->few_skips)
        return gantt->stage;
    return schedule_stage_before(schedule, gantt->job, schedule->stage_count);
}

const Operation *gantt_selected_bar(const Gantt *gantt)
{
    const StageIndex stage = selected_stage(gantt);
    return stage == NONE ? NULL : schedule_at(gantt->schedule, gantt->job, stage);
}

void gantt_reveal(Area area, Gantt *gantt)
{
    const StageIndex stage = selected_stage(gantt);
    if (stage == NONE)
        return;
    const Layout layout = layout_chart(area, gantt);
    const Operation *operation = schedule_at(gantt->schedule, gantt->job, stage);
    const int lane = layout.by_stage ? 0 : operation->machine;
    const int row = operation->machine != NONE
                        ? layout_lane_row(&layout, stage, lane)
                        : layout_skip_row(&layout, stage) - !layout_has_skip_row(&layout, stage);
    gantt->scroll =
        scroll_to_show(layout.scroll, layout.scroll + row, layout.plot.height, layout.row_count);
    TimeAxis *axis = &gantt->axis;
    const Distance margin = axis->span / 8;
    const Distance start = timeline_distance(gantt->timeline, operation->start);
    const Distance end = timeline_distance(gantt->timeline, operation->end);
    if (end > axis->start + axis->span)
        axis->start = end + margin - axis->span;
    if (start < axis->start)
        axis->start = MAX(MIN(start, 0), start - margin);
}
