#include "tui/chart/panels.h"

#include "format/report/caption.h"
#include "tui/draw/times.h"

#include <string.h>

enum { WIDEST_NAME = 24, BRIEF_NAME = 7, TOTALS_FROM_WIDTH = 56 };

/* The first that fits the whole route is used. The selected stop is given in full if it can be. */
typedef enum { IN_FULL, WITHOUT_WAITS, WITHOUT_MACHINES, BRIEF, ALL_BRIEF } Wordiness;

typedef struct {
    const Gantt *gantt;
    JobIndex job;
    StageIndex selected; /* or NONE */
    Wordiness wordiness;
} Route;

static Time ready_time(const Route *route, StageIndex stage)
{
    const Shop *shop = route->gantt->shop;
    const StageIndex before = schedule_stage_before(route->gantt->schedule, route->job, stage);
    return before != NONE ? schedule_at(route->gantt->schedule, route->job, before)->end
                          : MAX(shop->jobs[route->job].release, shop->now);
}

static void write_times(Pen *pen, Style style, const Shop *shop, const Operation *operation,
                        bool brief)
{
    const bool one_day = shop_has_clock(shop) && moment_midnight(shop, operation->start) ==
                                                     moment_midnight(shop, operation->end - 1);
    const MomentText end = one_day ? moment_text(shop, operation->end, MOMENT_CLOCK, DAY_END)
                                   : brief_moment(shop, operation->end, DAY_END);
    pen_printf(pen, style, " %s", brief_moment(shop, operation->start, DAY_BEGINNING).text);
    if (!brief || !shop_has_clock(shop))
        pen_printf(pen, style, "%s%s", area_glyph(pen->area, GLYPH_DASH), end.text);
}

static void write_stop(Pen *pen, const Route *route, StageIndex stage)
{
    const Shop *shop = route->gantt->shop;
    const Operation *operation = schedule_at(route->gantt->schedule, route->job, stage);
    const Stage *record = &shop->stages[stage];
    const bool selected = stage == route->selected;
    const Wordiness wordiness = !selected                       ? MIN(route->wordiness, BRIEF)
                                : route->wordiness == ALL_BRIEF ? WITHOUT_MACHINES
                                                                : IN_FULL;
    const bool brief = wordiness == BRIEF;
    const int name_width = brief ? BRIEF_NAME : WIDEST_NAME;
    if (operation->machine == NONE) {
        const Style style = selected ? STYLE_BAR_SELECTED : STYLE_SKIP;
        pen_glyph(pen, style, GLYPH_SKIP);
        pen_text(pen, style, brief && pen->area.canvas->charset == CHARSET_UTF8 ? "" : " ");
        pen_short_name(pen, style, record->name, name_width);
        pen_text(pen, style, brief ? "" : " skipped");
        return;
    }
    const Style style = selected ? STYLE_BAR_SELECTED : STYLE_PLAIN;
    const Time wait = operation->start - ready_time(route, stage);
    if (wait > 0 && wordiness == IN_FULL)
        pen_printf(pen, STYLE_FAINT, "(wait %s) ", caption_figure(shop, wait).text);
    pen_short_name(pen, selected ? style : STYLE_STRONG, record->name, name_width);
    if (wordiness < WITHOUT_MACHINES && shop_has_clock(shop) && stage_names_machines(record) &&
        record->machine_count > 1) {
        pen_text(pen, selected ? style : STYLE_FAINT, " on ");
        pen_short_name(pen, selected ? style : STYLE_FAINT,
                       record->machines[operation->machine].name, WIDEST_NAME);
    }
    write_times(pen, style, shop, operation, brief);
    if (wordiness == IN_FULL && operation->setup > 0)
        pen_printf(pen, STYLE_FAINT, " (setup %s)", caption_figure(shop, operation->setup).text);
    if (wordiness == IN_FULL && operation->fixed)
        pen_text(pen, STYLE_FAINT, " (fixed)");
}

static void write_totals(Pen *pen, const Route *route)
{
    const Shop *shop = route->gantt->shop;
    const Schedule *schedule = route->gantt->schedule;
    const Time due = shop->jobs[route->job].due;
    const Time late = schedule_job_late(shop, schedule, route->job);
    if (due == NO_TIME) {
        Time wait = 0;
        for (StageIndex k = 0; k < shop->stage_count; k++) {
            const Operation *operation = schedule_at(schedule, route->job, k);
            wait +=
                operation->machine == NONE ? 0 : MAX(operation->start - ready_time(route, k), 0);
        }
        pen_text(pen, STYLE_FAINT, "waits ");
        pen_text(pen, STYLE_PLAIN, caption_figure(shop, wait).text);
        pen_text(pen, STYLE_FAINT, ", ends ");
        pen_text(pen, STYLE_PLAIN,
                 brief_moment(shop, schedule_job_end(schedule, route->job), DAY_END).text);
    } else if (late > 0) {
        pen_printf(pen, STYLE_BAD | STYLE_BOLD, "%s late", caption_figure(shop, late).text);
    } else {
        pen_text(pen, STYLE_GOOD, "on time");
    }
}

/* The name on the job's colour, and the number that its narrow bars show unless that is in it. */
static void pen_job_title(Pen *pen, const Gantt *gantt, int width)
{
    const Style style = style_of_job(&gantt->shop->jobs[gantt->job]);
    const NumberText number = label_number(gantt->labels, gantt->job);
    Text name = {0};
    label_append_name(&name, gantt->labels, gantt->job, width - 2);
    const char *found = strstr(text_string(&name), number.text);
    pen_printf(pen, style, " %s ", name.length > 0 ? text_string(&name) : number.text);
    if (name.length > 0 && !(found && strcmp(found, number.text) == 0))
        pen_printf(pen, STYLE_FAINT, " %s%s", number.text[0] == '#' ? "" : "#", number.text);
    text_free(&name);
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
    const int count = route->gantt->shop->stage_count;
    const int joint = area_measure(area, area_glyph(area, GLYPH_ARROW)) + 2;
    /* Short of room, it leaves to the list of orders what that shows. */
    const bool listed = route->gantt->few_skips && rows == 1 && route->wordiness >= BRIEF;
    const int totals =
        listed || area.width < TOTALS_FROM_WIDTH ? 0 : width_of(area, route, NONE) + 2;
    Pen pen = pen_at(area, 0, 0);
    pen_job_title(&pen, route->gantt, listed ? 0 : MAX(area.width / 4, 8));
    pen.column++;
    if (first > 0)
        pen_printf(&pen, STYLE_FAINT, "%s ", area_glyph(area, GLYPH_ELLIPSIS));
    StageIndex k = first;
    for (bool begun = false; k < count; k++) {
        if (route->gantt->few_skips && route->wordiness >= WITHOUT_MACHINES &&
            k != route->selected && shop_time(route->gantt->shop, route->job, k) == 0)
            continue;
        const int needed = (begun ? joint : 0) + width_of(area, route, k);
        if (pen.row < rows - 1 && needed > pen_room(&pen))
            pen = pen_at(area, pen.row + 1, 0);
        if (pen.row == rows - 1 && needed + totals + 2 * (k < count - 1) > pen_room(&pen)) {
            pen_printf(&pen, STYLE_FAINT, " %s", area_glyph(area, GLYPH_ELLIPSIS));
            break;
        }
        if (begun)
            pen_printf(&pen, STYLE_FAINT, " %s ", area_glyph(area, GLYPH_ARROW));
        write_stop(&pen, route, k);
        begun = true;
    }
    const bool fits = pen_room(&pen) >= totals || pen.row == rows - 1;
    pen = pen_at(area, pen.row + !fits, MAX(fits ? pen.column + 1 : 0, area.width - totals + 2));
    if (totals > 0)
        write_totals(&pen, route);
    return k;
}

void route_draw(Area area, const Gantt *gantt)
{
    Route route = {gantt, gantt->job, gantt->stage, IN_FULL};
    Pen pen = pen_at(area, 0, 0);
    if (route.job == NONE) {
        pen_text(&pen, STYLE_FAINT, "Select a job with the arrow keys to see its route.");
    } else if (!gantt->schedule->placed[route.job]) {
        pen_job_title(&pen, gantt, area.width / 2);
        pen_text(&pen, STYLE_FAINT, " is not in the sequence yet.");
    } else if (area.height > 0) {
        const Area ruler = area_part(area, 0, 0, 0, area.width);
        while (route.wordiness < BRIEF &&
               write_route(ruler, area.height, &route, 0) < gantt->shop->stage_count)
            route.wordiness++;
        if (route.selected != NONE &&
            write_route(ruler, area.height, &route, route.selected) <= route.selected)
            route.wordiness = ALL_BRIEF;
        StageIndex first = 0;
        while (first < route.selected &&
               write_route(ruler, area.height, &route, first) <= route.selected)
            first++;
        write_route(area, area.height, &route, first);
    }
}
