#include "solve/replan/alone.h"

#include "solve/plant/place.h"

/* The two soonest that any job could leave a machine, as its first. */
typedef struct {
    Time soonest, next;
    JobIndex job; /* the soonest */
} Leaving;

static Leaving first_to_leave(const Plant *plant, const PlantStage *stage, MachineIndex m,
                              const Time *ready)
{
    Leaving leaving = {NEVER, NEVER, NONE};
    for (JobIndex j = 0; j < plant->job_count; j++) {
        const Time end = place(stage, m, stage->machines[m].first, j, ready[j]).after.free_at;
        if (end < leaving.soonest)
            leaving = (Leaving){end, leaving.soonest, j};
        else
            leaving.next = MIN(leaving.next, end);
    }
    return leaving;
}

/* Lowers each job's two ends at this stage to what machine `m` offers. A job is either the
 * machine's first, or follows another with a setup that may be as short as nothing. */
static void offer_machine(const Plant *plant, const PlantStage *stage, MachineIndex m,
                          const Time *ready, const Time *ready_at_best, Alone *alone)
{
    const PlantMachine *machine = &stage->machines[m];
    const Leaving leaving = first_to_leave(plant, stage, m, ready_at_best);
    for (JobIndex j = 0; j < plant->job_count; j++) {
        if (machine->times[j] == 0)
            continue;
        const Time follows =
            MAX(ready_at_best[j], j == leaving.job ? leaving.next : leaving.soonest);
        const Time end = place(stage, m, machine->first, j, ready[j]).after.free_at;
        const Time as_first = place(stage, m, machine->first, j, ready_at_best[j]).after.free_at;
        const Time as_later =
            calendar_work(machine->calendar, follows, machine->times[j], stage->pause).end;
        alone[j].end = MIN(alone[j].end, end);
        alone[j].bound = MIN(alone[j].bound, MIN(as_first, as_later));
    }
}

Alone *jobs_alone(const Shop *shop)
{
    Plant *plant = plant_new(shop);
    Alone *alone = NEW(Alone, shop->job_count);
    Time *ready = NEW(Time, shop->job_count);
    Time *ready_at_best = NEW(Time, shop->job_count);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        alone[j].end = alone[j].bound = plant->jobs[j].end;
        ready[j] = ready_at_best[j] = plant->jobs[j].ready;
    }
    for (const PlantStage *stage = plant->stages; stage < plant->stages + plant->stage_count;
         stage++) {
        for (JobIndex j = 0; j < shop->job_count; j++) {
            if (stage->to_place[j])
                alone[j] = (Alone){NEVER, NEVER};
        }
        for (MachineIndex m = 0; m < stage->machine_count; m++)
            offer_machine(plant, stage, m, ready, ready_at_best, alone);
        for (JobIndex j = 0; j < shop->job_count; j++) {
            if (!stage->to_place[j])
                continue;
            assert(alone[j].bound <= alone[j].end && alone[j].end < NEVER);
            ready[j] = alone[j].end + stage->then_wait;
            ready_at_best[j] = alone[j].bound + stage->then_wait;
        }
    }
    free(ready);
    free(ready_at_best);
    plant_free(plant);
    return alone;
}
