#include "support/plants.h"
#include "support/support.h"

#include "format/chart/timeline.h"
#include "shop/calendar.h"
#include "shop/moment.h"

#define HOUR (60 * TIME_UNIT)

/* Open from 06:00 to 22:00 on weekdays, from Monday 4 January at 06:00. */
static Shop *two_shifts(void)
{
    Shop *shop = shop_new();
    shop->unit = string_clone("min");
    shop->start = wall_time_of((Date){.year = 2027, .month = 1, .day = 4, .hour = 6});
    hours_add_shift(&shop->hours, (Shift){0x1f, 6 * 60, 22 * 60});
    shop_insert_stage(shop, 0, "Cut", 2);
    return shop;
}

static void expect_ticks(const Timeline *timeline, const Shop *shop, Distance start, Distance span,
                         int columns, const char *expected)
{
    const AxisTicks ticks = timeline_ticks(timeline, shop, start, span, columns);
    Text all = {0};
    for (int i = 0; i < ticks.count; i++)
        text_printf(&all, "%s%s", i ? "|" : "", ticks.list[i].text);
    assert_string_equal(text_string(&all), expected);
    text_free(&all);
    free(ticks.list);
}

TEST(nights_and_weekends_fold_away)
{
    Shop *shop = two_shifts();
    Timeline *timeline = timeline_folded(shop, MAX_TOTAL_TIME, 0);
    assert_int_equal(timeline_distance(timeline, 20 * HOUR), 16 * HOUR);
    assert_int_equal(timeline_distance(timeline, 169 * HOUR), 81 * HOUR);
    assert_int_equal(timeline_moment(timeline, 80 * HOUR), 168 * HOUR);
    assert_int_equal(timeline_next_fold(timeline, 100 * HOUR).from, 112 * HOUR);
    expect_ticks(timeline, shop, 0, 90 * HOUR, 60, "Mon 4|Tue 5|Wed 6|Thu 7|Fri 8|Mon 11");
    expect_ticks(timeline, shop, 12 * HOUR, 8 * HOUR, 48, "Mon 18:00|20:00|Tue 06:00|08:00|10:00");
    timeline_free(timeline);
    shop->stages[0].machines[1].hours.kind = HOURS_ALWAYS;
    assert_null(timeline_folded(shop, MAX_TOTAL_TIME, 0));
    shop_free(shop);
}

TEST(a_machine_that_never_closes_keeps_only_its_work_from_folding)
{
    Shop *shop = two_shifts();
    shop->stages[0].machines[1].hours.kind = HOURS_ALWAYS;
    shop_insert_job(shop, 0, "Film");
    Schedule *schedule = schedule_new(shop);
    *schedule_at(schedule, 0, 0) = (Operation){.end = 18 * HOUR, .machine = 1};
    Timeline *timeline = timeline_folded_for(shop, schedule, 48 * HOUR, 0);
    assert_int_equal(timeline_next_fold(timeline, 0).from, 18 * HOUR);
    assert_int_equal(timeline_next_fold(timeline, 24 * HOUR).from, 40 * HOUR);
    timeline_free(timeline);
    schedule_free(schedule);
    shop_free(shop);
}

TEST(ticks_are_round_at_every_scale)
{
    Shop *shop = two_shifts();
    expect_ticks(NULL, shop, 7 * TIME_UNIT, HOUR, 44, "Mon 06:15|06:30|06:45|07:00");
    expect_ticks(NULL, shop, 0, 42 * HOUR, 40, "Mon 4|12:00|Tue 5|12:00|Wed 6");
    expect_ticks(NULL, shop, 0, 700 * HOUR, 40, "11 Jan|18 Jan|25 Jan|1 Feb");
    shop->start = NO_TIME;
    expect_ticks(NULL, shop, 0, 16 * TIME_UNIT, 30, "0|5|10|15");
    shop_free(shop);
}

TEST(no_open_time_is_folded_and_distances_keep_their_order)
{
    Random random = random_seeded(5, 0);
    int folds = 0;
    for (int round = 0; round < 400; round++) {
        Shop *shop = random_plant(&random, 4, 2, 2);
        Timeline *timeline = timeline_folded(shop, 400 * HOUR, round % 2 * HOUR);
        for (Period fold = timeline_next_fold(timeline, 0); fold.to != NEVER;
             fold = timeline_next_fold(timeline, fold.to), folds++) {
            const Distance after = timeline_distance(timeline, fold.to);
            assert_int_equal(after - timeline_distance(timeline, fold.from), round % 2 * HOUR);
            assert_int_equal(timeline_moment(timeline, after), fold.to);
            for (StageIndex k = 0; k < shop->stage_count; k++) {
                for (MachineIndex m = 0; m < shop->stages[k].machine_count; m++) {
                    Calendar *calendar = calendar_new(shop, k, m);
                    assert_int_equal(calendar_open_time(calendar, fold.from, fold.to), 0);
                    calendar_free(calendar);
                }
            }
        }
        timeline_free(timeline);
        shop_free(shop);
    }
    assert_true(folds > 100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nights_and_weekends_fold_away),
        cmocka_unit_test(a_machine_that_never_closes_keeps_only_its_work_from_folding),
        cmocka_unit_test(ticks_are_round_at_every_scale),
        cmocka_unit_test(no_open_time_is_folded_and_distances_keep_their_order)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
