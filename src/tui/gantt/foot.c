/* The rows under the plot: the due dates that are missed, and the jobs that are left out. */
#include "tui/gantt/parts.h"

#include "format/report/caption.h"
#include "tui/draw/times.h"

enum { LONGEST_LABEL = 14 };

/* The late jobs that are due at one column. */
typedef struct {
    int count;
    JobIndex job;
} Missed;

static bool is_unpainted(Area row, int column)
{
    return plot_cell(row, 0, column)->style == STYLE_PLAIN;
}

static void draw_missed(const Layout *layout, Area row)
{
    const Gantt *gantt = layout->gantt;
    Missed *missed = NEW(Missed, row.width);
    for (JobIndex j = 0; j < gantt->shop->job_count; j++) {
        if (j == gantt->job || schedule_job_late(gantt->shop, gantt->schedule, j) == 0)
            continue;
        const int column = layout_place(layout, gantt->shop->jobs[j].due, 1);
        if (column >= 0 && column < row.width && is_unpainted(row, column))
            missed[column] = (Missed){missed[column].count + 1, j};
    }
    for (int column = 0, next = 0; column < row.width; column = next) {
        for (next = column + 1;
             next < row.width && missed[next].count == 0 && is_unpainted(row, next);)
            next++;
        if (missed[column].count == 0)
            continue;
        Pen pen = pen_at(row, 0, column);
        const int room = next - column - 1 - (next < row.width);
        pen_glyph(&pen, STYLE_BAD | STYLE_BOLD, GLYPH_CARET);
        if (missed[column].count == 1)
            pen_label(&pen, STYLE_BAD, gantt->labels, missed[column].job, MIN(room, LONGEST_LABEL));
        else if (room > (missed[column].count < 10 ? 1 : 4))
            pen_printf(&pen, STYLE_BAD, "%s%d", area_glyph(row, GLYPH_TIMES), missed[column].count);
    }
    free(missed);
}

/* The due date of the job that stands out, and a line for as long as it is late. */
static void draw_own_due(const Layout *layout, Area row)
{
    const Gantt *gantt = layout->gantt;
    const Time due = gantt->shop->jobs[gantt->job].due;
    const Time late = schedule_job_late(gantt->shop, gantt->schedule, gantt->job);
    const Style style = (late > 0 ? STYLE_BAD : STYLE_GOOD) | STYLE_BOLD;
    const int place = layout_place(layout, due, 1);
    const int column = CLAMP(place, 0, row.width - 1);
    Pen pen = pen_at(row, 0, column);
    pen_glyph(&pen, style,
              place < column   ? GLYPH_LEFT
              : place > column ? GLYPH_POINTER
                               : GLYPH_CARET);
    pen_repeat(&pen, style, GLYPH_HEAVY, layout_place(layout, due + late, 1) - pen.column);
    Text words = {0};
    if (late > 0)
        text_printf(&words, " %s late ", caption_figure(gantt->shop, late).text);
    else
        text_printf(&words, " due %s ", brief_moment(gantt->shop, due, DAY_END).text);
    const int width = area_measure(row, text_string(&words));
    if (width > pen_room(&pen) && width <= column)
        pen.column = column - width;
    else if (width > pen_room(&pen))
        pen.column = MAX(column + 1, row.width - width - 1);
    pen_text(&pen, style, text_string(&words));
    text_free(&words);
}

static void draw_dues(const Layout *layout)
{
    const Gantt *gantt = layout->gantt;
    const int margin = layout->plot.left - layout->dues.left;
    const Area row = area_part(layout->dues, 0, margin, 1, layout->plot.width);
    Pen pen = pen_at(layout->dues, 0, 0);
    pen_cut(&pen, STYLE_FAINT, "due", margin - 1);
    Pen none = pen_at(row, 0, 0);
    if (row.width < 1)
        return;
    if (gantt->job != NONE && gantt->shop->jobs[gantt->job].due != NO_TIME)
        draw_own_due(layout, row);
    else if (gantt->schedule->tardiness == 0 && gantt->schedule->length > 0)
        pen_text(&none, STYLE_FAINT, "none missed");
    draw_missed(layout, row);
}

void draw_foot(const Layout *layout)
{
    if (layout->dues.height > 0)
        draw_dues(layout);
    Text names = {0};
    Pen pen = pen_at(layout->left_out, 0, 0);
    if (caption_left_out(&names, layout->gantt->shop))
        pen_text(&pen, STYLE_WARNING, text_string(&names));
    text_free(&names);
}
