#include "format/report/svg_rows.h"

#include "format/report/caption.h"

#include <math.h>
#include <string.h>

enum { MOST_SKIP_LINES = 3, MOST_DUE_LINES = 6, SETUP_HEIGHT = 10, FEWEST_LETTERS = 4 };
#define NARROWEST_LETTER 4.5

double svg_chart_x(const SvgChart *chart, Time moment)
{
    return chart->left + time_scale_place(&chart->scale, moment);
}

static const Colour *colour_of(const SvgChart *chart, JobIndex job)
{
    return palette_colour(palette_index_of(&chart->report->shop->jobs[job]));
}

SvgPaint svg_bar_paint(const Colour *colour, bool fixed, bool late)
{
    return (SvgPaint){.fill = fixed ? SVG_PAPER : colour->rgb,
                      .stroke = late    ? SVG_ALERT
                                : fixed ? SVG_MUTED
                                        : NULL,
                      .stroke_width = late ? 2 : 0,
                      .rounding = fixed ? 0 : 3};
}

SvgFont svg_bar_font(const Colour *colour, bool fixed)
{
    return (SvgFont){.size = 11,
                     .colour = colour->dark && !fixed ? SVG_PAPER : "#000000",
                     .anchor = SVG_MIDDLE,
                     .bold = true};
}

void svg_setup(Text *out, double x, double y, double width, const char *tip)
{
    svg_line(out, x, y, x + width, y,
             (SvgPaint){
                 .stroke = SVG_MUTED, .stroke_width = SETUP_HEIGHT, .dashes = "1 1.5", .tip = tip});
}

void svg_pause(Text *out, double x, double y, double width, const char *fill)
{
    svg_rect(out, x, y - 2, width, 4, (SvgPaint){.fill = fill});
}

void svg_skip_mark(Text *out, double x, double y, const char *fill, const char *tip)
{
    const SvgPoint corners[] = {{x - 6, y}, {x, y - 6}, {x + 6, y}, {x, y + 6}};
    svg_polygon(out, corners, COUNT_OF(corners),
                (SvgPaint){.fill = fill, .stroke = SVG_INK, .tip = tip});
}

void svg_due_mark(Text *out, double x, double y, const char *tip)
{
    const SvgPoint corners[] = {{x - 5, y - 5}, {x + 5, y - 5}, {x, y + 5}};
    svg_polygon(out, corners, COUNT_OF(corners), (SvgPaint){.fill = SVG_ALERT, .tip = tip});
}

/* Goes through the open stretches of a period that are on show, from left to right. Those within a
 * pixel of each other count as one, so that a long calendar costs no more than a short one. */
typedef struct {
    const SvgChart *chart;
    const Calendar *calendar;
    Period rest;
    double x, width;
} OpenPiece;

static OpenPiece open_pieces(const SvgChart *chart, const Calendar *calendar, Time from, Time to)
{
    const Period shown = chart->scale.shown;
    return (OpenPiece){chart, calendar, {MAX(from, shown.from), MIN(to, shown.to)}, 0, 0};
}

static bool next_piece(OpenPiece *piece)
{
    const TimeScale *scale = &piece->chart->scale;
    const Period open = calendar_next_stretch(piece->calendar, piece->rest.from);
    if (open.from >= piece->rest.to)
        return false;
    const Time a_pixel_on = time_scale_moment(scale, time_scale_place(scale, open.from) + 1);
    piece->rest.from = MIN(MAX(open.to, a_pixel_on), piece->rest.to);
    piece->x = svg_chart_x(piece->chart, open.from);
    piece->width = svg_chart_x(piece->chart, piece->rest.from) - piece->x;
    return true;
}

static void shade_closed_time(SvgChart *chart, const Calendar *calendar)
{
    const double right = chart->left + chart->scale.length;
    OpenPiece piece = open_pieces(chart, calendar, chart->scale.shown.from, NEVER);
    for (double x = chart->left; x < right;) {
        const bool opens = next_piece(&piece);
        const double width = (opens ? piece.x : right) - x;
        if (width > 0.1)
            svg_rect(&chart->marks, x, chart->y, width, chart->row_height,
                     (SvgPaint){.fill = SVG_CLOSED, .opacity = 0.7});
        x = opens ? piece.x + piece.width : right;
    }
}

/* As much of the name as tells it apart in `width`, if any. A dot parts digits from the number. */
static void append_name_within(Text *name, const SvgChart *chart, JobIndex job, SvgFont font,
                               double width)
{
    Text part = {0};
    for (int room = (int)(width / NARROWEST_LETTER); room >= FEWEST_LETTERS; room--) {
        text_truncate(&part, 0);
        room = label_append_name(&part, chart->labels, job, room);
        text_printf(name, "%s%s", is_digit(*text_string(&part)) ? "· " : "", text_string(&part));
        if (svg_text_width(text_string(name), font) <= width)
            break;
        text_truncate(name, 0);
    }
    text_free(&part);
}

/* Smaller, and then on its side, as the bar gets narrower. */
static void draw_label_alone(SvgChart *chart, const char *label, SvgFont font, double x,
                             double width)
{
    if (svg_text_width(label, font) > width)
        font.size = 9;
    font.upward = svg_text_width(label, font) > width + 1;
    if (!font.upward || (width >= 7 && svg_text_width(label, font) <= chart->row_height - 2))
        svg_text(&chart->marks, x + width / 2, chart->y + chart->row_height / 2, label, font);
}

/* The job's number and what fits of its name, or a short name alone. A late job's has a "!". */
static void draw_bar_label(SvgChart *chart, JobIndex job, bool fixed, double x, double width)
{
    const Shop *shop = chart->report->shop;
    const double y = chart->y + chart->row_height / 2;
    SvgFont font = svg_bar_font(colour_of(chart, job), fixed);
    const SvgFont name_font = {.size = font.size, .colour = font.colour};
    const bool by_name = !chart->numbered && svg_text_width(shop->jobs[job].name, font) <= width;
    Text label = {0};
    if (by_name)
        text_append(&label, shop->jobs[job].name);
    else
        text_append(&label, label_number(chart->labels, job).text);
    chart->numbers_shown |=
        !by_name && (label.bytes[0] == '#' || !strstr(shop->jobs[job].name, label.bytes));
    if (schedule_job_late(shop, chart->schedule, job) > 0 &&
        svg_text_width(text_string(&label), font) + 5 <= width)
        text_append_char(&label, '!');
    const double used = svg_text_width(text_string(&label), font);
    Text name = {0};
    if (chart->numbered)
        append_name_within(&name, chart, job, name_font, width - used - 10);
    if (name.length > 0) {
        font.anchor = SVG_START;
        svg_text(&chart->marks, x + 4, y, text_string(&label), font);
        svg_text(&chart->marks, x + used + 7, y, text_string(&name), name_font);
    } else {
        draw_label_alone(chart, text_string(&label), font, x, width);
    }
    text_free(&name);
    text_free(&label);
}

static void draw_setup_shape(SvgChart *chart, const Calendar *calendar, JobIndex job,
                             const Operation *operation)
{
    const Shop *shop = chart->report->shop;
    OpenPiece piece =
        open_pieces(chart, calendar, operation->setup_start,
                    calendar_after(calendar, operation->setup_start, operation->setup));
    Text tip = {0};
    text_printf(&tip, "Setup for %s: %s", shop->jobs[job].name,
                span_text(shop, operation->setup).text);
    while (next_piece(&piece))
        svg_setup(&chart->marks, piece.x, chart->y + chart->row_height / 2, piece.width,
                  text_string(&tip));
    text_free(&tip);
}

static void describe_bar(Text *tip, const SvgChart *chart, JobIndex job, StageIndex stage)
{
    const Shop *shop = chart->report->shop;
    const Operation *operation = schedule_at(chart->schedule, job, stage);
    const Time late = schedule_job_late(shop, chart->schedule, job);
    text_printf(tip, "%s: %s, %s to ", shop->jobs[job].name, shop->stages[stage].name,
                moment_text(shop, operation->start, MOMENT_DATED, DAY_BEGINNING).text);
    caption_moment(tip, shop, operation->end);
    text_append(tip, operation->fixed ? ", fixed" : "");
    if (late > 0)
        text_printf(tip, "; the job is %s late", span_text(shop, late).text);
}

static bool is_open(const Calendar *calendar, Time moment)
{
    return calendar_next_stretch(calendar, moment).from == moment;
}

/* One that pauses is a thread with a piece on it for each open stretch. */
static void draw_bar_shape(SvgChart *chart, const Calendar *calendar, JobIndex job,
                           StageIndex stage)
{
    const Operation *operation = schedule_at(chart->schedule, job, stage);
    if (!is_open(calendar, operation->start) || !is_open(calendar, operation->end - 1))
        calendar = NULL; /* a record of overtime */
    const bool late = schedule_job_late(chart->report->shop, chart->schedule, job) > 0;
    SvgPaint paint = svg_bar_paint(colour_of(chart, job), operation->fixed, late);
    const double x = svg_chart_x(chart, operation->start);
    if (worked_time(calendar, operation) < operation->end - operation->start)
        svg_pause(&chart->marks, x, chart->y + chart->row_height / 2,
                  fmax(svg_chart_x(chart, operation->end) - x - 1, 0),
                  operation->fixed ? SVG_MUTED : paint.fill);
    Text tip = {0};
    describe_bar(&tip, chart, job, stage);
    paint.tip = text_string(&tip);
    OpenPiece piece = open_pieces(chart, calendar, operation->start, operation->end);
    while (next_piece(&piece)) {
        const double inset = fmin(late ? 1 : operation->fixed ? 0.5 : 0, piece.width / 4);
        piece.x += inset;
        /* It leaves an edge between bars. */
        piece.width = fmax(piece.width - fmin(1, piece.width / 4) - 2 * inset, 0.5);
        svg_rect(&chart->marks, piece.x, chart->y + 3, piece.width, chart->row_height - 6, paint);
        draw_bar_label(chart, job, operation->fixed, piece.x, piece.width);
    }
    text_free(&tip);
}

void svg_row_of_bars(SvgChart *chart, StageIndex stage, const ChartRow *row)
{
    const Period shown = chart->scale.shown;
    if (row->calendar)
        shade_closed_time(chart, row->calendar);
    for (int i = 0; i < row->count; i++) {
        const Operation *operation = schedule_at(chart->schedule, row->jobs[i], stage);
        if (operation->setup > 0)
            draw_setup_shape(chart, row->calendar, row->jobs[i], operation);
        if (operation->end > shown.from && operation->start < shown.to)
            draw_bar_shape(chart, row->calendar, row->jobs[i], stage);
    }
    chart->y += chart->row_height;
}

/* One mark: for the jobs that skip a stage at the same moment, or for one late job. */
typedef struct {
    int first, count;
    double x, tail; /* a late job's line runs on to its end */
    bool earlier;   /* it was due before the time on show, so there is only that line */
    Text label, tip;
} SvgMark;

static void describe_mark(SvgMark *mark, const SvgChart *chart, StageIndex stage,
                          const ChartMarks *marks)
{
    const Shop *shop = chart->report->shop;
    const JobIndex *jobs = marks->jobs + mark->first;
    label_jobs(&mark->label, chart->labels, jobs, mark->count,
               chart->numbered ? 0 : SHORT_NAME_BYTES, ANY_WIDTH);
    for (int i = 0; i < mark->count; i++)
        text_printf(&mark->tip, "%s%s", i ? ", " : "", shop->jobs[jobs[i]].name);
    if (stage == NONE)
        text_printf(&mark->tip, " is %s late: due ",
                    span_text(shop, schedule_job_late(shop, chart->schedule, jobs[0])).text);
    else
        text_printf(&mark->tip, " skip%s %s at ", mark->count == 1 ? "s" : "",
                    shop->stages[stage].name);
    caption_moment(&mark->tip, shop, marks->moments[mark->first]);
}

/* A skip is labelled on its right and a due date on its left. Each takes the first line with room
 * for that, or else goes unlabelled in one more. Returns the line. */
static int draw_mark(SvgChart *chart, const SvgMark *mark, JobIndex job, bool due,
                     double *taken_until)
{
    const SvgFont font = {.size = 11, .colour = due ? SVG_ALERT : NULL, .bold = due};
    const int lines = due ? MOST_DUE_LINES : MOST_SKIP_LINES;
    const double width = svg_text_width(text_string(&mark->label), font);
    const bool leads =
        due ? mark->x - width - 7 >= chart->left - 8 : mark->x + 9 + width > chart->width;
    const double from = mark->x - 7 - (leads ? width + 2 : 0);
    const double label_x = leads ? from : mark->tail + 9;
    int line = 0;
    while (line < lines && from < taken_until[line])
        line++;
    const double y = chart->y + (line + 0.5) * SVG_MARK_HEIGHT;
    if (due && line < lines)
        svg_line(&chart->marks, mark->x, y, mark->tail, y,
                 (SvgPaint){.stroke = SVG_ALERT,
                            .stroke_width = 2,
                            .tip = mark->earlier ? text_string(&mark->tip) : NULL});
    if (due && !mark->earlier)
        svg_due_mark(&chart->marks, mark->x, y, text_string(&mark->tip));
    else if (!due)
        svg_skip_mark(&chart->marks, mark->x, y,
                      mark->count == 1 ? colour_of(chart, job)->rgb : SVG_PAPER,
                      text_string(&mark->tip));
    if (line < lines) {
        svg_text(&chart->marks, label_x, y, text_string(&mark->label), font);
        taken_until[line] = leads ? mark->tail + 8 : label_x + width + 1;
    }
    return line;
}

void svg_row_of_marks(SvgChart *chart, StageIndex stage, const ChartMarks *marks)
{
    const Period shown = chart->scale.shown;
    const bool due = stage == NONE;
    double taken_until[MAX(MOST_SKIP_LINES, MOST_DUE_LINES)] = {0};
    int lines = 1;
    for (int first = 0, end = 0; first < marks->count; first = end) {
        const Time at = marks->moments[first];
        const Time until = due ? schedule_job_end(chart->schedule, marks->jobs[first]) : at;
        for (end = first + 1; !due && end < marks->count && marks->moments[end] == at;)
            end++;
        if (until < shown.from || at > shown.to)
            continue;
        SvgMark mark = {.first = first,
                        .count = end - first,
                        .x = svg_chart_x(chart, at),
                        .tail = svg_chart_x(chart, until),
                        .earlier = at < shown.from};
        describe_mark(&mark, chart, stage, marks);
        const int line = draw_mark(chart, &mark, marks->jobs[first], due, taken_until);
        lines = MAX(lines, line + 1);
        text_free(&mark.label);
        text_free(&mark.tip);
    }
    chart->y += lines * SVG_MARK_HEIGHT;
}
