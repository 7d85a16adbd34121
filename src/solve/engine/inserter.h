/* The question under NEH and DFF: what is the makespan with this job at each of these positions?
 * One thread owns an inserter, which may use more. Release it with inserter_free(). */
#ifndef SOLVE_ENGINE_INSERTER_H
#define SOLVE_ENGINE_INSERTER_H

#include "solve/engine/engine.h"
#include "solve/engine/limit.h"
#include "solve/engine/window.h"

typedef struct Inserter Inserter;

/* `threads` is 0 for every core. The limit, which may be NULL, is borrowed. */
Inserter *inserter_new(const Shop *shop, bool backward, Engine engine, int threads,
                       const Limit *limit);
void inserter_free(Inserter *inserter);

/* For inserter_try(): all the makespans are wanted in full, or the least however long it is. */
#define EVERY_MAKESPAN INT64_C(-1)
#define LEAST_MAKESPAN (2 * MAX_TOTAL_TIME)

/* Tries the job at `from` of the sequence at every position of the window. Returns the makespans,
 * indexed by position and valid until the next call, or NULL if the limit was reached.
 * Given a time to beat, it gives up on positions that cannot win: then only least_position() is
 * exact, and only if it does beat that time. */
const Time *inserter_try(Inserter *inserter, const JobIndex *sequence, int length, Position from,
                         Window window, Time to_beat);

/* The position of the window with the least makespan; ties go to the earliest. */
Position least_position(const Time *makespans, Window window);

#endif
