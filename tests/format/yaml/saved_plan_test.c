#include "format/yaml/shop_text.h"

#include "solve/decode.h"
#include "format/yaml/edits.h"

#define SEQUENCE "tests/format/yaml/samples/v1-sequence.yaml"
#define ORDERS "tests/format/yaml/samples/v1-orders.yaml"

static void expect_plan(const char *path, PlanKind kind, const char *by, const JobIndex *first_row,
                        const char *makespan)
{
    char *text = text_of_file(path);
    ShopFile file = read_text(text);
    Shop *scheduled = shop_scheduled(file.shop);
    assert_int_equal(file.notices.count, 0);
    assert_true(file.plan && plan_fits(file.plan, scheduled) && file.plan->kind == kind);
    assert_memory_equal(file.plan->jobs, first_row, 4 * sizeof(JobIndex));
    assert_string_equal(file.plan_by, by);
    assert_time(decode_score(scheduled, file.plan).makespan, makespan);
    shop_free(scheduled);
    shop_file_free(&file);
    free(text);
}

TEST(version_1_files_open_with_each_kind_of_plan)
{
    expect_plan(SEQUENCE, PLAN_FORWARD, "dff-n:100", (JobIndex[]){1, 0, 2, 3}, "16");
    expect_plan("tests/format/yaml/samples/v1-backward.yaml", PLAN_BACKWARD, "hand",
                (JobIndex[]){3, 1, 0, 2}, "17");
    expect_plan(ORDERS, PLAN_BY_STAGE, "best", (JobIndex[]){0, 2, 3, 1}, "15");
}

/* A stale plan is explained, and the next save replaces it or removes it. */
static void expect_stale(const char *path, const char *old, const char *fresh, const char *why)
{
    char *original = text_of_file(path);
    char *text = replaced(original, old, fresh);
    ShopFile file = read_text(text);
    assert_true(file.plan_stale && !file.plan);
    assert_contains(file.notices.lines[file.notices.count - 1], why);
    Random random = random_seeded(1, 0);
    for (int i = 0; i < 12; i++) {
        Plan *plan = random_plan(&random, file.shop);
        char *saved = spliced(&file, (ShopContent){file.shop, plan, NULL});
        ShopFile again = read_text(saved);
        assert_true(!again.plan_stale && plan_equal(again.plan, plan));
        shop_file_free(&again);
        free(saved);
        plan_free(plan);
    }
    shop_file_free(&file);
    free(text);
    free(original);
}

TEST(a_plan_that_no_longer_fits_is_stale_and_says_why)
{
    expect_stale(SEQUENCE, "name: J3", "name: Hats", "\"J3\" is gone, renamed or left out");
    expect_stale(SEQUENCE, ", left-out: true", "", "\"Later\" is not in it");
    expect_stale(SEQUENCE, "[J2, J1", "[J2, J2", "\"J2\" twice");
    expect_stale(SEQUENCE, "[8, skip", "[9, skip", "makespan is 17, not 16");
    expect_stale(SEQUENCE, "sequence:", "order:", "unknown key \"order\"");
    expect_stale(SEQUENCE, "[J2, J1, J3, J4]", "soon", "should hold a list of jobs");
    expect_stale(SEQUENCE, "  by:", "  orders: {}\n  by:", "needs one of");
    expect_stale(ORDERS, "name: Print", "name: Paint", "unknown stage \"Print\"");
    expect_stale(ORDERS, "    Print: [J1, J3, J4, J2]\n", "", "\"Print\" is not in it");
}

TEST(a_plan_without_a_makespan_outlives_new_times)
{
    ShopFile file = read_text("stages: [A]\njobs: [{times: [1]}, {times: [2]}]\n"
                              "plan: {sequence: [j2, J1]}");
    assert_int_equal(file.plan->jobs[0], 1);
    shop_file_free(&file);
}

TEST(new_files_come_back_exactly)
{
    for (int seed = 0; seed < 150; seed++) {
        Random random = random_seeded((uint64_t)seed, 0);
        Shop *shop = random_shop(&random, 30, 6, 3);
        for (int edits = 0; edits < seed % 20; edits++)
            random_edit(&random, shop);
        Plan *plan = random_plan(&random, shop);
        Text text = {0};
        yaml_write_shop(&text, &(ShopContent){shop, plan, "neh:LPT"}, "Made up.\n\njobs: \r- x");
        assert_contains(text.bytes, "# Made up.\n#\n# jobs: ?- x\nversion: 1\n");
        ShopFile file = read_text(text.bytes);
        assert_true(shop_equal(file.shop, shop) && plan_equal(file.plan, plan));
        assert_string_equal(plan ? file.plan_by : "neh:LPT", "neh:LPT");
        shop_file_free(&file);
        text_free(&text);
        plan_free(plan);
        shop_free(shop);
    }
}

TEST(a_stage_name_too_long_for_a_plain_key_comes_back)
{
    Shop *shop = example_shop();
    Text text = {0};
    text_repeat(&text, "long ", 300);
    set_string(&shop->stages[1].name, text.bytes);
    text_truncate(&text, 0);
    Plan *plan = plan_new(PLAN_BY_STAGE, shop->job_count, shop->stage_count);
    yaml_write_shop(&text, &(ShopContent){shop, plan, NULL}, NULL);
    ShopFile file = read_text(text.bytes);
    assert_true(shop_equal(file.shop, shop) && plan_equal(file.plan, plan));
    shop_file_free(&file);
    text_free(&text);
    plan_free(plan);
    shop_free(shop);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(version_1_files_open_with_each_kind_of_plan),
        cmocka_unit_test(a_plan_that_no_longer_fits_is_stale_and_says_why),
        cmocka_unit_test(a_plan_without_a_makespan_outlives_new_times),
        cmocka_unit_test(new_files_come_back_exactly),
        cmocka_unit_test(a_stage_name_too_long_for_a_plain_key_comes_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
