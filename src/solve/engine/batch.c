#include "solve/engine/batch.h"

#include "shop/plan.h"
#include "solve/engine/decoder.h"
#include "solve/engine/lanes.h"

typedef bool Kernel(Lanes *lanes, Trial *trials, int count, Query query);

struct Batch {
    Trial trials[BATCH_SIZE];
    Decoder decoder;
    Prefix prefix;
    Kernel *kernel; /* NULL once the times are known not to fit */
    int width;
    Lanes lanes;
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
                           .prefix = &batch->prefix,
                           .position_bits = position_bits,
                           .time_bits = position_bits + 2 * time_bits < KEY_BITS ? time_bits : 0,
                           .times = NEW(SortKey, cells),
                           .ready = by_lane(jobs + 2),
                           .homes = NEW(Position, jobs),
                           .shifts = by_lane(jobs),
                           .keys = by_lane(jobs + SORT_WINDOW),
                           .slots = by_lane(jobs),
                           .spans = by_lane(jobs),
                           .free_at = by_lane(model->most_machines)};
    for (int i = 0; i < cells; i++)
        batch->lanes.times[i] = (SortKey)model->times[i];
}

Batch *batch_new(const Model *model, Engine engine)
{
    Batch *batch = NEW(Batch, 1);
    batch->decoder = decoder_new(model);
    batch->prefix = prefix_new(model);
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
    void *const blocks[] = {lanes->times, lanes->ready, lanes->homes, lanes->shifts,
                            lanes->keys,  lanes->slots, lanes->spans, lanes->free_at};
    for (int i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
    for (int t = 0; t < BATCH_SIZE; t++)
        free(batch->trials[t].sequence);
    decoder_free(&batch->decoder);
    prefix_free(&batch->prefix);
    free(batch);
}

Trial *batch_trials(Batch *batch)
{
    return batch->trials;
}

Prefix *batch_prefix(Batch *batch)
{
    return &batch->prefix;
}

void batch_decode(Batch *batch, int count, Query query)
{
    const int length = query.length;
    const JobIndex watched = query.watched;
    int done = 0;
    if (batch->kernel && watched == NONE)
        prefix_begin(&batch->prefix, batch->trials[0].sequence, length);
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
