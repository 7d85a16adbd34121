/* The shop: stages of identical machines, and jobs that pass them in order or skip them.
 * Plain data. A Shop owns all its strings, which are UTF-8; release it with shop_free().
 * The functions here trust their arguments: readers and editors check names and limits first. */
#ifndef SHOP_SHOP_H
#define SHOP_SHOP_H

#include "shop/duration.h"

/* Indexes count from 0; people see them counted from 1. */
typedef int JobIndex;
typedef int StageIndex;
typedef int MachineIndex;
typedef int Position;
/* Names one job or stage through renames, moves and copies of the shop. Never reused. */
typedef int Identity;

enum { NONE = -1 };
enum { MAX_JOBS = 10000, MAX_STAGES = 200, MAX_MACHINES = 500 };

typedef struct {
    Identity id;
    char *name;
    int machine_count;
    char **machine_names; /* machine_count of them, or NULL if they only have numbers */
} Stage;

typedef struct {
    Identity id;
    char *name;
    Time *times;   /* one a stage; 0 is a skip */
    bool left_out; /* kept in the file but not scheduled: see shop_scheduled() */
} Job;

typedef struct {
    char *name; /* may be NULL */
    char *unit; /* may be NULL */
    Stage *stages;
    int stage_count;
    Job *jobs;
    int job_count, job_capacity;
    Identity next_id;
} Shop;

Shop *shop_new(void);
Shop *shop_clone(const Shop *shop);
/* A copy without the jobs left out. Plans, schedules and heuristics all work on such a shop. */
Shop *shop_scheduled(const Shop *shop);
void shop_free(Shop *shop);
/* Compares everything but identities. */
bool shop_equal(const Shop *a, const Shop *b);

/* Every job skips a new stage, and a new job skips every stage. Names are copied. The pointers
 * returned last until the next insertion or removal. */
Stage *shop_insert_stage(Shop *shop, StageIndex at, const char *name, int machine_count);
Job *shop_insert_job(Shop *shop, JobIndex at, const char *name);
void shop_remove_stage(Shop *shop, StageIndex stage);
void shop_remove_job(Shop *shop, JobIndex job);
/* Named machines keep their names; those added are named after the stage. */
void stage_set_machine_count(Stage *stage, int machine_count);

/* Each gives NONE if there is none. Names match as in base/names.h. */
JobIndex shop_job_named(const Shop *shop, const char *name);
StageIndex shop_stage_named(const Shop *shop, const char *name);
JobIndex shop_job_with_id(const Shop *shop, Identity id);
StageIndex shop_stage_with_id(const Shop *shop, Identity id);

static inline Time shop_time(const Shop *shop, JobIndex job, StageIndex stage)
{
    return shop->jobs[job].times[stage];
}

Time shop_job_total(const Shop *shop, JobIndex job);
int shop_job_visits(const Shop *shop, JobIndex job);
/* 0 for a job that skips every stage. */
StageIndex shop_first_visit(const Shop *shop, JobIndex job);
Time shop_stage_load(const Shop *shop, StageIndex stage);
int shop_stage_visitors(const Shop *shop, StageIndex stage);
int shop_skip_count(const Shop *shop);
/* The stage with the most load a machine (ties: first); NONE without stages. */
StageIndex shop_bottleneck(const Shop *shop);
/* The sum of all times; above MAX_TOTAL_TIME it stops counting, so it never overflows. */
Time shop_total_time(const Shop *shop);

#endif
