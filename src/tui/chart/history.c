#include "tui/chart/panels.h"

#include "tui/widget/plot.h"

#include <stdio.h>

enum { LABEL_WIDTH = 8 };

/* While jobs are added the scale starts at 0. Once the schedule is whole the changes are small, so
 * from there on the scale runs between the worst and the best. */
typedef struct {
    StepIndex first_whole;
    Time best, worst;
} Scale;

static Scale scale_of(const Run *run)
{
    Scale scale = {.best = INT64_MAX};
    while (scale.first_whole + 1 < run->step_count &&
           run->steps[scale.first_whole + 1].kind == STEP_INSERT)
        scale.first_whole++;
    for (StepIndex i = scale.first_whole; i < run->step_count; i++) {
        scale.best = MIN(scale.best, run->steps[i].score.makespan);
        scale.worst = MAX(scale.worst, run->steps[i].score.makespan);
    }
    return scale;
}

static double height_of(Scale scale, StepIndex step, Time makespan)
{
    if (step < scale.first_whole || scale.worst == scale.best)
        return (double)makespan / (double)MAX(scale.worst, 1);
    return 0.35 + 0.65 * (double)(makespan - scale.best) / (double)(scale.worst - scale.best);
}

static PlotBar bar_of(const Scene *scene, Scale scale, StepIndex step)
{
    const bool improves = run_step_improves(scene->run, step);
    PlotBar bar = {height_of(scale, step, scene->run->steps[step].score.makespan), STYLE_RULE,
                   improves};
    if (step == scene->step) {
        bar.style = STYLE_STRONG;
        bar.weight = 2;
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
    char caption[24];
    snprintf(caption, sizeof caption, "step %d", scene->step + 1);
    plot_caption(captions, plot_column(area, run->step_count, scene->step), STYLE_FAINT, caption);
}

StepIndex history_at(Area area, const Scene *scene, int column)
{
    return plot_index_at(plot_area(area), scene->run->step_count, column);
}
