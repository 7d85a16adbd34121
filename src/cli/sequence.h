/* A sequence as typed for --sequence. */
#ifndef CLI_SEQUENCE_H
#define CLI_SEQUENCE_H

#include "shop/plan.h"

/* Reads "A,B,C", in which "\," is a comma within a name and "\\" a backslash. Unless some job is
 * named by a number, a number stands for the job at that place in the shop. Every job must be
 * there once. The caller frees the plan; NULL if it fails. */
Plan *sequence_parse(const char *typed, const Shop *shop, PlanKind kind, Problem *problem);

#endif
