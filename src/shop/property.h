/* The fields of each part of a shop, described once. Copying, comparing, releasing, merging,
 * reading and saving all go through these tables, so a new field is one more row.
 * A record is a Shop, a Stage, a Machine, a Job or a Visit. Its lists of other records, its
 * identity and a job's times are not properties. */
#ifndef SHOP_PROPERTY_H
#define SHOP_PROPERTY_H

#include "shop/shop.h"

typedef enum {
    PROPERTY_TEXT,      /* char *, which may be NULL */
    PROPERTY_FLAG,      /* bool */
    PROPERTY_WEIGHT,    /* int */
    PROPERTY_OBJECTIVE, /* Objective */
    PROPERTY_SPEED,     /* Speed */
    PROPERTY_DURATION,  /* Time */
    PROPERTY_MOMENT,    /* Time since 0; a date alone is the day's beginning */
    PROPERTY_DEADLINE,  /* Time since 0, or NO_TIME; a date alone is the day's end */
    PROPERTY_WALL_TIME, /* WallTime, or NO_TIME */
    PROPERTY_HOURS,     /* Hours */
    PROPERTY_DOWNTIMES, /* Downtimes */
    PROPERTY_SETUPS,    /* Setups *, which may be NULL */
    PROPERTY_MACHINE_TIMES,
    PROPERTY_FIXED,
} PropertyType;

typedef struct {
    const char *key; /* in the shop file */
    size_t offset;
    PropertyType type;
    bool classic; /* version 1 of the file has it */
} Property;

typedef struct {
    const Property *list; /* in the order in which they are written */
    int count;
    const void *blank; /* a record with every default */
} Properties;

extern const Properties shop_properties, stage_properties, machine_properties, job_properties,
    visit_properties;

// NOLINTBEGIN(bugprone-macro-parentheses): it declares the name
#define FOR_PROPERTIES(property, properties)                                                       \
    for (const Property *property = (properties)->list;                                            \
         (property) < (properties)->list + (properties)->count; (property)++)
// NOLINTEND(bugprone-macro-parentheses)

static inline const void *property_value(const Property *property, const void *record)
{
    return (const char *)record + property->offset;
}

static inline void *property_place(const Property *property, void *record)
{
    return (char *)record + property->offset;
}

/* `a`, `b`, `to` and `from` are records. */
bool property_equal(const Property *property, const void *a, const void *b);
/* Releases the value in `to`, and gives it a copy of that in `from`. */
void property_assign(const Property *property, void *to, const void *from);

bool properties_equal(const Properties *properties, const void *a, const void *b);
/* After a record was copied byte for byte, gives it its own copy of what they point to. */
void properties_detach(const Properties *properties, void *record);
void properties_release(const Properties *properties, const void *record);
/* Whether all that version 1 lacks is at its default. */
bool properties_classic(const Properties *properties, const void *record);

/* Whether it has none of a plant's keys, and so is written as version 1. */
bool shop_is_classic(const Shop *shop);
/* Roughly the memory that it holds. */
size_t shop_size(const Shop *shop);

#endif
