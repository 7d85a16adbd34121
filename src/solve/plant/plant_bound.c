/* Each job is sent through the plant with the machines to itself and the least setups that it
 * could have. Then one stage at a time: its machines together cannot have done i operations before
 * their open time adds up to the i shortest, and the jobs still have their tails to do. */
#include "solve/plant/plant_bound.h"

#include "solve/plant/place.h"

#include <math.h>

/* Past so many openings and closings, the machines count as always open. */
enum { MOST_CHANGES = 4096, MOST_WEIGHT_LEVELS = 12 };

/* The work that a stage's machines can have done by each moment. */
typedef struct {
    Time at;
    double done, rate;
} Supply;

typedef struct {
    const Plant *plant;
    Time *ready, *ends, *tails; /* [job] */
    double *needs;              /* [job]: its least work at the stage in hand; 0 for none */
    double *paces;              /* a machine: its work in a unit of time */
    Time *opens;                /* a machine: the earliest that it can be busy */
    Time *setups;               /* NULL, or where to keep the least ones, as in Floors */
    Supply *supply;
    int supply_count;
    int levels[MOST_WEIGHT_LEVELS + 1]; /* weights, ascending from 0 */
    int level_count;
    Time late[MOST_WEIGHT_LEVELS + 1]; /* of the jobs with at least that weight, unweighted */
} Bounding;

/* For each column of the table, the least setup after a job of another family. */
static Time *least_changes(const SetupTable *table)
{
    const int unnamed = table->width - 2;
    Time *least = NEW(Time, table->width);
    for (int to = 0; to <= unnamed; to++) {
        least[to] = NEVER;
        for (int from = 0; from <= unnamed; from++) {
            if (from != to || to == unnamed)
                least[to] = MIN(least[to], table->times[from * table->width + to]);
        }
    }
    return least;
}

static void visit_machine(const Bounding *bounding, const PlantStage *stage, MachineIndex m,
                          const Time *changes, const int *members, Time *ends)
{
    const PlantMachine *machine = &stage->machines[m];
    const SetupTable *table = machine->setups;
    bounding->opens[m] = NEVER;
    for (JobIndex j = 0; j < bounding->plant->job_count; j++) {
        const FamilyIndex family = stage->families[j];
        const Time ready = bounding->ready[j];
        Time setup = 0;
        if (machine->times[j] == 0)
            continue;
        if (table) {
            setup = MIN(changes[table->rows[family]],
                        table_setup(table, machine->first.family, family));
            setup = members[family] > 1 ? MIN(setup, table_setup(table, family, family)) : setup;
        }
        if (bounding->setups)
            bounding->setups[m * bounding->plant->job_count + j] = setup;
        const bool waits = table && table->needs_job;
        const Time from = waits ? MAX(machine->first.free_at, ready) : machine->first.free_at;
        const Time set_up = calendar_after(machine->calendar, from, setup);
        const Time end =
            calendar_work(machine->calendar, MAX(set_up, ready), machine->times[j], stage->pause)
                .end;
        if (end == NEVER)
            continue;
        ends[j] = MIN(ends[j], end);
        bounding->needs[j] =
            fmin(bounding->needs[j], bounding->paces[m] * (double)(setup + machine->times[j]));
        const Time begins =
            waits ? from : MAX(from, calendar_before(machine->calendar, ready, setup));
        bounding->opens[m] = MIN(bounding->opens[m], begins);
    }
}

/* Any paces give a valid bound. The best count a machine that takes twice as long as half. */
static void set_paces(const Bounding *bounding, const PlantStage *stage)
{
    const int jobs = bounding->plant->job_count;
    for (JobIndex j = 0; j < jobs; j++)
        bounding->needs[j] = stage->to_place[j] ? (double)least_work_of(stage, j) : 0;
    for (MachineIndex m = 0; m < stage->machine_count; m++) {
        double least = 0;
        double own = 0;
        for (JobIndex j = 0; j < jobs; j++) {
            least += stage->machines[m].times[j] > 0 ? bounding->needs[j] : 0;
            own += (double)stage->machines[m].times[j];
        }
        bounding->paces[m] = own > 0 ? least / own : 0;
    }
}

/* Moves every job on past the stage, and finds its need there. */
static void pass_stage(const Bounding *bounding, const PlantStage *stage)
{
    const int jobs = bounding->plant->job_count;
    int *members = NEW(int, jobs + 1);
    Time *ends = NEW(Time, jobs);
    Time *changes = NULL;
    set_paces(bounding, stage);
    for (JobIndex j = 0; j < jobs; j++) {
        members[stage->families[j]] += stage->to_place[j];
        ends[j] = NEVER;
        bounding->needs[j] = stage->to_place[j] ? INFINITY : 0;
    }
    for (MachineIndex m = 0; m < stage->machine_count; m++) {
        const SetupTable *table = stage->machines[m].setups;
        if (table && (m == 0 || table != stage->machines[m - 1].setups)) {
            free(changes);
            changes = least_changes(table);
        }
        visit_machine(bounding, stage, m, changes, members, ends);
    }
    for (JobIndex j = 0; j < jobs; j++) {
        if (!stage->to_place[j])
            continue;
        bounding->ends[j] = ends[j];
        bounding->ready[j] = ends[j] + stage->then_wait;
        bounding->tails[j] -= least_work_of(stage, j);
    }
    free(members);
    free(ends);
    free(changes);
}

static void chart_supply(Bounding *bounding, const PlantStage *stage)
{
    Period *stretches = NEW(Period, stage->machine_count);
    Supply next = {0, 0, 0};
    double need = 0;
    for (JobIndex j = 0; j < bounding->plant->job_count; j++)
        need += bounding->needs[j];
    for (MachineIndex m = 0; m < stage->machine_count; m++)
        stretches[m] = calendar_next_stretch(stage->machines[m].calendar, bounding->opens[m]);
    for (bounding->supply_count = 0;;) {
        const bool last = (bounding->supply_count + 1) * stage->machine_count >= MOST_CHANGES;
        Time changes = NEVER;
        next.rate = 0;
        for (MachineIndex m = 0; m < stage->machine_count; m++) {
            if (stretches[m].to <= next.at)
                stretches[m] = calendar_next_stretch(stage->machines[m].calendar, next.at);
            const bool open = stretches[m].from <= next.at;
            next.rate += open || last ? bounding->paces[m] : 0;
            changes = MIN(changes, open ? stretches[m].to : stretches[m].from);
        }
        bounding->supply[bounding->supply_count++] = next;
        next.done += next.rate * (double)(changes - next.at);
        next.at = changes;
        if (last || changes == NEVER || next.done > need * 1.001)
            break;
    }
    free(stretches);
}

/* The earliest that so much work is done. *piece only moves on. */
static Time supplied_by(const Bounding *bounding, double work, int *piece)
{
    work *= 1 - 1e-12; /* so that rounding never lifts a bound */
    while (*piece + 1 < bounding->supply_count && bounding->supply[*piece + 1].done < work)
        ++*piece;
    const Supply *supply = &bounding->supply[*piece];
    return supply->at + (supply->rate > 0 ? (Time)ceil((work - supply->done) / supply->rate) : 0);
}

static int ascending(const void *left, const void *right)
{
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

static int earliest_first(const void *left, const void *right)
{
    const Time a = *(const Time *)left;
    const Time b = *(const Time *)right;
    return (a > b) - (a < b);
}

/* At best the earliest ends go to the jobs that are due first. */
static Time late_at_stage(const Bounding *bounding, int weight)
{
    const Plant *plant = bounding->plant;
    double *needs = NEW(double, plant->job_count);
    Time *dues = NEW(Time, plant->job_count);
    int count = 0;
    for (JobIndex j = 0; j < plant->job_count; j++) {
        if (bounding->needs[j] > 0 && plant->jobs[j].due != NEVER &&
            plant->jobs[j].weight >= weight) {
            needs[count] = bounding->needs[j];
            dues[count++] = plant->jobs[j].due - bounding->tails[j];
        }
    }
    qsort(needs, (size_t)count, sizeof *needs, ascending);
    qsort(dues, (size_t)count, sizeof *dues, earliest_first);
    Time late = 0;
    double work = 0;
    for (int i = 0, piece = 0; i < count; i++) {
        const Time end = supplied_by(bounding, work += needs[i], &piece);
        late = end > dues[i] ? tardiness_with(late, end - dues[i], 1) : late;
    }
    free(needs);
    free(dues);
    return late;
}

static Time bound_stage(Bounding *bounding, const PlantStage *stage)
{
    double work = 0;
    Time tail = NEVER;
    pass_stage(bounding, stage);
    for (JobIndex j = 0; j < bounding->plant->job_count; j++) {
        work += bounding->needs[j];
        tail = stage->to_place[j] ? MIN(tail, bounding->tails[j]) : tail;
    }
    if (tail == NEVER)
        return 0;
    chart_supply(bounding, stage);
    for (int level = 1; level <= bounding->level_count; level++) {
        const Time late = late_at_stage(bounding, bounding->levels[level]);
        bounding->late[level] = MAX(bounding->late[level], late);
    }
    /* A wait comes before a job's next operation, and so only if it has one. */
    for (JobIndex j = 0; j < bounding->plant->job_count; j++) {
        if (stage->to_place[j] && bounding->tails[j] > 0)
            bounding->tails[j] -= stage->then_wait;
    }
    int piece = 0;
    return supplied_by(bounding, work, &piece) + tail;
}

static Bounding bounding_new(const Plant *plant)
{
    const int jobs = plant->job_count;
    Bounding bounding = {.plant = plant,
                         .ready = NEW(Time, jobs),
                         .ends = NEW(Time, jobs),
                         .tails = NEW(Time, jobs),
                         .needs = NEW(double, jobs),
                         .paces = NEW(double, plant->most_machines),
                         .opens = NEW(Time, plant->most_machines),
                         .supply = NEW(Supply, MOST_CHANGES)};
    bool used[MAX_WEIGHT + 1] = {false};
    for (JobIndex j = 0; j < jobs; j++) {
        bounding.ready[j] = plant->jobs[j].ready;
        bounding.ends[j] = plant->jobs[j].end;
        used[plant->jobs[j].weight] |= plant->scores_tardiness;
        for (StageIndex k = plant->stage_count - 1; k >= 0; k--) {
            if (plant->stages[k].to_place[j])
                bounding.tails[j] += least_work_of(&plant->stages[k], j) +
                                     (bounding.tails[j] > 0 ? plant->stages[k].then_wait : 0);
        }
    }
    for (int weight = 1; weight <= MAX_WEIGHT && bounding.level_count < MOST_WEIGHT_LEVELS;
         weight++) {
        if (used[weight])
            bounding.levels[++bounding.level_count] = weight;
    }
    return bounding;
}

static void bounding_free(const Bounding *bounding)
{
    void *const blocks[] = {bounding->ready, bounding->ends,  bounding->tails, bounding->needs,
                            bounding->paces, bounding->opens, bounding->supply};
    for (int i = 0; i < COUNT_OF(blocks); i++)
        free(blocks[i]);
}

/* A weight is a stack of levels, and each level is bounded by itself. */
static Time tardiness_by_levels(const Bounding *bounding)
{
    const Plant *plant = bounding->plant;
    Time tardiness = 0;
    for (int level = 1; level <= bounding->level_count; level++) {
        Time alone = 0;
        for (JobIndex j = 0; j < plant->job_count; j++) {
            const Time late = bounding->ends[j] - plant->jobs[j].due;
            if (late > 0 && plant->jobs[j].weight >= bounding->levels[level])
                alone = tardiness_with(alone, late, 1);
        }
        tardiness = tardiness_with(tardiness, MAX(alone, bounding->late[level]),
                                   bounding->levels[level] - bounding->levels[level - 1]);
    }
    return tardiness;
}

Score bound_of_plant(const Plant *plant)
{
    Bounding bounding = bounding_new(plant);
    Score bound = {0, 0};
    for (StageIndex k = 0; k < plant->stage_count; k++) {
        const Time makespan = bound_stage(&bounding, &plant->stages[k]);
        bound.makespan = MAX(bound.makespan, makespan);
    }
    for (JobIndex j = 0; j < plant->job_count; j++)
        score_job(plant, &bound, j, bounding.ends[j]);
    const Time by_levels = tardiness_by_levels(&bounding);
    bound.tardiness = MAX(bound.tardiness, by_levels);
    bounding_free(&bounding);
    return bound;
}

Floors floors_of_plant(const Plant *plant)
{
    Bounding bounding = bounding_new(plant);
    Floors floors = {NULL, NEW(Time, plant->machine_count),
                     NEW(Time, plant->machine_count * plant->job_count)};
    for (int k = 0, first = 0; k < plant->stage_count; first += plant->stages[k++].machine_count) {
        bounding.setups = floors.setups + first * plant->job_count;
        pass_stage(&bounding, &plant->stages[k]);
        for (MachineIndex m = 0; m < plant->stages[k].machine_count; m++)
            floors.opens[first + m] = bounding.opens[m];
    }
    floors.ends = CLONE(bounding.ends, plant->job_count);
    bounding_free(&bounding);
    return floors;
}

void floors_free(const Floors *floors)
{
    free(floors->ends);
    free(floors->opens);
    free(floors->setups);
}
