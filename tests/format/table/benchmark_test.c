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
    assert_reads("3 2\n4 5 6\n7 0 9\n", "S1 S2" JOBS, NULL);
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
    assert_refused("0 2\n1 1\n", "1:1: 0 is not a number of jobs");
    assert_refused("2 2\n0 4 1 7\n1 5 0 3\n", "3:5: job 2 does not visit the machines in order");
    assert_refused(TAILLARD "4 5 6\n7 0 9\n" TAILLARD "4 5 6\n", "9:6: the file ends");
    assert_refused(TAILLARD "4 5 6\n" TAILLARD "4 5 6\n7 0 9\n", "6:1: the row of stage 2");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_layout),
        cmocka_unit_test(a_square_shop_says_what_was_assumed),
        cmocka_unit_test(several_shops),
        cmocka_unit_test(machines_fill_in_where_the_layout_has_none),
        cmocka_unit_test(damage_is_located),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
