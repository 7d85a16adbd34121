#include "tui/study/titled_chart.h"

#include "format/report/caption.h"
#include "shop/uses.h"

static void write_figure(Pen *pen, const Shop *shop, Objective objective, Score score, Score change)
{
    const Time by = score_figure(change, objective);
    pen_printf(pen, objective == shop->objective ? STYLE_STRONG : STYLE_PLAIN, " %s %s ",
               objective_name(objective),
               caption_figure(shop, score_figure(score, objective)).text);
    if (by == 0)
        return;
    pen_time_change(pen, shop, by);
    pen->column++;
}

/* The makespan of a shop planned for tardiness is given only where it is what differs. */
static void write_score(Pen *pen, const Shop *shop, const Schedule *schedule, Score change)
{
    const Score score = schedule_score(shop, schedule);
    write_figure(pen, shop, shop->objective, score, change);
    if (shop->objective == OBJECTIVE_TARDINESS && change.tardiness == 0 && change.makespan != 0)
        write_figure(pen, shop, OBJECTIVE_MAKESPAN, score, change);
    else if (shop_uses(shop) & USES_DUE_DATES)
        pen_printf(pen, STYLE_PLAIN, " %d late ", schedule_lateness(shop, schedule).jobs);
}

TimeAxis axis_until(const Shop *shop, const Timeline *timeline, Time end)
{
    const Time origin = timeline_origin(shop);
    const Distance span = timeline_distance(timeline, end) - origin;
    return (TimeAxis){origin, span > 0 ? span : TIME_UNIT};
}

Area titled_chart_draw(Area area, const Gantt *gantt, const char *title, Score change,
                       bool critical)
{
    Pen pen = pen_at(area_take_top(&area, 1), 0, 0);
    pen_repeat(&pen, STYLE_RULE, GLYPH_ACROSS, 2);
    pen_printf(&pen, STYLE_ACCENT | STYLE_BOLD, " %s ", title);
    write_score(&pen, gantt->shop, gantt->schedule, change);
    pen_repeat(&pen, STYLE_RULE, GLYPH_ACROSS, MAX(pen_room(&pen), 0));

    bool *path = critical ? schedule_critical_path(gantt->schedule) : NULL;
    Gantt shown = *gantt;
    shown.critical = path;
    gantt_draw(area, &shown);
    free(path);
    return area;
}

bool titled_chart_fits(Area area, const Shop *shop, const Schedule *schedule)
{
    Gantt gantt = gantt_of(shop, schedule);
    gantt.rows = ROWS_BY_MACHINE;
    area_take_top(&area, 1);
    return area.height > 1 && gantt_fit(area, &gantt).hidden_rows <= 0;
}

void split_in_two(Area area, Area *halves)
{
    const int height = area.height / 2;
    halves[0] = area_take_top(&area, height);
    halves[1] = area_take_bottom(&area, height);
}
