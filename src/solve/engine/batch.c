#include "solve/engine/batch.h"

#include "shop/plan.h"
#include "solve/engine/decoder.h"
#include "solve/engine/lanes.h"

typedef bool Kernel(Lanes *lanes, Trial *trials, int count, Query query);

struct Batch {
    Trial trials[BATCH_SIZE];
    Decoder decoder;
    Kernel *kernel; /* NULL once the times are known not to fit */
    int width;
    Lanes lanes;
    bool *queued, *wanted; /* a job: it is in the lanes' queues; it should be */
    int queued_count;
};

static int bits_for(Tick value)
{
    return value > 0 ? 64 - __builtin_clzll((unsigned long long)value) : 1;
}

static SortKey *by_lane(int count)
{
    return memory_aligned((size_t)count * BATCH_SIZE, sizeof(SortKey));
}

static void prepare_lanes(Batch *batch, const Model *model)
{
    const int jobs = model->job_count;
    const int cells = jobs * model->stage_count;
    const int position_bits = bits_for(jobs - 1);
    const int time_bits = bits_for(model->longest);
    batch->lanes = (Lanes){.model = model,
                           .position_bits = position_bits,
                           .time_bits = position_bits + 2 * time_bits < KEY_BITS ? time_bits : 0,
                           .times = NEW(SortKey, cells),
                           .tails = NEW(SortKey, cells),
                           .queues = NEW(JobIndex, cells),
                           .queue_length = NEW(int, model->stage_count),
                           .ready = by_lane(jobs + 2),
                           .homes = NEW(Position, jobs),
                           .shifts = by_lane(jobs),
                           .keys = by_lane(jobs + SORT_WINDOW),
                           .slots = by_lane(jobs),
                           .spans = by_lane(jobs),
                           .free_at = by_lane(model->most_machines)};
    for (int i = cells - 1; i >= 0; i--) {
        batch->lanes.times[i] = (SortKey)model->times[i];
        if (i >= jobs)
            batch->lanes.tails[i - jobs] = batch->lanes.tails[i] + batch->lanes.times[i];
    }
    batch->queued = NEW(bool, jobs);
    batch->wanted = NEW(bool, jobs);
}

Batch *batch_new(const Model *model, Engine engine)
{
    Batch *batch = NEW(Batch, 1);
    batch->decoder = decoder_new(model);
    for (int t = 0; t < BATCH_SIZE; t++)
        batch->trials[t].sequence = NEW(JobIndex, model->job_count);
    /* No end is later than the total, so sums of times cannot wrap; only keys can overflow. */
    if (engine == ENGINE_PLAIN || model->total > INT32_MAX)
        return batch;
    prepare_lanes(batch, model);
    batch->kernel = lanes_decode_portable;
    batch->width = PORTABLE_WIDTH;
#if BUILDS_AVX2
    if (engine_uses_avx2(engine)) {
        batch->kernel = lanes_decode_avx2;
        batch->width = AVX2_WIDTH;
    }
#endif
    return batch;
}

void batch_free(Batch *batch)
{
    if (!batch)
        return;
    const Lanes *lanes = &batch->lanes;
    void *const blocks[] = {lanes->times, lanes->tails, lanes->queues,  lanes->queue_length,
                            lanes->ready, lanes->homes, lanes->shifts,  lanes->keys,
                            lanes->slots, lanes->spans, lanes->free_at, batch->queued,
                            batch->wanted};
    for (int i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
    for (int t = 0; t < BATCH_SIZE; t++)
        free(batch->trials[t].sequence);
    decoder_free(&batch->decoder);
    free(batch);
}

Trial *batch_trials(Batch *batch)
{
    return batch->trials;
}

static void enqueue(Batch *batch, JobIndex job)
{
    const Lanes *lanes = &batch->lanes;
    const int jobs = lanes->model->job_count;
    for (StageIndex k = 0; k < lanes->model->stage_count; k++) {
        if (lanes->times[k * jobs + job] > 0)
            lanes->queues[k * jobs + lanes->queue_length[k]++] = job;
    }
    batch->queued[job] = true;
    batch->queued_count++;
}

static void dequeue_others(Batch *batch, const JobIndex *sequence, int length)
{
    const Lanes *lanes = &batch->lanes;
    const int jobs = lanes->model->job_count;
    for (Position p = 0; p < length; p++)
        batch->wanted[sequence[p]] = true;
    for (StageIndex k = 0; k < lanes->model->stage_count; k++) {
        JobIndex *queue = lanes->queues + k * jobs;
        int kept = 0;
        for (int i = 0; i < lanes->queue_length[k]; i++) {
            queue[kept] = queue[i];
            kept += batch->wanted[queue[i]];
        }
        lanes->queue_length[k] = kept;
    }
    for (JobIndex j = 0; j < jobs; j++) {
        batch->queued[j] = batch->wanted[j];
        batch->wanted[j] = false;
    }
    batch->queued_count = length;
}

/* Makes the queues hold just the jobs of the trials, keeping the order that they had. */
static void update_queues(Batch *batch, int length)
{
    const JobIndex *sequence = batch->trials[0].sequence;
    for (Position p = 0; p < length; p++) {
        if (!batch->queued[sequence[p]])
            enqueue(batch, sequence[p]);
    }
    if (batch->queued_count > length)
        dequeue_others(batch, sequence, length);
}

void batch_decode(Batch *batch, int count, Query query)
{
    const int length = query.length;
    const JobIndex watched = query.watched;
    int done = 0;
    if (batch->kernel)
        update_queues(batch, length);
    while (batch->kernel && done < count) {
        const int some = MIN(count - done, batch->width);
        if (batch->kernel(&batch->lanes, batch->trials + done, some, query))
            done += some;
        else if (batch->lanes.time_bits > 0)
            batch->lanes.time_bits = 0;
        else
            batch->kernel = NULL;
    }
    for (Trial *trial = batch->trials + done; trial < batch->trials + count; trial++) {
        batch->decoder.watched =
            watched == NONE ? NONE : sequence_find(trial->sequence, length, watched);
        trial->makespan = decoder_run(&batch->decoder, trial->sequence, length);
        trial->next_tie = batch->decoder.next_tie;
    }
}
