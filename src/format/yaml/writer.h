/* The parts of a shop file as text, for a new file and for new entries in an old one.
 * A `parent` is the layout of the collection in which the text will be a value. */
#ifndef FORMAT_YAML_WRITER_H
#define FORMAT_YAML_WRITER_H

#include "format/yaml/emitter.h"
#include "format/yaml/vocabulary.h"
#include "format/yaml/yaml_shop.h"
#include "shop/moment.h"

/* A shop, a stage, a machine, a job or a visit, with what it takes to spell its values. */
typedef struct {
    const Shop *shop;
    const void *fields;
    const Properties *properties;
    const Vocabulary *machines; /* of a visit's stage */
} ShopRecord;

/* Values (write_property.c). */

/* A time of 0 is a skip. */
void write_time(Text *out, Time time, const Habits *habits);
void write_moment(Text *out, const Shop *shop, Time moment, DaySide side, const Habits *habits);
void write_downtime(Text *out, const Shop *shop, const Downtime *downtime,
                    const YamlLayout *parent);
/* Whether one time says it all. */
bool setups_are_one_time(const Setups *setups);
/* A table of setups: the times after family `from`, or one of these. */
enum { TABLE_OF_FIRSTS = -1, TABLE_OF_ROWS = -2 };
bool setup_table_is_empty(const Setups *setups, int from);
void write_setup_table(Text *out, const Setups *setups, int from, const YamlLayout *parent);

bool record_has(const ShopRecord *record, const Property *property);
void write_property(Text *out, const ShopRecord *record, const Property *property,
                    const YamlLayout *parent);

/* Entries (writer.c). */

typedef struct {
    YamlLayout entry;
    YamlLayout inner;   /* of a job's times, or of a stage's machines */
    bool spells_it_out; /* says machines: 1, or lists the stages that a job skips */
    bool bare;          /* a stage with nothing else to say is just its name */
    bool fitted;        /* `inner` takes a line an entry if it is too long for one */
} EntryStyle;

/* Whether a name or a number is all that there is to them. */
bool machine_is_plain(const Machine *machine);
bool machines_are_a_number(const Stage *stage);
bool stage_is_plain(const Stage *stage);
void write_machine_entry(Text *out, const Shop *shop, const Machine *machine,
                         const YamlLayout *parent);
void write_machines(Text *out, const Shop *shop, const Stage *stage, const YamlLayout *parent);
void write_stage(Text *out, const Shop *shop, StageIndex stage, const EntryStyle *style);

ShopRecord visit_record(const Shop *shop, const ShopNames *names, JobIndex job, StageIndex stage);
/* `word` is JOB_FAMILY or JOB_FIXED, as a mapping by stage. */
bool job_has_by_stage(const Shop *shop, JobIndex job, int word);
void write_by_stage(Text *out, const Shop *shop, const ShopNames *names, JobIndex job, int word,
                    const YamlLayout *parent);
void write_job(Text *out, const Shop *shop, const ShopNames *names, JobIndex job,
               const EntryStyle *style);

/* The lowest that can hold it. */
int version_needed(const Shop *shop, const Plan *plan);

/* The plan (write_plan.c). */

/* Release it with named_plan_free(). It borrows the plan, `by` and the names. */
typedef struct {
    const Plan *plan; /* may be NULL */
    const char *by;
    Time makespan;
    const ShopNames *names;
    Vocabulary jobs; /* that are not left out */
} NamedPlan;

NamedPlan named_plan(const ShopContent *content, const ShopNames *names);
void named_plan_free(NamedPlan *plan);
/* A job's name, with its machine if the plan names one. */
void write_plan_entry(Text *out, const NamedPlan *plan, StageIndex stage, Position position,
                      const YamlLayout *parent);
void write_plan_row(Text *out, const NamedPlan *plan, StageIndex stage, const YamlLayout *parent);
void write_plan_jobs(Text *out, const NamedPlan *plan, const YamlLayout *parent);
void write_plan(Text *out, const NamedPlan *plan, const YamlLayout *parent);

#endif
