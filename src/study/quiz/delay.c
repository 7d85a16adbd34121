#include "study/quiz/delay.h"

static Time wait_for(const Schedule *schedule, JobIndex job, StageIndex stage)
{
    const Time ready = stage > 0 ? schedule_at(schedule, job, stage - 1)->end : 0;
    return schedule_at(schedule, job, stage)->start - ready;
}

static JobIndex last_to_end(const Schedule *schedule)
{
    Position at = 0;
    while (at < schedule->length - 1 &&
           schedule_job_end(schedule, schedule->sequence[at]) < schedule->makespan)
        at++;
    return schedule->sequence[at];
}

static JobIndex job_ahead(const Schedule *schedule, JobIndex job, StageIndex stage)
{
    const Operation *own = schedule_at(schedule, job, stage);
    for (Position at = 0; at < schedule->length; at++) {
        const Operation *other = schedule_at(schedule, schedule->sequence[at], stage);
        if (other->machine == own->machine && other->end == own->start)
            return schedule->sequence[at];
    }
    return NONE;
}

Delay delay_between(const Schedule *longer, const Schedule *shorter)
{
    Delay delay = {.job = last_to_end(longer)};
    for (StageIndex stage = 0; stage < longer->stage_count; stage++) {
        const Time wait = wait_for(longer, delay.job, stage);
        const Time otherwise = wait_for(shorter, delay.job, stage);
        if (wait - otherwise > delay.wait - delay.wait_otherwise)
            delay = (Delay){delay.job, stage, job_ahead(longer, delay.job, stage), wait, otherwise};
    }
    return delay;
}

void delay_explain(Text *out, const Shop *shop, Delay delay, Position longer, Position shorter)
{
    text_printf(out, "At position %d, %s ends last. It waits %s for %s", longer + 1,
                shop->jobs[delay.job].name, time_text(delay.wait).text,
                shop->stages[delay.stage].name);
    if (delay.behind != NONE)
        text_printf(out, ", behind %s", shop->jobs[delay.behind].name);
    if (delay.wait_otherwise == 0)
        text_printf(out, "; at position %d it does not wait there.", shorter + 1);
    else
        text_printf(out, "; at position %d it waits only %s there.", shorter + 1,
                    time_text(delay.wait_otherwise).text);
}
