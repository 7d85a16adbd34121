#include "solve/search/queues.h"

#include "solve/plant/place.h"

#include <string.h>

enum { UNTOUCHED = INT_MAX };

static void link_route(Queues *queues, JobIndex job)
{
    const Plant *plant = queues->plant;
    Turn *before = NULL;
    for (StageIndex k = 0; k < plant->stage_count; k++) {
        if (!plant->stages[k].to_place[job])
            continue;
        Turn *turn = queues_turn(queues, job, k);
        turn->stage = k;
        turn->before = before;
        turn->arrival = before ? &before->end : &plant->jobs[job].ready;
        if (before) {
            turn->wait = plant->stages[before->stage].then_wait;
            before->next = turn;
        }
        before = turn;
    }
    queues->ends[job] = before ? &before->end : &plant->jobs[job].end;
}

static void fill_stage(Queues *queues, const Schedule *schedule, StageIndex stage, JobIndex *jobs)
{
    const int count = schedule_work_list(schedule, stage, jobs);
    for (int i = 0; i < count; i++) {
        Queue *queue = &queues->by_stage[stage][schedule_at(schedule, jobs[i], stage)->machine];
        if (!queues->plant->stages[stage].to_place[jobs[i]])
            continue;
        queues_turn(queues, jobs[i], stage)->queue = queue;
        queues_edit(queues, queue, queue->length, 0, &jobs[i], 1);
    }
}

Queues *queues_new(const Plant *plant, const Schedule *schedule)
{
    const int cells = plant->job_count * plant->stage_count;
    Queues *queues = NEW(Queues, 1);
    *queues = (Queues){.plant = plant,
                       .turns = NEW(Turn, cells),
                       .by_stage = NEW(Queue *, plant->stage_count + 1),
                       .ends = NEW(const Time *, plant->job_count),
                       .prices.busy = NEW(double, plant->stage_count),
                       .touched = NEW(Queue *, plant->machine_count),
                       .overwritten = NEW(Overwritten, cells)};
    queues->by_stage[0] = NEW(Queue, plant->machine_count);
    for (JobIndex j = 0; j < plant->job_count; j++)
        link_route(queues, j);
    JobIndex *jobs = NEW(JobIndex, plant->job_count);
    for (StageIndex k = 0; k < plant->stage_count; k++) {
        for (MachineIndex m = 0; m < plant->stages[k].machine_count; m++)
            queues->by_stage[k][m] =
                (Queue){.jobs = NEW(JobIndex, 1),
                        .kept = NEW(JobIndex, 1),
                        .first = UNTOUCHED,
                        .machine = m,
                        .calendar = plant->stages[k].machines[m].calendar,
                        .dilation = 1 / calendar_open_share(plant->stages[k].machines[m].calendar)};
        queues->by_stage[k + 1] = queues->by_stage[k] + plant->stages[k].machine_count;
        fill_stage(queues, schedule, k, jobs);
    }
    free(jobs);
    queues_time(queues);
    queues_keep(queues);
    return queues;
}

void queues_free(Queues *queues)
{
    for (Queue *queue = queues->by_stage[0]; queue < queues->by_stage[queues->plant->stage_count];
         queue++) {
        free(queue->jobs);
        free(queue->kept);
    }
    void *const blocks[] = {
        queues->by_stage[0], queues->by_stage, queues->turns,       queues->ends,
        queues->prices.busy, queues->touched,  queues->overwritten, queues};
    for (int i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
}

static inline void touch(Queues *queues, Queue *queue, Position first, int untouched)
{
    if (queue->first == UNTOUCHED) {
        queues->touched[queues->touched_count++] = queue;
        queue->untouched = untouched;
    }
    queue->first = MIN(queue->first, first);
    queue->untouched = MIN(queue->untouched, untouched);
}

void queues_edit(Queues *queues, Queue *queue, Position at, int removed, const JobIndex *added,
                 int count)
{
    const int after = queue->length - at - removed;
    assert(at >= 0 && after >= 0);
    queue->length += count - removed;
    if (queue->length > queue->capacity) {
        RESERVE(queue->jobs, queue->capacity, queue->length);
        RESIZE(queue->kept, queue->capacity);
    }
    if (count != removed)
        memmove(queue->jobs + at + count, queue->jobs + at + removed,
                (size_t)after * sizeof *added);
    for (int i = 0; i < count; i++)
        queue->jobs[at + i] = added[i];
    queue->edited = true;
    touch(queues, queue, at, after);
}

static inline double time_past(const Prices *prices, const Queue *queue, Time moment, Time end)
{
    if (end <= moment)
        return 0;
    if (!queue->calendar || prices->evenness == 0)
        return (double)(end - moment);
    return (1 - prices->evenness) * (double)(end - moment) +
           prices->evenness * queue->dilation *
               (double)calendar_open_time(queue->calendar, moment, end);
}

/* Of a job whose last operation ends then, in that queue. */
static inline double job_cost(const Queues *queues, const Queue *queue, JobIndex job, Time end)
{
    const PlantJob *record = &queues->plant->jobs[job];
    const Prices *prices = &queues->prices;
    return prices->tardiness * record->weight * time_past(prices, queue, record->due, end) +
           prices->overrun * time_past(prices, queue, prices->target, end) +
           prices->end * (double)end;
}

static inline double open_time_later(const PlantMachine *machine, const Turn *turn,
                                     const Overwritten *old)
{
    if (turn->open_until == old->open_until)
        return (double)(turn->end - old->end);
    return turn->end > old->end
               ? (double)calendar_open_time(machine->calendar, old->end, turn->end)
               : -(double)calendar_open_time(machine->calendar, turn->end, old->end);
}

/* Returns the change in its busy time. */
static inline __attribute__((always_inline)) Time time_queue(Queues *queues, StageIndex k,
                                                             const Queue *queue, bool sketch)
{
    const PlantStage stage = queues->plant->stages[k];
    const PlantMachine *machine = &stage.machines[queue->machine];
    const JobIndex *jobs = queue->jobs;
    const int length = queue->length;
    const Position settled = length - queue->untouched;
    Turn *turns = queues_turn(queues, 0, k);
    Overwritten *overwritten = queues->overwritten + queues->overwritten_count;
    MachineState state = machine->first;
    Time busier = 0;
    if (queue->first > 0) {
        const JobIndex before = jobs[queue->first - 1];
        state = (MachineState){turns[before].end, turns[before].open_until, stage.families[before]};
    }
    for (Position p = queue->first; p < length; p++) {
        const JobIndex job = jobs[p];
        Turn *turn = &turns[job];
        const Placing placing =
            place(&stage, queue->machine, state, job, *turn->arrival + turn->wait);
        const Time was = turn->end;
        state = placing.after;
        *overwritten++ = (Overwritten){turn, was, turn->open_until, turn->busy};
        busier -= turn->busy;
        busier += turn->busy = placing.setup + machine->times[job];
        turn->end = state.free_at;
        turn->open_until = state.open_until;
        if (sketch) {
            const double later = open_time_later(machine, turn, overwritten - 1);
            queues->change -= turn->charged;
            queues->change += turn->next ? turn->next->charged = later * turn->route_slope
                                         : job_cost(queues, queue, job, state.free_at) -
                                               job_cost(queues, turn->queue, job, was);
            if (p >= settled) {
                queues->change += later * turn->machine_slope;
                break;
            }
        } else if (state.free_at == was && (turn->next || turn->queue == queue)) {
            if (p >= settled)
                break;
        } else if (turn->next) {
            const Turn *next = turn->next;
            touch(queues, next->queue, next->position,
                  MAX(next->queue->kept_length - 1 - next->position, 0));
        } else {
            queues->change += job_cost(queues, queue, job, state.free_at) -
                              job_cost(queues, turn->queue, job, was);
            queues->moves_ends = true;
        }
    }
    queues->overwritten_count = (int)(overwritten - queues->overwritten);
    return busier;
}

static inline __attribute__((always_inline)) void time_stage(Queues *queues, StageIndex stage,
                                                             bool sketch)
{
    Time busier = 0;
    for (const Queue *queue = queues->by_stage[stage]; queue < queues->by_stage[stage + 1];
         queue++) {
        if (queue->first < queue->length)
            busier += time_queue(queues, stage, queue, sketch);
    }
    queues->change += queues->prices.busy[stage] * (double)busier;
}

void queues_sketch_stage(Queues *queues, StageIndex stage)
{
    time_stage(queues, stage, true);
}

static void restore_times(Queues *queues, bool sketch)
{
    for (int i = 0, count = queues->overwritten_count; i < count; i++) {
        const Overwritten old = queues->overwritten[i];
        old.turn->end = old.end;
        old.turn->open_until = old.open_until;
        old.turn->busy = old.busy;
        if (sketch && old.turn->next)
            old.turn->next->charged = 0;
    }
    queues->overwritten_count = 0;
}

void queues_time(Queues *queues)
{
    restore_times(queues, true);
    queues->change = 0;
    queues->timed = true;
    for (StageIndex k = 0; k < queues->plant->stage_count; k++)
        time_stage(queues, k, false);
}

static void end_trial(Queues *queues)
{
    for (int i = 0; i < queues->touched_count; i++) {
        queues->touched[i]->first = UNTOUCHED;
        queues->touched[i]->edited = false;
    }
    queues->touched_count = queues->overwritten_count = 0;
    queues->change = 0;
    queues->timed = queues->moves_ends = false;
}

void queues_keep(Queues *queues)
{
    assert(queues->timed);
    for (int i = 0; i < queues->touched_count; i++) {
        Queue *queue = queues->touched[i];
        if (!queue->edited)
            continue;
        StageIndex stage = 0;
        while (queue >= queues->by_stage[stage + 1])
            stage++;
        for (Position p = queue->first; p < queue->length; p++) {
            Turn *turn = queues_turn(queues, queue->kept[p] = queue->jobs[p], stage);
            assert(turn->end < NEVER);
            turn->queue = queue;
            turn->position = p;
        }
        queue->kept_length = queue->length;
    }
    end_trial(queues);
}

void queues_drop(Queues *queues)
{
    for (int i = 0; i < queues->touched_count; i++) {
        Queue *queue = queues->touched[i];
        if (!queue->edited)
            continue;
        queue->length = queue->kept_length;
        memcpy(queue->jobs + queue->first, queue->kept + queue->first,
               (size_t)(queue->length - queue->first) * sizeof(JobIndex));
    }
    restore_times(queues, !queues->timed);
    end_trial(queues);
}

/* From 0 to 1, as `excess` goes from one blur below 0 to one above. */
static inline float share_of(Time excess, double sharpness)
{
    const double share = 0.5 + (double)excess * sharpness;
    return (float)CLAMP(share, 0, 1);
}

/* Returns the sum of the slopes. */
static double appraise_queue(const Queues *queues, StageIndex k, const Queue *queue,
                             double sharpness)
{
    const PlantStage *stage = &queues->plant->stages[k];
    const PlantMachine *machine = &stage->machines[queue->machine];
    const Prices *prices = &queues->prices;
    Turn *turns = queues_turn(queues, 0, k);
    float behind = 0;
    double sum = 0;
    for (Position p = queue->length - 1; p >= 0; p--) {
        const JobIndex job = queue->jobs[p];
        const PlantJob *record = &queues->plant->jobs[job];
        Turn *turn = &turns[job];
        if (!turn->next)
            turn->route_slope =
                (float)(prices->tardiness * record->weight *
                            share_of(turn->end - record->due, sharpness) +
                        prices->overrun * share_of(turn->end - prices->target, sharpness) +
                        prices->end);
        if (!turn->next)
            turn->route_slope *= (float)(1 + prices->evenness * (queue->dilation - 1));
        turn->machine_slope = behind;
        const Time ahead =
            machine->setups && !machine->setups->needs_job ? turn->busy - machine->times[job] : 0;
        const Time free_at = p > 0 ? turns[queue->jobs[p - 1]].end : machine->first.free_at;
        const float slope = turn->route_slope + behind;
        const float by_job =
            slope * share_of(*turn->arrival + turn->wait - free_at - ahead, sharpness);
        behind = slope - by_job;
        sum += slope;
        if (turn->before)
            turn->before->route_slope = by_job;
    }
    return sum;
}

double queues_appraise(const Queues *queues, double blur)
{
    double sum = 0;
    int count = 0;
    for (StageIndex k = queues->plant->stage_count - 1; k >= 0; k--) {
        for (const Queue *queue = queues->by_stage[k]; queue < queues->by_stage[k + 1]; queue++) {
            sum += appraise_queue(queues, k, queue, 0.5 / blur);
            count += queue->length;
        }
    }
    return sum / MAX(count, 1);
}

Score queues_score(const Queues *queues)
{
    Score score = {0, 0};
    for (JobIndex j = 0; j < queues->plant->job_count; j++)
        score_job(queues->plant, &score, j, *queues->ends[j]);
    return score;
}

Plan *queues_plan(const Queues *queues)
{
    Plan *plan = plan_new(PLAN_BY_STAGE, queues->plant->job_count, queues->plant->stage_count);
    for (StageIndex k = 0; k < plan->row_count; k++) {
        Position last = plan->length;
        for (JobIndex j = 0; j < plan->length; j++) {
            if (!queues->plant->stages[k].to_place[j])
                plan_row(plan, k)[--last] = j;
        }
    }
    queues_update_plan(queues, plan);
    return plan;
}

void queues_update_plan(const Queues *queues, Plan *plan)
{
    for (StageIndex k = 0; k < plan->row_count; k++) {
        JobIndex *next = plan_row(plan, k);
        for (const Queue *queue = queues->by_stage[k]; queue < queues->by_stage[k + 1]; queue++) {
            for (Position p = 0; p < queue->kept_length; p++) {
                if (plan_machine(plan, queue->kept[p], k) != queue->machine)
                    plan_name_machine(plan, queue->kept[p], k, queue->machine);
                *next++ = queue->kept[p];
            }
        }
    }
}
