#include "desk/random_change.h"

#include "shop/property.h"
#include "support/support.h"

#include <stdio.h>

static void change_plant(Shop *shop, Random *random, JobIndex job, StageIndex k, Time time,
                         const char *name)
{
    const MachineIndex m = random_below(random, shop->stages[k].machine_count);
    switch (random_below(random, 7)) {
    case 0:
        shop->jobs[job].due = time;
        break;
    case 1:
        shop->jobs[job].weight = random_between(random, 1, MAX_WEIGHT);
        break;
    case 2:
        shop_set_family(shop, job, NONE, name);
        break;
    case 3:
        shop->stages[k].then_wait = time;
        break;
    case 4:
        downtimes_add(&shop->stages[k].machines[m].down, time, 2 * time, NULL);
        break;
    case 5:
        shop_set_machine_time(shop, job, k, m, time);
        break;
    default:
        shop->objective =
            shop->objective == OBJECTIVE_MAKESPAN ? OBJECTIVE_TARDINESS : OBJECTIVE_MAKESPAN;
    }
}

static void add_job(Shop *shop, JobIndex at, const char *name, Time time)
{
    shop_insert_job(shop, at, name);
    for (StageIndex k = 0; k < shop->stage_count; k++)
        shop_set_time(shop, at, k, time);
}

void change_at_random(Shop *shop, Random *random, int number, bool renaming)
{
    const JobIndex job = random_below(random, shop->job_count);
    const StageIndex k = random_below(random, shop->stage_count);
    Stage *stage = &shop->stages[k];
    const Time time = (100 + number) * TIME_UNIT;
    char name[32];
    snprintf(name, sizeof name, "new: #%d", number);
    const int kind = random_below(random, shop_is_classic(shop) ? 12 : 20);
    if (kind >= 12) {
        change_plant(shop, random, job, k, time, name);
    } else if (kind == 0) {
        add_job(shop, job, name, time);
    } else if (kind == 1 && shop->job_count > 2) {
        shop_remove_job(shop, job);
    } else if (kind == 2) {
        shop_remove_job(shop, job);
        add_job(shop, job, name, time);
    } else if (kind == 3 && renaming) {
        free(shop->jobs[job].name);
        shop->jobs[job].name = string_clone(name);
    } else if (kind == 4) {
        shop->jobs[job].left_out = !shop->jobs[job].left_out;
    } else if (kind == 5) {
        shop_insert_stage(shop, k, name, 1);
        for (JobIndex j = 0; j < shop->job_count; j++)
            shop_set_time(shop, j, k, time);
    } else if (kind == 6 && shop->stage_count > 1) {
        shop_remove_stage(shop, k);
    } else if (kind == 7) {
        stage_set_machine_count(stage, stage->machine_count + 1);
    } else if (kind == 8 && stage->machine_count > 1 &&
               shop_job_needing_machine(shop, k, stage->machine_count - 1) == NONE) {
        shop_remove_machine(shop, k, stage->machine_count - 1);
    } else {
        shop_set_time(shop, job, k, kind == 9 ? 0 : time);
    }
}

typedef struct {
    const Shop *base, *side, *other, *merged;
    bool theirs;
    int lost; /* changes of `side` that the merged shop lacks */
} Audit;

static void audit_record(Audit *audit, const Properties *properties, const void *base,
                         const void *side, const void *other, const void *merged)
{
    base = base ? base : properties->blank;
    FOR_PROPERTIES (property, properties) {
        if (property_equal(property, base, side) || property_equal(property, side, merged) ||
            property->type == PROPERTY_DOWNTIMES)
            continue;
        assert_true(audit->theirs && other && property_equal(property, other, merged));
        audit->lost++;
    }
}

static const Job *job_like(const Shop *shop, const Job *job, bool by_name)
{
    const JobIndex j = by_name ? shop_job_named(shop, job->name) : shop_job_with_id(shop, job->id);
    return j == NONE ? NULL : &shop->jobs[j];
}

static void audit_job(Audit *audit, const Job *job)
{
    const Job *base = job_like(audit->base, job, false);
    const Job *other = base ? job_like(audit->other, job, false) : NULL;
    const Job *merged = job_like(audit->merged, job, !base);
    assert_true(merged || (base && !other && properties_equal(&job_properties, base, job)));
    if (merged)
        audit_record(audit, &job_properties, base, job, other, merged);
    for (StageIndex k = 0; k < audit->side->stage_count; k++) {
        const Stage *stage = &audit->side->stages[k];
        const StageIndex was = shop_stage_with_id(audit->base, stage->id);
        const StageIndex now = shop_stage_named(audit->merged, stage->name);
        if (job->times[k] == (base && was != NONE ? base->times[was] : 0))
            continue;
        assert_true(merged && now != NONE);
        if (merged && merged->times[now] != job->times[k] &&
            job_visit(job, k)->machine_times.count == 0) {
            assert_true(audit->theirs && other);
            audit->lost++;
        }
    }
}

static int lost_changes(Audit audit)
{
    audit_record(&audit, &shop_properties, audit.base, audit.side, audit.other, audit.merged);
    for (JobIndex j = 0; j < audit.side->job_count; j++)
        audit_job(&audit, &audit.side->jobs[j]);
    for (JobIndex j = 0; j < audit.base->job_count; j++)
        audit.lost += !job_like(audit.side, &audit.base->jobs[j], false) &&
                      job_like(audit.merged, &audit.base->jobs[j], false);
    for (StageIndex k = 0; k < audit.base->stage_count; k++) {
        const Stage *base = &audit.base->stages[k];
        const StageIndex side = shop_stage_with_id(audit.side, base->id);
        const StageIndex other = shop_stage_with_id(audit.other, base->id);
        const StageIndex now = shop_stage_with_id(audit.merged, base->id);
        if (side == NONE || now == NONE) {
            assert_true(side == NONE ||
                        (other == NONE && stage_equal(base, &audit.side->stages[side])));
            audit.lost += now != NONE;
            continue;
        }
        const Stage *stage = &audit.side->stages[side];
        audit_record(&audit, &stage_properties, base, stage,
                     other == NONE ? NULL : &audit.other->stages[other],
                     &audit.merged->stages[now]);
        audit.lost += !stage_names_machines(base) && stage->machine_count != base->machine_count &&
                      stage->machine_count != audit.merged->stages[now].machine_count;
    }
    return audit.lost;
}

void assert_merged(const Shop *base, const Shop *mine, const Shop *theirs, const Shop *merged,
                   int clashes)
{
    const int lost = lost_changes((Audit){base, mine, theirs, merged, false, 0}) +
                     lost_changes((Audit){base, theirs, mine, merged, true, 0});
    assert_in_range(lost, 0, clashes);
}
