/* Saying what a change cost: who is late now, and how much of the plan moved. */
#include "solve/replan/impact.h"
#include "tui/chart/chart_view.h"
#include "tui/draw/times.h"
#include "tui/plan/planner.h"

enum { MOST_NAMED = 2 };

static void append_changes(Text *out, App *app, const char *heading, LateChanges changes)
{
    if (changes.count == 0)
        return;
    text_printf(out, "%s: ", heading);
    for (int i = 0; i < MIN(changes.count, MOST_NAMED); i++) {
        const LateChange *change = &changes.list[i];
        text_append(out, i > 0 ? ", " : "");
        append_order(out, app, change->job);
        if (change->is > 0)
            text_printf(out, " by %s", span_text(desk_shop(app->desk), change->is).text);
    }
    if (changes.count > MOST_NAMED)
        text_printf(out, " and %d more", changes.count - MOST_NAMED);
    text_append(out, ". ");
}

static void append_impact(Text *out, App *app, const Impact *impact, const Schedule *after)
{
    const Shop *shop = desk_scene(app->desk)->shop;
    const bool any_late = schedule_lateness(shop, after).jobs > 0;
    append_changes(out, app, "Late now", impact->newly_late);
    append_changes(out, app, "Later still", impact->later_still);
    append_changes(out, app, "On time again", impact->no_longer_late);
    if (shop_has_due_dates(shop) && impact->newly_late.count + impact->later_still.count == 0)
        text_append(out, any_late ? "No order is later than it was. " : "No order is late. ");
    if (!shop_has_due_dates(shop) && impact->before.makespan != impact->after.makespan)
        text_printf(out, "All ends at %s instead of %s. ",
                    brief_moment(shop, impact->after.makespan, DAY_END).text,
                    brief_moment(shop, impact->before.makespan, DAY_END).text);
    if (impact->moved == 0)
        text_append(out, "No operation moved");
    else
        text_printf(out, "%d operation%s moved", impact->moved, plural(impact->moved));
    if (impact->reassigned > 0)
        text_printf(out, ", %d to another machine", impact->reassigned);
    text_append_char(out, '.');
}

void append_cost(Text *out, App *app, const HeldPlan *before, const Schedule *after)
{
    const Impact impact =
        impact_between(before->shop, before->schedule, desk_scene(app->desk)->shop, after);
    append_impact(out, app, &impact, after);
    impact_free(&impact);
}

/* The order that was hit hardest is selected, so that `w` is about it. */
static void say_cost(App *app, const HeldPlan *before, const char *opening, bool offer_search)
{
    HeldPlan after = held_plan(app->desk);
    const Impact impact =
        impact_between(before->shop, before->schedule, after.shop, after.schedule);
    const LateChanges hit = impact.newly_late.count ? impact.newly_late : impact.later_still;
    Text words = {0};
    text_printf(&words, "%s ", opening);
    append_impact(&words, app, &impact, after.schedule);
    if (hit.count > 0) {
        chart_select(app, hit.list[0].job, NONE);
        text_append(&words,
                    offer_search ? " Press w for why, i to plan again." : " Press w for why.");
    } else if (offer_search &&
               score_figure(score_change(impact.before, impact.after), after.shop->objective) > 0) {
        text_append(&words, " Press i to plan again.");
    }
    app_say(app, hit.count > 0 ? STYLE_WARNING : STYLE_PLAIN, "%s", words.bytes);
    text_free(&words);
    impact_free(&impact);
    held_plan_free(&after);
}

bool commit_event(App *app, Replanned event, const char *what, Problem *problem)
{
    desk_end_preview(app->desk);
    HeldPlan before = held_plan(app->desk);
    const bool done = desk_commit(app->desk, event.shop, event.plan, problem, "%s", what);
    if (done) {
        Text opening = {0};
        text_printf(&opening, "%s: %s.", desk_take_last_edit(app->desk) ? "Done" : "As before",
                    what);
        desk_show_answer(app->desk);
        say_cost(app, &before, opening.bytes, true);
        text_free(&opening);
    }
    plan_free(event.plan);
    held_plan_free(&before);
    return done;
}

void cost_watch(App *app, const char *opening)
{
    Planner *planner = app->planner;
    held_plan_free(&planner->watched);
    if (!app->chart.planning)
        return;
    planner->watched = held_plan(app->desk);
    planner->watched_revision = desk_revision(app->desk) + (opening != NULL);
    text_truncate(&planner->opening, 0);
    text_append(&planner->opening, opening ? opening : "");
}

Redraw cost_tick(App *app)
{
    Planner *planner = app->planner;
    if (!planner->watched.shop || desk_scene(app->desk)->provisional)
        return REDRAW_NOTHING;
    const Scene *scene = desk_scene(app->desk);
    const bool own_words = planner->opening.length > 0;
    const bool improved =
        score_better(desk_run(app->desk)->score,
                     schedule_score(planner->watched.shop, planner->watched.schedule));
    if (planner->watched_revision == desk_revision(app->desk) && app_on_top(app, &chart_view) &&
        scene->shop == desk_shop(app->desk) &&
        (own_words || (improved && app->status.length > 0))) {
        if (!own_words)
            text_append(&planner->opening, app->status.bytes);
        say_cost(app, &planner->watched, planner->opening.bytes, false);
    }
    held_plan_free(&planner->watched);
    return REDRAW_VIEW;
}
