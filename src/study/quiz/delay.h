/* Why one schedule is worse than another of the same jobs. Some job ends later in it, so somewhere
 * that job waits longer or, in a plant, takes longer: this finds where. */
#ifndef STUDY_QUIZ_DELAY_H
#define STUDY_QUIZ_DELAY_H

#include "shop/schedule.h"

typedef struct {
    JobIndex job;          /* gains most tardiness in the worse schedule, or else ends last there */
    Time late;             /* by how much, if it is tardiness that differs; else 0 */
    StageIndex stage;      /* where it loses most */
    bool slower;           /* in the operation itself, on another machine or over closed time */
    JobIndex behind;       /* holds its machine until it starts there; or NONE */
    Time setup;            /* that it waits for there */
    Time taken, otherwise; /* the wait, or the operation, in the worse and in the better */
} Delay;

Delay delay_between(const Shop *shop, const Schedule *worse, const Schedule *better);

/* "At position 2, J1 ends last. It waits 9 for Print, behind J3; at position 3 it does not wait
 * there." It holds users' names as they are. */
void delay_explain(Text *out, const Shop *shop, Delay delay, Position worse, Position better);

#endif
