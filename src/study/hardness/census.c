#include "study/hardness/census.h"

#include "shop/schedule.h"

#include <math.h>

enum { FIRST_CAPACITY = 512 };

static MakespanCount *slot_of(const Census *census, Time makespan)
{
    const unsigned mask = (unsigned)census->capacity - 1;
    unsigned at = (unsigned)((uint64_t)makespan * 0x9e3779b97f4a7c15 >> 32) & mask;
    while (census->counts[at].sequences > 0 && census->counts[at].makespan != makespan)
        at = (at + 1) & mask;
    return &census->counts[at];
}

static void grow(Census *census)
{
    const Census old = *census;
    census->capacity = MAX(2 * old.capacity, FIRST_CAPACITY);
    census->counts = NEW(MakespanCount, census->capacity);
    for (int i = 0; i < old.capacity; i++)
        if (old.counts[i].sequences > 0)
            *slot_of(census, old.counts[i].makespan) = old.counts[i];
    free(old.counts);
}

void census_add(Census *census, Time makespan, uint64_t sequences)
{
    if (2 * census->count >= census->capacity)
        grow(census);
    MakespanCount *slot = slot_of(census, makespan);
    census->count += slot->sequences == 0;
    census->sequences += sequences;
    *slot = (MakespanCount){makespan, slot->sequences + sequences};
}

static int by_makespan(const void *left, const void *right)
{
    const MakespanCount *a = left, *b = right;
    return COMPARE(a->makespan, b->makespan);
}

void census_close(Census *census)
{
    for (int from = 0, to = 0; from < census->capacity; from++)
        if (census->counts[from].sequences > 0)
            census->counts[to++] = census->counts[from];
    if (census->count > 0)
        qsort(census->counts, (size_t)census->count, sizeof(MakespanCount), by_makespan);
}

void census_free(Census *census)
{
    free(census->counts);
    *census = (Census){0};
}

static double distance_of(const Census *census, int index)
{
    return gap_percent(census->counts[index].makespan, census->counts[0].makespan);
}

void census_bin(const Census *census, uint64_t *bins)
{
    /* Exactly 7% must not fall in bin 8 through a rounding error. */
    const double just_under = 1 - 1e-12;
    for (int i = 0; i < census->count; i++) {
        const double bin = fmin(ceil(distance_of(census, i) * just_under), DISTANCE_BINS - 1);
        bins[(int)bin] += census->counts[i].sequences;
    }
}

double census_mean_distance(const Census *census)
{
    double sum = 0;
    for (int i = 0; i < census->count; i++)
        sum += distance_of(census, i) * (double)census->counts[i].sequences;
    return sum / (double)census->sequences;
}
