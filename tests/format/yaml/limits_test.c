#include "format/yaml/shop_text.h"

/* Takes the text. */
static Problem refusal(Text *text, const char *cause)
{
    ShopFile file = {.source = *text};
    Problem problem;
    assert_false(yaml_read_shop(&file, &problem));
    assert_contains(problem.cause, cause);
    shop_file_free(&file);
    *text = (Text){0};
    return problem;
}

static Text repeated(const char *before, const char *part, int times, const char *after)
{
    Text text = {0};
    text_append(&text, before);
    text_repeat(&text, part, times);
    text_append(&text, after);
    return text;
}

static void expect_limit(const char *before, const char *part, int most, const char *after,
                         const char *cause)
{
    Text text = repeated(before, part, most, after);
    ShopFile file = read_text(text.bytes);
    shop_file_free(&file);
    text_free(&text);
    text = repeated(before, part, most + 1, after);
    refusal(&text, cause);
}

TEST(counts_are_allowed_up_to_their_limits_and_no_further)
{
    expect_limit("stages: [A]\njobs:\n", "- times: [1]\n", MAX_JOBS, "", "limit of 10000 jobs");
    expect_limit("x-: &s [", "{},", MAX_STAGES, "]\nstages: *s\njobs: []", "limit of 200 stages");
    expect_limit("jobs: []\nstages:\n", "- {}\n", MAX_STAGES, "", "limit of 200 stages");
    expect_limit("stages: [A]\njobs:\n", "- times: [1e11]\n", 10, "", "limit on total time");
    Text text = repeated("stages: [{machines: 501}]", "", 0, "");
    refusal(&text, "limit of 500 machines");
    text = repeated("stages: [{machines: [", "a,", MAX_MACHINES + 1, "]}]");
    refusal(&text, "limit of 500 machines");
}

TEST(deep_nesting_is_refused)
{
    Text text = repeated("stages: [A]\njobs: []\nnote:\n", "- ", MAX_NESTING - 1, "a");
    ShopFile file = read_text(text.bytes);
    shop_file_free(&file);
    text_free(&text);
    text = repeated("note: ", "[", 100000, "");
    assert_int_equal(refusal(&text, "limit of 32 deep").column, 6 + MAX_NESTING);
    text = repeated("{\"note\": ", "[", 100000, "");
    refusal(&text, "limit of 32 deep");
}

TEST(cycles_and_blow_ups_are_refused)
{
    Text text = repeated("jobs: &all [{<<: *all}]", "", 0, "");
    refusal(&text, "cycle");
    text_append(&text, "x-0: &a0 [x]\n");
    for (int level = 1; level < 60; level++)
        text_printf(&text, "x-%d: &a%d [*a%d, *a%d]\n", level, level, level - 1, level - 1);
    refusal(&text, "aliases expand past the limit");
    text = repeated("x-: &long ", "name", 250000, "\nnote: [");
    text_repeat(&text, "*long,", 1000);
    refusal(&text, "aliases expand past the limit");
}

TEST(many_directives_are_refused)
{
    Text text = {0};
    for (int i = 0; i < 1000; i++)
        text_printf(&text, "%%TAG !t%d! x\n", i);
    refusal(&text, "limit of 100 %TAG");
}

TEST(a_huge_file_of_tiny_nodes_is_refused_near_its_start)
{
    Text line = repeated("- [", "1,", 500, "]\n");
    Text text = repeated("note:\n", line.bytes, MAX_FILE_BYTES / (int)line.length - 1, "");
    assert_true(refusal(&text, "values in a file").line < 1000);
    text = repeated("", line.bytes, MAX_FILE_BYTES / (int)line.length + 1, "");
    refusal(&text, "limit of 64 MiB");
    text_free(&line);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(counts_are_allowed_up_to_their_limits_and_no_further),
        cmocka_unit_test(deep_nesting_is_refused),
        cmocka_unit_test(cycles_and_blow_ups_are_refused),
        cmocka_unit_test(many_directives_are_refused),
        cmocka_unit_test(a_huge_file_of_tiny_nodes_is_refused_near_its_start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
