#include "tui/gantt/parts.h"

#include <string.h>

enum { SHORTEST_CUT = 3, NAMELESS_WIDTH = SHORTEST_CUT };

/* The cells that a bar is made of. */
typedef struct {
    const char *single, *start, *fill, *end;
} Texture;

/* What ends a name such as "Order 1042" or "Line B", and tells it from its fellows. */
static const char *telling_end(const char *name)
{
    const char *end = name + strlen(name);
    const char *start = end;
    while (start > name && start[-1] >= '0' && start[-1] <= '9')
        start--;
    return start == end && end - name > 2 && end[-2] == ' ' ? end - 1 : start;
}

void pen_short_name(Pen *pen, Style style, const char *name, int room)
{
    room = MIN(room, pen_room(pen));
    if (room < 1)
        return;
    const char *end = telling_end(name);
    const int head_room = room - (int)strlen(end);
    if (area_measure(pen->area, name) <= room) {
        pen_text(pen, style, name);
    } else if (end[0] && head_room >= 0) {
        if (head_room >= SHORTEST_CUT)
            pen_cut(pen, style, name, head_room);
        pen_text(pen, style, end);
    } else if (room >= SHORTEST_CUT) {
        pen_cut(pen, style, name, room);
    }
}

Style bar_style(const Layout *layout, JobIndex job, StageIndex stage)
{
    const Gantt *gantt = layout->gantt;
    const bool muted = gantt->critical && !gantt->critical[job * gantt->shop->stage_count + stage];
    return muted ? STYLE_BAR_MUTED : style_of_job(&gantt->shop->jobs[job]);
}

/* The edge is drawn in the bar's own colours, which costs a slow line the fewest bytes. */
static Texture texture_of(const Canvas *canvas, Style role, bool stands_out)
{
    const bool hollow = role == STYLE_BAR_MUTED;
    if (canvas->charset == CHARSET_UTF8) {
        if (stands_out && !canvas->colour)
            return (Texture){"┃", "┣", "━", "┫"};
        return hollow ? (Texture){"░", "▏", "░", "░"} : (Texture){"▏", "▏", " ", " "};
    }
    if (stands_out)
        return (Texture){"#", "[", "#", "]"};
    if (hollow)
        return (Texture){".", ":", ".", "."};
    return canvas->colour ? (Texture){"|", "|", " ", " "} : (Texture){"|", "[", "=", "]"};
}

/* Half rows above and below make a thick bar, and leave a gap to the next lane. */
static void thicken(const Layout *layout, int row, int first, int end, Style role)
{
    const int thickness = layout->spacing.thickness;
    if (thickness == 1 || role == STYLE_BAR_MUTED)
        return;
    Pen pen = pen_at(layout->plot, row + 1, first);
    pen_cells(&pen, role | STYLE_AS_INK, "▀", end - first);
    pen = pen_at(layout->plot, row - 1, first);
    pen_cells(&pen, role | STYLE_AS_INK, "▄", thickness == 3 ? end - first : 0);
}

void draw_bar(const Layout *layout, JobIndex job, StageIndex stage, int first, int end)
{
    const Gantt *gantt = layout->gantt;
    const int lane = layout->by_stage ? 0 : schedule_at(gantt->schedule, job, stage)->machine;
    const int row = layout_lane_row(layout, stage, lane);
    const bool cut_left = first < 0;
    first = MAX(first, 0);
    end = MIN(end, layout->plot.width);
    if (first >= end || row < -1 || row > layout->plot.height)
        return;

    const bool stands_out = job == gantt->job;
    const bool selected = stands_out && (stage == gantt->stage || end - first <= NAMELESS_WIDTH);
    const Style role = selected ? STYLE_BAR_SELECTED : bar_style(layout, job, stage);
    const Texture texture = texture_of(layout->plot.canvas, role, stands_out);
    Pen pen = pen_at(layout->plot, row, first);
    pen_cells(&pen, role,
              end - first == 1 ? texture.single
              : cut_left       ? texture.fill
                               : texture.start,
              1);
    pen_short_name(&pen, stands_out ? STYLE_BAR_SELECTED : role, gantt->shop->jobs[job].name,
                   end - pen.column);
    pen_cells(&pen, role, texture.fill, end - 1 - pen.column);
    pen_cells(&pen, role, texture.end, end - pen.column);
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
