#include "solve/plant/plant.h"

#include "shop/fixed.h"
#include "shop/uses.h"

#include <assert.h>

/* A stage's families, while it is being packed. */
typedef struct {
    NameIndex index;
    const char **names; /* [FamilyIndex] */
    int count;
} Families;

static FamilyIndex family_numbered(Families *families, const char *name)
{
    if (!name)
        return 0;
    const FamilyIndex known = name_index_add(&families->index, name, families->count);
    if (known != NONE)
        return known;
    families->names[families->count] = name;
    return families->count++;
}

static SetupTable table_of(const Setups *setups, const Families *families)
{
    const int unnamed = setups->family_count;
    const int last = unnamed + 1; /* the row for no family, and the column for the same */
    SetupTable table = {NEW(int, families->count), NEW(Time, (last + 1) * (last + 1)), last + 1,
                        setups->needs_job};
    table.rows[0] = last;
    for (FamilyIndex f = 1; f < families->count; f++) {
        const int named = name_index_find(&setups->index, families->names[f]);
        table.rows[f] = named == NONE ? unnamed : named;
    }
    for (int from = 0; from <= last; from++) {
        for (int to = 0; to <= last; to++)
            table.times[from * table.width + to] = from == last ? setups->first
                                                   : to == last ? setups->same
                                                                : setups->change;
    }
    for (int f = 0; f < unnamed; f++) {
        const SetupFamily *family = &setups->families[f];
        if (family->first != NO_TIME)
            table.times[last * table.width + f] = family->first;
        for (int c = 0; c < family->count; c++) {
            const Changeover entry = family->changeovers[c];
            table.times[f * table.width + (entry.to == f ? last : entry.to)] = entry.time;
        }
    }
    return table;
}

static void pack_setups(PlantStage *stage, const Shop *shop, StageIndex k)
{
    const Stage *record = &shop->stages[k];
    Families families = {.names = NEW(const char *, 1 + shop->job_count + record->machine_count),
                         .count = 1};
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (shop_time(shop, j, k) > 0)
            stage->families[j] = family_numbered(&families, shop_family(shop, j, k));
    }
    for (MachineIndex m = 0; m < record->machine_count; m++)
        stage->machines[m].first.family = family_numbered(&families, record->machines[m].set_for);
    stage->tables = NEW(SetupTable, 1 + record->machine_count);
    if (record->setups)
        stage->tables[stage->table_count++] = table_of(record->setups, &families);
    for (MachineIndex m = 0; m < record->machine_count; m++) {
        if (record->machines[m].setups) {
            stage->machines[m].setups = &stage->tables[stage->table_count];
            stage->tables[stage->table_count++] = table_of(record->machines[m].setups, &families);
        } else if (record->setups) {
            stage->machines[m].setups = &stage->tables[0];
        }
    }
    name_index_free(&families.index);
    free(families.names);
}

static PlantStage pack_stage(const Shop *shop, StageIndex k)
{
    const Stage *record = &shop->stages[k];
    const Uses uses = stage_uses(shop, k);
    const int rows = uses & USES_UNLIKE_MACHINES ? record->machine_count : 1;
    PlantStage stage = {.machines = NEW(PlantMachine, record->machine_count),
                        .machine_count = record->machine_count,
                        .to_place = NEW(bool, shop->job_count),
                        .families = NEW(FamilyIndex, shop->job_count),
                        .pause = record->pause,
                        .then_wait = record->then_wait,
                        .times = NEW(Time, rows * shop->job_count)};
    for (JobIndex j = 0; j < shop->job_count; j++) {
        stage.to_place[j] = shop_time(shop, j, k) > 0 && !shop_is_fixed(shop, j, k);
        for (MachineIndex m = 0; stage.to_place[j] && m < rows; m++)
            stage.times[m * shop->job_count + j] = shop_time_on(shop, j, k, m);
    }
    for (MachineIndex m = 0; m < record->machine_count; m++) {
        Calendar *calendar = calendar_new(shop, k, m);
        calendar_unroll(calendar, shop->job_count / record->machine_count);
        stage.machines[m] = (PlantMachine){.calendar = calendar,
                                           .times = stage.times + m % rows * shop->job_count,
                                           .first = {shop->now, calendar ? 0 : NEVER, 0}};
    }
    if (uses & USES_SETUPS)
        pack_setups(&stage, shop, k);
    return stage;
}

static void take_in_fixed(Plant *plant, const Shop *shop)
{
    Schedule *fixed = schedule_of_fixed(shop);
    JobIndex *jobs = NEW(JobIndex, shop->job_count);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const PlantStage *stage = &plant->stages[k];
        const int count = shop_fixed_at(shop, k, jobs);
        for (int i = 0; i < count; i++) {
            const Operation *operation = schedule_at(fixed, jobs[i], k);
            MachineState *state = &stage->machines[operation->machine].first;
            assert(operation->end < NEVER);
            state->free_at = MAX(state->free_at, operation->end);
            state->family = stage->families[jobs[i]];
            plant->jobs[jobs[i]].end = operation->end;
            plant->jobs[jobs[i]].ready = MAX(shop->now, operation->end + stage->then_wait);
        }
    }
    free(jobs);
    schedule_free(fixed);
}

Plant *plant_new(const Shop *shop)
{
    const Uses uses = shop_uses(shop);
    Plant *plant = NEW(Plant, 1);
    *plant = (Plant){.stages = NEW(PlantStage, shop->stage_count),
                     .jobs = NEW(PlantJob, shop->job_count),
                     .job_count = shop->job_count,
                     .stage_count = shop->stage_count,
                     .scores_tardiness = uses & USES_TARDINESS};
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        plant->stages[k] = pack_stage(shop, k);
        plant->machine_count += shop->stages[k].machine_count;
        plant->most_machines = MAX(plant->most_machines, shop->stages[k].machine_count);
    }
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Job *job = &shop->jobs[j];
        const bool can_be_late = job->due != NO_TIME && shop_job_visits(shop, j) > 0;
        assert(!job->left_out);
        plant->jobs[j] = (PlantJob){MAX(job->release, shop->now), 0, can_be_late ? job->due : NEVER,
                                    job->weight};
    }
    if (uses & USES_FIXED)
        take_in_fixed(plant, shop);
    return plant;
}

void plant_free(Plant *plant)
{
    if (!plant)
        return;
    for (StageIndex k = 0; k < plant->stage_count; k++) {
        const PlantStage *stage = &plant->stages[k];
        for (MachineIndex m = 0; m < stage->machine_count; m++)
            calendar_free(stage->machines[m].calendar);
        for (int t = 0; t < stage->table_count; t++) {
            free(stage->tables[t].rows);
            free(stage->tables[t].times);
        }
        free(stage->tables);
        free(stage->times);
        free(stage->families);
        free(stage->to_place);
        free(stage->machines);
    }
    free(plant->stages);
    free(plant->jobs);
    free(plant);
}

Time least_work_of(const PlantStage *stage, JobIndex job)
{
    Time least = NEVER;
    for (MachineIndex m = 0; m < stage->machine_count; m++) {
        if (stage->machines[m].times[job] > 0)
            least = MIN(least, stage->machines[m].times[job]);
    }
    return least;
}
