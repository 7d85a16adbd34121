/* The placing rule: when an operation's setup, start and end would be on a given machine, and what
 * it waited for. Whatever schedules a plant, or tries a move in one, asks here. */
#ifndef SOLVE_PLANT_PLACE_H
#define SOLVE_PLANT_PLACE_H

#include "solve/plant/plant.h"

#include <assert.h>

typedef struct {
    Time setup; /* its length */
    Time start;
    Awaited awaited;
    MachineState after; /* free_at is the end: NEVER if the machine cannot do it */
} Placing;

static inline Time table_setup(const SetupTable *table, FamilyIndex from, FamilyIndex to)
{
    return table->times[table->rows[from] * table->width +
                        (from == to ? table->width - 1 : table->rows[to])];
}

static inline Placing place(const PlantStage *stage, MachineIndex m, MachineState state,
                            JobIndex job, Time ready)
{
    const PlantMachine *machine = &stage->machines[m];
    const Time work = machine->times[job];
    Placing placing = {.after = {NEVER, state.open_until, stage->families[job]}};
    if (work == 0)
        return placing;
    Time from = state.free_at;
    if (machine->setups) {
        placing.setup = table_setup(machine->setups, state.family, placing.after.family);
        if (machine->setups->needs_job)
            from = MAX(from, ready);
    }
    Time set_up = from + placing.setup;
    placing.start = MAX(set_up, ready);
    placing.after.free_at = placing.start + work;
    if (placing.after.free_at > state.open_until) {
        if (set_up > state.open_until)
            set_up = calendar_after(machine->calendar, from, placing.setup);
        const Worked worked =
            calendar_work(machine->calendar, MAX(set_up, ready), work, stage->pause);
        placing.start = worked.start;
        placing.after.free_at = worked.end;
        placing.after.open_until = worked.open_until;
    }
    placing.awaited = ready >= set_up || from > state.free_at ? AWAITED_JOB : AWAITED_MACHINE;
    return placing;
}

/* The machine where it would end earliest; ties go to the one free earliest, then to the first. */
static inline MachineIndex place_earliest(const PlantStage *stage, const MachineState *states,
                                          JobIndex job, Time ready, Placing *best)
{
    MachineIndex chosen = 0;
    *best = place(stage, 0, states[0], job, ready);
    for (MachineIndex m = 1; m < stage->machine_count; m++) {
        if (MAX(states[m].free_at, ready) + stage->machines[m].times[job] > best->after.free_at)
            continue;
        const Placing placing = place(stage, m, states[m], job, ready);
        if (placing.after.free_at < best->after.free_at ||
            (placing.after.free_at == best->after.free_at &&
             states[m].free_at < states[chosen].free_at)) {
            *best = placing;
            chosen = m;
        }
    }
    assert(best->after.free_at < NEVER);
    return chosen;
}

/* The setup is shown as late as it can be. */
static inline Operation placed_operation(const PlantStage *stage, MachineIndex m, Placing placing)
{
    return (Operation){
        .start = placing.start,
        .end = placing.after.free_at,
        .setup = placing.setup,
        .setup_start = calendar_before(stage->machines[m].calendar, placing.start, placing.setup),
        .machine = m,
        .awaited = (uint8_t)placing.awaited};
}

/* Adds a job that ends at `end` to a score. */
static inline void score_job(const Plant *plant, Score *score, JobIndex job, Time end)
{
    const PlantJob *record = &plant->jobs[job];
    score->makespan = MAX(score->makespan, end);
    if (plant->scores_tardiness && end > record->due)
        score->tardiness = tardiness_with(score->tardiness, end - record->due, record->weight);
}

#endif
