/* Tables pasted from a page: parted by spaces, in Markdown, or as labelled lines. */
#include "format/table/reading.h"

#define SHOP "Saw Drill | Door 3 1 | Frame 5 2"
#define LABELLED "M1 M2 | J1 3 1 | J2 5 2 | J3 4 6"

TEST(spaces)
{
    assert_reads("Job Saw Drill\nDoor 3 1\nFrame 5 2\n", SHOP, NULL);
    assert_reads("Table 2: the times of two jobs\n\n Job    Saw  Drill\n -----  ---  -----\n Door  "
                 "   3      1\n Frame    5      2\n",
                 SHOP, NULL);
    assert_reads("Job Saw Drill\r\nDoor 3 1\r\nFrame 5 2\r\nTotal 8 3\r\nMakespan: 10\r\nSee page "
                 "12 of the book\r\n",
                 SHOP, "totals");
    assert_reads("       Saw  Drill\nDoor   3    1\nFrame  5    2\n", SHOP, "nothing tells");
    assert_reads("Job Saw Drill\n1 3 1\n2 5 2\n", "Saw Drill | 1 3 1 | 2 5 2", NULL);
    assert_reads("Job Saw\n1 3\n2 5\n", "Saw | 1 3 | 2 5", NULL);
    assert_reads("M1 M2 M3\n2 3 1\n4 5 2\n6 1 1\n", "M1 M2 M3 | J1 2 3 1 | J2 4 5 2 | J3 6 1 1",
                 NULL);
    assert_reads("Job Saw Drill\nDoor 3,5 1,5\nFrame 5,5 -\n",
                 "Saw Drill | Door 3.5 1.5 | Frame 5.5 0", NULL);
    assert_reads("job stage time\nDoor Saw 3\nDoor Drill 1\nFrame Saw 5\nFrame Drill 2\n", SHOP,
                 "order of");
}

TEST(names_that_hold_spaces)
{
    assert_reads("Job Saw (min) Dry (h)\nOak door 3 1\nSill 5 2\n",
                 "[min] Saw Dry | Oak door 3 60 | Sill 5 120", NULL);
    assert_reads("Job Machine 1 Machine 2\nJob 1 3 1\nJob 2 5 2\n",
                 "Machine 1 Machine 2 | Job 1 3 1 | Job 2 5 2", NULL);
    assert_reads("Job  Rough cut  Sand\nModel 12  3  1\n", "Rough cut Sand | Model 12 3 1", NULL);
    assert_reads("Job 1 2 3\nMachine 1 3 5 4\nMachine 2 1 2 6\n",
                 "Machine 1 Machine 2 | 1 3 1 | 2 5 2 | 3 4 6", "one row a stage");
    assert_reads("Job A B\nMachine A 3 5\nMachine B 1 2\n", "Machine A Machine B | A 3 1 | B 5 2",
                 "one row a stage");
    assert_reads("J1 J2 J3\nM1 3 5 4\nM2 1 2 6\n", LABELLED, "one row a stage");
    assert_reads("Job Work Centre 1 Due date\nx 3 9\n", "Work Centre 1 | x 3", "Due date");
    assert_reads("Order Family Saw Qty\nx Oak 3 40\n", "Saw | x 3", "Family");
    assert_refused("Job Rough cut Sand\nDoor 3 1\n", "2:1: this row has 3 cells between spaces");
}

TEST(a_blank_goes_by_its_place_or_is_refused)
{
    assert_reads("Job    Saw  Drill  Pack\nDoor     3      1     2\nFrame    5            4\n",
                 "Saw Drill Pack | Door 3 1 2 | Frame 5 0 4", "line 3 has blanks");
    assert_refused("Job Saw Drill Pack\nDoor 3 1 2\nFrame 5 4\n", "3:1: this row has 3 cells");
    assert_refused("Job  Saw  Drill  Pack\n1  3  1  2\n2  5  4\n", "3:1: this row has 3 cells");
    assert_refused("Job Saw Drill\nDoor 3 1\nFrame 5 x\n", "\"x\" is not a time");
}

TEST(markdown)
{
    assert_reads("# Times\n\nSome words, and more.\n\n| **Job** | Saw | Drill |\n|:--|--:|:-:|\n| "
                 "`Door` | 3 | 1 |\n| Frame | **5** | 2 |\n",
                 SHOP, NULL);
    assert_reads("Job | Saw | Drill\n--- | --- | ---\nDoor | 3 | 1\nFrame | 5 | 2\n", SHOP, NULL);
    assert_reads("+---+---+---+\n| Job | Saw | Drill |\n+===+===+===+\n| Door | 3 | 1 |\n| Frame | "
                 "5 | 2 |\n+---+---+---+\n",
                 SHOP, NULL);
    assert_reads("|Job|Saw|Drill|\n|-|-|-|\n|a\\|b, c|1,5||\n", "Saw Drill | a|b, c 1.5 0", NULL);
    assert_reads("| | J1 | J2 | J3 |\n|---|---|---|---|\n| M1 | 3 | 5 | 4 |\n| M2 | 1 | 2 | 6 |\n",
                 LABELLED, "one row a stage");
    assert_refused("| Job | Saw |\n|---|---|\n| x | 3 |\n| y | -4 |\n", "4:7: the time -4");
}

TEST(labelled_lines)
{
    const char *const texts[] = {
        "M1: 3 5 4\nM2: 1 2 6\n",       "M1: 3, 5, 4\nM2: 1, 2, 6\n",
        "M1:3,5,4\nM2:1,2,6\n",         "M1 = [3, 5, 4]\nM2 = [1, 2, 6]\n",
        "M1:\t3\t5\t4\nM2:\t1\t2\t6\n", "Processing times in minutes\nM1: 3 5 4\nM2: 1 2 6\n",
        "3 2\nM1: 3 5 4\nM2: 1 2 6\n",  "Jobs: J1 J2 J3\nM1: 3 5 4\nM2: 1 2 6\n",
        "M1 3 5 4\nM2 1 2 6\n"};
    for (int i = 0; i < COUNT_OF(texts); i++)
        assert_reads(texts[i], LABELLED, "one row a stage");
    assert_reads("Job 1: 3 1\nJob 2: 5 2\n", "S1 S2 | Job 1 3 1 | Job 2 5 2", "no names");
    assert_reads("Machine 1: 3 5\nMachine 2: 1 2\nDue: 9 9\n",
                 "Machine 1 Machine 2 | J1 3 1 | J2 5 2", "row \"Due\" was left out");
    assert_refused("Saw: 3 5 4\nDrill: 1 2 6\n", "--transpose for one row a stage");
    assert_refused("M1: 3 5 4\nM2: 1 2\n", "2:1: this row has 3 cells");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(spaces),
        cmocka_unit_test(names_that_hold_spaces),
        cmocka_unit_test(a_blank_goes_by_its_place_or_is_refused),
        cmocka_unit_test(markdown),
        cmocka_unit_test(labelled_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
