#include "format/yaml/shop_text.h"

#define TWO_STAGES "stages: [Cut, Sew]\njobs:\n"

TEST(the_worked_example_is_read)
{
    char *text = text_of_file("tests/inputs/example.yaml");
    ShopFile file = read_text(text);
    Shop *expected = example_shop();
    expected->name = string_clone("Worked example");
    assert_true(shop_equal(file.shop, expected));
    assert_int_equal(file.notices.count, 0);
    assert_false(file.plan || file.plan_stale);
    shop_free(expected);
    shop_file_free(&file);
    free(text);
}

/* The first job's name and times, as "name: 1 2". */
static void expect_job(const char *text, const char *expected)
{
    ShopFile file = read_text(text);
    Text job = {0};
    text_printf(&job, "%s:", file.shop->jobs[0].name);
    for (StageIndex k = 0; k < file.shop->stage_count; k++)
        text_printf(&job, " %s", time_text(shop_time(file.shop, 0, k)).text);
    assert_string_equal(job.bytes, expected);
    text_free(&job);
    shop_file_free(&file);
}

TEST(names_stay_text)
{
    expect_job(TWO_STAGES "- {name: 007, times: [1, 2]}", "007: 1 2");
    expect_job(TWO_STAGES "- {name: no, times: [1, 2]}", "no: 1 2");
    expect_job(TWO_STAGES "- {name: \"\\e[0m\", times: [1, 2]}", "\x1b[0m: 1 2");
    expect_job(TWO_STAGES "- times: [1, 2]", "J1: 1 2");
}

TEST(times_and_skips_have_many_spellings)
{
    expect_job("stages: [a, b, c, d, e]\njobs: [{times: [0, ~, skip, '-', 010]}]",
               "J1: 0 0 0 0 10");
    expect_job("unit: min\nstages: [a, b, c]\njobs: [{times: [90s, 1.5h, 1:30]}]", "J1: 1.5 90 90");
    expect_job(TWO_STAGES "- TIMES: {' sEW ': 2, note: wet, x-by: [me]}", "J1: 0 2");
    expect_job("stages: [Note, X-ray]\njobs: [{times: {note: 1, x-ray: 2}}]", "J1: 1 2");
}

TEST(merges_yield_to_own_keys_and_to_earlier_merges)
{
    expect_job("x-a: &a {Cut: 1}\nx-b: &b {Cut: 2, Sew: 3}\n" TWO_STAGES "- times: {<<: [*a, *b]}",
               "J1: 1 3");
    expect_job("x-b: &b {Cut: 2, Sew: 3}\n" TWO_STAGES "- times: {sew: 9, <<: *b}", "J1: 2 9");
    expect_job("x-a: [&a 1, &A 2, &a 3]\n" TWO_STAGES "- times: [*a, *A]", "J1: 3 2");
}

TEST(json_is_read_where_libyaml_would_refuse_it)
{
    expect_job("\t{\"stages\"\n:\t[{\"name\": \"A\"}],\n\t\"jobs\": [{\"name\": "
               "\"\\ud83d\\ude00\\/\x7f\xc2\x85\", \"times\": [1E1]}]}\n\t\n",
               "😀/\x7f\xc2\x85: 10");
    Text text = {0};
    text_printf(&text, "{\"stages\": [\"%02000d\"], \"jobs\": [{\"times\": {\"%02000d\": 4}}]}", 1,
                1);
    expect_job(text.bytes, "J1: 4");
    text_free(&text);
}

TEST(markers_and_an_empty_list_are_harmless)
{
    expect_job("\xef\xbb\xbf%YAML 1.1\n---\nversion: 1\n" TWO_STAGES "- times: [1, 2]\n---\n",
               "J1: 1 2");
    ShopFile file = read_text("stages: [Cut]\njobs: []\n");
    assert_int_equal(file.shop->job_count, 0);
    shop_file_free(&file);
}

TEST(rounding_and_idle_jobs_get_notices)
{
    ShopFile file = read_text(TWO_STAGES "- {name: idle, times: {}}\n- times: [0.12345678, 1]\n");
    assert_int_equal(file.notices.count, 2);
    assert_contains(file.notices.lines[0], "1 time was rounded");
    assert_contains(file.notices.lines[0], "0.12345678 on line 4");
    assert_string_equal(file.notices.lines[1], "job \"idle\" skips every stage");
    assert_time(shop_time(file.shop, 1, 0), "0.123457");
    shop_file_free(&file);
}

static const struct {
    const char *text, *place, *message;
} mistakes[] = {
    {"- a\n", "1:1:", "not a shop"},
    {"version: 3\ncolour: red\n", "1:10:", "newer flowgantt"},
    {"stage: [Cut]\n", "1:1:", "did you mean \"stages\"?"},
    {"stages: [Cut]\n", "1:1:", "no jobs"},
    {"stages: []\njobs: []\n", "1:1:", "no stages"},
    {"stages: {Cut: 2}\n", "1:9:", "stages must be a list"},
    {"stages:\n\t- name: A\n", "2:1:", "a tab"},
    {"stages:\n  - name: A\n\tmachines: 2\n", "3:1:", "a tab"},
    {"stages: [{name: A, machines: 1.5}]\n", "1:30:", "whole number"},
    {"stages: [{name: A, machines: [x, X]}]\n", "1:34:", "duplicate machine"},
    {"stages:\n- Cut\n- ' cut'\n", "3:3:", "on line 2 and again on line 3"},
    {"name: a\r\nstages: [A]\r\nName: b\r\n", "3:1:", "on line 1 and again on line 3"},
    {"note: a\nnote: b\n", "2:1:", "duplicate key"},
    {TWO_STAGES "- {name: a, times: ~}\n- {name: A, times: ~}", "4:10:", "line 3 and again"},
    {TWO_STAGES "- times: {Cut: 1, cut: 2}", "3:19:", "duplicate stage"},
    {TWO_STAGES "- {name: 甲乙, times: {Swe: 2}}", "3:22:", "did you mean \"Sew\"?"},
    {"stages: [X-ray]\njobs: [{times: {X-rya: 1}}]", "2:17:", "did you mean \"X-ray\"?"},
    {TWO_STAGES "- times: {Cut:4}", "3:11:", "space after the colon"},
    {TWO_STAGES "- times: {Cut: 1,5}", "3:18:", "with a point"},
    {TWO_STAGES "- {name: gear, times: [3]}", "3:23:", "\"gear\" has 1 time for 2 stages"},
    {TWO_STAGES "- name: gear\n- times: [1, 2]", "3:3:", "has no times"},
    {TWO_STAGES "- times: [1, -2]", "3:14:", "negative"},
    {TWO_STAGES "- times: [1, 90s]", "3:14:", "no time unit"},
    {TWO_STAGES "- times: [1, \"2\\0x\"]", "3:14:", "not a time"},
    {TWO_STAGES "- times:\n    Cut: -\n", "4:10:", "write skip"},
    {TWO_STAGES "- {name: \"a\\0b\", times: ~}", "3:10:", "NUL"},
    {TWO_STAGES "- name: #12\n  times: ~", "3:8:", "starts with #"},
    {TWO_STAGES "- {times: ~, left-out: maybe}", "3:24:", "true or false"},
    {TWO_STAGES "- times: *std", "3:10:", "*std has no anchor"},
    {TWO_STAGES "- times: {<<: 3}", "3:15:", "only mappings"},
    {TWO_STAGES "- times: [1, 2\n- times: [1, 2]", "4:8:", "opens on line 3"},
    {TWO_STAGES "- name: \"open\n", "3:9:", "never closed"},
    {TWO_STAGES "- name: a\x01\n", "3:10:", "control character"},
    {TWO_STAGES "---\nstages: [A]\n", "4:1:", "second YAML document"},
    {"{\"name\": \"\\ud83d\\ude00\",\n \"stages\": [\"A\" \"B\"]}", "2:17:", "a comma or ]"},
    {"{\"name\": \"\\ud83d\\ude00\",}", "1:25:", "another entry after the comma"},
    {"```yaml\nstages: [A]\n", "1:1:", "Markdown fence"},
    {"// made up\n{\n\"stages\": []}", "1:1:", "cannot start with //"},
    {"name:\xc2\xa0Line\nstages: [A]\n", "1:6:", "no-break space"},
    {"{\"name\": \"\\ud83d\"}", "1:13:", "escape"},
};

TEST(mistakes_are_placed_and_explained)
{
    for (int i = 0; i < COUNT_OF(mistakes); i++) {
        ShopFile file = {0};
        Problem problem;
        Text message = {0};
        text_append(&file.source, mistakes[i].text);
        assert_false(yaml_read_shop(&file, &problem));
        problem_describe(&message, &problem, NULL, CHARSET_UTF8);
        if (strncmp(message.bytes, mistakes[i].place, strlen(mistakes[i].place)) != 0 ||
            !strstr(message.bytes, mistakes[i].message) || !strstr(message.bytes, "^\n  "))
            fail_msg("expected %s %s, not:\n%s", mistakes[i].place, mistakes[i].message,
                     message.bytes);
        assert_null(file.shop);
        text_free(&message);
        shop_file_free(&file);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_worked_example_is_read),
        cmocka_unit_test(names_stay_text),
        cmocka_unit_test(times_and_skips_have_many_spellings),
        cmocka_unit_test(merges_yield_to_own_keys_and_to_earlier_merges),
        cmocka_unit_test(json_is_read_where_libyaml_would_refuse_it),
        cmocka_unit_test(markers_and_an_empty_list_are_harmless),
        cmocka_unit_test(rounding_and_idle_jobs_get_notices),
        cmocka_unit_test(mistakes_are_placed_and_explained),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
