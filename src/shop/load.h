/* How busy a schedule keeps each machine and stage, counting open time only: from `now`, or from
 * the first operation if that is earlier, up to the makespan. Release loads with loads_free(). */
#ifndef SHOP_LOAD_H
#define SHOP_LOAD_H

#include "shop/schedule.h"

typedef struct {
    Time work, setups;
    Time open;    /* a stage's is the sum over its machines, and stops counting at NEVER */
    double share; /* of that, which work and setups fill: from 0 to 1 */
} Load;

typedef struct {
    Period period;
    Load *stages;
    Load **machines; /* [stage][machine] */
    int stage_count;
    StageIndex
        bottleneck; /* the stage with the greatest share (ties: first); NONE without stages */
} Loads;

/* The schedule may be partial. */
Loads loads_of(const Shop *shop, const Schedule *schedule);
void loads_free(const Loads *loads);

#endif
