/* An experiment's runs, in memory and as CSV. Each row says all there is to say about its run, so
 * files can be joined with cat and read in any order. Start from `Results results = {0};` and end
 * with results_free(). */
#ifndef STUDY_EXPERIMENT_RESULTS_H
#define STUDY_EXPERIMENT_RESULTS_H

#include "base/names.h"
#include "shop/shop.h"
#include "study/lineup.h"

#define RESULTS_HEADER                                                                             \
    "version,shop,machines,shop_id,jobs,stages,missing,replicate,seed,time_limit,heuristic,"       \
    "makespan,seconds"

enum { MAX_RESULTS_BYTES = 1 << 30 };

typedef struct {
    uint64_t id; /* a generated shop's seed, or a digest of a file's shop */
    int jobs, stages;
    int missing;   /* percent; 0 only for a shop without skips */
    int replicate; /* from 1 */
    uint64_t seed; /* given to its heuristics */
} ShopFacts;

typedef struct {
    bool known;
    Time makespan;
    double seconds;
} Measure;

typedef struct {
    ShopFacts shop;
    double time_limit; /* 0 for none */
    Heuristic heuristic;
    Measure measure;
} ResultRow;

typedef struct {
    ShopFacts facts;
    Measure *measures; /* by index in the results' lineup: see shop_measure() */
    int measure_count;
} ShopResults;

typedef struct {
    Lineup lineup;
    ShopResults *shops;
    int shop_count, shop_capacity;
    NameIndex by_id;
    double time_limit;
    int run_count;
} Results;

/* Fails if the row was made with another seed or time limit than those before it. A run that is
 * there already is left as it is. */
bool results_add(Results *results, const ResultRow *row, Problem *problem);
/* NULL if there is none. */
const ShopResults *results_shop(const Results *results, uint64_t id);
/* `member` is an index into the results' lineup, or NONE. */
Measure shop_measure(const ShopResults *shop, int member);
void results_free(Results *results);

/* Appends one line. The shop's name and machines are for people, and are never read back. */
void result_row_write(Text *out, const ResultRow *row, const char *shop, const char *machines);
/* Adds the rows of a CSV file's bytes. A line that was cut short is dropped with a notice. */
bool results_parse(Results *results, const char *bytes, size_t length, Notices *notices,
                   Problem *problem);
/* The same from a path, where "-" is standard input. */
bool results_read(Results *results, const char *path, Notices *notices, Problem *problem);

#endif
