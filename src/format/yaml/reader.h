/* From a Document to the shop and the plan that it holds. */
#ifndef FORMAT_YAML_READER_H
#define FORMAT_YAML_READER_H

#include "format/shop_file.h"
#include "format/yaml/fields.h"

/* Fills in the shop, the plan and the notices; on failure it leaves the shop NULL. */
bool read_document(const Document *document, ShopFile *file, Problem *problem);
/* Cannot fail: a plan that is of no use is stale, with a notice. */
void read_saved_plan(const Document *document, NodeId plan, ShopFile *file);

/* The makespan that `plan` gives the jobs of `shop` that are not left out. */
Time saved_plan_makespan(const Shop *shop, const Plan *plan);

/* Sets cells[k] to the entry of `times` for stage k, or NONE. */
bool find_cells(const Document *document, NodeId times, const Vocabulary *stages, NodeId *cells,
                Problem *problem);
/* NONE is a skip. The problem is not yet given a place. */
bool read_time(const Document *document, NodeId node, const char *unit, Time *time, bool *rounded,
               Problem *problem);
/* true or yes; false, no, null or NONE. Fails on anything else. */
bool read_flag(const Document *document, NodeId node, bool *flag);
/* A whole number, with anything huge cut down to a million; or NONE. */
int read_count(const Document *document, NodeId node);

typedef struct {
    char text[16];
} DefaultName;

/* The name of an entry that gives none: J1, or S1. */
DefaultName default_name(char letter, int index);

#endif
