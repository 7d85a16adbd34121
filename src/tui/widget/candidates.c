#include "tui/widget/candidates.h"

#include "tui/draw/times.h"
#include "tui/widget/plot.h"

#include <stdio.h>
#include <string.h>

enum { LABEL_WIDTH = 9 };

#define LOWEST_BAR 0.15

typedef struct {
    const Shop *shop;
    Objective objective;
    Time least, most;
    int pitch; /* of the figures; 0 if they do not fit */
    Area labels, values, range;
} Shape;

static Time figure_of(const Shape *shape, const Candidate *candidate)
{
    return score_figure(candidate->score, shape->objective);
}

static Objective deciding_objective(const CandidateStrip *strip)
{
    if (strip->hidden && strip->shop)
        return strip->shop->objective;
    for (int i = 0; i < strip->count; i++) {
        const Time tardiness = strip->candidates[i].score.tardiness;
        if (tardiness != strip->candidates[0].score.tardiness ||
            (strip->count == 1 && tardiness > 0))
            return OBJECTIVE_TARDINESS;
    }
    return OBJECTIVE_MAKESPAN;
}

static Shape shape_of(Area area, const CandidateStrip *strip)
{
    Shape shape = {.shop = strip->shop, .objective = deciding_objective(strip), .least = INT64_MAX};
    const int label = LABEL_WIDTH + (shape.objective == OBJECTIVE_TARDINESS);
    int digits = snprintf(NULL, 0, "%d", strip->candidates[strip->count - 1].position + 1);
    for (int i = 0; i < strip->count; i++) {
        const Time figure = figure_of(&shape, &strip->candidates[i]);
        const int width = (int)strlen(brief_span(shape.shop, figure).text);
        shape.least = MIN(shape.least, figure);
        shape.most = MAX(shape.most, figure);
        digits = MAX(digits, width);
    }
    shape.labels = area_take_left(&area, area.width >= 3 * LABEL_WIDTH ? label : 0);
    shape.pitch = MIN(area.width / strip->count, digits + 3);
    if (shape.pitch <= digits) {
        shape.pitch = 0;
        shape.range = area_take_right(&area, area.height > 2 ? digits + 1 : 2 * digits + 2);
    }
    shape.values = area;
    return shape;
}

static Style style_of(const CandidateStrip *strip, const Shape *shape, const Candidate *candidate)
{
    if (candidate->position == strip->cursor)
        return STYLE_WARNING | STYLE_BOLD;
    if (strip->hidden)
        return STYLE_FAINT;
    if (candidate->position == strip->taken)
        return STYLE_ACCENT | STYLE_BOLD;
    return figure_of(shape, candidate) == shape->least ? STYLE_GOOD : STYLE_FAINT;
}

static double height_of(const CandidateStrip *strip, const Shape *shape, const Candidate *candidate)
{
    if (strip->hidden || shape->most == shape->least)
        return LOWEST_BAR;
    const double above = (double)(figure_of(shape, candidate) - shape->least);
    return LOWEST_BAR + (1 - LOWEST_BAR) * above / (double)(shape->most - shape->least);
}

static void draw_figure(const CandidateStrip *strip, const Shape *shape, int index)
{
    const Candidate *candidate = &strip->candidates[index];
    const Style colour = style_of(strip, shape, candidate);
    const bool pointed = candidate->position == strip->cursor;
    const bool taken = candidate->position == strip->taken;
    Area cell =
        area_part(shape->values, 0, index * shape->pitch, shape->values.height, shape->pitch);
    char text[80];
    snprintf(text, sizeof text, "%s%s", taken ? area_glyph(cell, GLYPH_POINTER) : "",
             strip->hidden ? "?" : brief_span(shape->shop, figure_of(shape, candidate)).text);
    Pen pen = pen_at(area_take_bottom(&cell, 1), 0, 0);
    pen_right(&pen,
              pointed                 ? STYLE_BADGE
              : colour == STYLE_FAINT ? STYLE_PLAIN
                                      : colour,
              text, shape->pitch);
    snprintf(text, sizeof text, "%d", candidate->position + 1);
    pen = pen_at(area_take_bottom(&cell, 1), 0, 0);
    pen_right(&pen, pointed ? STYLE_BADGE : STYLE_FAINT, text, shape->pitch);
    area_take_left(&cell, MAX(1, shape->pitch - 3));
    const PlotBar bar = {height_of(strip, shape, candidate), colour, 0};
    for (int column = 0; !strip->hidden && column < cell.width; column++)
        plot_draw(area_part(cell, 0, column, cell.height, 1), &bar, 1);
}

static void draw_range(const Shape *shape, int column, int rows)
{
    Area area = shape->range;
    area.left = shape->values.left + column;
    Pen pen = pen_at(area, rows - 1, 1);
    pen_text(&pen, STYLE_FAINT, brief_span(shape->shop, shape->least).text);
    if (shape->most == shape->least)
        return;
    if (area.height > 2)
        pen = pen_at(area, 0, 1);
    else
        pen_glyph(&pen, STYLE_FAINT, GLYPH_DASH);
    pen_text(&pen, STYLE_FAINT, brief_span(shape->shop, shape->most).text);
}

static void draw_plot(const CandidateStrip *strip, const Shape *shape)
{
    Area area = shape->values;
    Area captions = area_take_bottom(&area, area.height > 1);
    captions.width += shape->range.width;
    PlotBar *bars = NEW(PlotBar, strip->count);
    for (int i = 0; i < strip->count; i++) {
        const Candidate *candidate = &strip->candidates[i];
        const bool pointed = candidate->position == strip->cursor;
        const bool taken = candidate->position == strip->taken;
        bars[i] = (PlotBar){height_of(strip, shape, candidate), style_of(strip, shape, candidate),
                            2 * pointed + taken};
        if (pointed || (taken && strip->cursor == NONE)) {
            char caption[96];
            snprintf(caption, sizeof caption, "%d gives %s", candidate->position + 1,
                     strip->hidden ? "?"
                                   : brief_span(shape->shop, figure_of(shape, candidate)).text);
            plot_caption(captions, plot_column(area, strip->count, i), bars[i].style, caption);
        }
    }
    plot_draw(area, bars, strip->count);
    free(bars);
    if (!strip->hidden)
        draw_range(shape, plot_width(area, strip->count), area.height);
}

void candidates_draw(Area area, const CandidateStrip *strip)
{
    if (strip->count == 0)
        return;
    const Shape shape = shape_of(area, strip);
    Pen pen = pen_at(shape.labels, area.height - 2, 0);
    pen_text(&pen, STYLE_FAINT, shape.pitch ? "position" : objective_name(shape.objective));
    pen = pen_at(shape.labels, area.height - 1, 0);
    pen_text(&pen, STYLE_FAINT,
             shape.pitch || area.height == 1 ? objective_name(shape.objective) : "position");
    for (int i = 0; shape.pitch && i < strip->count; i++)
        draw_figure(strip, &shape, i);
    if (!shape.pitch)
        draw_plot(strip, &shape);
}

Position candidates_at(Area area, const CandidateStrip *strip, int column)
{
    if (strip->count == 0)
        return NONE;
    const Shape shape = shape_of(area, strip);
    const int index = shape.pitch ? (column - shape.values.left) / shape.pitch
                                  : plot_index_at(shape.values, strip->count, column);
    const bool hit = column >= shape.values.left && index >= 0 && index < strip->count;
    return hit ? strip->candidates[index].position : NONE;
}
