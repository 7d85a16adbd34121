#include "solve/decode.h"

#include "shop/check.h"
#include "solve/engine/decoder.h"
#include "solve/engine/sort.h"

/* The makespan; `bookings` is as in engine/decoder.h, but in Time. */
static Time run_on_shop(const Shop *shop, const Plan *plan, FreeMachine *bookings)
{
    Model *model = model_new(shop, plan->kind == PLAN_BACKWARD);
    Decoder decoder = decoder_new(model);
    decoder.bookings = bookings;
    const Time makespan = decoder_run_plan(&decoder, plan) * model->grain;
    for (int i = 0; bookings && i < model->job_count * model->stage_count; i++)
        bookings[i].free_at *= model->grain;
    decoder_free(&decoder);
    model_free(model);
    return makespan;
}

Time decode_makespan(const Shop *shop, const Plan *plan)
{
    return run_on_shop(shop, plan, NULL);
}

static void place_job(Schedule *schedule, const Shop *shop, JobIndex job,
                      const FreeMachine *bookings, bool mirrored)
{
    Time passes = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Time time = shop_time(shop, job, k);
        const FreeMachine booked =
            bookings[(mirrored ? shop->stage_count - 1 - k : k) * shop->job_count + job];
        const Time start = mirrored ? schedule->makespan - booked.free_at : booked.free_at - time;
        Operation *operation = schedule_at(schedule, job, k);
        *operation = time > 0 ? (Operation){start, start + time, booked.number}
                              : (Operation){passes, passes, NONE};
        passes = operation->end;
    }
    schedule->placed[job] = true;
}

static void list_by_first_start(Schedule *schedule)
{
    Time *starts = NEW(Time, schedule->job_count);
    JobIndex *spare = NEW(JobIndex, schedule->job_count);
    for (JobIndex j = 0; j < schedule->job_count; j++) {
        starts[j] = schedule_job_start(schedule, j);
        schedule->sequence[j] = j;
    }
    sort_by_key(schedule->sequence, schedule->job_count, starts, spare);
    free(starts);
    free(spare);
}

Schedule *decode(const Shop *shop, const Plan *plan)
{
    Schedule *schedule = schedule_new(shop);
    FreeMachine *bookings = NEW(FreeMachine, shop->job_count * shop->stage_count);
    schedule->makespan = run_on_shop(shop, plan, bookings);
    schedule->length = plan->length;
    for (Position p = 0; p < plan->length; p++) {
        schedule->sequence[p] = plan->kind == PLAN_BY_STAGE ? p : plan->jobs[p];
        place_job(schedule, shop, schedule->sequence[p], bookings, plan->kind == PLAN_BACKWARD);
    }
    if (plan->kind == PLAN_BY_STAGE)
        list_by_first_start(schedule);
    free(bookings);
    return schedule;
}

Schedule *decode_checked(const Shop *shop, const Plan *plan, Problem *problem)
{
    Schedule *schedule = decode(shop, plan);
    if (schedule_check(shop, schedule, problem))
        return schedule;
    schedule_free(schedule);
    return NULL;
}
