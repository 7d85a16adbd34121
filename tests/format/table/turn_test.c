/* Which way round a table is, and tables with no header. */
#include "format/table/reading.h"

#define TURNED "one row a stage"
#define UNTOLD "nothing tells which way round"
#define NUMBERED "M1 M2 | J1 3 1 | J2 5 2 | J3 4 0"

static const ReadOptions by_job = {.rows = ROWS_ARE_JOBS};
static const ReadOptions by_stage = {.rows = ROWS_ARE_STAGES};

TEST(labels_tell_that_the_jobs_run_across)
{
    assert_reads(",J1,J2,J3\nM1,3,5,4\nM2,1,2,\n", NUMBERED, TURNED);
    assert_reads("Example 4\nMachine\\Job;J1;J2;J3\nM1;3;5;4\nM2;1;2;-\nSource: made up\n",
                 NUMBERED, TURNED);
    assert_reads("Job,1,2\nMachine A,3,5\nMachine B,1,2\n", "Machine A Machine B | 1 3 1 | 2 5 2",
                 TURNED);
    assert_reads("Jobs,A,B\nMaschine I,3,5\nMaschine II,1,2\n",
                 "Maschine I Maschine II | A 3 1 | B 5 2", TURNED);
    assert_reads(",Job 1,Job 2\nSaw,3,5\nDrill,1,2\n", "Saw Drill | Job 1 3 1 | Job 2 5 2", TURNED);
    assert_reads("Stage,Door,Frame\nSaw,3,5\nDrill,1,2\n", "Saw Drill | Door 3 1 | Frame 5 2",
                 TURNED);
    assert_reads("Job,A,B\nSaw (min),3,5\nDry (h),1,2\n", "[min] Saw Dry | A 3 60 | B 5 120",
                 TURNED);
    assert_reads("Job,A,B,Notes\nM1,3,5,new\nM2,1,2,\n", "M1 M2 | A 3 1 | B 5 2", TURNED);
    assert_reads("A,B,Job\n3,5,M1\n1,2,M2\n", "M1 M2 | A 3 1 | B 5 2", TURNED);
    assert_reads("Machine/Job,1,2\n1,3,5\n2,1,2\n", "1 2 | 1 3 1 | 2 5 2", TURNED);
    assert_reads("Machine,J1,J2\n1,3,5\n2,1,2\n", "1 2 | J1 3 1 | J2 5 2", TURNED);
    assert_reads("Machine,1,2,3\nSaw,3,5,4\nDrill,1,2,6\n", "Saw Drill | 1 3 1 | 2 5 2 | 3 4 6",
                 TURNED);
    assert_reads("J1,J2,J3\n3,5,4\n1,2,6\n", "S1 S2 | J1 3 1 | J2 5 2 | J3 4 6", TURNED);
    assert_reads("工件,甲,乙\n机器1,3,5\n机器2,1,2\n", "机器1 机器2 | 甲 3 1 | 乙 5 2", TURNED);
    assert_reads("Job,1,2\nTime on M1,3,5\nTime on M2,1,2\n",
                 "Time on M1 Time on M2 | 1 3 1 | 2 5 2", TURNED);
}

TEST(a_turned_table_is_read_like_any_other)
{
    assert_reads("Stage,machines,Door,Frame,Total\nSaw,2,3,5,8\nDrill,1,1,2,3\nTotal,,4,7,11\n",
                 "Saw*2 Drill | Door 3 1 | Frame 5 2", "column 5 (\"Total\") was left out");
    assert_reads_with(&(ReadOptions){.start = "2027-01-04"},
                      "Job,A,B\nM1,3,5\nDue date,2027-01-05,\nFamily,Oak,Ash\n",
                      "[min] M1 | A 3 (Oak) due 2027-01-05 | B 5 (Ash)", TURNED);
    assert_refused(",J1,J2\nM1,3,5\nM2,1,x\nM3,1,1\n", "3:6: \"x\" is not a time for stage M2");
    assert_refused(",J1,J1\nM1,3,5\nM2,1,2\n", "J1 is on column 2 and on column 3");
}

TEST(more_jobs_across_than_a_table_has_columns)
{
    Text text = {0};
    Text shop = {0};
    text_append(&text, "M1:");
    text_append(&shop, "M1");
    for (int j = 1; j <= 1000; j++) {
        text_printf(&text, " %d", j + 4);
        text_printf(&shop, " | J%d %d", j, j + 4);
    }
    assert_reads(text.bytes, shop.bytes, TURNED);
    text_free(&text);
    text_free(&shop);
}

TEST(jobs_that_look_like_machines_stay_jobs)
{
    assert_reads("Part,Saw,Drill\nM6,3,1\nM8,5,2\n", "Saw Drill | M6 3 1 | M8 5 2", NULL);
    assert_reads("Order,Saw,Drill\nS1,3,1\nS2,5,2\n", "Saw Drill | S1 3 1 | S2 5 2", NULL);
    assert_reads("Order,Saw (h),Dry (h)\nM1,3,1\nM2,5,2\n", "[h] Saw Dry | M1 3 1 | M2 5 2", NULL);
    assert_reads("job,a,b\nmachines,1,2\nM1,3,1\nM2,5,2\n", "a b*2 | M1 3 1 | M2 5 2", NULL);
    assert_reads("Product,Saw,Weld\nCoffee machine,3,1\n", "Saw Weld | Coffee machine 3 1", NULL);
    assert_reads("Machine,1,2\nJ1,3,1\nJ2,5,2\n", "1 2 | J1 3 1 | J2 5 2", NULL);
    assert_reads("Machines,M1,M2\nDoor,3,1\n", "M1 M2 | Door 3 1", NULL);
}

TEST(where_nothing_tells_the_option_is_named)
{
    const char *const text = "Job,1,2\nCutting,3,5\nSewing,1,2\n";
    assert_reads(text, "1 2 | Cutting 3 5 | Sewing 1 2", UNTOLD);
    assert_reads("Job/Machine,1,2\nA,3,5\nB,1,2\n", "1 2 | A 3 5 | B 1 2", UNTOLD);
    assert_reads("Job,1,2\n1,3,5\n2,1,2\n", "1 2 | 1 3 5 | 2 1 2", UNTOLD);
    assert_reads_with(&by_stage, text, "Cutting Sewing | 1 3 1 | 2 5 2", NULL);
    assert_reads_with(&by_job, ",J1,J2\nM1,3,5\n", "J1 J2 | M1 3 5", NULL);
}

TEST(no_header)
{
    const char *const texts[] = {"3 5 4\n1 2 6\n", "3,5,4\n1,2,6\n", "Times\n3\t5\t4\n1\t2\t6\n"};
    for (int i = 0; i < COUNT_OF(texts); i++) {
        assert_refused(texts[i], "--no-transpose for one row a job");
        assert_reads_with(&by_job, texts[i], "S1 S2 S3 | J1 3 5 4 | J2 1 2 6", "no names");
        assert_reads_with(&by_stage, texts[i], "S1 S2 | J1 3 1 | J2 5 2 | J3 4 6", "no names");
    }
    assert_reads("2,3\n3,5,4\n1,2,6\n", "S1 S2 S3 | J1 3 5 4 | J2 1 2 6", "one row a job");
    assert_reads("3;2\n3;5;4\n1;2;6\n", "S1 S2 | J1 3 1 | J2 5 2 | J3 4 6", TURNED);
    assert_reads("J1,3,1\nJ2,5,\n", "S1 S2 | J1 3 1 | J2 5 0", "no names");
    assert_reads("M1,3,5,4\nM2,1,2,0\n", NUMBERED, TURNED);
    assert_reads_with(&by_stage, "Saw,3,5\nDrill,1,2\n", "Saw Drill | J1 3 1 | J2 5 2", NULL);
    assert_refused_with(&by_job, "3,5,4\n1,2\n", "2:1: this row has 2 cells, but the first has 3");
}

TEST(a_first_column_that_counts)
{
#define COUNTED "\n1,3,1\n2,5,2\n3,4,6\n"
    assert_reads("Työ,Saw,Drill" COUNTED, "Saw Drill | 1 3 1 | 2 5 2 | 3 4 6",
                 "as the jobs' names");
    assert_reads("N,M1,M2" COUNTED, "M1 M2 | 1 3 1 | 2 5 2 | 3 4 6", "as the jobs' names");
    assert_reads("i,M1\n0,3\n1,5\n2,4\n", "M1 | 0 3 | 1 5 | 2 4", "as the jobs' names");
    assert_reads("Rivi,Job,Saw\n1,x,3\n2,y,5\n3,z,4\n", "Saw | x 3 | y 5 | z 4", "counts the rows");
    assert_reads("M1,M2,M3" COUNTED, "M1 M2 M3 | J1 1 3 1 | J2 2 5 2 | J3 3 4 6", "the jobs' own");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(labels_tell_that_the_jobs_run_across),
        cmocka_unit_test(a_turned_table_is_read_like_any_other),
        cmocka_unit_test(more_jobs_across_than_a_table_has_columns),
        cmocka_unit_test(jobs_that_look_like_machines_stay_jobs),
        cmocka_unit_test(where_nothing_tells_the_option_is_named),
        cmocka_unit_test(no_header),
        cmocka_unit_test(a_first_column_that_counts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
