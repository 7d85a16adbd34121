/* solve --now: time has passed since the plan was saved. Failures and notices go to standard
 * error. */
#ifndef CLI_NOW_H
#define CLI_NOW_H

#include "format/shop_file.h"
#include "solve/replan/events.h"

/* The file's shop at the `typed` moment, with what its plan has begun by then fixed, and that plan.
 * A file with no plan gives none. On success the caller releases *moved with replanned_free(). */
bool now_move(const char *path, const ShopFile *file, const char *typed, Replanned *moved);
/* Says how `plan` differs from the one that people hold. */
void now_tell_impact(const Shop *shop, const Plan *held, const Plan *plan);

#endif
