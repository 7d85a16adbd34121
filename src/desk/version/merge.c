#include "desk/version/merge.h"

#include "desk/values/acceptable.h"
#include "desk/values/clock_shift.h"
#include "desk/version/roster.h"
#include "shop/property.h"

#include <string.h>

typedef struct {
    Shop *versions[SIDE_COUNT]; /* all on one clock */
    Roster roster;
    Notices *clashes;
} Merge;

/* One operation of one version, with the roster's machines. */
typedef struct {
    Time time;
    Visit visit;
} Work;

static bool holds_downtime(const Downtimes *down, const Downtime *wanted)
{
    for (int i = 0; i < down->count; i++) {
        const Downtime *one = &down->list[i];
        if (one->from == wanted->from && one->to == wanted->to &&
            strcmp(one->note ? one->note : "", wanted->note ? wanted->note : "") == 0)
            return true;
    }
    return false;
}

/* Each stands alone, so two people's downtime adds up. */
static void merge_downtimes(Downtimes *theirs, const Downtimes *base, const Downtimes *mine)
{
    for (int i = theirs->count - 1; i >= 0; i--) {
        if (holds_downtime(base, &theirs->list[i]) && !holds_downtime(mine, &theirs->list[i]))
            downtimes_remove(theirs, i);
    }
    for (int i = 0; i < mine->count; i++) {
        const Downtime *one = &mine->list[i];
        if (!holds_downtime(base, one) && !holds_downtime(theirs, one))
            downtimes_add(theirs, one->from, one->to, one->note);
    }
}

/* A side that lacks the record is NULL, and has changed nothing in it. */
static void merge_record(Merge *merge, const Properties *properties, void *merged,
                         const void *const sides[SIDE_COUNT], bool *changed, const char *name)
{
    const void *base = sides[SIDE_BASE] ? sides[SIDE_BASE] : properties->blank;
    const void *mine = sides[SIDE_MINE] ? sides[SIDE_MINE] : base;
    const void *theirs = sides[SIDE_THEIRS] ? sides[SIDE_THEIRS] : base;
    FOR_PROPERTIES (property, properties) {
        if (property->type == PROPERTY_MACHINE_TIMES)
            continue; /* they go with the operation's time */
        const bool by_me = !property_equal(property, base, mine);
        const bool by_them = !property_equal(property, base, theirs);
        const bool clash = by_me && by_them && !property_equal(property, mine, theirs);
        changed[SIDE_MINE] |= by_me;
        changed[SIDE_THEIRS] |= by_them;
        if (clash && property->type == PROPERTY_DOWNTIMES) {
            merge_downtimes(property_place(property, merged), property_value(property, base),
                            property_value(property, mine));
            continue;
        }
        if (clash)
            notices_add(merge->clashes, "you both changed the %s of %s, and yours won",
                        property->key, name);
        property_assign(property, merged, by_me ? mine : theirs);
    }
}

static void merge_stage(Merge *merge, StageIndex k)
{
    RosterEntry *entry = &merge->roster.stages[k];
    Stage *stage = &merge->roster.shop->stages[k];
    const void *sides[SIDE_COUNT];
    for (int side = 0; side < SIDE_COUNT; side++)
        sides[side] =
            entry->place[side] == NONE ? NULL : &merge->versions[side]->stages[entry->place[side]];
    char *name = string_clone(stage->name);
    merge_record(merge, &stage_properties, stage, sides, entry->changed, name);
    const Stage *base = sides[SIDE_BASE];
    for (int side = SIDE_MINE; base && side < SIDE_COUNT; side++)
        entry->changed[side] |= sides[side] && !stage_equal(base, sides[side]);
    for (MachineIndex m = 0; m < stage->machine_count; m++) {
        RosterEntry *machine = &merge->roster.machines[k][m];
        const void *records[SIDE_COUNT];
        for (int side = 0; side < SIDE_COUNT; side++) {
            const Stage *holder = sides[side];
            const MachineIndex place = machine->place[side];
            records[side] = holder && place != NONE ? &holder->machines[place] : NULL;
        }
        Text label = {0};
        text_printf(&label, "machine %d of %s", m + 1, name);
        merge_record(merge, &machine_properties, &stage->machines[m], records, machine->changed,
                     label.bytes);
        text_free(&label);
    }
    free(name);
}

static int by_machine(const void *a, const void *b)
{
    return ((const MachineTime *)a)->machine - ((const MachineTime *)b)->machine;
}

/* Returns false if that version lacks the job or the stage. */
static bool fetch_work(const Merge *merge, MergeSide side, JobIndex j, StageIndex k, Work *work)
{
    const JobIndex job = merge->roster.jobs[j].place[side];
    const StageIndex stage = merge->roster.stages[k].place[side];
    const bool there = job != NONE && stage != NONE;
    const Shop *shop = merge->versions[side];
    *work = there ? (Work){shop_time(shop, job, stage), *shop_visit(shop, job, stage)}
                  : (Work){0, blank_visit};
    properties_detach(&visit_properties, &work->visit);
    MachineTimes *times = &work->visit.machine_times;
    for (int i = 0; i < times->count; i++)
        times->list[i].machine = roster_machine(&merge->roster, k, side, times->list[i].machine);
    if (times->count > 1)
        qsort(times->list, (size_t)times->count, sizeof *times->list, by_machine);
    work->visit.fixed.machine = roster_machine(&merge->roster, k, side, work->visit.fixed.machine);
    return there;
}

static bool same_times(const Work *a, const Work *b)
{
    bool same = a->time == b->time;
    FOR_PROPERTIES (property, &visit_properties)
        same &= property->type != PROPERTY_MACHINE_TIMES ||
                property_equal(property, &a->visit, &b->visit);
    return same;
}

static void set_times(Shop *shop, JobIndex j, StageIndex k, const Work *work)
{
    const MachineTimes *times = &work->visit.machine_times;
    shop_set_time(shop, j, k, times->count ? 0 : work->time);
    for (int i = 0; i < times->count; i++) {
        if (times->list[i].machine != NONE)
            shop_set_machine_time(shop, j, k, times->list[i].machine, times->list[i].time);
    }
}

static void merge_times(Merge *merge, JobIndex j, StageIndex k, const Work *const sides[SIDE_COUNT],
                        bool *changed)
{
    Shop *shop = merge->roster.shop;
    for (int side = SIDE_MINE; side < SIDE_COUNT; side++) {
        changed[side] = !same_times(sides[SIDE_BASE], sides[side]);
        for (MachineIndex m = 0; changed[side] && m < shop->stages[k].machine_count; m++)
            merge->roster.machines[k][m].changed[side] |=
                visit_lists_machine(&sides[side]->visit, m);
    }
    if (changed[SIDE_MINE] && changed[SIDE_THEIRS] &&
        !same_times(sides[SIDE_MINE], sides[SIDE_THEIRS]))
        notices_add(merge->clashes, "you both changed %s at %s, and yours won", shop->jobs[j].name,
                    shop->stages[k].name);
    set_times(shop, j, k, sides[changed[SIDE_MINE] ? SIDE_MINE : SIDE_THEIRS]);
}

static void merge_operation(Merge *merge, JobIndex j, StageIndex k)
{
    Shop *shop = merge->roster.shop;
    Work works[SIDE_COUNT];
    const Work *sides[SIDE_COUNT];
    const void *visits[SIDE_COUNT];
    bool blank = true;
    for (int side = 0; side < SIDE_COUNT; side++) {
        sides[side] = &works[fetch_work(merge, side, j, k, &works[side]) ? side : SIDE_BASE];
        visits[side] = &sides[side]->visit;
        blank &= properties_equal(&visit_properties, visits[side], &blank_visit);
    }
    bool changed[SIDE_COUNT] = {false};
    merge_times(merge, j, k, sides, changed);
    if (!blank) {
        Visit *visit = shop_edit_visit(shop, j, k);
        merge_record(merge, &visit_properties, visit, visits, changed, shop->jobs[j].name);
        if (shop_time(shop, j, k) == 0 && visit->fixed.machine != NONE) {
            notices_add(merge->clashes, "%s now skips %s, and so is not fixed there",
                        shop->jobs[j].name, shop->stages[k].name);
            visit->fixed = NOT_FIXED;
        }
    }
    for (int side = 0; side < SIDE_COUNT; side++) {
        merge->roster.jobs[j].changed[side] |= changed[side];
        merge->roster.stages[k].changed[side] |= changed[side];
        properties_release(&visit_properties, &works[side].visit);
    }
}

static void merge_job(Merge *merge, JobIndex j)
{
    Shop *shop = merge->roster.shop;
    RosterEntry *entry = &merge->roster.jobs[j];
    const void *sides[SIDE_COUNT];
    for (int side = 0; side < SIDE_COUNT; side++)
        sides[side] =
            entry->place[side] == NONE ? NULL : &merge->versions[side]->jobs[entry->place[side]];
    char *name = string_clone(shop->jobs[j].name);
    merge_record(merge, &job_properties, &shop->jobs[j], sides, entry->changed, name);
    bool by_stage = false;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        merge_operation(merge, j, k);
        by_stage |= shop_visit(shop, j, k)->family != NULL;
    }
    if (by_stage && shop->jobs[j].family) {
        notices_add(merge->clashes, "you both gave %s a family, and the one for all stages won",
                    name);
        shop_set_family(shop, j, NONE, shop->jobs[j].family);
    }
    free(name);
}

/* Whether one side removed it and the other has no use for it. */
static bool goes(Merge *merge, const RosterEntry *entry, bool needed, const char *name)
{
    const bool by_me = entry->place[SIDE_MINE] == NONE;
    if (entry->place[SIDE_BASE] == NONE || (!by_me && entry->place[SIDE_THEIRS] != NONE))
        return false;
    if (!needed && !entry->changed[by_me ? SIDE_THEIRS : SIDE_MINE])
        return true;
    notices_add(merge->clashes, "%s removed %s and %s changed it, so it stays",
                by_me ? "you" : "they", name, by_me ? "they" : "you");
    return false;
}

/* Machines without names are only a number, and two different numbers are a clash. */
static int wanted_count(Merge *merge, StageIndex k)
{
    int counts[SIDE_COUNT];
    for (int side = 0; side < SIDE_COUNT; side++) {
        const Stage *stage = &merge->versions[side]->stages[merge->roster.stages[k].place[side]];
        if (stage_names_machines(stage))
            return MAX_MACHINES;
        counts[side] = stage->machine_count;
    }
    if (counts[SIDE_MINE] == counts[SIDE_BASE] || counts[SIDE_THEIRS] == counts[SIDE_BASE] ||
        counts[SIDE_MINE] == counts[SIDE_THEIRS])
        return MAX_MACHINES;
    notices_add(merge->clashes, "you both changed the machines of %s, and yours won",
                merge->roster.shop->stages[k].name);
    return counts[SIDE_MINE];
}

static void remove_machines(Merge *merge, StageIndex k)
{
    Shop *shop = merge->roster.shop;
    Stage *stage = &shop->stages[k];
    const int *place = merge->roster.stages[k].place;
    if (place[SIDE_BASE] == NONE || place[SIDE_MINE] == NONE || place[SIDE_THEIRS] == NONE)
        return;
    const int wanted = wanted_count(merge, k);
    bool named = false;
    for (MachineIndex m = stage->machine_count - 1; m >= 0; m--) {
        const bool needed =
            stage->machine_count == 1 || shop_job_needing_machine(shop, k, m) != NONE;
        Text name = {0};
        text_printf(&name, "machine %d of %s", m + 1, stage->name);
        if (wanted < MAX_MACHINES ? m >= wanted && !needed
                                  : goes(merge, &merge->roster.machines[k][m], needed, name.bytes))
            shop_remove_machine(shop, k, m);
        else
            named |= stage->machines[m].name != NULL;
        text_free(&name);
    }
    if (named)
        stage_name_machines(stage);
}

static void remove_what_goes(Merge *merge)
{
    Shop *shop = merge->roster.shop;
    for (JobIndex j = shop->job_count - 1; j >= 0; j--) {
        if (goes(merge, &merge->roster.jobs[j], false, shop->jobs[j].name))
            shop_remove_job(shop, j);
    }
    for (StageIndex k = shop->stage_count - 1; k >= 0; k--) {
        if (goes(merge, &merge->roster.stages[k], false, shop->stages[k].name))
            shop_remove_stage(shop, k);
        else
            remove_machines(merge, k);
    }
}

/* Nothing tells whether the times were converted to a new unit or only given its name. */
static bool units_agree(const Shop *base, const Shop *mine, const Shop *theirs, Problem *problem)
{
    const int own = unit_seconds(mine->unit);
    const int other = unit_seconds(theirs->unit);
    if (own == other || own == 0 || other == 0 || shop_equal(base, mine) ||
        shop_equal(base, theirs))
        return true;
    return problem_set(problem, "your times are in %s, and the file's are in %s", mine->unit,
                       theirs->unit);
}

Shop *shop_merged(const Shop *base, const Shop *mine, const Shop *theirs, Notices *clashes,
                  Problem *problem)
{
    if (!units_agree(base, mine, theirs, problem))
        return NULL;
    Merge merge = {{shop_clone(base), shop_clone(mine), shop_clone(theirs)}, {0}, clashes};
    const bool my_start = mine->start != base->start;
    if (my_start && theirs->start != base->start && theirs->start != mine->start)
        notices_add(clashes, "you both changed the start of the shop, and yours won");
    for (int side = 0; side < SIDE_COUNT; side++)
        shop_shift_clock(merge.versions[side], my_start ? mine->start : theirs->start);
    merge.roster = roster_of(merge.versions);
    Shop *shop = merge.roster.shop;
    const void *const sides[] = {merge.versions[0], merge.versions[1], merge.versions[2]};
    merge_record(&merge, &shop_properties, shop, sides, (bool[SIDE_COUNT]){false}, "the shop");
    for (StageIndex k = 0; k < shop->stage_count; k++)
        merge_stage(&merge, k);
    for (JobIndex j = 0; j < shop->job_count; j++)
        merge_job(&merge, j);
    remove_what_goes(&merge);
    roster_free(&merge.roster);
    for (int side = 0; side < SIDE_COUNT; side++)
        shop_free(merge.versions[side]);
    if (shop_acceptable(shop, problem))
        return shop;
    shop_free(shop);
    return NULL;
}
