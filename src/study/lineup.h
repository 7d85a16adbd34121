/* A set of heuristics to compare, in order. Start from `Lineup lineup = {0};` and end with
 * lineup_free(). */
#ifndef STUDY_LINEUP_H
#define STUDY_LINEUP_H

#include "solve/heuristic.h"

typedef struct {
    Heuristic *heuristics;
    int count, capacity;
    const Shop *shop; /* if set, groups other than `paper` also take in the rules for due dates that
                         it has */
} Lineup;

/* Adds a list of heuristics and groups, such as "rules,neh,dff-n:40" or "paper,-wt", where a minus
 * takes out again. The groups are all, paper, rules, improvers, all-neh, all-raj, all-dff, rivals
 * and wt. Fails on an unknown name, or if nothing is left. */
bool lineup_parse(Lineup *lineup, const char *typed, Problem *problem);
/* Adds the whole catalogue. */
void lineup_add_all(Lineup *lineup);
/* Adds it unless it is there, and returns its index. */
int lineup_add(Lineup *lineup, Heuristic heuristic);
/* Its index, or -1. */
int lineup_find(const Lineup *lineup, Heuristic heuristic);
void lineup_free(Lineup *lineup);

bool heuristic_is_dff(Heuristic heuristic);
bool heuristic_is_wt(Heuristic heuristic);
/* A rough guess at a run's seconds: good for putting quick runs first, and for telling how a run
 * grows with the shop. `time_limit` is as in SolveOptions. */
double heuristic_effort(Heuristic heuristic, int jobs, int stages, double time_limit);

#endif
