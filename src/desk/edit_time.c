/* The ways to change one time: set, typed, nudged, or swapped with a skip. */
#include "base/names.h"
#include "desk/changes.h"
#include "desk/edit.h"
#include "desk/state.h"

#include <string.h>

bool desk_set_time(Desk *desk, JobIndex job, StageIndex stage, Time time, Problem *problem)
{
    Shop *shop = shop_clone(desk_whole_shop(desk));
    const Time old = shop_time(shop, job, stage);
    const char *job_name = shop->jobs[job].name;
    const char *stage_name = shop->stages[stage].name;
    shop->jobs[job].times[stage] = time;
    if (old > 0 && time == 0) {
        RESERVE(desk->skipped, desk->skipped_capacity, desk->skipped_count + 1);
        desk->skipped[desk->skipped_count++] =
            (SkippedTime){shop->jobs[job].id, shop->stages[stage].id, old};
    }
    return commit_draft(desk, shop, problem, "%s at %s from %s to %s", job_name, stage_name,
                        time_or_skip(old).text, time_or_skip(time).text);
}

/* "12,5" is twelve and a half, but "1,250" could be either and is left for the parser to refuse. */
static void mend_decimal_comma(char *typed)
{
    char *comma = strchr(typed, ',');
    if (comma && strspn(comma + 1, "0123456789") != 3)
        *comma = '.';
}

static bool add_time(Desk *desk, JobIndex job, StageIndex stage, Time more, Problem *problem)
{
    const Time old = shop_time(desk_whole_shop(desk), job, stage);
    if (more < 0 && old + more <= 0)
        return old ? problem_set(problem, "taking %s from %s would leave no time",
                                 time_text(-more).text, time_text(old).text)
                   : problem_set(problem, "a skip has no time to take away");
    return desk_set_time(desk, job, stage, old + more, problem);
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
        desk_announce(desk, "Times have six decimal places: that one was rounded to %s.",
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

static Time time_before_skip(const Desk *desk, Identity job, Identity stage)
{
    for (int i = desk->skipped_count - 1; i >= 0; i--) {
        if (desk->skipped[i].job == job && desk->skipped[i].stage == stage)
            return desk->skipped[i].time;
    }
    const Shop *baseline = desk_baseline_shop(desk);
    const JobIndex row = shop_job_with_id(baseline, job);
    const StageIndex column = shop_stage_with_id(baseline, stage);
    return row == NONE || column == NONE ? 0 : shop_time(baseline, row, column);
}

bool desk_toggle_skip(Desk *desk, JobIndex job, StageIndex stage, Problem *problem)
{
    const Shop *shop = desk_whole_shop(desk);
    if (shop_time(shop, job, stage) > 0)
        return desk_set_time(desk, job, stage, 0, problem);
    const Time time = time_before_skip(desk, shop->jobs[job].id, shop->stages[stage].id);
    if (time == 0)
        return problem_set(problem, "%s has never had a time at %s", shop->jobs[job].name,
                           shop->stages[stage].name);
    return desk_set_time(desk, job, stage, time, problem);
}
