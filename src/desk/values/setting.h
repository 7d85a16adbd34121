/* Any one value of a plant, as words to read and to type. There is one way for each PropertyType
 * of shop/property.h, so a new field needs nothing here. desk/edit.h commits what is typed. */
#ifndef DESK_VALUES_SETTING_H
#define DESK_VALUES_SETTING_H

#include "shop/property.h"

/* One record: the shop, a stage, a stage's machine, a job, or a job's visit to a stage. */
typedef struct {
    JobIndex job; /* each may be NONE */
    StageIndex stage;
    MachineIndex machine;
} Owner;

#define SHOP_OWNER ((Owner){NONE, NONE, NONE})

const Properties *owner_properties(Owner owner);
const void *owner_record(const Shop *shop, Owner owner);
void *owner_edit_record(Shop *shop, Owner owner);
/* Appends "the shop", "Print", "Flexo", "J3" or "J3 at Print". */
void owner_describe(Text *out, const Shop *shop, Owner owner);

typedef struct {
    Owner owner;
    const Property *property;
    /* Of downtime: which one, or their count for a new one. Of an operation's times: 0 for all
     * machines, or a machine's number. Otherwise 0. */
    int item;
} Setting;

/* The first item of the property with that key in the file, which the owner must have. */
Setting setting_named(Owner owner, const char *key);
int setting_item_count(const Shop *shop, Setting setting);
bool setting_is(Setting setting, const char *key);
/* Appends its name within its record: "due", or "time on Flexo". */
void setting_label(Text *out, const Shop *shop, Setting setting);

typedef enum { SETTING_TO_READ, SETTING_TO_TYPE } SettingForm;

/* Appends the value; nothing if none is given. setting_type() takes the second form back exactly,
 * but for a table of setups, which is only summed up: see desk/values/setup_table.h. */
void setting_text(Text *out, const Shop *shop, Setting setting, SettingForm form);

/* Appends the family that the job was given for a stage; for NONE, each different one. */
void append_families(Text *out, const Shop *shop, JobIndex job, StageIndex stage);

/* setting_type.c */
/* Changes a draft. Typing nothing gives the default, or removes the item. Dates are as in
 * shop/when.h. The names of jobs and stages, and the shop as a whole, are the caller's to check.
 * After a failure the draft is fit only to be freed. */
bool setting_type(Shop *shop, Setting setting, const char *typed, Problem *problem);
/* A time that may be 0, with a decimal comma too. */
bool typed_duration(const char *typed, const char *unit, Time *time, Problem *problem);

#endif
