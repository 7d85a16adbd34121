#include "tui/chart/chart.h"

#include "desk/what_if.h"
#include "tui/app/app.h"

#include <assert.h>

struct ChartMemo {
    const Shop *shop;
    int serial;
    Time origin;
    uint64_t names; /* a digest of what the labels were made from */
    Labels *labels;
    Time folded_until; /* NO_TIME until `timeline` is wanted */
    Timeline *timeline;
    bool *critical, *lit;
    Schedule *preview;
};

Chart chart_new(Area area)
{
    return (Chart){.area = area, .memo = NEW(ChartMemo, 1)};
}

static void forget_schedule(ChartMemo *memo)
{
    timeline_free(memo->timeline);
    free(memo->critical);
    memo->timeline = NULL;
    memo->critical = NULL;
    memo->folded_until = NO_TIME;
}

static void forget_scene(ChartMemo *memo)
{
    forget_schedule(memo);
    free(memo->lit);
    schedule_free(memo->preview);
    memo->lit = NULL;
    memo->preview = NULL;
}

void chart_free(Chart *chart)
{
    forget_scene(chart->memo);
    labels_free(chart->memo->labels);
    free(chart->memo);
    chart->memo = NULL;
}

static uint64_t digest_names(const Shop *shop)
{
    const uint64_t prime = UINT64_C(0x100000001b3);
    uint64_t digest = (uint64_t)shop->left_out_count + 1;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        for (const char *byte = shop->jobs[j].name; *byte; byte++)
            digest = (digest ^ (unsigned char)*byte) * prime;
        digest = (digest ^ (uint64_t)shop_job_number(shop, j) << 8) * prime;
    }
    return digest;
}

static ChartMemo *memo_of(const App *app, const Scene *scene)
{
    ChartMemo *memo = app->chart.memo;
    if (memo->shop == scene->shop && memo->serial == scene->serial)
        return memo;
    forget_scene(memo);
    const uint64_t names = digest_names(scene->shop);
    if (!memo->labels || names != memo->names) {
        labels_free(memo->labels);
        memo->labels = labels_new(scene->shop, app->canvas.charset);
    }
    memo->names = names;
    memo->origin = timeline_origin(scene->shop);
    memo->shop = scene->shop;
    memo->serial = scene->serial;
    return memo;
}

void chart_light(App *app, bool *operations)
{
    ChartMemo *memo = memo_of(app, desk_scene(app->desk));
    free(memo->lit);
    memo->lit = operations;
}

void chart_preview(App *app, Schedule *schedule)
{
    ChartMemo *memo = memo_of(app, desk_scene(app->desk));
    assert(!schedule || schedule->job_count == memo->shop->job_count);
    forget_schedule(memo);
    schedule_free(memo->preview);
    memo->preview = schedule;
}

static const Schedule *shown_schedule(const ChartMemo *memo, const Scene *scene)
{
    return memo->preview ? memo->preview : scene->schedule;
}

/* A change since the step before means nothing to a planner, and on the step that completes an
 * optimal schedule it would read as bad news. */
static bool hides_change(const App *app, const Scene *scene)
{
    const bool completes = scene->optimal && scene->run->steps[scene->step].kind == STEP_INSERT;
    return (app->chart.planning || completes) && scene->moving == NONE &&
           !desk_what_if(app->desk).active;
}

Scene chart_scene(App *app)
{
    Scene scene = *desk_scene(app->desk);
    const Schedule *preview = memo_of(app, &scene)->preview;
    if (preview) {
        const Score own = scene.score;
        scene.schedule = preview;
        scene.score = schedule_score(scene.shop, preview);
        scene.change = score_change(own, scene.score);
        scene.optimal = scene.optimal && score_equal(own, scene.score);
        scene.label = "preview";
    } else if (hides_change(app, &scene)) {
        scene.change = (Score){0, 0};
    }
    return scene;
}

static JobIndex job_of_step(const Scene *scene)
{
    return scene->run->steps[scene->step].job;
}

JobIndex chart_focus(const Scene *scene)
{
    return scene->job != NONE ? scene->job : job_of_step(scene);
}

/* A planner's axis holds still only between the charts of a what-if. */
static Time horizon_of(const App *app, const ChartMemo *memo, const Scene *scene)
{
    const bool own = app->chart.planning && scene->trial == NONE && !scene->provisional &&
                     !desk_what_if(app->desk).active;
    const Time horizon = MAX(own ? 0 : scene->horizon, shown_schedule(memo, scene)->makespan);
    return horizon > memo->origin ? horizon : memo->origin + TIME_UNIT;
}

static const Timeline *timeline_of(const App *app, const Scene *scene)
{
    ChartMemo *memo = memo_of(app, scene);
    const Time horizon = horizon_of(app, memo, scene);
    if (!app->chart.folded)
        return NULL;
    if (memo->folded_until != horizon) {
        timeline_free(memo->timeline);
        memo->timeline = timeline_folded_for(scene->shop, shown_schedule(memo, scene), horizon, 0);
        memo->folded_until = horizon;
    }
    return memo->timeline;
}

TimeAxis chart_whole_axis(const App *app, const Scene *scene)
{
    const ChartMemo *memo = memo_of(app, scene);
    const Distance end = timeline_distance(timeline_of(app, scene), horizon_of(app, memo, scene));
    return (TimeAxis){memo->origin, MAX(end - memo->origin, 1)};
}

/* The user's zoom, kept within a horizon that may have changed since. */
static TimeAxis axis_of(TimeAxis zoom, TimeAxis whole)
{
    if (zoom.span <= 0 || zoom.span >= whole.span)
        return whole;
    return (TimeAxis){CLAMP(zoom.start, whole.start, whole.start + whole.span - zoom.span),
                      zoom.span};
}

Gantt chart_gantt(const App *app, const Scene *scene)
{
    const Chart *chart = &app->chart;
    ChartMemo *memo = memo_of(app, scene);
    Gantt gantt = gantt_of(scene->shop, shown_schedule(memo, scene));
    if (chart->critical && !memo->critical)
        memo->critical = schedule_critical_path(gantt.schedule);
    gantt.timeline = timeline_of(app, scene);
    gantt.labels = memo->labels;
    gantt.axis = axis_of(chart->zoom, chart_whole_axis(app, scene));
    gantt.rows = chart->rows;
    gantt.scroll = chart->scroll;
    gantt.job = chart->planning ? scene->job : chart_focus(scene);
    gantt.stage = scene->job != NONE ? scene->stage : NONE;
    gantt.lit_job = chart->planning ? NONE : job_of_step(scene);
    gantt.critical = memo->lit ? memo->lit : chart->critical ? memo->critical : NULL;
    gantt.tentative = scene->trial != NONE || memo->preview;
    gantt.few_skips = chart->planning;
    gantt.loads = !chart->hide_loads;
    return gantt;
}

void chart_draw(App *app, Area area, const Scene *scene)
{
    Chart *chart = &app->chart;
    Gantt gantt = chart_gantt(app, scene);
    if (chart->reveal) {
        gantt_reveal(area, &gantt);
        chart->zoom.start = gantt.axis.start;
        chart->scroll = gantt.scroll;
        chart->reveal = false;
        gantt = chart_gantt(app, scene);
    }
    gantt_draw(area, &gantt);
    chart->area = area;
}

void chart_select(App *app, JobIndex job, StageIndex stage)
{
    desk_select_job(app->desk, job);
    desk_select_stage(app->desk, stage);
    app->chart.reveal = true;
}
