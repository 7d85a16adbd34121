/* The setups of a stage or a machine as a matrix of families, to show and to type into. */
#ifndef DESK_VALUES_SETUP_TABLE_H
#define DESK_VALUES_SETUP_TABLE_H

#include "desk/values/setting.h"

/* The table that holds for the stage or the machine, which may be its stage's; or NULL. */
const Setups *setup_table_of(const Shop *shop, Owner owner);

/* The names are the shop's own. Free `list`. */
typedef struct {
    const char **list;
    int count;
} FamilyNames;

/* Those of the jobs that visit the stage, that its machines are set for, and that the table names.
 */
FamilyNames setup_table_families(const Shop *shop, Owner owner);

typedef enum { SETUP_CHANGE, SETUP_SAME, SETUP_FIRST, SETUP_NEEDS_JOB, SETUP_ENTRY } SetupPart;

typedef struct {
    SetupPart part;
    const char *from, *to; /* of an entry, as in setups_set(); not strings of the draft's */
} SetupCell;

/* Appends "change", or "Black to Clear". */
void setup_cell_label(Text *out, SetupCell cell);
/* Appends the value; nothing for an entry that is not given. `setups` may be NULL. */
void setup_cell_text(Text *out, const Setups *setups, SetupCell cell);
/* As setting_type(). A machine without a table of its own gets a copy of its stage's. A file holds
 * one first setup or one for each family, so either replaces the other, changing no other time. */
bool setup_cell_type(Shop *shop, Owner owner, SetupCell cell, const char *typed, Problem *problem);

#endif
