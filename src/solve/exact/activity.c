#include "solve/exact/activity.h"

#include "base/memory.h"

#include <assert.h>

#define DECAY 0.95
#define HUGE_BUMP 1e100

enum { TAKEN_OFF = -1, NEVER_INSERTED = -2 };

struct ActivityHeap {
    int count, length;
    int *items;
    int *places; /* an item: its index among the items, or one of the two above */
    double *activities;
    double bump;
};

ActivityHeap *activity_heap_new(int count)
{
    ActivityHeap *heap = NEW(ActivityHeap, 1);
    *heap = (ActivityHeap){count, 0, NEW(int, count), NEW(int, count), NEW(double, count), 1};
    for (int item = 0; item < count; item++)
        heap->places[item] = NEVER_INSERTED;
    return heap;
}

void activity_heap_free(ActivityHeap *heap)
{
    free(heap->items);
    free(heap->places);
    free(heap->activities);
    free(heap);
}

static void put(ActivityHeap *heap, int item, int place)
{
    heap->items[place] = item;
    heap->places[item] = place;
}

static void rise(ActivityHeap *heap, int item, int place)
{
    for (; place > 0 && heap->activities[heap->items[(place - 1) / 2]] < heap->activities[item];
         place = (place - 1) / 2)
        put(heap, heap->items[(place - 1) / 2], place);
    put(heap, item, place);
}

void activity_heap_insert(ActivityHeap *heap, int item)
{
    assert(heap->places[item] < 0 && heap->length < heap->count);
    rise(heap, item, heap->length++);
}

void activity_heap_restore(ActivityHeap *heap, int item)
{
    if (heap->places[item] == TAKEN_OFF)
        activity_heap_insert(heap, item);
}

int activity_heap_pop(ActivityHeap *heap)
{
    if (heap->length == 0)
        return -1;
    const int *items = heap->items;
    const int top = items[0];
    const int last = items[--heap->length];
    int hole = 0;
    for (int child = 1; child < heap->length; child = 2 * hole + 1) {
        child += child + 1 < heap->length &&
                 heap->activities[items[child + 1]] > heap->activities[items[child]];
        if (heap->activities[items[child]] <= heap->activities[last])
            break;
        put(heap, items[child], hole);
        hole = child;
    }
    put(heap, last, hole);
    heap->places[top] = TAKEN_OFF;
    return top;
}

void activity_heap_bump(ActivityHeap *heap, int item)
{
    heap->activities[item] += heap->bump;
    if (heap->places[item] >= 0)
        rise(heap, item, heap->places[item]);
}

void activity_heap_decay(ActivityHeap *heap)
{
    heap->bump /= DECAY;
    if (heap->bump < HUGE_BUMP)
        return;
    for (int item = 0; item < heap->count; item++)
        heap->activities[item] /= HUGE_BUMP;
    heap->bump /= HUGE_BUMP;
}
