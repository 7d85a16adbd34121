/* One line of a table parted by spaces, cut into what may be its cells.
 * Start from `Pieces pieces = {0};`, which may be used again, and free() its list. */
#ifndef FORMAT_TABLE_PIECES_H
#define FORMAT_TABLE_PIECES_H

#include "format/table/table.h"

typedef enum {
    CUT_AT_GAPS, /* two spaces or more */
    CUT_AT_WORDS,
} Cutting;

typedef struct {
    Span line;
    Span *list;
    int count, capacity;
    int lead;    /* pieces before the first figure */
    int figures; /* times and skips */
    bool counts; /* the figures are 1, 2, 3 and so on, after one word at most */
} Pieces;

/* `may_head` keeps "Job 1 2 3" apart, where a row would have a job called "Job 1". */
void pieces_cut(Pieces *pieces, const Table *table, Span line, Cutting cutting, bool may_head);
/* Joins the first pieces, as words of one name, until `count` are left or a figure comes. */
void pieces_join_name(Pieces *pieces, int count);
/* The piece of `header` that stands above this one; NONE if none does, or several. */
int pieces_above(const Pieces *header, const Pieces *pieces, int index);

#endif
