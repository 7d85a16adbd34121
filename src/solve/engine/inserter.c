/* A job's position matters only when it is ready for a stage at the same moment as another job.
 * That is certain for two jobs that enter the shop at the same stage, so the positions between
 * two such jobs form a stretch that usually shares one schedule. Only a stretch's first position
 * is decoded; if that meets a chance tie, the rest of the stretch is tried afresh. Stretches
 * are taken in order, so what the remaining ones have in common only grows: see prefix.h. */
#include "solve/engine/inserter.h"

#include "shop/plan.h"
#include "solve/engine/batch.h"
#include "solve/engine/crew.h"
#include "solve/flow/taillard.h"

#include <string.h>

/* A step of fewer operations than this is over before another thread could join in. */
enum { WORTH_SHARING = 30000, MOST_THREADS = 16 };

typedef struct {
    Position first, end;
} Stretch;

struct Inserter {
    Model *model;
    Flow *flow; /* NULL unless Taillard's acceleration applies */
    Taillard *taillard;
    bool backward;
    Engine engine;
    const Limit *limit;
    int threads;
    Crew *crew;                   /* started when first worth it */
    Batch *batches[MOST_THREADS]; /* made by each member when first needed */
    StageIndex *entry;            /* a job: the first stage that it visits */
    /* The step in hand, in the model's direction: */
    JobIndex *sequence; /* the job being tried is last */
    int length;
    Time to_beat;
    Stretch *stretches;
    int stretch_count;
    atomic_int stretches_taken;
    atomic_bool abandoned;
    Time *makespans;
};

Inserter *inserter_new(const Shop *shop, bool backward, Engine engine, int threads,
                       const Limit *limit)
{
    Inserter *inserter = NEW(Inserter, 1);
    const Model *model = inserter->model = model_new(shop, backward);
    inserter->flow = engine == ENGINE_PLAIN ? NULL : flow_new(shop);
    inserter->taillard = inserter->flow ? taillard_new(inserter->flow, engine) : NULL;
    inserter->backward = backward;
    inserter->engine = engine;
    inserter->limit = limit;
    inserter->threads = engine == ENGINE_PLAIN ? 1 : threads > 0 ? threads : core_count();
    inserter->threads = MIN(inserter->threads, MOST_THREADS);
    inserter->entry = NEW(StageIndex, model->job_count);
    inserter->sequence = NEW(JobIndex, model->job_count);
    inserter->stretches = NEW(Stretch, model->job_count);
    inserter->makespans = NEW(Time, model->job_count);
    for (JobIndex j = 0; j < model->job_count; j++) {
        while (inserter->entry[j] < model->stage_count &&
               !model_stage(model, inserter->entry[j])[j])
            inserter->entry[j]++;
    }
    return inserter;
}

void inserter_free(Inserter *inserter)
{
    crew_free(inserter->crew);
    for (int member = 0; member < inserter->threads; member++)
        batch_free(inserter->batches[member]);
    model_free(inserter->model);
    taillard_free(inserter->taillard);
    flow_free(inserter->flow);
    free(inserter->entry);
    free(inserter->sequence);
    free(inserter->stretches);
    free(inserter->makespans);
    free(inserter);
}

static void add_stretches(Inserter *inserter, Position first, Position end)
{
    const StageIndex entry = inserter->entry[inserter->sequence[inserter->length - 1]];
    for (Position p = first; p < end; p++) {
        if (p + 1 == end || inserter->engine == ENGINE_PLAIN ||
            inserter->entry[inserter->sequence[p]] == entry) {
            inserter->stretches[inserter->stretch_count++] = (Stretch){first, p + 1};
            first = p + 1;
        }
    }
}

/* One thread's part of a step. */
typedef struct {
    Stretch stretches[BATCH_SIZE]; /* ascending, and no earlier than those before */
    int count;
    Tick least;        /* of the makespans that it has found, */
    Position least_at; /* first at this position, in the model's direction */
    Position next_advance;
} Share;

/* What a trial must come in under to matter. A tie matters only at an earlier position. */
static Tick cutoff_for(const Inserter *inserter, const Share *share)
{
    if (inserter->to_beat == EVERY_MAKESPAN)
        return NEVER;
    bool earlier = inserter->backward;
    for (int t = 0; t < share->count; t++)
        earlier = earlier || share->stretches[t].first < share->least_at;
    return MIN(share->least + earlier, (inserter->to_beat - 1) / inserter->model->grain + 1);
}

/* Whether what the share's stretches have in common already rules them out. An advance costs half a
 * batch, and gains most at the start, where the machines' first idle time is settled. */
static bool is_ruled_out(const Inserter *inserter, Prefix *prefix, Share *share, Tick cutoff)
{
    const Position first = share->stretches[0].first;
    if (inserter->engine != ENGINE_PLAIN && prefix->bound < cutoff &&
        first >= share->next_advance) {
        prefix_advance(prefix, inserter->sequence, first);
        share->next_advance = first + 1 + MIN(first, inserter->length / 4);
    }
    return prefix->bound >= cutoff;
}

/* Decodes each stretch's first position, and drops what that settles. */
static void settle(const Inserter *inserter, Batch *batch, Share *share)
{
    const int length = inserter->length;
    const int count = share->count;
    const JobIndex watched =
        inserter->engine == ENGINE_PLAIN ? NONE : inserter->sequence[length - 1];
    const Tick cutoff = cutoff_for(inserter, share);
    Trial *trials = batch_trials(batch);
    Prefix *prefix = batch_prefix(batch);
    if (is_ruled_out(inserter, prefix, share, cutoff)) {
        for (int t = 0; t < count; t++)
            trials[t] = (Trial){trials[t].sequence, prefix->bound, length};
    } else {
        for (int t = 0; t < count; t++) {
            memcpy(trials[t].sequence, inserter->sequence, (size_t)length * sizeof(JobIndex));
            sequence_move(trials[t].sequence, length - 1, share->stretches[t].first);
        }
        batch_decode(batch, count, (Query){length, watched, cutoff});
    }
    share->count = 0;
    for (int t = 0; t < count; t++) {
        Stretch rest = share->stretches[t];
        if (trials[t].makespan < MIN(cutoff, share->least)) {
            share->least = trials[t].makespan;
            share->least_at = rest.first;
        }
        for (; rest.first < MIN(rest.end, trials[t].next_tie); rest.first++) {
            const Position position = inserter->backward ? length - 1 - rest.first : rest.first;
            inserter->makespans[position] = trials[t].makespan * inserter->model->grain;
        }
        if (rest.first < rest.end)
            share->stretches[share->count++] = rest;
    }
}

static void work_through(void *context, int member)
{
    Inserter *inserter = context;
    Share share = {.least = NEVER};
    if (!inserter->batches[member])
        inserter->batches[member] = batch_new(inserter->model, inserter->engine);
    prefix_begin(batch_prefix(inserter->batches[member]), inserter->sequence, inserter->length);
    for (;; settle(inserter, inserter->batches[member], &share)) {
        int next = atomic_fetch_add(&inserter->stretches_taken, BATCH_SIZE - share.count);
        while (share.count < BATCH_SIZE && next < inserter->stretch_count)
            share.stretches[share.count++] = inserter->stretches[next++];
        if (share.count == 0)
            return;
        if (inserter->limit && limit_reached(inserter->limit)) {
            atomic_store(&inserter->abandoned, true);
            return;
        }
    }
}

static void set_out(Inserter *inserter, const JobIndex *sequence, int length, Position from,
                    Window window)
{
    for (Position p = 0; p < length; p++)
        inserter->sequence[p] = sequence[inserter->backward ? length - 1 - p : p];
    if (inserter->backward) {
        from = length - 1 - from;
        window = (Window){length - window.end, length - window.gap_end, length - window.gap_first,
                          length - window.first};
    }
    sequence_move(inserter->sequence, from, length - 1);
    inserter->length = length;
    inserter->stretch_count = 0;
    add_stretches(inserter, window.first, window.gap_first);
    add_stretches(inserter, window.gap_end, window.end);
    atomic_store(&inserter->stretches_taken, 0);
    atomic_store(&inserter->abandoned, false);
}

/* A flow shop's makespan is the same in either direction. */
static const Time *try_in_flow(Inserter *inserter, const JobIndex *sequence, int length,
                               Position from)
{
    int64_t work = 0;
    if (inserter->limit && limit_reached(inserter->limit))
        return NULL;
    memcpy(inserter->sequence, sequence, (size_t)length * sizeof *sequence);
    sequence_move(inserter->sequence, from, length - 1);
    const FlowTime *makespans = taillard_try(inserter->taillard, inserter->sequence, length - 1,
                                             sequence[from], FLOW_NEVER, &work);
    for (Position p = 0; p < length; p++)
        inserter->makespans[p] = makespans[p] * inserter->flow->grain;
    return inserter->makespans;
}

const Time *inserter_try(Inserter *inserter, const JobIndex *sequence, int length, Position from,
                         Window window, Time to_beat)
{
    const Model *model = inserter->model;
    if (inserter->flow)
        return try_in_flow(inserter, sequence, length, from);
    inserter->to_beat = to_beat;
    set_out(inserter, sequence, length, from, window);
    const int64_t each = (int64_t)model->operation_count * length / model->job_count;
    if (inserter->threads > 1 && inserter->stretch_count > BATCH_SIZE &&
        each * inserter->stretch_count >= WORTH_SHARING) {
        if (!inserter->crew)
            inserter->crew = crew_new(inserter->threads, work_through, inserter);
        crew_run(inserter->crew);
    } else {
        work_through(inserter, 0);
    }
    return atomic_load(&inserter->abandoned) ? NULL : inserter->makespans;
}

Position least_position(const Time *makespans, Window window)
{
    Position best = window_at(window, 0);
    for (int i = 1; i < window_size(window); i++) {
        if (makespans[window_at(window, i)] < makespans[best])
            best = window_at(window, i);
    }
    return best;
}
