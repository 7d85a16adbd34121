/* Each of the checker's rules for a plant rejects a schedule that breaks it. */
#include "support/support.h"

#include "shop/check.h"
#include "shop/moment.h"
#include "solve/decode.h"
#include "support/plants.h"

/* It begins sound; a test then spoils the schedule, or adds a rule that it was not made for.
 *   S1 1: J1 10-14 (fixed), J3 16-19 after a setup of 2   S1 2: J2 10-16
 *   S2:   J1 14-19, J2 19-21 */
typedef struct {
    Shop *shop;
    Schedule *schedule;
} Case;

#define T(whole) ((whole)*TIME_UNIT)

static Case sound_case(void)
{
    Shop *shop = shop_of_table(3, 2, (const int[]){2, 1}, (const int[]){4, 5, 6, 2, 3, 0});
    Plan *plan = plan_new(PLAN_FORWARD, 3, 0);
    Problem problem;
    free(shop->unit);
    shop->unit = string_clone("min");
    shop->start = wall_time_of((Date){.year = 2027, .month = 1, .day = 4});
    shop->now = T(10);
    shop->stages[0].setups = setups_new();
    shop->stages[0].setups->change = T(2);
    shop->jobs[1].due = T(20);
    shop->jobs[2].release = T(15);
    shop_edit_visit(shop, 0, 0)->fixed = (Fixed){0, T(10), NO_TIME};
    Schedule *schedule = decode_checked(shop, plan, &problem);
    assert_non_null(schedule);
    assert_time(schedule_at(schedule, 2, 0)->start, "16");
    plan_free(plan);
    return (Case){shop, schedule};
}

/* Frees the case, and returns a fresh one. */
static Case rejected(Case spoilt, const char *cause)
{
    Problem problem;
    assert_false(schedule_check(spoilt.shop, spoilt.schedule, &problem));
    assert_contains(problem.cause, cause);
    schedule_free(spoilt.schedule);
    shop_free(spoilt.shop);
    return sound_case();
}

static void case_free(Case sound)
{
    schedule_free(sound.schedule);
    shop_free(sound.shop);
}

static void shift_by(Case c, JobIndex job, StageIndex stage, int minutes)
{
    Operation *operation = schedule_at(c.schedule, job, stage);
    operation->setup_start += T(minutes);
    operation->start += T(minutes);
    operation->end += T(minutes);
}

TEST(times_and_machines)
{
    Case c = sound_case();
    c.shop->stages[0].machines[1].speed *= 2;
    c = rejected(c, "J2 at S1 does not take its time");
    shop_set_machine_time(c.shop, 1, 0, 0, T(6));
    c = rejected(c, "J2 at S1 is on a machine that cannot do it");
    schedule_at(c.schedule, 1, 1)->machine = 1;
    c = rejected(c, "J2 at S2 is on no machine");
    shift_by(c, 1, 1, -1);
    c = rejected(c, "J2 at S2 overlaps");
    shift_by(c, 2, 1, 1);
    c = rejected(c, "J3 at S2 should pass straight through");
    c.shop->jobs[2].release = T(17);
    c = rejected(c, "J3 at S1 starts before it arrives");
    c.shop->stages[0].then_wait = 1;
    c = rejected(c, "J1 at S2 starts before it arrives");
    c.shop->now++;
    case_free(rejected(c, "J2 at S1 begins before now"));
}

TEST(closed_time)
{
    Case c = sound_case();
    hours_add_shift(&c.shop->hours, (Shift){1, 0, 20});
    c = rejected(c, "J2 at S2 does not take its time");
    downtimes_add(&c.shop->stages[0].machines[1].down, T(11), T(12), NULL);
    c = rejected(c, "J2 at S1 does not take its time");
    downtimes_add(&c.shop->down, T(20), T(21), NULL);
    schedule_at(c.schedule, 1, 1)->end += T(1);
    c.shop->stages[1].pause = false;
    c = rejected(c, "J2 at S2 pauses");
    downtimes_add(&c.shop->stages[0].machines[0].down, T(14), T(15), NULL);
    c = rejected(c, "J3 at S1 has no room for its setup");
    downtimes_add(&c.shop->stages[1].down, T(21), T(22), NULL);
    schedule_at(c.schedule, 1, 1)->end += T(1);
    c = rejected(c, "J2 at S2 starts or ends while its machine is closed");
    downtimes_add(&c.shop->stages[1].down, T(19), T(20), NULL);
    schedule_at(c.schedule, 1, 1)->end += T(1);
    case_free(rejected(c, "J2 at S2 starts or ends while its machine is closed"));
}

TEST(setups)
{
    Case c = sound_case();
    shop_set_family(c.shop, 2, NONE, "J1");
    c = rejected(c, "J3 at S1 has the wrong setup");
    c.shop->stages[0].machines[1].set_for = string_clone("Black");
    c = rejected(c, "J2 at S1 has the wrong setup");
    shift_by(c, 2, 0, -1);
    c = rejected(c, "J3 at S1 is set up while the machine is busy");
    c.shop->stages[0].setups->needs_job = true;
    c = rejected(c, "J3 at S1 is set up before it arrives");
    c.shop->now = T(15);
    shift_by(c, 1, 0, 5);
    case_free(rejected(c, "J3 at S1 begins before now"));
}

TEST(fixed_operations)
{
    Case c = sound_case();
    shop_edit_visit(c.shop, 0, 0)->fixed.machine = 1;
    c = rejected(c, "J1 at S1 is not where it is fixed");
    shop_edit_visit(c.shop, 0, 0)->fixed.end = T(13);
    c = rejected(c, "J1 at S1 is not where it is fixed");
    shop_edit_visit(c.shop, 0, 0)->fixed.start = T(9);
    c = rejected(c, "J1 at S1 is fixed, but starts later than it could");
    shop_edit_visit(c.shop, 0, 0)->fixed = NOT_FIXED;
    c = rejected(c, "J1 at S1 is not fixed in the shop");
    schedule_at(c.schedule, 0, 0)->setup = 1;
    c = rejected(c, "J1 at S1 is fixed, but has a setup");
    shop_edit_visit(c.shop, 2, 0)->fixed = (Fixed){0, 0, NO_TIME};
    schedule_at(c.schedule, 2, 0)->fixed = true;
    case_free(rejected(c, "J3 at S1 is fixed, but comes after another job"));
}

TEST(totals)
{
    Case c = sound_case();
    c.shop->jobs[1].weight = 3;
    c = rejected(c, "tardiness is 3, not 1");
    c.schedule->makespan++;
    c = rejected(c, "not at its makespan");
    c.schedule->sequence[0] = 1;
    case_free(rejected(c, "does not list each job once"));
}

/* The placing rule leaves no slack, so this holds it and the checker to one another. */
TEST(no_operation_of_a_plant_could_start_sooner)
{
    Random random = random_seeded(1, 0);
    for (int round = 0; round < 1500; round++) {
        Shop *shop = random_plant(&random, 6, 3, 2);
        Plan *plan = plan_new(PLAN_FORWARD, shop->job_count, 0);
        Schedule *schedule = decode(shop, plan);
        Operation *operation =
            &schedule->operations[random_below(&random, shop->job_count * shop->stage_count)];
        Problem problem;
        if (operation->machine != NONE) {
            operation->setup_start--;
            operation->start--;
            operation->end--;
            assert_false(schedule_check(shop, schedule, &problem));
            assert_contains(problem.cause, "is not feasible");
        }
        schedule_free(schedule);
        plan_free(plan);
        shop_free(shop);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(times_and_machines),
        cmocka_unit_test(closed_time),
        cmocka_unit_test(setups),
        cmocka_unit_test(fixed_operations),
        cmocka_unit_test(totals),
        cmocka_unit_test(no_operation_of_a_plant_could_start_sooner),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
