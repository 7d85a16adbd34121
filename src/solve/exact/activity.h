/* Variables ranked by activity, as in VSIDS: a heap by how much each has been bumped lately. */
#ifndef SOLVE_EXACT_ACTIVITY_H
#define SOLVE_EXACT_ACTIVITY_H

typedef struct ActivityHeap ActivityHeap;

/* For items from 0 to count - 1, none of them inserted yet. */
ActivityHeap *activity_heap_new(int count);
void activity_heap_free(ActivityHeap *heap);

void activity_heap_insert(ActivityHeap *heap, int item);
/* Takes the top item off; -1 if there is none. */
int activity_heap_pop(ActivityHeap *heap);
/* Puts an item back, if it was taken off. */
void activity_heap_restore(ActivityHeap *heap, int item);
void activity_heap_bump(ActivityHeap *heap, int item);
/* Makes all earlier bumps count for a little less. */
void activity_heap_decay(ActivityHeap *heap);

#endif
