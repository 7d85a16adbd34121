#include "study/findings/plot_layout.h"

#include "format/chart/ticks.h"

#include <math.h>

/* Keeps rounding errors from adding a part to an axis, or making neighbours overlap. */
#define SLACK 1e-9

enum { RUNGS_A_DECADE = 3 };

static double rung_value(double rung)
{
    static const double digits[RUNGS_A_DECADE] = {1, 2, 5};
    const double decade = floor(rung / RUNGS_A_DECADE);
    return digits[(int)(rung - decade * RUNGS_A_DECADE)] * pow(10, decade);
}

/* The highest rung that is not above `value`. */
static double rung_below(double value)
{
    double rung = RUNGS_A_DECADE * (floor(log10(value)) + 1);
    while (rung_value(rung) > value)
        rung--;
    return rung;
}

static PlotAxis round_axis(double low, double high, double step, bool logarithmic)
{
    low = floor(low / step + SLACK) * step;
    return (PlotAxis){low, fmax(ceil(high / step - SLACK) * step, low + step), step, logarithmic};
}

PlotAxis plot_x_axis(const Plot *plot, int parts)
{
    double low = INFINITY, high = -INFINITY;
    for (int i = 0; i < plot->mark_count; i++) {
        low = fmin(low, plot->marks[i].x - plot->marks[i].margin);
        high = fmax(high, plot->marks[i].x + plot->marks[i].margin);
    }
    if (plot->kind != PLOT_SCATTER)
        return round_axis(low, high, tick_step_real(high - low, parts), false);
    low = rung_below(low);
    high = rung_below(high) + 1;
    return round_axis(low, high, high - low <= parts ? 1 : RUNGS_A_DECADE, true);
}

PlotAxis plot_y_axis(const Plot *plot, int parts)
{
    double high = 0;
    for (int i = 0; i < plot->mark_count; i++)
        high = fmax(high, plot->marks[i].y);
    return round_axis(0, high, tick_step_real(high * (1 - SLACK), parts), false);
}

double axis_fraction(PlotAxis axis, double value)
{
    const double fraction = axis.logarithmic ? log(value / rung_value(axis.low)) /
                                                   log(rung_value(axis.high) / rung_value(axis.low))
                                             : (value - axis.low) / (axis.high - axis.low);
    return CLAMP(fraction, 0, 1);
}

int axis_parts(PlotAxis axis)
{
    return (int)lround((axis.high - axis.low) / axis.step);
}

double axis_tick(PlotAxis axis, int tick)
{
    const double value = (round(axis.low / axis.step) + tick) * axis.step;
    return axis.logarithmic ? rung_value(value) : value;
}

PlotName axis_tick_name(PlotAxis axis, int tick)
{
    return plot_name("%g", axis_tick(axis, tick));
}

bool plot_uses_series(const Plot *plot, int series)
{
    for (int i = 0; i < plot->mark_count; i++)
        if (plot->marks[i].series == series)
            return true;
    return false;
}

const Colour *plot_colour(int series)
{
    /* The palette's darker colours, since a thin pale line is lost on white. */
    static const int strong[] = {0, 8, 5, 2, 4, 3};
    return palette_colour(strong[series % COUNT_OF(strong)]);
}

int plot_next_notable(const Plot *plot, int from)
{
    int next = NONE;
    for (int i = 0; i < plot->mark_count; i++) {
        const PlotMark *mark = &plot->marks[i];
        if (mark->notable && mark->x > plot->marks[from].x &&
            (next == NONE || mark->x < plot->marks[next].x))
            next = i;
    }
    return next;
}

static bool overlaps_any(PlotBox box, const PlotBox *others, int count)
{
    for (int i = 0; i < count; i++)
        if (others[i].width > 0 &&
            2 * fabs(box.x - others[i].x) + SLACK < box.width + others[i].width &&
            2 * fabs(box.y - others[i].y) + SLACK < box.height + others[i].height)
            return true;
    return false;
}

static bool is_inside(PlotBox box, PlotBox frame)
{
    return 2 * fabs(box.x - frame.x) + box.width <= frame.width + SLACK &&
           2 * fabs(box.y - frame.y) + box.height <= frame.height + SLACK;
}

/* Right of the mark and then left, on its line, then one line up, one down, two up and so on. */
static PlotBox name_at(PlotBox mark, PlotBox name, int attempt)
{
    const int lines = (attempt / 2 + 1) / 2;
    const double away = (mark.width + name.width) / 2 + MAX(lines - 1, 0) * name.height / 2;
    name.x = mark.x + (attempt % 2 == 0 ? away : -away);
    name.y = mark.y + (attempt / 2 % 2 == 1 ? -lines : lines) * name.height;
    return name;
}

void plot_place_names(const Plot *plot, const PlotBox *marks, PlotBox *names, PlotBox frame,
                      int reach)
{
    const int count = plot->mark_count;
    PlotBox *placed = NEW(PlotBox, count);
    for (int attempt = 0; attempt < 2 + 4 * reach; attempt++) {
        for (int turn = 0; turn < 2 * count; turn++) {
            const int i = turn % count;
            if (placed[i].width > 0 || plot->marks[i].notable != (turn < count))
                continue;
            const PlotBox box = name_at(marks[i], names[i], attempt);
            if (is_inside(box, frame) && !overlaps_any(box, marks, count) &&
                !overlaps_any(box, placed, count))
                placed[i] = box;
        }
    }
    for (int i = 0; i < count; i++)
        names[i] = placed[i];
    free(placed);
}
