#include "desk/version/history.h"

#include "desk/version/delta.h"
#include "shop/property.h"

#include <assert.h>
#include <string.h>

enum { BUDGET = 96 << 20, FEWEST_ENTRIES = 8 };

typedef struct HistoryEntry {
    Version version; /* without its snapshot */
    Delta delta;
    char *what;     /* the step between this version and its neighbour */
    bool made_plan; /* that step did no more than make a plan and show it */
    size_t size;
} HistoryEntry;

static void entry_free(HistoryEntry *entry)
{
    version_free(&entry->version);
    delta_free(&entry->delta);
    free(entry->what);
}

static void stack_free(HistoryStack *stack)
{
    for (int i = 0; i < stack->count; i++)
        entry_free(&stack->entries[i]);
    free(stack->entries);
    *stack = (HistoryStack){0};
}

static void push(HistoryStack *stack, HistoryEntry entry)
{
    const Edition *edition = entry.version.edition;
    entry.size = sizeof entry + delta_size(&entry.delta) + planning_size(&entry.version.planning);
    if (stack->count > 0 && stack->entries[stack->count - 1].version.edition != edition)
        entry.size += edition->file.source.length + shop_size(edition->snapshot->whole);
    RESERVE(stack->entries, stack->capacity, stack->count + 1);
    stack->entries[stack->count++] = entry;
    stack->size += entry.size;
    while (stack->size > BUDGET && stack->count > FEWEST_ENTRIES) {
        stack->size -= stack->entries[0].size;
        entry_free(&stack->entries[0]);
        CLOSE_GAP(stack->entries, 0, --stack->count);
    }
}

/* Puts the current version on `stack`, as the way back from `next`. */
static void step_to(History *history, HistoryStack *stack, Version next, const char *what,
                    bool made_plan)
{
    assert(plan_fits(next.planning.kept->run->plan, next.snapshot->shop));
    HistoryEntry entry = {history->current,
                          delta_between(next.snapshot->whole, history->current.snapshot->whole),
                          string_clone(what), made_plan, 0};
    history->revision += next.snapshot != history->current.snapshot;
    snapshot_assign(&entry.version.snapshot, NULL);
    history->current = next;
    push(stack, entry);
    news_post(&history->last_step, "%s", what);
}

void history_commit(History *history, Version next, const char *what)
{
    stack_free(&history->redo);
    step_to(history, &history->undo, next, what,
            next.snapshot == history->current.snapshot && next.planning.answer == ANSWER_KEPT);
}

bool history_can_travel(const History *history, int direction)
{
    return (direction < 0 ? history->undo.count : history->redo.count) > 0;
}

bool history_travel(History *history, int direction)
{
    if (!history_can_travel(history, direction))
        return false;
    HistoryStack *from = direction < 0 ? &history->undo : &history->redo;
    HistoryEntry entry = from->entries[--from->count];
    from->size -= entry.size;
    Snapshot *snapshot = history->current.snapshot;
    Version next = version_copy(&entry.version);
    next.snapshot = entry.delta.part ? snapshot_of(delta_apply(&entry.delta, snapshot->whole))
                                     : snapshot_hold(snapshot);
    if (direction > 0 && entry.made_plan)
        planning_choose(&next.planning, ANSWER_KEPT);
    step_to(history, direction < 0 ? &history->redo : &history->undo, next, entry.what,
            entry.made_plan);
    entry_free(&entry);
    return true;
}

void history_free(History *history)
{
    version_free(&history->current);
    stack_free(&history->undo);
    stack_free(&history->redo);
    news_free(&history->last_step);
}
