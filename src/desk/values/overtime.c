#include "desk/values/overtime.h"

enum { OVERTIME = OVERTIME_HOURS * 60 };

static bool can_grow(const Hours *hours)
{
    return hours->count > 0 && hours->count <= MAX_SHIFTS - DAYS_A_WEEK && hours_ever_close(hours);
}

/* In minutes after the midnight before it begins. */
static int shift_end(Shift shift)
{
    return shift.from + shift_minutes(shift);
}

static int time_of_day_at_end(int minutes)
{
    return (minutes - 1) % MINUTES_A_DAY + 1;
}

/* The days on which no other shift ends later. */
static unsigned days_as_last(const Hours *hours, int index)
{
    unsigned days = hours->shifts[index].days;
    for (int i = 0; i < hours->count; i++) {
        const int later = shift_end(hours->shifts[i]) - shift_end(hours->shifts[index]);
        if (later > 0 || (later == 0 && i < index))
            days &= ~hours->shifts[i].days;
    }
    return days;
}

static Hours lengthened(const Hours *hours)
{
    Hours longer = {HOURS_SHIFTS, NULL, 0};
    for (int i = 0; i < hours->count; i++) {
        Shift shift = hours->shifts[i];
        const int end = shift_end(shift);
        unsigned days = days_as_last(hours, i);
        if (days == shift.days && shift_minutes(shift) + OVERTIME < MINUTES_A_DAY) {
            shift.to = time_of_day_at_end(end + OVERTIME);
            days = 0;
        }
        hours_add_shift(&longer, shift);
        if (end >= MINUTES_A_DAY)
            days = (days << 1 | days >> (DAYS_A_WEEK - 1)) & EVERY_DAY;
        if (days)
            hours_add_shift(&longer,
                            (Shift){days, end % MINUTES_A_DAY, time_of_day_at_end(end + OVERTIME)});
    }
    return longer;
}

static void lengthen(Hours *place, const Hours *hours)
{
    const Hours longer = lengthened(hours);
    free(place->shifts);
    *place = longer;
}

bool stage_can_work_overtime(const Shop *shop, StageIndex stage)
{
    bool any = false;
    for (MachineIndex m = 0; !any && m < shop->stages[stage].machine_count; m++)
        any = can_grow(shop_hours(shop, stage, m));
    return any;
}

bool shop_add_overtime(Shop *shop, StageIndex stage)
{
    Stage *record = &shop->stages[stage];
    const bool any = stage_can_work_overtime(shop, stage);
    const Hours *shared = NULL;
    for (MachineIndex m = 0; m < record->machine_count; m++) {
        Hours *own = &record->machines[m].hours;
        if (own->kind == HOURS_INHERITED)
            shared = shop_hours(shop, stage, m);
        else if (can_grow(own))
            lengthen(own, own);
    }
    if (shared && can_grow(shared))
        lengthen(&record->hours, shared);
    return any;
}
