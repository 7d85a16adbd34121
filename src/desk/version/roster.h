/* Who is who in a merge: one shop with every job, stage and machine that either side has, and for
 * each of those its place in the three versions. */
#ifndef DESK_VERSION_ROSTER_H
#define DESK_VERSION_ROSTER_H

#include "shop/shop.h"

typedef enum { SIDE_BASE, SIDE_MINE, SIDE_THEIRS, SIDE_COUNT } MergeSide;

typedef struct {
    int place[SIDE_COUNT];    /* NONE where that version lacks it */
    bool changed[SIDE_COUNT]; /* by that side; for the merge to fill in */
} RosterEntry;

typedef struct {
    Shop *shop; /* theirs, with blanks for what only I have */
    RosterEntry *jobs, *stages;
    RosterEntry **machines; /* a list for each stage */
    int stage_count;        /* as built */
} Roster;

/* The versions share their identities. */
Roster roster_of(Shop *const versions[SIDE_COUNT]);
/* The machine of the roster's shop that is `machine` in that version of the stage, or NONE. */
MachineIndex roster_machine(const Roster *roster, StageIndex stage, MergeSide side,
                            MachineIndex machine);
/* All but its shop, which the caller has taken. */
void roster_free(Roster *roster);

#endif
