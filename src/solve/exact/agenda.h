/* Items ranked by how much they have been bumped lately: a heap with fading scores. */
#ifndef SOLVE_EXACT_AGENDA_H
#define SOLVE_EXACT_AGENDA_H

typedef struct Agenda Agenda;

/* For items from 0 to count - 1, none of them enrolled yet. */
Agenda *agenda_new(int count);
void agenda_free(Agenda *agenda);

void agenda_enrol(Agenda *agenda, int item);
/* Takes the top item off; -1 if there is none. */
int agenda_pop(Agenda *agenda);
/* Puts an enrolled item back, if it is off. */
void agenda_restore(Agenda *agenda, int item);
void agenda_bump(Agenda *agenda, int item);
/* Makes all earlier bumps count for a little less. */
void agenda_fade(Agenda *agenda);

#endif
