#include "tui/chart/panels.h"

#include "tui/widget/plot.h"

#include <stdio.h>
#include <string.h>

enum { LABEL_WIDTH = 8, NEH_WIDTH = 3 };

/* While jobs are added the scale starts at 0. Once the schedule is whole the changes are small, so
 * from there on the scale runs between the worst and the best. */
typedef struct {
    StepIndex first_whole;
    Objective objective; /* the makespan too where no step is late */
    Time best, worst;
} Scale;

static Scale scale_of(const Run *run)
{
    Scale scale = {.best = INT64_MAX};
    while (scale.first_whole + 1 < run->step_count &&
           run->steps[scale.first_whole + 1].kind == STEP_INSERT)
        scale.first_whole++;
    for (StepIndex i = 0; i < run->step_count; i++) {
        if (run->steps[i].score.tardiness > 0)
            scale.objective = OBJECTIVE_TARDINESS;
    }
    for (StepIndex i = scale.first_whole; i < run->step_count; i++) {
        scale.best = MIN(scale.best, score_figure(run->steps[i].score, scale.objective));
        scale.worst = MAX(scale.worst, score_figure(run->steps[i].score, scale.objective));
    }
    return scale;
}

static double height_of(Scale scale, StepIndex step, Score score)
{
    const Time figure = score_figure(score, scale.objective);
    if (step < scale.first_whole || scale.worst == scale.best)
        return (double)figure / (double)MAX(scale.worst, 1);
    return 0.35 + 0.65 * (double)(figure - scale.best) / (double)(scale.worst - scale.best);
}

/* Only NEH builds a sequence that later steps go on to move jobs in. */
static bool marks_end_of_build(const Run *run, Scale scale)
{
    return scale.first_whole + 1 < run->step_count && run->steps[0].kind == STEP_INSERT &&
           run->steps[scale.first_whole + 1].kind == STEP_MOVE;
}

static PlotBar bar_of(const Scene *scene, Scale scale, StepIndex step)
{
    const bool improves = run_step_improves(scene->run, step);
    PlotBar bar = {height_of(scale, step, scene->run->steps[step].score), STYLE_RULE, improves};
    if (step == scene->step) {
        bar.style = STYLE_STRONG;
        bar.weight = 2;
    } else if (marks_end_of_build(scene->run, scale) && step == scale.first_whole) {
        bar.style = STYLE_WARNING;
        bar.weight = 1;
    } else if (improves) {
        bar.style = STYLE_GOOD;
    } else if (step < scene->step) {
        bar.style = STYLE_ACCENT;
    }
    return bar;
}

static Area plot_area(Area area)
{
    area_take_left(&area, LABEL_WIDTH);
    return area;
}

/* The two captions point away from each other where they would meet. */
static void draw_captions(Area row, const Scene *scene, Scale scale)
{
    const int count = scene->run->step_count;
    const int at = plot_column(row, count, scene->step);
    const int end = plot_column(row, count, scale.first_whole);
    const bool marked = marks_end_of_build(scene->run, scale);
    const bool on_it = marked && scene->step == scale.first_whole;
    char caption[24] = "NEH ends";
    if (!on_it)
        snprintf(caption, sizeof caption, "step %d", scene->step + 1);
    const int width = (int)strlen(caption);
    if (!marked || at == end) {
        plot_caption(row, at, STYLE_FAINT, caption);
        return;
    }
    const bool left =
        at < end ? at + 2 + width >= end && at > width : at + 2 + width > row.width && at > width;
    const int first = left ? at - 1 - width : at;
    const int last = left ? at : at + 1 + width;
    const bool covered = first <= end + 1 && end - 1 <= last;
    Pen pen = pen_at(row, 0, left ? first : at + 2);
    pen_text(&pen, STYLE_FAINT, covered ? "" : caption);
    pen = pen_at(row, 0, at);
    pen_glyph(&pen, STYLE_FAINT, GLYPH_CARET);
    const bool fits_left =
        end >= NEH_WIDTH && (at > end || (covered ? at : last) < end - NEH_WIDTH - 1);
    const bool fits_right = at < end || (covered ? at : first) > end + NEH_WIDTH + 1;
    const bool ascii = row.canvas->charset == CHARSET_ASCII;
    pen = pen_at(row, 0, fits_left ? end - NEH_WIDTH : end);
    pen_text(&pen, STYLE_WARNING, fits_left ? "NEH" : "");
    pen_text(&pen, STYLE_WARNING, ascii ? "|" : fits_left ? "╯" : fits_right ? "╰" : "│");
    pen_text(&pen, STYLE_WARNING, !fits_left && fits_right ? "NEH" : "");
}

void history_draw(Area area, const Scene *scene)
{
    const Run *run = scene->run;
    Pen pen = pen_at(area, area.height - 2, 0);
    pen_text(&pen, STYLE_FAINT, "history");
    area = plot_area(area);
    const Area captions = area_take_bottom(&area, 1);
    const Scale scale = scale_of(run);
    PlotBar *bars = NEW(PlotBar, run->step_count);
    for (StepIndex i = 0; i < run->step_count; i++)
        bars[i] = bar_of(scene, scale, i);
    plot_draw(area, bars, run->step_count);
    free(bars);
    draw_captions(captions, scene, scale);
}

StepIndex history_at(Area area, const Scene *scene, int column)
{
    return plot_index_at(plot_area(area), scene->run->step_count, column);
}
