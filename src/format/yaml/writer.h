/* The parts of a shop file as text, for a new file and for new entries in an old one. */
#ifndef FORMAT_YAML_WRITER_H
#define FORMAT_YAML_WRITER_H

#include "format/yaml/emitter.h"
#include "format/yaml/yaml_shop.h"

typedef struct {
    YamlLayout entry;
    YamlLayout inner;   /* of a job's times, or of a stage's named machines */
    bool spells_it_out; /* says machines: 1, or lists the stages that a job skips */
    bool bare;          /* a stage with one machine is just its name */
} EntryStyle;

void write_time(Text *out, Time time, const Habits *habits);
/* The caller frees the array. */
const char **machine_names(const Stage *stage);
void write_machines(Text *out, const Stage *stage, YamlLayout names);
void write_stage(Text *out, const Stage *stage, const EntryStyle *style);
void write_job(Text *out, const Shop *shop, JobIndex job, const EntryStyle *style);

/* The names in the plan's order at `stage`. The caller frees the array, but not the names. */
const char **plan_names(const ShopContent *content, StageIndex stage);
/* Each of these is the value of a key in a mapping laid out as `parent`. */
void write_plan_row(Text *out, const ShopContent *content, StageIndex stage,
                    const YamlLayout *parent);
void write_plan_jobs(Text *out, const ShopContent *content, const YamlLayout *parent);
void write_plan(Text *out, const ShopContent *content, const YamlLayout *parent);

#endif
