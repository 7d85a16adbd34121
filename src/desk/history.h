/* A stack of versions to go back (or forward) to. Each is a delta on the one above it, with its
 * plans. Past a memory budget the oldest are forgotten. Start from `History history = {0};`. */
#ifndef DESK_HISTORY_H
#define DESK_HISTORY_H

#include "desk/delta.h"
#include "desk/planning.h"

typedef struct {
    Delta delta;
    Planning planning;
    char *what; /* the edit between this version and the one above it */
} Version;

typedef struct {
    Version *versions;
    int count, capacity;
    size_t size;
} History;

/* Takes over `version`. */
void history_push(History *history, Version version);
/* The history must not be empty. The caller frees the version. */
Version history_pop(History *history);
void history_free(History *history);
void version_free(Version *version);

#endif
