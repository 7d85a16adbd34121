#include "tui/gantt/layout.h"

#include <math.h>

enum {
    LOAD_WIDTH = 6,
    LOAD_METER_WIDTH = 9,
    BY_STAGE_WIDTH = 7,
    OUTSIDE = 4,
    FOOT_FROM_HEIGHT = 6
};

/* The roomiest first. */
static const Spacing spacings[] = {
    {5, true, 1, 2}, {4, true, 1, 2}, {3, true, 1, 2}, {3, true, 0, 2}, {2, true, 1, 2},
    {2, true, 0, 2}, {1, true, 1, 2}, {1, true, 1, 1}, {1, true, 0, 2}, {1, true, 0, 1},
};
static const Spacing tightest = {1, false, 0, 1};

int layout_lane_count(const Layout *layout, StageIndex stage)
{
    return layout->by_stage ? 1 : layout->gantt->shop->stages[stage].machine_count;
}

bool layout_has_skip_row(const Layout *layout, StageIndex stage)
{
    return (layout->spacing.skip_rows || layout->spare_row[stage]) && layout->skips[stage] > 0;
}

int layout_lane_row(const Layout *layout, StageIndex stage, int lane)
{
    const int thickness = layout->spacing.thickness;
    return layout->tops[stage] + lane * thickness + (thickness - 1) / 2;
}

int layout_skip_row(const Layout *layout, StageIndex stage)
{
    return layout->tops[stage] + layout_lane_count(layout, stage) * layout->spacing.thickness;
}

bool layout_shows(const Layout *layout, StageIndex stage)
{
    return layout_skip_row(layout, stage) >= 0 && layout->tops[stage] < layout->plot.height;
}

static void stack_stages(Layout *layout)
{
    int row = -layout->scroll;
    for (StageIndex k = 0; k < layout->gantt->shop->stage_count; k++) {
        layout->tops[k] = row + (k > 0 ? layout->spacing.gap : 0);
        row = layout_skip_row(layout, k) + layout_has_skip_row(layout, k);
    }
    layout->row_count = row + layout->scroll;
}

static Layout layout_begin(const Gantt *gantt)
{
    const Shop *shop = gantt->shop;
    Layout layout = {.gantt = gantt, .by_stage = gantt->rows == ROWS_BY_STAGE};
    for (JobIndex j = 0; j < shop->job_count; j++) {
        for (StageIndex k = 0; k < shop->stage_count; k++)
            layout.skips[k] += shop_time(shop, j, k) == 0;
    }
    return layout;
}

static int height_with(Layout *layout, Spacing spacing)
{
    layout->spacing = spacing;
    stack_stages(layout);
    return layout->row_count + spacing.axis_rows;
}

static int foot_rows(const Shop *shop)
{
    return shop_has_due_dates(shop) + (shop->left_out_count > 0);
}

int gantt_height(const Gantt *gantt)
{
    Layout layout = layout_begin(gantt);
    return height_with(&layout, (Spacing){1, true, 0, 1}) + foot_rows(gantt->shop);
}

int gantt_tight_height(const Gantt *gantt)
{
    Layout layout = layout_begin(gantt);
    return height_with(&layout, tightest) + foot_rows(gantt->shop);
}

/* They go first to the stages whose markers would crowd their lanes most. */
static void give_spare_rows(Layout *layout, int spare)
{
    for (; spare > 0; spare--, layout->row_count++) {
        StageIndex neediest = 0;
        double most = 0;
        for (StageIndex k = 0; k < layout->gantt->shop->stage_count; k++) {
            const int lanes = layout_lane_count(layout, k);
            const double crowding = (double)layout->skips[k] / (lanes * lanes);
            if (!layout->spare_row[k] && crowding > most) {
                most = crowding;
                neediest = k;
            }
        }
        layout->spare_row[neediest] = true;
    }
}

static void choose_rows(Layout *layout, Area area)
{
    if (layout->gantt->rows == ROWS_TO_FIT)
        layout->by_stage = 2 * height_with(layout, tightest) > 3 * area.height;
    const bool can_thicken = area.canvas->charset == CHARSET_UTF8 && area.canvas->colour;
    for (int i = 0; i < COUNT_OF(spacings); i++) {
        if ((can_thicken || spacings[i].thickness == 1) &&
            height_with(layout, spacings[i]) <= area.height)
            return;
    }
    const int spare = area.height - height_with(layout, tightest);
    const bool far_over = -2 * spare > area.height; /* it scrolls a long way in any case */
    if (spare >= 0)
        give_spare_rows(layout, layout->by_stage || layout->gantt->few_skips ? 0 : spare);
    else
        height_with(layout, (Spacing){1, far_over && !layout->by_stage, 0, area.height > 1});
}

static int widest_machine(Area area, const Stage *stage)
{
    int widest = stage->machine_count < 10 ? 1 : stage->machine_count < 100 ? 2 : 3;
    for (MachineIndex m = 0; stage_names_machines(stage) && m < stage->machine_count; m++) {
        const int width = area_measure(area, stage->machines[m].name);
        widest = MAX(widest, width);
    }
    return widest;
}

static void cut_columns(Layout *layout, Area body)
{
    const Shop *shop = layout->gantt->shop;
    const int width = body.width;
    int stage_width = 4; /* "skip" */
    int machine_width = 2;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const int name = area_measure(body, shop->stages[k].name);
        const int machine = widest_machine(body, &shop->stages[k]);
        stage_width = MAX(stage_width, name);
        machine_width = MAX(machine_width, machine);
        layout->skip_margin |= layout->skips[k] > 0 && !layout_has_skip_row(layout, k);
    }
    machine_width = layout->by_stage ? BY_STAGE_WIDTH : machine_width;
    machine_width = width < 30 ? 0 : MIN(machine_width, width / 9) + 1;
    stage_width = MIN(stage_width, MAX(width / 4 - machine_width, width / 7)) + (width >= 8);
    layout->skip_margin &= !layout->by_stage && width >= 30;
    layout->stages = area_take_left(&body, stage_width + 2 * layout->skip_margin);
    layout->machines = area_take_left(&body, machine_width);
    const int loads = width < 56 ? 0 : width < 120 ? LOAD_WIDTH : LOAD_WIDTH + LOAD_METER_WIDTH;
    layout->scrollbar = area_take_right(&body, layout->row_count > body.height && width > 8);
    layout->loads = area_take_right(&body, layout->gantt->loads ? loads : 0);
    layout->plot = body;
}

Layout layout_chart(Area area, const Gantt *gantt)
{
    Layout layout = layout_begin(gantt);
    /* Both give way to a row for each stage, and the due dates to one for each machine. */
    const int spare = area.height - 1 - gantt->shop->stage_count;
    const int most = area.height < FOOT_FROM_HEIGHT ? 0 : spare < 0 ? 2 : spare;
    const bool left_out = most > 0 && gantt->shop->left_out_count > 0;
    const bool dues = most > left_out && shop_has_due_dates(gantt->shop) &&
                      height_with(&layout, tightest) + left_out != area.height;
    const int foot = dues + left_out;
    area.height -= foot;
    choose_rows(&layout, area);
    layout.heading = area_take_top(&area, layout.spacing.axis_rows);
    cut_columns(&layout, area_take_top(&area, layout.row_count));
    area.height += foot;
    layout.dues = area_take_top(&area, dues);
    layout.left_out = area_take_top(&area, left_out);
    layout.axis = area_part(layout.heading, 0, layout.plot.left - layout.heading.left,
                            layout.heading.height, layout.plot.width);
    layout.scroll = CLAMP(gantt->scroll, 0, layout.row_count - layout.plot.height);
    stack_stages(&layout);
    return layout;
}

int layout_columns(const Layout *layout)
{
    return MAX(layout->plot.width - 1, 1);
}

int layout_place(const Layout *layout, Time time, int parts)
{
    const TimeAxis axis = layout->gantt->axis;
    const double columns = layout_columns(layout);
    const Distance distance = timeline_distance(layout->gantt->timeline, time);
    const double column = (double)(distance - axis.start) * columns / (double)MAX(axis.span, 1);
    return (int)floor(CLAMP(column, -OUTSIDE, columns + OUTSIDE) * parts + 0.5);
}

Distance layout_distance(const Layout *layout, double column)
{
    const TimeAxis axis = layout->gantt->axis;
    return axis.start + (Time)(column * (double)axis.span / layout_columns(layout));
}

Time layout_time(const Layout *layout, double column)
{
    return timeline_moment(layout->gantt->timeline, layout_distance(layout, column));
}

double layout_bar_width(const Layout *layout, StageIndex stage)
{
    const Shop *shop = layout->gantt->shop;
    const int visitors = shop->job_count - layout->skips[stage];
    const double mean = (double)shop_stage_load(shop, stage) / MAX(visitors, 1);
    return mean * layout_columns(layout) / (double)MAX(layout->gantt->axis.span, 1);
}
