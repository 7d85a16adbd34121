#include "support/support.h"

#include "format/escape.h"
#include "format/report/report.h"
#include "format/report/svg.h"
#include "format/chart/ticks.h"
#include "solve/solve.h"
#include "support/plants.h"

#include <string.h>

static void assert_escaped(void (*escape)(Text *, const char *), const char *string,
                           const char *expected)
{
    Text out = {0};
    escape(&out, string);
    assert_string_equal(text_string(&out), expected);
    text_free(&out);
}

TEST(escapes)
{
    assert_escaped(escape_json, "a\"\\\n\xff甲", "\"a\\\"\\\\\\u000a\uFFFD甲\"");
    assert_escaped(escape_xml, "<a b='\"'>&\t\x1b", "&lt;a b=&apos;&quot;&apos;&gt;&amp; \uFFFD");
    assert_escaped(escape_csv, "", "");
    assert_escaped(escape_csv, "a-b", "a-b");
    assert_escaped(escape_csv, " =1", "\"' =1\"");
    assert_escaped(escape_csv, "a;=1", "\"a;=1\"");
}

TEST(ticks_are_round)
{
    assert_time(tick_step(16 * TIME_UNIT, 8, 1), "2");
    assert_time(tick_step(17 * TIME_UNIT, 8, 1), "5");
    assert_time(tick_step(TIME_UNIT, 10, 1), "0.1");
    assert_time(tick_step(TIME_UNIT, 10, TIME_UNIT), "1");
    assert_time(tick_step(0, 0, 1), "0.000001");
    assert_time(tick_step(MAX_TOTAL_TIME, 1, 1), "1000000000000");
    assert_true(tick_step_real(70, 4) == 20);
    assert_true(tick_step_real(0, 4) == 1);
}

TEST(a_label_is_cut_to_its_room)
{
    Text out = {0};
    svg_text(&out, -0.5, 0, "甲乙丙丁", (SvgFont){.size = 10, .room = 35});
    assert_contains(text_string(&out), "x=\"-0.5\"");
    assert_contains(text_string(&out), ">甲乙…</text>");
    text_free(&out);
}

static int longest_line(const char *text)
{
    int longest = 0;
    for (; *text; text = strchr(text, '\n') + 1)
        longest = MAX(longest, (int)strcspn(text, "\n"));
    return longest;
}

TEST(random_shops_fit_any_width_in_every_format)
{
    Random random = random_seeded(1, 0);
    static const HeuristicKind families[] = {HEURISTIC_DFF_N, HEURISTIC_DFF_R, HEURISTIC_RULE};
    for (int round = 0; round < 90; round++) {
        Shop *shop = round ? random_shop(&random, 14, 4, 7) : shop_of_table(0, 1, (int[]){1}, NULL);
        Run *run = solve(shop, heuristic_of(families[round % 3]), &(SolveOptions){.threads = 1});
        const Report report = {.shop = shop,
                               .run = run,
                               .trace = true,
                               .width = random_between(&random, 44, 140),
                               .charset = CHARSET_ASCII};
        for (ReportFormat format = REPORT_TEXT; format <= REPORT_HTML; format++) {
            Text out = {0};
            Problem problem;
            assert_true(report_write(&out, &report, format, &problem));
            assert_contains(text_string(&out), round ? time_text(run->score.makespan).text : "\n");
            if (format == REPORT_TEXT)
                assert_in_range(longest_line(text_string(&out)), 1, report.width);
            text_free(&out);
        }
        run_free(run);
        shop_free(shop);
    }
}

/* Every row of the chart has its finish in one column, whatever is drawn before it. */
static void assert_rows_line_up(const char *text)
{
    const char *rule = strstr(text, "+ busy\n");
    assert_non_null(rule);
    size_t column = 0;
    while (*(rule - column - 1) != '\n')
        column++;
    int rows = 0;
    for (const char *line = strchr(rule, '\n') + 1; *line != '\n'; line = strchr(line, '\n') + 1) {
        const size_t length = strcspn(line, "\n");
        if (line[length - 1] != '%' || length < 6 || line[length - 6] != '|')
            continue;
        assert_int_equal(length - 6, column);
        rows++;
    }
    assert_true(rows > 0);
}

TEST(random_plants_are_written_in_every_format)
{
    Random random = random_seeded(2, 0);
    for (int round = 0; round < 150; round++) {
        Shop *shop = random_plant(&random, 12, 4, 3);
        Run *run = solve(shop, heuristic_of(HEURISTIC_DFF_N), &(SolveOptions){.threads = 1});
        const Report report = {.shop = shop,
                               .run = run,
                               .trace = round % 3 == 0,
                               .width = random_between(&random, 76, 160),
                               .charset = CHARSET_ASCII,
                               .unfolded = round % 4 == 0};
        for (ReportFormat format = REPORT_TEXT; format <= REPORT_HTML; format++) {
            Text out = {0};
            Problem problem;
            assert_true(report_write(&out, &report, format, &problem));
            assert_null(strstr(text_string(&out), "=\"-")); /* nothing is drawn off the page */
            if (format == REPORT_TEXT && shop->job_count > 0) {
                assert_in_range(longest_line(text_string(&out)), 1, report.width);
                assert_rows_line_up(text_string(&out));
            }
            text_free(&out);
        }
        run_free(run);
        shop_free(shop);
    }
}

TEST(a_schedule_that_fails_the_checker_is_not_written)
{
    Shop *shop = example_shop();
    Run *run = solve(shop, heuristic_of(HEURISTIC_NEH), NULL);
    run->plan->length--;
    Text out = {0};
    Problem problem;
    assert_false(report_write(&out, &(Report){.shop = shop, .run = run}, REPORT_JSON, &problem));
    assert_int_equal(out.length, 0);
    run_free(run);
    shop_free(shop);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(escapes),
        cmocka_unit_test(ticks_are_round),
        cmocka_unit_test(a_label_is_cut_to_its_room),
        cmocka_unit_test(random_shops_fit_any_width_in_every_format),
        cmocka_unit_test(random_plants_are_written_in_every_format),
        cmocka_unit_test(a_schedule_that_fails_the_checker_is_not_written),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
