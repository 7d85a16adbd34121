#include "tui/gantt/parts.h"

#include <math.h>
#include <stdio.h>

enum { PERCENT_WIDTH = 6 };

/* The stage's first row in view, so that its name stays while its machines scroll by. */
static int name_row(const Layout *layout, StageIndex stage)
{
    const int last = layout_skip_row(layout, stage) - !layout_has_skip_row(layout, stage);
    return MIN(MAX(layout_lane_row(layout, stage, 0), 0), last);
}

static void draw_name(const Layout *layout, StageIndex stage)
{
    const Gantt *gantt = layout->gantt;
    const Style style = is_lit(gantt, stage) ? STYLE_SKIP_LIT : STYLE_STRONG;
    Pen pen = pen_at(layout->stages, name_row(layout, stage), 0);
    pen_cut(&pen, style | (stage == gantt->stage ? STYLE_UNDERLINE : 0),
            gantt->shop->stages[stage].name,
            MAX(1, layout->stages.width - 1 - 2 * layout->skip_margin));
}

static void draw_machine(const Layout *layout, StageIndex stage, MachineIndex machine)
{
    const Stage *record = &layout->gantt->shop->stages[stage];
    const int width = layout->machines.width - 1;
    Pen pen = pen_at(layout->machines, layout_lane_row(layout, stage, machine), 0);
    if (pen.row < 0 || pen.row >= layout->plot.height)
        return;
    if (stage_names_machines(record))
        pen_short_name(&pen, STYLE_FAINT, record->machines[machine].name, width);
    char number[16];
    snprintf(number, sizeof number, "%d", machine + 1);
    if (pen.column == 0)
        pen_right(&pen, STYLE_FAINT, number, width);
}

/* With one row a stage: how many machines it has, and how many jobs skip it. */
static void draw_counts(const Layout *layout, StageIndex stage)
{
    Pen pen = pen_at(layout->machines, layout_lane_row(layout, stage, 0), 0);
    pen_printf(&pen, STYLE_FAINT, "%s%d ", area_glyph(pen.area, GLYPH_TIMES),
               layout->gantt->shop->stages[stage].machine_count);
    if (layout->skips[stage] > 0 && !layout_has_skip_row(layout, stage))
        pen_printf(&pen, STYLE_SKIP, "%s%d", area_glyph(pen.area, GLYPH_SKIP),
                   layout->skips[stage]);
}

static void draw_skip_label(const Layout *layout, StageIndex stage)
{
    const int row = layout_skip_row(layout, stage);
    Area both = layout->stages;
    both.width += layout->machines.width - 1;
    Pen pen = pen_at(both, row, layout->machines.width > 4 ? layout->stages.width : both.width - 4);
    if (row != name_row(layout, stage))
        pen_text(&pen, is_lit(layout->gantt, stage) ? STYLE_SKIP_LIT : STYLE_SKIP, "skip");
}

static void draw_load(const Layout *layout, StageIndex stage, double load, bool bottleneck)
{
    bottleneck = bottleneck && load > 0;
    Pen pen = pen_at(layout->loads, name_row(layout, stage), 1);
    if (layout->loads.width > PERCENT_WIDTH) {
        pen_meter(&pen, bottleneck ? STYLE_WARNING : STYLE_ACCENT, load,
                  layout->loads.width - PERCENT_WIDTH - 1);
        pen.column++;
    }
    pen_printf(&pen, bottleneck ? STYLE_WARNING | STYLE_BOLD : STYLE_FAINT, "%3ld%%%s",
               lround(100 * load), bottleneck ? area_glyph(pen.area, GLYPH_STAR) : "");
}

void draw_margins(const Layout *layout, StageIndex stage, double load, bool bottleneck)
{
    draw_name(layout, stage);
    if (layout->by_stage)
        draw_counts(layout, stage);
    for (MachineIndex m = 0; !layout->by_stage && m < layout_lane_count(layout, stage); m++)
        draw_machine(layout, stage, m);
    if (layout_has_skip_row(layout, stage))
        draw_skip_label(layout, stage);
    draw_load(layout, stage, load, bottleneck);
}
