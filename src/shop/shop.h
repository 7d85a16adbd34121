/* The shop: stages of machines, and jobs that pass them in order or skip them. A classic shop, the
 * paper's, leaves everything but names, machine counts and times at its default.
 * Plain data. A Shop owns all that it points to; strings are UTF-8. Release it with shop_free().
 * Each field that a file can give is listed once, in shop/property.c.
 * The functions here trust their arguments: readers and editors end with shop/validate.h. */
#ifndef SHOP_SHOP_H
#define SHOP_SHOP_H

#include "shop/hours.h"
#include "shop/score.h"
#include "shop/setups.h"

/* Indexes count from 0; people see them counted from 1. */
typedef int JobIndex;
typedef int StageIndex;
typedef int MachineIndex;
typedef int Position;
/* Names one job or stage through renames, moves and copies of the shop. Never reused. */
typedef int Identity;
/* Seconds since 1970-01-01 00:00 on the plant's wall clock: see shop/moment.h. */
typedef int64_t WallTime;
/* In millionths, like a Time. */
typedef int64_t Speed;

enum { NONE = -1 };
enum { MAX_JOBS = 10000, MAX_STAGES = 200, MAX_MACHINES = 500, MAX_WEIGHT = 1000 };
#define USUAL_SPEED TIME_UNIT
#define MIN_SPEED (USUAL_SPEED / 1000)
#define MAX_SPEED (USUAL_SPEED * 1000)

typedef struct {
    char *name; /* NULL for all of a stage's machines, or for none */
    Speed speed;
    char *set_for; /* the family that it last ran; may be NULL */
    Hours hours;
    Downtimes down;
    Setups *setups; /* NULL for the stage's */
} Machine;

typedef struct {
    Identity id;
    char *name;
    Machine *machines;
    int machine_count;
    Hours hours;
    Downtimes down;
    Setups *setups; /* may be NULL */
    bool pause;     /* an operation may stop over closed time */
    Time then_wait;
} Stage;

typedef struct {
    MachineIndex machine;
    Time time;
} MachineTime;

/* Ascending by machine. With any, only those machines can do the operation. */
typedef struct {
    MachineTime *list;
    int count;
} MachineTimes;

/* An operation that has happened, is under way or is promised. */
typedef struct {
    MachineIndex machine; /* NONE if the operation is not fixed */
    Time start;
    Time end; /* NO_TIME unless it is a record */
} Fixed;

#define NOT_FIXED ((Fixed){NONE, 0, NO_TIME})

/* What a job says of one stage, beyond its time there. */
typedef struct {
    MachineTimes machine_times;
    char *family; /* NULL if the job has one family for all stages, or none here */
    Fixed fixed;
} Visit;

typedef struct {
    Identity id;
    char *name;
    Time *times;   /* one a stage; 0 is a skip. With machine times, the least of them */
    Visit *visits; /* one a stage, or NULL while all are blank: see shop_visit() */
    char *family;  /* at every stage; may be NULL */
    Time release;
    Time due; /* may be NO_TIME */
    int weight;
    bool left_out; /* kept in the file but not scheduled: see shop_scheduled() */
} Job;

typedef struct {
    char *name;
    JobIndex place; /* in the whole shop */
} LeftOut;

typedef struct {
    char *name;     /* may be NULL */
    char *unit;     /* may be NULL */
    WallTime start; /* the clock at time 0, or NO_TIME. Other moments are times since 0 */
    Time now;
    Hours hours;
    Downtimes down;
    Stage *stages;
    Job *jobs;
    int stage_count, job_count, job_capacity;
    Objective objective;
    Identity next_id;
    /* What shop_scheduled() dropped, in order, so that charts and hand-outs can name it. */
    int left_out_count;
    LeftOut *left_out;
} Shop;

Shop *shop_new(void);
Shop *shop_clone(const Shop *shop);
/* A copy with only `count` jobs, from `first` on. */
Shop *shop_clone_part(const Shop *shop, JobIndex first, int count);
/* A copy without the jobs left out. Plans, schedules and heuristics all work on such a shop. */
Shop *shop_scheduled(const Shop *shop);
void shop_free(Shop *shop);

/* These compare everything but identities. Jobs are of shops with `stage_count` stages. */
bool shop_equal(const Shop *a, const Shop *b);
bool stage_equal(const Stage *a, const Stage *b);
bool job_equal(const Job *a, const Job *b, int stage_count);

/* Every job skips a new stage, and a new job skips every stage. Names are copied. The pointers
 * returned last until the next insertion or removal. */
Stage *shop_insert_stage(Shop *shop, StageIndex at, const char *name, int machine_count);
Job *shop_insert_job(Shop *shop, JobIndex at, const char *name);
/* A copy, with the same identity, of a job of this shop or of one with the same stages. */
Job *shop_insert_job_copy(Shop *shop, JobIndex at, const Job *job);
void shop_remove_stage(Shop *shop, StageIndex stage);
void shop_remove_job(Shop *shop, JobIndex job);

/* Adds machines at the end, named after the stage if its others have names, or takes them from
 * there. No job may still name one that goes: see shop_remove_machine(). */
void stage_set_machine_count(Stage *stage, int machine_count);
/* Gives names such as "Print 2" to the machines that have none. */
void stage_name_machines(Stage *stage);
/* The first job that is fixed on the machine, or that no other can do there; or NONE. */
JobIndex shop_job_needing_machine(const Shop *shop, StageIndex stage, MachineIndex machine);
/* No job may need it. Jobs' references to the others follow them. */
void shop_remove_machine(Shop *shop, StageIndex stage, MachineIndex machine);

/* One time for every machine, in place of any machine times. A skip cannot stay fixed. */
void shop_set_time(Shop *shop, JobIndex job, StageIndex stage, Time time);
/* Adds to or changes the operation's machine times; 0 takes the machine off them. */
void shop_set_machine_time(Shop *shop, JobIndex job, StageIndex stage, MachineIndex machine,
                           Time time);
/* At one stage, or at all for NONE. `family` may be NULL. */
void shop_set_family(Shop *shop, JobIndex job, StageIndex stage, const char *family);
Visit *shop_edit_visit(Shop *shop, JobIndex job, StageIndex stage);

/* Each gives NONE if there is none. Names match as in base/names.h. */
JobIndex shop_job_named(const Shop *shop, const char *name);
StageIndex shop_stage_named(const Shop *shop, const char *name);
/* By its name or else its number, from 1. */
MachineIndex stage_machine_named(const Stage *stage, const char *name);
JobIndex shop_job_with_id(const Shop *shop, Identity id);
StageIndex shop_stage_with_id(const Shop *shop, Identity id);
/* Machines have no identity. This finds machine `machine` of `other`, another version of the
 * stage: by name, or else in the same place if it may have been renamed. */
MachineIndex stage_machine_like(const Stage *stage, const Stage *other, MachineIndex machine);

static inline bool stage_names_machines(const Stage *stage)
{
    return stage->machines[0].name != NULL;
}

static inline bool shop_has_clock(const Shop *shop)
{
    return shop->start != NO_TIME;
}

/* As the file gives it, before any machine's speed; 0 for a skip. */
static inline Time shop_time(const Shop *shop, JobIndex job, StageIndex stage)
{
    return shop->jobs[job].times[stage];
}

extern const Visit blank_visit;

static inline const Visit *job_visit(const Job *job, StageIndex stage)
{
    return job->visits ? &job->visits[stage] : &blank_visit;
}

static inline const Visit *shop_visit(const Shop *shop, JobIndex job, StageIndex stage)
{
    return job_visit(&shop->jobs[job], stage);
}

static inline bool shop_is_fixed(const Shop *shop, JobIndex job, StageIndex stage)
{
    return shop_visit(shop, job, stage)->fixed.machine != NONE;
}

/* What follows from it (work.c). */

/* The work on one machine; 0 for a skip, or if the operation does not list that machine. */
Time shop_time_on(const Shop *shop, JobIndex job, StageIndex stage, MachineIndex machine);
/* Fills in the least of those for every job at `stage`; 0 for a skip. */
void shop_least_times(const Shop *shop, StageIndex stage, Time *times);
/* Never NULL: a job with no family is one of its own, by its name. */
const char *shop_family(const Shop *shop, JobIndex job, StageIndex stage);
/* The machine's own, or the nearest above it. There may be no setups (NULL). */
const Setups *shop_setups(const Shop *shop, StageIndex stage, MachineIndex machine);
const Hours *shop_hours(const Shop *shop, StageIndex stage, MachineIndex machine);
/* Its place among all the file's jobs, from 1: the same in a shop and its shop_scheduled(). */
int shop_job_number(const Shop *shop, JobIndex job);

/* Sums of shop_time(). */
Time shop_job_total(const Shop *shop, JobIndex job);
Time shop_stage_load(const Shop *shop, StageIndex stage);
/* Above MAX_TOTAL_TIME it stops counting, so it never overflows. */
Time shop_total_time(const Shop *shop);

int shop_job_visits(const Shop *shop, JobIndex job);
/* 0 for a job that skips every stage. */
StageIndex shop_first_visit(const Shop *shop, JobIndex job);
int shop_stage_visitors(const Shop *shop, StageIndex stage);
int shop_skip_count(const Shop *shop);
/* Cheap enough to ask many times a frame, unlike shop_uses(). */
bool shop_has_due_dates(const Shop *shop);
bool visit_lists_machine(const Visit *visit, MachineIndex machine);
/* The stage with the most load a machine (ties: first); NONE without stages. */
StageIndex shop_bottleneck(const Shop *shop);

#endif
