/* Tables of one row an operation. */
#include "format/table/reading.h"

#define HEAD "job,stage,time\n"
#define ROWS "Door,Saw,3\nDoor,Drill,1\nFrame,Saw,5\n"
#define SHOP "Saw Drill | Door 3 1 | Frame 5 0"
#define ORDER "the stages were put in the order of each job's rows: Saw, Drill"

TEST(headings_in_any_order_and_language)
{
    assert_reads(HEAD ROWS, SHOP, ORDER);
    assert_reads("Auftrag,Arbeitsgang,Dauer\n" ROWS, SHOP, ORDER);
    assert_reads("Widget,Work centre,value\n" ROWS, SHOP, ORDER);
    assert_reads("job_id,machine,processing_time\n" ROWS, SHOP, ORDER);
    assert_reads("TIME;Task;Order\n3;Saw;Door\n1;drill;DOOR\n5;SAW;Frame\n",
                 "Saw drill | Door 3 1 | Frame 5 0", "order of");
    assert_reads("job,stage,time\n7,1,3\n7,2,1\n", "1 2 | 7 3 1", "order of");
}

TEST(stage_order_suits_every_route)
{
    assert_reads(HEAD "x,Saw,1\ny,Drill,2\nx,Pack,3\nz,Saw,4\ny,Pack,5\nz,Drill,6\n",
                 "Saw Drill Pack | x 1 0 3 | y 0 2 5 | z 4 6 0", ORDER ", Pack");
    assert_reads(HEAD "x,Pack,1\ny,Saw,2\ny,Pack,3\n", "Saw Pack | x 0 1 | y 2 3", "Saw, Pack");
    assert_reads("job,step,operation,time\nDoor,20,Drill,1\nFrame,10,Saw,5\nDoor,10,Saw,3\n", SHOP,
                 NULL);
    assert_reads(HEAD "x,S10,1\nx,S2,2\ny,S2,3\ny,S10,4\n", "S2 S10 | x 2 1 | y 3 4",
                 "their numbers");
}

TEST(conflicting_routes_are_refused)
{
    assert_refused(HEAD "x,Saw,1\nx,Drill,2\ny,Drill,3\ny,Saw,4\n",
                   "5:3: the jobs disagree about the order of the stages: y has Drill before Saw "
                   "(line 5); x has Saw before Drill (line 3)");
    assert_refused(HEAD "x,a,1\nx,b,1\ny,b,1\ny,c,1\nz,c,1\nz,a,1\n", "z has c before a (line 7)");
    assert_refused("job,machine,time\nx,M1,1\nx,M2,2\ny,M2,3\ny,M1,4\n", "disagree");
    assert_refused(HEAD ROWS "Door,Saw,2\n", "5:6: duplicate operation: Door is at Saw on line 2");
}

TEST(machines_and_units)
{
    const char *const counted = "Saw*2 Drill | Door 3 1 | Frame 5 0";
    assert_reads(HEAD "machines,Saw,2\n" ROWS, counted, "stage Drill has no machine count");
    assert_reads("job,stage,time,machines\nDoor,Saw,3,2\nDoor,Drill,1,1\nFrame,Saw,5,\n", counted,
                 ORDER);
    assert_reads_with(&(ReadOptions){.machines = "2,1"}, HEAD ROWS, counted, ORDER);
    assert_refused("job,stage,time,machines\nx,Saw,3,2\ny,Saw,1,3\n", "3:9: stage Saw has 3");
    assert_reads("job,stage,minutes\n" ROWS, "[min] " SHOP, ORDER);
    assert_reads("job,stage,time,unit\nx,Saw,1,h\ny,Saw,5,min\n", "[min] Saw | x 60 | y 5", NULL);
    assert_refused("job,stage,time,unit\nx,Saw,1,h\ny,Saw,5,shifts\n", "3:9: \"shifts\" is not");
}

TEST(totals_notes_and_other_columns)
{
    assert_reads(HEAD ROWS "Total,,9\n", SHOP, "line 5 (\"Total\") was left out");
    assert_reads(HEAD ROWS "Door,Total,4\nNote: saw is new, drill is not\n", SHOP, "line 6");
    assert_reads(HEAD "Door,Saw,3\n,Drill,1\nFrame,Saw,5\n", SHOP, "given the job above them");
    assert_reads("job,qty,stage,time\nx,40,Saw,3\n", "Saw | x 3", "\"qty\" was left out");
    assert_refused(HEAD ROWS "Total,Saw,8\n", "5:1: \"Total\" may be a total or a job");
    assert_refused(HEAD ROWS "Sill,,8\n", "this row has no stage");
    assert_refused(HEAD "x,Saw,1,5\n", "2:9: \"5\" is in column 4");
    assert_refused("job,stage,time,duration\nx,Saw,1,2\n", "both \"time\" and \"duration\"");
}

TEST(a_wide_table_with_a_machine_column_stays_wide)
{
    assert_reads("job,machine,Saw (min),Drill (min)\nx,big,1,2\ny,small,3,4\n",
                 "[min] Saw Drill | x 1 2 | y 3 4", "\"machine\" was left out");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(headings_in_any_order_and_language),
        cmocka_unit_test(stage_order_suits_every_route),
        cmocka_unit_test(conflicting_routes_are_refused),
        cmocka_unit_test(machines_and_units),
        cmocka_unit_test(totals_notes_and_other_columns),
        cmocka_unit_test(a_wide_table_with_a_machine_column_stays_wide),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
