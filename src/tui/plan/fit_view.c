/* Fitting a new order into the plan, in the background. A rush order is taken as soon as it has a
 * place; for a promise, the place and its date are shown first. */
#include "base/clock.h"
#include "desk/work/task.h"
#include "solve/replan/promise.h"
#include "tui/chart/panels.h"
#include "tui/draw/times.h"
#include "tui/plan/planner.h"
#include "tui/prompt/prompt.h"

static const double FITTING_SECONDS = 3, GLANCE_SECONDS = 0.05;

/* The task's own. */
typedef struct {
    HeldPlan held;
    Shop *shop;
    SolveOptions options;
    Promise promise;
} Enquiry;

typedef struct {
    Shop *draft;
    HeldPlan held;
    int revision;
    Waker *waker;
    BackgroundTask *task; /* NULL once it has answered */
    double stop_at;
    Promise best; /* with no plan until the first answer */
    bool searched, in_vain;
} Fit;

static void enquire(BackgroundTask *task, void *data)
{
    Enquiry *enquiry = data;
    enquiry->options.stop = task_stop_flag(task);
    enquiry->promise = promise_of(enquiry->held.shop, enquiry->held.schedule, enquiry->shop,
                                  enquiry->shop->job_count - 1, &enquiry->options);
}

static void release_enquiry(void *data)
{
    Enquiry *enquiry = data;
    held_plan_free(&enquiry->held);
    shop_free(enquiry->shop);
    plan_free(enquiry->promise.plan);
    free(enquiry);
}

/* With no limit in the options, the other orders keep their machines and turns. */
static void start_enquiry(App *app, Fit *fit, SolveOptions options)
{
    Enquiry *enquiry = NEW(Enquiry, 1);
    *enquiry = (Enquiry){held_plan(app->desk), shop_scheduled(fit->draft), options, {0}};
    fit->task = task_start(fit->waker, enquire, release_enquiry, enquiry);
    fit->stop_at = clock_now() + FITTING_SECONDS + options.time_limit;
    task_wait(fit->task, GLANCE_SECONDS);
    app_wake(app);
}

/* A clock's dates are promised to the minute. */
static Time date_to_promise(const Shop *shop, Time end)
{
    if (!shop_has_clock(shop))
        return end;
    const WallTime minute = 60 * floor_divide(moment_wall_time(shop, end), 60);
    return moment_at(shop, minute) >= end ? moment_at(shop, minute) : moment_at(shop, minute + 60);
}

static Shop *shop_with_order(const App *app, const Fit *fit)
{
    Shop *shop = shop_clone(fit->draft);
    if (app->planner->promise)
        shop->jobs[shop->job_count - 1].due = date_to_promise(shop, fit->best.end);
    return shop;
}

static Redraw take_order(App *app, int unused)
{
    (void)unused;
    const Fit *fit = app_state(app, &fit_view);
    if (!fit->best.plan)
        return REDRAW_NOTHING;
    Shop *shop = shop_with_order(app, fit);
    const Job *order = &shop->jobs[shop->job_count - 1];
    Text what = {0};
    Problem problem;
    text_printf(
        &what, "%s %s %s", order->name, app->planner->promise ? "promised for" : "added, to end at",
        brief_moment(shop, app->planner->promise ? order->due : fit->best.end, DAY_END).text);
    app_pop(app);
    if (commit_event(app, (Replanned){.shop = shop, .plan = plan_clone(fit->best.plan)}, what.bytes,
                     &problem))
        chart_select(app, desk_shop(app->desk)->job_count - 1, NONE);
    else
        prompt_problem(app, "The order was not added", &problem, NULL);
    text_free(&what);
    return REDRAW_VIEW;
}

static void show_preview(App *app, const Fit *fit)
{
    Problem problem;
    if (desk_preview(app->desk, shop_with_order(app, fit), fit->best.plan, &problem)) {
        chart_select(app, desk_scene(app->desk)->shop->job_count - 1, NONE);
    } else {
        app_pop(app);
        prompt_problem(app, "The order does not fit", &problem, NULL);
    }
}

static void collect(Fit *fit)
{
    const Enquiry *enquiry = task_data(fit->task);
    fit->in_vain = fit->best.plan && enquiry->promise.end >= fit->best.end;
    if (!fit->in_vain) {
        plan_free(fit->best.plan);
        fit->best = enquiry->promise;
        fit->best.plan = plan_clone(fit->best.plan);
    }
    task_drop(fit->task);
    fit->task = NULL;
}

static Redraw tick(App *app, void *state)
{
    Fit *fit = state;
    if (!app_on_top(app, &fit_view))
        return REDRAW_NOTHING;
    if (fit->revision != desk_revision(app->desk)) {
        app_pop(app);
        return REDRAW_VIEW;
    }
    const bool answered = fit->task && task_ended(fit->task);
    if (answered) {
        collect(fit);
    } else if (fit->task) {
        if (clock_now() > fit->stop_at)
            task_stop(fit->task);
        app_wake_in(app, GLANCE_SECONDS);
    }
    if (answered && !app->planner->promise)
        return take_order(app, 0);
    if (!fit->best.plan || (!answered && desk_scene(app->desk)->preview))
        return REDRAW_NOTHING;
    show_preview(app, fit);
    return REDRAW_VIEW;
}

static Redraw look_for_sooner(App *app, int unused)
{
    (void)unused;
    Fit *fit = app_state(app, &fit_view);
    if (fit->task || fit->best.earliest)
        return REDRAW_NOTHING;
    SolveOptions options = desk_solve_options(app->desk);
    if (options.time_limit <= 0)
        options.time_limit = DEFAULT_SEARCH_SECONDS;
    fit->searched = true;
    start_enquiry(app, fit, options);
    return REDRAW_VIEW;
}

static const char *outlook(const Fit *fit)
{
    if (fit->task)
        return "Looking for a sooner date...";
    if (fit->best.earliest)
        return "No plan could end it sooner.";
    if (fit->searched)
        return fit->in_vain ? "Moving other orders gave no sooner date."
                            : "Other orders made way for it.";
    return "The others keep their turns; i moves them for a sooner date.";
}

static void draw(App *app, void *state, Area area)
{
    const Fit *fit = state;
    const bool narrow = area.width < 120;
    Text title = {0};
    text_printf(&title, app->planner->promise ? "When can I promise %s?" : "Adding %s",
                fit->draft->jobs[fit->draft->job_count - 1].name);
    Area sheet = sheet_draw(app, area, narrow ? 5 : 4, title.bytes);
    text_free(&title);
    const Scene *scene = desk_scene(app->desk);
    Pen pen = pen_at(area_take_top(&sheet, 1), 0, 0);
    if (!scene->preview) {
        pen_text(&pen, STYLE_FAINT, "Looking for its place...");
        return;
    }
    const Time due = scene->shop->jobs[scene->shop->job_count - 1].due;
    pen_printf(&pen, STYLE_GOOD | STYLE_BOLD, "By %s. ",
               brief_moment(scene->shop, due, DAY_END).text);
    pen_text(&pen, STYLE_PLAIN, outlook(fit));
    Text cost = {0};
    append_cost(&cost, app, &fit->held, scene->schedule);
    draw_paragraph(area_take_top(&sheet, 1 + narrow), STYLE_PLAIN, cost.bytes);
    text_free(&cost);
    const Gantt gantt = chart_gantt(app, scene);
    route_draw(sheet, &gantt);
}

static int rank(const App *app, const void *state, const Action *action)
{
    (void)app;
    const Fit *fit = state;
    const bool idle = (action->run == take_order && !fit->best.plan) ||
                      (action->run == look_for_sooner && (fit->task || fit->best.earliest));
    return idle ? NONE : action->rank;
}

static void release(App *app, void *state)
{
    Fit *fit = state;
    desk_end_preview(app->desk);
    task_drop(fit->task);
    waker_drop(fit->waker);
    plan_free(fit->best.plan);
    held_plan_free(&fit->held);
    shop_free(fit->draft);
    free(fit);
}

static const Action actions[] = {
    {{K_ENTER}, "take it with this due date", "take it with this date", take_order, 0, 0},
    {{'i'}, "sooner", "look for a sooner date", look_for_sooner, 0, 1},
};
static const ActionTable table = ACTION_TABLE("Promising a date", actions);
static const ActionTable *const tables[] = {&table, NULL};

const ViewKind fit_view = {
    .tables = tables, .draw = draw, .rank = rank, .tick = tick, .close = release};

void fit_open(App *app)
{
    Problem problem;
    Waker *waker = waker_new(&problem);
    if (!waker) {
        prompt_problem(app, "The order was not added", &problem, NULL);
        return;
    }
    Fit *fit = NEW(Fit, 1);
    *fit = (Fit){.draft = app->planner->draft,
                 .held = held_plan(app->desk),
                 .revision = desk_revision(app->desk),
                 .waker = waker};
    app->planner->draft = NULL;
    app_push(app, &fit_view, fit);
    start_enquiry(app, fit, (SolveOptions){0});
    tick(app, fit);
}
