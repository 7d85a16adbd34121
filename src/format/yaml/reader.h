/* From a Document to the shop and the plan that it holds. Whatever fails here fills in the
 * problem, with its place. */
#ifndef FORMAT_YAML_READER_H
#define FORMAT_YAML_READER_H

#include "format/shop_file.h"
#include "format/yaml/builder.h"
#include "format/yaml/fields.h"
#include "shop/moment.h"

/* Places of one kind that deserve a notice. */
typedef struct {
    int count;
    NodeId first;
} Sightings;

/* Start with the first three, and end with reader_free(). */
typedef struct {
    const Document *document;
    const Shop *shop; /* for its unit and its clock */
    Problem *problem;
    const Vocabulary *machines; /* of the stage whose operation is being read */
    Sightings rounded, bare_clocks, split_shifts;
    Sightings look_alikes, looked_like; /* names, and the earlier ones that they resemble */
    Vocabulary families;                /* that setups and set-for name */
    NodeId *family_places;
    int family_room;
} Reader;

/* The whole (read_document.c). */

/* Fills in the shop, the plan and the notices; on failure it leaves the shop NULL. */
bool read_document(const Document *document, ShopFile *file, Problem *problem);
/* The lists of stages and of jobs, into a shop that has none yet (read_entries.c). */
bool read_stages(Reader *reader, NodeId key, Shop *shop);
bool read_jobs(Reader *reader, NodeId key, Shop *shop);
/* Once it is all read (read_review.c). */
bool review_shop(const Reader *reader, Notices *notices);

/* The plan (read_plan.c). */

/* Cannot fail: a plan that no longer fits is carried over, or else stale, with a notice. */
void read_saved_plan(const Document *document, NodeId plan, ShopFile *file);
/* An entry of a plan's list is a job, or a mapping from one job to its machine (else NONE). */
NodeId plan_entry_job(const Document *document, NodeId entry);
NodeId plan_entry_machine(const Document *document, NodeId entry);
/* The makespan that `plan` gives the jobs of `shop` that are not left out. */
Time saved_plan_makespan(const Shop *shop, const Plan *plan);

/* Properties (read_property.c, read_setups.c). */

/* Into a record that has the default, which null and NONE leave as it is. */
bool read_property(Reader *reader, const Property *property, NodeId node, void *record);
/* All that a mapping gives, from its fields_find(). */
bool read_properties(Reader *reader, const Vocabulary *vocabulary, const NodeId *keys,
                     void *record);
bool read_shift(Reader *reader, NodeId node, Shift *shift);
/* Adds it to `down`. */
bool read_downtime(Reader *reader, NodeId node, Downtimes *down);
bool read_setups(Reader *reader, NodeId node, Setups *setups);
/* Adds the families that are the keys of a table, whose values are times or else rows of them.
 * False if they pass MAX_FAMILIES; this one does not fill in a problem. */
bool find_families(const Reader *reader, NodeId table, bool rows, Vocabulary *families);

/* Single values (read_values.c). */

void reader_free(Reader *reader);
/* These return false. */
bool reader_blame(const Reader *reader, NodeId node);
bool reader_refuse(const Reader *reader, NodeId node, const char *cause, const char *advice);

void sightings_add(Sightings *sightings, NodeId node);
void mention_family(Reader *reader, NodeId node);
bool check_quota(const Reader *reader, NodeId node, int count, Quota limit);
bool check_scalar(const Reader *reader, NodeId node);

/* NONE is a skip. */
bool read_duration(Reader *reader, NodeId node, Time *time);
bool read_moment(Reader *reader, NodeId node, DaySide side, Time *moment);
/* true or yes; false or no. */
bool read_flag(const Reader *reader, NodeId node, const char *key, bool *flag);
/* One of the words, as a value. */
bool read_word(const Reader *reader, NodeId node, const Vocabulary *vocabulary, int *word);
/* A whole number, with anything huge cut down to a million; or NONE. */
int read_count(const Document *document, NodeId node);
/* NONE is a skip. The problem is not yet given a place. */
bool read_time(const Document *document, NodeId node, const char *unit, Time *time, bool *rounded,
               Problem *problem);
/* Sets cells[k] to the entry of `times` for stage k, or NONE. */
bool find_cells(const Document *document, NodeId times, const Vocabulary *stages, NodeId *cells,
                Problem *problem);

typedef struct {
    char text[16];
} DefaultName;

/* The name of an entry that gives none: J1, or S1. */
DefaultName default_name(char letter, int index);

#endif
