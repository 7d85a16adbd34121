#include "solve/flow/taillard.h"

#include <assert.h>
#include <string.h>

typedef FlowTime Block[FLOW_BLOCK];

struct Taillard {
    const Flow *flow;
    bool uses_avx2;
    int stride;
    /* [stage * stride + position]. The tails are aligned at their end: see tails_of(). */
    FlowTime *heads, *tails;
    FlowTime *into, *out_of; /* likewise: the setups before and after the job being tried */
    FlowTime *late_before;   /* [position]: the tardiness of the others before it */
    JobIndex *others;        /* that the heads and tails are for */
    int count;
    Block *ends; /* a stage */
    FlowTime *costs;
    int64_t cells; /* worked out one at a time, or a block at a time */
};

Taillard *taillard_new(const Flow *flow, Engine engine)
{
    /* An odd number of blocks keeps the stages' rows in different sets of the cache. */
    const int stride = ((flow->job_count / FLOW_BLOCK + 2) | 1) * FLOW_BLOCK;
    const int cells = stride * flow->stage_count;
    Taillard *taillard = NEW(Taillard, 1);
    *taillard = (Taillard){.flow = flow,
                           .uses_avx2 = engine_uses_avx2(engine),
                           .stride = stride,
                           .heads = memory_aligned((size_t)cells, sizeof(FlowTime)),
                           .tails = NEW(FlowTime, cells),
                           .into = NEW(FlowTime, flow->setups ? cells : 0),
                           .out_of = NEW(FlowTime, flow->setups ? cells : 0),
                           .late_before = NEW(FlowTime, stride),
                           .others = NEW(JobIndex, flow->job_count),
                           .ends = memory_aligned((size_t)flow->stage_count, sizeof(Block)),
                           .costs = NEW(FlowTime, stride)};
    return taillard;
}

void taillard_free(Taillard *taillard)
{
    if (!taillard)
        return;
    void *const blocks[] = {taillard->heads,       taillard->tails,  taillard->into,
                            taillard->out_of,      taillard->others, taillard->ends,
                            taillard->late_before, taillard->costs,  taillard};
    for (int i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
}

static FlowTime *tails_of(const Taillard *taillard)
{
    return taillard->tails + taillard->flow->job_count - taillard->count;
}

FLOW_KERNEL void renew_heads(const Taillard *taillard, Position first, bool with_setups)
{
    const Flow *flow = taillard->flow;
    const int stages = flow->stage_count;
    const ptrdiff_t stride = taillard->stride;
    for (Position p = first; p < taillard->count; p++) {
        const JobIndex job = taillard->others[p];
        const FlowTime *times = flow_times(flow, job);
        const FlowTime *setups =
            with_setups ? flow_setups(flow, p > 0 ? taillard->others[p - 1] : NONE, job) : NULL;
        FlowTime *head = taillard->heads + p;
        FlowTime end = 0;
#pragma GCC unroll 4
        for (StageIndex k = 0; k < stages; k++, head += stride) {
            const FlowTime free_at = head[0] + (with_setups ? setups[k] : 0);
            head[1] = end = MAX(end, free_at) + times[k];
        }
        if (flow->due)
            taillard->late_before[p + 1] =
                taillard->late_before[p] + flow->weights[job] * MAX(end - flow->due[job], 0);
    }
}

FLOW_KERNEL void renew_tails(const Taillard *taillard, Position end, bool with_setups)
{
    const Flow *flow = taillard->flow;
    const int stages = flow->stage_count;
    const ptrdiff_t stride = taillard->stride;
    for (Position p = end - 1; p >= 0; p--) {
        const JobIndex job = taillard->others[p];
        const FlowTime *times = flow_times(flow, job);
        const FlowTime *setups = with_setups && p + 1 < taillard->count
                                     ? flow_setups(flow, job, taillard->others[p + 1])
                                     : NULL;
        FlowTime *tails = tails_of(taillard) + p;
        FlowTime rest = 0;
#pragma GCC unroll 4
        for (StageIndex k = stages - 1; k >= 0; k--) {
            const FlowTime behind = tails[k * stride + 1] + (setups ? setups[k] : 0);
            tails[k * stride] = rest = MAX(rest, behind) + times[k];
        }
    }
}

FLOW_KERNEL void take_others(Taillard *taillard, const JobIndex *others, int count,
                             bool with_setups)
{
    const int common = MIN(count, taillard->count);
    int front = 0;
    int back = 0;
    while (front < common && others[front] == taillard->others[front])
        front++;
    while (back < common &&
           others[count - 1 - back] == taillard->others[taillard->count - 1 - back])
        back++;
    memcpy(taillard->others + front, others + front, (size_t)(count - front) * sizeof *others);
    taillard->count = count;
    renew_heads(taillard, front, with_setups);
    if (taillard->flow->due)
        back = count;
    renew_tails(taillard, count - back, with_setups);
    taillard->cells += (2 * count - front - back) * taillard->flow->stage_count;
}

static void look_up_setups(Taillard *taillard, JobIndex job)
{
    const Flow *flow = taillard->flow;
    const int stages = flow->stage_count;
    const ptrdiff_t stride = taillard->stride;
    for (Position p = 0; p <= taillard->count; p++) {
        const bool last = p == taillard->count;
        const FlowTime *into = flow_setups(flow, p > 0 ? taillard->others[p - 1] : NONE, job);
        const FlowTime *out_of = last ? into : flow_setups(flow, job, taillard->others[p]);
        for (StageIndex k = 0; k < stages; k++) {
            taillard->into[k * stride + p] = into[k];
            taillard->out_of[k * stride + p] = last ? 0 : out_of[k];
        }
    }
    taillard->cells += taillard->count * stages;
}

FLOW_KERNEL void price_makespans(Taillard *taillard, JobIndex job, Position first, bool with_setups)
{
    const FlowTime *times = flow_times(taillard->flow, job);
    const FlowTime *tails = tails_of(taillard);
    Block ends = {0};
    Block longest = {0};
    for (StageIndex k = 0; k < taillard->flow->stage_count; k++) {
        const ptrdiff_t at = (ptrdiff_t)k * taillard->stride + first;
        FOR_BLOCK (lane) {
            const FlowTime free_at =
                taillard->heads[at + lane] + (with_setups ? taillard->into[at + lane] : 0);
            ends[lane] = MAX(ends[lane], free_at) + times[k];
            const FlowTime through =
                ends[lane] + tails[at + lane] + (with_setups ? taillard->out_of[at + lane] : 0);
            longest[lane] = MAX(longest[lane], through);
        }
    }
    memcpy(taillard->costs + first, longest, sizeof longest);
    taillard->cells += taillard->flow->stage_count;
}

/* Sends a job through the stages in the first `lanes` lanes, and adds its tardiness there. */
FLOW_KERNEL void pass_job(const Taillard *taillard, JobIndex job, int lanes,
                          FlowTime *restrict late)
{
    const Flow *flow = taillard->flow;
    const FlowTime *times = flow_times(flow, job);
    Block *restrict ends = taillard->ends;
    Block wanted;
    Block end = {0};
    FOR_BLOCK (lane)
        wanted[lane] = lane < lanes ? -1 : 0;
    for (StageIndex k = 0, stages = flow->stage_count; k < stages; k++) {
        const FlowTime time = times[k];
        /* In the other lanes nothing is added, and each stage ends no earlier than the last. */
        FOR_BLOCK (lane)
            ends[k][lane] = end[lane] = MAX(end[lane], ends[k][lane]) + (time & wanted[lane]);
    }
    const FlowTime due = flow->due[job];
    const int weight = flow->weights[job];
    FOR_BLOCK (lane)
        late[lane] += weight * MAX(end[lane] - due, 0) & wanted[lane];
}

/* Returns the least of them. */
FLOW_KERNEL FlowTime price_tardiness(Taillard *taillard, JobIndex job, Position first,
                                     FlowTime cutoff)
{
    const int stages = taillard->flow->stage_count;
    const int count = taillard->count;
    const int lanes = MIN(FLOW_BLOCK, count + 1 - first);
    const FlowTime *late_before = taillard->late_before;
    Block late;
    for (StageIndex k = 0; k < stages; k++)
        memcpy(taillard->ends[k], taillard->heads + k * taillard->stride + first, sizeof(Block));
    FOR_BLOCK (lane)
        late[lane] = lane < lanes ? late_before[first + lane] : FLOW_NEVER;
    pass_job(taillard, job, lanes, late);
    FlowTime least = 0;
    for (Position p = first; least <= cutoff; p++) {
        if (p == count || (p >= first + FLOW_BLOCK && p % 2 == 0)) {
            /* Those still to come are at least as late as without the job. */
            least = FLOW_NEVER;
            FOR_BLOCK (lane)
                least = MIN(least, late[lane]);
            least += late_before[count] - late_before[p];
        }
        if (p == count)
            break;
        pass_job(taillard, taillard->others[p], MIN(lanes, p - first + 1), late);
        taillard->cells += stages + 4;
    }
    FOR_BLOCK (lane)
        taillard->costs[first + lane] = least > cutoff ? FLOW_NEVER : late[lane];
    return least;
}

FLOW_KERNEL void try_positions(Taillard *taillard, const JobIndex *others, int count, JobIndex job,
                               FlowTime cutoff, bool with_setups)
{
    take_others(taillard, others, count, with_setups);
    if (with_setups)
        look_up_setups(taillard, job);
    /* From the end, where a tardiness is cheapest to find. */
    for (Position first = count - count % FLOW_BLOCK; first >= 0; first -= FLOW_BLOCK) {
        if (!with_setups && taillard->flow->due) {
            const FlowTime least = price_tardiness(taillard, job, first, cutoff);
            cutoff = MIN(cutoff, least);
        } else {
            price_makespans(taillard, job, first, with_setups);
        }
    }
}

FLOW_KERNEL void try_any(Taillard *taillard, const JobIndex *others, int count, JobIndex job,
                         FlowTime cutoff)
{
    if (taillard->flow->setups)
        try_positions(taillard, others, count, job, cutoff, true);
    else
        try_positions(taillard, others, count, job, cutoff, false);
}

FOR_AVX2 static void try_with_avx2(Taillard *taillard, const JobIndex *others, int count,
                                   JobIndex job, FlowTime cutoff)
{
    try_any(taillard, others, count, job, cutoff);
}

const FlowTime *taillard_try(Taillard *taillard, const JobIndex *others, int count, JobIndex job,
                             FlowTime cutoff, int64_t *work)
{
    assert(count < taillard->flow->job_count && cutoff <= FLOW_NEVER);
    taillard->cells = count + 20;
    if (taillard->uses_avx2)
        try_with_avx2(taillard, others, count, job, cutoff);
    else
        try_any(taillard, others, count, job, cutoff);
    *work += taillard->cells;
    return taillard->costs;
}
