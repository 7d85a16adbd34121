/* How the searchers spend their time: rounds that grow, so that a good answer comes early and most
 * of the time still goes to one long, slow cooling; and a last, cool round on the best schedule. */
#ifndef SOLVE_SEARCH_ROUNDS_H
#define SOLVE_SEARCH_ROUNDS_H

#include "solve/search/searcher.h"

/* Searches with `count` searchers until the time is up or the shop is solved, recording the
 * improvements in the run. */
void search_in_rounds(Search *search, int count);

#endif
