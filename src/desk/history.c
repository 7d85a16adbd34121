#include "desk/history.h"

#include <string.h>

enum { BUDGET = 96 << 20, FEWEST_VERSIONS = 8 };

static size_t version_size(const Version *version)
{
    return sizeof *version + delta_size(&version->delta) + planning_size(&version->planning);
}

static void forget_oldest(History *history)
{
    history->size -= version_size(&history->versions[0]);
    version_free(&history->versions[0]);
    history->count--;
    memmove(history->versions, history->versions + 1, (size_t)history->count * sizeof(Version));
}

void history_push(History *history, Version version)
{
    RESERVE(history->versions, history->capacity, history->count + 1);
    history->versions[history->count++] = version;
    history->size += version_size(&version);
    while (history->size > BUDGET && history->count > FEWEST_VERSIONS)
        forget_oldest(history);
}

Version history_pop(History *history)
{
    const Version version = history->versions[--history->count];
    history->size -= version_size(&version);
    return version;
}

void history_free(History *history)
{
    for (int i = 0; i < history->count; i++)
        version_free(&history->versions[i]);
    free(history->versions);
    *history = (History){0};
}

void version_free(Version *version)
{
    delta_free(&version->delta);
    planning_free(&version->planning);
    free(version->what);
}
