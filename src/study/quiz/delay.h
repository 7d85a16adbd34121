/* Why one schedule is longer than another of the same jobs. A job's work is the same in both, so
 * the job that ends last in the longer one must wait more somewhere: this finds where. */
#ifndef STUDY_QUIZ_DELAY_H
#define STUDY_QUIZ_DELAY_H

#include "shop/schedule.h"

typedef struct {
    JobIndex job;     /* ends last in the longer schedule */
    StageIndex stage; /* where its wait grows most */
    JobIndex behind;  /* holds its machine until it starts there; or NONE */
    Time wait, wait_otherwise;
} Delay;

/* `longer` must have the larger makespan. */
Delay delay_between(const Schedule *longer, const Schedule *shorter);

/* "At position 2, J1 ends last. It waits 9 for Print, behind J3; at position 3 it does not wait
 * there." It holds users' names as they are. */
void delay_explain(Text *out, const Shop *shop, Delay delay, Position longer, Position shorter);

#endif
