/* Whether a shop that was edited or merged is one that a file could hold. */
#ifndef DESK_VALUES_ACCEPTABLE_H
#define DESK_VALUES_ACCEPTABLE_H

#include "shop/shop.h"

/* Its numbers of jobs, stages, machines, shifts and downtimes, that no name is repeated, and then
 * shop_validate(). */
bool shop_acceptable(const Shop *shop, Problem *problem);

/* Whether typed text is free of control characters. */
bool is_plain_text(const char *string);
/* "12,5" is twelve and a half, but "1,250" could be either and is left for the parser to refuse. */
void mend_decimal_comma(char *typed);

#endif
