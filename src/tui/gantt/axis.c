#include "tui/gantt/parts.h"

#include "format/chart/ticks.h"

#include <string.h>

enum { TICK_GAP = 4 };

static int label_width(Time time)
{
    return (int)strlen(time_text(time).text);
}

static Time choose_step(const Layout *layout)
{
    const TimeAxis axis = layout->gantt->axis;
    const Time grain = tick_grain(layout->gantt->shop);
    const int columns = layout_columns(layout);
    const Time rough = tick_step(axis.span, columns / (2 + TICK_GAP), grain);
    const Time last = (axis.start + axis.span) / rough * rough;
    const int width = MAX(label_width(last), label_width(MAX(0, last - rough)));
    return tick_step(axis.span, columns / (MAX(width, 2) + TICK_GAP), grain);
}

static void draw_down(const Layout *layout, int column, Style style, const char *cell)
{
    for (int row = 0; row < layout->plot.height; row++) {
        Pen pen = pen_at(layout->plot, row, column);
        pen_cells(&pen, style, cell, 1);
    }
}

/* The makespan's line stands in the column after the last bar; NONE if that is out of view. */
static int makespan_column(const Layout *layout)
{
    const Time makespan = layout->gantt->schedule->makespan;
    const int column = layout_place(layout, makespan, 1);
    return makespan > 0 && column >= 0 && column < layout->plot.width ? column : NONE;
}

/* A label starts at its tick, or as near as the right edge allows. */
static int label_start(const Layout *layout, Time time)
{
    return MIN(layout_place(layout, time, 1), layout->axis.width - label_width(time));
}

static bool meets_makespan(const Layout *layout, Time tick)
{
    const Time makespan = layout->gantt->schedule->makespan;
    const int start = label_start(layout, tick);
    const int other = label_start(layout, makespan);
    return makespan_column(layout) != NONE && start <= other + label_width(makespan) &&
           other <= start + label_width(tick);
}

void draw_axis(const Layout *layout)
{
    const Area area = layout->axis;
    const TimeAxis axis = layout->gantt->axis;
    const Time step = choose_step(layout);
    Pen rule = pen_at(area, 1, 0);
    pen_repeat(&rule, STYLE_RULE, GLYPH_ACROSS, area.width);
    for (Time tick = (axis.start + step - 1) / step * step; tick <= axis.start + axis.span;
         tick += step) {
        const int column = layout_place(layout, tick, 1);
        Pen label = pen_at(area, 0, column);
        if (!meets_makespan(layout, tick) && label_width(tick) <= pen_room(&label))
            pen_text(&label, STYLE_FAINT, time_text(tick).text);
        rule = pen_at(area, 1, column);
        pen_glyph(&rule, STYLE_RULE, GLYPH_TICK);
        if (area.canvas->shades && area.canvas->charset == CHARSET_UTF8 &&
            layout->spacing.skip_rows)
            draw_down(layout, column, STYLE_RULE, area_glyph(area, GLYPH_DOT));
    }
    if (layout->loads.width > 0) {
        Pen pen = pen_at(layout->heading, 0, layout->loads.left - layout->heading.left);
        pen_right(&pen, STYLE_FAINT, "load", layout->loads.width - 1);
    }
}

void draw_makespan_line(const Layout *layout)
{
    const Gantt *gantt = layout->gantt;
    const int column = makespan_column(layout);
    if (column == NONE)
        return;
    const Style style = gantt->tentative ? STYLE_WARNING : STYLE_PLAIN;
    const char *line = area_glyph(layout->plot, gantt->tentative ? GLYPH_DASHED : GLYPH_UPRIGHT);
    draw_down(layout, column, style, line);
    Pen pen = pen_at(layout->axis, 1, column);
    pen_text(&pen, style, line);
    pen = pen_at(layout->axis, 0, label_start(layout, gantt->schedule->makespan));
    pen_text(&pen, style | STYLE_BOLD, time_text(gantt->schedule->makespan).text);
}
