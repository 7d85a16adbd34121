/* The order of the stages, worked out from the order in which each job visits some of them. */
#ifndef FORMAT_TABLE_ROUTE_H
#define FORMAT_TABLE_ROUTE_H

#include "shop/shop.h"

/* One operation as a file gives it. */
typedef struct {
    int row;  /* in the file's order */
    int line; /* for messages */
    JobIndex job;
    StageIndex stage;
    MachineIndex machine; /* NONE if it names none */
    Time step; /* its place in the job's route; equal steps say nothing about their order */
} RouteVisit;

/* By job, and then along its route. */
void route_sort(RouteVisit *visits, int count);

/* Puts the shop's stages, and its times with them, in an order that suits every route. Where that
 * leaves a choice, stages such as "Op 10" and "Op 20" go by their numbers. The visits are sorted,
 * and no job comes back to a stage; their stage indexes are stale afterwards. If there is no such
 * order, this sets the problem's cause and returns the visit to point at; else NULL. */
const RouteVisit *route_order_stages(Shop *shop, const RouteVisit *visits, int count,
                                     Problem *problem);

#endif
