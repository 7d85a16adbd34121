/* The layouts of benchmark text, on one made-up shop. */
#include "format/table/reading.h"

#define JOBS " | J1 4 7 | J2 5 0 | J3 6 9"
#define TAILLARD                                                                                   \
    "number of jobs, number of machines, initial seed, upper bound and lower bound :\r\n"          \
    "  3  2  12345  30  25\r\nprocessing times :\r\n"

TEST(every_layout)
{
    assert_reads("3\n2\n2 1\n4 7\n5 0\n6 9\n", "S1*2 S2" JOBS, NULL);
    assert_reads("3\t2\n2\t1\t\n4\t5\t6\t\n7\t0\t9\t\n", "S1*2 S2" JOBS, NULL);
    assert_reads("# made up\n3 2\n2 1\n\n4 7\n5 0\n6 9", "S1*2 S2" JOBS, NULL);
    assert_reads("3\n2\n2 1\n4 5 6\n7 0 9\n", "S1*2 S2" JOBS, NULL);
    assert_reads(TAILLARD " 4 5 6\r\n 7 0 9\r\n", "S1 S2" JOBS, NULL);
    assert_reads("3 2 12345 30 25\n4 5 6\n7 0 9\n", "S1 S2" JOBS, NULL);
    assert_reads("3 2\n4 5 6\n7 0 9\n", "S1 S2" JOBS, "one row a stage");
    assert_reads("3 2\n0 4 1 7\n0 5 1 0\n0 6 1 9\n", "S1 S2" JOBS, NULL);
    assert_reads("2\n1\n3\n4\n5.5\n", "S1*3 | J1 4 | J2 5.5", NULL);
}

TEST(a_square_shop_says_what_was_assumed)
{
    assert_reads("2\n2\n1 1\n1 2\n3 4\n", "S1 S2 | J1 1 2 | J2 3 4", "one row a job was assumed");
    assert_reads("2 2\n1 1\n1 2\n3 4\n", "S1 S2 | J1 1 3 | J2 2 4", "one row a stage was assumed");
}

TEST(several_shops)
{
    const char *const text = "Subject: 2 shops, made up\n+++\n instance one\n+++\n A 1x2 shop\n"
                             " 1 2\n 0 4 1 7\n+++\n instance two\n 1 2\n 0 5 1 8\n+++ END +++\n";
    assert_reads(text, "S1 S2 | J1 4 7", "holds 2 shops and this is the first");
    assert_reads_with(&(ReadOptions){.instance = 2}, text, "S1 S2 | J1 5 8", NULL);
    assert_refused_with(&(ReadOptions){.instance = 3}, text, "no instance 3: the file holds 2");
    assert_refused_with(&(ReadOptions){.instance = 2}, "job,a\nx,1\n", "holds one shop");
}

TEST(machines_fill_in_where_the_layout_has_none)
{
    const ReadOptions options = {.machines = "4,3"};
    assert_reads_with(&options, TAILLARD "4 5 6\n7 0 9\n", "S1*4 S2*3" JOBS, NULL);
    assert_reads_with(&options, "3 2\n2 1\n4 5 6\n7 0 9\n", "S1*2 S2" JOBS, "was not used");
}

TEST(damage_is_located)
{
    assert_refused("3\n2\n2 1\n4 7\n5 0\n", "5:4: the file ends before the next row");
    assert_refused("3\n2\n2 1\n4 7\n5 0\n6", "6:2: the row of job 3 has 1 number, but needs 2");
    assert_refused("3\n2\n2 1\n4 7\n5 x\n6 9\n", "5:3: \"x\" is not a number");
    assert_refused("3\n2\n2 1\n4 7\n5 -1\n6 9\n", "5:3: \"-1\" is not a number of 0 or more");
    assert_refused("3\n2\n2 1\n4 7\n5 0\n6 9\n1 1\n", "7:1: there are more rows than the 3");
    assert_refused("3\n2\n2 0\n4 7\n5 0\n6 9\n", "3:3: \"0\" is not a number of machines");
    assert_refused("3 2\n2 1 1 1 1\n", "2:1: this line has 5 numbers");
    assert_refused("0 3\n1 1 1\n", "1:1: 0 is not a number of jobs");
    assert_refused("2 2\n0 4 1 7\n1 5 0 3\n", "3:5: job 2 does not visit the machines in order");
    assert_refused(TAILLARD "4 5 6\n7 0 9\n" TAILLARD "4 5 6\n", "9:6: the file ends");
    assert_refused(TAILLARD "4 5 6\n" TAILLARD "4 5 6\n7 0 9\n", "6:1: the row of stage 2");
}

TEST(a_plain_matrix_either_way_round)
{
    const ReadOptions by_job = {.rows = ROWS_ARE_JOBS};
    const ReadOptions by_stage = {.rows = ROWS_ARE_STAGES};
    assert_reads("3 2\n4 7\n5 0\n6 9\n", "S1 S2" JOBS, "one row a job with no machine counts");
    assert_reads("jobs machines\n3 2\ntimes:\n4 7\n5 0\n6 9\n", "S1 S2" JOBS, "one row a job");
    assert_reads("3\n2\n4 7\n5 0\n6 9\n", "S1 S2" JOBS, "one row a job");
    assert_reads("2 2\n1 4 7\n2 5 0\n", "S1 S2 | J1 4 7 | J2 5 0", NULL);
    assert_reads("2 2\n4 7\n5 1\n", "S1 S2 | J1 4 7 | J2 5 1", "square");
    assert_reads_with(&by_stage, "2 2\n4 7\n5 1\n", "S1 S2 | J1 4 5 | J2 7 1", NULL);
    assert_reads_with(&by_job, "2 3\n4 7\n5 0\n6 9\n", "S1 S2" JOBS, NULL);
    assert_reads_with(&by_job, "3 2\n2 1\n4 5 6\n7 0 9\n", "S1*2 S2" JOBS, "was not used");
    const char *const two = "1 2\n3 3\n\n3 2\n4 7\n5 0\n6 9\n";
    assert_reads(two, "S1 S2 | J1 3 3", "holds 2 shops");
    assert_reads_with(&(ReadOptions){.instance = 2}, two, "S1 S2" JOBS, "one row a job");
}

TEST(data_after_the_times_is_reported)
{
#define PAIRS "3 2\n0 4 1 7\n0 5 1 0\n0 6 1 9\n"
    assert_reads(PAIRS "Reldue\n-1 9 -1 1\n-1 8 -1 1\n-1 7 -1 2\n", "S1 S2" JOBS,
                 "3 lines of data after the times, from line 5 (\"Reldue\")");
    assert_reads(PAIRS "Due dates\n1 70\n2 95\n3 60\n", "S1 S2" JOBS, "3 lines of data");
    assert_reads(PAIRS "70 95 60\n", "S1 S2" JOBS, "1 line of data");
    assert_reads(PAIRS "70\n95\n60\n", "S1 S2" JOBS, "3 lines of data");
    assert_reads(PAIRS "Due dates: 70 95 60\n", "S1 S2" JOBS, "1 line of data");
    assert_reads(PAIRS "SSD\nM0\n0 1 2\n1 0 2\n2 1 0\n", "S1 S2" JOBS, "(\"M0\")");
    assert_reads("3 2\n4 7\n5 0\n6 9\ndue\n1 20\n2 30\n3 40\n", "S1 S2" JOBS, "3 lines of data");
    assert_reads(PAIRS "due\n70 95 60\n" PAIRS, "S1 S2" JOBS, "holds 2 shops");
    assert_reads_with(&(ReadOptions){.instance = 2}, PAIRS "due\n70 95 60\n" PAIRS, "S1 S2" JOBS,
                      NULL);
}

TEST(a_flexible_job_shop_that_flows)
{
    assert_reads("2 3\n2 2 1 4 2 5 1 3 7\n2 1 2 6 1 3 9\n", "S1*2 S2 | J1 4@1/5@2 7 | J2 6@2 9",
                 NULL);
    assert_reads("2 3 1.5\n2 1 2 7 2 0 4 1 4\n1 2 1 6 0 5\n", "S1 S2*2 | J1 7 4 | J2 0 5@1/6@2",
                 NULL);
    assert_refused("2 2\n2 1 1 4 1 2 5\n2 1 2 6 1 1 9\n", "3:13: the jobs disagree");
    assert_refused("1 2\n2 2 1 4 2 5 1 2 7\n", "2:17: job 1 comes back");
    assert_refused("1 2\n2 1 1 4 1 3 7\n", "2:11: there is no machine 3");
    assert_refused("2 2\n2 1 1 4 1 2 7\n2 1 1 4 1 2\n", "3:1: the row of job 2 does not hold");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_layout),
        cmocka_unit_test(a_square_shop_says_what_was_assumed),
        cmocka_unit_test(several_shops),
        cmocka_unit_test(machines_fill_in_where_the_layout_has_none),
        cmocka_unit_test(damage_is_located),
        cmocka_unit_test(a_plain_matrix_either_way_round),
        cmocka_unit_test(data_after_the_times_is_reported),
        cmocka_unit_test(a_flexible_job_shop_that_flows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
