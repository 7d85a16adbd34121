/* The statistics behind the experiment's report. Nothing here can fail. */
#ifndef STUDY_STATISTICS_H
#define STUDY_STATISTICS_H

#include <stdbool.h>

typedef struct {
    double *values;
    int count;
} Sample;

/* 0 for an empty sample. */
double sample_mean(Sample sample);
/* Half the width of the mean's 95% confidence interval; 0 for fewer than two values. */
double sample_margin(Sample sample);

typedef struct {
    double u; /* the pairs in which the first sample's value is the larger; a tie counts half */
    double p; /* two-sided, by the normal approximation with tie and continuity corrections */
} RankTest;

/* Neither sample may be empty. */
RankTest mann_whitney(Sample first, Sample second);

typedef struct {
    int index;        /* into the p-values given */
    double threshold; /* alpha / (k - i + 1) */
    bool rejected;
} HolmStep;

/* Holm's step-down procedure: the hypotheses by ascending p-value, each rejected until the first
 * that misses its threshold. The caller frees the `count` steps. */
HolmStep *holm(const double *p_values, int count, double alpha);

/* The value that Student's t stays below with `probability`, which is from 0.5 up to 1. */
double student_quantile(double probability, double degrees_of_freedom);

/* Half the width of the 95% least significant difference interval around each mean, for groups
 * of one size: two means differ when their intervals do not overlap. 0 for groups of one value. */
double lsd_margin(const Sample *groups, int group_count);

#endif
