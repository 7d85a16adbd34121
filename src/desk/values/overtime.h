/* Overtime: a stage works on after the last shift of each of its working days. */
#ifndef DESK_VALUES_OVERTIME_H
#define DESK_VALUES_OVERTIME_H

#include "shop/shop.h"

enum { OVERTIME_HOURS = 2 };

/* Lengthens the hours of each of its machines. Returns whether any is now open for longer. */
bool shop_add_overtime(Shop *shop, StageIndex stage);
/* Whether shop_add_overtime() would give it any. */
bool stage_can_work_overtime(const Shop *shop, StageIndex stage);

#endif
