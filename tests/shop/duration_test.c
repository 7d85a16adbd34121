#include "support/support.h"

static Time parsed(const char *typed, const char *unit, bool *rounded)
{
    Time time = -1;
    Problem problem;
    assert_true(time_parse(typed, unit, &time, rounded, &problem));
    return time;
}

TEST(decimals_are_exact)
{
    bool rounded = false;
    assert_time(parsed("0.1", NULL, &rounded) + parsed(" .2 ", NULL, &rounded), "0.3");
    assert_time(parsed("100", NULL, &rounded), "100");
    assert_time(parsed("1.25e2", NULL, &rounded), "125");
    assert_time(parsed("0.000001000", NULL, &rounded), "0.000001");
    assert_time(-TIME_UNIT / 2, "-0.5");
    assert_false(rounded);
    assert_time(parsed("1.23456789", NULL, &rounded), "1.234568");
    assert_true(rounded);
}

TEST(skips_are_zero)
{
    static const char *const skips[] = {"", "0", "0.0", "-", "~", "Skip", " null "};
    for (int i = 0; i < COUNT_OF(skips); i++)
        assert_time(parsed(skips[i], NULL, NULL), "0");
}

TEST(units_convert)
{
    assert_time(parsed("90s", "min", NULL), "1.5");
    assert_time(parsed("1.5h", "Minutes", NULL), "90");
    assert_time(parsed("1h 30 min", "h", NULL), "1.5");
    assert_time(parsed("1:30", "min", NULL), "90");
    assert_time(parsed("0:01:30", "s", NULL), "90");
}

TEST(bad_times_name_their_cause)
{
    static const char *const cases[][3] = {
        {"-3", "min", "negative"},         {"soon", "min", "not a time"},
        {"90s", "shifts", "no time unit"}, {"1:75", "min", "not a time"},
        {"1:30:00:", "min", "not a time"}, {"1e13", "min", "limit"},
        {"1e99999999999", "s", "limit"},   {"1e-9", "min", "round to 0"},
        {"1e-99", "min", "round to 0"},    {"3 4", "min", "not a time"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Time time = 0;
        Problem problem;
        assert_false(time_parse(cases[i][0], cases[i][1], &time, NULL, &problem));
        assert_contains(problem.cause, cases[i][2]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(decimals_are_exact),
        cmocka_unit_test(skips_are_zero),
        cmocka_unit_test(units_convert),
        cmocka_unit_test(bad_times_name_their_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
