/* The paper's test bed generator: times uniform in 1..99, a share of them then turned into skips,
 * never all of one job's. The same recipe gives the same shop on every machine. */
#ifndef STUDY_GENERATE_H
#define STUDY_GENERATE_H

#include "shop/shop.h"

/* Machines a stage: drawn uniformly from `fewest` to `most`, which may be equal. */
typedef struct {
    int fewest, most;
} MachineRange;

typedef struct {
    int jobs, stages;
    int missing; /* percent of the operations that are skipped */
    MachineRange machines;
    uint64_t seed;
} Recipe;

typedef struct {
    char text[24];
} MachineRangeText;

/* Reads "2" or "1-5". */
bool machine_range_parse(const char *typed, MachineRange *range, Problem *problem);
MachineRangeText machine_range_text(MachineRange range);

static inline bool machine_range_equal(MachineRange a, MachineRange b)
{
    return a.fewest == b.fewest && a.most == b.most;
}

/* Refuses sizes past the shop's limits, and more skips than leave each job one operation. */
bool recipe_check(const Recipe *recipe, Problem *problem);
/* A shop with jobs J1.. and stages S1.., for the caller to free; NULL if recipe_check() fails. */
Shop *generate_shop(const Recipe *recipe, Problem *problem);

#endif
