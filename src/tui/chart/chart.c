#include "tui/chart/chart.h"

#include "tui/app/app.h"

static JobIndex job_of_step(const Scene *scene)
{
    return scene->run->steps[scene->step].job;
}

JobIndex chart_focus(const Scene *scene)
{
    return scene->job != NONE ? scene->job : job_of_step(scene);
}

/* The user's zoom, kept within a horizon that may have changed since. */
static TimeAxis axis_of(TimeAxis zoom, Time horizon)
{
    if (zoom.span <= 0 || zoom.span >= horizon)
        return (TimeAxis){0, horizon};
    return (TimeAxis){CLAMP(zoom.start, 0, horizon - zoom.span), zoom.span};
}

Gantt chart_gantt(const App *app, const Scene *scene)
{
    const Chart *chart = &app->chart;
    Gantt gantt = gantt_of(scene->shop, scene->schedule);
    gantt.axis = axis_of(chart->zoom, scene->horizon);
    gantt.rows = chart->rows;
    gantt.scroll = chart->scroll;
    gantt.job = chart_focus(scene);
    gantt.stage = scene->job != NONE ? scene->stage : NONE;
    gantt.lit_job = job_of_step(scene);
    gantt.tentative = scene->trial != NONE;
    gantt.loads = !chart->hide_loads;
    return gantt;
}

void chart_draw(App *app, Area area, const Scene *scene)
{
    Chart *chart = &app->chart;
    Gantt gantt = chart_gantt(app, scene);
    if (chart->reveal) {
        gantt_reveal(area, &gantt);
        chart->zoom.start = gantt.axis.start;
        chart->scroll = gantt.scroll;
        chart->reveal = false;
        gantt = chart_gantt(app, scene);
    }
    bool *critical = chart->critical ? schedule_critical_path(scene->schedule) : NULL;
    gantt.critical = critical;
    gantt_draw(area, &gantt);
    free(critical);
    chart->area = area;
}

void chart_select(App *app, JobIndex job, StageIndex stage)
{
    desk_select_job(app->desk, job);
    desk_select_stage(app->desk, stage);
    app->chart.reveal = true;
}
