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

static inline bool comes_before(InLine a, InLine b)
{
    return a.ready < b.ready || (a.ready == b.ready && a.position < b.position);
}

static int by_turn(const void *left, const void *right)
{
    const InLine a = *(const InLine *)left;
    const InLine b = *(const InLine *)right;
    return comes_before(b, a) - comes_before(a, b);
}

/* Brings the line up to date. It is usually nearly in order from the stage before. */
static void line_up(const Placer *placer, const JobIndex *sequence, int length)
{
    enum { SHIFTS_A_JOB = 100 }; /* beyond which sorting afresh is quicker */
    InLine *line = placer->line;
    int shifts_left = SHIFTS_A_JOB * length;
    for (int i = 0; i < length; i++) {
        const InLine next = {placer->ready[sequence[line[i].position]], line[i].position};
        int at = i;
        for (; at > 0 && shifts_left > 0 && comes_before(next, line[at - 1]); at--)
            line[at] = line[at - 1];
        line[at] = next;
        shifts_left -= i - at;
    }
    if (shifts_left <= 0)
        qsort(line, (size_t)length, sizeof *line, by_turn);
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
    if (plan->row_count == 0)
        return (Score){0, 0};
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
