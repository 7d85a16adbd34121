/* Made-up plants: a test bed shop, dressed in whichever of a plant's rules are asked for. Dates are
 * set by a trial plan, so that they bite at any size. The same recipes give the same plant on every
 * machine. */
#ifndef STUDY_GENERATE_PLANT_H
#define STUDY_GENERATE_PLANT_H

#include "study/generate.h"

typedef enum {
    TRAIT_CLOCK,  /* with names, and times in minutes that follow an order's size */
    TRAIT_SHIFTS, /* brings the clock */
    TRAIT_DOWNTIME,
    TRAIT_SETUPS,
    TRAIT_SPEEDS,
    TRAIT_MACHINE_TIMES,
    TRAIT_WAITS,
    TRAIT_RELEASES,
    TRAIT_DUE_DATES,
    TRAIT_WEIGHTS, /* brings due dates */
    TRAIT_NOW,     /* part of the trial plan has happened */
    TRAIT_COUNT
} Trait;

/* A bit for each. */
typedef unsigned Traits;
enum { USUAL_TRAITS = (1 << TRAIT_NOW) - 1, USUAL_TIGHTNESS = 40 };

/* By Trait, ending with NULL. */
extern const char *const trait_names[];

typedef struct {
    Traits traits;
    /* Percent. At 0 the trial plan meets every due date; at 100 they allow for no queue at all. */
    int tightness;
    Objective objective;
} PlantRecipe;

static inline bool traits_have(Traits traits, Trait trait)
{
    return traits >> trait & 1;
}

/* `wanted` and what they bring, less `unwanted` and what needs them. */
Traits traits_chosen(Traits wanted, Traits unwanted);

/* For the caller to free; NULL if it would pass a limit. With no traits it is generate_shop(). */
Shop *generate_plant(const Recipe *recipe, const PlantRecipe *plant, Problem *problem);

#endif
