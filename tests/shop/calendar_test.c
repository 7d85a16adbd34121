/* Calendars against counting minute by minute. */
#include "support/support.h"

#include "shop/calendar.h"
#include "shop/moment.h"

enum { SPAN = 3 * MINUTES_A_WEEK };

/* One machine, and SPAN minutes of it from some way after its shop's start. */
typedef struct {
    Shop *shop;
    Calendar *calendar;
    WallTime first;
    bool open[SPAN];
} Sample;

static Time at_minute(const Sample *sample, int minute)
{
    return moment_at(sample->shop, sample->first + 60 * (WallTime)minute);
}

static void mark_shift(Sample *sample, Shift shift)
{
    const int into_day = (int)(sample->first % SECONDS_A_DAY) / 60;
    const int length =
        shift.to > shift.from ? shift.to - shift.from : MINUTES_A_DAY - shift.from + shift.to;
    for (int midnight = -into_day - MINUTES_A_DAY; midnight < SPAN; midnight += MINUTES_A_DAY) {
        if (!(shift.days >> date_of(sample->first + 60 * (WallTime)midnight).weekday & 1))
            continue;
        for (int m = MAX(midnight + shift.from, 0); m < MIN(midnight + shift.from + length, SPAN);
             m++)
            sample->open[m] = true;
    }
}

static Sample *random_sample(Random *random, const char *unit, int years_on)
{
    Sample *sample = NEW(Sample, 1);
    Shop *shop = sample->shop = shop_of_table(0, 1, (const int[]){1}, NULL);
    free(shop->unit);
    shop->unit = string_clone(unit);
    shop->start = wall_time_of((Date){.year = 2027, .month = 1, .day = 4}) +
                  60 * random_below(random, MINUTES_A_WEEK);
    sample->first = shop->start + (WallTime)years_on * 365 * SECONDS_A_DAY;
    const int shifts = random_below(random, 4);
    for (int m = 0; m < SPAN; m++)
        sample->open[m] = shifts == 0;
    for (int s = 0; s < shifts; s++) {
        const Shift shift = {(unsigned)random_between(random, 1, 127),
                             random_below(random, 2) * random_below(random, MINUTES_A_DAY),
                             60 * random_below(random, 25)};
        hours_add_shift(&shop->hours, shift);
        mark_shift(sample, shift);
    }
    Downtimes *const levels[] = {&shop->down, &shop->stages[0].down,
                                 &shop->stages[0].machines[0].down};
    for (int count = random_below(random, 6); count > 0; count--) {
        const int from = random_below(random, MINUTES_A_WEEK);
        const int to = from + random_between(random, 1, 2000);
        downtimes_add(levels[count % 3], at_minute(sample, from), at_minute(sample, to), NULL);
        for (int m = from; m < to; m++)
            sample->open[m] = false;
    }
    sample->calendar = calendar_new(shop, 0, 0);
    if (random_below(random, 2))
        calendar_unroll(sample->calendar, random_below(random, 20));
    return sample;
}

/* In hours or days a minute is no whole number of millionths, so there this allows for rounding. */
static void assert_near(const Sample *sample, Time found, Time expected)
{
    const Time slack = unit_seconds(sample->shop->unit) > 60 ? 100 : 0;
    assert_true(llabs(found - expected) <= slack);
}

static void check_work(const Sample *sample, int from, int minutes, bool pause)
{
    /* Half a minute less, so that rounding cannot carry it over the end of a shift. */
    const Time half = moment_at(sample->shop, sample->shop->start + 30);
    const Time work = moment_at(sample->shop, sample->shop->start + 60 * minutes - 30);
    int start = NONE;
    int end = from;
    for (int done = 0; done < minutes; end++) {
        if (end == SPAN)
            return;
        start = done == 0 ? end : start;
        done = sample->open[end] ? done + 1 : pause ? done : 0;
    }
    const Worked worked = calendar_work(sample->calendar, at_minute(sample, from), work, pause);
    assert_near(sample, worked.start, at_minute(sample, start));
    assert_near(sample, worked.end, at_minute(sample, end) - half);
    assert_int_equal(calendar_after(sample->calendar, worked.start, work), worked.end);
    assert_int_equal(calendar_before(sample->calendar, worked.end, work), worked.start);
    assert_true(worked.open_until >= worked.end);
    if (worked.open_until < NEVER)
        assert_int_equal(calendar_open_time(sample->calendar, worked.end, worked.open_until),
                         worked.open_until - worked.end);
}

TEST(a_calendar_agrees_with_counting_in_any_unit_and_at_far_dates)
{
    static const char *const units[] = {"s", "min", "h", "d"};
    Random random = random_seeded(1, 0);
    for (int round = 0; round < 160; round++) {
        Sample *sample = random_sample(&random, units[round % 4], round / 4 % 2 * 5000);
        for (int query = 0; query < 20; query++) {
            const int from = random_below(&random, MINUTES_A_WEEK);
            const int to = from + random_below(&random, MINUTES_A_WEEK);
            int open = 0;
            for (int m = from; m < to; m++)
                open += sample->open[m];
            assert_near(sample,
                        calendar_open_time(sample->calendar, at_minute(sample, from),
                                           at_minute(sample, to)),
                        moment_at(sample->shop, sample->shop->start + 60 * open));
            check_work(sample, from, random_between(&random, 1, 900), query % 2);
        }
        calendar_free(sample->calendar);
        shop_free(sample->shop);
        free(sample);
    }
}

TEST(work_that_fills_a_shift_ends_with_it_and_longer_work_may_never_fit)
{
    Shop *shop = shop_of_table(0, 1, (const int[]){1}, NULL);
    free(shop->unit);
    shop->unit = string_clone("h");
    shop->start = wall_time_of((Date){.year = 2027, .month = 1, .day = 4});
    assert_null(calendar_new(shop, 0, 0));
    hours_add_shift(&shop->hours, (Shift){1 << 6, 22 * 60, 6 * 60});
    Calendar *calendar = calendar_new(shop, 0, 0);
    assert_time(calendar_after(calendar, 0, 6 * TIME_UNIT), "6");
    assert_time(calendar_longest_stretch(calendar), "8");
    assert_time(calendar_work(calendar, 0, 8 * TIME_UNIT, false).start, "166");
    assert_int_equal(calendar_work(calendar, 0, 8 * TIME_UNIT + 1, false).end, NEVER);
    calendar_free(calendar);
    shop->stages[0].hours.kind = HOURS_SHIFTS;
    calendar = calendar_new(shop, 0, 0);
    assert_int_equal(calendar_after(calendar, 0, 1), NEVER);
    assert_int_equal(calendar_open_time(calendar, 0, MAX_TOTAL_TIME), 0);
    calendar_free(calendar);
    shop_free(shop);
}

/* Such a shift begins and ends between two millionths of the unit. */
TEST(a_shift_holds_its_own_length_in_any_unit)
{
    static const char *const units[] = {"h", "d"};
    for (int minute = 0; minute < 120; minute++) {
        Shop *shop = shop_of_table(0, 1, (const int[]){1}, NULL);
        free(shop->unit);
        shop->unit = string_clone(units[minute % 2]);
        shop->start =
            wall_time_of((Date){.year = 2027, .month = 1, .day = 4, .minute = minute / 2});
        hours_add_shift(&shop->hours, (Shift){31, 380, 380 + 360});
        Calendar *calendar = calendar_new(shop, 0, 0);
        const Worked worked =
            calendar_work(calendar, 0, moment_at(shop, shop->start + 6 * 3600), true);
        assert_string_equal(moment_text(shop, worked.end, MOMENT_WEEKDAY, DAY_END).text,
                            "Mon 12:20");
        calendar_free(calendar);
        shop_free(shop);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_calendar_agrees_with_counting_in_any_unit_and_at_far_dates),
        cmocka_unit_test(work_that_fills_a_shift_ends_with_it_and_longer_work_may_never_fit),
        cmocka_unit_test(a_shift_holds_its_own_length_in_any_unit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
