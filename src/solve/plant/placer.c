#include "solve/plant/placer.h"

#include "solve/plant/place.h"

Placer placer_new(const Plant *plant)
{
    return (Placer){.plant = plant,
                    .line = NEW(InLine, plant->job_count),
                    .ready = NEW(Time, plant->job_count),
                    .ends = NEW(Time, plant->job_count),
                    .states = NEW(MachineState, plant->most_machines)};
}

void placer_free(const Placer *placer)
{
    free(placer->line);
    free(placer->ready);
    free(placer->ends);
    free(placer->states);
}

static void begin_jobs(const Placer *placer, const JobIndex *jobs, int count)
{
    for (int i = 0; i < count; i++) {
        placer->ready[jobs[i]] = placer->plant->jobs[jobs[i]].ready;
        placer->ends[jobs[i]] = placer->plant->jobs[jobs[i]].end;
    }
}

static void begin_stage(const Placer *placer, const PlantStage *stage)
{
    for (MachineIndex m = 0; m < stage->machine_count; m++)
        placer->states[m] = stage->machines[m].first;
}

static inline void serve(const Placer *placer, StageIndex k, JobIndex job, MachineIndex machine)
{
    const PlantStage *stage = &placer->plant->stages[k];
    Placing placing = {.after.free_at = NEVER};
    if (machine != NONE)
        placing = place(stage, machine, placer->states[machine], job, placer->ready[job]);
    if (placing.after.free_at == NEVER)
        machine = place_earliest(stage, placer->states, job, placer->ready[job], &placing);
    placer->states[machine] = placing.after;
    placer->ends[job] = placing.after.free_at;
    placer->ready[job] = placing.after.free_at + stage->then_wait;
    if (placer->schedule)
        *schedule_at(placer->schedule, job, k) = placed_operation(stage, machine, placing);
}

static Score score_of(const Placer *placer, const JobIndex *jobs, int count)
{
    Score score = {0, 0};
    for (int i = 0; i < count; i++)
        score_job(placer->plant, &score, jobs[i], placer->ends[jobs[i]]);
    return score;
}

/* Brings the line up to date. It is nearly in order from the stage before. */
static void line_up(const Placer *placer, const JobIndex *sequence, int length)
{
    InLine *line = placer->line;
    for (int i = 0; i < length; i++) {
        const InLine next = {placer->ready[sequence[line[i].position]], line[i].position};
        int at = i;
        for (; at > 0 &&
               (next.ready < line[at - 1].ready ||
                (next.ready == line[at - 1].ready && next.position < line[at - 1].position));
             at--)
            line[at] = line[at - 1];
        line[at] = next;
    }
}

Score placer_run(const Placer *placer, const JobIndex *sequence, int length)
{
    begin_jobs(placer, sequence, length);
    for (Position p = 0; p < length; p++)
        placer->line[p].position = p;
    for (StageIndex k = 0; k < placer->plant->stage_count; k++) {
        const PlantStage *stage = &placer->plant->stages[k];
        line_up(placer, sequence, length);
        begin_stage(placer, stage);
        for (int i = 0; i < length; i++) {
            const JobIndex job = sequence[placer->line[i].position];
            if (stage->to_place[job])
                serve(placer, k, job, NONE);
        }
    }
    return score_of(placer, sequence, length);
}

Score placer_run_orders(const Placer *placer, const Plan *plan)
{
    assert(plan->kind == PLAN_BY_STAGE && plan->row_count == placer->plant->stage_count);
    begin_jobs(placer, plan->jobs, plan->length);
    for (StageIndex k = 0; k < placer->plant->stage_count; k++) {
        const PlantStage *stage = &placer->plant->stages[k];
        begin_stage(placer, stage);
        for (Position p = 0; p < plan->length; p++) {
            const JobIndex job = plan_row(plan, k)[p];
            if (stage->to_place[job])
                serve(placer, k, job, plan_machine(plan, job, k));
        }
    }
    return score_of(placer, plan->jobs, plan->length);
}
