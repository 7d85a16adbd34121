/* A shop written as a table comes back equal. */
#include "support/support.h"

#include "format/read.h"
#include "format/table/tabulate.h"

static void write_as_csv(Text *out, const Shop *shop, Notices *notices)
{
    Tabulation sheet = shop_tabulated(shop, notices);
    tabulation_append_csv(out, &sheet, (CsvDialect){0});
    tabulation_free(&sheet);
}

static void assert_comes_back(const Shop *shop)
{
    Text text = {0};
    ShopFile file;
    Problem problem;
    write_as_csv(&text, shop, NULL);
    if (!read_shop(text.bytes, text.length, NULL, &file, &problem))
        fail_msg("%s in\n%s", problem.cause, text.bytes);
    if (!shop_equal(shop, file.shop))
        fail_msg("another shop came from\n%s", text.bytes);
    shop_file_free(&file);
    text_free(&text);
}

TEST(random_shops_with_awkward_names)
{
    static const char *const names[] = {
        "=1+1",      "-",        "+x",      "@a",      "'=1",       "'s",    "Total",    "'Total",
        "=Total",    "machines", "Average", "Due",     "job",       "stage", "time",     "min",
        "Cut (min)", "a,b;c\td", "5\" x",   "a\nb",    "007",       "1.234", "null",     "# x",
        "a: b",      "jobs: [",  "甲",      "Sum day", "1;2;3;4;5", "#N/A",  "Run time", "step"};
    static const char *const units[] = {NULL, "min", "Hours", "shifts, long"};
    Random random = random_seeded(1, 0);
    int order[COUNT_OF(names)];
    for (int i = 0; i < COUNT_OF(names); i++)
        order[i] = i;
    for (int round = 0; round < 200; round++) {
        Shop *shop = random_shop(&random, 6, 4, 3);
        string_replace(&shop->unit, units[random_below(&random, COUNT_OF(units))]);
        random_shuffle(&random, order, COUNT_OF(names));
        for (JobIndex j = 0; j < shop->job_count; j++)
            string_replace(&shop->jobs[j].name, names[order[j]]);
        random_shuffle(&random, order, COUNT_OF(names));
        for (StageIndex k = 0; k < shop->stage_count; k++)
            string_replace(&shop->stages[k].name, names[order[k]]);
        shop->jobs[0].times[0] += random_below(&random, 1000) * (TIME_UNIT / 1000);
        assert_comes_back(shop);
        shop_free(shop);
    }
}

TEST(formulas_stay_text_and_losses_are_told)
{
    Shop *shop = shop_of_table(2, 2, (const int[]){2, 1}, (const int[]){3, 0, 5, 1});
    Text text = {0};
    Notices notices = {0};
    string_replace(&shop->jobs[0].name, "=SUM(A1)");
    shop->jobs[1].left_out = true;
    write_as_csv(&text, shop, &notices);
    assert_string_equal(text.bytes, "job,S1,S2\nmachines,2,1\n'=SUM(A1),3,0\n");
    assert_int_equal(notices.count, 1);
    assert_contains(notices.lines[0], "1 job left out");
    notices_free(&notices);
    text_free(&text);
    shop_free(shop);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_shops_with_awkward_names),
        cmocka_unit_test(formulas_stay_text_and_losses_are_told),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
