/* The ticks, and the upright lines that mark a moment. */
#include "tui/gantt/parts.h"

#include "tui/draw/times.h"

#include <stdio.h>
#include <string.h>

enum { NOW_IN_FULL_FROM = 110, COLUMNS_A_FOLD = 4 };

/* A line's column and its label on the axis, which no tick's may touch. */
typedef struct {
    int column; /* NONE if it is out of view */
    int first, end;
    char text[80];
} Landmark;

static int column_in_view(const Layout *layout, Time moment)
{
    const int column = layout_place(layout, moment, 1);
    return column >= 0 && column < layout->plot.width ? column : NONE;
}

/* A label starts at its line, or as near as the right edge allows. */
static Landmark landmark(const Layout *layout, int column, const char *word, const char *time)
{
    Landmark mark = {.column = column};
    const int width =
        snprintf(mark.text, sizeof mark.text, "%s%s%s", word, *word && *time ? " " : "", time);
    mark.first = MIN(column, layout->axis.width - width);
    mark.end = mark.first + width;
    return mark;
}

static bool touches(const Landmark *mark, int first, int end)
{
    return mark->column != NONE && first <= mark->end && mark->first <= end;
}

/* Its line stands in the column after the last bar. */
static Landmark makespan_mark(const Layout *layout)
{
    const Shop *shop = layout->gantt->shop;
    const Time makespan = layout->gantt->schedule->makespan;
    return landmark(layout, makespan > 0 ? column_in_view(layout, makespan) : NONE, "",
                    brief_moment(shop, makespan, DAY_END).text);
}

static Landmark now_mark(const Layout *layout)
{
    const Shop *shop = layout->gantt->shop;
    MomentText time = moment_text(shop, shop->now, MOMENT_WEEKDAY, DAY_BEGINNING);
    if (layout->plot.width < NOW_IN_FULL_FROM)
        time.text[strcspn(time.text, " ")] = '\0';
    return landmark(layout, shop->now != 0 ? column_in_view(layout, shop->now) : NONE, "now",
                    time.text);
}

static void draw_down(const Layout *layout, int column, Style style, Glyph glyph)
{
    for (int row = 0; column != NONE && row < layout->plot.height; row++) {
        Pen pen = pen_at(layout->plot, row, column);
        pen_glyph(&pen, style, glyph);
    }
}

/* Beside a line's label, a day may lose its number to keep its name. */
static void draw_tick_label(const Layout *layout, const AxisTick *tick, const Landmark *marks)
{
    const int first = layout_place(layout, tick->moment, 1);
    const bool names_day = tick->major && (tick->text[0] < '0' || tick->text[0] > '9');
    const int widths[] = {(int)strlen(tick->text), (int)strcspn(tick->text, " ")};
    for (int i = 0; i <= names_day; i++) {
        Pen pen = pen_at(layout->axis, 0, first);
        if (widths[i] <= pen_room(&pen) && !touches(&marks[0], first, first + widths[i]) &&
            !touches(&marks[1], first, first + widths[i])) {
            pen_printf(&pen, tick->major ? STYLE_PLAIN : STYLE_FAINT, "%.*s", widths[i],
                       tick->text);
            return;
        }
    }
}

void draw_axis(const Layout *layout)
{
    const Gantt *gantt = layout->gantt;
    const Area area = layout->axis;
    const Landmark marks[] = {makespan_mark(layout), now_mark(layout)};
    const AxisTicks ticks = timeline_ticks(gantt->timeline, gantt->shop, gantt->axis.start,
                                           gantt->axis.span, layout_columns(layout));
    const bool grid =
        area.canvas->shades && area.canvas->charset == CHARSET_UTF8 && layout->spacing.skip_rows;
    Pen rule = pen_at(area, 1, 0);
    pen_repeat(&rule, STYLE_RULE, GLYPH_ACROSS, area.width);
    for (int i = 0; i < ticks.count; i++) {
        const AxisTick *tick = &ticks.list[i];
        const int column = layout_place(layout, tick->moment, 1);
        draw_tick_label(layout, tick, marks);
        rule = pen_at(area, 1, column);
        pen_glyph(&rule, STYLE_RULE, GLYPH_TICK);
        if (grid && (tick->major || !shop_has_clock(gantt->shop)))
            draw_down(layout, column, STYLE_RULE, GLYPH_DOT);
    }
    free(ticks.list);
    if (layout->loads.width > 0) {
        Pen pen = pen_at(layout->heading, 0, layout->loads.left - layout->heading.left);
        pen_right(&pen, STYLE_FAINT, "load", layout->loads.width - 1);
    }
}

static void draw_folds(const Layout *layout)
{
    const Timeline *timeline = layout->gantt->timeline;
    int last = -COLUMNS_A_FOLD;
    for (Period fold = timeline_next_fold(timeline, layout_time(layout, 0));
         fold.to != NEVER && column_in_view(layout, fold.to) != NONE;
         fold = timeline_next_fold(timeline, fold.to)) {
        const int column = column_in_view(layout, fold.to);
        if (column < last + COLUMNS_A_FOLD)
            continue;
        last = column;
        draw_down(layout, column, STYLE_FAINT, GLYPH_FOLD);
        Pen pen = pen_at(layout->axis, 1, column);
        pen_glyph(&pen, STYLE_FAINT, GLYPH_FOLD);
    }
}

static void draw_head(const Layout *layout, const Landmark *mark, Style style, Glyph line)
{
    Pen pen = pen_at(layout->axis, 1, mark->column);
    pen_glyph(&pen, style, line);
    pen = pen_at(layout->axis, 0, mark->first);
    pen_text(&pen, style | STYLE_BOLD, mark->text);
}

void draw_lines(const Layout *layout)
{
    const Gantt *gantt = layout->gantt;
    draw_folds(layout);
    if (gantt->job != NONE && gantt->shop->jobs[gantt->job].due != NO_TIME) {
        const bool late = schedule_job_late(gantt->shop, gantt->schedule, gantt->job) > 0;
        draw_down(layout, column_in_view(layout, gantt->shop->jobs[gantt->job].due),
                  late ? STYLE_BAD : STYLE_GOOD, GLYPH_DASHED);
    }
    const Landmark mark = makespan_mark(layout);
    const Style style = gantt->tentative ? STYLE_WARNING : STYLE_PLAIN;
    const Glyph line = gantt->tentative ? GLYPH_DASHED : GLYPH_UPRIGHT;
    draw_down(layout, mark.column, style, line);
    if (mark.column != NONE)
        draw_head(layout, &mark, style, line);
}

/* It crosses the bars, but spares their labels and marks. */
void draw_now(const Layout *layout)
{
    enum { SHADE = 0x2591, EDGE = 0x258f, DOT = 0xb7, DOUBLE = 0x2550, FOLD = 0x254e };
    const Landmark mark = now_mark(layout);
    const Landmark makespan = makespan_mark(layout);
    if (mark.column == NONE)
        return;
    const Glyph line = layout->plot.canvas->charset == CHARSET_ASCII ? GLYPH_UPRIGHT : GLYPH_THUMB;
    for (int row = 0; row < layout->plot.height; row++) {
        const CanvasCell *cell = plot_cell(layout->plot, row, mark.column);
        const CodePoint code = cell->codes[0];
        const CodePoint next = mark.column + 1 < layout->plot.width ? cell[1].codes[0] : ' ';
        const bool on_bar = cell->style > STYLE_BAR_MUTED && cell->style < ROLE_COUNT;
        const bool spare = code == SHADE || code == EDGE || code == DOT || code == DOUBLE ||
                           code == FOLD ||
                           (code == ' ' && (!on_bar || next == ' ' || next == EDGE)) ||
                           (code > 0 && code < 0x80 && strchr(".=_:|", code));
        Pen pen = pen_at(layout->plot, row, mark.column);
        if (spare)
            pen_glyph(&pen, on_bar ? cell->style : STYLE_ACCENT | STYLE_BOLD, line);
    }
    if (!touches(&makespan, mark.first, mark.end))
        draw_head(layout, &mark, STYLE_ACCENT, line);
}
