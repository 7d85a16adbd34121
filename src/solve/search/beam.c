/* A beam search that builds a sequence from both ends, after Libralesso, Focke, Secardin and Jost
 * (2022). Each partial sequence grows at the end where fewer jobs can still lead to a shorter
 * schedule. Early on the beam keeps those that leave the machines least idle, and later those with
 * the best bound. It is as wide as the time allows. */
#include "solve/decode.h"
#include "solve/search/permutations.h"

#include <math.h>
#include <string.h>

/* Of the sum of the stages' idle shares, against the bound. */
#define IDLE_WEIGHT 0.015

enum { BEAM_MEMORY = 96 << 20, NODES_BETWEEN_POLLS = 256 };

/* A partial sequence is this, then four rows of one time a stage, then its jobs: those placed at
 * the front, those not placed, and those placed at the back. */
typedef struct {
    int placed[2]; /* a direction */
} Partial;

/* Rows 0 and 1: when each direction's jobs leave the stage. Then these, also for each. */
enum { ROW_IDLE = 2, ROW_COUNT = 4 };

typedef struct {
    float guide;
    int parent;
    int16_t position; /* in the parent, of the job that it adds */
    int16_t direction;
} Child;

typedef struct {
    const Flow *flow;
    int stride;
    FlowTime *times; /* [stage * stride + job] */
    FlowTime *loads; /* a stage */
    size_t partial_size;
    char *levels[2];
    FlowTime to_beat;
    FlowTime *bounds[2]; /* a direction: [job] */
    float *idleness;     /* [job] */
    Child *children;
    int child_count, width;
    float worst_guide; /* that is still worth keeping */
} Beam;

static Partial *partial_at(const Beam *beam, int depth, int index)
{
    return (Partial *)(void *)(beam->levels[depth % 2] + (size_t)index * beam->partial_size);
}

static FlowTime *row_of(const Beam *beam, Partial *partial, int row)
{
    return (FlowTime *)(partial + 1) + row * beam->flow->stage_count;
}

static int16_t *jobs_of(const Beam *beam, Partial *partial)
{
    return (int16_t *)row_of(beam, partial, ROW_COUNT);
}

/* With each job next in that direction: the bound, and if wanted the machines' idle shares. */
FLOW_KERNEL void look_ahead(const Beam *beam, Partial *partial, Direction direction,
                            bool for_idleness)
{
    const int stages = beam->flow->stage_count;
    const FlowTime *leaves = row_of(beam, partial, direction);
    const FlowTime *idle = row_of(beam, partial, ROW_IDLE + direction);
    const FlowTime *other_idle = row_of(beam, partial, ROW_IDLE + !direction);
    for (JobIndex first = 0; first < beam->flow->job_count; first += FLOW_BLOCK) {
        FlowTime ends[FLOW_BLOCK] = {0};
        FlowTime bounds[FLOW_BLOCK] = {0};
        float shares[FLOW_BLOCK] = {0};
        for (int i = 0; i < stages; i++) {
            const StageIndex k = direction == FORWARD ? i : stages - 1 - i;
            const FlowTime *times = beam->times + k * beam->stride + first;
            const FlowTime free_at = leaves[k];
            const FlowTime worked = free_at - idle[k];
            const FlowTime besides = beam->loads[k] + other_idle[k] - worked;
            FOR_BLOCK (lane) {
                const FlowTime start = MAX(ends[lane], free_at);
                ends[lane] = start + times[lane];
                if (for_idleness)
                    shares[lane] += (float)(start - worked) / (float)ends[lane];
                else
                    bounds[lane] = MAX(bounds[lane], start + besides);
            }
        }
        if (for_idleness)
            memcpy(beam->idleness + first, shares, sizeof shares);
        else
            memcpy(beam->bounds[direction] + first, bounds, sizeof bounds);
    }
}

/* Leaves the `width` children with the least guides, in no order. */
static void narrow(Beam *beam)
{
    Child *children = beam->children;
    const int last = beam->width - 1;
    if (beam->child_count <= beam->width)
        return;
    for (int low = 0, high = beam->child_count - 1; low < high;) {
        const float pivot = children[last].guide;
        int i = low;
        int j = high;
        while (i <= j) {
            while (children[i].guide < pivot)
                i++;
            while (children[j].guide > pivot)
                j--;
            if (i <= j) {
                const Child held = children[i];
                children[i++] = children[j];
                children[j--] = held;
            }
        }
        low = j < last ? i : low;
        high = last < i ? j : high;
    }
    beam->child_count = beam->width;
    beam->worst_guide = children[last].guide;
}

FLOW_KERNEL void expand(Beam *beam, int depth, int index)
{
    const int jobs = beam->flow->job_count;
    Partial *partial = partial_at(beam, depth, index);
    const int16_t *order = jobs_of(beam, partial);
    const Position end = jobs - partial->placed[BACKWARD];
    int fewer_forward = 0;
    int64_t tighter_forward = 0;
    look_ahead(beam, partial, FORWARD, false);
    look_ahead(beam, partial, BACKWARD, false);
    for (Position p = partial->placed[FORWARD]; p < end; p++) {
        const FlowTime ahead = beam->bounds[FORWARD][order[p]];
        const FlowTime behind = beam->bounds[BACKWARD][order[p]];
        fewer_forward += (behind < beam->to_beat) - (ahead < beam->to_beat);
        tighter_forward +=
            (ahead < beam->to_beat ? ahead : 0) - (behind < beam->to_beat ? behind : 0);
    }
    const Direction direction = depth < 2 ? (Direction)depth
                                : (fewer_forward ? fewer_forward : tighter_forward) >= 0 ? FORWARD
                                                                                         : BACKWARD;
    look_ahead(beam, partial, direction, true);
    const FlowTime *other_leaves = row_of(beam, partial, !direction);
    const FlowTime *other_idle = row_of(beam, partial, ROW_IDLE + !direction);
    float other_shares = 0;
    for (StageIndex k = 0; k < beam->flow->stage_count; k++)
        other_shares += (float)other_idle[k] / (float)MAX(other_leaves[k], 1);
    const float done = (float)(depth + 1) / (float)jobs;
    const float idle_weight = (1 - done) * (float)IDLE_WEIGHT;
    for (Position p = partial->placed[FORWARD]; p < end; p++) {
        const FlowTime bound = beam->bounds[direction][order[p]];
        const float guide =
            (float)bound * (done + idle_weight * (beam->idleness[order[p]] + other_shares));
        beam->children[beam->child_count] = (Child){guide, index, (int16_t)p, (int16_t)direction};
        beam->child_count += bound < beam->to_beat && guide < beam->worst_guide;
    }
    if (beam->child_count >= 2 * beam->width)
        narrow(beam);
}

FOR_AVX2 static void expand_with_avx2(Beam *beam, int depth, int index)
{
    expand(beam, depth, index);
}

static void grow(const Beam *beam, int depth, int index)
{
    const int stages = beam->flow->stage_count;
    const Child child = beam->children[index];
    Partial *partial = partial_at(beam, depth + 1, index);
    memcpy(partial, partial_at(beam, depth, child.parent), beam->partial_size);
    int16_t *order = jobs_of(beam, partial);
    const int16_t job = order[child.position];
    const int nth = partial->placed[child.direction]++;
    const Position place = child.direction == FORWARD ? nth : beam->flow->job_count - 1 - nth;
    order[child.position] = order[place];
    order[place] = job;
    FlowTime *leaves = row_of(beam, partial, child.direction);
    FlowTime *idle = row_of(beam, partial, ROW_IDLE + child.direction);
    FlowTime end = 0;
    for (int i = 0; i < stages; i++) {
        const StageIndex k = child.direction == FORWARD ? i : stages - 1 - i;
        idle[k] += MAX(end - leaves[k], 0);
        leaves[k] = end = MAX(end, leaves[k]) + flow_times(beam->flow, job)[k];
    }
}

static Beam beam_new(const Flow *flow, int most)
{
    const int stride = (flow->job_count / FLOW_BLOCK + 1) * FLOW_BLOCK;
    Beam beam = {.flow = flow,
                 .stride = stride,
                 .times = NEW(FlowTime, stride * flow->stage_count),
                 .loads = NEW(FlowTime, flow->stage_count),
                 .partial_size =
                     sizeof(Partial) + sizeof(FlowTime) * (size_t)(ROW_COUNT * flow->stage_count +
                                                                   (flow->job_count + 1) / 2),
                 .bounds = {NEW(FlowTime, stride), NEW(FlowTime, stride)},
                 .idleness = NEW(float, stride),
                 .children = NEW(Child, 2 * most + stride)};
    for (int side = 0; side < 2; side++)
        beam.levels[side] = memory_zeroed((size_t)most, beam.partial_size);
    for (JobIndex j = 0; j < stride; j++) {
        for (StageIndex k = 0; k < flow->stage_count; k++) {
            beam.times[k * stride + j] = j < flow->job_count ? flow_times(flow, j)[k] : 1;
            beam.loads[k] += j < flow->job_count ? flow_times(flow, j)[k] : 0;
        }
    }
    for (JobIndex j = 0; j < flow->job_count; j++)
        jobs_of(&beam, partial_at(&beam, 0, 0))[j] = (int16_t)j;
    return beam;
}

static void beam_free(const Beam *beam)
{
    void *const blocks[] = {beam->times,     beam->loads,     beam->levels[0], beam->levels[1],
                            beam->bounds[0], beam->bounds[1], beam->idleness,  beam->children};
    for (int i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
}

void search_beam(Searcher *searcher, Plan *best, double until)
{
    const Search *search = searcher->search;
    const Flow *flow = search->flow;
    const int jobs = flow->job_count;
    const int64_t node_work = 200 + (jobs + FLOW_BLOCK) * (flow->stage_count + 16) / 3;
    const double began = searcher_now(searcher);
    const double affordable = (until - began) / SECONDS_A_UNIT / (double)(node_work * jobs);
    if (affordable < 2)
        return;
    const int most =
        (int)fmin(3 * affordable, BEAM_MEMORY / (4.0 * jobs + 32 * flow->stage_count + 64));
    const bool uses_avx2 = engine_uses_avx2(search->solver->options.engine);
    Beam beam = beam_new(flow, most);
    beam.to_beat = (FlowTime)(decode_score(search->solver->shop, best).makespan / flow->grain);
    int count = 1;
    double expanded = 0;
    for (int depth = 0; depth < jobs && count > 0; depth++) {
        /* The pace so far, which starts from an estimate, tells how wide the rest may be. */
        const double now = searcher_now(searcher);
        const double pace =
            (now - began + 1000 * (double)node_work * SECONDS_A_UNIT) / (expanded + 1000);
        beam.width = (int)CLAMP(((until - now) / pace - count) / (jobs - depth), 1, most);
        beam.child_count = 0;
        beam.worst_guide = INFINITY;
        for (int i = 0; i < count; i++) {
            if (i % NODES_BETWEEN_POLLS == 0 && !searcher_continues(searcher, INFINITY)) {
                beam.child_count = 0;
                break;
            }
            if (uses_avx2)
                expand_with_avx2(&beam, depth, i);
            else
                expand(&beam, depth, i);
        }
        expanded += count;
        searcher->work += count * node_work;
        beam.width = depth + 1 == jobs ? 1 : beam.width;
        narrow(&beam);
        count = beam.child_count;
        for (int i = 0; i < count; i++)
            grow(&beam, depth, i);
    }
    if (count > 0) {
        for (Position p = 0; p < jobs; p++)
            best->jobs[p] = jobs_of(&beam, partial_at(&beam, jobs, 0))[p];
        searcher_offer(searcher, (Find){plan_clone(best), decode_score(search->solver->shop, best),
                                        "a beam search from both ends of the sequence"});
    }
    beam_free(&beam);
}
