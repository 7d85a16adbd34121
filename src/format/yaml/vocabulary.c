#include "format/yaml/vocabulary.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

static const char *const shop_words[SHOP_KEYS] = {"version", "name",      "unit",  "start",
                                                  "now",     "objective", "hours", "down",
                                                  "stages",  "jobs",      "plan"};
static const char *const stage_words[STAGE_KEYS] = {"name",   "machines", "hours",    "down",
                                                    "setups", "pause",    "then-wait"};
static const char *const machine_words[MACHINE_KEYS] = {"name",  "speed", "set-for",
                                                        "hours", "down",  "setups"};
static const char *const job_words[JOB_KEYS] = {"name",   "family", "release", "due",
                                                "weight", "times",  "fixed",   "left-out"};
static const char *const down_words[DOWN_KEYS] = {"from", "to", "note"};
static const char *const setups_words[SETUPS_KEYS] = {"change", "same", "first", "needs-job",
                                                      "from"};
static const char *const fixed_words[FIXED_KEYS] = {"machine", "start", "end"};
static const char *const plan_words[PLAN_KEYS] = {"by", "makespan", "sequence", "backward-sequence",
                                                  "orders"};

#define KEYS(list, of)                                                                             \
    {                                                                                              \
        .noun = "key", .words = (list), .count = COUNT_OF(list), .properties = (of)                \
    }

const Vocabulary shop_keys = KEYS(shop_words, &shop_properties);
const Vocabulary stage_keys = KEYS(stage_words, &stage_properties);
const Vocabulary machine_keys = KEYS(machine_words, &machine_properties);
const Vocabulary job_keys = KEYS(job_words, &job_properties);
const Vocabulary down_keys = KEYS(down_words, NULL);
const Vocabulary setups_keys = KEYS(setups_words, NULL);
const Vocabulary fixed_keys = KEYS(fixed_words, NULL);
const Vocabulary plan_keys = KEYS(plan_words, NULL);

static int find_name(const Vocabulary *vocabulary, const char *typed)
{
    const int word = name_index_find(&vocabulary->index, typed);
    if (word != NONE || !vocabulary->numbered)
        return word;
    char *end = NULL;
    const long number = strtol(typed, &end, 10);
    return number < 1 || number > vocabulary->count || end[strspn(end, " ")] ? NONE
                                                                             : (int)number - 1;
}

int vocabulary_find(const Vocabulary *vocabulary, const char *typed)
{
    if (vocabulary->names)
        return find_name(vocabulary, typed);
    char *trimmed = name_trimmed(typed);
    int word = vocabulary->count - 1;
    while (word != NONE && strcasecmp(vocabulary->words[word], trimmed) != 0)
        word--;
    free(trimmed);
    return word;
}

static const Property *property_with_key(const Properties *properties, const char *key)
{
    FOR_PROPERTIES (property, properties) {
        if (strcmp(property->key, key) == 0)
            return property;
    }
    return NULL;
}

const Property *vocabulary_property(const Vocabulary *vocabulary, int word)
{
    return property_with_key(vocabulary->properties, vocabulary->words[word]);
}

const Property *visit_property(int word)
{
    return property_with_key(&visit_properties, job_words[word]);
}

static void append(Vocabulary *vocabulary, const char *name)
{
    RESERVE(vocabulary->names, vocabulary->capacity, vocabulary->count + 1);
    vocabulary->words = (const char *const *)vocabulary->names;
    name_index_add_apart(&vocabulary->index, name, vocabulary->count);
    vocabulary->names[vocabulary->count++] = string_clone(name);
}

int vocabulary_add(Vocabulary *vocabulary, const char *name)
{
    const int known = name_index_find(&vocabulary->index, name);
    if (known == NONE)
        append(vocabulary, name);
    return known;
}

void vocabulary_free(Vocabulary *vocabulary)
{
    for (int w = 0; w < vocabulary->count; w++)
        free(vocabulary->names[w]);
    free(vocabulary->names);
    name_index_free(&vocabulary->index);
}

Vocabulary vocabulary_of_jobs(const Shop *shop)
{
    Vocabulary jobs = {.noun = "job"};
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (!shop->jobs[j].left_out)
            append(&jobs, shop->jobs[j].name);
    }
    return jobs;
}

ShopNames shop_names(const Shop *shop)
{
    ShopNames names = {{.noun = "stage"}, NEW(Vocabulary, shop->stage_count)};
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Stage *stage = &shop->stages[k];
        append(&names.stages, stage->name);
        names.machines[k] = (Vocabulary){.noun = "machine", .numbered = true};
        for (MachineIndex m = 0; m < stage->machine_count; m++) {
            char number[16];
            snprintf(number, sizeof number, "%d", m + 1);
            append(&names.machines[k], stage->machines[m].name ? stage->machines[m].name : number);
        }
    }
    return names;
}

void shop_names_free(ShopNames *names)
{
    for (StageIndex k = 0; k < names->stages.count; k++)
        vocabulary_free(&names->machines[k]);
    free(names->machines);
    vocabulary_free(&names->stages);
}
