/* The checker catches each way of being wrong, and what is read from a schedule is right. */
#include "support/support.h"

#include "shop/check.h"
#include "solve/decode.h"

static Schedule *example_schedule(const Shop *shop)
{
    Plan *plan = plan_of_sequence(PLAN_FORWARD, (const JobIndex[]){1, 0, 2, 3}, 4);
    Schedule *schedule = decode(shop, plan);
    plan_free(plan);
    return schedule;
}

static void assert_refused(const Shop *shop, Schedule *schedule, const char *cause)
{
    Problem problem;
    assert_false(schedule_check(shop, schedule, &problem));
    assert_contains(problem.cause, cause);
    schedule_free(schedule);
}

TEST(the_checker_names_each_fault)
{
    static const struct {
        JobIndex job;
        StageIndex stage;
        int start, end;
        MachineIndex machine;
        const char *cause;
    } faults[] = {{0, 0, 0, 2, 1, "J1 at Mould does not take its time"},
                  {0, 0, 0, 3, 2, "no machine"},
                  {0, 0, 0, 3, NONE, "no machine"},
                  {0, 0, 0, 3, 0, "overlaps"},
                  {0, 0, -1, 2, 1, "before it arrives"},
                  {0, 1, 2, 3, 0, "before it arrives"},
                  {3, 1, 13, 13, 0, "straight through"},
                  {3, 2, 14, 17, 0, "ends at 17"}};
    Shop *shop = example_shop();
    for (int i = 0; i < COUNT_OF(faults); i++) {
        Schedule *schedule = example_schedule(shop);
        *schedule_at(schedule, faults[i].job, faults[i].stage) =
            (Operation){.start = faults[i].start * TIME_UNIT,
                        .end = faults[i].end * TIME_UNIT,
                        .setup_start = faults[i].start * TIME_UNIT,
                        .machine = faults[i].machine};
        assert_refused(shop, schedule, faults[i].cause);
    }
    Schedule *schedule = example_schedule(shop);
    schedule->sequence[0] = schedule->sequence[1];
    assert_refused(shop, schedule, "each job once");
    assert_refused(shop, schedule_new(shop), "0 of the 4 jobs");
    shop_free(shop);
}

TEST(a_skip_passes_when_the_job_is_ready_and_waits_for_nothing)
{
    Shop *shop = example_shop();
    Schedule *schedule = example_schedule(shop);
    JobIndex jobs[4];
    assert_int_equal(schedule_at(schedule, 3, 1)->machine, NONE);
    assert_time(schedule_at(schedule, 3, 1)->start, "13");
    assert_time(schedule_at(schedule, 3, 2)->start, "13");
    assert_time(schedule_job_start(schedule, 2), "3");
    assert_time(schedule_job_end(schedule, 2), "15");
    assert_time(schedule_job_wait(schedule, 2), "3");
    assert_int_equal(schedule_work_list(schedule, 0, jobs), 4);
    assert_memory_equal(jobs, ((const JobIndex[]){1, 3, 0, 2}), sizeof jobs);
    schedule_free(schedule);
    shop_free(shop);
}

TEST(the_critical_path_spans_the_makespan_for_every_kind_of_plan)
{
    Random random = random_seeded(12, 0);
    for (int round = 0; round < 300; round++) {
        Shop *shop = random_shop(&random, 12, 5, 3);
        Plan *plan = plan_new((PlanKind)(round % 3), shop->job_count, shop->stage_count);
        for (int row = 0; row < plan->row_count; row++)
            random_shuffle(&random, plan_row(plan, row), plan->length);
        Schedule *schedule = decode(shop, plan);
        bool *critical = schedule_critical_path(schedule);
        Time length = 0;
        for (int at = 0; at < shop->job_count * shop->stage_count; at++)
            length +=
                critical[at] ? schedule->operations[at].end - schedule->operations[at].start : 0;
        assert_int_equal(length, schedule->makespan);
        free(critical);
        schedule_free(schedule);
        plan_free(plan);
        shop_free(shop);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_checker_names_each_fault),
        cmocka_unit_test(a_skip_passes_when_the_job_is_ready_and_waits_for_nothing),
        cmocka_unit_test(the_critical_path_spans_the_makespan_for_every_kind_of_plan),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
