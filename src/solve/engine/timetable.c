#include "solve/engine/timetable.h"

#include "solve/engine/decoder.h"
#include "solve/engine/sort.h"

#include <string.h>

static int cell_count(const Model *model)
{
    return model->job_count * model->stage_count;
}

Timetable timetable_new(const Model *model)
{
    return (Timetable){NEW(Tick, cell_count(model)), NEVER};
}

void timetable_free(const Timetable *timetable)
{
    free(timetable->starts);
}

void timetable_mirror(Timetable *timetable, const Model *model)
{
    const int jobs = model->job_count;
    Tick *starts = timetable->starts;
    for (int near = 0, far = cell_count(model) - jobs; near <= far; near += jobs, far -= jobs) {
        for (JobIndex j = 0; j < jobs; j++) {
            const Tick near_end = starts[near + j] + model->times[near + j];
            const Tick far_end = starts[far + j] + model->times[far + j];
            starts[far + j] = model->times[near + j] ? timetable->makespan - near_end : 0;
            starts[near + j] = model->times[far + j] ? timetable->makespan - far_end : 0;
        }
    }
}

void timetable_of_plan(Timetable *timetable, const Model *model, const Plan *plan)
{
    Decoder decoder = decoder_new(model);
    decoder.bookings = NEW(FreeMachine, cell_count(model));
    timetable->makespan = decoder_run_plan(&decoder, plan);
    for (int at = 0; at < cell_count(model); at++)
        timetable->starts[at] = decoder.bookings[at].free_at - model->times[at];
    free(decoder.bookings);
    decoder_free(&decoder);
}

Plan *timetable_plan(const Timetable *timetable, const Model *model)
{
    const int jobs = model->job_count;
    Plan *plan = plan_new(PLAN_BY_STAGE, jobs, model->stage_count);
    Tick *moments = NEW(Tick, jobs);
    JobIndex *spare = NEW(JobIndex, jobs);
    for (StageIndex k = 0; k < model->stage_count; k++) {
        const Tick *times = model_stage(model, k);
        if (k > 0)
            memcpy(plan_row(plan, k), plan_row(plan, k - 1), (size_t)jobs * sizeof(JobIndex));
        /* A job that skips stands in the order at the moment that it passes. */
        for (JobIndex j = 0; j < jobs; j++)
            moments[j] = times[j] > 0 ? timetable->starts[k * jobs + j] : moments[j];
        sort_by_key(plan_row(plan, k), jobs, moments, spare);
        for (JobIndex j = 0; j < jobs; j++)
            moments[j] += times[j];
    }
    free(moments);
    free(spare);
    return plan;
}

void timetable_compact(Timetable *timetable, const Model *model)
{
    Plan *plan = timetable_plan(timetable, model);
    timetable_of_plan(timetable, model, plan);
    plan_free(plan);
}

void timetable_sequence(const Timetable *timetable, const Model *model, JobIndex *sequence)
{
    const int jobs = model->job_count;
    Tick *firsts = NEW(Tick, jobs);
    JobIndex *spare = NEW(JobIndex, jobs);
    for (int at = cell_count(model) - 1; at >= 0; at--) {
        if (model->times[at] > 0)
            firsts[at % jobs] = timetable->starts[at];
    }
    for (JobIndex j = 0; j < jobs; j++)
        sequence[j] = j;
    sort_by_key(sequence, jobs, firsts, spare);
    free(firsts);
    free(spare);
}
