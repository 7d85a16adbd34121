/* The form in which the search's techniques pass schedules to one another: just the starts, in
 * the direction of one model. Machines are implied, since any free one will do. */
#ifndef SOLVE_ENGINE_TIMETABLE_H
#define SOLVE_ENGINE_TIMETABLE_H

#include "shop/plan.h"
#include "solve/engine/model.h"

typedef struct {
    Tick *starts; /* [stage * job_count + job]; meaningless for a skip */
    Tick makespan;
} Timetable;

/* Empty: its makespan is NEVER. Release it with timetable_free(). */
Timetable timetable_new(const Model *model);
void timetable_free(const Timetable *timetable);

/* Turns a timetable of `model` into one of its mirror image, and back. */
void timetable_mirror(Timetable *timetable, const Model *model);
/* Starts everything as early as each stage's order of starts allows; sets the makespan. */
void timetable_compact(Timetable *timetable, const Model *model);

/* Decodes a whole plan; for a PLAN_BACKWARD, the model must be the mirrored one. */
void timetable_of_plan(Timetable *timetable, const Model *model, const Plan *plan);
/* A PLAN_BY_STAGE that starts nothing later. The caller frees it. */
Plan *timetable_plan(const Timetable *timetable, const Model *model);
/* The jobs by their first start. */
void timetable_sequence(const Timetable *timetable, const Model *model, JobIndex *sequence);

#endif
