/* What is a job, what is a stage, and what is neither, in a table of one row a job. */
#include "format/table/reading.h"

#define ROWS "Door,3,1\nFrame,5,2\n"
#define TABLE "job,Saw,Drill\n" ROWS
#define SHOP "Saw Drill | Door 3 1 | Frame 5 2"

TEST(titles_above_the_header)
{
    assert_reads("Orders,,\n\n# Exported on Monday\n" TABLE, SHOP, NULL);
    assert_reads("Planner,Kim\nWeek,12\n" TABLE, SHOP, "line 2 (\"Week\") was left out");
    assert_reads("Details,Times,Times\n" TABLE, SHOP, "above the header");
    assert_reads("Order,4711\n,Saw,Drill\n" ROWS, SHOP, "above the header");
    assert_reads("Jobs: week 12\n" TABLE, SHOP, NULL);
    assert_reads("job,Saw,Drill\nDoor,3,1\njob,Saw,Drill\nFrame,5,2\n", SHOP, NULL);
}

TEST(a_table_needs_a_header_and_jobs)
{
    assert_refused(ROWS, "1:1: there is no header");
    assert_refused("4\t1\t6\n2\t5\t3\n", "1:1: there is no header");
    assert_refused("job,Saw,Drill\n", "1:1: the table has no jobs");
    assert_refused("job,Saw\nmachines,2\n", "the table has no jobs");
    assert_refused("job,Saw (min)\nTotal,2\n", "the table has no jobs");
    assert_refused("Dear Kim\nhere are the orders\n", "the table has no");
}

TEST(notes_below_and_between)
{
    assert_reads(TABLE ",,\nChecked by Kim,,\n", SHOP, "line 5 (\"Checked by Kim\") was left out");
    assert_reads(TABLE "Note: saw, drill, and more, are new\n", SHOP, "it has no times");
    assert_reads("job,Saw,Drill\nMonday\nDoor,3,1\nTuesday:,,\nFrame,5,2\n", SHOP, "Tuesday");
    assert_reads(",Saw,Drill\n,-,-\n" ROWS ",0,0.00\n", SHOP, "nothing tells which way round");
    assert_reads("```csv\nSaw,Drill\n3,1\n```\n", "Saw Drill | J1 3 1", "it has no times");
    assert_reads(TABLE "Sill,,\n", SHOP " | Sill 0 0", "job \"Sill\" skips every stage");
    assert_reads(TABLE "Due dates,40,50\n", SHOP, "line 4 (\"Due dates\") was left out");
    assert_reads(TABLE "Sill,4", SHOP " | Sill 4 0", "line 4 has fewer cells");
}

TEST(numbers_as_names)
{
    assert_reads("Order no.,Saw\n007,3\n12,5\n", "Saw | 007 3 | 12 5", NULL);
    assert_reads("Fab#,Saw\n7,3\n12,5\n", "Saw | 7 3 | 12 5", NULL);
    assert_reads(",Saw\n7,3\n12,5\n", "Saw | 7 3 | 12 5", NULL);
    assert_reads("Docket,Saw\nmachines,2\n7,3\n12,5\n", "Saw*2 | 7 3 | 12 5", NULL);
    assert_reads("job,10,20\n" ROWS, "10 20 | Door 3 1 | Frame 5 2", NULL);
    assert_reads(",10,20\n" ROWS, "10 20 | Door 3 1 | Frame 5 2", "nothing tells which way round");
    assert_reads("Docket,Saw\n7,3\n8,5\n9,1\n", "Docket Saw | J1 7 3 | J2 8 5 | J3 9 1",
                 "look like the jobs' own");
}

TEST(the_column_of_names)
{
    assert_reads("Widget,Saw,Drill\n" ROWS, SHOP, "nothing tells which way round");
    assert_reads("#,Job,Saw,Drill\n1,Door,3,1\n2,Frame,5,2\n", SHOP, "column \"#\" was left out");
    assert_reads(",job,Saw,Drill\n0,Door,3,1\n1,Frame,5,2\n", SHOP, "column 1");
    assert_reads("Kunde,Auftrag,Saw,Drill\nAcme,Door,3,1\nBolt,Frame,5,2\n", SHOP, "Kunde");
    assert_reads("Saw,Drill,Order\n3,1,Door\n5,2,Frame\n", SHOP, NULL);
    assert_reads("job,Saw\nJ2,3\n,5\n", "Saw | J2 3 | J3 5", "it has no name");
    assert_reads("job,Saw\na b,3\na\u00a0b,5\n", "Saw | a b 3 | a\u00a0b 5", "both were kept");
    assert_refused(TABLE " door ,1,1\n", "4:2: duplicate job: door is on line 2 and on line 4");
    assert_refused("job,Saw,SAW\n" ROWS, "1:9: duplicate stage: columns 2 and 3");
}

TEST(details_are_not_stages)
{
    const char *const headings[] = {
        "Due",       "due_date",    "DueDate",          "Due (days)",   "Deadline",  "Release",
        "Start",     "Qty",         "Order qty",        "Qty boxes",    "Priority",  "Customer no.",
        "Price (€)", "Weight [kg]", "Batch size",       "Release date", "Lead time", "Liefertermin",
        "Stückzahl", "PRIORITÄT",   "Fecha de entrega", "Cantidad",     "Échéance",  "Quantite",
        "Срок",      "数量",        "note spare"};
    for (int i = 0; i < COUNT_OF(headings); i++) {
        Text text = {0};
        text_printf(&text, "job,Saw,%s,Drill\nDoor,3,40,1\nFrame,5,25,2\n", headings[i]);
        assert_reads(text.bytes, SHOP, "was left out");
        text_free(&text);
    }
    assert_reads("job,Saw,Drill,Wanted\nDoor,3,1,2026-03-01\nFrame,5,2,1.3.2026\n", SHOP,
                 "\"Wanted\" was left out: it is read only with");
    assert_reads("job,Saw,Drill,Remarks\nDoor,3,1,\nFrame,5,2,\n", SHOP, "Remarks");
}

TEST(stages_that_sound_like_details_stay)
{
    assert_reads("job,Date stamp,X-ray,Machine 1\nx,1,2,3\n",
                 "Date stamp X-ray Machine 1 | x 1 2 3",
                 "\"Date stamp\" was read as a stage, though");
    assert_reads("job,Finish,Shipping,Process\nx,1,2,4\n", "Finish Shipping Process | x 1 2 4",
                 NULL);
    assert_reads("job,Size,'Priority\nx,1,2\n", "Priority | x 2", "\"Size\" was left out");
    assert_reads("job,Size,Delivery\nmachines,2,\nx,1,2\n", "Size*2 | x 1", "Delivery");
    assert_reads("job,Saw,Wanted\nx,1,46082\n", "Saw Wanted | x 1 46082", "look like dates");
}

TEST(totals_are_left_out)
{
    assert_reads(TABLE "Total,8,3\n", SHOP, "line 4 (\"Total\") was left out: it holds totals");
    assert_reads(TABLE "GESAMT:,8,3\nAverage,4,1.5\n", SHOP, "Average");
    assert_reads(TABLE "合计,,11\n", SHOP, "totals");
    assert_reads(",job,Saw,Drill\n,Door,3,1\n,Frame,5,2\nTotal,,8,3\n", SHOP, "totals");
    assert_reads(TABLE ",8,3\n", SHOP, "totals");
    assert_reads(TABLE "Load,8,3\nMin,3,1\nMAX,5,2\n", SHOP, "MAX");
    assert_reads(TABLE "machines,1,1\nTotal,9,4\n", SHOP, "totals");
    assert_reads(TABLE "Week 12 total,8,3\n", SHOP, "totals");
    assert_reads("job,Saw,Drill\nSum,8,3\n" ROWS, SHOP, "totals");
    assert_reads(
        "job,Saw,Drill\nDoor,3,1\nSubtotal,3,1\nFrame,5,2\nSubtotal,5,2\nGrand total,8,3\n", SHOP,
        "Grand total");
    assert_reads("job,Saw,Drill,Total (min)\nDoor,3,1,4\nFrame,5,2,7\nTotal,8,3,11\n", SHOP,
                 "column \"Total (min)\" was left out");
    assert_reads("job,Saw,Drill,Duration\nDoor,3,1,4\nFrame,5,2,7\n", SHOP, "totals");
    assert_refused("job,Saw,Drill,\nDoor,3,1,4\nFrame,5,2,7\n", "2:10: \"4\" is in column 4");
}

TEST(a_coincidence_of_sums_loses_nothing)
{
    assert_reads(TABLE "Sill,8,3\n", SHOP " | Sill 8 3", "equals the sum of the rows above");
    assert_reads("job,a,b,Pack\nx,3,1,4\ny,5,2,7\n", "a b Pack | x 3 1 4 | y 5 2 7",
                 "equals the sum of the others");
    assert_reads(TABLE "Total Care,1,1\n", SHOP " | Total Care 1 1", "named like a total");
    assert_reads(TABLE "Total,8,3\nSill,5,2\n", SHOP " | Sill 5 2", "comes after the totals");
    assert_reads(TABLE "Max,4,4\n", SHOP " | Max 4 4", "named like a total");
    assert_reads(TABLE ",,\nBreak,30,\n", SHOP " | Break 30 0", "set apart");
    assert_reads("a,b\n1,2\n3,4\nTotal,6\n", "b | 1 2 | 3 4", "read as the jobs' names");
    assert_reads(TABLE "' Part,1,1\n", SHOP " | ' Part 1 1", NULL);
    assert_refused(TABLE "Total,1,1\n", "4:1: the row \"Total\" is not the sum");
    assert_reads(TABLE "'Total,1,1\n's-Hertogenbosch,2,2\n",
                 SHOP " | Total 1 1 | 's-Hertogenbosch 2 2", NULL);
}

TEST(machine_counts)
{
    const char *const counted = "Saw*2 Drill*3 | Door 3 1 | Frame 5 2";
    assert_reads(TABLE "No. of Machines,2E+00,3.0\n", counted, NULL);
    assert_reads("Maschinen,2,3\n" TABLE, counted, NULL);
    assert_reads_with(&(ReadOptions){.machines = "2, 3"}, TABLE, counted, NULL);
    assert_reads_with(&(ReadOptions){.machines = "9,9"}, TABLE "machines,2,3\n", counted,
                      "--machines was not used");
    assert_reads(TABLE "machines,2,\n", "Saw*2 Drill | Door 3 1 | Frame 5 2", "no machine count");
    assert_refused_with(&(ReadOptions){.machines = "2"}, TABLE, "1 count, but the shop has 2");
    assert_refused_with(&(ReadOptions){.machines = "2,x"}, TABLE, "--machines: \"x\" is not");
    assert_refused(TABLE "machines,2,0\n",
                   "4:12: \"0\" is not a number of machines for stage Drill");
    assert_refused(TABLE "machines,1.5,1\n", "4:10: \"1.5\" is not");
    assert_refused(TABLE "machines,1,1\nmachines,2,2\n", "5:1: line 4 has already given");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(titles_above_the_header),
        cmocka_unit_test(a_table_needs_a_header_and_jobs),
        cmocka_unit_test(notes_below_and_between),
        cmocka_unit_test(numbers_as_names),
        cmocka_unit_test(the_column_of_names),
        cmocka_unit_test(details_are_not_stages),
        cmocka_unit_test(stages_that_sound_like_details_stay),
        cmocka_unit_test(totals_are_left_out),
        cmocka_unit_test(a_coincidence_of_sums_loses_nothing),
        cmocka_unit_test(machine_counts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
