#include "desk/values/clock_shift.h"

#include "shop/moment.h"
#include "shop/property.h"

static void shift_record(const Properties *properties, void *record, Time by)
{
    FOR_PROPERTIES (property, properties) {
        void *place = property_place(property, record);
        Time *time = place;
        const Downtimes *down = place;
        Fixed *fixed = place;
        if (property->type == PROPERTY_MOMENT && *time != 0)
            *time = MAX(*time + by, 0);
        if (property->type == PROPERTY_DEADLINE && *time != NO_TIME)
            *time += by;
        for (int i = 0; property->type == PROPERTY_DOWNTIMES && i < down->count; i++) {
            down->list[i].from += by;
            down->list[i].to += by;
        }
        if (property->type == PROPERTY_FIXED && fixed->machine != NONE) {
            fixed->start += by;
            fixed->end += fixed->end == NO_TIME ? 0 : by;
        }
    }
}

void shop_shift_clock(Shop *shop, WallTime start)
{
    const Time by = shop_has_clock(shop) && start != NO_TIME ? -moment_at(shop, start) : 0;
    shop->start = start;
    if (by == 0)
        return;
    shift_record(&shop_properties, shop, by);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        Stage *stage = &shop->stages[k];
        shift_record(&stage_properties, stage, by);
        for (MachineIndex m = 0; m < stage->machine_count; m++)
            shift_record(&machine_properties, &stage->machines[m], by);
    }
    for (JobIndex j = 0; j < shop->job_count; j++) {
        Job *job = &shop->jobs[j];
        shift_record(&job_properties, job, by);
        for (StageIndex k = 0; job->visits && k < shop->stage_count; k++)
            shift_record(&visit_properties, &job->visits[k], by);
    }
}
