#include "shop/property.h"

#include <string.h>

#define CLASSIC(record, field, key, type)                                                          \
    {                                                                                              \
        key, offsetof(record, field), PROPERTY_##type, true                                        \
    }
#define PLANT(record, field, key, type)                                                            \
    {                                                                                              \
        key, offsetof(record, field), PROPERTY_##type, false                                       \
    }

// clang-format off
static const Property of_shop[] = {
    CLASSIC(Shop, name, "name", TEXT),
    CLASSIC(Shop, unit, "unit", TEXT),
    PLANT(Shop, start, "start", WALL_TIME),
    PLANT(Shop, now, "now", MOMENT),
    PLANT(Shop, objective, "objective", OBJECTIVE),
    PLANT(Shop, hours, "hours", HOURS),
    PLANT(Shop, down, "down", DOWNTIMES),
};
static const Property of_stage[] = {
    CLASSIC(Stage, name, "name", TEXT),
    PLANT(Stage, hours, "hours", HOURS),
    PLANT(Stage, down, "down", DOWNTIMES),
    PLANT(Stage, setups, "setups", SETUPS),
    PLANT(Stage, pause, "pause", FLAG),
    PLANT(Stage, then_wait, "then-wait", DURATION),
};
static const Property of_machine[] = {
    CLASSIC(Machine, name, "name", TEXT),
    PLANT(Machine, speed, "speed", SPEED),
    PLANT(Machine, set_for, "set-for", TEXT),
    PLANT(Machine, hours, "hours", HOURS),
    PLANT(Machine, down, "down", DOWNTIMES),
    PLANT(Machine, setups, "setups", SETUPS),
};
static const Property of_job[] = {
    CLASSIC(Job, name, "name", TEXT),
    PLANT(Job, family, "family", TEXT),
    PLANT(Job, release, "release", MOMENT),
    PLANT(Job, due, "due", DEADLINE),
    PLANT(Job, weight, "weight", WEIGHT),
    CLASSIC(Job, left_out, "left-out", FLAG),
};
/* In the file, each of these is a key of the job, which maps stages to values. */
static const Property of_visit[] = {
    PLANT(Visit, machine_times, "times", MACHINE_TIMES),
    PLANT(Visit, family, "family", TEXT),
    PLANT(Visit, fixed, "fixed", FIXED),
};
// clang-format on

static const Shop blank_shop = {.start = NO_TIME};
static const Stage blank_stage = {.pause = true};
static const Machine blank_machine = {.speed = USUAL_SPEED};
static const Job blank_job = {.due = NO_TIME, .weight = 1};
const Visit blank_visit = {.fixed = {NONE, 0, NO_TIME}};

const Properties shop_properties = {of_shop, COUNT_OF(of_shop), &blank_shop};
const Properties stage_properties = {of_stage, COUNT_OF(of_stage), &blank_stage};
const Properties machine_properties = {of_machine, COUNT_OF(of_machine), &blank_machine};
const Properties job_properties = {of_job, COUNT_OF(of_job), &blank_job};
const Properties visit_properties = {of_visit, COUNT_OF(of_visit), &blank_visit};

/* What differs by type. One with no `equal` is compared byte for byte. */
typedef struct {
    size_t size;
    bool (*equal)(const void *a, const void *b);
    void (*detach)(void *value);
    void (*release)(const void *value);
    size_t (*held)(const void *value);
} ValueType;

static bool text_equal(const void *left, const void *right)
{
    const char *a = *(char *const *)left;
    const char *b = *(char *const *)right;
    return a && b ? strcmp(a, b) == 0 : a == b;
}

static void text_detach(void *value)
{
    *(char **)value = string_clone(*(char **)value);
}

static void text_release(const void *value)
{
    free(*(char *const *)value);
}

static size_t text_held(const void *value)
{
    const char *text = *(char *const *)value;
    return text ? strlen(text) + 1 : 0;
}

static bool hours_equal(const void *left, const void *right)
{
    const Hours *a = left;
    const Hours *b = right;
    return a->kind == b->kind && a->count == b->count &&
           (a->count == 0 || memcmp(a->shifts, b->shifts, (size_t)a->count * sizeof(Shift)) == 0);
}

static void hours_detach(void *value)
{
    Hours *hours = value;
    hours->shifts = hours->count ? CLONE(hours->shifts, hours->count) : NULL;
}

static void hours_release(const void *value)
{
    free(((const Hours *)value)->shifts);
}

static size_t hours_held(const void *value)
{
    return (size_t)((const Hours *)value)->count * sizeof(Shift);
}

static bool downtimes_equal(const void *left, const void *right)
{
    const Downtimes *a = left;
    const Downtimes *b = right;
    bool same = a->count == b->count;
    for (int i = 0; same && i < a->count; i++)
        same = a->list[i].from == b->list[i].from && a->list[i].to == b->list[i].to &&
               text_equal(&a->list[i].note, &b->list[i].note);
    return same;
}

static void downtimes_detach(void *value)
{
    Downtimes *down = value;
    down->list = down->count ? CLONE(down->list, down->count) : NULL;
    for (int i = 0; i < down->count; i++)
        text_detach(&down->list[i].note);
}

static void downtimes_release(const void *value)
{
    const Downtimes *down = value;
    for (int i = 0; i < down->count; i++)
        free(down->list[i].note);
    free(down->list);
}

static size_t downtimes_held(const void *value)
{
    return (size_t)((const Downtimes *)value)->count * sizeof(Downtime);
}

static bool table_equal(const void *left, const void *right)
{
    return setups_equal(*(Setups *const *)left, *(Setups *const *)right);
}

static void table_detach(void *value)
{
    *(Setups **)value = setups_clone(*(Setups **)value);
}

static void table_release(const void *value)
{
    setups_free(*(Setups *const *)value);
}

static size_t table_held(const void *value)
{
    const Setups *setups = *(Setups *const *)value;
    size_t size = 0;
    for (int f = 0; setups && f < setups->family_count; f++)
        size += sizeof(SetupFamily) + (size_t)setups->families[f].count * sizeof(Changeover);
    return size;
}

static bool machine_times_equal(const void *left, const void *right)
{
    const MachineTimes *a = left;
    const MachineTimes *b = right;
    bool same = a->count == b->count;
    for (int i = 0; same && i < a->count; i++)
        same = a->list[i].machine == b->list[i].machine && a->list[i].time == b->list[i].time;
    return same;
}

static void machine_times_detach(void *value)
{
    MachineTimes *times = value;
    times->list = times->count ? CLONE(times->list, times->count) : NULL;
}

static void machine_times_release(const void *value)
{
    free(((const MachineTimes *)value)->list);
}

static size_t machine_times_held(const void *value)
{
    return (size_t)((const MachineTimes *)value)->count * sizeof(MachineTime);
}

static bool fixed_equal(const void *left, const void *right)
{
    const Fixed *a = left;
    const Fixed *b = right;
    return a->machine == b->machine &&
           (a->machine == NONE || (a->start == b->start && a->end == b->end));
}

#define PLAIN(type)                                                                                \
    {                                                                                              \
        .size = sizeof(type)                                                                       \
    }
#define OWNING(type, name)                                                                         \
    {                                                                                              \
        sizeof(type), name##_equal, name##_detach, name##_release, name##_held                     \
    }

static const ValueType types[] = {
    [PROPERTY_TEXT] = OWNING(char *, text),
    [PROPERTY_FLAG] = PLAIN(bool),
    [PROPERTY_WEIGHT] = PLAIN(int),
    [PROPERTY_OBJECTIVE] = PLAIN(Objective),
    [PROPERTY_SPEED] = PLAIN(Speed),
    [PROPERTY_DURATION] = PLAIN(Time),
    [PROPERTY_MOMENT] = PLAIN(Time),
    [PROPERTY_DEADLINE] = PLAIN(Time),
    [PROPERTY_WALL_TIME] = PLAIN(WallTime),
    [PROPERTY_HOURS] = OWNING(Hours, hours),
    [PROPERTY_DOWNTIMES] = OWNING(Downtimes, downtimes),
    [PROPERTY_SETUPS] = OWNING(Setups *, table),
    [PROPERTY_MACHINE_TIMES] = OWNING(MachineTimes, machine_times),
    [PROPERTY_FIXED] = {.size = sizeof(Fixed), .equal = fixed_equal},
};

bool property_equal(const Property *property, const void *a, const void *b)
{
    const ValueType *type = &types[property->type];
    const void *x = property_value(property, a);
    const void *y = property_value(property, b);
    return type->equal ? type->equal(x, y) : memcmp(x, y, type->size) == 0;
}

void property_assign(const Property *property, void *to, const void *from)
{
    const ValueType *type = &types[property->type];
    void *place = property_place(property, to);
    if (to == from)
        return;
    if (type->release)
        type->release(place);
    memcpy(place, property_value(property, from), type->size);
    if (type->detach)
        type->detach(place);
}

bool properties_equal(const Properties *properties, const void *a, const void *b)
{
    FOR_PROPERTIES (property, properties) {
        if (!property_equal(property, a, b))
            return false;
    }
    return true;
}

void properties_detach(const Properties *properties, void *record)
{
    FOR_PROPERTIES (property, properties) {
        if (types[property->type].detach)
            types[property->type].detach(property_place(property, record));
    }
}

void properties_release(const Properties *properties, const void *record)
{
    FOR_PROPERTIES (property, properties) {
        if (types[property->type].release)
            types[property->type].release(property_value(property, record));
    }
}

bool properties_classic(const Properties *properties, const void *record)
{
    FOR_PROPERTIES (property, properties) {
        if (!property->classic && !property_equal(property, record, properties->blank))
            return false;
    }
    return true;
}

static size_t properties_held(const Properties *properties, const void *record)
{
    size_t size = 0;
    FOR_PROPERTIES (property, properties) {
        if (types[property->type].held)
            size += types[property->type].held(property_value(property, record));
    }
    return size;
}

static size_t sum_over_records(const Shop *shop, size_t (*count)(const Properties *, const void *))
{
    size_t sum = count(&shop_properties, shop);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        sum += count(&stage_properties, &shop->stages[k]);
        for (MachineIndex m = 0; m < shop->stages[k].machine_count; m++)
            sum += count(&machine_properties, &shop->stages[k].machines[m]);
    }
    for (JobIndex j = 0; j < shop->job_count; j++) {
        sum += count(&job_properties, &shop->jobs[j]);
        for (StageIndex k = 0; shop->jobs[j].visits && k < shop->stage_count; k++)
            sum += count(&visit_properties, &shop->jobs[j].visits[k]);
    }
    return sum;
}

static size_t count_if_of_a_plant(const Properties *properties, const void *record)
{
    return !properties_classic(properties, record);
}

bool shop_is_classic(const Shop *shop)
{
    return sum_over_records(shop, count_if_of_a_plant) == 0;
}

size_t shop_size(const Shop *shop)
{
    const size_t stages = (size_t)shop->stage_count;
    size_t size = sizeof(Shop) + sum_over_records(shop, properties_held);
    for (StageIndex k = 0; k < shop->stage_count; k++)
        size += sizeof(Stage) + (size_t)shop->stages[k].machine_count * sizeof(Machine);
    for (JobIndex j = 0; j < shop->job_count; j++)
        size += sizeof(Job) + stages * (sizeof(Time) + (shop->jobs[j].visits ? sizeof(Visit) : 0));
    return size;
}
