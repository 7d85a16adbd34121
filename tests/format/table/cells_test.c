/* Separators, quotes, numbers and units. */
#include "format/table/reading.h"

#define PLAIN "Saw Drill | Door 3 1.5 | Frame 5 0"

TEST(any_separator_and_line_end)
{
    assert_reads("job,Saw,Drill\nDoor,3,1.5\nFrame,5,\n", PLAIN, NULL);
    assert_reads("job;Saw;Drill\r\nDoor;3;1,5\r\nFrame;5;-", PLAIN, NULL);
    assert_reads("job\tSaw\tDrill\rDoor\t3\t1,5\rFrame\t5\t0\r\x1a", PLAIN, NULL);
    assert_reads("job|Saw|Drill\nDoor|3|1.5\nFrame|5|n/a\n", PLAIN, NULL);
    assert_reads("sep=;\r\njob;Saw;Drill\r\nDoor;3;1,5\r\nFrame;5;skip\r\n", PLAIN, NULL);
    assert_reads("Week 3, hall 2\njob;Saw;Drill\nDoor;3,0;1,5\nFrame;5,0;0,0\n", PLAIN, NULL);
    assert_reads("Saw\tDrill\n3\t1\n5\t\n", "Saw Drill | J1 3 1 | J2 5 0",
                 "nothing tells which way round");
    assert_reads("Week 3\nSaw\n3\n5\n", "Saw | J1 3 | J2 5", NULL);
    assert_reads("Saw\n3\n5\n", "Saw | J1 3 | J2 5", NULL);
}

TEST(stray_spaces_and_empty_rows_and_columns)
{
    assert_reads(",,,,\n\n, JOB ,,Saw\u00a0, Drill,\n,,,,,\n,Door\u3000,, 3 ,\u00a01.5,\n"
                 ",Frame,,５, ,\n,,,,\n",
                 PLAIN, NULL);
}

TEST(quotes)
{
    assert_reads("\"job\", \"Saw\" ,\"Drill\"\n\"Door\",\"3\",\"1,5\"\n\" Frame \",5,\"\"\n", PLAIN,
                 NULL);
    assert_reads("job,Saw\n\"a, \"\"b\"\"\r\nc\",1\n5\" pipe,2\n\"Big\" box,3\n=\"007\",4\n",
                 "Saw | a, \"b\"\nc 1 | 5\" pipe 2 | \"Big\" box 3 | 007 4", NULL);
    assert_refused("job,Saw\nDoor,3\n\"Frame,5\n", "3:1: the quote that opens this cell is never");
    assert_refused("job,Saw\n\"Door,3\n\"Frame\",5\n", "2:1: the quote");
}

TEST(thousands_are_settled_by_the_rest_of_the_table)
{
    assert_reads("job;a;b\nx;1.234,5;2.000\n", "a b | x 1234.5 2000", NULL);
    assert_reads("job,a,b\nx,\"1,234\",2.5\n", "a b | x 1234 2.5", NULL);
    assert_reads("job;a;b\nx;1,234;2,5\n", "a b | x 1.234 2.5", NULL);
    assert_reads("job;a;b\nx;1\u00a0234,5;1'200\n", "a b | x 1234.5 1200", NULL);
    assert_reads("job;a;b\nx;1.234.567;1,5E+02\n", "a b | x 1234567 150", NULL);
    assert_reads("job,a,b\nx,1.234,0.125\n", "a b | x 1.234 0.125", NULL);
    assert_reads("job;a\nx;1,234\n", "a | x 1.234", "read as decimals, not thousands");
}

TEST(an_ambiguous_number_is_refused)
{
    assert_refused("job;a;b\nx;7;1.234\n", "2:5: \"1.234\" is ambiguous");
    assert_refused("job,a,b\nx,7,\"1,234\"\n", "2:5: \"1,234\" is ambiguous");
    assert_refused("job;a;b;c\nx;1.5;2,5;1,234\n", "is ambiguous");
    assert_refused("job,a,b\nx,1,5,2,5\n", "2:7: \"2\" is in column 4, which has no heading");
}

TEST(a_cell_that_is_no_time_is_refused)
{
    assert_refused("job,Saw\nx,3\ny,3O\n", "3:3: \"3O\" is not a time for stage Saw");
    assert_refused("job,Saw,Drill\nx,3,abc\n", "2:5: \"abc\" is not a time");
    assert_refused("job,Saw\nx,3\ny,1 2\n", "not a time");
    assert_refused("job,Saw\nx,3\ny,1.2.3\n", "not a time");
    assert_refused("job,Saw,Drill\nx,1,#DIV/0!\ny,1,#DIV/0!\n", "2:5: \"#DIV/0!\" is not a time");
    assert_refused("job,Saw\nx,−3\n", "is negative");
    assert_refused("job,Saw,Drill\nx,3,1\ny,tbd,tbd\n", "3:3: \"tbd\"");
    assert_refused("job,Saw\nx,0.0000001\n", "2:3: the time 0.0000001 would round to 0");
    assert_reads("job,Saw\nx,0.33333333\n", "Saw | x 0.333333", "rounded");
}

TEST(units_in_headings)
{
    assert_reads("job,Saw (min),Dry [h]\nx,90s,1.5\n", "[min] Saw Dry | x 1.5 90", NULL);
    assert_reads("job,Saw_min,\"Dry\n(Std.)\"\nx,2,0:30\n", "[min] Saw Dry | x 2 30", NULL);
    assert_reads("job,Saw,Dry\n,min,h\nx,2,1\n", "[min] Saw Dry | x 2 60", NULL);
    assert_reads("job,Saw\u3000(min)\nx,2\n", "[min] Saw | x 2", NULL);
    assert_reads("job,Saw (mm:ss)\nx,1:30\n", "[min] Saw | x 1.5", NULL);
    assert_reads("job,Saw (h),Dry\nx,2,1\n", "[h] Saw Dry | x 2 1", "taken to be in h");
    assert_reads("job,Press (M),Line D,Cut (wet)\nx,1,2,3\n",
                 "Press (M) Line D Cut (wet) | x 1 2 3", NULL);
    assert_refused("job,Saw (h),Dry (s),Pack\nx,1,2,3\n", "2:7: \"3\" has no unit");
}

TEST(units_in_cells)
{
    assert_reads("job;a;b\nx;1,5 Std;1h 30min\ny;0;2 min\n", "[min] a b | x 90 90 | y 0 2", NULL);
    assert_reads("job,a,b\nx,1:30,0:05:00\n", "[min] a b | x 90 5", "hours and minutes");
    assert_reads("job,a,b\nx,0:01:30,1:30 min\n", "[s] a b | x 90 90", NULL);
    assert_refused("job,a,b\nx,90s,5\n", "2:7: \"5\" has no unit");
    assert_refused("job,a\nx,1:75\n", "2:3: \"1:75\" is not a time");
}

TEST(stopwatch_times)
{
    assert_reads("job,a,b\nx,01:30.5,00:40\n", "[s] a b | x 90.5 40", "minutes and seconds");
    assert_reads("job;a (min)\nx;75:30,0\n", "[min] a | x 75.5", "minutes and seconds");
    assert_reads("job,a (s)\nx,1:30\n", "[s] a | x 90", "minutes and seconds");
    assert_reads("job,a,b (h)\nx,0:30.0,1:30\n", "[h] a b | x 0.008333 1.5", "minutes and seconds");
    assert_reads("job,a (mm:ss)\nx,25:30:00\ny,0:45:00\nz,3:15\n",
                 "[min] a | x 25.5 | y 0.75 | z 3.25", "without the last :00");
    assert_reads("job,a (mm:ss)\nx,1:05:00\ny,0:02:30\n", "[min] a | x 65 | y 2.5",
                 "hours, minutes");
    assert_reads("job,a (mm:ss)\nx,90:30\n", "[min] a | x 90.5", NULL);
    assert_refused("job,a\nx,01:75.5\n", "2:3: ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_separator_and_line_end),
        cmocka_unit_test(stray_spaces_and_empty_rows_and_columns),
        cmocka_unit_test(quotes),
        cmocka_unit_test(thousands_are_settled_by_the_rest_of_the_table),
        cmocka_unit_test(an_ambiguous_number_is_refused),
        cmocka_unit_test(a_cell_that_is_no_time_is_refused),
        cmocka_unit_test(units_in_headings),
        cmocka_unit_test(units_in_cells),
        cmocka_unit_test(stopwatch_times),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
