/* Why is this order late? Where its time went and whom it waited for, under the chain that holds
 * it back. */
#include "solve/replan/alone.h"
#include "solve/replan/journey.h"
#include "tui/chart/chart_view.h"
#include "tui/draw/times.h"
#include "tui/plan/planner.h"

enum {
    USE_WIDTH = 15,
    FIGURE_WIDTH = 7,
    METER_WIDTH = 8,
    LEG_WIDTH = 9,
    HOLDUPS_WIDTH = 46,
    LABEL_WIDTH = 28
};

typedef struct {
    int revision;
    Alone *alone;
} Why;

static const char *const uses[SPENT_KINDS] = {
    [SPENT_WORKING] = "work",          [SPENT_IN_SETUP] = "setups",
    [SPENT_CLOSED] = "closed or down", [SPENT_BETWEEN_STAGES] = "between stages",
    [SPENT_QUEUEING] = "in a queue",   [SPENT_HELD] = "held back"};

static bool is_listed(const Journey *journey, Spent use)
{
    return journey->spent[use] > 0 || use == SPENT_WORKING;
}

static void draw_verdict(Area row, const Shop *shop, JobIndex job, const Journey *journey,
                         Alone alone)
{
    const Job *order = &shop->jobs[job];
    Pen pen = pen_at(row, 0, 0);
    pen_printf(&pen, STYLE_PLAIN, "Ends %s", brief_moment(shop, journey->period.to, DAY_END).text);
    if (order->due != NO_TIME)
        pen_printf(&pen, STYLE_PLAIN, ", due %s", brief_moment(shop, order->due, DAY_END).text);
    pen_text(&pen, STYLE_PLAIN, ".");
    const MomentText soonest = brief_moment(shop, alone.end, DAY_END);
    if (late_in_any_plan(order, alone))
        pen_printf(&pen, STYLE_BAD, " Late in any plan: alone it ends %s.", soonest.text);
    else if (alone.end < journey->period.to)
        pen_printf(&pen, STYLE_PLAIN, " Put first, it would end %s.", soonest.text);
    else
        pen_text(&pen, STYLE_PLAIN, " Putting it first would not help.");
}

/* Stage by stage too, if all the stages fit. */
static void draw_uses(Area area, const Shop *shop, const Journey *journey, int legs)
{
    const Time whole = MAX(journey->period.to - journey->period.from, 1);
    Pen pen = pen_at(area, 0, 0);
    pen_printf(&pen, STYLE_FAINT, "its time since %s",
               brief_moment(shop, journey->period.from, DAY_BEGINNING).text);
    pen.column = USE_WIDTH + FIGURE_WIDTH + 1 + METER_WIDTH;
    for (int i = 0; i < legs; i++) {
        pen.column++;
        pen_right(&pen, STYLE_FAINT, shop->stages[journey->legs[i].stage].name, LEG_WIDTH - 1);
    }
    for (Spent use = 0; use < SPENT_KINDS; use++) {
        if (!is_listed(journey, use))
            continue;
        pen = pen_at(area, pen.row + 1, 0);
        pen_left(&pen, STYLE_PLAIN, uses[use], USE_WIDTH);
        pen_right(&pen, STYLE_STRONG, brief_span(shop, journey->spent[use]).text, FIGURE_WIDTH);
        pen.column++;
        pen_meter(&pen, use == SPENT_QUEUEING ? STYLE_WARNING : STYLE_ACCENT,
                  (double)journey->spent[use] / (double)whole, METER_WIDTH);
        for (int i = 0; i < legs; i++) {
            const Time spent = journey->legs[i].spent[use];
            pen_right(&pen, STYLE_PLAIN, spent > 0 ? brief_span(shop, spent).text : "", LEG_WIDTH);
        }
    }
}

static void draw_holdups(Area area, const Gantt *gantt, const Journey *journey)
{
    const Shop *shop = gantt->shop;
    const int rows = area.height - 1;
    const int shown = journey->holdup_count > rows ? rows - 1 : journey->holdup_count;
    Pen pen = pen_at(area, 0, 0);
    pen_text(&pen, STYLE_FAINT,
             journey->holdup_count ? "it queued behind" : "it queued behind no order");
    for (int i = 0; i < shown; i++) {
        const Holdup *holdup = &journey->holdups[i];
        Text machine = {0};
        append_machine(&machine, shop, holdup->stage, holdup->machine);
        pen = pen_at(area, i + 1, 0);
        pen_right(&pen, STYLE_STRONG, brief_span(shop, holdup->time).text, FIGURE_WIDTH - 1);
        pen_text(&pen, STYLE_FAINT, " on ");
        pen_left(&pen, STYLE_PLAIN, machine.bytes, LEG_WIDTH);
        pen.column++;
        pen_printf(&pen, style_of_job(&shop->jobs[holdup->job]), "%3d ",
                   shop_job_number(shop, holdup->job));
        pen.column++;
        pen_label(&pen, STYLE_PLAIN, gantt->labels, holdup->job, MIN(pen_room(&pen), LABEL_WIDTH));
        text_free(&machine);
    }
    pen = pen_at(area, MAX(rows, 1), FIGURE_WIDTH);
    if (shown < journey->holdup_count)
        pen_printf(&pen, STYLE_FAINT, "and %d more", journey->holdup_count - MAX(shown, 0));
}

static bool is_stale(App *app, const Why *why)
{
    return why->revision != desk_revision(app->desk) || desk_scene(app->desk)->job == NONE;
}

static void draw(App *app, void *state, Area area)
{
    const Why *why = state;
    if (is_stale(app, why))
        return;
    const Scene *scene = desk_scene(app->desk);
    const Shop *shop = scene->shop;
    const JobIndex job = scene->job;
    const Journey journey = journey_of(shop, scene->schedule, job);
    chart_light(app, CLONE(journey.chain, shop->job_count * shop->stage_count));
    Text title = {0};
    text_append(&title, journey.late > 0 ? "Why is " : "Where does the time of ");
    append_order(&title, app, job);
    if (journey.late > 0)
        text_printf(&title, " late by %s?", span_text(shop, journey.late).text);
    else
        text_append(&title, " go?");
    int rows = 0;
    for (Spent use = 0; use < SPENT_KINDS; use++)
        rows += is_listed(&journey, use);
    const bool roomy = area.height >= 36;
    Area sheet = sheet_draw(app, area, roomy ? 12 : 2 + MAX(rows, MIN(journey.holdup_count, 4)),
                            title.bytes);
    draw_verdict(area_take_top(&sheet, 1 + roomy), shop, job, &journey, why->alone[job]);
    const int totals = USE_WIDTH + FIGURE_WIDTH + METER_WIDTH + 4;
    const int legs = totals + journey.leg_count * LEG_WIDTH + HOLDUPS_WIDTH <= sheet.width
                         ? journey.leg_count
                         : 0;
    draw_uses(area_take_left(&sheet, totals + legs * LEG_WIDTH + 2 * (legs > 0)), shop, &journey,
              legs);
    const Gantt gantt = chart_gantt(app, desk_scene(app->desk));
    draw_holdups(sheet, &gantt, &journey);
    text_free(&title);
    journey_free(&journey);
}

static void draw_hint(App *app, void *state, Area row)
{
    (void)app;
    (void)state;
    Pen pen = pen_at(row, 0, 0);
    pen_text(&pen, STYLE_FAINT,
             "The lit bars are the chain that decides its end: each waits for the last.");
}

/* In the order of the list. */
static Redraw go_along(App *app, int by)
{
    const ChartView *view = chart_view_of(app);
    const Scene *scene = desk_scene(app->desk);
    const Gantt gantt = chart_gantt(app, scene);
    const int count = scene->shop->job_count;
    JobIndex *jobs = orders_in_turn(&view->orders, &gantt);
    const Position at = sequence_find(jobs, count, scene->job);
    chart_select(app, jobs[CLAMP(at + by, 0, count - 1)], NONE);
    free(jobs);
    return REDRAW_VIEW;
}

static Redraw tick(App *app, void *state)
{
    return app_on_top(app, &why_view) && is_stale(app, state) ? close_view(app, 0) : REDRAW_NOTHING;
}

static void release(App *app, void *state)
{
    Why *why = state;
    chart_light(app, NULL);
    free(why->alone);
    free(why);
}

static const Action actions[] = {
    {{K_UP, K_BACK_TAB}, "orders", "previous, next order", go_along, -1, 0},
    {{K_DOWN, K_TAB}, NULL, NULL, go_along, +1, 0},
    {{'w', K_ENTER}, NULL, "back to the list", close_view, 0, 0},
};
static const ActionTable table = ACTION_TABLE("Why it is late", actions);
static const ActionTable *const tables[] = {&table, NULL};

const ViewKind why_view = {.tables = tables,
                           .gives_way = true,
                           .draw = draw,
                           .draw_hint = draw_hint,
                           .tick = tick,
                           .close = release};

/* The latest order or, if none is late, the last to end. */
static JobIndex most_pressing(const Scene *scene)
{
    JobIndex worst = NONE;
    Score most = {-1, -1};
    for (JobIndex j = 0; j < scene->shop->job_count; j++) {
        const Score own = {schedule_job_late(scene->shop, scene->schedule, j),
                           schedule_job_end(scene->schedule, j)};
        if (score_better(most, own)) {
            most = own;
            worst = j;
        }
    }
    return worst;
}

Redraw why_open(App *app, int unused)
{
    (void)unused;
    if (desk_shop(app->desk)->job_count == 0)
        return app_say(app, STYLE_PLAIN, "Every job is left out.");
    if (!hold_still(app))
        return REDRAW_VIEW;
    const Scene *scene = desk_scene(app->desk);
    Why *why = NEW(Why, 1);
    *why = (Why){desk_revision(app->desk), jobs_alone(scene->shop)};
    chart_select(app, scene->job != NONE ? scene->job : most_pressing(scene), NONE);
    app_push(app, &why_view, why);
    return REDRAW_VIEW;
}
