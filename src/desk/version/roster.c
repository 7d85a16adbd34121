#include "desk/version/roster.h"

#include "base/names.h"
#include "desk/version/match.h"

/* Each goes after the one that it follows in my version. */
static void add_mine(Shop *shop, const Shop *mine)
{
    shop->next_id = MAX(shop->next_id, mine->next_id);
    for (StageIndex k = 0, at = 0; k < mine->stage_count; k++) {
        const Stage *stage = &mine->stages[k];
        if (shop_stage_with_id(shop, stage->id) == NONE)
            shop_insert_stage(shop, at, stage->name, 1)->id = stage->id;
        const StageIndex place = shop_stage_with_id(shop, stage->id);
        at = MAX(at, place + 1);
    }
    for (JobIndex j = 0, at = 0; j < mine->job_count; j++) {
        const Job *job = &mine->jobs[j];
        JobIndex place = at < shop->job_count && shop->jobs[at].id == job->id
                             ? at
                             : shop_job_with_id(shop, job->id);
        if (place == NONE) {
            shop_insert_job(shop, at, job->name)->id = job->id;
            place = at;
        }
        at = MAX(at, place + 1);
    }
}

static MachineIndex counterpart(const Stage *in, const Stage *base, MachineIndex machine)
{
    return in ? stage_machine_like(in, base, machine) : NONE;
}

static MachineIndex find(const RosterEntry *entries, int count, MergeSide side,
                         MachineIndex machine)
{
    for (MachineIndex m = 0; machine != NONE && m < count; m++) {
        if (entries[m].place[side] == machine)
            return m;
    }
    return NONE;
}

/* One that we both added, under one name or in one place without any. */
static MachineIndex twin(const RosterEntry *entries, int count, const Stage *theirs,
                         const Stage *mine, MachineIndex machine)
{
    const MachineIndex m = find(entries, count, SIDE_THEIRS, counterpart(theirs, mine, machine));
    if (!theirs || m == NONE || entries[m].place[SIDE_BASE] != NONE ||
        entries[m].place[SIDE_MINE] != NONE)
        return NONE;
    const char *a = theirs->machines[m].name;
    const char *b = mine->machines[machine].name;
    return (a && b ? names_equal(a, b) : a == b) ? m : NONE;
}

/* Theirs keep their places, and the rest follow. */
static RosterEntry *list_machines(Stage *stage, const Stage *const sides[SIDE_COUNT])
{
    const Stage *base = sides[SIDE_BASE];
    const Stage *mine = sides[SIDE_MINE];
    const Stage *theirs = sides[SIDE_THEIRS];
    int count = theirs ? theirs->machine_count : 0;
    RosterEntry *entries = NEW(RosterEntry, count + (mine ? mine->machine_count : 0));
    for (MachineIndex m = 0; m < count; m++)
        entries[m] = (RosterEntry){.place = {NONE, NONE, m}};
    for (MachineIndex old = 0; base && old < base->machine_count; old++) {
        MachineIndex m = counterpart(theirs, base, old);
        MachineIndex own = counterpart(mine, base, old);
        own = find(entries, count, SIDE_MINE, own) == NONE ? own : NONE;
        if (m == NONE && own != NONE)
            entries[m = count++].place[SIDE_THEIRS] = NONE;
        if (m != NONE) {
            entries[m].place[SIDE_BASE] = old;
            entries[m].place[SIDE_MINE] = own;
        }
    }
    for (MachineIndex own = 0; mine && own < mine->machine_count; own++) {
        if (find(entries, count, SIDE_MINE, own) != NONE)
            continue;
        const MachineIndex m = twin(entries, count, theirs, mine, own);
        if (m == NONE)
            entries[count++] = (RosterEntry){.place = {NONE, own, NONE}};
        else
            entries[m].place[SIDE_MINE] = own;
    }
    stage_set_machine_count(stage, count);
    return entries;
}

Roster roster_of(Shop *const versions[SIDE_COUNT])
{
    Shop *shop = shop_clone(versions[SIDE_THEIRS]);
    add_mine(shop, versions[SIDE_MINE]);
    const Roster roster = {shop, NEW(RosterEntry, shop->job_count),
                           NEW(RosterEntry, shop->stage_count),
                           NEW(RosterEntry *, shop->stage_count), shop->stage_count};
    for (int side = 0; side < SIDE_COUNT; side++) {
        Match match = match_by_identity(shop, versions[side]);
        for (JobIndex j = 0; j < shop->job_count; j++)
            roster.jobs[j].place[side] = match.jobs[j];
        for (StageIndex k = 0; k < shop->stage_count; k++)
            roster.stages[k].place[side] = match.stages[k];
        match_free(&match);
    }
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Stage *sides[SIDE_COUNT];
        for (int side = 0; side < SIDE_COUNT; side++) {
            const StageIndex place = roster.stages[k].place[side];
            sides[side] = place == NONE ? NULL : &versions[side]->stages[place];
        }
        roster.machines[k] = list_machines(&shop->stages[k], sides);
    }
    return roster;
}

MachineIndex roster_machine(const Roster *roster, StageIndex stage, MergeSide side,
                            MachineIndex machine)
{
    return find(roster->machines[stage], roster->shop->stages[stage].machine_count, side, machine);
}

void roster_free(Roster *roster)
{
    for (StageIndex k = 0; k < roster->stage_count; k++)
        free(roster->machines[k]);
    free((void *)roster->machines);
    free(roster->stages);
    free(roster->jobs);
}
