/* Checks one instance of benchmark text and finds its layout, for benchmark_scan.c, which finds the
 * instances of a file. A Scanner borrows its text, and failures go to its problem. */
#ifndef FORMAT_BENCHMARK_INSTANCE_H
#define FORMAT_BENCHMARK_INSTANCE_H

#include "format/benchmark_scan.h"

enum { MOST_HEADER_NUMBERS = 5 };

/* A row as wide as the stages may be their machines or the first job, so a file is tried each way.
 */
typedef enum { EXPECT_MACHINES, EXPECT_MATRIX, EXPECT_OPERATIONS, EXPECTATION_COUNT } Expectation;

typedef struct {
    Span source;
    Span rest;
    Problem *problem;
    Expectation expected;
} Scanner;

bool scanner_locate(const Scanner *scanner, const char *at);
int instance_row_count(const Instance *instance);
int instance_row_width(const Instance *instance);
bool line_has_digit(Span line);
bool line_names_other_data(Span line);
bool scan_instance(Scanner *scanner, Instance *instance);

#endif
