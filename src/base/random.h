/* Seeded random numbers (SplitMix64): the same on every machine, so that a seed repeats. */
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

static inline uint64_t random_next(Random *random)
{
    uint64_t bits = random->state += 0x9e3779b97f4a7c15;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
    return bits ^ bits >> 31;
}

/* Each `stream` of one seed is unrelated to the others. */
static inline Random random_seeded(uint64_t seed, uint64_t stream)
{
    Random mixer = {seed};
    mixer.state = random_next(&mixer) ^ stream;
    return (Random){random_next(&mixer)};
}

/* From 0 to count - 1. */
static inline int random_below(Random *random, int count)
{
    return (int)((random_next(random) >> 32) * (uint64_t)count >> 32);
}

/* From low to high, both included. */
static inline int random_between(Random *random, int low, int high)
{
    return low + random_below(random, high - low + 1);
}

/* In [0, 1). */
static inline double random_fraction(Random *random)
{
    return (double)(random_next(random) >> 11) * 0x1p-53;
}

static inline void random_shuffle(Random *random, int *items, int count)
{
    for (int i = count - 1; i > 0; i--) {
        const int other = random_below(random, i + 1);
        const int held = items[i];
        items[i] = items[other];
        items[other] = held;
    }
}

#endif
