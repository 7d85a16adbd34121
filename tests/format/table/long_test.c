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

TEST(names_that_differ_only_in_punctuation_are_doubted)
{
    assert_reads(HEAD "x,Saw,1\ny,saw.,2\n", "Saw saw. | x 1 0 | y 0 2",
                 "earlier stage only in punctuation");
    assert_reads(HEAD "x,Saw,1\nx.,Saw,2\n", "Saw | x 1 | x. 2", "earlier job only in punctuation");
    assert_reads(HEAD "x,Heat treat,1\ny,Heat-treat,2\n", "Heat treat Heat-treat | x 1 0 | y 0 2",
                 "earlier stage only in punctuation");
}

TEST(stage_order_suits_every_route)
{
    assert_reads(HEAD "x,Saw,1\ny,Drill,2\nx,Pack,3\nz,Saw,4\ny,Pack,5\nz,Drill,6\n",
                 "Saw Drill Pack | x 1 0 3 | y 0 2 5 | z 4 6 0", ORDER ", Pack");
    assert_reads(HEAD "x,Pack,1\ny,Saw,2\ny,Pack,3\n", "Saw Pack | x 0 1 | y 2 3", "Saw, Pack");
    assert_reads("job,step,operation,time\nDoor,20,Drill,1\nFrame,10,Saw,5\nDoor,10,Saw,3\n", SHOP,
                 NULL);
    assert_reads("job,operation,time\nx,10,1\nx,2,2\ny,2,3\ny,10,4\n", "2 10 | x 2 1 | y 3 4",
                 "their numbers");
    assert_reads(HEAD "x,S10,1\ny,S2,3\n", "S2 S10 | x 0 1 | y 3 0", "order of");
    assert_refused(HEAD "x,S10,1\nx,S2,2\ny,S2,3\ny,S10,4\n", "y has S2 before S10");
    assert_refused(HEAD "x,2,1\nx,1,2\ny,1,3\ny,2,4\n", "y has 1 before 2");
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

TEST(the_work_centre_is_the_stage)
{
#define ROUTING "Door,Rip,Saw,3\nDoor,Bore,Drill,1\nFrame,Crosscut,Saw,5\n"
    const char *const headers[] = {"part_id,operation_name,work_centre_id,run_time\n" ROUTING,
                                   "PartId,Operation,WorkCentreId,RunTime\n" ROUTING,
                                   "ORDER NO,OPERATION DESCRIPTION,WORK CENTER,RUN TIME\n" ROUTING,
                                   "Order,Task,WC code,Duration\n" ROUTING,
                                   "Auftrag,Vorgang,Arbeitsplatz,Dauer\n" ROUTING,
                                   "Job,Operation,Resource,Time\n" ROUTING,
                                   "Job,Operation,Machine,Time\n" ROUTING};
    for (int i = 0; i < COUNT_OF(headers); i++)
        assert_reads(headers[i], SHOP, "was left out");
    assert_reads("operation_name,part_id,work_centre,time\nRip,x,100,3\nBore,x,200,1\n",
                 "100 200 | x 3 1", "operation_name");
    assert_reads("job,op,work centre,time\nx,20,Lathe,4\nx,10,Lathe,3\nx,30,Test,1\n",
                 "Lathe Test | x 7 1", "line 3 and line 2, were added together");
    assert_refused("job,op,work centre,time\nx,10,Lathe,4\nx,20,Test,3\nx,30,Lathe,1\n",
                   "4:6: duplicate operation");
}

TEST(a_column_of_machines)
{
#define BY_MACHINE "Job,Operation,Machine,Time\n"
    assert_reads(BY_MACHINE "x,1,M2,3\nx,2,M3,1\ny,1,M1,5\n", "1*2 2 | x 3 1 | y 5 0",
                 "does not tie");
    assert_reads(BY_MACHINE "x,Saw,1,3\nx,Drill,1,1\ny,Saw,2,5\n", "Saw*2 Drill | x 3 1 | y 5 0",
                 "does not tie");
    assert_reads(BY_MACHINE "x,Saw,Old,3\nx,Saw,New,2\nx,Drill,D,1\ny,Saw,Old,5\n",
                 "Saw*2 Drill | x 2@1/3@2 1 | y 5 0", "its time on each");
    assert_reads(BY_MACHINE "x,Saw,A,3\nx,Saw,B,3\n", "Saw*2 | x 3", "its time on each");
    assert_reads(BY_MACHINE "x,1,M1,3\nx,2,M2,1\ny,1,M2,5\n", "M1 M2 | x 3 1 | y 0 5", NULL);
    assert_reads(BY_MACHINE "x,O11,M1,3\nx,O11,M2,4\nx,O12,M3,5\ny,O21,M2,2\ny,O22,M3,1\n",
                 "M1*2 M3 | x 3@1/4@2 5 | y 2 1", "its time on each");
    assert_reads(BY_MACHINE "x,1,M1,3\nx,2,M2,4\nx,2,M3,5\ny,1,M3,2\ny,1,M2,1\n",
                 "M1 M2*2 | x 3 4@1/5@2 | y 0 1@1/2@2", "its time on each");
    assert_reads(BY_MACHINE "x,Saw,M1,3\nx,Drill,M2,1\ny,Saw,M2,5\ny,Drill,M1,2\n",
                 "Saw*2 Drill*2 | x 3 1 | y 5 2", "does not tie");
    assert_reads(
        "job,operation,resource,time\nx,Saw,Kim,3\nx,Drill,Jo,1\ny,Saw,Jo,5\ny,Drill,Kim,2\n",
        "Saw Drill | x 3 1 | y 5 2", "\"resource\" was left out");
    assert_reads(BY_MACHINE "x,Rough,Lathe,3\nx,Finish,Lathe,1\nx,Check,Gauge,2\n",
                 "Lathe Gauge | x 4 2", "added together");
    assert_reads(BY_MACHINE "x,1,0,3\nx,2,1,1\ny,1,1,5\n", "0 1 | x 3 1 | y 0 5", NULL);
    assert_reads(BY_MACHINE "x,10,Saw,3\nx,20,Drill,1\ny,10,Laser,5\n",
                 "Saw Drill Laser | x 3 1 0 | y 0 0 5", NULL);
    assert_reads("job,stage,machine,time\nx,1,Big saw,3\ny,1,Laser,5\n", "1*2 | x 3 | y 5", "tie");
    assert_reads_with(&(ReadOptions){.machines = "4"}, BY_MACHINE "x,Saw,A,3\ny,Saw,B,5\n",
                      "Saw*4 | x 3 | y 5", "the machine counts are given");
    assert_refused(BY_MACHINE "x,1,M1,3\nx,2,M2,1\ny,1,M2,5\ny,2,M1,5\n", "disagree");
    assert_refused(BY_MACHINE "x,Saw,A,3\nx,Saw,B,2\nx,Saw,B,1\n", "4:3: duplicate operation");
}

TEST(times_a_piece_and_setups)
{
#define PIECES "\nx,Saw,40,0.5\nx,Drill,,0.25\n"
    const char *const texts[] = {"job,stage,Qty,Minutes per piece" PIECES,
                                 "job,stage,Order qty,min/pc" PIECES,
                                 "job,stage,Lot size,Run time (min/unit)" PIECES,
                                 "job,stage,Quantity,UnitTime_min" PIECES,
                                 "job,stage,quantity,run_time_per_unit_min" PIECES,
                                 "job,stage,Pieces,Time each (min)" PIECES,
                                 "Auftrag,Arbeitsplatz,Menge,Stückzeit (min)" PIECES,
                                 "job,stage,Qty,Run min per pc" PIECES};
    for (int i = 0; i < COUNT_OF(texts); i++)
        assert_reads(texts[i], "[min] Saw Drill | x 20 10", "were multiplied by");
    assert_reads("job,routing_step,stage,qty,cycle_time\nx,2,Drill,4,1\nx,1,Saw,4,2\n",
                 "Saw Drill | x 8 4", "multiplied");
    assert_reads("job,stage,qty,Hours per 100\nx,Saw,250,2\n", "[h] Saw | x 5", "multiplied");
    assert_reads("job,stage,qty,Setup (min),sec/pc\nx,Saw,40,2,3\n", "[s] Saw | x 240",
                 "was added");
    assert_reads("job,stage,setup_time,run_time\nx,Saw,2,3\ny,Saw,,4\n", "Saw | x 5 | y 4",
                 "was added");
    assert_reads("job,stage,Set-up,Total time\nx,Saw,2,5\n", "Saw | x 5",
                 "\"Set-up\" was left out");
    assert_reads("job,stage,qty,Time per piece,Time\nx,Saw,4,2,9\n", "Saw | x 9", "left out");
    assert_reads("job,stage,Time per piece\nx,Saw,2\n", "Saw | x 2", "no column gives a quantity");
    assert_reads("job,Qty,Saw (min/pc),Dry (min)\nx,40,0.5,30\n", "[min] Saw Dry | x 20 30",
                 "multiplied");
    assert_refused("job,stage,qty,min/pc\nx,Saw,4,2\ny,Saw,,2\n", "3:1: the time is for one piece");
    assert_refused("job;stage;qty;min/pc\nx;Saw;1.500;2\n", "2:7: \"1.500\" is ambiguous");
    const ReadOptions told = with_column((ReadOptions){0}, "Run time=piece-time");
    assert_reads_with(&told, "job,stage,qty,Run time\nx,Saw,4,2\n", "Saw | x 8", "multiplied");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(headings_in_any_order_and_language),
        cmocka_unit_test(names_that_differ_only_in_punctuation_are_doubted),
        cmocka_unit_test(stage_order_suits_every_route),
        cmocka_unit_test(conflicting_routes_are_refused),
        cmocka_unit_test(machines_and_units),
        cmocka_unit_test(totals_notes_and_other_columns),
        cmocka_unit_test(a_wide_table_with_a_machine_column_stays_wide),
        cmocka_unit_test(the_work_centre_is_the_stage),
        cmocka_unit_test(a_column_of_machines),
        cmocka_unit_test(times_a_piece_and_setups),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
