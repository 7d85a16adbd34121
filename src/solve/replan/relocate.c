#include "solve/replan/relocate.h"

#include <assert.h>

static bool can_ever_do(const PlantStage *stage, MachineIndex m, JobIndex job)
{
    const PlantMachine *machine = &stage->machines[m];
    return machine->times[job] > 0 && calendar_work(machine->calendar, machine->first.free_at,
                                                    machine->times[job], stage->pause)
                                              .end < NEVER;
}

Relocation *relocations_in(const Plant *plant, const Plan *held, JobIndex job, StageIndex stage,
                           int *count)
{
    assert(held->kind == PLAN_BY_STAGE && held->length == plant->job_count);
    const PlantStage *record = &plant->stages[stage];
    Relocation *places = NEW(Relocation, plant->job_count + record->machine_count);
    *count = 0;
    for (MachineIndex m = 0; m < record->machine_count; m++) {
        if (!can_ever_do(record, m, job))
            continue;
        Relocation next = {.machine = m, .ahead_of = NONE};
        for (Position p = 0; p < held->length; p++) {
            const JobIndex other = plan_row(held, stage)[p];
            if (!record->to_place[other] || plan_machine(held, other, stage) != m)
                continue;
            if (other == job) {
                next.current = true;
                continue;
            }
            next.ahead_of = other;
            places[(*count)++] = next;
            next = (Relocation){.machine = m, .turn = next.turn + 1, .ahead_of = NONE};
        }
        places[(*count)++] = next;
    }
    return places;
}

void relocate(Plan *held, JobIndex job, StageIndex stage, Relocation to)
{
    JobIndex *row = plan_row(held, stage);
    const Position from = sequence_find(row, held->length, job);
    const Position next =
        to.ahead_of == NONE ? held->length : sequence_find(row, held->length, to.ahead_of);
    assert(from != NONE && next != NONE && next != from);
    sequence_move(row, from, next - (from < next));
    plan_name_machine(held, job, stage, to.machine);
}

Relocation *relocations_of(const Shop *shop, const Schedule *schedule, JobIndex job,
                           StageIndex stage, int *count)
{
    Plant *plant = plant_new(shop);
    Plan *held = plan_of_schedule(schedule);
    Placer placer = placer_new(plant);
    placer.schedule = schedule_new(shop);
    Relocation *places = relocations_in(plant, held, job, stage, count);
    for (int i = 0; i < *count; i++) {
        relocate(held, job, stage, places[i]);
        places[i].score = placer_run_orders(&placer, held);
        places[i].start = schedule_at(placer.schedule, job, stage)->start;
        places[i].end = schedule_at(placer.schedule, job, stage)->end;
    }
    schedule_free(placer.schedule);
    placer_free(&placer);
    plan_free(held);
    plant_free(plant);
    return places;
}

Plan *plan_relocated(const Schedule *schedule, JobIndex job, StageIndex stage, Relocation to)
{
    Plan *held = plan_of_schedule(schedule);
    if (!to.current)
        relocate(held, job, stage, to);
    return held;
}
