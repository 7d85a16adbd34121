#include "tui/edit/overview.h"

#include "desk/what_if.h"
#include "tui/edit/editing.h"
#include "tui/widget/header.h"

enum { AXIS_ROWS = 1 };

void overview_header(App *app, Area *area)
{
    Scene scene = *desk_scene(app->desk);
    if (scene.moving == NONE && !scene.preview)
        scene.change = score_change(desk_what_if(app->desk).baseline, scene.score);
    header_draw(app, area, &scene);
    area_take_top(area, answers_draw(app, *area));
}

int overview_height(const Shop *shop, int room)
{
    int machines = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        machines += shop->stages[k].machine_count;
    return AXIS_ROWS + (AXIS_ROWS + machines <= room ? machines : shop->stage_count);
}

void overview_draw(App *app, Area area)
{
    const Scene *scene = desk_scene(app->desk);
    Gantt gantt = chart_gantt(app, scene);
    gantt.job = scene->job;
    gantt.lit_job = scene->moving;
    if (gantt.rows == ROWS_TO_FIT && gantt_fit(area, &gantt).hidden_rows > 0)
        gantt.rows = ROWS_BY_STAGE;
    bool *critical = app->chart.critical ? schedule_critical_path(scene->schedule) : NULL;
    gantt.critical = critical;
    gantt_reveal(area, &gantt);
    gantt_draw(area, &gantt);
    free(critical);
}
