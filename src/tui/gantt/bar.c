#include "tui/gantt/parts.h"

#include <string.h>

enum { NAMELESS_WIDTH = 3, ROOMY_PIECE = 4, DOT = 0xb7, ELLIPSIS = 0x2026 };

/* The cells that a bar is made of. */
typedef struct {
    const char *start, *fill;
} Texture;

Style bar_style(const Layout *layout, JobIndex job, StageIndex stage)
{
    const Gantt *gantt = layout->gantt;
    const bool muted = gantt->critical && !gantt->critical[job * gantt->shop->stage_count + stage];
    if (muted)
        return STYLE_BAR_MUTED;
    return schedule_at(gantt->schedule, job, stage)->fixed ? STYLE_BAR_FIXED
                                                           : style_of_job(&gantt->shop->jobs[job]);
}

bool bar_ends_late(const Gantt *gantt, JobIndex job, StageIndex stage)
{
    const Schedule *schedule = gantt->schedule;
    return schedule_job_late(gantt->shop, schedule, job) > 0 &&
           schedule_stage_before(schedule, job, schedule->stage_count) == stage;
}

/* A thin bar's edge is drawn in its own colours, which costs a slow line the fewest bytes. */
static Texture texture_of(const Layout *layout, Style role, bool stands_out)
{
    const Canvas *canvas = layout->plot.canvas;
    const bool ascii = canvas->charset == CHARSET_ASCII;
    if (role == STYLE_BAR_MUTED)
        return ascii ? (Texture){stands_out ? ">" : ":", "."}
                     : (Texture){stands_out ? "▸" : "░", "░"};
    if (role == STYLE_BAR_FIXED && !stands_out)
        return (Texture){"[", canvas->colour ? " " : ascii ? "_" : "═"};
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

static int row_of(const Layout *layout, JobIndex job, StageIndex stage)
{
    const MachineIndex machine = schedule_at(layout->gantt->schedule, job, stage)->machine;
    const int row = layout_lane_row(layout, stage, layout->by_stage ? 0 : machine);
    return row >= 0 && row < layout->plot.height ? row : NONE;
}

typedef struct {
    JobIndex job;
    int row, first, end; /* it may reach out of view */
    Style role, label_style;
    Texture texture;
    bool late, thick;
} Bar;

/* Its own first and last columns always show. */
static bool is_paused(const Layout *layout, const Bar *bar, int column)
{
    return column > bar->first && column < bar->end - 1 &&
           layout_is_closed(layout, bar->row, column);
}

/* The column after the work, or the pause, that `column` is in. */
static int piece_end(const Layout *layout, const Bar *bar, int column)
{
    const bool paused = is_paused(layout, bar, column);
    while (column < MIN(bar->end, layout->plot.width) && is_paused(layout, bar, column) == paused)
        column++;
    return column;
}

static int widest_piece(const Layout *layout, const Bar *bar)
{
    int widest = NONE;
    int most = 0;
    for (int first = MAX(bar->first, 0), end = 0; first < MIN(bar->end, layout->plot.width);
         first = end) {
        end = piece_end(layout, bar, first);
        if (!is_paused(layout, bar, first) && end - first > most) {
            most = end - first;
            widest = first;
        }
    }
    return widest;
}

/* Where colour parts the bars, a number that only just fits takes the place of the edge, unless
 * it would run into the label before. */
static bool number_needs_edge(const Layout *layout, const Bar *bar, int first, int width)
{
    const CodePoint before =
        first > 0 ? plot_cell(layout->plot, bar->row, first - 1)->codes[0] : ' ';
    if (before != ' ' && before <= ELLIPSIS && before != DOT)
        return false;
    return layout->plot.canvas->shades && bar->role >= STYLE_BAR_FIXED && !bar->late &&
           bar->job != layout->gantt->job && width > 1 &&
           width == (int)strlen(label_number(layout->gantt->labels, bar->job).text);
}

static void draw_piece(const Layout *layout, const Bar *bar, int first, int end, bool labelled)
{
    const bool begins = first == bar->first;
    const int limit = end - bar->thick;
    Pen pen = pen_at(layout->plot, bar->row, first);
    if (begins && bar->late)
        pen_cells(&pen, STYLE_BAR_LATE, "!", 1);
    else if (!labelled || !number_needs_edge(layout, bar, first, limit - first))
        pen_cells(&pen, bar->role, begins ? bar->texture.start : bar->texture.fill, 1);
    if (labelled)
        pen_label(&pen, bar->label_style, layout->gantt->labels, bar->job, limit - pen.column);
    pen_cells(&pen, bar->role, bar->texture.fill, end - pen.column);
    if (bar->thick)
        thicken(layout, bar->row, first, end, bar->role);
    pen.column = first;
    pen_cells(&pen, STYLE_BAR_LATE, "!", begins && bar->late && bar->thick);
}

void draw_pause(const Layout *layout, int row, int first, int end, Style style)
{
    for (int column = first; column < end; column++) {
        Pen pen = pen_at(layout->plot, row, column);
        if (row >= 0 && row < layout->plot.height &&
            plot_cell(layout->plot, row, column)->style != STYLE_BAD)
            pen_glyph(&pen, style, GLYPH_ACROSS);
    }
}

void draw_bar(const Layout *layout, JobIndex job, StageIndex stage, int first, int end)
{
    const Gantt *gantt = layout->gantt;
    Bar bar = {.job = job, .row = row_of(layout, job, stage), .first = first, .end = end};
    first = MAX(first, 0);
    end = MIN(end, layout->plot.width);
    if (first >= end || bar.row == NONE)
        return;

    const bool stands_out = job == gantt->job;
    const Style own = bar_style(layout, job, stage);
    const bool nameless = end - first <= NAMELESS_WIDTH && own != STYLE_BAR_MUTED;
    bar.role = stands_out && (stage == gantt->stage || nameless) ? STYLE_BAR_SELECTED : own;
    const bool muted = bar.role == STYLE_BAR_MUTED;
    bar.label_style = stands_out && !muted ? STYLE_BAR_SELECTED : bar.role;
    bar.texture = texture_of(layout, bar.role, stands_out);
    bar.late = !muted && !stands_out && bar_ends_late(gantt, job, stage);
    bar.thick = layout->spacing.thickness > 1 && !muted;
    const int labelled = stands_out || !muted ? widest_piece(layout, &bar) : NONE;
    for (int column = first, next = 0; column < end; column = next) {
        next = piece_end(layout, &bar, column);
        if (is_paused(layout, &bar, column))
            draw_pause(layout, bar.row, column, next, muted ? own : own | STYLE_AS_INK);
        else
            draw_piece(layout, &bar, column, next,
                       column == labelled || (labelled != NONE && next - column >= ROOMY_PIECE));
    }
}

void draw_setup(const Layout *layout, JobIndex job, StageIndex stage)
{
    const Operation *operation = schedule_at(layout->gantt->schedule, job, stage);
    const int row = row_of(layout, job, stage);
    if (operation->setup == 0 || row == NONE)
        return;
    const Style own = bar_style(layout, job, stage);
    const int end = MIN(layout_place(layout, operation->start, 1), layout->plot.width);
    for (int column = MAX(layout_place(layout, operation->setup_start, 1), 0); column < end;
         column++) {
        Pen pen = pen_at(layout->plot, row, column);
        if (!layout_is_closed(layout, row, column))
            pen_glyph(&pen, own == STYLE_BAR_MUTED ? own : own | STYLE_AS_INK, GLYPH_SETUP);
    }
}

void draw_bar_in_place(const Layout *layout, JobIndex job, StageIndex stage)
{
    const Operation *operation = schedule_at(layout->gantt->schedule, job, stage);
    const int end = layout_place(layout, operation->end, 1);
    const int first = layout_place(layout, operation->start, 1);
    if (operation->machine == NONE)
        return;
    if (first < end)
        draw_bar(layout, job, stage, first, end);
    else if (first >= 0)
        draw_bar(layout, job, stage, MAX(first, 1) - 1, MAX(first, 1));
}
