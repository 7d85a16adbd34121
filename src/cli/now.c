#include "cli/now.h"

#include "base/names.h"
#include "cli/message.h"
#include "format/report/caption.h"
#include "shop/validate.h"
#include "shop/when.h"
#include "solve/decode.h"
#include "solve/replan/impact.h"

#include <time.h>

enum { MOST_NAMED = 5 };

/* This computer's clock, to the minute. */
static Time moment_of_today(const Shop *shop)
{
    const time_t seconds = time(NULL);
    struct tm local = {0};
    tzset();
    localtime_r(&seconds, &local);
    return moment_at(shop, wall_time_of((Date){.year = local.tm_year + 1900,
                                               .month = local.tm_mon + 1,
                                               .day = local.tm_mday,
                                               .hour = local.tm_hour,
                                               .minute = local.tm_min}));
}

/* Words count from the file's `now`, but for "clock". */
static bool parse_now(const Shop *shop, const char *typed, Time *now, Problem *problem)
{
    if (!names_equal(typed, "clock"))
        return when_parse(shop, typed, shop->now, DAY_BEGINNING, now, problem);
    if (!shop_has_clock(shop)) {
        problem_set(problem, "the shop has no clock");
        return problem_advise(problem, "Give it a start, such as start: 2027-01-04 06:00.");
    }
    *now = moment_of_today(shop);
    return true;
}

static bool move_without_plan(const ShopFile *file, Time now, Replanned *moved, Problem *problem)
{
    const Shop *shop = file->shop;
    if (file->plan_stale) {
        problem_set(problem, "the saved plan no longer fits, so nothing tells what has begun");
        return problem_advise(problem, "Save a new plan first, with --save alone.");
    }
    if (now < shop->now)
        return problem_set(problem, "%s is before the file's now, which is %s",
                           moment_text(shop, now, MOMENT_DATED, DAY_BEGINNING).text,
                           moment_text(shop, shop->now, MOMENT_DATED, DAY_BEGINNING).text);
    *moved = (Replanned){.shop = shop_clone(shop)};
    moved->shop->now = now;
    if (shop_validate(moved->shop, NULL, problem))
        return true;
    replanned_free(moved);
    return false;
}

bool now_move(const char *path, const ShopFile *file, const char *typed, Replanned *moved)
{
    Problem problem;
    Time now = 0;
    if (!parse_now(file->shop, typed, &now, &problem) ||
        !(file->plan ? replan_move_now(file->shop, file->plan, now, moved, &problem)
                     : move_without_plan(file, now, moved, &problem))) {
        fail_with(&problem, "--now");
        return false;
    }
    const MomentText moment = moment_text(file->shop, now, MOMENT_DATED, DAY_BEGINNING);
    if (file->plan)
        notify("%s: now is %s; fixed %d more operation%s that the saved plan has begun",
               path_shown(path), moment.text, moved->fixed, plural(moved->fixed));
    else
        notify("%s: now is %s; no plan is saved, so nothing more is taken to have begun",
               path_shown(path), moment.text);
    return true;
}

static void append_jobs(Text *out, const Shop *shop, const char *lead, const LateChanges *changes)
{
    for (int i = 0; i < MIN(changes->count, MOST_NAMED); i++)
        text_printf(out, "%s%s", i ? ", " : lead, shop->jobs[changes->list[i].job].name);
    if (changes->count > MOST_NAMED)
        text_printf(out, " and %d more", changes->count - MOST_NAMED);
}

void now_tell_impact(const Shop *shop, const Plan *held, const Plan *plan)
{
    Schedule *before = decode(shop, held);
    Schedule *after = decode(shop, plan);
    const Impact impact = impact_between(shop, before, shop, after);
    Text words = {0};
    const Objective changed = impact.before.tardiness == impact.after.tardiness
                                  ? OBJECTIVE_MAKESPAN
                                  : OBJECTIVE_TARDINESS;
    text_printf(&words, "%d of %d operations moved, and the %s goes from %s to %s", impact.moved,
                impact.compared, objective_name(changed),
                caption_figure(shop, score_figure(impact.before, changed)).text,
                caption_figure(shop, score_figure(impact.after, changed)).text);
    append_jobs(&words, shop, "; now late: ", &impact.newly_late);
    append_jobs(&words, shop, "; no longer late: ", &impact.no_longer_late);
    notify("%s", impact.moved > 0 ? text_string(&words) : "the saved plan stands: nothing moved");
    text_free(&words);
    impact_free(&impact);
    schedule_free(before);
    schedule_free(after);
}
