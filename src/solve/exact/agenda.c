#include "solve/exact/agenda.h"

#include "base/memory.h"

#define FADING 0.95
#define HUGE_BUMP 1e100

enum { TAKEN_OFF = -1, NOT_ENROLLED = -2 };

struct Agenda {
    int count, length;
    int *heap;
    int *places; /* an item: its index in the heap, or one of the two above */
    double *scores;
    double bump;
};

Agenda *agenda_new(int count)
{
    Agenda *agenda = NEW(Agenda, 1);
    *agenda = (Agenda){count, 0, NEW(int, count), NEW(int, count), NEW(double, count), 1};
    for (int item = 0; item < count; item++)
        agenda->places[item] = NOT_ENROLLED;
    return agenda;
}

void agenda_free(Agenda *agenda)
{
    free(agenda->heap);
    free(agenda->places);
    free(agenda->scores);
    free(agenda);
}

static void put(Agenda *agenda, int item, int place)
{
    agenda->heap[place] = item;
    agenda->places[item] = place;
}

static void rise(Agenda *agenda, int item, int place)
{
    for (; place > 0 && agenda->scores[agenda->heap[(place - 1) / 2]] < agenda->scores[item];
         place = (place - 1) / 2)
        put(agenda, agenda->heap[(place - 1) / 2], place);
    put(agenda, item, place);
}

void agenda_enrol(Agenda *agenda, int item)
{
    rise(agenda, item, agenda->length++);
}

void agenda_restore(Agenda *agenda, int item)
{
    if (agenda->places[item] == TAKEN_OFF)
        agenda_enrol(agenda, item);
}

int agenda_pop(Agenda *agenda)
{
    if (agenda->length == 0)
        return -1;
    const int *heap = agenda->heap;
    const int top = heap[0];
    const int last = heap[--agenda->length];
    int hole = 0;
    for (int child = 1; child < agenda->length; child = 2 * hole + 1) {
        child += child + 1 < agenda->length &&
                 agenda->scores[heap[child + 1]] > agenda->scores[heap[child]];
        if (agenda->scores[heap[child]] <= agenda->scores[last])
            break;
        put(agenda, heap[child], hole);
        hole = child;
    }
    put(agenda, last, hole);
    agenda->places[top] = TAKEN_OFF;
    return top;
}

void agenda_bump(Agenda *agenda, int item)
{
    agenda->scores[item] += agenda->bump;
    if (agenda->places[item] >= 0)
        rise(agenda, item, agenda->places[item]);
}

void agenda_fade(Agenda *agenda)
{
    agenda->bump /= FADING;
    if (agenda->bump < HUGE_BUMP)
        return;
    for (int item = 0; item < agenda->count; item++)
        agenda->scores[item] /= HUGE_BUMP;
    agenda->bump /= HUGE_BUMP;
}
