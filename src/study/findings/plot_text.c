/* Plots in the terminal: dotted lines, with a shape for each series so that they can be told apart
 * without colour. It keeps to characters that monospace fonts have, which rules out Braille. */
#include "base/utf8.h"
#include "format/report/listing.h"
#include "study/findings/plot_layout.h"

#include <math.h>
#include <string.h>

enum { ROWS = 20, NARROWEST = 40, WIDEST = 110, TICK_COLUMNS = 9, GUTTER = 6 };
enum { SHAPE_SPACING = 4 };

typedef struct {
    CodePoint code; /* 0 for none */
    int series;     /* NONE for no colour */
} Spot;

/* Row 0 is the bottom. */
typedef struct {
    Spot *spots;
    int rows, columns;
    PlotAxis x, y;
    PageStyle style;
} Raster;

static const char *either(PageStyle style, const char *utf8, const char *ascii)
{
    return style.charset == CHARSET_UTF8 ? utf8 : ascii;
}

static CodePoint shape_of(int series, PageStyle style)
{
    static const CodePoint shapes[] = {U'●', U'▲', U'■', U'◆', U'▼', U'○'};
    const int index = series % COUNT_OF(shapes);
    return style.charset == CHARSET_UTF8 ? shapes[index] : "o^#*v+"[index];
}

static void write_spots(Text *out, const Spot *spots, int count, PageStyle style)
{
    int inked = NONE;
    for (int i = 0; i <= count; i++) {
        const Spot spot = i < count ? spots[i] : (Spot){0};
        const int series = style.colour && spot.code ? spot.series : NONE;
        if (series != inked && series == NONE)
            text_append(out, "\033[39m");
        else if (series != inked)
            text_printf(out, "\033[38;5;%dm", plot_colour(series)->xterm);
        inked = series;
        utf8_append(out, spot.code ? spot.code : ' ');
    }
}

/* Room for a whole number of columns between ticks. */
static Raster raster_new(const Plot *plot, int rows, int gutter, PageStyle style)
{
    const int room = MAX(CLAMP(style.width, NARROWEST, WIDEST) - gutter - 5, 2 * TICK_COLUMNS);
    Raster raster = {.x = plot_x_axis(plot, room / TICK_COLUMNS), .style = style};
    raster.y = plot_y_axis(plot, 5);
    raster.columns = room - room % axis_parts(raster.x) + 1;
    raster.rows = rows - rows % axis_parts(raster.y) + 1;
    raster.spots = NEW(Spot, raster.rows * raster.columns);
    return raster;
}

static double column_of(const Raster *raster, double x)
{
    return axis_fraction(raster->x, x) * (raster->columns - 1);
}

static double row_of(const Raster *raster, double y)
{
    return axis_fraction(raster->y, y) * (raster->rows - 1);
}

static Spot *spot_at(const Raster *raster, double column, double row)
{
    return &raster->spots[lround(row) * raster->columns + lround(column)];
}

/* Low, in the middle or high in its cell, unless the cell is taken. */
static void put_dot(const Raster *raster, double column, double row, int series)
{
    static const CodePoint fine[] = {'.', U'·', U'˙'}, plain[] = {'.', '-', '\''};
    const int height = CLAMP((int)((row - round(row) + 0.5) * 3), 0, 2);
    Spot *spot = spot_at(raster, column, row);
    if (!spot->code)
        *spot = (Spot){(raster->style.charset == CHARSET_UTF8 ? fine : plain)[height], series};
}

static void put_line(const Raster *raster, const PlotMark *from, const PlotMark *to, int series)
{
    const double column = column_of(raster, from->x), across = column_of(raster, to->x) - column;
    const double row = row_of(raster, from->y), up = row_of(raster, to->y) - row;
    const int steps = 1 + (int)fmax(fabs(across), fabs(up));
    for (int i = 0; i <= steps; i++)
        put_dot(raster, column + across * i / steps, row + up * i / steps, series);
}

static void put_shape(const Raster *raster, double column, double row, int series)
{
    *spot_at(raster, column, row) = (Spot){shape_of(series, raster->style), series};
}

/* The series take turns along the axis, so that their shapes never hide each other. */
static void put_curves(const Raster *raster, const Plot *plot)
{
    for (int i = 1; i < plot->mark_count; i++) {
        const PlotMark *from = &plot->marks[i - 1], *to = &plot->marks[i];
        if (from->series != to->series)
            continue;
        put_line(raster, from, to, to->series);
        const double left = column_of(raster, from->x), right = column_of(raster, to->x);
        for (int column = (int)ceil(left); column < right; column++) {
            const double y = from->y + (to->y - from->y) * (column - left) / (right - left);
            if (column % MAX(SHAPE_SPACING, plot->series_count) == to->series)
                put_shape(raster, column, row_of(raster, y), to->series);
        }
    }
}

static void put_names(const Raster *raster, const Plot *plot)
{
    PlotBox *marks = NEW(PlotBox, plot->mark_count), *names = NEW(PlotBox, plot->mark_count);
    for (int i = 0; i < plot->mark_count; i++) {
        const PlotMark *mark = &plot->marks[i];
        marks[i] =
            (PlotBox){round(column_of(raster, mark->x)), round(row_of(raster, mark->y)), 1, 1};
        names[i] = (PlotBox){.width = (double)strlen(mark->name.text) + 2, .height = 1};
        for (int before = 0; before < i; before++)
            if (marks[before].x == marks[i].x && marks[before].y == marks[i].y)
                names[i].width = 0;
    }
    const PlotBox frame = {(raster->columns - 1) / 2.0, (raster->rows - 1) / 2.0, raster->columns,
                           raster->rows};
    plot_place_names(plot, marks, names, frame, 0);
    for (int i = 0; i < plot->mark_count; i++) {
        const double left = names[i].x - (names[i].width - 1) / 2;
        for (int at = 0; at < names[i].width; at++) {
            const bool padding = at == 0 || at == names[i].width - 1;
            *spot_at(raster, left + at, names[i].y) =
                (Spot){padding ? ' ' : plot->marks[i].name.text[at - 1], NONE};
        }
    }
    free(marks);
    free(names);
}

/* Where marks share a cell, the first is the one that is shown and named. */
static void put_scatter(const Raster *raster, const Plot *plot)
{
    for (int i = plot->mark_count - 1; i >= 0; i--) {
        const PlotMark *mark = &plot->marks[i];
        if (mark->notable && plot_next_notable(plot, i) != NONE)
            put_line(raster, mark, &plot->marks[plot_next_notable(plot, i)], NONE);
        put_shape(raster, column_of(raster, mark->x), row_of(raster, mark->y), mark->series);
    }
    put_names(raster, plot);
}

static int tick_column(const Raster *raster, int tick)
{
    return (int)lround(column_of(raster, axis_tick(raster->x, tick)));
}

static void write_x_axis(Text *out, const Raster *raster, const Plot *plot, int gutter)
{
    const PageStyle style = raster->style;

    text_printf(out, "%*s%s", gutter, "", either(style, "└", "+"));
    for (int column = 0, tick = 0; column < raster->columns; column++) {
        const bool ticked = column >= tick_column(raster, tick);
        text_append(out, ticked ? either(style, "┬", "+") : either(style, "─", "-"));
        tick += ticked;
    }
    end_line(out);
    for (int tick = 0, used = 0; tick <= axis_parts(raster->x); tick++) {
        const PlotName name = axis_tick_name(raster->x, tick);
        const int length = (int)strlen(name.text);
        const int gap = MAX(gutter + 1 + tick_column(raster, tick) - length / 2 - used, 1);
        text_printf(out, "%*s%s", gap, "", name.text);
        used += gap + length;
    }
    end_line(out);
    const int indent = MAX(gutter + (raster->columns - (int)strlen(plot->x_name)) / 2, 0);
    text_printf(out, "%*s%s\n", indent, "", plot->x_name);
}

static void write_legend(Text *out, const Plot *plot, PageStyle style)
{
    text_repeat(out, " ", GUTTER);
    for (int series = 0, used = GUTTER; series < plot->series_count; series++) {
        if (!plot_uses_series(plot, series))
            continue;
        const int width = (int)strlen(plot->series[series].text) + 5;
        if ((used += width) > style.width) {
            end_line(out);
            text_repeat(out, " ", GUTTER);
            used = GUTTER + width;
        }
        write_spots(out, &(Spot){shape_of(series, style), series}, 1, style);
        text_printf(out, "%s   ", plot->series[series].text);
    }
    end_line(out);
}

static void write_raster(Text *out, const Plot *plot, PageStyle style)
{
    const Raster raster = raster_new(plot, ROWS, GUTTER, style);
    if (plot->kind == PLOT_CURVES)
        put_curves(&raster, plot);
    else
        put_scatter(&raster, plot);

    text_printf(out, "%s\n", plot->y_name);
    const int apart = (raster.rows - 1) / axis_parts(raster.y);
    for (int row = raster.rows - 1; row >= 0; row--) {
        if (row % apart == 0)
            text_printf(out, "%*s %s", GUTTER - 1, axis_tick_name(raster.y, row / apart).text,
                        either(style, "┤", "+"));
        else
            text_printf(out, "%*s%s", GUTTER, "", either(style, "│", "|"));
        write_spots(out, spot_at(&raster, 0, row), raster.columns, style);
        end_line(out);
    }
    write_x_axis(out, &raster, plot, GUTTER);
    write_legend(out, plot, style);
    free(raster.spots);
}

static void put_interval(const Raster *raster, const PlotMark *mark)
{
    const bool fine = raster->style.charset == CHARSET_UTF8;
    const long first = lround(column_of(raster, mark->x - mark->margin));
    const long last = lround(column_of(raster, mark->x + mark->margin));
    for (long column = 0; column < raster->columns; column++) {
        const CodePoint line = column == first ? U'├' : column == last ? U'┤' : U'─';
        const CodePoint plain = column == first || column == last ? '|' : '-';
        const bool within = column >= first && column <= last;
        raster->spots[column] = (Spot){!within ? 0 : fine ? line : plain, mark->series};
    }
    put_shape(raster, column_of(raster, mark->x), 0, mark->series);
}

static void write_intervals(Text *out, const Plot *plot, PageStyle style)
{
    int name_width = 0;
    for (int i = 0; i < plot->mark_count; i++)
        name_width = MAX(name_width, (int)strlen(plot->marks[i].name.text));
    const int gutter = name_width + 8;
    const Raster raster = raster_new(plot, 0, gutter, style);
    for (int i = 0; i < plot->mark_count; i++) {
        const PlotMark *mark = &plot->marks[i];
        put_interval(&raster, mark);
        text_printf(out, "%-*s %6.2f %s", name_width, mark->name.text, mark->x,
                    either(style, "│", "|"));
        write_spots(out, raster.spots, raster.columns, style);
        end_line(out);
    }
    write_x_axis(out, &raster, plot, gutter);
    free(raster.spots);
}

void plot_write(Text *out, const Plot *plot, PageStyle style)
{
    if (plot->kind == PLOT_INTERVALS)
        write_intervals(out, plot, style);
    else
        write_raster(out, plot, style);
}
