#include "solve/forecast.h"

#include "support/support.h"

static double left_after(Forecast *forecast, HeuristicKind kind, double fraction, double now)
{
    forecast_update(forecast, heuristic_of(kind), fraction, now);
    return forecast->seconds_left;
}

static void only_a_slow_run_is_called_long(void **state)
{
    (void)state;
    Forecast forecast = {0};
    assert_true(left_after(&forecast, HEURISTIC_NEH, 0, 100) == 0);
    assert_true(left_after(&forecast, HEURISTIC_NEH, 0.001, 100.5) == 0);
    assert_in_range((int)(left_after(&forecast, HEURISTIC_NEH, 0.02, 101) + 0.5), 49, 49);
    assert_true(left_after(&forecast, HEURISTIC_NEH, 0.5, 102) == 0);
}

static void a_new_run_is_judged_afresh_and_a_search_never(void **state)
{
    (void)state;
    Forecast forecast = {0};
    left_after(&forecast, HEURISTIC_NEH, 0, 0);
    assert_true(left_after(&forecast, HEURISTIC_NEH, 0.1, 20) > 0);
    assert_true(left_after(&forecast, HEURISTIC_NEH, 0.01, 21) == 0);
    left_after(&forecast, HEURISTIC_BEST, 0, 30);
    assert_true(left_after(&forecast, HEURISTIC_BEST, 0.01, 35) == 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_a_slow_run_is_called_long),
        cmocka_unit_test(a_new_run_is_judged_afresh_and_a_search_never)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
