/* The time that a machine needs between jobs, by their families. Families are names, and match as
 * in base/names.h. Release a table with setups_free(). */
#ifndef SHOP_SETUPS_H
#define SHOP_SETUPS_H

#include "base/names.h"
#include "shop/duration.h"

enum { MAX_FAMILIES = 1000 }; /* that one table names */

typedef struct {
    int to; /* an index of the table's families */
    Time time;
} Changeover;

typedef struct {
    char *name;
    Time first;              /* on a machine with no earlier job; NO_TIME for the table's own */
    Changeover *changeovers; /* from this family, ascending by `to` */
    int count, capacity;
} SetupFamily;

typedef struct {
    Time change, same, first;
    bool needs_job;
    SetupFamily *families; /* in the order of their first mention */
    int family_count, family_capacity;
    NameIndex index;
} Setups;

Setups *setups_new(void);
/* These three take NULL, which is no table. Equal tables may list their entries in any order. */
Setups *setups_clone(const Setups *setups);
void setups_free(Setups *setups);
bool setups_equal(const Setups *a, const Setups *b);

/* A `from` of NULL is a machine with no earlier job. */
/* Sets one entry, or removes it for NO_TIME. False if that would pass MAX_FAMILIES. */
bool setups_set(Setups *setups, const char *from, const char *to, Time time);
/* The entry, or NO_TIME if there is none. */
Time setups_entry(const Setups *setups, const char *from, const char *to);
/* The entry, or else `first`, `same` or `change`. `setups` may be NULL. */
Time setups_time(const Setups *setups, const char *from, const char *to);
/* `setups` may be NULL. */
Time setups_longest(const Setups *setups);

#endif
