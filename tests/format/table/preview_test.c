/* Showing what was understood of a table, and saying otherwise. */
#include "format/table/reading.h"

#include <string.h>

#define TABLE "Lfd,Thing,Saw,Pallets,Wanted\n7,Door,3,2,20\n9,Frame,5,1,30\n"

static void assert_previews(const ReadOptions *options, const char *text, bool reads,
                            const char *expected)
{
    ShopFile file;
    Problem problem;
    Text shown = {0};
    assert_int_equal(read_shop_or_preview(text, strlen(text), options, &file, &problem), reads);
    assert_int_equal(file.shop != NULL, reads);
    table_preview_describe(&shown, &file.preview, CHARSET_ASCII);
    assert_string_equal(text_string(&shown), expected);
    text_free(&shown);
    shop_file_free(&file);
}

TEST(each_column_shows_its_role)
{
    assert_previews(NULL, "Title\njob,Saw,Qty\nDoor,3,40\nFrame,,2\n", true,
                    "Encoding: UTF-8\n"
                    "  1  job         job: Door | Frame\n"
                    "  2  stage       Saw: 3 | -\n"
                    "  3  ignore      Qty: 40 | 2\n");
    assert_previews(
        NULL, "Job,Door,Frame\nM1,3,5\n", true,
        "Encoding: UTF-8\nTurned round: the file has one row a stage\n"
        "  1  job         Job: Door | Frame\n"
        "  2  stage       M1: 3 | 5\n"
        "In doubt: the table was read with one row a stage (\"M1\" is the first) and the "
        "jobs across; --no-transpose reads one row a job\n");
    assert_previews(NULL, "stages: [a]\njobs: [{name: x, times: [1]}]\n", true, "");
}

TEST(a_table_that_fails_has_a_preview_too)
{
    assert_previews(NULL, "3,1\n5,2\n", false,
                    "Encoding: UTF-8\n"
                    "  1  ?           (no heading): 3 | 5\n"
                    "  2  ?           (no heading): 1 | 2\n");
    assert_previews(NULL, "job,stage,time\nx,Saw,soon\n", false,
                    "Encoding: UTF-8\n"
                    "  1  job         job: x\n"
                    "  2  operation   stage: Saw\n"
                    "  3  time        time: soon\n");
}

TEST(a_column_is_named_by_heading_number_or_letter)
{
    ReadOptions options = with_column(with_column((ReadOptions){0}, "pallets=ignore"), "E=due");
    options = with_column(options, "2=job");
    assert_reads_with(&options, TABLE, "Saw | Door 3 due 20 | Frame 5 due 30",
                      "\"Lfd\" was left out");
    assert_true(column_choices_set(&options.columns, 0, COLUMN_IGNORED));
    assert_true(column_choices_set(&options.columns, 3, COLUMN_WEIGHT));
    assert_reads_with(&options, TABLE, "Saw | Door 3 due 20 x2 | Frame 5 due 30", NULL);
    assert_true(column_choices_set(&options.columns, 3, COLUMN_UNTOLD));
    assert_int_equal(options.columns.count, 5);
    assert_reads_with(&options, TABLE, "Saw Pallets | Door 3 2 due 20 | Frame 5 1 due 30", NULL);
}

TEST(roles_outweigh_words)
{
    ReadOptions options = with_column((ReadOptions){0}, "Total=stage");
    assert_reads_with(&options, "job,Saw,Total\nx,3,3\n", "Saw Total | x 3 3", NULL);
    options = with_column((ReadOptions){0}, "3=ignore");
    assert_reads_with(&options, "job,Saw\nx,3,9\n", "Saw | x 3", NULL);
    options =
        with_column(with_column(with_column((ReadOptions){0}, "p=job"), "q=operation"), "r=time");
    assert_reads_with(&options, "p,q,r,s\n1,5,3,0\n2,5,4,0\n", "5 | 1 3 | 2 4",
                      "\"s\" was left out");
    options = with_column((ReadOptions){0}, "duration=time");
    assert_reads_with(&options, "job,stage,time,duration\nx,Saw,1,2\n", "Saw | x 2", "left out");
    options = with_column((ReadOptions){0}, "M2=ignore");
    assert_reads_with(&options, ",J1,J2\nM1,3,5\nM2,1,2\n", "M1 | J1 3 | J2 5", "one row a stage");
}

TEST(a_choice_that_cannot_be_met_is_refused)
{
    ReadOptions options = with_column((ReadOptions){0}, "Palets=ignore");
    assert_refused_with(&options, TABLE, "no column \"Palets\" Did you mean \"Pallets\"?");
    options = with_column(with_column((ReadOptions){0}, "4=due"), "5=due");
    assert_refused_with(&options, TABLE, "cannot both be due");
    options = with_column((ReadOptions){0}, "Saw=setup");
    assert_refused_with(&options, TABLE, "only in a table of one row an operation");
    options = with_column((ReadOptions){0}, "Thing=due");
    assert_refused_with(&options, TABLE, "2:3: \"Door\" is not a date");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_column_shows_its_role),
        cmocka_unit_test(a_table_that_fails_has_a_preview_too),
        cmocka_unit_test(a_column_is_named_by_heading_number_or_letter),
        cmocka_unit_test(roles_outweigh_words),
        cmocka_unit_test(a_choice_that_cannot_be_met_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
