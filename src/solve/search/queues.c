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
    int machines = 0;
    for (StageIndex k = 0; k < plant->stage_count; k++)
        machines += plant->stages[k].machine_count;
    Queues *queues = NEW(Queues, 1);
    *queues = (Queues){.plant = plant,
                       .turns = NEW(Turn, cells),
                       .by_stage = NEW(Queue *, plant->stage_count + 1),
                       .ends = NEW(const Time *, plant->job_count),
                       .prices.busy = NEW(double, plant->stage_count),
                       .touched = NEW(Queue *, machines),
                       .overwritten = NEW(Overwritten, cells)};
    queues->by_stage[0] = NEW(Queue, machines);
    for (JobIndex j = 0; j < plant->job_count; j++)
        link_route(queues, j);
    JobIndex *jobs = NEW(JobIndex, plant->job_count);
    for (StageIndex k = 0; k < plant->stage_count; k++) {
        for (MachineIndex m = 0; m < plant->stages[k].machine_count; m++)
            queues->by_stage[k][m] = (Queue){.jobs = NEW(JobIndex, 1),
                                             .kept = NEW(JobIndex, 1),
                                             .first = UNTOUCHED,
                                             .machine = m};
        queues->by_stage[k + 1] = queues->by_stage[k] + plant->stages[k].machine_count;
        fill_stage(queues, schedule, k, jobs);
    }
    free(jobs);
    for (StageIndex k = 0; k < plant->stage_count; k++)
        queues_time_stage(queues, k);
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

static inline double job_cost(const Queues *queues, JobIndex job, Time end)
{
    const PlantJob *record = &queues->plant->jobs[job];
    const Prices *prices = &queues->prices;
    return prices->tardiness * record->weight * (double)MAX(end - record->due, 0) +
           prices->overrun * (double)MAX(end - prices->target, 0) + prices->end * (double)end;
}

/* Returns the change in its busy time. */
static inline Time time_queue(Queues *queues, StageIndex k, const Queue *queue)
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
        if (state.free_at == was) {
            if (p >= settled)
                break;
        } else if (turn->next) {
            const Turn *next = turn->next;
            touch(queues, next->queue, next->position,
                  MAX(next->queue->kept_length - 1 - next->position, 0));
        } else {
            queues->change += job_cost(queues, job, state.free_at) - job_cost(queues, job, was);
            queues->moves_ends = true;
        }
    }
    queues->overwritten_count = (int)(overwritten - queues->overwritten);
    return busier;
}

void queues_time_stage(Queues *queues, StageIndex stage)
{
    Time busier = 0;
    for (const Queue *queue = queues->by_stage[stage]; queue < queues->by_stage[stage + 1];
         queue++) {
        if (queue->first < queue->length)
            busier += time_queue(queues, stage, queue);
    }
    queues->change += queues->prices.busy[stage] * (double)busier;
}

static void end_trial(Queues *queues)
{
    for (int i = 0; i < queues->touched_count; i++) {
        queues->touched[i]->first = UNTOUCHED;
        queues->touched[i]->edited = false;
    }
    queues->touched_count = queues->overwritten_count = 0;
    queues->change = 0;
    queues->moves_ends = false;
}

void queues_keep(Queues *queues)
{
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
    for (int i = 0, count = queues->overwritten_count; i < count; i++) {
        const Overwritten old = queues->overwritten[i];
        old.turn->end = old.end;
        old.turn->open_until = old.open_until;
        old.turn->busy = old.busy;
    }
    end_trial(queues);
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
