/* Shifts, dates and moments. */
#include "support/support.h"

#include "shop/moment.h"

#include <time.h>

TEST(shifts_are_read_and_written)
{
    static const char *const cases[][2] = {{"Mon-Fri 06:00-14:00", "Mon-Fri 06:00-14:00"},
                                           {"saturday 8-12", "Sat 08:00-12:00"},
                                           {"Sun-Thu 22:00–06:00", "Sun-Thu 22:00-06:00"},
                                           {"Mon, Wed 9:30 to 17", "Mon/Wed 09:30-17:00"},
                                           {"6-22", "Mon-Sun 06:00-22:00"},
                                           {"Sat", "Sat 00:00-24:00"}};
    static const char *const wrong[] = {"",           "Mo 6-14",  "Mon 6",    "Mon 25-26",
                                        "Mon 6:60-8", "Mon 24-6", "Mon- 6-8", "Mon 6-8 x"};
    Shift shift;
    Problem problem;
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_true(shift_parse(cases[i][0], &shift, &problem));
        assert_string_equal(shift_text(shift).text, cases[i][1]);
    }
    for (int i = 0; i < COUNT_OF(wrong); i++) {
        assert_false(shift_parse(wrong[i], &shift, &problem));
        assert_contains(problem.cause, "is not a shift");
    }
    for (unsigned days = 1; days < 128; days++) {
        assert_true(shift_parse(shift_text((Shift){days, 61, 0}).text, &shift, &problem));
        assert_true(shift.days == days && shift.from == 61 && shift.to == 0);
    }
}

TEST(shifts_that_touch_join)
{
    Hours hours = {0};
    Period open[MOST_OPEN_PERIODS];
    hours_add_shift(&hours, (Shift){127, 360, 1320});
    assert_int_equal(hours_open_minutes(&hours, open), 7);
    assert_true(hours_ever_close(&hours));
    hours_add_shift(&hours, (Shift){127, 1320, 360});
    assert_int_equal(hours_open_minutes(&hours, open), 1);
    assert_false(hours_ever_close(&hours));
    free(hours.shifts);
}

TEST(dates_agree_with_the_c_library)
{
    Random random = random_seeded(1, 0);
    const int days = sizeof(time_t) > 4 ? 700000 : 24000;
    for (int round = 0; round < 20000; round++) {
        const time_t time = (time_t)random_between(&random, -days, days) * SECONDS_A_DAY +
                            random_below(&random, SECONDS_A_DAY);
        const Date date = date_of(time);
        struct tm expected;
        assert_non_null(gmtime_r(&time, &expected));
        assert_true(date.year == expected.tm_year + 1900 && date.month == expected.tm_mon + 1 &&
                    date.day == expected.tm_mday);
        assert_int_equal((date.weekday + 1) % 7, expected.tm_wday);
        assert_int_equal(wall_time_of(date), time);
    }
}

static Shop *shop_in(const char *unit)
{
    Shop *shop = shop_new();
    shop->unit = string_clone(unit);
    shop->start = wall_time_of((Date){.year = 2027, .month = 1, .day = 4, .hour = 6});
    return shop;
}

TEST(a_moments_spelling_reads_back_exactly)
{
    static const char *const units[] = {"s", "min", "h", "d"};
    Random random = random_seeded(2, 0);
    for (int round = 0; round < 4000; round++) {
        Shop *shop = shop_in(units[round % 4]);
        const DaySide side = (DaySide)random_below(&random, 2);
        const Time moment =
            round % 3 ? moment_at(shop, shop->start + 1200 * random_between(&random, -500, 5000))
                      : (Time)(random_next(&random) >> random_between(&random, 5, 60));
        Time read = 0;
        Problem problem;
        assert_true(
            moment_parse(shop, moment_spelling(shop, moment, side).text, side, &read, &problem));
        assert_int_equal(read, moment);
        shop_free(shop);
    }
}

TEST(a_day_has_two_sides_and_a_wrong_date_is_named)
{
    static const char *const wrong[][2] = {{"2027-02-29", "no such date"},
                                           {"2027-01-04 24:01", "no such date"},
                                           {"4/1/2027", "not a date"},
                                           {"2027-01-04T06:00+01:00", "time zone"},
                                           {"soon", "not a moment"}};
    Shop *shop = shop_in("min");
    Time moment = 0;
    Problem problem;
    assert_true(moment_parse(shop, "2027-01-04", DAY_BEGINNING, &moment, &problem));
    assert_time(moment, "-360");
    assert_true(moment_parse(shop, "2027-01-04", DAY_END, &moment, &problem));
    assert_string_equal(moment_text(shop, moment, MOMENT_DATED, DAY_END).text, "Mon 4 Jan 24:00");
    assert_int_equal(moment_midnight(shop, moment + 5), moment);
    assert_string_equal(span_text(shop, 410 * TIME_UNIT).text, "6 h 50 min");
    for (int i = 0; i < COUNT_OF(wrong); i++) {
        assert_false(moment_parse(shop, wrong[i][0], DAY_END, &moment, &problem));
        assert_contains(problem.cause, wrong[i][1]);
    }
    shop_free(shop);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shifts_are_read_and_written),
        cmocka_unit_test(shifts_that_touch_join),
        cmocka_unit_test(dates_agree_with_the_c_library),
        cmocka_unit_test(a_moments_spelling_reads_back_exactly),
        cmocka_unit_test(a_day_has_two_sides_and_a_wrong_date_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
