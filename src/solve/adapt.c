#include "solve/adapt.h"

#include "shop/uses.h"
#include "solve/decode.h"
#include "solve/engine/decoder.h"
#include "solve/plant/placer.h"
#include "solve/tryout.h"

JobIndex *jobs_matched(const Shop *from, const Shop *to)
{
    const Identity id_count = MAX(from->next_id, to->next_id);
    int *numbers = NEW(int, id_count);
    JobIndex *matches = NEW(JobIndex, from->job_count);
    for (JobIndex j = 0; j < to->job_count; j++)
        numbers[to->jobs[j].id] = j + 1;
    for (JobIndex j = 0; j < from->job_count; j++)
        matches[j] = numbers[from->jobs[j].id] - 1;
    free(numbers);
    return matches;
}

static void carry_row(JobIndex *row, int length, const JobIndex *old, int old_length,
                      const JobIndex *matches)
{
    bool *carried = NEW(bool, length);
    Position next = 0;
    for (Position p = 0; p < old_length; p++) {
        if (matches[old[p]] != NONE) {
            row[next++] = matches[old[p]];
            carried[matches[old[p]]] = true;
        }
    }
    for (JobIndex j = 0; j < length; j++) {
        if (!carried[j])
            row[next++] = j;
    }
    free(carried);
}

static void carry_machines(Plan *carried, const Plan *plan, const Shop *from, const Shop *to,
                           const JobIndex *matches)
{
    for (StageIndex k = 0; k < to->stage_count; k++) {
        const StageIndex source = shop_stage_with_id(from, to->stages[k].id);
        if (source == NONE)
            continue;
        const Stage *old = &from->stages[source];
        MachineIndex *machines = NEW(MachineIndex, old->machine_count);
        for (MachineIndex m = 0; m < old->machine_count; m++)
            machines[m] = stage_machine_like(&to->stages[k], old, m);
        for (JobIndex j = 0; j < plan->length; j++) {
            const MachineIndex named = plan_machine(plan, j, source);
            if (matches[j] != NONE && named != NONE && machines[named] != NONE)
                plan_name_machine(carried, matches[j], k, machines[named]);
        }
        free(machines);
    }
}

Plan *plan_carry_over(const Plan *plan, const Shop *from, const Shop *to)
{
    Plan *carried = plan_new(plan->kind, to->job_count, to->stage_count);
    JobIndex *matches = jobs_matched(from, to);
    StageIndex source = 0;
    for (int row = 0; row < carried->row_count && plan->row_count > 0; row++) {
        if (plan->kind == PLAN_BY_STAGE)
            source = MAX(source, shop_stage_with_id(from, to->stages[row].id));
        carry_row(plan_row(carried, row), to->job_count, plan_row(plan, source), plan->length,
                  matches);
    }
    if (plan->machines)
        carry_machines(carried, plan, from, to, matches);
    free(matches);
    return carried;
}

/* Moves `job` in every row to just after `other` if it is going later, else just before. */
static void move_past(Plan *plan, JobIndex job, JobIndex other, bool later)
{
    for (int r = 0; r < plan->row_count && job != other; r++) {
        JobIndex *row = plan_row(plan, r);
        const Position from = sequence_find(row, plan->length, job);
        const Position beside = sequence_find(row, plan->length, other);
        sequence_move(row, from, beside - (from < beside) + later);
    }
}

static Plan *moved(const Plan *plan, const JobIndex *sequence, JobIndex job, Position position)
{
    Plan *copy = plan_clone(plan);
    move_past(copy, job, sequence[position], position > sequence_find(sequence, plan->length, job));
    for (StageIndex k = 0; copy->machines && job != sequence[position] && k < copy->row_count; k++)
        plan_name_machine(copy, job, k, NONE);
    return copy;
}

Plan *plan_with_job_at(const Shop *shop, const Plan *plan, JobIndex job, Position position)
{
    if (plan->kind != PLAN_BY_STAGE)
        return moved(plan, plan->jobs, job, position);
    Schedule *schedule = decode(shop, plan);
    Plan *result = moved(plan, schedule->sequence, job, position);
    schedule_free(schedule);
    return result;
}

static Score *scores_by_stage(const Shop *shop, const Plan *plan, JobIndex job)
{
    Score *scores = NEW(Score, plan->length);
    Schedule *schedule = decode(shop, plan);
    Model *model = shop_follows_paper(shop) && !plan->machines ? model_new(shop, false) : NULL;
    Plant *plant = model ? NULL : plant_new(shop);
    Decoder decoder = model ? decoder_new(model) : (Decoder){0};
    const Placer placer = plant ? placer_new(plant) : (Placer){0};
    for (Position p = 0; p < plan->length; p++) {
        Plan *trial = moved(plan, schedule->sequence, job, p);
        scores[p] = model ? score_of_makespan(decoder_run_plan(&decoder, trial) * model->grain)
                          : placer_run_orders(&placer, trial);
        plan_free(trial);
    }
    placer_free(&placer);
    decoder_free(&decoder);
    plant_free(plant);
    model_free(model);
    schedule_free(schedule);
    return scores;
}

Score *plan_position_scores(const Shop *shop, const Plan *plan, JobIndex job)
{
    if (plan->kind == PLAN_BY_STAGE)
        return scores_by_stage(shop, plan, job);
    const Position from = sequence_find(plan->jobs, plan->length, job);
    Candidate *candidates = tryout_candidates(shop, plan, from, window_between(0, plan->length));
    Score *scores = NEW(Score, plan->length);
    for (Position p = 0; p < plan->length; p++)
        scores[p] = candidates[p].score;
    free(candidates);
    return scores;
}
