#include "format/report/text_row.h"

#include "format/report/palette.h"

#include <math.h>
#include <string.h>

enum { WHITE = 231, BLACK = 16, FIXED_GREY = 245, LATE_RED = 160 };
#define PLAIN "\033[0m"

const TextGlyphs *text_glyphs(Charset charset)
{
    /* clang-format off */
    static const TextGlyphs sets[] = {
        [CHARSET_UTF8] = {.planned = {"┣", "━", "┫", "┃"}, .fixed = {"╠", "═", "╣", "║"},
                          .edge = "▏", .late = "!", .setup = "▒", .pause = "┄", .closed = "░",
                          .now = "┊", .skip = "◇", .due = "▼",
                          .rule = "─", .tick = "┴", .fold = "≈", .corner = "┐", .finish = "│"},
        [CHARSET_ASCII] = {.planned = {"[", "=", "]", "#"}, .fixed = {"{", "%", "}", "%"},
                           .edge = "|", .late = "!", .setup = "/", .pause = "-", .closed = ".",
                           .now = ":", .skip = "*", .due = "^",
                           .rule = "-", .tick = "+", .fold = "~", .corner = "+", .finish = "|"},
    };
    /* clang-format on */
    return &sets[charset];
}

int text_chart_cell(const TextChart *chart, Time moment)
{
    return (int)lround(time_scale_place(&chart->scale, moment));
}

/* A machine's row, as far as it is drawn. */
typedef struct {
    Text *out;
    const TextChart *chart;
    const Calendar *calendar;
    int drawn;
} RowCursor;

static bool is_closed(const RowCursor *row, int cell)
{
    const Time middle = time_scale_moment(&row->chart->scale, cell + 0.5);
    return calendar_next_stretch(row->calendar, middle).from > middle;
}

int text_chart_now(const TextChart *chart)
{
    const Time now = chart->report->shop->now;
    return now > 0 ? text_chart_cell(chart, now) : NONE;
}

/* Draws up to cell `end` with `glyph`, or as idle time for NULL. */
static void fill_to(RowCursor *row, int end, const char *glyph)
{
    const TextGlyphs *glyphs = row->chart->glyphs;
    const int now = glyph ? NONE : text_chart_now(row->chart);
    for (bool faint = false; row->drawn < end; row->drawn++) {
        const bool closed = row->drawn != now && is_closed(row, row->drawn);
        if (closed != faint && row->chart->report->colour)
            text_append(row->out, (faint = closed) ? "\033[2m" : PLAIN);
        const char *idle = row->drawn == now ? glyphs->now : " ";
        text_append(row->out, closed ? glyphs->closed : glyph ? glyph : idle);
        text_append(row->out, faint && row->drawn + 1 == end ? PLAIN : "");
    }
}

/* The cells of a bar, and the longest run of them that is not a pause, where its label goes if it
 * can. */
typedef struct {
    JobIndex job;
    bool fixed, late;
    int first, end;
    int label_first, label_end;
} TextBar;

static bool is_paused(const RowCursor *row, const TextBar *bar, int cell)
{
    return cell > bar->first && cell < bar->end - 1 && is_closed(row, cell);
}

static void place_label(const RowCursor *row, TextBar *bar)
{
    for (int from = bar->first + 1, cell = from; cell < bar->end; cell++) {
        if (is_paused(row, bar, cell)) {
            from = cell + 1;
        } else if (cell + 1 - from > bar->label_end - bar->label_first) {
            bar->label_first = from;
            bar->label_end = cell + 1;
        }
    }
    if (bar->label_end - bar->label_first <
        (int)strlen(label_number(row->chart->labels, bar->job).text)) {
        bar->label_first = bar->first + 1;
        bar->label_end = MIN(bar->end, bar->label_first + SHORT_NAME_BYTES);
    }
}

static void begin_colour(const RowCursor *row, const TextBar *bar)
{
    const Report *report = row->chart->report;
    const Colour *colour = palette_colour(palette_index_of(&report->shop->jobs[bar->job]));
    if (report->colour)
        text_printf(row->out, "\033[38;5;%d;48;5;%dm", colour->dark && !bar->fixed ? WHITE : BLACK,
                    bar->fixed ? FIXED_GREY : colour->xterm);
}

static void open_bar(const RowCursor *row, const TextBar *bar, const BarGlyphs *shape)
{
    const TextGlyphs *glyphs = row->chart->glyphs;
    const bool colour = row->chart->report->colour;
    if (bar->late) {
        if (colour)
            text_printf(row->out, "\033[38;5;%d;48;5;%dm", WHITE, LATE_RED);
        text_append(row->out, glyphs->late);
    }
    begin_colour(row, bar);
    if (!bar->late)
        text_append(row->out, colour                       ? glyphs->edge
                              : bar->end - bar->first == 1 ? shape->sliver
                                                           : shape->open);
}

static void append_bar(RowCursor *row, TextBar bar)
{
    const TextChart *chart = row->chart;
    const BarGlyphs *shape = bar.fixed ? &chart->glyphs->fixed : &chart->glyphs->planned;
    const bool colour = chart->report->colour;
    place_label(row, &bar);
    open_bar(row, &bar, shape);
    for (int cell = bar.first + 1; cell < bar.end; cell++) {
        const int labelled = cell == bar.label_first ? label_append(row->out, chart->labels,
                                                                    bar.job, bar.label_end - cell)
                                                     : 0;
        if (labelled > 0)
            cell += labelled - 1;
        else if (is_paused(row, &bar, cell))
            text_append(row->out, chart->glyphs->pause);
        else
            text_append(row->out, colour ? " " : cell == bar.end - 1 ? shape->close : shape->fill);
    }
    text_append(row->out, colour ? PLAIN : "");
    row->drawn = bar.end;
}

void text_row_of_bars(Text *out, const TextChart *chart, StageIndex stage, const ChartRow *row)
{
    const Schedule *schedule = chart->schedule;
    RowCursor cursor = {out, chart, row->calendar, 0};
    for (int i = 0; i < row->count; i++) {
        const JobIndex job = row->jobs[i];
        const Operation *operation = schedule_at(schedule, job, stage);
        const int first = MAX(text_chart_cell(chart, operation->start), cursor.drawn);
        const int next =
            i + 1 < row->count
                ? text_chart_cell(chart, schedule_at(schedule, row->jobs[i + 1], stage)->start)
                : chart->finish;
        /* Work too short for a cell still gets one, if no other needs it. */
        const int end = MAX(text_chart_cell(chart, operation->end), MIN(first + 1, next));
        fill_to(&cursor, text_chart_cell(chart, operation->setup_start), NULL);
        fill_to(&cursor, first, chart->glyphs->setup);
        if (end > first)
            append_bar(&cursor,
                       (TextBar){.job = job,
                                 .fixed = operation->fixed,
                                 .late = schedule_job_late(chart->report->shop, schedule, job) > 0,
                                 .first = first,
                                 .end = end});
    }
    fill_to(&cursor, chart->finish, NULL);
    text_append(out, chart->glyphs->finish);
}

/* Jobs in one cell share a mark, which their labels follow if there is room before the next.
 * The last mark's labels may go in front of it instead, well clear of the mark before. */
void text_row_of_marks(Text *out, const TextChart *chart, const ChartMarks *marks,
                       const char *glyph)
{
    RowCursor cursor = {out, chart, NULL, 0};
    for (int first = 0, end = 0; first < marks->count; first = end) {
        const int cell = text_chart_cell(chart, marks->moments[first]);
        while (end < marks->count && text_chart_cell(chart, marks->moments[end]) == cell)
            end++;
        const bool last = end == marks->count;
        const int after =
            (last ? chart->finish : text_chart_cell(chart, marks->moments[end]) - 1) - cell - 1;
        const int before = last ? cell - cursor.drawn - 2 : 0;
        Text labels = {0};
        const int width = label_jobs(&labels, chart->labels, marks->jobs + first, end - first,
                                     chart->mark_label, MAX(after, before));
        const bool leads = width > MAX(after, 0);
        fill_to(&cursor, cell - (leads ? width : 0), NULL);
        text_printf(out, "%s%s%s", leads ? text_string(&labels) : "", glyph,
                    leads ? "" : text_string(&labels));
        cursor.drawn += width + 1;
        text_free(&labels);
    }
    fill_to(&cursor, chart->finish, NULL);
    text_append(out, cursor.drawn <= chart->finish ? chart->glyphs->finish : "");
}
