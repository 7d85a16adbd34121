/* The ways to change one time: set, typed, nudged, or swapped with a skip. */
#include "base/names.h"
#include "desk/values/acceptable.h"
#include "desk/version/changes.h"
#include "desk/edit.h"
#include "desk/parts.h"
#include "desk/what_if.h"

static bool commit_time(Desk *desk, Shop *shop, JobIndex job, StageIndex stage, Problem *problem)
{
    const Shop *old = desk_whole_shop(desk);
    if (shop_time(old, job, stage) > 0 && shop_time(shop, job, stage) == 0)
        skipped_note(desk_skipped_times(desk), old, job);
    Text what = {0};
    change_of_time(&what, old, job, stage, shop, job, stage);
    const bool done = desk_commit(desk, shop, NULL, problem, "%s", what.bytes);
    text_free(&what);
    return done;
}

bool desk_set_time(Desk *desk, JobIndex job, StageIndex stage, Time time, Problem *problem)
{
    Shop *shop = desk_draft(desk);
    shop_set_time(shop, job, stage, time);
    return commit_time(desk, shop, job, stage, problem);
}

static bool add_time(Desk *desk, JobIndex job, StageIndex stage, Time more, Problem *problem)
{
    const Time old = shop_time(desk_whole_shop(desk), job, stage);
    if (more < 0 && old + more <= 0)
        return old ? problem_set(problem, "taking %s from %s would leave no time",
                                 time_text(-more).text, time_text(old).text)
                   : problem_set(problem, "a skip has no time to take away");
    const MachineTimes *times = &shop_visit(desk_whole_shop(desk), job, stage)->machine_times;
    if (times->count == 0)
        return desk_set_time(desk, job, stage, old + more, problem);
    Shop *shop = desk_draft(desk);
    for (int i = 0; i < times->count; i++)
        shop_set_machine_time(shop, job, stage, times->list[i].machine, times->list[i].time + more);
    return commit_time(desk, shop, job, stage, problem);
}

bool desk_type_time(Desk *desk, JobIndex job, StageIndex stage, const char *typed, Problem *problem)
{
    char *text = name_trimmed(typed);
    mend_decimal_comma(text);
    const int sign = !text[0] || !text[1] ? 0 : (text[0] == '+') - (text[0] == '-');
    Time time = 0;
    bool rounded = false;
    bool ok = time_parse(text + (sign != 0), desk_whole_shop(desk)->unit, &time, &rounded, problem);
    free(text);
    if (ok)
        ok = sign ? add_time(desk, job, stage, sign * time, problem)
                  : desk_set_time(desk, job, stage, time, problem);
    if (ok && rounded)
        news_post(desk_workspace(desk)->news,
                  "Times have six decimal places: that one was rounded to %s.",
                  time_text(time).text);
    return ok;
}

/* One unit, unless the times have decimals and that would be a big part of the usual time. */
static Time notch(const Shop *shop)
{
    enum { FEWEST_NOTCHES = 5 };
    Time grain = TIME_UNIT;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        for (StageIndex k = 0; k < shop->stage_count; k++) {
            while (shop_time(shop, j, k) % grain)
                grain /= 10;
        }
    }
    const int operations = shop->job_count * shop->stage_count - shop_skip_count(shop);
    const Time usual = shop_total_time(shop) / MAX(operations, 1);
    Time size = TIME_UNIT;
    while (size > grain && size * FEWEST_NOTCHES > usual)
        size /= 10;
    return size;
}

bool desk_nudge_time(Desk *desk, JobIndex job, StageIndex stage, int notches, Problem *problem)
{
    const Shop *baseline = desk_baseline_shop(desk);
    return add_time(desk, job, stage, notches * notch(baseline), problem);
}

bool desk_toggle_skip(Desk *desk, JobIndex job, StageIndex stage, Problem *problem)
{
    const Shop *old = desk_whole_shop(desk);
    if (shop_time(old, job, stage) > 0)
        return desk_set_time(desk, job, stage, 0, problem);
    Shop *shop = desk_draft(desk);
    if (skipped_restore(desk_skipped_times(desk), desk_baseline_shop(desk), shop, job, stage))
        return commit_time(desk, shop, job, stage, problem);
    shop_free(shop);
    return problem_set(problem, "%s has never had a time at %s", old->jobs[job].name,
                       old->stages[stage].name);
}
