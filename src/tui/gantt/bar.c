#include "tui/gantt/parts.h"

#include "tui/draw/short_name.h"

/* The cells that a bar is made of. */
typedef struct {
    const char *start, *fill;
} Texture;

Style bar_style(const Layout *layout, JobIndex job, StageIndex stage)
{
    const Gantt *gantt = layout->gantt;
    const bool muted = gantt->critical && !gantt->critical[job * gantt->shop->stage_count + stage];
    return muted ? STYLE_BAR_MUTED : style_of_job(&gantt->shop->jobs[job]);
}

/* A thin bar's edge is drawn in its own colours, which costs a slow line the fewest bytes. */
static Texture texture_of(const Layout *layout, Style role, bool stands_out)
{
    const Canvas *canvas = layout->plot.canvas;
    const bool ascii = canvas->charset == CHARSET_ASCII;
    if (role == STYLE_BAR_MUTED)
        return ascii ? (Texture){stands_out ? ">" : ":", "."}
                     : (Texture){stands_out ? "▸" : "░", "░"};
    if (ascii)
        return stands_out ? (Texture){">", "#"} : (Texture){"|", canvas->colour ? " " : "="};
    if (stands_out)
        return (Texture){"▸", canvas->colour ? " " : "━"};
    return (Texture){layout->spacing.thickness > 1 ? " " : "▏", " "};
}

/* A thick bar stops half a cell short of the next lane and of the next bar. */
static void thicken(const Layout *layout, int middle, int first, int end, Style role)
{
    const int thickness = layout->spacing.thickness;
    const int top = middle - (thickness - 1) / 2;
    for (int row = top; row < top + thickness; row++) {
        const bool upper = row == top && thickness % 2 == 1;
        const bool lower = row == top + thickness - 1;
        Pen pen = pen_at(layout->plot, row, row == middle ? end - 1 : first);
        if (upper || lower)
            pen_cells(&pen, role | STYLE_AS_INK, upper ? "▄" : "▀", end - 1 - pen.column);
        else
            pen_cells(&pen, role, " ", end - 1 - pen.column);
        pen_cells(&pen, role | STYLE_AS_INK, upper ? "▖" : lower ? "▘" : "▌", 1);
    }
}

void draw_bar(const Layout *layout, JobIndex job, StageIndex stage, int first, int end)
{
    const Gantt *gantt = layout->gantt;
    const int lane = layout->by_stage ? 0 : schedule_at(gantt->schedule, job, stage)->machine;
    const int row = layout_lane_row(layout, stage, lane);
    const bool cut_left = first < 0;
    first = MAX(first, 0);
    end = MIN(end, layout->plot.width);
    if (first >= end || row < 0 || row >= layout->plot.height)
        return;

    const bool stands_out = job == gantt->job;
    const Style own = bar_style(layout, job, stage);
    const bool nameless = end - first <= SHORTEST_CUT && own != STYLE_BAR_MUTED;
    const Style role = stands_out && (stage == gantt->stage || nameless) ? STYLE_BAR_SELECTED : own;
    const bool muted = role == STYLE_BAR_MUTED;
    const bool thick = layout->spacing.thickness > 1 && !muted;
    const Texture texture = texture_of(layout, role, stands_out);
    const char *name = gantt->shop->jobs[job].name;
    Pen pen = pen_at(layout->plot, row, first);
    pen_cells(&pen, role, cut_left ? texture.fill : texture.start, 1);
    if (stands_out || !muted)
        pen_short_name(&pen, stands_out && !muted ? STYLE_BAR_SELECTED : role, name,
                       end - thick - pen.column);
    pen_cells(&pen, role, texture.fill, end - pen.column);
    if (thick)
        thicken(layout, row, first, end, role);
}

void draw_bar_in_place(const Layout *layout, JobIndex job, StageIndex stage)
{
    const Operation *operation = schedule_at(layout->gantt->schedule, job, stage);
    const int end = layout_place(layout, operation->end, 1);
    const int first = layout_place(layout, operation->start, 1);
    if (operation->machine == NONE || !layout->gantt->schedule->placed[job])
        return;
    if (first < end)
        draw_bar(layout, job, stage, first, end);
    else if (first >= 0)
        draw_bar(layout, job, stage, MAX(first, 1) - 1, MAX(first, 1));
}
