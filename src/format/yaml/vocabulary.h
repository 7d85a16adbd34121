/* The words that a mapping of the shop file may have as keys: the file's own, or the names of a
 * shop's stages, machines, jobs or families. Letter case and surrounding spaces do not count. */
#ifndef FORMAT_YAML_VOCABULARY_H
#define FORMAT_YAML_VOCABULARY_H

#include "shop/property.h"

enum { CLASSIC_VERSION = 1, FORMAT_VERSION = 2 };

/* The keys of each kind of mapping, in the order in which they are written. Those with no name
 * here are reached through their properties. */
enum { SHOP_VERSION, SHOP_STAGES = 8, SHOP_JOBS, SHOP_PLAN, SHOP_KEYS };
enum { RECORD_NAME }; /* of a stage, a machine or a job */
enum { STAGE_MACHINES = 1, STAGE_KEYS = 7 };
enum { MACHINE_KEYS = 6 };
enum { JOB_FAMILY = 1, JOB_TIMES = 5, JOB_FIXED, JOB_LEFT_OUT, JOB_KEYS };
enum { DOWN_FROM, DOWN_TO, DOWN_NOTE, DOWN_KEYS };
enum { SETUPS_CHANGE, SETUPS_SAME, SETUPS_FIRST, SETUPS_NEEDS_JOB, SETUPS_FROM, SETUPS_KEYS };
enum { FIXED_MACHINE, FIXED_START, FIXED_END, FIXED_KEYS };
/* PLAN_KIND + a PlanKind is the key that holds such a plan. */
enum { PLAN_BY, PLAN_MAKESPAN, PLAN_KIND, PLAN_KEYS = PLAN_KIND + 3 };
enum { MOST_KEYS = SHOP_KEYS };

typedef struct {
    const char *noun; /* "key", or what the words are the names of */
    const char *const *words;
    int count;
    const Properties *properties; /* of the record that such a mapping holds; may be NULL */
    /* Only for names. */
    char **names;
    int capacity;
    NameIndex index;
    bool numbered; /* a word may also be given by its number, from 1 */
} Vocabulary;

extern const Vocabulary shop_keys, stage_keys, machine_keys, job_keys, down_keys, setups_keys,
    fixed_keys, plan_keys;

/* The word that `typed` is, or NONE. */
int vocabulary_find(const Vocabulary *vocabulary, const char *typed);
/* The property that a word stands for, or NULL. */
const Property *vocabulary_property(const Vocabulary *vocabulary, int word);
/* The property of a Visit that a job's JOB_TIMES, JOB_FAMILY or JOB_FIXED gives by stage. */
const Property *visit_property(int word);

/* Start from `(Vocabulary){.noun = "job"}`, and end with vocabulary_free(). Adds a copy of the
 * name and returns NONE, or returns the word that it already is. */
int vocabulary_add(Vocabulary *vocabulary, const char *name);
void vocabulary_free(Vocabulary *vocabulary);
/* Those that are not left out. */
Vocabulary vocabulary_of_jobs(const Shop *shop);

/* What a shop's stages and their machines are called. */
typedef struct {
    Vocabulary stages;
    Vocabulary *machines; /* one a stage; numbers for machines that have no names */
} ShopNames;

ShopNames shop_names(const Shop *shop);
void shop_names_free(ShopNames *names);

#endif
