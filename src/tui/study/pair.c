#include "tui/study/pair.h"

#include "format/report/caption.h"
#include "solve/decode.h"
#include "tui/study/titled_chart.h"
#include "tui/prompt/job_label.h"

enum { UPPER, LOWER, SIDES };
enum { DEEPEST_ZOOM = 1024 };

typedef struct {
    Shop *shop;
    Schedule *schedules[SIDES];
    Score scores[SIDES];
    Label titles[SIDES];
    Time horizon;
    Timeline *timeline; /* NULL unless closed time is folded away */
    TimeAxis whole, axis;
    Labels *labels;
    GanttRows rows;
    GanttFit fit; /* as last drawn */
    int scroll;
    Position followed; /* in the upper sequence; or NONE */
    bool critical;
} Pair;

static JobIndex followed_job(const Pair *pair)
{
    return pair->followed == NONE ? NONE : pair->schedules[UPPER]->sequence[pair->followed];
}

static void draw(App *app, void *state, Area area)
{
    (void)app;
    Pair *pair = state;
    Area halves[SIDES];
    split_in_two(area_inset(area, 0, area.width >= 40), halves);
    /* Half a schedule cannot be compared, so rather than scroll it falls back on a row a stage. */
    const bool cramped = pair->rows == ROWS_TO_FIT &&
                         !titled_chart_fits(halves[UPPER], pair->shop, pair->schedules[UPPER]);
    for (int side = UPPER; side < SIDES; side++) {
        Gantt gantt = gantt_of(pair->shop, pair->schedules[side]);
        gantt.timeline = pair->timeline;
        gantt.labels = pair->labels;
        gantt.few_skips = shop_has_clock(pair->shop);
        gantt.axis = pair->axis;
        gantt.rows = cramped ? ROWS_BY_STAGE : pair->rows;
        gantt.scroll = pair->scroll;
        gantt.job = followed_job(pair);
        const Score change = score_change(pair->scores[UPPER], pair->scores[side]);
        const Area chart = titled_chart_draw(halves[side], &gantt, pair->titles[side].text, change,
                                             pair->critical);
        pair->fit = gantt_fit(chart, &gantt);
    }
}

static void write_verdict(Pen *pen, const Pair *pair)
{
    const int winner = score_better(pair->scores[UPPER], pair->scores[LOWER]) ? UPPER : LOWER;
    const Score lead = score_change(pair->scores[winner], pair->scores[!winner]);
    const char *name = pair->titles[winner].text;
    if (lead.tardiness > 0)
        pen_printf(pen, STYLE_PLAIN, "%s has %s less tardiness.", name,
                   caption_figure(pair->shop, lead.tardiness).text);
    else if (lead.makespan > 0)
        pen_printf(pen, STYLE_PLAIN, "%s ends %s sooner (%.1f%%).", name,
                   caption_figure(pair->shop, lead.makespan).text,
                   -gap_percent(pair->scores[winner].makespan, pair->horizon));
    else
        pen_text(pen, STYLE_PLAIN, "The two end together.");
    if (pair->critical)
        pen_text(pen, STYLE_FAINT, " The solid bars are the critical paths.");
}

static void write_job_end(Pen *pen, const Shop *shop, const Schedule *schedule, JobIndex job)
{
    const Time late = schedule_job_late(shop, schedule, job);
    if (late > 0) {
        pen_printf(pen, STYLE_BAD, "%s late", caption_figure(shop, late).text);
        return;
    }
    if (!shop_has_clock(shop))
        pen_printf(pen, STYLE_PLAIN, "waits %s, ",
                   time_text(schedule_job_wait(schedule, job)).text);
    pen_printf(pen, STYLE_PLAIN, "ends %s",
               moment_text(shop, schedule_job_end(schedule, job), MOMENT_WEEKDAY, DAY_END).text);
}

static void draw_hint(App *app, void *state, Area row)
{
    (void)app;
    const Pair *pair = state;
    const JobIndex job = followed_job(pair);
    Pen pen = pen_at(row, 0, 0);
    if (job == NONE) {
        write_verdict(&pen, pair);
        return;
    }
    pen_job_label(&pen, pair->shop, NULL, job, row.width / 3);
    for (int side = UPPER; side < SIDES; side++) {
        pen_text(&pen, STYLE_PLAIN, side == UPPER ? "  above " : "   below ");
        write_job_end(&pen, pair->shop, pair->schedules[side], job);
    }
}

/* Round the jobs, with a stop at none. */
static Redraw follow(App *app, int by)
{
    Pair *pair = app_state(app, &pair_view);
    const int stops = pair->schedules[UPPER]->length + 1;
    pair->followed = (pair->followed + 1 + by + stops) % stops - 1;
    return REDRAW_VIEW;
}

static Redraw scroll_by(App *app, int rows)
{
    Pair *pair = app_state(app, &pair_view);
    pair->scroll = CLAMP(pair->scroll + rows, 0, MAX(pair->fit.hidden_rows, 0));
    return REDRAW_VIEW;
}

static Redraw look_at(Pair *pair, Time start, Time span)
{
    pair->axis = (TimeAxis){
        CLAMP(start, pair->whole.start, pair->whole.start + pair->whole.span - span), span};
    return REDRAW_VIEW;
}

static Redraw pan(App *app, int direction)
{
    Pair *pair = app_state(app, &pair_view);
    return look_at(pair, pair->axis.start + direction * pair->axis.span / 4, pair->axis.span);
}

static Redraw zoom(App *app, int direction)
{
    Pair *pair = app_state(app, &pair_view);
    const TimeAxis axis = pair->axis;
    const Time wanted = direction > 0 ? axis.span / 2 : axis.span * 2 + 1;
    const Time span = CLAMP(wanted, pair->whole.span / DEEPEST_ZOOM + 1, pair->whole.span);
    return look_at(pair, axis.start + (axis.span - span) / 2, span);
}

static Redraw switch_rows(App *app, int unused)
{
    (void)unused;
    Pair *pair = app_state(app, &pair_view);
    pair->rows = pair->fit.by_stage ? ROWS_BY_MACHINE : ROWS_BY_STAGE;
    pair->scroll = 0;
    return REDRAW_VIEW;
}

static void fold(Pair *pair, bool folded)
{
    timeline_free(pair->timeline);
    pair->timeline = folded ? timeline_folded(pair->shop, pair->horizon, 0) : NULL;
    pair->axis = pair->whole = axis_until(pair->shop, pair->timeline, pair->horizon);
}

static Redraw switch_folds(App *app, int unused)
{
    (void)unused;
    Pair *pair = app_state(app, &pair_view);
    const bool wanted = !pair->timeline;
    fold(pair, wanted);
    return wanted && !pair->timeline
               ? app_say(app, STYLE_PLAIN, "There is no time here when every machine is closed.")
               : REDRAW_VIEW;
}

static Redraw switch_critical(App *app, int unused)
{
    (void)unused;
    Pair *pair = app_state(app, &pair_view);
    pair->critical = !pair->critical;
    return REDRAW_VIEW;
}

static void release(App *app, void *state)
{
    (void)app;
    Pair *pair = state;
    schedule_free(pair->schedules[UPPER]);
    schedule_free(pair->schedules[LOWER]);
    timeline_free(pair->timeline);
    labels_free(pair->labels);
    shop_free(pair->shop);
    free(pair);
}

static const Action actions[] = {
    {{K_TAB}, "job", "follow the next job", follow, 1, 1},
    {{K_BACK_TAB}, NULL, "follow the previous job", follow, -1, 0},
    {{'+', '='}, "zoom", "zoom in, out", zoom, 1, 2},
    {{'-'}, NULL, NULL, zoom, -1, 0},
    {{K_LEFT}, "pan", "pan earlier, later", pan, -1, 4},
    {{K_RIGHT}, NULL, NULL, pan, 1, 0},
    {{K_UP}, "scroll", "scroll up, down", scroll_by, -1, 3},
    {{K_DOWN}, NULL, NULL, scroll_by, 1, 0},
    {{'v'}, "rows", "rows by machine or stage", switch_rows, 0, 5},
    {{'z'}, NULL, "fold closed time away", switch_folds, 0, 0},
    {{'C'}, "critical", "show the critical paths", switch_critical, 0, 2},
};
static const ActionTable table = ACTION_TABLE("Two schedules", actions);
static const ActionTable *const tables[] = {&table, NULL};

const ViewKind pair_view = {
    .tables = tables, .draw = draw, .draw_hint = draw_hint, .close = release};

void pair_open(App *app, const Shop *shop, const Run *upper, const Run *lower)
{
    const Time longer = MAX(upper->score.makespan, lower->score.makespan);
    const Time horizon = longer > 0 ? longer : TIME_UNIT;
    Pair *pair = NEW(Pair, 1);
    *pair = (Pair){
        .shop = shop_clone(shop),
        .schedules = {decode(shop, upper->plan), decode(shop, lower->plan)},
        .scores = {upper->score, lower->score},
        .titles = {heuristic_title(upper->heuristic), heuristic_title(lower->heuristic)},
        .horizon = horizon,
        .followed = NONE,
    };
    pair->labels = labels_new(pair->shop, app->canvas.charset);
    fold(pair, app->chart.folded);
    app_push(app, &pair_view, pair);
}
