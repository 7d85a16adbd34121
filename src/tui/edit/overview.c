#include "tui/edit/overview.h"

#include "desk/what_if.h"
#include "tui/edit/editing.h"
#include "tui/widget/header.h"

void overview_header(App *app, Area *area)
{
    Scene scene = *desk_scene(app->desk);
    if (scene.moving == NONE && !scene.preview)
        scene.change = score_change(desk_what_if(app->desk).baseline, scene.score);
    header_draw(app, area, &scene);
    area_take_top(area, answers_draw(app, *area));
}

Area overview_share(App *app, Area *area, int fewest, int wanted)
{
    Gantt gantt = chart_gantt(app, desk_scene(app->desk));
    const int room = area->height - 1;
    if (gantt_tight_height(&gantt) > room - fewest)
        gantt.rows = ROWS_BY_STAGE;
    const int left = room - gantt_tight_height(&gantt);
    const Area part = area_take_top(area, MAX(fewest, MIN(wanted, left)));
    area_take_top(area, 1);
    return part;
}

void overview_draw(App *app, Area area)
{
    const Scene *scene = desk_scene(app->desk);
    Gantt gantt = chart_gantt(app, scene);
    gantt.job = scene->job;
    gantt.lit_job = scene->moving;
    if (gantt.rows == ROWS_TO_FIT && gantt_fit(area, &gantt).hidden_rows > 0)
        gantt.rows = ROWS_BY_STAGE;
    gantt_reveal(area, &gantt);
    gantt_draw(area, &gantt);
}
