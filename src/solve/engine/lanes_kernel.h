/* The vector decoder, written once for every instruction set. The file that includes it defines
 * WIDTH, the type Vector, the attribute KERNEL, and lane_min(), lane_max(), lane_pick() and
 * any_above(). */

enum { REGISTER_MACHINES = 6, LAST_FEW = 6 };

typedef uint32_t Bits __attribute__((vector_size(sizeof(Vector))));

KERNEL Vector splat(SortKey value)
{
    return (Vector){0} + value;
}

/* The visitors of one stage that are not settled. */
typedef struct {
    JobIndex *jobs;
    int length;
    StageIndex stage;
    const SortKey *times; /* a job */
} Waiting;

KERNEL Waiting waiting_at(const Lanes *lanes, StageIndex stage)
{
    const Prefix *prefix = lanes->prefix;
    const int row = stage * lanes->model->job_count;
    return (Waiting){prefix->queues + row + prefix->settled[stage],
                     prefix->visitors[stage] - prefix->settled[stage], stage, lanes->times + row};
}

/* Puts `key` into the sorted `items`, whose first has just been taken out. */
KERNEL void replace_first(Vector *items, int count, Vector key)
{
#pragma GCC unroll 8
    for (int i = 0; i + 1 < count; i++)
        items[i] = lane_min(lane_max(items[i], key), items[i + 1]);
    items[count - 1] = lane_max(items[count - 1], key);
}

/* Stores `key` at `at` or as far before it as each lane needs; padding ends the search. */
KERNEL void sink(Vector *at, Vector key)
{
    for (; any_above(at[-1], key); at--) {
        *at = lane_max(at[-1], key);
        key = lane_min(at[-1], key);
    }
    *at = key;
}

/* A job's key without its time. Most jobs stand within one position of the same home in every
 * lane, so that three neighbouring vectors hold all that is needed. */
KERNEL Vector key_of(const Lanes *lanes, JobIndex job)
{
    const Vector shift = ((const Vector *)lanes->shifts)[job];
    const Position home = lanes->homes[job];
    if (__builtin_expect(home != NONE, 1)) {
        const Vector *near = (const Vector *)lanes->ready + home;
        return lane_pick(shift, near[0], lane_pick((Vector)((Bits)shift << 1), near[2], near[1]));
    }
    Vector key = shift;
#pragma GCC unroll 8
    for (int lane = 0; lane < WIDTH; lane++)
        key[lane] = lanes->ready[(shift[lane] + 1) * WIDTH + lane];
    return key;
}

/* Sorts the stage's queue into keys. Returns the key that follows `watched` in each lane. */
KERNEL Vector sort_queue(const Lanes *shared, Waiting waiting, Vector watched)
{
    const Lanes lanes = *shared;
    const SortKey time_mask = (1 << lanes.time_bits) - 1;
    const int length = waiting.length;
    Vector *out = (Vector *)lanes.keys;
    Vector window[SORT_WINDOW];
    Vector last = splat(-1);
    Vector distance = splat(INT32_MAX - 1) - watched;
#pragma GCC unroll 8
    for (int w = 0; w < SORT_WINDOW; w++)
        window[w] = last;
    for (int i = 0; i < length; i++) {
        const JobIndex job = waiting.jobs[i];
        const Vector key = key_of(&lanes, job) | (waiting.times[job] & time_mask);
        const Vector least = lane_min(window[0], key);
        distance = lane_min(distance, (key + ~watched) & INT32_MAX);
        replace_first(window, SORT_WINDOW, key);
        if (__builtin_expect(any_above(last, least), 0))
            sink(out + i, least);
        else
            out[i] = least;
        last = lane_max(last, least);
    }
#pragma GCC unroll 8
    for (int w = 0; w < SORT_WINDOW; w++)
        out[length + w] = window[w];
    return watched + distance + 1;
}

/* Serves the sorted queue, putting each job's end into its key. Returns the last end. */
KERNEL Vector serve(const Lanes *shared, Waiting waiting, Vector *free_at, int machines)
{
    const Lanes lanes = *shared;
    const int low_bits = lanes.position_bits + lanes.time_bits;
    const SortKey time_mask = (1 << lanes.time_bits) - 1;
    const SortKey position_mask = (1 << low_bits) - 1 - time_mask;
    const Tick *settled = lanes.prefix->free_at + waiting.stage * lanes.model->most_machines;
    Vector *keys = (Vector *)lanes.keys + SORT_WINDOW;
#pragma GCC unroll 8
    for (int m = 0; m < machines; m++)
        free_at[m] = splat((SortKey)settled[m]);
    for (int i = 0; i < waiting.length; i++) {
        const Vector span = time_mask ? keys[i] & time_mask : ((const Vector *)lanes.spans)[i];
        const Vector end = lane_max(keys[i] >> low_bits, free_at[0]) + span;
        const Vector position = keys[i] & position_mask;
        replace_first(free_at, machines, end);
        ((Vector *)lanes.slots)[i] = (position >> lanes.time_bits) * WIDTH;
        keys[i] = (Vector)((Bits)end << low_bits) | position;
    }
    return free_at[machines - 1];
}

/* A constant count lets the compiler keep the machines in registers. */
KERNEL Vector serve_stage(const Lanes *lanes, Waiting waiting)
{
    const int machines = lanes->model->machines[waiting.stage];
    Vector few[REGISTER_MACHINES];
    switch (machines) {
    case 1:
        return serve(lanes, waiting, few, 1);
    case 2:
        return serve(lanes, waiting, few, 2);
    case 3:
        return serve(lanes, waiting, few, 3);
    case 4:
        return serve(lanes, waiting, few, 4);
    case 5:
        return serve(lanes, waiting, few, 5);
    case REGISTER_MACHINES:
        return serve(lanes, waiting, few, REGISTER_MACHINES);
    default:
        return serve(lanes, waiting, (Vector *)lanes->free_at, MIN(machines, waiting.length));
    }
}

KERNEL void look_up_spans(const Lanes *shared, Waiting waiting)
{
    const Lanes lanes = *shared;
    const uint32_t *keys = (const uint32_t *)lanes.keys + SORT_WINDOW * WIDTH;
    const uint32_t position_mask = (1U << lanes.position_bits) - 1;
    SortKey *spans = lanes.spans;
    for (int left = waiting.length; left > 0; left--, keys += WIDTH, spans += WIDTH) {
#pragma GCC unroll 8
        for (int lane = 0; lane < WIDTH; lane++)
            spans[lane] = waiting.times[lanes.sequences[lane][keys[lane] & position_mask]];
    }
}

/* Files each key under its position again, and keeps the last lane's order for next time. */
KERNEL void release_jobs(const Lanes *shared, Waiting waiting)
{
    const Lanes lanes = *shared;
    const SortKey *keys = lanes.keys + SORT_WINDOW * WIDTH;
    const SortKey *slots = lanes.slots;
    for (int i = 0; i < waiting.length; i++, keys += WIDTH, slots += WIDTH) {
        waiting.jobs[i] = lanes.sequences[WIDTH - 1][(uint32_t)slots[WIDTH - 1] / WIDTH];
#pragma GCC unroll 8
        for (int lane = 0; lane < WIDTH; lane++)
            lanes.ready[(size_t)(uint32_t)slots[lane] + WIDTH + lane] = keys[lane];
    }
}

/* Turns a job's positions into its home and, in the top two bits, which way it is from there. */
KERNEL void find_home(const Lanes *lanes, JobIndex job)
{
    Vector *positions = (Vector *)lanes->shifts + job;
    Position home = (*positions)[0];
    home += any_above(*positions, splat(home + 1)) - any_above(splat(home - 1), *positions);
    const Vector shift = *positions - home;
    const bool near = !any_above(lane_max(shift, -shift), splat(1));
    lanes->homes[job] = near ? home : NONE;
    if (near)
        *positions = (Vector)((Bits)shift << 30);
}

/* The positions outside which every lane has the same jobs. */
KERNEL Window where_lanes_differ(const Lanes *lanes, int length)
{
    enum { BLOCK = 8 };
    const size_t size = BLOCK * sizeof(JobIndex);
    const JobIndex *one = lanes->sequences[0];
    Position first = length;
    Position end = 0;
    for (int lane = 1; lane < WIDTH; lane++) {
        const JobIndex *other = lanes->sequences[lane];
        Position low = 0;
        Position high = length;
        while (low + BLOCK <= first && memcmp(one + low, other + low, size) == 0)
            low += BLOCK;
        while (high - BLOCK >= end && memcmp(one + high - BLOCK, other + high - BLOCK, size) == 0)
            high -= BLOCK;
        first = low;
        end = high;
    }
    return window_between(MIN(first, end), end);
}

KERNEL SortKey first_key(const Lanes *lanes, Tick ready, Position position)
{
    return ((SortKey)ready << lanes->position_bits | position) << lanes->time_bits;
}

/* Spare lanes repeat the last trial. */
KERNEL void load_trials(Lanes *shared, const Trial *trials, int count, int length)
{
    for (int lane = 0; lane < WIDTH; lane++)
        shared->sequences[lane] = trials[MIN(lane, count - 1)].sequence;
    const Lanes lanes = *shared;
    const Window differ = where_lanes_differ(&lanes, length);
    const Tick *ready = lanes.prefix->ready;
    for (Position p = 0; p < length; p++) {
        const JobIndex job = lanes.sequences[0][p];
        lanes.homes[job] = p;
        ((Vector *)lanes.shifts)[job] = splat(0);
        ((Vector *)lanes.ready)[p + 1] = splat(first_key(&lanes, ready[job], p));
    }
    for (int lane = 0; lane < WIDTH; lane++) {
        for (Position p = differ.first; p < differ.end; p++) {
            const JobIndex job = lanes.sequences[lane][p];
            lanes.shifts[job * WIDTH + lane] = p;
            lanes.ready[(p + 1) * WIDTH + lane] = first_key(&lanes, ready[job], p);
        }
    }
    for (Position p = differ.first; p < differ.end; p++)
        find_home(&lanes, lanes.sequences[0][p]);
}

/* The last few jobs that the stage served still have their later stages to pass. */
KERNEL Vector least_makespan(const Lanes *lanes, Waiting waiting)
{
    const Tick *tails = lanes->prefix->tails + waiting.stage * lanes->model->job_count;
    Vector least = splat(0);
    for (int i = MAX(waiting.length - LAST_FEW, 0); i < waiting.length; i++) {
        const JobIndex job = waiting.jobs[i];
        const Vector end = key_of(lanes, job) >> (lanes->position_bits + lanes->time_bits);
        least = lane_max(least, end + (SortKey)tails[job]);
    }
    return least;
}

KERNEL bool decode_lanes(Lanes *lanes, Trial *trials, int count, Query query)
{
    const JobIndex watched = query.watched;
    const Vector cutoff = splat((SortKey)MIN(query.cutoff, INT32_MAX));
    const int low_bits = lanes->position_bits + lanes->time_bits;
    const Vector latest = splat((INT32_MAX >> low_bits) - 1);
    Vector makespan = splat((SortKey)lanes->prefix->bound);
    Vector next_tie = splat(query.length);
    if (any_above(makespan, latest))
        return false;
    load_trials(lanes, trials, count, query.length);
    for (StageIndex k = 0; k < lanes->model->stage_count; k++) {
        const Waiting waiting = waiting_at(lanes, k);
        if (waiting.length == 0)
            continue;
        const SortKey time = watched == NONE ? 0 : waiting.times[watched];
        const Vector key = time ? key_of(lanes, watched) | (lanes->time_bits ? time : 0) : splat(0);
        const Vector next = sort_queue(lanes, waiting, key);
        if (time) {
            const Vector untied = (next >> low_bits != key >> low_bits) & INT32_MAX;
            const Vector position = (next & ((1 << low_bits) - 1)) >> lanes->time_bits;
            next_tie = lane_min(next_tie, position | untied);
        }
        if (!lanes->time_bits)
            look_up_spans(lanes, waiting);
        const Vector last_end = serve_stage(lanes, waiting);
        if (any_above(last_end, latest))
            return false;
        release_jobs(lanes, waiting);
        makespan = lane_max(makespan, last_end);
        if (query.cutoff < NEVER)
            makespan = lane_max(makespan, least_makespan(lanes, waiting));
        if (!any_above(cutoff, makespan))
            break;
    }
    for (int lane = 0; lane < count; lane++) {
        trials[lane].makespan = makespan[lane];
        trials[lane].next_tie = next_tie[lane];
    }
    return true;
}
