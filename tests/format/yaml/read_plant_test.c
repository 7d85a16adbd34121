#include "format/yaml/shop_text.h"

#include "format/yaml/scalar.h"
#include "format/yaml/vocabulary.h"

#define MINUTES(count) ((count)*TIME_UNIT)
#define CLOCK "unit: min\nstart: 2027-01-04 06:00\n"
#define SAWS "stages: [{name: Cut, machines: [Old, New]}, Sew]\njobs:\n"

TEST(every_property_has_its_key)
{
    const Vocabulary *const records[] = {&shop_keys, &stage_keys, &machine_keys, &job_keys};
    for (int r = 0; r < COUNT_OF(records); r++) {
        FOR_PROPERTIES (property, records[r]->properties)
            assert_int_not_equal(vocabulary_find(records[r], property->key), NONE);
    }
    FOR_PROPERTIES (property, &visit_properties)
        assert_int_not_equal(vocabulary_find(&job_keys, property->key), NONE);
}

TEST(a_plant_is_read)
{
    char *text = text_of_file("tests/format/yaml/samples/plant.yaml");
    ShopFile file = read_text(text);
    const Shop *shop = file.shop;
    const Setups *setups = shop->stages[0].setups;
    assert_int_equal(file.notices.count, 0);
    assert_int_equal(shop->down.list[0].from, MINUTES(42 * 60));
    assert_int_equal(shop->down.list[0].to, MINUTES(66 * 60));
    assert_int_equal(shop->jobs[2].due, MINUTES(42 * 60));
    assert_int_equal(shop->jobs[3].release, MINUTES(-30));
    assert_time(setups_time(setups, "Black", "X-ray"), "60");
    assert_time(setups_time(setups, "note", "Black"), "1.5");
    assert_time(setups_time(setups, "Clear", "note"), "12");
    assert_time(setups_time(setups, "Clear", "Red"), "20");
    assert_time(shop_time_on(shop, 0, 0, 1), "72");
    assert_time(shop_time_on(shop, 0, 2, 1), "60");
    assert_time(shop_time_on(shop, 3, 1, 0), "0");
    assert_string_equal(shop_family(shop, 2, 1), "x-ray");
    assert_int_equal(shop_visit(shop, 1, 1)->fixed.machine, 1);
    assert_int_equal(shop_visit(shop, 1, 0)->fixed.end, MINUTES(120));
    shop_file_free(&file);
    free(text);
}

TEST(a_classic_shop_needs_no_jobs_if_it_is_read_as_a_plant)
{
    ShopFile file = {0};
    Problem problem;
    text_append(&file.source, "stages: [{name: Cut, machines: 2}]");
    assert_false(yaml_read_shop(&file, &problem));
    assert_true(yaml_read_plant(&file, &problem));
    assert_int_equal(file.shop->stages[0].machine_count, 2);
    shop_file_free(&file);
}

static void expect_notice(const char *text, const char *notice)
{
    ShopFile file = read_text(text);
    assert_int_equal(file.notices.count, notice != NULL);
    if (notice)
        assert_contains(file.notices.lines[0], notice);
    shop_file_free(&file);
}

TEST(likely_slips_get_notices)
{
    expect_notice("stages: [{setups: {from: {Blakc: {Black: 5}}}}]\n"
                  "jobs: [{family: Black, times: [1]}]",
                  "\"Blakc\" of line 1; did you mean \"Black\"?");
    expect_notice("stages: [{machines: [{set-for: Red}]}]\njobs: [{times: [1]}]", "family \"Red\"");
    expect_notice("stages: [{setups: {from: {note: timed, J1: {J1: 5, x-by: me}}}}]\n"
                  "jobs: [{times: [1]}]",
                  NULL);
    expect_notice("stages: [{setups: {from: {Red: {Blue: 5}}}}]", NULL);
    expect_notice("unit: h\nstart: 2027-01-04\n" SAWS "- {times: [40min, 1]}", "overrun its shift");
    expect_notice(CLOCK SAWS "- {due: 14:00, times: [1, 1]}", "which is 2027-01-04 20:00");
    expect_notice(CLOCK "hours: [Sat, Sun 8-12]\nstages: [A]", "\"Sat\" on line 3 has no times");
}

static void expect_refusal(const char *text, const char *place, const char *words)
{
    ShopFile file = {0};
    Problem problem;
    Text message = {0};
    text_append(&file.source, text);
    assert_false(yaml_read_shop(&file, &problem));
    problem_describe(&message, &problem, NULL, CHARSET_UTF8);
    if (strncmp(message.bytes, place, strlen(place)) != 0 || !strstr(message.bytes, words))
        fail_msg("expected %s %s, not:\n%s", place, words, message.bytes);
    text_free(&message);
    shop_file_free(&file);
}

TEST(mistakes_are_placed_and_explained)
{
    expect_refusal("start: 2027-01-04\nnow: 2027-01-05", "1:8:", "needs a unit of time");
    expect_refusal("now: 2027-01-05", "1:6:", "no clock");
    expect_refusal("now: -5\nstages: [A]", "1:1:", "before the start");
    expect_refusal("objective: tardyness", "1:12:", "did you mean \"tardiness\"?");
    expect_refusal("hours: [Mon 8-25]", "1:9:", "not a shift");
    expect_refusal("stages:\n- machines: [{hours: Mon}]", "2:15:", "need a clock");
    expect_refusal("down: [{from: 5, to: 5}]", "1:22:", "does not end after");
    expect_refusal("down: [5]", "1:8:", "a from and a to");
    expect_refusal("stages: [{machines: [{speed: 0}]}]", "1:30:", "from 0.001 to 1000");
    expect_refusal("stages: [{machines: [A, {speed: 2}]}]", "1:25:", "and some none");
    expect_refusal("stages: [{speed: 2}]", "1:11:", "a key of a machine");
    expect_refusal("stages: [{buffer: 2}]", "1:11:", "does not model limited buffers");
    expect_refusal("operators: 3", "1:1:", "does not model operators");
    expect_refusal("stages: [{setups: {from: {Red: 5}}}]", "1:32:", "mapping by family");
    expect_refusal("stages: [{setups: {first: {x-ray: 2o}}}]", "1:35:", "2o");
    expect_refusal("stages: [{setups: {first: {a: 1, A: 2}}}]", "1:34:", "duplicate family");
    expect_refusal(SAWS "- {weight: 1001}", "3:12:", "from 1 to 1000");
    expect_refusal(SAWS "- times: {Cut: 1, Sew: 1, Cut: 2}", "3:27:", "routes that go back");
    expect_refusal(SAWS "- times: {Cut: {Nwe: 1}}", "3:17:", "did you mean \"New\"?");
    expect_refusal(SAWS "- times: {Cut: {3: 1}}", "3:17:", "unknown machine");
    expect_refusal(SAWS "- times: {Cut: {Old: 1, 1: 2}}", "3:25:", "duplicate machine");
    expect_refusal(SAWS "- times: {Cut: {}}", "3:16:", "lists no machine");
    expect_refusal(SAWS "- {times: [1, 1], fixed: {Cut: {start: 0}}}", "3:32:", "needs a machine");
    expect_refusal(SAWS "- {times: [1, 1], fixed: {Sew: {start: 0}}}",
                   "3:27:", "earlier operation");
    expect_refusal(SAWS "- {times: [1, 1], fixed: {Cut: {machine: 1, start: 0, end: 9}}}\n"
                        "- {times: [1, 1], fixed: {Cut: {machine: Old, start: 5, end: 7}}}",
                   "4:27:", "(line 4 and line 3)");
    expect_refusal(CLOCK "stages: [{hours: Mon 8-9, pause: no}]\njobs: [{times: [61]}]",
                   "4:17:", "longer than any open stretch");
}

static void expect_limit(const char *before, const char *item, const char *after, int most)
{
    for (int count = most; count <= most + 1; count++) {
        Text text = {0};
        text_printf(&text, CLOCK "stages: [{%s", before);
        for (int i = 0; i < count; i++)
            text_printf(&text, "%s%d%s, ", item, i, *item == 'F' ? ": 1" : "}");
        text_printf(&text, "%s}]", after);
        if (count == most)
            expect_notice(text.bytes, NULL);
        else
            expect_refusal(text.bytes, "3:", "past the limit of 1000");
        text_free(&text);
    }
}

TEST(lists_have_limits)
{
    expect_limit("down: [", "{from: -1, to: ", "]", MAX_DOWNTIMES);
    expect_limit("setups: {first: {", "F", "}}", MAX_FAMILIES);
    Text text = {0};
    text_append(&text, "hours: [");
    text_repeat(&text, "Mon 8-9, ", MAX_SHIFTS + 1);
    text_append(&text, "]");
    expect_refusal(text.bytes, "1:8:", "64 shifts");
    text_free(&text);
}

TEST(look_alikes_open_and_stay_apart)
{
    ShopFile file = read_text("stages:\n- Caf\xc3\xa9\n"
                              "- {name: Cafe\xcc\x81, machines: [a b, a  b]}\njobs:\n"
                              "- {name: J1, times: {cafe\xcc\x81: {A  B: 2}, Caf\xc3\xa9: 1}}\n"
                              "- {name: \xef\xbc\xaa"
                              "1, times: [3, 4]}\n"
                              "- {name: \xe2\x80\x8d, times: [3, 4]}\n"
                              "plan: {sequence: [\xef\xbc\xaa"
                              "1, j1, \xe2\x80\x8d]}");
    assert_int_equal(file.notices.count, 1);
    assert_contains(file.notices.lines[0], "on line 3 looks like the one on line 2");
    assert_time(shop_time(file.shop, 0, 0), "1");
    assert_time(shop_time_on(file.shop, 0, 1, 1), "2");
    assert_int_equal(file.plan->jobs[0], 1);
    shop_file_free(&file);
}

TEST(a_schema_key_and_a_tagged_name_are_accepted)
{
    expect_notice("{\"$schema\": \"shop.schema.json\", \"stages\": [\"A\"], \"jobs\": []}", NULL);
    ShopFile file = read_text("stages: [A]\njobs: [{name: !!str null, times: [1]}]");
    assert_string_equal(file.shop->jobs[0].name, "null");
    shop_file_free(&file);
}

TEST(a_name_like_a_date_is_quoted)
{
    const char *const names[] = {"2027-01-05", "2027-1-5 8:00:00", "2027-01-05t08:00:00.1-05:00"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        Text text = {0};
        scalar_write(&text, names[i], QUOTE_NONE);
        assert_int_equal(text.bytes[0], '"');
        text_free(&text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_property_has_its_key),
        cmocka_unit_test(a_plant_is_read),
        cmocka_unit_test(a_classic_shop_needs_no_jobs_if_it_is_read_as_a_plant),
        cmocka_unit_test(likely_slips_get_notices),
        cmocka_unit_test(mistakes_are_placed_and_explained),
        cmocka_unit_test(lists_have_limits),
        cmocka_unit_test(look_alikes_open_and_stay_apart),
        cmocka_unit_test(a_schema_key_and_a_tagged_name_are_accepted),
        cmocka_unit_test(a_name_like_a_date_is_quoted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
