#include "shop/setups.h"

#include <string.h>

Setups *setups_new(void)
{
    return NEW(Setups, 1);
}

Setups *setups_clone(const Setups *setups)
{
    if (!setups)
        return NULL;
    Setups *copy = CLONE(setups, 1);
    copy->families = CLONE(setups->families, setups->family_count);
    copy->family_capacity = setups->family_count;
    copy->index = (NameIndex){0};
    for (int f = 0; f < copy->family_count; f++) {
        SetupFamily *family = &copy->families[f];
        family->name = string_clone(family->name);
        family->changeovers = CLONE(family->changeovers, family->count);
        family->capacity = family->count;
        name_index_add(&copy->index, family->name, f);
    }
    return copy;
}

void setups_free(Setups *setups)
{
    if (!setups)
        return;
    for (int f = 0; f < setups->family_count; f++) {
        free(setups->families[f].name);
        free(setups->families[f].changeovers);
    }
    free(setups->families);
    name_index_free(&setups->index);
    free(setups);
}

/* Where the changeover to family `to` is, or would go. */
static int place_of(const SetupFamily *family, int to)
{
    int low = 0;
    for (int high = family->count; low < high;) {
        const int middle = (low + high) / 2;
        if (family->changeovers[middle].to < to)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static Time changeover(const Setups *setups, int from, int to)
{
    if (from < 0 || to < 0)
        return NO_TIME;
    const SetupFamily *family = &setups->families[from];
    const int at = place_of(family, to);
    return at < family->count && family->changeovers[at].to == to ? family->changeovers[at].time
                                                                  : NO_TIME;
}

static bool has_entries_of(const Setups *setups, const Setups *other)
{
    int *twins = NEW(int, other->family_count);
    for (int f = 0; f < other->family_count; f++)
        twins[f] = name_index_find(&setups->index, other->families[f].name);
    bool has = true;
    for (int f = 0; has && f < other->family_count; f++) {
        const SetupFamily *family = &other->families[f];
        has = family->first == (twins[f] < 0 ? NO_TIME : setups->families[twins[f]].first);
        for (int c = 0; has && c < family->count; c++)
            has = family->changeovers[c].time ==
                  changeover(setups, twins[f], twins[family->changeovers[c].to]);
    }
    free(twins);
    return has;
}

bool setups_equal(const Setups *a, const Setups *b)
{
    if (!a || !b)
        return a == b;
    return a->change == b->change && a->same == b->same && a->first == b->first &&
           a->needs_job == b->needs_job && has_entries_of(a, b) && has_entries_of(b, a);
}

/* Adds the family if it is new; -1 if there is no room. */
static int family_index(Setups *setups, const char *name)
{
    const int known = name_index_find(&setups->index, name);
    if (known >= 0 || setups->family_count == MAX_FAMILIES)
        return known;
    RESERVE(setups->families, setups->family_capacity, setups->family_count + 1);
    setups->families[setups->family_count] =
        (SetupFamily){.name = string_clone(name), .first = NO_TIME};
    name_index_add(&setups->index, name, setups->family_count);
    return setups->family_count++;
}

bool setups_set(Setups *setups, const char *from, const char *to, Time time)
{
    if (time == NO_TIME && setups_entry(setups, from, to) == NO_TIME)
        return true;
    const int source = from ? family_index(setups, from) : 0;
    const int target = family_index(setups, to);
    if (source < 0 || target < 0)
        return false;
    if (!from) {
        setups->families[target].first = time;
        return true;
    }
    SetupFamily *family = &setups->families[source];
    RESERVE(family->changeovers, family->capacity, family->count + 1);
    const int at = place_of(family, target);
    const int rest = at + (changeover(setups, source, target) != NO_TIME);
    const int gap = at + (time != NO_TIME);
    memmove(&family->changeovers[gap], &family->changeovers[rest],
            (size_t)(family->count - rest) * sizeof(Changeover));
    family->count += gap - rest;
    if (time != NO_TIME)
        family->changeovers[at] = (Changeover){target, time};
    return true;
}

Time setups_entry(const Setups *setups, const char *from, const char *to)
{
    const int target = name_index_find(&setups->index, to);
    if (!from)
        return target < 0 ? NO_TIME : setups->families[target].first;
    return changeover(setups, name_index_find(&setups->index, from), target);
}

Time setups_time(const Setups *setups, const char *from, const char *to)
{
    if (!setups)
        return 0;
    const Time entry = setups_entry(setups, from, to);
    if (entry != NO_TIME)
        return entry;
    return !from ? setups->first : names_equal(from, to) ? setups->same : setups->change;
}

Time setups_longest(const Setups *setups)
{
    if (!setups)
        return 0;
    Time longest = MAX(setups->first, MAX(setups->change, setups->same));
    for (int f = 0; f < setups->family_count; f++) {
        const SetupFamily *family = &setups->families[f];
        longest = MAX(longest, family->first);
        for (int c = 0; c < family->count; c++)
            longest = MAX(longest, family->changeovers[c].time);
    }
    return longest;
}
