#include "solve/plant/replacer.h"

#include "solve/plant/place.h"

typedef struct {
    Time ready;
    int rank; /* breaks ties: odd for the jobs that stay, and even for the one between them */
    JobIndex job;
} Queued;

typedef struct {
    Time ready;
    JobIndex job;
    MachineIndex machine;
    MachineState after;
} Served;

typedef struct {
    Queued *queue; /* the sequence's visitors, in the order of the last try */
    int length;
    Served *served; /* what the stage last did, from the beginning */
    int served_count;
    Time *tails; /* [job]: the least time from its end here to its last end */
} StageMemory;

struct Replacer {
    const Plant *plant;
    StageMemory *stages;
    MachineState *states;
    Time *ready; /* [job] */
    JobIndex *sequence;
    int length;
    Score of_fixed; /* of the sequence's jobs that have nothing left to place */
};

Replacer *replacer_new(const Plant *plant)
{
    const int jobs = plant->job_count;
    Replacer *replacer = NEW(Replacer, 1);
    *replacer = (Replacer){.plant = plant,
                           .stages = NEW(StageMemory, plant->stage_count),
                           .states = NEW(MachineState, plant->most_machines),
                           .ready = NEW(Time, jobs),
                           .sequence = NEW(JobIndex, jobs)};
    Time *rest = NEW(Time, jobs);
    for (StageIndex k = plant->stage_count - 1; k >= 0; k--) {
        const PlantStage *stage = &plant->stages[k];
        StageMemory *memory = &replacer->stages[k];
        *memory = (StageMemory){
            .queue = NEW(Queued, jobs), .served = NEW(Served, jobs), .tails = NEW(Time, jobs)};
        for (JobIndex j = 0; j < jobs; j++) {
            if (!stage->to_place[j])
                continue;
            memory->tails[j] = rest[j] > 0 ? stage->then_wait + rest[j] : 0;
            rest[j] = least_work_of(stage, j) + memory->tails[j];
        }
    }
    free(rest);
    return replacer;
}

void replacer_free(Replacer *replacer)
{
    if (!replacer)
        return;
    for (StageIndex k = 0; k < replacer->plant->stage_count; k++) {
        free(replacer->stages[k].queue);
        free(replacer->stages[k].served);
        free(replacer->stages[k].tails);
    }
    free(replacer->stages);
    free(replacer->states);
    free(replacer->ready);
    free(replacer->sequence);
    free(replacer);
}

void replacer_begin(Replacer *replacer, const JobIndex *sequence, int length)
{
    const Plant *plant = replacer->plant;
    assert(length > 0 && length <= plant->job_count);
    replacer->length = length;
    replacer->of_fixed = (Score){0, 0};
    for (StageIndex k = 0; k < plant->stage_count; k++)
        replacer->stages[k].length = 0;
    for (Position p = 0; p < length; p++) {
        const JobIndex job = replacer->sequence[p] = sequence[p];
        bool placed = false;
        for (StageIndex k = 0; k < plant->stage_count; k++) {
            StageMemory *memory = &replacer->stages[k];
            if (plant->stages[k].to_place[job]) {
                memory->queue[memory->length++] = (Queued){0, 2 * p + 1, job};
                placed = true;
            }
        }
        if (!placed)
            score_job(plant, &replacer->of_fixed, job, plant->jobs[job].end);
    }
}

/* Brings a queue up to date; it is nearly in order from the last try. Returns the first position
 * after `position` that would put the moving job behind another that is ready with it. */
static Position queue_up(const Replacer *replacer, const StageMemory *memory, Position position)
{
    const JobIndex moving = replacer->sequence[replacer->length - 1];
    Queued *queue = memory->queue;
    for (int i = 0; i < memory->length; i++) {
        const JobIndex job = queue[i].job;
        const Queued next = {replacer->ready[job], job == moving ? 2 * position : queue[i].rank,
                             job};
        int at = i;
        for (; at > 0 && (next.ready < queue[at - 1].ready ||
                          (next.ready == queue[at - 1].ready && next.rank < queue[at - 1].rank));
             at--)
            queue[at] = queue[at - 1];
        queue[at] = next;
    }
    for (int i = 1; i < memory->length; i++) {
        if (queue[i - 1].job == moving)
            return queue[i].ready == queue[i - 1].ready ? queue[i].rank / 2 + 1 : replacer->length;
    }
    return replacer->length;
}

/* Adds the jobs that end here to `ended`. False as soon as the rest cannot come in under. */
static bool serve_queue(const Replacer *replacer, StageIndex k, Score *ended, Score to_beat)
{
    const Plant *plant = replacer->plant;
    const PlantStage *stage = &plant->stages[k];
    StageMemory *memory = &replacer->stages[k];
    Score least = *ended;
    for (MachineIndex m = 0; m < stage->machine_count; m++)
        replacer->states[m] = stage->machines[m].first;
    for (int i = 0; i < memory->length; i++) {
        const Queued next = memory->queue[i];
        Served *served = &memory->served[i];
        if (i >= memory->served_count || served->job != next.job || served->ready != next.ready) {
            Placing placing;
            const MachineIndex machine =
                place_earliest(stage, replacer->states, next.job, next.ready, &placing);
            *served = (Served){next.ready, next.job, machine, placing.after};
            memory->served_count = i + 1;
        }
        const Time end = served->after.free_at;
        replacer->states[served->machine] = served->after;
        replacer->ready[next.job] = end + stage->then_wait;
        if (memory->tails[next.job] == 0)
            score_job(plant, ended, next.job, end);
        score_job(plant, &least, next.job, end + memory->tails[next.job]);
        if (!score_better(least, to_beat))
            return false;
    }
    return true;
}

Score replacer_try(Replacer *replacer, Position position, Score to_beat, Position *same_until)
{
    const Plant *plant = replacer->plant;
    Score score = replacer->of_fixed;
    *same_until = replacer->length;
    for (Position p = 0; p < replacer->length; p++)
        replacer->ready[replacer->sequence[p]] = plant->jobs[replacer->sequence[p]].ready;
    for (StageIndex k = 0; k < plant->stage_count; k++) {
        const Position tie = queue_up(replacer, &replacer->stages[k], position);
        assert(tie > position);
        *same_until = MIN(*same_until, tie);
        if (!serve_queue(replacer, k, &score, to_beat))
            return SCORE_UNKNOWN;
    }
    return score;
}
