#include "solve/search/nearer.h"

#include "shop/uses.h"
#include "solve/decode.h"
#include "solve/plant/placer.h"

#include <string.h>

typedef struct {
    Placer placer;
    Plan *plan, *held;
    Score score;
    int64_t effort;
    const Limit *limit;
    JobIndex *row; /* the stage's order and machines before the trial */
    MachineIndex *machines;
    Position *ranks; /* a job: its place in the held order of the stage */
} Retreat;

static Plan *by_stage(const Shop *shop, const Plan *plan)
{
    Schedule *schedule = decode(shop, plan);
    Plan *orders = plan_of_schedule(schedule);
    schedule_free(schedule);
    if (shop_follows_paper(shop))
        plan_forget_machines(orders);
    return orders;
}

static bool may_go_on(const Retreat *retreat)
{
    return retreat->effort > 0 && !limit_reached(retreat->limit);
}

static void note_stage(const Retreat *retreat, StageIndex stage)
{
    for (JobIndex j = 0; j < retreat->plan->length; j++) {
        retreat->row[j] = plan_row(retreat->plan, stage)[j];
        retreat->machines[j] = plan_machine(retreat->plan, j, stage);
    }
}

static void set_machine(const Retreat *retreat, JobIndex job, StageIndex stage,
                        MachineIndex machine)
{
    if (retreat->plan->machines)
        plan_name_machine(retreat->plan, job, stage, machine);
}

/* Keeps what was done to the stage since note_stage(), unless it is worse. */
static bool keep_unless_worse(Retreat *retreat, StageIndex stage)
{
    Plan *plan = retreat->plan;
    const Score score = placer_run_orders(&retreat->placer, plan);
    retreat->effort -= plan->length * plan->row_count;
    if (!score_better(retreat->score, score)) {
        retreat->score = score;
        note_stage(retreat, stage);
        return true;
    }
    for (JobIndex j = 0; j < plan->length; j++) {
        plan_row(plan, stage)[j] = retreat->row[j];
        set_machine(retreat, j, stage, retreat->machines[j]);
    }
    return false;
}

/* Where the job is out of order with the fewest others; its own place if that is as good. */
static Position held_place(const Retreat *retreat, const JobIndex *row, Position from)
{
    Position best = from;
    int most = 0;
    for (int step = -1; step <= 1; step += 2) {
        int mended = 0;
        for (Position p = from + step; p >= 0 && p < retreat->plan->length; p += step) {
            mended += (retreat->ranks[row[p]] - retreat->ranks[row[from]]) * step < 0 ? 1 : -1;
            best = mended > most ? p : best;
            most = MAX(most, mended);
        }
    }
    return best;
}

static bool take_back_stage(Retreat *retreat, StageIndex stage)
{
    const Plan *held = retreat->held;
    JobIndex *row = plan_row(retreat->plan, stage);
    bool differs = memcmp(row, plan_row(held, stage), (size_t)held->length * sizeof *row) != 0;
    note_stage(retreat, stage);
    for (JobIndex j = 0; j < held->length; j++) {
        differs = differs || retreat->machines[j] != plan_machine(held, j, stage);
        row[j] = plan_row(held, stage)[j];
        retreat->ranks[row[j]] = j;
        set_machine(retreat, j, stage, plan_machine(held, j, stage));
    }
    if (!differs || keep_unless_worse(retreat, stage))
        return differs;
    bool nearer = false;
    for (Position p = 0; p < held->length && may_go_on(retreat); p++) {
        const JobIndex job = plan_row(held, stage)[p];
        const Position from = sequence_find(row, held->length, job);
        const Position to = held_place(retreat, row, from);
        if (!retreat->placer.plant->stages[stage].to_place[job]) {
            sequence_move(row, from, to);
            note_stage(retreat, stage);
        } else if (to != from || retreat->machines[job] != plan_machine(held, job, stage)) {
            sequence_move(row, from, to);
            set_machine(retreat, job, stage, plan_machine(held, job, stage));
            nearer = keep_unless_worse(retreat, stage) || nearer;
        }
    }
    return nearer;
}

Plan *plan_nearer(const Shop *shop, const Plan *found, const Plan *held, int64_t effort,
                  const Limit *limit)
{
    Plant *plant = plant_new(shop);
    Retreat retreat = {.placer = placer_new(plant),
                       .plan = by_stage(shop, found),
                       .held = by_stage(shop, held),
                       .effort = effort,
                       .limit = limit,
                       .row = NEW(JobIndex, shop->job_count),
                       .machines = NEW(MachineIndex, shop->job_count),
                       .ranks = NEW(Position, shop->job_count)};
    retreat.score = placer_run_orders(&retreat.placer, retreat.plan);
    for (bool nearer = true; nearer;) {
        nearer = false;
        for (StageIndex k = 0; k < shop->stage_count && may_go_on(&retreat); k++)
            nearer = take_back_stage(&retreat, k) || nearer;
    }
    free(retreat.row);
    free(retreat.machines);
    free(retreat.ranks);
    plan_free(retreat.held);
    placer_free(&retreat.placer);
    plant_free(plant);
    return retreat.plan;
}
