/* The expected values are SciPy 1.17's: mannwhitneyu(method="asymptotic"), t.ppf, sem, and the
 * mean square error behind f_oneway. */
#include "support/support.h"

#include "study/statistics.h"

#include <math.h>

#define SAMPLE(array) ((Sample){array, COUNT_OF(array)})
#define assert_close(value, expected) assert_true(fabs((value) / (expected)-1) < 1e-7)

TEST(mann_whitney_without_ties)
{
    double a[] = {1.1, 2.3, 0.4, 5.6, 3.3, 4.8, 2.9, 7.0};
    double b[] = {3.9, 6.1, 8.4, 5.5, 9.2, 7.7, 4.1};
    assert_close(mann_whitney(SAMPLE(a), SAMPLE(b)).u, 9);
    assert_close(mann_whitney(SAMPLE(a), SAMPLE(b)).p, 0.03227734609479715);
    assert_close(mann_whitney(SAMPLE(b), SAMPLE(a)).p, 0.03227734609479715);
}

TEST(mann_whitney_corrects_for_ties)
{
    double a[] = {0, 0, 0, 0, 1.5, 1.5, 2, 0, 0, 3, 0, 1.5};
    double b[] = {0, 1.5, 2, 2, 4, 0, 3, 3, 6, 1.5, 2, 4};
    assert_close(mann_whitney(SAMPLE(a), SAMPLE(b)).u, 29.5);
    assert_close(mann_whitney(SAMPLE(a), SAMPLE(b)).p, 0.012040503816032418);
}

TEST(mann_whitney_keeps_its_precision_in_the_tail)
{
    double a[30], b[40];
    for (int i = 0; i < COUNT_OF(a); i++)
        a[i] = i;
    for (int i = 0; i < COUNT_OF(b); i++)
        b[i] = 25 + i;
    assert_close(mann_whitney(SAMPLE(a), SAMPLE(b)).p, 3.244313984468419e-12);
}

TEST(samples_that_all_tie_do_not_differ)
{
    double a[] = {0, 0, 0};
    assert_close(mann_whitney(SAMPLE(a), SAMPLE(a)).p, 1);
}

TEST(holm_stops_at_the_first_hypothesis_that_stands)
{
    const double p_values[] = {0.04, 0.001, 0.03, 0.012};
    const int order[] = {1, 3, 2, 0};
    HolmStep *steps = holm(p_values, COUNT_OF(p_values), 0.05);
    for (int i = 0; i < COUNT_OF(order); i++) {
        assert_int_equal(steps[i].index, order[i]);
        assert_close(steps[i].threshold, 0.05 / (4 - i));
        /* The last is below its own threshold, but comes after one that is not. */
        assert_int_equal(steps[i].rejected, i < 2);
    }
    free(steps);
}

TEST(student_quantiles)
{
    assert_close(student_quantile(0.975, 1), 12.706204736174694);
    assert_close(student_quantile(0.975, 2), 4.302652729749462);
    assert_close(student_quantile(0.975, 9), 2.262157162798205);
    assert_close(student_quantile(0.975, 116), 1.9806260024590894);
    assert_close(student_quantile(0.975, 115168), 1.9599845831068272);
    assert_close(student_quantile(0.995, 5), 4.032142983555228);
}

TEST(intervals)
{
    double a[] = {0, 1.2, 0.4, 3.1, 0, 2.2};
    double b[] = {2.5, 4, 1.1, 5.3, 2, 3.6};
    double c[] = {6.1, 3.3, 4.8, 9, 2.7, 5.5};
    const Sample groups[] = {SAMPLE(a), SAMPLE(b), SAMPLE(c)};
    assert_close(lsd_margin(groups, COUNT_OF(groups)), 1.0649745542514333);
    assert_close(sample_margin(SAMPLE(c)), 2.3631339536487417);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mann_whitney_without_ties),
        cmocka_unit_test(mann_whitney_corrects_for_ties),
        cmocka_unit_test(mann_whitney_keeps_its_precision_in_the_tail),
        cmocka_unit_test(samples_that_all_tie_do_not_differ),
        cmocka_unit_test(holm_stops_at_the_first_hypothesis_that_stands),
        cmocka_unit_test(student_quantiles),
        cmocka_unit_test(intervals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
