/* What a heading or a row's label names, by its look: "Machine 1" a stage, and "J1" a job. */
#ifndef FORMAT_TABLE_LABELS_H
#define FORMAT_TABLE_LABELS_H

#include "format/table/table.h"

typedef enum {
    LABEL_OTHER,
    LABEL_JOB,
    LABEL_STAGE,
    LABEL_MAYBE_STAGE, /* S1, "Cutting time", "Washing machine" */
    LABEL_SERIAL,      /* its own number, or one letter */
    LABEL_DETAIL,      /* due date, quantity */
    LABEL_SUMMARY,     /* total, machines */
    LABEL_KIND_COUNT,
} LabelKind;

/* `place` counts the labels from 1: M8 is a machine as the eighth, and otherwise a bolt. */
LabelKind label_kind(const Table *table, const char *text, int place);
/* Whether a number or a letter after this word belongs to it, as after "Machine". */
bool label_takes_number(const Table *table, Span word);

#endif
