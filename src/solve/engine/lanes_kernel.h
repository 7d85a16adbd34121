/* The vector decoder, written once for every instruction set. The file that includes it defines
 * WIDTH, the type Vector, the attribute KERNEL, and lane_min(), lane_max() and any_above(). */

enum { REGISTER_MACHINES = 6 };

KERNEL Vector splat(Key value)
{
    return (Vector){0} + value;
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

KERNEL Vector key_of(const Lanes *lanes, JobIndex job, Key time)
{
    const Vector ready = ((const Vector *)lanes->ready)[job];
    return ready << (lanes->position_bits + lanes->time_bits) | ((const Vector *)lanes->tags)[job] |
           time;
}

/* Sorts the stage's queue into keys. Returns the key that follows `watched` in each lane. */
KERNEL Vector sort_queue(const Lanes *shared, StageIndex stage, Vector watched)
{
    const Lanes lanes = *shared;
    const JobIndex *queue = lanes.queues + stage * lanes.model->job_count;
    const Key *times = lanes.times + stage * lanes.model->job_count;
    const Key time_mask = (1 << lanes.time_bits) - 1;
    const int length = lanes.queue_length[stage];
    Vector *out = (Vector *)lanes.keys;
    Vector window[SORT_WINDOW];
    Vector last = splat(-1);
    Vector distance = splat(INT32_MAX - 1) - watched;
#pragma GCC unroll 8
    for (int w = 0; w < SORT_WINDOW; w++)
        window[w] = last;
    for (int i = 0; i < length; i++) {
        const Vector key = key_of(&lanes, queue[i], times[queue[i]] & time_mask);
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

/* Serves the sorted queue, turning each key into that job's end. Returns the last end. */
KERNEL Vector serve(const Lanes *shared, int length, Vector *free_at, int machines)
{
    const Lanes lanes = *shared;
    const Key time_mask = (1 << lanes.time_bits) - 1;
    const Key position_mask = (1 << lanes.position_bits) - 1;
    Vector *keys = (Vector *)lanes.keys + SORT_WINDOW;
    Vector lane_numbers = splat(0);
    for (int lane = 0; lane < WIDTH; lane++)
        lane_numbers[lane] = lane;
#pragma GCC unroll 8
    for (int m = 0; m < machines; m++)
        free_at[m] = splat(0);
    for (int i = 0; i < length; i++) {
        const Vector place = keys[i] >> lanes.time_bits;
        const Vector span = time_mask ? keys[i] & time_mask : ((const Vector *)lanes.spans)[i];
        const Vector end = lane_max(place >> lanes.position_bits, free_at[0]) + span;
        replace_first(free_at, machines, end);
        ((Vector *)lanes.slots)[i] = (place & position_mask) * WIDTH + lane_numbers;
        keys[i] = end;
    }
    return free_at[machines - 1];
}

/* A constant count lets the compiler keep the machines in registers. */
KERNEL Vector serve_stage(const Lanes *lanes, int length, int machines)
{
    Vector few[REGISTER_MACHINES];
    switch (machines) {
    case 1:
        return serve(lanes, length, few, 1);
    case 2:
        return serve(lanes, length, few, 2);
    case 3:
        return serve(lanes, length, few, 3);
    case 4:
        return serve(lanes, length, few, 4);
    case 5:
        return serve(lanes, length, few, 5);
    case REGISTER_MACHINES:
        return serve(lanes, length, few, REGISTER_MACHINES);
    default:
        return serve(lanes, length, (Vector *)lanes->free_at, MIN(machines, length));
    }
}

KERNEL void look_up_spans(const Lanes *lanes, StageIndex stage)
{
    const Key *times = lanes->times + stage * lanes->model->job_count;
    const Key *keys = lanes->keys + SORT_WINDOW * WIDTH;
    const Key position_mask = (1 << lanes->position_bits) - 1;
    const size_t count = (size_t)lanes->queue_length[stage] * WIDTH;
    for (size_t i = 0; i < count; i++) {
        const Key row = lanes->rows[(size_t)(keys[i] & position_mask) * WIDTH + i % WIDTH];
        lanes->spans[i] = times[(size_t)row / WIDTH];
    }
}

/* Writes each end back as its job's ready time, and keeps the last lane's order for next time. */
KERNEL void release_jobs(const Lanes *shared, StageIndex stage)
{
    const Lanes lanes = *shared;
    JobIndex *queue = lanes.queues + stage * lanes.model->job_count;
    const Key *ends = lanes.keys + SORT_WINDOW * WIDTH;
    const Key *slots = lanes.slots;
    const int length = lanes.queue_length[stage];
    for (int i = 0; i < length; i++, ends += WIDTH, slots += WIDTH) {
        uint32_t row = 0;
#pragma GCC unroll 8
        for (int lane = 0; lane < WIDTH; lane++) {
            row = (uint32_t)lanes.rows[(uint32_t)slots[lane]];
            lanes.ready[row] = ends[lane];
        }
        queue[i] = (JobIndex)(row / WIDTH);
    }
}

/* Spare lanes repeat the last trial. */
KERNEL void load_trials(const Lanes *shared, const Trial *trials, int count, int length)
{
    const Lanes lanes = *shared;
    for (int lane = 0; lane < WIDTH; lane++) {
        const JobIndex *sequence = trials[MIN(lane, count - 1)].sequence;
        for (Position p = 0; p < length; p++) {
            const Key row = sequence[p] * WIDTH + lane;
            lanes.rows[p * WIDTH + lane] = row;
            lanes.tags[row] = p << lanes.time_bits;
        }
    }
    for (Position p = 0; p < length; p++)
        ((Vector *)lanes.ready)[trials[0].sequence[p]] = splat(0);
}

KERNEL bool decode_lanes(const Lanes *lanes, Trial *trials, int count, int length, JobIndex watched)
{
    const Model *model = lanes->model;
    const int low_bits = lanes->position_bits + lanes->time_bits;
    const Vector latest = splat((INT32_MAX >> low_bits) - 1);
    Vector makespan = splat(0);
    Vector next_tie = splat(length);
    load_trials(lanes, trials, count, length);
    for (StageIndex k = 0; k < model->stage_count; k++) {
        if (lanes->queue_length[k] == 0)
            continue;
        const Key time = watched == NONE ? 0 : lanes->times[k * model->job_count + watched];
        const Vector key = time ? key_of(lanes, watched, lanes->time_bits ? time : 0) : splat(0);
        const Vector next = sort_queue(lanes, k, key);
        if (time) {
            const Vector untied = (next >> low_bits != key >> low_bits) & INT32_MAX;
            const Vector position = (next & ((1 << low_bits) - 1)) >> lanes->time_bits;
            next_tie = lane_min(next_tie, position | untied);
        }
        if (!lanes->time_bits)
            look_up_spans(lanes, k);
        makespan =
            lane_max(makespan, serve_stage(lanes, lanes->queue_length[k], model->machines[k]));
        if (any_above(makespan, latest))
            return false;
        release_jobs(lanes, k);
    }
    for (int lane = 0; lane < count; lane++) {
        trials[lane].makespan = makespan[lane];
        trials[lane].next_tie = next_tie[lane];
    }
    return true;
}
