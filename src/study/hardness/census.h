/* How many of a small shop's sequences give each makespan. Start from `Census census = {0};` and
 * end with census_free(). */
#ifndef STUDY_HARDNESS_CENSUS_H
#define STUDY_HARDNESS_CENSUS_H

#include "shop/shop.h"

typedef struct {
    Time makespan;
    uint64_t sequences;
} MakespanCount;

typedef struct {
    MakespanCount *counts; /* a hash table until census_close(), then ascending */
    int count, capacity;
    uint64_t sequences;
} Census;

/* `sequences` is above 0. */
void census_add(Census *census, Time makespan, uint64_t sequences);
/* Ends the adding. What follows needs a closed census that is not empty. */
void census_close(Census *census);
void census_free(Census *census);

/* Bin 0 holds the sequences at the best makespan, bin k those more than k - 1 and at most k percent
 * above it, and the last bin all that are further off. */
enum { DISTANCE_BINS = 302 };

/* Adds to each bin's count. */
void census_bin(const Census *census, uint64_t *bins);
/* The mean percentage above the best. */
double census_mean_distance(const Census *census);

#endif
