/* A shop with a plant's rules, packed for the inner loops: families as numbers, times and setups as
 * tables, and the fixed operations already in place. plant/place.h is the rule that uses it.
 * A plant never changes, so threads share one. Release it with plant_free(). */
#ifndef SOLVE_PLANT_PLANT_H
#define SOLVE_PLANT_PLANT_H

#include "shop/calendar.h"
#include "shop/schedule.h"

/* Counts a stage's families from 1; 0 is a machine that has run none. */
typedef int FamilyIndex;

/* Families that the table does not name share a row and a column. The last column is for a job
 * that follows one of its own family. */
typedef struct {
    int *rows; /* [FamilyIndex] */
    Time *times;
    int width;
    bool needs_job;
} SetupTable;

/* All that a machine's past means for its next operation. */
typedef struct {
    Time free_at;
    Time open_until; /* it is known to be open from free_at until then */
    FamilyIndex family;
} MachineState;

typedef struct {
    Calendar *calendar;       /* NULL if it is always open */
    const SetupTable *setups; /* NULL if it needs none */
    const Time *times;        /* [job]; 0 if it cannot do the job, or that is fixed or a skip */
    MachineState first;       /* at `now`, or after its fixed operations */
} PlantMachine;

typedef struct {
    PlantMachine *machines;
    int machine_count;
    bool *to_place;        /* [job]: it visits the stage, and is not fixed there */
    FamilyIndex *families; /* [job] */
    bool pause;
    Time then_wait;
    Time *times; /* these two own what the machines point to */
    SetupTable *tables;
    int table_count;
} PlantStage;

typedef struct {
    Time ready; /* for its first operation that is not fixed */
    Time end;   /* of its last fixed operation, or 0 */
    Time due;   /* NEVER if it has none, or no operations */
    int weight;
} PlantJob;

typedef struct {
    PlantStage *stages;
    PlantJob *jobs;
    int job_count, stage_count;
    int machine_count, most_machines; /* in all, and at one stage */
    bool scores_tardiness;
} Plant;

/* The shop must have passed shop_validate(), and have no left-out jobs. */
Plant *plant_new(const Shop *shop);
void plant_free(Plant *plant);

/* On whichever machine is quickest; NEVER if the job is not to be placed there. */
Time least_work_of(const PlantStage *stage, JobIndex job);

#endif
