#include "tui/chart/panels.h"

#include "tui/chart/chart.h"

enum { WIDEST_NAME = 24, BRIEF_NAME = 7, TOTALS_FROM_WIDTH = 56 };

/* The first that fits the whole route is used. */
typedef enum { WITH_WAITS, WITHOUT_WAITS, BRIEF } Wordiness;

typedef struct {
    const Scene *scene;
    JobIndex job;
    StageIndex selected; /* or NONE */
    Wordiness wordiness;
} Route;

static void write_stop(Pen *pen, const Route *route, StageIndex stage)
{
    const Schedule *schedule = route->scene->schedule;
    const Operation *operation = schedule_at(schedule, route->job, stage);
    const char *name = route->scene->shop->stages[stage].name;
    const bool selected = stage == route->selected;
    const bool brief = route->wordiness == BRIEF && !selected;
    const int name_width = brief ? BRIEF_NAME : WIDEST_NAME;
    if (operation->machine == NONE) {
        const Style style = selected ? STYLE_BAR_SELECTED : STYLE_SKIP;
        pen_glyph(pen, style, GLYPH_SKIP);
        pen_text(pen, style, brief ? "" : " ");
        pen_short_name(pen, style, name, name_width);
        pen_text(pen, style, brief ? "" : " skipped");
        return;
    }
    const Time wait =
        operation->start - (stage ? schedule_at(schedule, route->job, stage - 1)->end : 0);
    if (wait > 0 && (route->wordiness == WITH_WAITS || selected))
        pen_printf(pen, STYLE_FAINT, "(wait %s) ", time_text(wait).text);
    pen_short_name(pen, selected ? STYLE_BAR_SELECTED : STYLE_STRONG, name, name_width);
    pen_printf(pen, selected ? STYLE_BAR_SELECTED : STYLE_PLAIN, " %s%s%s",
               time_text(operation->start).text, area_glyph(pen->area, GLYPH_DASH),
               time_text(operation->end).text);
}

static void write_totals(Pen *pen, const Route *route)
{
    const Schedule *schedule = route->scene->schedule;
    pen_text(pen, STYLE_FAINT, "waits ");
    pen_text(pen, STYLE_PLAIN, time_text(schedule_job_wait(schedule, route->job)).text);
    pen_text(pen, STYLE_FAINT, ", ends ");
    pen_text(pen, STYLE_PLAIN, time_text(schedule_job_end(schedule, route->job)).text);
}

/* The columns of a stop, or for NONE of the totals. */
static int width_of(Area area, const Route *route, StageIndex stage)
{
    Pen ruler = pen_ruler(area);
    if (stage == NONE)
        write_totals(&ruler, route);
    else
        write_stop(&ruler, route, stage);
    return ruler.column;
}

/* Writes the stops from `first` that fit in `rows`, and returns the stage after the last. */
static StageIndex write_route(Area area, int rows, const Route *route, StageIndex first)
{
    const int count = route->scene->shop->stage_count;
    const int joint = area_measure(area, area_glyph(area, GLYPH_ARROW)) + 2;
    const int totals = area.width < TOTALS_FROM_WIDTH ? 0 : width_of(area, route, NONE) + 2;
    Pen pen = pen_at(area, 0, 0);
    pen_job(&pen, &route->scene->shop->jobs[route->job], MAX(area.width / 4, 8));
    pen.column++;
    if (first > 0)
        pen_printf(&pen, STYLE_FAINT, "%s ", area_glyph(area, GLYPH_ELLIPSIS));
    StageIndex k = first;
    for (; k < count; k++) {
        const int needed = (k > first ? joint : 0) + width_of(area, route, k);
        if (pen.row < rows - 1 && needed > pen_room(&pen))
            pen = pen_at(area, pen.row + 1, 0);
        if (pen.row == rows - 1 && needed + totals + 2 * (k < count - 1) > pen_room(&pen)) {
            pen_printf(&pen, STYLE_FAINT, " %s", area_glyph(area, GLYPH_ELLIPSIS));
            break;
        }
        if (k > first)
            pen_printf(&pen, STYLE_FAINT, " %s ", area_glyph(area, GLYPH_ARROW));
        write_stop(&pen, route, k);
    }
    const bool fits = pen_room(&pen) >= totals || pen.row == rows - 1;
    pen = pen_at(area, pen.row + !fits, MAX(fits ? pen.column + 1 : 0, area.width - totals + 2));
    if (totals > 0)
        write_totals(&pen, route);
    return k;
}

void route_draw(Area area, const Scene *scene)
{
    Route route = {scene, chart_focus(scene), scene->job != NONE ? scene->stage : NONE, WITH_WAITS};
    Pen pen = pen_at(area, 0, 0);
    if (route.job == NONE) {
        pen_text(&pen, STYLE_FAINT, "Select a job with the arrow keys to see its route.");
    } else if (!scene->schedule->placed[route.job]) {
        pen_job(&pen, &scene->shop->jobs[route.job], area.width / 2);
        pen_text(&pen, STYLE_FAINT, " is not in the sequence yet.");
    } else if (area.height > 0) {
        const Area ruler = area_part(area, 0, 0, 0, area.width);
        while (route.wordiness < BRIEF &&
               write_route(ruler, area.height, &route, 0) < scene->shop->stage_count)
            route.wordiness++;
        StageIndex first = 0;
        while (first < route.selected &&
               write_route(ruler, area.height, &route, first) <= route.selected)
            first++;
        write_route(area, area.height, &route, first);
    }
}
