#include "format/yaml/shop_text.h"

#include "solve/decode.h"
#include "format/yaml/edits.h"

#define SEQUENCE "tests/format/yaml/samples/v1-sequence.yaml"
#define MACHINES "tests/format/yaml/samples/v2-machines.yaml"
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

TEST(version_2_files_open_with_their_plans)
{
    expect_plan("tests/format/yaml/samples/v2-sequence.yaml", PLAN_FORWARD, "hand",
                (JobIndex[]){3, 1, 0, 2}, "235");
    expect_plan(MACHINES, PLAN_BY_STAGE, "hand", (JobIndex[]){1, 0, 3, 2}, "350");
}

/* The edit is explained, and the next save replaces the plan or removes it. `last_row` is how the
 * plan was carried over, or NULL if it is stale. */
static void expect_edited(const char *path, const char *old, const char *fresh, const char *why,
                          const char *last_row)
{
    char *original = text_of_file(path);
    char *text = replaced(original, old, fresh);
    ShopFile file = read_text(text);
    assert_int_equal(file.plan_stale, !last_row);
    assert_int_equal(file.plan_carried, !!last_row);
    assert_int_equal(!file.plan, !last_row);
    if (last_row && file.plan) {
        Shop *scheduled = shop_scheduled(file.shop);
        Text row = {0};
        assert_true(plan_fits(file.plan, scheduled));
        for (Position p = 0; p < file.plan->length; p++)
            text_printf(&row, "%s%s", p ? " " : "",
                        scheduled->jobs[plan_row(file.plan, scheduled->stage_count - 1)[p]].name);
        assert_string_equal(row.bytes, last_row);
        text_free(&row);
        shop_free(scheduled);
    }
    assert_contains(file.notices.lines[file.notices.count - 1], why);
    Random random = random_seeded(1, 0);
    for (int i = 0; i < 12; i++) {
        Plan *plan = random_plan(&random, file.shop);
        char *saved = spliced(&file, (ShopContent){file.shop, plan, NULL});
        ShopFile again = read_text(saved);
        assert_true(!again.plan_stale && !again.plan_carried && plan_equal(again.plan, plan));
        shop_file_free(&again);
        free(saved);
        plan_free(plan);
    }
    shop_file_free(&file);
    free(text);
    free(original);
}

TEST(a_plan_is_carried_over_an_edit_and_says_what_changed)
{
    expect_edited(SEQUENCE, "name: J3", "name: Hats",
                  "\"Hats\" is new and goes last; job \"J3\" is gone", "J2 J1 J4 Hats");
    expect_edited(SEQUENCE, ", left-out: true", "", "\"Later\" is new", "J2 J1 J3 J4 Later");
    expect_edited(SEQUENCE, "name: J1", "left-out: true, name: J1", "\"J1\" is gone or left out",
                  "J2 J3 J4");
    expect_edited(SEQUENCE, "[J2, J1", "[J2, J2", "\"J2\" was listed twice", "J2 J3 J4 J1");
    expect_edited(SEQUENCE, "[8, skip", "[9, skip", "makespan is now 17, not 16", "J2 J1 J3 J4");
    expect_edited(MACHINES, "Bags: Flexo", "Bags: Offset", "machine \"Offset\" is gone",
                  "Sacks Film Liners Bags");
    expect_edited(MACHINES, "name: Pack", "name: Wrap", "stage \"Pack\" is gone or renamed",
                  "Sacks Film Liners Bags");
    expect_edited(MACHINES, "    Pack: [Sacks, Film, Liners, Bags]\n", "", "stage \"Pack\" is new",
                  "Liners Bags Film Sacks");
}

TEST(a_plan_that_cannot_be_understood_is_stale_and_says_why)
{
    expect_edited(SEQUENCE, "sequence:", "order:", "unknown key \"order\"", NULL);
    expect_edited(SEQUENCE, "[J2, J1, J3, J4]", "soon", "should hold a list of jobs", NULL);
    expect_edited(SEQUENCE, "[J2, J1, J3, J4]", "[a, b]", "none of the jobs", NULL);
    expect_edited(SEQUENCE, "  by:", "  orders: {}\n  by:", "needs one of", NULL);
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
        cmocka_unit_test(version_2_files_open_with_their_plans),
        cmocka_unit_test(a_plan_is_carried_over_an_edit_and_says_what_changed),
        cmocka_unit_test(a_plan_that_cannot_be_understood_is_stale_and_says_why),
        cmocka_unit_test(a_plan_without_a_makespan_outlives_new_times),
        cmocka_unit_test(new_files_come_back_exactly),
        cmocka_unit_test(a_stage_name_too_long_for_a_plain_key_comes_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
