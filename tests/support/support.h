/* What the unit tests share. Include it first: it brings in cmocka with the headers that needs. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/random.h"
#include "shop/shop.h"

/* Declares a test that has no use for cmocka's state. */
#define TEST(name) static void name(void **state __attribute__((unused)))

#define assert_time(time, expected) assert_string_equal(time_text(time).text, expected)
#define assert_contains(string, part) check_contains(string, part, __FILE__, __LINE__)
void check_contains(const char *string, const char *part, const char *file, int line);

/* A path below the top of the source tree; valid until the next call. */
const char *source_path(const char *relative);

/* Jobs J1.. and stages S1.., from whole times listed job by job. */
Shop *shop_of_table(int job_count, int stage_count, const int *machines, const int *times);
/* The worked example: NEH reaches 17, DFF 16, and the optimum is 15. */
Shop *example_shop(void);
/* Up to the given sizes, with a random share of skips and a random range of times, so that ties,
 * idle stages and jobs that skip everything all turn up. */
Shop *random_shop(Random *random, int most_jobs, int most_stages, int most_machines);

#endif
