#include "support/support.h"

#include "shop/when.h"

/* Time 0 is Monday 4 January 2027 at 06:00, and the base is Tuesday at 10:00. */
static const Time base = 28 * 60 * TIME_UNIT;

static Shop *shop_with_clock(void)
{
    Shop *shop = shop_new();
    shop->unit = string_clone("min");
    shop->start = wall_time_of((Date){.year = 2027, .month = 1, .day = 4, .hour = 6});
    return shop;
}

static void assert_means(const Shop *shop, const char *typed, DaySide side, const char *expected)
{
    Time moment = 0;
    Problem problem;
    if (!when_parse(shop, typed, base, side, &moment, &problem))
        fail_msg("%s: %s", typed, problem.cause);
    assert_string_equal(moment_text(shop, moment, MOMENT_WRITTEN, side).text, expected);
}

TEST(days_and_times_are_read_as_people_mean_them)
{
    static const char *const cases[][2] = {{"now", "2027-01-05 10:00"},
                                           {" +2h ", "2027-01-05 12:00"},
                                           {"+90", "2027-01-05 11:30"},
                                           {"in 1h 30min", "2027-01-05 11:30"},
                                           {"now + 1d", "2027-01-06 10:00"},
                                           {"2h ago", "2027-01-05 08:00"},
                                           {"14:00", "2027-01-05 14:00"},
                                           {"10:00", "2027-01-05 10:00"},
                                           {"9:59", "2027-01-06 09:59"},
                                           {"noon", "2027-01-05 12:00"},
                                           {"midnight", "2027-01-06 00:00"},
                                           {"12am", "2027-01-06 00:00"},
                                           {"2:30 PM", "2027-01-05 14:30"},
                                           {"fri 14:00", "2027-01-08 14:00"},
                                           {"Friday at 2pm", "2027-01-08 14:00"},
                                           {"fri 14", "2027-01-08 14:00"},
                                           {"tue 9:00", "2027-01-12 09:00"},
                                           {"tue", "2027-01-05 00:00"},
                                           {"next tue", "2027-01-12 00:00"},
                                           {"mon", "2027-01-11 00:00"},
                                           {"today 9:00", "2027-01-05 09:00"},
                                           {"tomorrow", "2027-01-06 00:00"},
                                           {"noon tomorrow", "2027-01-06 12:00"},
                                           {"yesterday 22:00", "2027-01-04 22:00"},
                                           {"5 Jan", "2027-01-05 00:00"},
                                           {"jan 7 8", "2027-01-07 08:00"},
                                           {"March 1st, 2028", "2028-03-01 00:00"},
                                           {"30 Dec", "2026-12-30 00:00"},
                                           {"29 feb", "2028-02-29 00:00"},
                                           {"Wed 6 Jan 24:00", "2027-01-07 00:00"},
                                           {"2027-02-01 noon", "2027-02-01 12:00"},
                                           {"2027-02-01T06:30:15", "2027-02-01 06:30:15"},
                                           {"120", "2027-01-04 08:00"},
                                           {"1440", "2027-01-05 06:00"},
                                           {"-60", "2027-01-04 05:00"}};
    Shop *shop = shop_with_clock();
    for (int i = 0; i < COUNT_OF(cases); i++)
        assert_means(shop, cases[i][0], DAY_BEGINNING, cases[i][1]);
    assert_means(shop, "tomorrow", DAY_END, "2027-01-07 00:00");
    assert_means(shop, "2027-01-08", DAY_END, "2027-01-09 00:00");
    assert_means(shop, "fri 14:00", DAY_END, "2027-01-08 14:00");
    shop_free(shop);
}

TEST(what_is_shown_reads_back)
{
    Shop *shop = shop_with_clock();
    Random random = random_seeded(1, 0);
    for (int round = 0; round < 2000; round++) {
        const MomentStyle style = (MomentStyle)(round % 5);
        const DaySide side = (DaySide)(round % 2);
        const int hours = style == MOMENT_CLOCK ? 24 : style == MOMENT_WEEKDAY ? 168 : 4000;
        const Time moment = base + random_below(&random, 2 * hours) * 30 * TIME_UNIT;
        Time read = 0;
        Problem problem;
        assert_true(when_parse(shop, moment_text(shop, moment, style, side).text, base, side, &read,
                               &problem));
        assert_int_equal(read, moment);
    }
    shop_free(shop);
}

TEST(nonsense_is_refused_with_its_cause)
{
    static const char *const cases[][2] = {{"", "not a moment"},
                                           {"soon", "not a moment"},
                                           {"25:00", "not a moment"},
                                           {"fri 14:60", "not a moment"},
                                           {"13pm", "not a moment"},
                                           {"fri sat", "not a moment"},
                                           {"jan", "not a moment"},
                                           {"next", "not a moment"},
                                           {"tomorrow 5 jan", "not a moment"},
                                           {"31 Apr", "no such date"},
                                           {"2027-13-01", "no such date"},
                                           {"Mon 5 Jan", "is a Tue, not a Mon"},
                                           {"+", "how long"},
                                           {"+2x", "not a time"},
                                           {"5/1/2027", "not a date"},
                                           {"2027-01-05T10:00Z", "time zone"},
                                           {"é", "not a moment"}};
    Shop *shop = shop_with_clock();
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Time moment = 0;
        Problem problem;
        assert_false(when_parse(shop, cases[i][0], base, DAY_BEGINNING, &moment, &problem));
        assert_contains(problem.cause, cases[i][1]);
    }
    shop_free(shop);
}

TEST(a_shop_with_no_clock_takes_numbers)
{
    Shop *shop = shop_new();
    Time moment = 0;
    Problem problem;
    assert_means(shop, "12.5", DAY_END, "12.5");
    assert_means(shop, "+20", DAY_END, "1700");
    assert_false(when_parse(shop, "tomorrow", base, DAY_END, &moment, &problem));
    assert_contains(problem.cause, "needs a clock");
    shop_free(shop);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(days_and_times_are_read_as_people_mean_them),
        cmocka_unit_test(what_is_shown_reads_back),
        cmocka_unit_test(nonsense_is_refused_with_its_cause),
        cmocka_unit_test(a_shop_with_no_clock_takes_numbers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
