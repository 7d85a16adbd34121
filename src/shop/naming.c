/* Finding jobs, stages and machines by name or identity, and naming machines. */
#include "shop/shop.h"

#include "base/names.h"

#include <string.h>

/* Searches the names of records that lie `size` bytes apart, from the first's name on. One that
 * only looks like `name` will do if no other does. */
static int find_named(char *const *first, size_t size, int count, const char *name)
{
    int found = NONE;
    for (int i = 0; i < count; i++) {
        const char *own = *(char *const *)(const void *)((const char *)first + (size_t)i * size);
        if (!own || !names_equal(own, name))
            continue;
        if (!names_only_look_alike(own, name))
            return i;
        found = found == NONE ? i : found;
    }
    return found;
}

#define FIND_NAMED(records, count, wanted)                                                         \
    ((count) > 0 ? find_named(&(records)->name, sizeof *(records), count, wanted) : NONE)

static MachineIndex machine_called(const Stage *stage, const char *name)
{
    return FIND_NAMED(stage->machines, stage->machine_count, name);
}

void stage_name_machines(Stage *stage)
{
    for (MachineIndex m = 0; m < stage->machine_count; m++) {
        for (int number = m + 1; !stage->machines[m].name; number++) {
            Text name = {0};
            text_printf(&name, "%s %d", stage->name, number);
            if (machine_called(stage, name.bytes) == NONE)
                stage->machines[m].name = text_take(&name);
            text_free(&name);
        }
    }
}

JobIndex shop_job_named(const Shop *shop, const char *name)
{
    return FIND_NAMED(shop->jobs, shop->job_count, name);
}

StageIndex shop_stage_named(const Shop *shop, const char *name)
{
    return FIND_NAMED(shop->stages, shop->stage_count, name);
}

JobIndex shop_job_with_id(const Shop *shop, Identity id)
{
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (shop->jobs[j].id == id)
            return j;
    }
    return NONE;
}

StageIndex shop_stage_with_id(const Shop *shop, Identity id)
{
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        if (shop->stages[k].id == id)
            return k;
    }
    return NONE;
}

MachineIndex stage_machine_named(const Stage *stage, const char *name)
{
    const MachineIndex named = machine_called(stage, name);
    char *end = NULL;
    const long number = strtol(name, &end, 10);
    if (named != NONE || number < 1 || number > stage->machine_count || end[strspn(end, " ")])
        return named;
    return (MachineIndex)number - 1;
}

MachineIndex stage_machine_like(const Stage *stage, const Stage *other, MachineIndex machine)
{
    const char *name = other->machines[machine].name;
    const MachineIndex named = name ? machine_called(stage, name) : NONE;
    if (named != NONE || machine >= stage->machine_count)
        return named;
    const char *successor = stage->machines[machine].name;
    return successor && machine_called(other, successor) != NONE ? NONE : machine;
}
