/* A plant's data: setups, speeds, properties, and what shop_validate() refuses. */
#include "support/support.h"

#include "shop/moment.h"
#include "shop/property.h"
#include "shop/validate.h"
#include "support/plants.h"

TEST(a_setup_is_its_entry_or_else_the_tables_own)
{
    Setups *setups = setups_new();
    setups->change = 20;
    setups->same = 2;
    setups->first = 5;
    Setups *plain = setups_clone(setups);
    assert_true(setups_set(setups, "Black", "Clear", 45) && setups_set(setups, NULL, "Red", 50));
    assert_int_equal(setups_time(setups, "black", "CLEAR"), 45);
    assert_int_equal(setups_time(setups, "Clear", "Black"), 20);
    assert_int_equal(setups_time(setups, "Green", "green"), 2);
    assert_int_equal(setups_time(setups, NULL, "Black"), 5);
    assert_int_equal(setups_time(setups, NULL, "Red"), 50);
    assert_int_equal(setups_longest(setups), 50);
    assert_false(setups_equal(setups, plain));
    assert_true(setups_set(setups, "Black", "Clear", NO_TIME) &&
                setups_set(setups, NULL, "Red", NO_TIME));
    assert_true(setups_equal(setups, plain));
    for (int f = 0; f <= MAX_FAMILIES; f++)
        assert_int_equal(setups_set(plain, NULL, time_text(f).text, 1), f < MAX_FAMILIES);
    setups_free(plain);
    setups_free(setups);
}

TEST(speed_rounds_up_and_leaves_listed_times_alone)
{
    Shop *shop = shop_of_table(2, 1, (const int[]){2}, (const int[]){10, 10});
    shop->stages[0].machines[1].speed = 3 * USUAL_SPEED;
    assert_time(shop_time_on(shop, 0, 0, 1), "3.34");
    shop_set_time(shop, 0, 0, 10 * TIME_UNIT + 1000);
    assert_time(shop_time_on(shop, 0, 0, 1), "3.334");
    shop_set_machine_time(shop, 1, 0, 1, 7 * TIME_UNIT);
    assert_time(shop_time_on(shop, 1, 0, 1), "7");
    assert_time(shop_time_on(shop, 1, 0, 0), "0");
    shop_free(shop);
}

/* Returns how many of the record's properties are not at their defaults. */
static int check_record(const Properties *properties, const Shop *shop, const Shop *copy,
                        const void *original, void *record)
{
    int set = 0;
    FOR_PROPERTIES (property, properties) {
        const bool blank = property_equal(property, original, properties->blank);
        property_assign(property, record, properties->blank);
        assert_int_equal(shop_equal(shop, copy), blank);
        property_assign(property, record, original);
        assert_true(shop_equal(shop, copy));
        assert_true(blank || property->classic || !shop_is_classic(shop));
        set += !blank;
    }
    return set;
}

TEST(every_property_is_copied_and_compared)
{
    Random random = random_seeded(1, 0);
    int set = 0;
    for (int round = 0; round < 200; round++) {
        Shop *shop = random_plant(&random, 3, 2, 2);
        Shop *copy = shop_clone(shop);
        set += check_record(&shop_properties, shop, copy, shop, copy);
        set += check_record(&stage_properties, shop, copy, shop->stages, copy->stages);
        set += check_record(&machine_properties, shop, copy, shop->stages->machines,
                            copy->stages->machines);
        set += check_record(&job_properties, shop, copy, shop->jobs, copy->jobs);
        set += check_record(&visit_properties, shop, copy, shop_visit(shop, 0, 0),
                            shop_edit_visit(copy, 0, 0));
        shop_free(copy);
        shop_free(shop);
    }
    assert_true(set > 1000);
}

static Shop *valid_plant(void)
{
    Shop *shop = shop_of_table(2, 2, (const int[]){2, 1}, (const int[]){90, 30, 60, 0});
    Problem problem;
    free(shop->unit);
    shop->unit = string_clone("min");
    shop->start = wall_time_of((Date){.year = 2027, .month = 1, .day = 4});
    hours_add_shift(&shop->hours, (Shift){31, 0, 80});
    assert_true(shop_validate(shop, NULL, &problem));
    return shop;
}

static void fix(Shop *shop, JobIndex job, StageIndex stage, int start, int end)
{
    shop_edit_visit(shop, job, stage)->fixed =
        (Fixed){0, start * TIME_UNIT, end == NONE ? NO_TIME : end * TIME_UNIT};
}

/* Frees the shop, and returns a fresh one. */
static Shop *refused(Shop *shop, JobIndex job, const char *key, const char *cause)
{
    Culprit culprit;
    Problem problem;
    assert_false(shop_validate(shop, &culprit, &problem));
    assert_contains(problem.cause, cause);
    assert_int_equal(culprit.job, job);
    assert_string_equal(culprit.key, key);
    shop_free(shop);
    return valid_plant();
}

TEST(what_cannot_be_scheduled_is_refused_by_name)
{
    Shop *shop = valid_plant();
    shop->start = NO_TIME;
    shop = refused(shop, NONE, "hours", "need a clock");
    shop->start = NO_TIME;
    shop->hours.count = 0;
    shop = refused(shop, NONE, "hours", "need a clock");
    shop->unit[0] = 'x';
    shop = refused(shop, NONE, "start", "unit of time");
    shop->now = -1;
    shop = refused(shop, NONE, "now", "before the start");
    shop->stages[0].pause = false;
    shop = refused(shop, 0, "times", "longer than any open stretch");
    shop->stages[1].hours.kind = HOURS_SHIFTS;
    shop = refused(shop, 0, "times", "is ever open");
    shop->jobs[0].release = MAX_TOTAL_TIME;
    shop = refused(shop, NONE, "jobs", "limit on total time");
    shop->jobs[1].due = -MAX_TOTAL_TIME;
    shop->jobs[1].weight = 5;
    shop_free(refused(shop, 1, "due", "tardiness could pass"));
}

TEST(fixed_operations_must_make_sense)
{
    Shop *shop = valid_plant();
    fix(shop, 0, 1, 0, NONE);
    shop = refused(shop, 0, "fixed", "an earlier operation");
    fix(shop, 1, 1, 0, NONE);
    shop = refused(shop, 1, "fixed", "skips that stage");
    fix(shop, 0, 0, 5, 5);
    shop = refused(shop, 0, "fixed", "does not end after");
    fix(shop, 0, 0, -5, NONE);
    shop = refused(shop, 0, "fixed", "before the shop's start");
    shop_set_machine_time(shop, 0, 0, 1, TIME_UNIT);
    fix(shop, 0, 0, 0, NONE);
    shop = refused(shop, 0, "fixed", "do not list");
    fix(shop, 0, 0, 0, 50);
    fix(shop, 0, 1, 40, 60);
    shop = refused(shop, 0, "fixed", "\"J1\" is at \"S1\" until");
    fix(shop, 0, 0, 0, 50);
    fix(shop, 1, 0, 40, 60);
    shop_free(refused(shop, 1, "fixed", "on the same machine \"J1\""));
}

TEST(of_two_look_alikes_each_spelling_finds_its_own)
{
    Shop *shop = shop_new();
    shop_insert_stage(shop, 0, "Nähen", 1);
    shop_insert_stage(shop, 1, "Na\u0308hen", 1);
    shop_insert_job(shop, 0, "A 1");
    shop_insert_job(shop, 1, "A\u00a01");
    assert_int_equal(shop_stage_named(shop, "NÄHEN"), 0);
    assert_int_equal(shop_stage_named(shop, "na\u0308hen"), 1);
    assert_int_equal(shop_job_named(shop, "a\u00a01"), 1);
    assert_int_equal(shop_job_named(shop, "A\u20031"), 0);
    shop_free(shop);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(of_two_look_alikes_each_spelling_finds_its_own),
        cmocka_unit_test(a_setup_is_its_entry_or_else_the_tables_own),
        cmocka_unit_test(speed_rounds_up_and_leaves_listed_times_alone),
        cmocka_unit_test(every_property_is_copied_and_compared),
        cmocka_unit_test(what_cannot_be_scheduled_is_refused_by_name),
        cmocka_unit_test(fixed_operations_must_make_sense),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
