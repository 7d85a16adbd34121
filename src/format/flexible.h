/* Flexible job shop text, as long as it is a flow shop: machines that can stand in for each other
 * are a stage, and all routes pass the stages one way. A job's row has its number of operations,
 * and for each the number of machines that can do it and then each of those with its time. */
#ifndef FORMAT_FLEXIBLE_H
#define FORMAT_FLEXIBLE_H

#include "format/benchmark_scan.h"

/* Gives the stages and the times to a shop that has the instance's jobs and no stages yet. */
bool flexible_fill(Shop *shop, Span source, const Instance *instance, bool *rounded,
                   Problem *problem);

#endif
