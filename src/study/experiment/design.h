/* Which runs an experiment consists of: its shops, its heuristics and its share of them.
 * A Design owns nothing. */
#ifndef STUDY_EXPERIMENT_DESIGN_H
#define STUDY_EXPERIMENT_DESIGN_H

#include "study/experiment/results.h"
#include "study/test_bed.h"

typedef struct {
    const char *name;
    Shop *shop; /* without left-out jobs */
} OwnShop;

/* Part `index` of `count`, from 1. */
typedef struct {
    int index, count;
} Shard;

typedef struct {
    TestBed grid; /* with shops of the user's own, only its seed is used */
    const OwnShop *own;
    int own_count;
    Lineup lineup;
    int wt_replicates; /* the WT pair runs on this many of a cell's shops; 0 for all */
    double time_limit;
    Shard shard;
} Design;

/* One shop of an experiment. */
typedef struct {
    ShopFacts facts;
    const OwnShop *own; /* NULL if it is generated, */
    Recipe recipe;      /* from this */
} StudiedShop;

/* The shard's shops: one replicate of every cell after another, so that an experiment cut short is
 * still balanced. Shards are dealt whole shops. The caller frees them. */
StudiedShop *design_subjects(const Design *design, int *count);
bool design_includes(const Design *design, const StudiedShop *subject, Heuristic heuristic);
/* Fails, saying how, if `results` hold a run that is not one of the design's. */
bool design_covers(const Design *design, const Results *results, Problem *problem);

/* Tells shops apart by their machines and times alone. */
uint64_t shop_digest(const Shop *shop);

#endif
