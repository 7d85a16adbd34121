#include "tui/study/titled_chart.h"

Area titled_chart_draw(Area area, const Gantt *gantt, const char *title, Time change, bool critical)
{
    Pen pen = pen_at(area_take_top(&area, 1), 0, 0);
    pen_repeat(&pen, STYLE_RULE, GLYPH_ACROSS, 2);
    pen_printf(&pen, STYLE_ACCENT | STYLE_BOLD, " %s ", title);
    pen_printf(&pen, STYLE_STRONG, " makespan %s ", time_text(gantt->schedule->makespan).text);
    if (change != 0) {
        pen_change(&pen, change);
        pen.column++;
    }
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
