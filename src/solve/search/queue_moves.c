/* Moving one operation rarely helps by itself, as the job's other operations hold it back. So most
 * moves let the jobs that they shift float: at each later stage, once it is known when they
 * arrive, they are put where they seem to fit best. */
#include "solve/search/queue_moves.h"

#include "solve/plant/place.h"

#include <math.h>

/* How often each move is drawn; the rest exchange runs of operations at one stage. */
#define SHIFT_JOBS 0.25
#define SWAP_JOBS 0.15
/* The chances of each kind of shift and swap, */
#define LONGER_SHIFT 0.2
#define WHOLE_ROUTE 0.5
#define IN_HASTE 0.5
#define FROM_FIRST_STAGE 0.7
/* and of exchange. In a crossing, two machines trade all that they have left. */
#define THEN_FLOAT 0.2
#define CROSSING 0.08
#define SAME_MACHINE 0.33
#define LONGER_RUN 0.2
#define EMPTY_RUN 0.35
/* How far swaps and exchanges go, as a share of the queue. */
#define REACH 0.35
/* An exchange that adds this share of an operation's time to the bottleneck is tried once in e. */
#define WASTE 0.6
/* A floating job aims this share of an operation's time early. */
#define EARLY 0.3
/* What it minds, against pushing the next job back. */
#define OWN_END 0.6
#define ADDED_WORK 0.9
#define BY_SLOPE 0.3
#define WHIM 0.2

enum { MOST_FLOATING = 8, LONGEST_RUN = 64, PLACES_TRIED = 4 };

typedef struct {
    JobIndex jobs[MOST_FLOATING];
    int count;
    /* When each should start at a stage, if it has arrived by then; NO_TIME to stay in its place.
     */
    Time aims[MAX_STAGES][MOST_FLOATING];
} Floating;

/* Some jobs that follow one another in a queue. */
typedef struct {
    Queue *queue;
    Position first;
    int count;
} Segment;

static bool chance(const Mover *mover, double probability)
{
    return random_fraction(mover->random) < probability;
}

/* From 1 to about `most`, with each doubling as likely as the last. */
static int distance_up_to(const Mover *mover, int most, double reach)
{
    const int doublings = 32 - __builtin_clz((unsigned)MAX(most * reach, 1));
    return 1 + random_below(mover->random, 1 << random_below(mover->random, doublings + 1));
}

/* The first position whose operation ends after `moment`. */
static Position position_at(const Turn *turns, const Queue *queue, Time moment)
{
    Position low = 0;
    for (int count = queue->length; count > 0; count /= 2)
        low += turns[queue->jobs[low + count / 2]].end <= moment ? (count + 1) / 2 : 0;
    return low;
}

static FamilyIndex family_before(const PlantStage *stage, const Queue *queue, Position position)
{
    return position > 0 ? stage->families[queue->jobs[position - 1]]
                        : stage->machines[queue->machine].first.family;
}

static Time setup_for(const PlantStage *stage, const Queue *queue, FamilyIndex from, JobIndex job)
{
    const SetupTable *table = stage->machines[queue->machine].setups;
    return table ? table_setup(table, from, stage->families[job]) : 0;
}

static void settle_job(const Mover *mover, StageIndex k, JobIndex job, Time not_before)
{
    Queues *queues = mover->queues;
    const PlantStage *stage = &queues->plant->stages[k];
    const Turn *turns = queues_turn(queues, 0, k);
    const Turn *turn = &turns[job];
    const Time ready = MAX(*turn->arrival + turn->wait, not_before);
    const double haste = 2 * OWN_END * random_fraction(mover->random);
    Segment best = {turn->queue, 0, 0};
    double least = INFINITY;
    queues_edit(queues, turn->queue, sequence_find(turn->queue->jobs, turn->queue->length, job), 1,
                NULL, 0);
    for (Queue *queue = queues->by_stage[k]; queue < queues->by_stage[k + 1]; queue++) {
        const PlantMachine *machine = &stage->machines[queue->machine];
        const Time work = machine->times[job];
        if (work == 0 || (!stage->pause && work > calendar_longest_stretch(machine->calendar)))
            continue;
        const Position first = position_at(turns, queue, ready);
        for (Position p = first; p < first + PLACES_TRIED && p <= queue->length; p++) {
            const FamilyIndex family = family_before(stage, queue, p);
            const Time setup = setup_for(stage, queue, family, job);
            const Time free_at = p > 0 ? turns[queue->jobs[p - 1]].end : machine->first.free_at;
            const Time end = MAX(free_at + setup, ready) + work;
            Time added = setup + work;
            double pushed = 0;
            if (p < queue->length) {
                const JobIndex next = queue->jobs[p];
                const Time after = setup_for(stage, queue, stage->families[job], next);
                added += after - setup_for(stage, queue, family, next);
                pushed = (double)MAX(end + after + machine->times[next] - turns[next].end, 0) *
                         (1 + BY_SLOPE * (turns[next].route_slope + turns[next].machine_slope));
            }
            const double cost = haste * (double)(end - ready) + pushed +
                                ADDED_WORK * mover->pressure[k] * (double)added +
                                WHIM * mover->mean_time * random_fraction(mover->random);
            if (cost < least) {
                least = cost;
                best = (Segment){queue, p, 0};
            }
        }
    }
    assert(least < INFINITY);
    queues_edit(queues, best.queue, best.first, 0, &job, 1);
}

/* Lets a job float: `later` than now at `stage`, or earlier, with the rest of its route following
 * as it must or may. If `placed`, the move itself puts it there. With `whole_route` its earlier
 * operations shift even if they need not, and `in_haste` the later ones go as soon as they can. */
static void set_afloat(const Mover *mover, Floating *floating, JobIndex job, StageIndex stage,
                       Time later, bool placed, bool whole_route, bool in_haste)
{
    const int i = floating->count++;
    const Turn *anchor = queues_turn(mover->queues, job, stage);
    floating->jobs[i] = job;
    for (StageIndex k = 0; k < mover->queues->plant->stage_count; k++)
        floating->aims[k][i] = NO_TIME;
    Time aim = anchor->end - anchor->busy + later;
    floating->aims[stage][i] = placed ? NO_TIME : aim;
    for (const Turn *turn = anchor->next; turn; turn = turn->next)
        floating->aims[turn->stage][i] =
            in_haste ? 0 : turn->end - turn->busy + later - (Time)(EARLY * mover->mean_time);
    for (const Turn *turn = anchor; turn->before; turn = turn->before) {
        const Turn *before = turn->before;
        const Time needed = aim - turn->wait - before->end;
        if (needed >= 0 && !whole_route)
            break;
        aim = before->end - before->busy + (whole_route ? MIN(later, needed) : needed);
        floating->aims[before->stage][i] = aim -= (Time)(EARLY * mover->mean_time);
    }
}

static bool sketch_trial(const Mover *mover, const Floating *floating)
{
    for (StageIndex k = 0; k < mover->queues->plant->stage_count; k++) {
        for (int i = 0; i < floating->count; i++) {
            if (floating->aims[k][i] != NO_TIME)
                settle_job(mover, k, floating->jobs[i], floating->aims[k][i]);
        }
        queues_sketch_stage(mover->queues, k);
    }
    return true;
}

static int run_length(const Mover *mover, int most, double longer)
{
    int count = 1;
    while (count < most && chance(mover, count > 1 ? 0.5 : longer))
        count++;
    return MIN(count, MIN(most, LONGEST_RUN));
}

/* A job, or a few that follow one another, move to another time. */
static bool shift_jobs(const Mover *mover, JobIndex job, StageIndex stage)
{
    const Turn *turn = queues_turn(mover->queues, job, stage);
    const Queue *queue = turn->queue;
    const int count =
        run_length(mover, MIN(queue->length - turn->position, MOST_FLOATING), LONGER_SHIFT);
    const int distance = distance_up_to(mover, queue->length, 1) - 1;
    const Position beside =
        turn->position + (chance(mover, 0.5) ? count - 1 + distance : -distance - 1);
    if (beside < -1 || beside > queue->length)
        return false;
    const Time moment =
        beside < 0
            ? 0
            : queues_turn(mover->queues, queue->jobs[MIN(beside, queue->length - 1)], stage)->end;
    const Time later = moment - (Time)(mover->mean_time * random_fraction(mover->random)) -
                       (turn->end - turn->busy);
    const bool whole_route = chance(mover, WHOLE_ROUTE);
    const bool in_haste = chance(mover, IN_HASTE);
    Floating floating;
    floating.count = 0;
    for (int i = count - 1; i >= 0; i--) {
        const Turn *member = queues_turn(mover->queues, queue->jobs[turn->position + i], stage);
        set_afloat(mover, &floating, queue->jobs[turn->position + i], stage,
                   later - (member->end - member->busy) + (turn->end - turn->busy), false,
                   whole_route, in_haste);
    }
    return sketch_trial(mover, &floating);
}

static bool can_do(const PlantStage *stage, const Queue *queue, JobIndex job)
{
    const PlantMachine *machine = &stage->machines[queue->machine];
    return machine->times[job] > 0 &&
           (stage->pause || machine->times[job] <= calendar_longest_stretch(machine->calendar));
}

/* Some place at the same stage, most likely near in time. Its position may be out of range. */
static Segment place_near(const Mover *mover, const Turn *turn)
{
    const Queues *queues = mover->queues;
    const int machines = queues->plant->stages[turn->stage].machine_count;
    Queue *queue = chance(mover, SAME_MACHINE)
                       ? turn->queue
                       : queues->by_stage[turn->stage] + random_below(mover->random, machines);
    const Position level = queue == turn->queue ? turn->position
                                                : position_at(queues_turn(queues, 0, turn->stage),
                                                              queue, turn->end - turn->busy / 2);
    const int distance = distance_up_to(mover, queue->length, REACH) - (queue != turn->queue);
    return (Segment){queue, level + (chance(mover, 0.5) ? distance : -distance), 1};
}

/* Two jobs trade places wherever they can, from some stage on; elsewhere they float. */
static bool swap_jobs(const Mover *mover, JobIndex job, StageIndex stage)
{
    Queues *queues = mover->queues;
    const Plant *plant = queues->plant;
    const Segment place = place_near(mover, queues_turn(queues, job, stage));
    if (place.first < 0 || place.first >= place.queue->length)
        return false;
    const JobIndex pair[] = {job, place.queue->jobs[place.first]};
    const StageIndex first = chance(mover, FROM_FIRST_STAGE) ? 0 : stage;
    const Turn *turns[] = {queues_turn(queues, pair[0], stage),
                           queues_turn(queues, pair[1], stage)};
    const bool in_haste = chance(mover, IN_HASTE);
    const Time later = turns[1]->end - turns[0]->end;
    for (StageIndex k = first; k < plant->stage_count; k++) {
        const PlantStage *at = &plant->stages[k];
        turns[0] = queues_turn(queues, pair[0], k);
        turns[1] = queues_turn(queues, pair[1], k);
        const bool trade = at->to_place[pair[0]] && at->to_place[pair[1]] &&
                           can_do(at, turns[1]->queue, pair[0]) &&
                           can_do(at, turns[0]->queue, pair[1]);
        for (int i = 0; i < 2; i++) {
            const Time start = turns[i]->end - turns[i]->busy;
            if (trade)
                queues_edit(queues, turns[i]->queue, turns[i]->position, 1, &pair[1 - i], 1);
            else if (at->to_place[pair[i]])
                settle_job(mover, k, pair[i],
                           k > stage && in_haste ? 0 : start + (i ? -later : later));
        }
        queues_sketch_stage(queues, k);
    }
    return true;
}

/* The setups and work of `jobs` in the place of `run`, with the next job's setup; NEVER if the
 * machine cannot do them. */
static Time busy_instead(const PlantStage *stage, Segment run, const JobIndex *jobs, int count)
{
    FamilyIndex family = family_before(stage, run.queue, run.first);
    Time busy = 0;
    for (int i = 0; i < count; i++) {
        if (!can_do(stage, run.queue, jobs[i]))
            return NEVER;
        busy += setup_for(stage, run.queue, family, jobs[i]) +
                stage->machines[run.queue->machine].times[jobs[i]];
        family = stage->families[jobs[i]];
    }
    const Position next = run.first + run.count;
    return busy + (next < run.queue->length
                       ? setup_for(stage, run.queue, family, run.queue->jobs[next])
                       : 0);
}

static bool is_wasteful(const Mover *mover, StageIndex k, const Segment runs[2])
{
    const PlantStage *stage = &mover->queues->plant->stages[k];
    double added = 0;
    for (int i = 0; i < 2; i++) {
        const Segment other = runs[1 - i];
        const Time busy =
            busy_instead(stage, runs[i], other.queue->jobs + other.first, other.count);
        if (busy == NEVER)
            return true;
        added += (double)(busy - busy_instead(stage, runs[i], runs[i].queue->jobs + runs[i].first,
                                              runs[i].count));
    }
    /* Neighbours share a setup, which that reckoning gets wrong. */
    if (runs[0].queue == runs[1].queue && runs[0].first + runs[0].count == runs[1].first)
        return false;
    return added > 0 &&
           !chance(mover, exp(-added * mover->pressure[k] / (WASTE * mover->mean_time)));
}

static Time begins_at(const Mover *mover, StageIndex stage, Segment run)
{
    return run.first > 0
               ? queues_turn(mover->queues, run.queue->jobs[run.first - 1], stage)->end
               : mover->queues->plant->stages[stage].machines[run.queue->machine].first.free_at;
}

static bool exchange_runs(const Mover *mover, JobIndex job, StageIndex stage)
{
    const Turn *turn = queues_turn(mover->queues, job, stage);
    const Segment here = {turn->queue, turn->position, 0};
    const Segment there = place_near(mover, turn);
    const bool one_queue = here.queue == there.queue;
    if (there.first < 0 || there.first > there.queue->length)
        return false;
    const int own = one_queue && there.first < here.first;
    Segment runs[2];
    runs[own] = here;
    runs[1 - own] = there;
    const bool crossing = !one_queue && chance(mover, CROSSING);
    for (int i = 0; i < 2; i++) {
        const int room =
            (one_queue && i == 0 ? runs[1].first : runs[i].queue->length) - runs[i].first;
        runs[i].count = crossing ? room
                        : i != own && chance(mover, EMPTY_RUN)
                            ? 0
                            : run_length(mover, room, LONGER_RUN);
    }
    if (runs[0].count > LONGEST_RUN || runs[1].count > LONGEST_RUN ||
        (one_queue && runs[0].first + runs[0].count == runs[1].first && !runs[1].count) ||
        is_wasteful(mover, stage, runs))
        return false;
    JobIndex held[2][LONGEST_RUN];
    Floating floating;
    floating.count = 0;
    const bool in_haste = chance(mover, IN_HASTE);
    const bool floats = runs[0].count + runs[1].count <= MOST_FLOATING && chance(mover, THEN_FLOAT);
    for (int i = 1; i >= 0; i--) {
        for (int r = 0; r < runs[i].count; r++) {
            held[i][r] = runs[i].queue->jobs[runs[i].first + r];
            if (floats)
                set_afloat(mover, &floating, held[i][r], stage,
                           begins_at(mover, stage, runs[1 - i]) - begins_at(mover, stage, runs[i]),
                           true, false, in_haste);
        }
    }
    for (int i = 1; i >= 0; i--)
        queues_edit(mover->queues, runs[i].queue, runs[i].first, runs[i].count, held[1 - i],
                    runs[1 - i].count);
    return sketch_trial(mover, &floating);
}

bool move_at_random(const Mover *mover)
{
    const int jobs = mover->queues->plant->job_count;
    const int cell = mover->cells[random_below(mover->random, mover->cell_count)];
    const double draw = random_fraction(mover->random);
    if (draw < SHIFT_JOBS)
        return shift_jobs(mover, cell % jobs, cell / jobs);
    if (draw < SHIFT_JOBS + SWAP_JOBS)
        return swap_jobs(mover, cell % jobs, cell / jobs);
    return exchange_runs(mover, cell % jobs, cell / jobs);
}
