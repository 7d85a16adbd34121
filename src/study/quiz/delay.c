#include "study/quiz/delay.h"

#include "format/report/caption.h"

#include <assert.h>

static Time time_waited(const Shop *shop, const Schedule *schedule, JobIndex job, StageIndex stage)
{
    const StageIndex before = schedule_stage_before(schedule, job, stage);
    const Time ready =
        before == NONE ? shop->jobs[job].release
                       : schedule_at(schedule, job, before)->end + shop->stages[before].then_wait;
    return schedule_at(schedule, job, stage)->start - MAX(ready, shop->now);
}

static JobIndex last_to_end(const Schedule *schedule)
{
    Position at = 0;
    while (at < schedule->length - 1 &&
           schedule_job_end(schedule, schedule->sequence[at]) < schedule->makespan)
        at++;
    return schedule->sequence[at];
}

static JobIndex most_set_back(const Shop *shop, const Schedule *worse, const Schedule *better)
{
    JobIndex found = NONE;
    Time most = 0;
    for (Position at = 0; at < worse->length; at++) {
        const JobIndex job = worse->sequence[at];
        const Time more =
            schedule_job_late(shop, worse, job) - schedule_job_late(shop, better, job);
        const Time cost = more > 0 ? tardiness_with(0, more, shop->jobs[job].weight) : 0;
        if (cost > most) {
            most = cost;
            found = job;
        }
    }
    assert(found != NONE);
    return found;
}

static void name_what_it_awaits(Delay *delay, const Schedule *schedule)
{
    const Operation *own = schedule_at(schedule, delay->job, delay->stage);
    const JobIndex ahead = schedule_job_before(schedule, delay->job, delay->stage);
    if (own->awaited == AWAITED_MACHINE ||
        (ahead != NONE && schedule_at(schedule, ahead, delay->stage)->end == own->start)) {
        delay->behind = ahead;
        delay->setup = own->setup;
    }
}

static void keep_larger(Delay *delay, StageIndex stage, bool slower, Time taken, Time otherwise)
{
    if (taken - otherwise <= delay->taken - delay->otherwise)
        return;
    delay->stage = stage;
    delay->slower = slower;
    delay->taken = taken;
    delay->otherwise = otherwise;
}

Delay delay_between(const Shop *shop, const Schedule *worse, const Schedule *better)
{
    const Score lost = score_change(schedule_score(shop, better), schedule_score(shop, worse));
    assert(score_better((Score){0}, lost));
    const JobIndex job =
        lost.tardiness > 0 ? most_set_back(shop, worse, better) : last_to_end(worse);
    Delay delay = {.job = job,
                   .late = lost.tardiness > 0 ? schedule_job_late(shop, worse, job) : 0,
                   .behind = NONE};
    for (StageIndex stage = 0; stage < shop->stage_count; stage++) {
        const Operation *here = schedule_at(worse, job, stage),
                        *there = schedule_at(better, job, stage);
        if (here->machine == NONE)
            continue;
        keep_larger(&delay, stage, false, time_waited(shop, worse, job, stage),
                    time_waited(shop, better, job, stage));
        keep_larger(&delay, stage, true, here->end - here->start, there->end - there->start);
    }
    if (!delay.slower)
        name_what_it_awaits(&delay, worse);
    return delay;
}

void delay_explain(Text *out, const Shop *shop, Delay delay, Position worse, Position better)
{
    text_printf(out, "At position %d, %s ", worse + 1, shop->jobs[delay.job].name);
    if (delay.late > 0)
        text_printf(out, "is %s late.", caption_figure(shop, delay.late).text);
    else
        text_append(out, "ends last.");
    const char *verb = delay.slower ? "takes" : "waits";
    text_printf(out, " It %s %s %s %s", verb, caption_figure(shop, delay.taken).text,
                delay.slower ? "from start to end at" : "for", shop->stages[delay.stage].name);
    if (delay.behind != NONE)
        text_printf(out, ", behind %s", shop->jobs[delay.behind].name);
    if (delay.setup > 0)
        text_printf(out, "%s a setup of %s", delay.behind != NONE ? " and" : ", behind",
                    caption_figure(shop, delay.setup).text);
    if (delay.otherwise == 0)
        text_printf(out, "; at position %d it does not wait there.", better + 1);
    else
        text_printf(out, "; at position %d it %s only %s there.", better + 1, verb,
                    caption_figure(shop, delay.otherwise).text);
}
