/* The screen that the planner's questions share: the chart, with the answer under it. */
#include "tui/plan/planner.h"
#include "tui/widget/header.h"

Area sheet_draw(App *app, Area area, int rows, const char *title)
{
    const Scene shown = chart_scene(app);
    header_draw(app, &area, &shown);
    area = area_inset(area, 0, area.width >= 40);
    const Scene *scene = desk_scene(app->desk);
    const Gantt gantt = chart_gantt(app, scene);
    const int spare = area.height - rows - 1 - gantt_height(&gantt);
    const int gap = spare >= 4;
    Area sheet = area_take_bottom(&area, MIN(rows + 1 + 2 * gap, area.height * 2 / 3 + 1));
    area_take_top(&area, gap);
    area_take_bottom(&area, gap);
    chart_draw(app, area, scene);
    Pen pen = pen_at(area_take_top(&sheet, 1 + gap), 0, 0);
    pen_repeat(&pen, STYLE_RULE, GLYPH_ACROSS, 2);
    pen_printf(&pen, STYLE_ACCENT | STYLE_BOLD, " %s ", title);
    pen_repeat(&pen, STYLE_RULE, GLYPH_ACROSS, pen_room(&pen));
    return sheet;
}
