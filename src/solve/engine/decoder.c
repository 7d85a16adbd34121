#include "solve/engine/decoder.h"

Decoder decoder_new(const Model *model)
{
    return (Decoder){.model = model,
                     .line = NEW(Arrival, model->job_count),
                     .served = NEW(Arrival, model->job_count),
                     .machines = NEW(FreeMachine, model->most_machines),
                     .watched = NONE};
}

void decoder_free(const Decoder *decoder)
{
    free(decoder->line);
    free(decoder->served);
    free(decoder->machines);
}

static bool arrives_before(Arrival a, Arrival b)
{
    return a.ready < b.ready || (a.ready == b.ready && a.position < b.position);
}

static inline Tick book(const Decoder *decoder, StageIndex stage, JobIndex job, Tick ready)
{
    const Model *model = decoder->model;
    const FreeMachine machine = machines_book(decoder->machines, model->machines[stage], ready,
                                              model_stage(model, stage)[job]);
    if (decoder->bookings)
        decoder->bookings[stage * model->job_count + job] = machine;
    return machine.free_at;
}

static void note_tie(Decoder *decoder, const Tick *times, const JobIndex *sequence, int length)
{
    const Arrival *line = decoder->line;
    if (times[sequence[decoder->watched]] == 0)
        return;
    int at = 0;
    while (line[at].position != decoder->watched)
        at++;
    for (int i = at + 1; i < length && line[i].ready == line[at].ready; i++) {
        if (times[sequence[line[i].position]] > 0)
            decoder->next_tie = MIN(decoder->next_tie, line[i].position);
    }
}

/* Serves the line in order. Jobs that skip the stage keep their places, and the others rejoin
 * them as they finish. */
static void pass_stage(Decoder *decoder, StageIndex stage, const JobIndex *sequence, int length)
{
    const Tick *times = model_stage(decoder->model, stage);
    Arrival *line = decoder->line;
    Arrival *served = decoder->served;
    int skipped = 0;
    int done = 0;
    if (decoder->watched != NONE)
        note_tie(decoder, times, sequence, length);
    machines_reset(decoder->machines, decoder->model->machines[stage]);
    for (int i = 0; i < length; i++) {
        Arrival arrival = line[i];
        if (times[sequence[arrival.position]] == 0) {
            line[skipped++] = arrival;
            continue;
        }
        arrival.ready = book(decoder, stage, sequence[arrival.position], arrival.ready);
        int at = done++;
        for (; at > 0 && arrives_before(arrival, served[at - 1]); at--)
            served[at] = served[at - 1];
        served[at] = arrival;
    }
    for (int at = length - 1; done > 0; at--) {
        const bool skipper_last =
            skipped > 0 && arrives_before(served[done - 1], line[skipped - 1]);
        line[at] = skipper_last ? line[--skipped] : served[--done];
    }
}

Tick decoder_run(Decoder *decoder, const JobIndex *sequence, int length)
{
    decoder->next_tie = length;
    for (Position p = 0; p < length; p++)
        decoder->line[p] = (Arrival){0, p};
    for (StageIndex k = 0; k < decoder->model->stage_count; k++)
        pass_stage(decoder, k, sequence, length);
    return length > 0 ? decoder->line[length - 1].ready : 0;
}

static Tick run_orders(Decoder *decoder, const JobIndex *orders)
{
    const Model *model = decoder->model;
    Arrival *by_job = decoder->line;
    Tick makespan = 0;
    for (JobIndex j = 0; j < model->job_count; j++)
        by_job[j].ready = 0;
    for (StageIndex k = 0; k < model->stage_count; k++) {
        machines_reset(decoder->machines, model->machines[k]);
        for (Position p = 0; p < model->job_count; p++) {
            const JobIndex job = orders[k * model->job_count + p];
            if (model_stage(model, k)[job] > 0)
                by_job[job].ready = book(decoder, k, job, by_job[job].ready);
            makespan = MAX(makespan, by_job[job].ready);
        }
    }
    return makespan;
}

Tick decoder_run_plan(Decoder *decoder, const Plan *plan)
{
    if (plan->kind == PLAN_BY_STAGE)
        return run_orders(decoder, plan->jobs);
    JobIndex *sequence = NEW(JobIndex, plan->length);
    for (Position p = 0; p < plan->length; p++)
        sequence[p] = plan->jobs[plan->kind == PLAN_BACKWARD ? plan->length - 1 - p : p];
    const Tick makespan = decoder_run(decoder, sequence, plan->length);
    free(sequence);
    return makespan;
}
