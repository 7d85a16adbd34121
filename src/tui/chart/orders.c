#include "tui/chart/orders.h"

#include "format/report/caption.h"
#include "tui/draw/times.h"

#include <stdio.h>
#include <string.h>

enum {
    GAP = 2,
    PANE_GAP = 3,
    SWATCH = 2,
    SCROLLBAR = 2,
    NARROW_NAME = 12,
    ROOMY_NAME = 24,
    LONGEST_NAME = 60,
    FEWEST_A_PANE = 10
};

static const char *const headings[ORDER_COLUMN_COUNT] = {
    [ORDER_NUMBER] = "no.", [ORDER_NAME] = "order", [ORDER_START] = "starts",
    [ORDER_END] = "ends",   [ORDER_DUE] = "due",    [ORDER_LATE] = "lateness"};

typedef struct {
    char text[80];
    Style style;
} OrderCell;

static OrderCell lateness_cell(const Gantt *gantt, JobIndex job)
{
    const Shop *shop = gantt->shop;
    const Time late = schedule_job_late(shop, gantt->schedule, job);
    const Time spare = shop->jobs[job].due - schedule_job_end(gantt->schedule, job);
    OrderCell cell = {"on time", late > 0 ? STYLE_BAD | STYLE_BOLD : STYLE_FAINT};
    if (late > 0)
        snprintf(cell.text, sizeof cell.text, "%s late ", caption_figure(shop, late).text);
    else if (spare > 0)
        snprintf(cell.text, sizeof cell.text, "%s early", caption_figure(shop, spare).text);
    return cell;
}

static OrderCell cell_of(const OrderList *list, const Gantt *gantt, JobIndex job,
                         OrderColumn column)
{
    const Shop *shop = gantt->shop;
    const Time due = shop->jobs[job].due;
    const bool worked = gantt->schedule->placed[job] && shop_job_visits(shop, job) > 0;
    MomentText text = {""};
    if (column == ORDER_NUMBER)
        snprintf(text.text, sizeof text.text, "%s", label_number(gantt->labels, job).text);
    else if (column == ORDER_START && worked)
        text =
            moment_text(shop, schedule_job_start(gantt->schedule, job), list->style, DAY_BEGINNING);
    else if (column == ORDER_END && worked)
        text = moment_text(shop, schedule_job_end(gantt->schedule, job), list->style, DAY_END);
    else if (column == ORDER_DUE && due != NO_TIME)
        text = moment_text(shop, due, list->style, DAY_END);
    else if (column == ORDER_LATE && due != NO_TIME && worked)
        return lateness_cell(gantt, job);
    OrderCell cell = {"", column == ORDER_START ? STYLE_FAINT : STYLE_PLAIN};
    snprintf(cell.text, sizeof cell.text, "%s", text.text);
    return cell;
}

static int width_without_name(const OrderList *list)
{
    int width = SWATCH;
    for (OrderColumn column = ORDER_NUMBER; column < ORDER_COLUMN_COUNT; column++)
        width += column != ORDER_NAME && list->widths[column] > 0 ? list->widths[column] + GAP : 0;
    return width;
}

/* A weekday alone would mislead beside dates of another week. */
static MomentStyle style_for_all(const Gantt *gantt)
{
    const Shop *shop = gantt->shop;
    Period all = {shop->now, MAX(shop->now + 1, gantt->schedule->makespan)};
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Time due = shop->jobs[j].due;
        all = due == NO_TIME ? all : (Period){MIN(all.from, due - 1), MAX(all.to, due)};
    }
    all.from = MIN(all.from, timeline_origin(shop));
    const MomentStyle first = brief_style(shop, all.from, DAY_BEGINNING);
    const MomentStyle last = brief_style(shop, all.to, DAY_END);
    return MAX(first, last);
}

/* Of a great many orders, the widths go by a sample, with some to spare. */
static void measure_columns(OrderList *list, const Gantt *gantt)
{
    enum { SAMPLE = 500 };
    const Shop *shop = gantt->shop;
    const OrderColumn last = shop_has_due_dates(shop) ? ORDER_LATE : ORDER_END;
    for (OrderColumn column = ORDER_NUMBER; column < ORDER_COLUMN_COUNT; column++) {
        int width = column <= last ? (int)strlen(headings[column]) + 2 : 0;
        for (JobIndex j = shop->job_count - 1; width > 0 && j >= 0;
             j -= 1 + shop->job_count / SAMPLE) {
            const size_t own = column == ORDER_NAME ? strnlen(shop->jobs[j].name, LONGEST_NAME)
                                                    : strlen(cell_of(list, gantt, j, column).text);
            width = MAX(width, (int)own);
        }
        list->widths[column] = width + (width > 0 && shop->job_count >= SAMPLE ? GAP : 0);
    }
}

/* More panes come before the starts, and a legible name before either. */
static void fit_columns(OrderList *list, Area area, const Gantt *gantt)
{
    static const OrderColumn dispensable[] = {ORDER_START, ORDER_DUE, ORDER_END};
    list->style = style_for_all(gantt);
    measure_columns(list, gantt);
    const int name = list->widths[ORDER_NAME];
    const int least =
        width_without_name(list) - list->widths[ORDER_START] - GAP + MIN(name, ROOMY_NAME);
    const int wanted = (gantt->shop->job_count + FEWEST_A_PANE - 1) / FEWEST_A_PANE;
    list->panes = CLAMP((area.width + PANE_GAP) / (least + PANE_GAP), 1, wanted);
    list->pane_width = (area.width + PANE_GAP) / list->panes - PANE_GAP;
    for (int i = 0; i < COUNT_OF(dispensable); i++) {
        if (list->pane_width - width_without_name(list) <
            MIN(name, i == 0 ? LONGEST_NAME * 2 / 3 : NARROW_NAME))
            list->widths[dispensable[i]] = 0;
    }
    list->widths[ORDER_NAME] = CLAMP(list->pane_width - width_without_name(list), 1, name);
}

int orders_height(Area area, const Gantt *gantt)
{
    OrderList list = {0};
    area_take_right(&area, SCROLLBAR);
    fit_columns(&list, area, gantt);
    return 1 + (gantt->shop->job_count + list.panes - 1) / list.panes;
}

static Area pane_of(Area area, const OrderList *list, int pane)
{
    return area_part(area, 0, pane * (list->pane_width + PANE_GAP), area.height, list->pane_width);
}

static void draw_headings(Pen pen, const OrderList *list, OrderColumn sort)
{
    pen.column = SWATCH;
    for (OrderColumn column = ORDER_NUMBER; column < ORDER_COLUMN_COUNT; column++) {
        const bool falls = (column == ORDER_LATE) != list->reversed;
        const bool ascii = pen.area.canvas->charset == CHARSET_ASCII;
        const char *arrow = falls ? (ascii ? " v" : "▾") : (ascii ? " ^" : "▴");
        const Style style = column == sort ? STYLE_ACCENT | STYLE_BOLD : STYLE_FAINT;
        char heading[24];
        snprintf(heading, sizeof heading, "%s%s", headings[column], column == sort ? arrow : "");
        if (list->widths[column] == 0)
            continue;
        (column == ORDER_NAME ? pen_left : pen_right)(&pen, style | STYLE_UNDERLINE, heading,
                                                      list->widths[column]);
        pen_cells(&pen, STYLE_FAINT | STYLE_UNDERLINE, " ",
                  column < ORDER_LATE && (column < ORDER_END || list->widths[ORDER_LATE]) ? GAP
                                                                                          : 0);
    }
}

static void draw_order(Pen pen, const OrderList *list, const Gantt *gantt, JobIndex job)
{
    const bool selected = job == gantt->job;
    const Style plain = selected ? STYLE_CURSOR : STYLE_PLAIN;
    if (selected)
        pen_glyph(&pen, STYLE_STRONG, GLYPH_POINTER);
    else if (schedule_job_late(gantt->shop, gantt->schedule, job) > 0)
        pen_text(&pen, STYLE_BAR_LATE, "!");
    pen.column = 1;
    pen_cells(&pen, pen.area.canvas->colour ? style_of_job(&gantt->shop->jobs[job]) : plain, " ",
              1);
    for (OrderColumn column = ORDER_NUMBER; column < ORDER_COLUMN_COUNT; column++) {
        const int width = list->widths[column];
        if (width == 0)
            continue;
        pen_cells(&pen, plain, " ", column > ORDER_NUMBER ? GAP : 0);
        if (column == ORDER_NAME) {
            Text name = {0};
            const int used = label_append_name(&name, gantt->labels, job, width);
            pen_left(&pen, plain, used > 0 ? text_string(&name) : gantt->shop->jobs[job].name,
                     width);
            text_free(&name);
        } else {
            const OrderCell cell = cell_of(list, gantt, job, column);
            pen_right(&pen, selected ? plain | (cell.style & STYLE_BOLD) : cell.style, cell.text,
                      width);
        }
    }
}

void orders_draw(Area area, OrderList *list, const Gantt *gantt)
{
    const int count = gantt->shop->job_count;
    const Area scrollbar = area_take_right(&area, SCROLLBAR);
    fit_columns(list, area, gantt);
    const int rows = list->rows = MIN(area.height - 1, (count + list->panes - 1) / list->panes);
    if (rows < 1)
        return;
    const int shown = rows * list->panes;
    JobIndex *jobs = orders_in_turn(list, gantt);
    for (int i = 0; list->followed != gantt->job + 1 && i < count; i++) {
        if (jobs[i] == gantt->job)
            list->first = scroll_to_show(list->first, i, shown, count);
    }
    list->followed = gantt->job + 1;
    list->first = CLAMP(list->first, 0, count - shown);
    for (int i = 0; i < MIN(shown, count); i++) {
        const Area pane = pane_of(area, list, i / rows);
        if (i % rows == 0)
            draw_headings(pen_at(pane, 0, 0), list, orders_sorted_by(list, gantt->shop));
        draw_order(pen_at(pane, 1 + i % rows, 0), list, gantt, jobs[list->first + i]);
    }
    free(jobs);
    draw_scrollbar(area_part(scrollbar, 1, 0, rows, scrollbar.width), list->first, shown, count);
}

OrderSpot orders_spot(Area area, const OrderList *list, const Gantt *gantt, int row, int column)
{
    OrderSpot spot = {NONE, ORDER_USUAL};
    const int pane = (column - area.left) / MAX(list->pane_width + PANE_GAP, 1);
    if (!area_holds(area, row, column) || pane >= list->panes)
        return spot;
    const int index = list->first + pane * list->rows + row - area.top - 1;
    if (row > area.top && row <= area.top + list->rows && index < gantt->shop->job_count) {
        JobIndex *jobs = orders_in_turn(list, gantt);
        spot.job = jobs[index];
        free(jobs);
    }
    int left = pane_of(area, list, pane).left + SWATCH;
    for (OrderColumn c = ORDER_NUMBER; row == area.top && c < ORDER_COLUMN_COUNT; c++) {
        if (list->widths[c] > 0 && column >= left && column < left + list->widths[c] + GAP)
            spot.heading = c;
        left += list->widths[c] > 0 ? list->widths[c] + GAP : 0;
    }
    return spot;
}
