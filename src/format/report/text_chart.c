#include "format/report/text_chart.h"

#include "format/report/caption.h"
#include "format/report/stage_rows.h"
#include "format/report/palette.h"
#include "format/chart/ticks.h"

#include <math.h>
#include <string.h>

enum { BUSY_COLUMNS = 6, LEAST_CUT_NAME = 4 };
#define SKIP_ROW "skip"
#define PLAIN "\033[0m"

typedef struct {
    const char *open, *fill, *close, *sliver, *edge, *skip, *rule, *tick, *corner, *finish;
} Glyphs;

static const Glyphs glyph_sets[] = {
    [CHARSET_UTF8] = {"┣", "━", "┫", "┃", "▏", "◇", "─", "┴", "┐", "│"},
    [CHARSET_ASCII] = {"[", "=", "]", "#", "|", "*", "-", "+", "+", "|"},
};

typedef struct {
    const Shop *shop;
    const Schedule *schedule;
    Charset charset;
    bool colour;
    const Glyphs *glyphs;
    Time span;
    int *places; /* NULL if jobs go by name */
    int stage_columns, machine_columns;
    int cells; /* across the span */
} TextChart;

static TextChart lay_out(const Report *report, const Schedule *schedule, Time span)
{
    const Shop *shop = report->shop;
    TextChart chart = {.shop = shop,
                       .schedule = schedule,
                       .charset = report->charset,
                       .colour = report->colour,
                       .glyphs = &glyph_sets[report->charset],
                       .span = MAX(span, 1),
                       .machine_columns = sizeof SKIP_ROW - 1};
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Stage *stage = &shop->stages[k];
        const int name = display_width(stage->name, chart.charset);
        chart.stage_columns = CLAMP(name, chart.stage_columns, report->width / 7);
        for (MachineIndex m = 0; stage_names_machines(stage) && m < stage->machine_count; m++) {
            const int machine = display_width(stage->machines[m].name, chart.charset);
            chart.machine_columns = CLAMP(machine, chart.machine_columns, report->width / 8);
        }
    }
    chart.cells = report->width - chart.stage_columns - chart.machine_columns - 3 - BUSY_COLUMNS;
    return chart;
}

/* The boundary between cells that is nearest to `time`. */
static int cell_of(const TextChart *chart, Time time)
{
    return (int)lround((double)time / (double)chart->span * chart->cells);
}

static void begin_row(Text *out, const TextChart *chart, const char *stage, const char *machine)
{
    display_left(out, stage, chart->stage_columns, chart->charset);
    text_append_char(out, ' ');
    display_right(out, machine, chart->machine_columns, chart->charset);
    text_append_char(out, ' ');
}

static void append_axis(Text *out, const TextChart *chart)
{
    const Time makespan = chart->schedule->makespan;
    const int finish = cell_of(chart, makespan);
    const TimeText last = time_text(makespan);
    const int last_at = MAX(0, finish + 1 - (int)strlen(last.text));
    const int room = MAX((int)strlen(time_text(chart->span).text) + 2, 6);
    const Time step = tick_step(chart->span, chart->cells / room, tick_grain(chart->shop));

    Text numbers = {0};
    Text rule = {0};
    int ruled = 0;
    for (Time tick = 0; cell_of(chart, tick) < finish; tick += step) {
        const int cell = cell_of(chart, tick);
        const TimeText number = time_text(tick);
        if (cell + (int)strlen(number.text) < last_at && (!tick || cell > (int)numbers.length)) {
            text_repeat(&numbers, " ", cell - (int)numbers.length);
            text_append(&numbers, number.text);
        }
        text_repeat(&rule, chart->glyphs->rule, cell - ruled);
        text_append(&rule, chart->glyphs->tick);
        ruled = cell + 1;
    }
    begin_row(out, chart, "", chart->shop->unit ? chart->shop->unit : "");
    text_printf(out, "%-*s%s\n", last_at, text_string(&numbers), last.text);
    begin_row(out, chart, "", "");
    text_append(out, text_string(&rule));
    text_repeat(out, chart->glyphs->rule, finish - ruled);
    text_printf(out, "%s busy\n", chart->glyphs->corner);
    text_free(&numbers);
    text_free(&rule);
}

/* The job's label if it fits `room`, or the start of a long name. Returns the columns used. */
static int append_fitting_label(Text *out, const TextChart *chart, JobIndex job, int room)
{
    Text label = {0};
    label_jobs(&label, chart->shop, chart->places, &job, 1);
    const int width = display_width(text_string(&label), chart->charset);
    const bool shown = width <= room || (!chart->places && room >= LEAST_CUT_NAME);
    const int used = shown ? display_append(out, text_string(&label), room, chart->charset) : 0;
    text_free(&label);
    return used;
}

static void append_bar(Text *out, const TextChart *chart, JobIndex job, int cells)
{
    const Glyphs *glyphs = chart->glyphs;
    if (chart->colour) {
        const Colour *colour = palette_colour(palette_index_of(&chart->shop->jobs[job]));
        text_printf(out, "\033[38;5;%d;48;5;%dm%s", colour->dark ? 231 : 16, colour->xterm,
                    glyphs->edge);
        text_repeat(out, " ", cells - 1 - append_fitting_label(out, chart, job, cells - 1));
        text_append(out, PLAIN);
        return;
    }
    text_append(out, cells == 1 ? glyphs->sliver : glyphs->open);
    const int left = cells - 1 - append_fitting_label(out, chart, job, cells - 1);
    text_repeat(out, glyphs->fill, left - 1);
    text_append(out, left > 0 ? glyphs->close : "");
}

static void append_machine(Text *out, const TextChart *chart, StageIndex stage, const ChartRow *row)
{
    const int finish = cell_of(chart, chart->schedule->makespan);
    int drawn = 0;
    for (int i = 0; i < row->count; i++) {
        const Operation *operation = schedule_at(chart->schedule, row->jobs[i], stage);
        const int first = MAX(cell_of(chart, operation->start), drawn);
        const int next =
            i + 1 < row->count
                ? cell_of(chart, schedule_at(chart->schedule, row->jobs[i + 1], stage)->start)
                : finish;
        /* Work too short for a cell still gets one, if no other needs it. */
        const int end = MAX(cell_of(chart, operation->end), MIN(first + 1, next));
        if (end <= first)
            continue;
        text_repeat(out, " ", first - drawn);
        append_bar(out, chart, row->jobs[i], end - first);
        drawn = end;
    }
    text_repeat(out, " ", finish - drawn);
    text_printf(out, "%s %3d%%\n", chart->glyphs->finish,
                row_busy_percent(row, chart->schedule->makespan));
}

static int skip_cell(const TextChart *chart, StageIndex stage, const ChartRow *skips, int index)
{
    return cell_of(chart, schedule_at(chart->schedule, skips->jobs[index], stage)->start);
}

/* Skips in one cell share a mark, which their labels follow if there is room before the next.
 * The last mark's labels may go in front of it instead. */
static void append_skips(Text *out, const TextChart *chart, StageIndex stage, const ChartRow *skips)
{
    const int finish = cell_of(chart, chart->schedule->makespan);
    int drawn = 0;
    for (int first = 0, end = 0; first < skips->count; first = end) {
        const int cell = skip_cell(chart, stage, skips, first);
        while (end < skips->count && skip_cell(chart, stage, skips, end) == cell)
            end++;
        Text labels = {0};
        label_jobs(&labels, chart->shop, chart->places, skips->jobs + first, end - first);
        const bool last = end == skips->count;
        const int width = display_width(text_string(&labels), chart->charset);
        const int room = (last ? finish : skip_cell(chart, stage, skips, end) - 1) - cell - 1;
        const bool before = width > room && last && cell - width > drawn;
        const bool after = !before && (width <= room || room >= 2 * LEAST_CUT_NAME);
        text_repeat(out, " ", cell - drawn - (before ? width : 0));
        display_append(out, text_string(&labels), before ? width : 0, chart->charset);
        text_append(out, chart->glyphs->skip);
        drawn =
            cell + 1 + display_append(out, text_string(&labels), after ? room : 0, chart->charset);
        text_free(&labels);
    }
    text_repeat(out, " ", finish - drawn);
    text_printf(out, "%s\n", drawn <= finish ? chart->glyphs->finish : "");
}

static void append_stage(Text *out, const TextChart *chart, StageIndex k)
{
    const Stage *stage = &chart->shop->stages[k];
    StageRows rows = stage_rows_of(chart->shop, chart->schedule, k);
    for (MachineIndex m = 0; m < rows.shown; m++) {
        Text machine = {0};
        caption_machine(&machine, stage, m);
        begin_row(out, chart, m == 0 ? stage->name : "", text_string(&machine));
        append_machine(out, chart, k, &rows.machines[m]);
        text_free(&machine);
    }
    if (rows.spare > 0) {
        begin_row(out, chart, "", "");
        text_printf(out, "%d more, idle\n", rows.spare);
    }
    if (rows.skips.count > 0) {
        begin_row(out, chart, "", SKIP_ROW);
        append_skips(out, chart, k, &rows.skips);
    }
    stage_rows_free(&rows);
}

void text_chart(Text *out, const Report *report, const Schedule *schedule, ChartLook look)
{
    TextChart chart = lay_out(report, schedule, look.span);
    chart.places = look.numbered ? sequence_places(schedule) : NULL;
    append_axis(out, &chart);
    for (StageIndex k = 0; k < report->shop->stage_count; k++)
        append_stage(out, &chart, k);
    free(chart.places);
}

bool text_chart_fits_names(const Report *report, const Schedule *schedule)
{
    const TextChart chart = lay_out(report, schedule, schedule->makespan);
    int bars = 0;
    int cramped = 0;
    for (JobIndex j = 0; j < report->shop->job_count; j++) {
        const int name = display_width(report->shop->jobs[j].name, report->charset);
        for (StageIndex k = 0; k < report->shop->stage_count; k++) {
            const Time time = shop_time(report->shop, j, k);
            bars += time > 0;
            cramped += time > 0 && cell_of(&chart, time) <= name;
        }
    }
    return cramped * 3 <= bars;
}

const char *text_chart_skip_mark(Charset charset)
{
    return glyph_sets[charset].skip;
}
