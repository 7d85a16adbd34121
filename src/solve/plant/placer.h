/* The plain decoder of a plant: one plan at a time, from scratch, by the placing rule.
 * A placer is scratch space for one thread, and borrows its plant. */
#ifndef SOLVE_PLANT_PLACER_H
#define SOLVE_PLANT_PLACER_H

#include "shop/plan.h"
#include "solve/plant/plant.h"

typedef struct {
    Time ready;
    Position position;
} InLine;

typedef struct {
    const Plant *plant;
    InLine *line;
    Time *ready, *ends; /* [job] */
    MachineState *states;
    Schedule *schedule; /* if not NULL, it is given every operation that is placed */
} Placer;

Placer placer_new(const Plant *plant);
void placer_free(const Placer *placer);

/* The score of a sequence, whole or partial, on its own jobs. */
Score placer_run(const Placer *placer, const JobIndex *sequence, int length);
/* The score of an order for each stage. A job goes to the machine that the plan names, if that can
 * do it. */
Score placer_run_orders(const Placer *placer, const Plan *plan);

#endif
