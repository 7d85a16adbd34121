/* Finding the shops in benchmark text, and the layout of each. Nothing here owns anything. */
#ifndef FORMAT_BENCHMARK_SCAN_H
#define FORMAT_BENCHMARK_SCAN_H

#include "format/lines.h"
#include "shop/shop.h"

typedef enum {
    ROW_A_JOB,
    ROW_A_STAGE,
    ROW_OF_PAIRS,
    ROW_AFTER_ITS_NUMBER, /* one a job */
    ROW_OF_OPERATIONS,    /* a flexible job shop's: see flexible.h */
} BenchmarkLayout;

/* Where one shop is in the file, and its shape. */
typedef struct {
    Span name;     /* empty if it has none */
    Span machines; /* the line of machine counts; empty if it has none */
    Span rows;
    int job_count;
    int stage_count;  /* for ROW_OF_OPERATIONS, the machines */
    int header_width; /* the numbers on its first line */
    BenchmarkLayout layout;
    Span trailer;      /* the first line of other data after the times; may be empty */
    int trailer_lines; /* those of them that hold numbers */
} Instance;

/* Checks every shop in the text, counts them, and keeps the `wanted` one, from 1, if it is there.
 */
bool benchmark_scan(Span source, int wanted, Instance *kept, int *count, Problem *problem);
/* Takes the next of an instance's rows, past any caption. */
bool benchmark_take_row(Span *rows, Span *line);

#endif
