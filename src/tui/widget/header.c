#include "tui/widget/header.h"

#include "desk/save.h"
#include "tui/app/app.h"
#include "tui/app/feature.h"

enum { SHORTEST_TITLE = 10 };

/* How much of the figures is written, as the line gets narrower. */
typedef enum { DETAIL_ALL, DETAIL_NO_UNIT, DETAIL_TERSE, DETAIL_MAKESPAN } Detail;

static void write_bound(Pen *pen, const Scene *scene, Detail detail)
{
    const Schedule *schedule = scene->schedule;
    const double gap = gap_percent(schedule->makespan, scene->bound.makespan);
    pen_text(pen, STYLE_FAINT, detail < DETAIL_TERSE ? "   bound " : " bound ");
    pen_text(pen, STYLE_PLAIN, time_text(scene->bound.makespan).text);
    if (schedule->length < schedule->job_count) {
        pen_printf(pen, STYLE_FAINT, ", %d of %d jobs", schedule->length, schedule->job_count);
    } else if (scene->optimal) {
        pen_text(pen, STYLE_FAINT, ", ");
        pen_text(pen, STYLE_GOOD | STYLE_BOLD, "optimal");
    } else {
        pen_text(pen, STYLE_FAINT, ", gap ");
        pen_printf(pen, STYLE_PLAIN, "%.*f%%", gap < 0.05 ? 2 : gap < 9.95 ? 1 : 0, MAX(gap, 0.01));
    }
}

static void write_figures(Pen *pen, const Scene *scene, Detail detail)
{
    if (scene->trial != NONE && detail < DETAIL_MAKESPAN) {
        pen_text(pen, STYLE_BADGE, " TRIAL ");
        pen->column++;
    }
    pen_printf(pen, STYLE_STRONG, "makespan %s", time_text(scene->schedule->makespan).text);
    if (detail == DETAIL_ALL && scene->shop->unit)
        pen_printf(pen, STYLE_FAINT, " %s", scene->shop->unit);
    if (detail == DETAIL_MAKESPAN)
        return;
    if (scene->change.makespan != 0) {
        pen->column += detail < DETAIL_TERSE ? 2 : 1;
        pen_change(pen, scene->change.makespan);
    }
    if (scene->bound.makespan > 0)
        write_bound(pen, scene, detail);
}

static int figures_width(Area row, const Scene *scene, Detail detail)
{
    Pen ruler = pen_ruler(row);
    write_figures(&ruler, scene, detail);
    return ruler.column;
}

static void draw_title(const App *app, Area row, const Scene *scene)
{
    const char *mark = desk_read_only(app->desk) ? " [read-only]" : "";
    const int method = area_measure(row, scene->label) + 3 + area_measure(row, mark);
    Pen pen = pen_at(row, 0, 0);
    if (row.width - method >= SHORTEST_TITLE / 2) {
        pen_cut(&pen, STYLE_STRONG, desk_title(app->desk), row.width - method);
        pen_printf(&pen, STYLE_FAINT, "%s %s ", mark, area_glyph(row, GLYPH_DOT));
    }
    pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, scene->label);
}

void header_draw(const App *app, Area *area, const Scene *scene)
{
    Area row = area_inset(area_take_top(area, 1), 0, area->width >= 40);
    const int title = MIN(area_measure(row, desk_title(app->desk)), SHORTEST_TITLE) +
                      area_measure(row, scene->label) + 5;
    Detail detail = DETAIL_ALL;
    while (detail < DETAIL_MAKESPAN &&
           figures_width(row, scene, detail) + (detail < DETAIL_TERSE ? title : 0) > row.width)
        detail++;
    Pen pen = pen_at(area_take_right(&row, figures_width(row, scene, detail)), 0, 0);
    write_figures(&pen, scene, detail);
    area_take_right(&row, 2);
    draw_title(app, row, scene);
}

void header_draw_all(App *app, Area *area)
{
    header_draw(app, area, desk_scene(app->desk));
    for (const Feature *const *feature = features; *feature; feature++) {
        if ((*feature)->draw_lines)
            area_take_top(area, (*feature)->draw_lines(app, *area));
    }
}
