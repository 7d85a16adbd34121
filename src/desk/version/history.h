/* The current version, and those to go back and forward to. Each of those is kept as a delta on
 * its neighbour, and past a memory budget the oldest are forgotten.
 * Start from `History history = {.current = version};`. */
#ifndef DESK_VERSION_HISTORY_H
#define DESK_VERSION_HISTORY_H

#include "base/news.h"
#include "desk/version/version.h"

typedef struct {
    struct HistoryEntry *entries;
    int count, capacity;
    size_t size;
} HistoryStack;

typedef struct {
    Version current;
    HistoryStack undo, redo;
    int revision;   /* counts the changes of the current shop */
    News last_step; /* what was last done, undone or redone */
} History;

/* Takes over `next` and makes it current, as a step that `what` describes. */
void history_commit(History *history, Version next, const char *what);
/* Back for -1 and forward for +1. Returns false if there is nowhere to go. */
bool history_travel(History *history, int direction);
bool history_can_travel(const History *history, int direction);
void history_free(History *history);

#endif
