/* Moving `now`, and clearing away the orders that have ended by then. */
#include "shop/when.h"
#include "tui/draw/times.h"
#include "tui/plan/planner.h"
#include "tui/prompt/prompt.h"

static bool without_finished(const App *app, Replanned *event, Problem *problem)
{
    return replan_clear_finished(desk_whole_shop(app->desk), desk_run(app->desk)->plan, event,
                                 problem);
}

static void answer_clearing(App *app, void *context, Key key)
{
    const Planner *planner = context;
    Replanned event;
    Problem problem;
    if (key != 'c') {
        app_say(app, STYLE_PLAIN, "%s", text_string(&planner->opening));
        return;
    }
    Text what = {0};
    bool done = without_finished(app, &event, &problem);
    if (done) {
        text_printf(&what, "%d finished order%s cleared away", event.cleared,
                    plural(event.cleared));
        done = commit_event(app, event, what.bytes, &problem);
    }
    if (!done)
        prompt_problem(app, "Not cleared", &problem, NULL);
    text_free(&what);
}

/* The box repeats what has just been said, and Esc brings that back. */
static void offer_to_clear(App *app)
{
    Planner *planner = app->planner;
    Replanned event;
    Problem ignored;
    if (!without_finished(app, &event, &ignored))
        return;
    if (event.cleared > 0 && event.shop->job_count > 0) {
        Text text = {0};
        text_truncate(&planner->opening, 0);
        text_append(&planner->opening, text_string(&app->status));
        text_truncate(&app->status, 0);
        text_printf(
            &text,
            "%s\n\n%d order%s finished. Clearing takes %s out of the shop, and moves nothing.",
            planner->opening.bytes, event.cleared, event.cleared == 1 ? " is" : "s are",
            event.cleared == 1 ? "it" : "them");
        prompt_choice(app, &(ChoicePrompt){.title = "Clear finished orders away?",
                                           .text = text.bytes,
                                           .options = {{'c', "clear"}, {K_ENTER, "keep"}},
                                           .answer = answer_clearing,
                                           .context = planner});
        text_free(&text);
    }
    replanned_free(&event);
}

static bool take_now(App *app, void *context, const char *typed, Problem *problem)
{
    (void)context;
    const Shop *shop = desk_whole_shop(app->desk);
    Time now = 0;
    Replanned event;
    if (shop_has_clock(shop) && length_parse(shop, typed, &now))
        now += shop->now;
    else if (!when_parse(shop, typed, shop->now, DAY_BEGINNING, &now, problem))
        return false;
    if (!replan_move_now(shop, desk_run(app->desk)->plan, now, &event, problem))
        return false;
    Text what = {0};
    text_printf(&what, "now is %s, with %d more operation%s fixed",
                brief_moment(shop, now, DAY_BEGINNING).text, event.fixed, plural(event.fixed));
    const bool done = commit_event(app, event, what.bytes, problem);
    text_free(&what);
    if (done)
        offer_to_clear(app);
    return done;
}

Redraw ask_for_now(App *app, int unused)
{
    (void)unused;
    if (!hold_still(app))
        return REDRAW_VIEW;
    const Shop *shop = desk_shop(app->desk);
    Text question = {0};
    text_printf(&question, "Move now from %s to (%s)",
                brief_moment(shop, shop->now, DAY_BEGINNING).text,
                shop_has_clock(shop) ? "tue 10:00, +2h" : "12, +2");
    prompt_line(app, &(LinePrompt){.question = question.bytes, .answer = take_now});
    text_free(&question);
    return REDRAW_VIEW;
}
