/* Closed time: shaded outside a machine's hours, and crossed out where it is down. */
#include "tui/gantt/parts.h"

#include "shop/calendar.h"
#include "shop/moment.h"
#include "shop/uses.h"

enum { COARSE_COLUMN_SECONDS = 8 * 3600 };

/* Muted bars have the usual shade, so beside them it gives way. */
const char *closed_cell(Area area, const Gantt *gantt)
{
    if (gantt->critical)
        return area.canvas->charset == CHARSET_ASCII ? "'" : "·";
    return area_glyph(area, GLYPH_SHADE);
}

/* A column is closed if most of it is; one as long as a night, only if nearly all of it is. */
static void clear_open_columns(const Layout *layout, const Calendar *calendar, bool *closed)
{
    const Shop *shop = layout->gantt->shop;
    const Distance width = layout_distance(layout, 1) - layout_distance(layout, 0);
    const bool coarse =
        shop_has_clock(shop) && width > moment_at(shop, shop->start + COARSE_COLUMN_SECONDS);
    Time from = layout_time(layout, 0);
    for (int column = 0; column < layout->plot.width; column++) {
        const Time to = layout_time(layout, column + 1);
        const Time open = calendar_open_time(calendar, from, MAX(to, from + 1));
        closed[column] &= calendar && open <= width / (coarse ? 10 : 2);
        from = to;
    }
}

static void draw_downtimes(const Layout *layout, const Downtimes *down, int row, bool *closed)
{
    for (const Downtime *time = down->list; time && time < down->list + down->count; time++) {
        const int start = layout_place(layout, time->from, 1);
        const int first = MAX(start, 0);
        const int stop = layout_place(layout, time->to, 1);
        const bool tiny = stop == start &&
                          layout_place(layout, time->to, 4) > layout_place(layout, time->from, 4);
        const int end = MIN(stop + tiny, layout->plot.width);
        Pen pen = pen_at(layout->plot, row, first);
        pen_repeat(&pen, STYLE_BAD, GLYPH_TIMES, end - first);
        const int note = time->note ? area_measure(layout->plot, time->note) + 2 : ANY_WIDTH;
        pen.column = first + (end - first - MIN(note, end - first)) / 2;
        if (note <= end - first - 2)
            pen_printf(&pen, STYLE_BAD, " %s ", time->note);
        for (int column = first; !tiny && column < end; column++)
            closed[column] = true;
    }
}

static void draw_lane(const Layout *layout, StageIndex stage, int lane, bool *closed)
{
    const Shop *shop = layout->gantt->shop;
    const Stage *record = &shop->stages[stage];
    const int sharing = layout->by_stage ? record->machine_count : 1;
    const int top = layout->tops[stage] + lane * layout->spacing.thickness;
    for (int column = 0; column < layout->plot.width; column++)
        closed[column] = true;
    for (MachineIndex m = lane; m < lane + sharing; m++) {
        Calendar *calendar = calendar_new(shop, stage, m);
        clear_open_columns(layout, calendar, closed);
        calendar_free(calendar);
    }
    const char *cell = closed_cell(layout->plot, layout->gantt);
    for (int row = top; row < top + layout->spacing.thickness; row++) {
        for (int column = 0; column < layout->plot.width; column++) {
            Pen pen = pen_at(layout->plot, row, column);
            pen_cells(&pen, STYLE_CLOSED, cell, closed[column]);
        }
    }
    const int row = layout_lane_row(layout, stage, lane);
    draw_downtimes(layout, &record->down, row, closed);
    if (sharing == 1)
        draw_downtimes(layout, &record->machines[lane].down, row, closed);
}

bool *draw_closed_time(const Layout *layout)
{
    const Shop *shop = layout->gantt->shop;
    bool *closed = NULL;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        if (!layout_shows(layout, k) || !(stage_uses(shop, k) & USES_CLOSED_TIME))
            continue;
        closed = closed ? closed : NEW(bool, layout->plot.height * layout->plot.width);
        for (int lane = 0; lane < layout_lane_count(layout, k); lane++) {
            const int row = layout_lane_row(layout, k, lane);
            if (row >= 0 && row < layout->plot.height)
                draw_lane(layout, k, lane, closed + (ptrdiff_t)row * layout->plot.width);
        }
    }
    return closed;
}
