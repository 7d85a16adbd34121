/* Plots as SVG. Each series has a shape as well as a colour, so that they survive a grey print. */
#include "format/report/svg.h"
#include "study/findings/plot_layout.h"

#include <math.h>

enum { FIELD_HEIGHT = 400, ROW_HEIGHT = 17, LEGEND_HEIGHT = 22, FOOT_HEIGHT = 46 };
enum { Y_GUTTER = 56, NAME_GUTTER = 170, RIGHT_MARGIN = 16, NAME_SIZE = 10, NAME_REACH = 5 };
enum { MARK_RADIUS = 4, SHAPES_A_CURVE = 8 };

typedef struct {
    double left, top, width, height;
    PlotAxis x, y;
} PlotArea;

static double x_of(const PlotArea *field, double value)
{
    return field->left + axis_fraction(field->x, value) * field->width;
}

static SvgPoint point_of(const PlotArea *field, const PlotMark *mark)
{
    return (SvgPoint){x_of(field, mark->x),
                      field->top + (1 - axis_fraction(field->y, mark->y)) * field->height};
}

/* A regular polygon: a circle, a triangle, a square, a diamond and so on. */
static void draw_shape(Text *out, SvgPoint at, int series, const char *tip)
{
    enum { MOST_CORNERS = 16 };
    static const struct {
        int corners;
        double turn, size;
    } shapes[] = {{MOST_CORNERS, 0, 1.1}, {3, 0, 1.5}, {4, M_PI / 4, 1.4}, {4, 0, 1.4},
                  {3, M_PI, 1.5},         {5, 0, 1.3}};
    const int index = series % COUNT_OF(shapes), count = shapes[index].corners;
    SvgPoint corners[MOST_CORNERS];
    for (int i = 0; i < count; i++) {
        const double angle = shapes[index].turn + 2 * M_PI * i / count;
        const double radius = shapes[index].size * MARK_RADIUS;
        corners[i] = (SvgPoint){at.x + radius * sin(angle), at.y - radius * cos(angle)};
    }
    svg_polygon(out, corners, count,
                (SvgPaint){.fill = plot_colour(series)->rgb, .stroke = SVG_PAPER, .tip = tip});
}

/* Returns its height. */
static double draw_legend(Text *out, const Plot *plot, double left, double top, double width)
{
    SvgPoint at = {left, top + LEGEND_HEIGHT / 2.0};
    for (int series = 0; series < plot->series_count; series++) {
        if (!plot_uses_series(plot, series))
            continue;
        const double needed = svg_text_width(plot->series[series].text, (SvgFont){0}) + 34;
        if (at.x + needed > left + width)
            at = (SvgPoint){left, at.y + LEGEND_HEIGHT};
        draw_shape(out, (SvgPoint){at.x + 6, at.y}, series, NULL);
        svg_text(out, at.x + 17, at.y, plot->series[series].text, (SvgFont){0});
        at.x += needed;
    }
    return at.y + LEGEND_HEIGHT - top;
}

static void draw_x_axis(Text *out, const PlotArea *field, const char *name)
{
    const double bottom = field->top + field->height;
    const SvgFont font = {.anchor = SVG_MIDDLE, .colour = SVG_MUTED};
    for (int tick = 0; tick <= axis_parts(field->x); tick++) {
        const double x = x_of(field, axis_tick(field->x, tick));
        svg_line(out, x, field->top, x, bottom, (SvgPaint){.stroke = SVG_GRID});
        svg_text(out, x, bottom + 14, axis_tick_name(field->x, tick).text, font);
    }
    svg_line(out, field->left, bottom, field->left + field->width, bottom,
             (SvgPaint){.stroke = SVG_MUTED});
    svg_text(out, field->left + field->width / 2, bottom + 34, name,
             (SvgFont){.anchor = SVG_MIDDLE});
}

static void draw_y_axis(Text *out, const PlotArea *field, const char *name)
{
    for (int tick = 0; tick <= axis_parts(field->y); tick++) {
        const double y = field->top + field->height * (1 - (double)tick / axis_parts(field->y));
        svg_line(out, field->left, y, field->left + field->width, y,
                 (SvgPaint){.stroke = SVG_GRID});
        svg_text(out, field->left - 8, y, axis_tick_name(field->y, tick).text,
                 (SvgFont){.anchor = SVG_END, .colour = SVG_MUTED});
    }
    svg_text(out, field->left - Y_GUTTER + 8, field->top + field->height / 2, name,
             (SvgFont){.anchor = SVG_MIDDLE, .upward = true});
}

static void draw_curves(Text *out, const PlotArea *field, const Plot *plot)
{
    SvgPoint *points = NEW(SvgPoint, plot->mark_count);
    for (int series = 0; series < plot->series_count; series++) {
        int count = 0;
        for (int i = 0; i < plot->mark_count; i++)
            if (plot->marks[i].series == series)
                points[count++] = point_of(field, &plot->marks[i]);
        svg_polyline(out, points, count,
                     (SvgPaint){.stroke = plot_colour(series)->rgb, .stroke_width = 2});
        for (int i = 0; i < count; i += MAX(count / SHAPES_A_CURVE, 1))
            draw_shape(out, points[i], series, plot->series[series].text);
    }
    free(points);
}

static SvgFont name_font(const PlotMark *mark)
{
    return (SvgFont){.size = NAME_SIZE, .bold = mark->notable};
}

static void draw_name(Text *out, const PlotMark *mark, PlotBox spot, PlotBox name)
{
    const double side = name.x > spot.x ? 1 : -1, edge = name.x - side * name.width / 2;
    if (name.y != spot.y)
        svg_line(out, spot.x, spot.y, edge, name.y,
                 (SvgPaint){.stroke = SVG_MUTED, .stroke_width = 0.5});
    SvgFont font = name_font(mark);
    font.anchor = side > 0 ? SVG_START : SVG_END;
    svg_text(out, edge + 2 * side, name.y, mark->name.text, font);
}

static void draw_scatter(Text *out, const PlotArea *field, const Plot *plot)
{
    PlotBox *spots = NEW(PlotBox, plot->mark_count), *names = NEW(PlotBox, plot->mark_count);
    for (int i = 0; i < plot->mark_count; i++) {
        const PlotMark *mark = &plot->marks[i];
        const SvgPoint at = point_of(field, mark);
        spots[i] = (PlotBox){at.x, at.y, 3 * MARK_RADIUS, 2 * MARK_RADIUS};
        names[i] =
            (PlotBox){0, 0, svg_text_width(mark->name.text, name_font(mark)) + 2, NAME_SIZE + 1};
        if (mark->notable && plot_next_notable(plot, i) != NONE) {
            const SvgPoint to = point_of(field, &plot->marks[plot_next_notable(plot, i)]);
            svg_line(out, at.x, at.y, to.x, to.y, (SvgPaint){.stroke = SVG_MUTED, .dashes = "3 3"});
        }
    }
    const PlotBox frame = {field->left + field->width / 2, field->top + field->height / 2,
                           field->width, field->height};
    plot_place_names(plot, spots, names, frame, NAME_REACH);
    for (int i = 0; i < plot->mark_count; i++)
        if (names[i].width > 0)
            draw_name(out, &plot->marks[i], spots[i], names[i]);
    for (int i = 0; i < plot->mark_count; i++)
        draw_shape(out, point_of(field, &plot->marks[i]), plot->marks[i].series,
                   plot->marks[i].name.text);
    free(spots);
    free(names);
}

static void draw_intervals(Text *out, const PlotArea *field, const Plot *plot)
{
    for (int i = 0; i < plot->mark_count; i++) {
        const PlotMark *mark = &plot->marks[i];
        const double y = field->top + (i + 0.5) * ROW_HEIGHT;
        const double low = x_of(field, mark->x - mark->margin);
        const double high = x_of(field, mark->x + mark->margin);
        const SvgPaint paint = {.stroke = plot_colour(mark->series)->rgb, .stroke_width = 1.5};
        svg_text(out, field->left - NAME_GUTTER, y, mark->name.text, (SvgFont){0});
        svg_text(out, field->left - 8, y, plot_name("%.2f", mark->x).text,
                 (SvgFont){.anchor = SVG_END, .colour = SVG_MUTED});
        svg_line(out, low, y, high, y, paint);
        svg_line(out, low, y - MARK_RADIUS, low, y + MARK_RADIUS, paint);
        svg_line(out, high, y - MARK_RADIUS, high, y + MARK_RADIUS, paint);
        draw_shape(out, (SvgPoint){x_of(field, mark->x), y}, mark->series, mark->name.text);
    }
}

double plot_write_svg(Text *out, const Plot *plot, double x, double y, double width)
{
    const bool in_rows = plot->kind == PLOT_INTERVALS;
    const double gutter = in_rows ? NAME_GUTTER : Y_GUTTER;
    const PlotArea field = {
        .left = x + gutter,
        .top = y + draw_legend(out, plot, x + gutter, y, width - gutter),
        .width = width - gutter - RIGHT_MARGIN,
        .height = in_rows ? plot->mark_count * ROW_HEIGHT : FIELD_HEIGHT,
        .x = plot_x_axis(plot, 10),
        .y = plot_y_axis(plot, 8),
    };
    if (!in_rows)
        draw_y_axis(out, &field, plot->y_name);
    draw_x_axis(out, &field, plot->x_name);
    if (in_rows)
        draw_intervals(out, &field, plot);
    else if (plot->kind == PLOT_CURVES)
        draw_curves(out, &field, plot);
    else
        draw_scatter(out, &field, plot);
    return field.top + field.height + FOOT_HEIGHT - y;
}
