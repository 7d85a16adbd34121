/* The rules that tie one part of a shop to another, and the limits on the whole. A shop that passes
 * can be scheduled without overflow. Readers, editors and merges all end here. */
#ifndef SHOP_VALIDATE_H
#define SHOP_VALIDATE_H

#include "shop/shop.h"

/* Entries of the tables that a plant is packed into: jobs times machines at each stage of unlike
 * machines, families squared for each table of setups, and downtime for each machine it closes. */
enum { MAX_PLANT_ENTRIES = 10000000 };

/* Where a fault lies, for a reader to point at. Each index may be NONE. */
typedef struct {
    JobIndex job;
    StageIndex stage;
    MachineIndex machine;
    const char *key;    /* static: the file's key there; may be NULL */
    JobIndex other_job; /* the fixed operation that it contradicts */
    StageIndex other_stage;
} Culprit;

/* Names and the lengths of single lists are the caller's to check. Jobs that are left out need not
 * be possible. `culprit` may be NULL. */
bool shop_validate(const Shop *shop, Culprit *culprit, Problem *problem);

#endif
