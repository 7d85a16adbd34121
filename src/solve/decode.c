#include "solve/decode.h"

#include "shop/check.h"
#include "shop/fixed.h"
#include "shop/uses.h"
#include "solve/engine/decoder.h"
#include "solve/engine/sort.h"
#include "solve/plant/backward.h"
#include "solve/plant/placer.h"

static JobIndex job_at(const Plan *plan, Position position)
{
    return plan->kind == PLAN_BY_STAGE ? position : plan->jobs[position];
}

/* By the paper's rules. `schedule` may be NULL. */
static Time decode_classic(const Shop *shop, const Plan *plan, Schedule *schedule)
{
    const bool mirrored = plan->kind == PLAN_BACKWARD;
    Model *model = model_new(shop, mirrored);
    Decoder decoder = decoder_new(model);
    decoder.bookings = schedule ? NEW(FreeMachine, shop->job_count * shop->stage_count) : NULL;
    const Tick makespan = decoder_run_plan(&decoder, plan);
    for (Position p = 0; schedule && p < plan->length; p++) {
        const JobIndex job = job_at(plan, p);
        Tick arrives = 0;
        for (StageIndex k = 0; k < shop->stage_count; k++) {
            const StageIndex row = mirrored ? shop->stage_count - 1 - k : k;
            const Tick time = model_stage(model, row)[job];
            const FreeMachine booked = decoder.bookings[row * shop->job_count + job];
            const Tick start = mirrored ? makespan - booked.free_at : booked.free_at - time;
            if (time == 0)
                continue;
            *schedule_at(schedule, job, k) =
                (Operation){.start = start * model->grain,
                            .end = (start + time) * model->grain,
                            .setup_start = start * model->grain,
                            .machine = booked.number,
                            .awaited = mirrored           ? AWAITED_NOTHING
                                       : start == arrives ? AWAITED_JOB
                                                          : AWAITED_MACHINE};
            arrives = start + time;
        }
    }
    const Time result = makespan * model->grain;
    free(decoder.bookings);
    decoder_free(&decoder);
    model_free(model);
    return result;
}

static Score decode_plant(const Shop *shop, const Plan *plan, Schedule *schedule)
{
    Plant *plant = plant_new(shop);
    BackwardOrders *backward = plan->kind == PLAN_BACKWARD ? backward_orders_new(shop) : NULL;
    const Plan *orders = backward ? backward_orders_of(backward, plan->jobs, plan->length) : plan;
    Placer placer = placer_new(plant);
    placer.schedule = schedule;
    const Score score = plan->kind == PLAN_FORWARD ? placer_run(&placer, plan->jobs, plan->length)
                                                   : placer_run_orders(&placer, orders);
    placer_free(&placer);
    backward_orders_free(backward);
    plant_free(plant);
    return score;
}

static Score decode_into(const Shop *shop, const Plan *plan, Schedule *schedule)
{
    return shop_follows_paper(shop) && !plan->machines
               ? score_of_makespan(decode_classic(shop, plan, schedule))
               : decode_plant(shop, plan, schedule);
}

Score decode_score(const Shop *shop, const Plan *plan)
{
    return decode_into(shop, plan, NULL);
}

/* Once its operations are in place: its skips, and its lateness. */
static void finish_job(Schedule *schedule, const Shop *shop, JobIndex job)
{
    const Job *record = &shop->jobs[job];
    Time passes = MIN(MAX(record->release, shop->now), schedule_job_start(schedule, job));
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        Operation *operation = schedule_at(schedule, job, k);
        if (operation->machine == NONE)
            operation->setup_start = operation->start = operation->end = passes;
        passes = operation->end;
    }
    schedule->placed[job] = true;
    const Time late = schedule_job_late(shop, schedule, job);
    if (late > 0)
        schedule->tardiness = tardiness_with(schedule->tardiness, late, record->weight);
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
    Schedule *schedule = schedule_of_fixed(shop);
    schedule->makespan = decode_into(shop, plan, schedule).makespan;
    schedule->length = plan->length;
    for (Position p = 0; p < plan->length; p++) {
        schedule->sequence[p] = job_at(plan, p);
        finish_job(schedule, shop, schedule->sequence[p]);
    }
    if (plan->kind == PLAN_BY_STAGE)
        list_by_first_start(schedule);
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
