/* Typed cells go out as a workbook that reads back the same, and as CSV in each dialect. */
#include "support/support.h"

#include "format/workbook/workbook.h"
#include "format/workbook/xlsx_write.h"

static Tabulation sample(void)
{
    const WallTime day = wall_time_of((Date){.year = 2027, .month = 1, .day = 4});
    Tabulation sheet = tabulation_new("Orders");
    tabulate_text(&sheet, "=1.5+1");
    tabulate_text(&sheet, "007");
    tabulate_text(&sheet, NULL);
    tabulate_text(&sheet, "袋_x0041_");
    tabulate_end_row(&sheet);
    tabulate_number(&sheet, TIME_UNIT * 5 / 2);
    tabulate_day(&sheet, day);
    tabulate_date(&sheet, day + 21600);
    tabulate_duration(&sheet, 91800);
    tabulate_end_row(&sheet);
    return sheet;
}

TEST(csv_is_spelled_like_the_input)
{
    static const char plain[] =
        "'=1.5+1,007,,袋_x0041_\n2.5,2027-01-04,2027-01-04 06:00,25:30:00\n";
    static const char comma[] =
        "'=1.5+1;007;;袋_x0041_\n2,5;2027-01-04;2027-01-04 06:00;25:30:00\n";
    static const char swiss[] =
        "'=1.5+1;007;;袋_x0041_\n2.5;2027-01-04;2027-01-04 06:00;25:30:00\n";
    static const char *const cases[][2] = {
        {"job,a\n\"x;y;z\",1.5\n", plain}, {"job,a\n1,5\n2,7\n", plain},
        {"job;a\nx;1,5\n", comma},         {"job;a\nx;1.500\n", comma},
        {"job;a\nx;1.5\n", swiss},         {"job\ta\nx\t1,5\n", comma},
        {"job\ta\nx\t1.5\n", plain}};
    Tabulation sheet = sample();
    for (int i = 0; i < COUNT_OF(cases); i++) {
        ShopFile input = {.format = INPUT_CSV};
        Text out = {0};
        text_append(&input.source, cases[i][0]);
        tabulation_append_csv(&out, &sheet, csv_dialect_for_spreadsheet(&input));
        assert_memory_equal(out.bytes, "\xef\xbb\xbf", 3);
        assert_string_equal(out.bytes + 3, cases[i][1]);
        text_free(&out);
        shop_file_free(&input);
    }
    tabulation_free(&sheet);
}

TEST(a_workbook_reads_back_with_legal_sheet_names)
{
    static const char *const names[][2] = {
        {"Orders", "Orders"},
        {"ORDERS", "ORDERS (2)"},
        {"'a/b:[c]'", "a-b--c-"},
        {"", "Sheet"},
        {"history", "history (2)"},
        {"<&>\n", "<&>-"},
        {"Экструдер для плёнки, северный цех 1", "Экструдер для плёнки, северный"},
        {"Экструдер для плёнки, северный цех 2", "Экструдер для плёнки, север (2)"}};
    Tabulation sheets[COUNT_OF(names)] = {sample()};
    Text bytes = {0};
    Workbook workbook = {0};
    Problem problem;
    for (int i = 1; i < COUNT_OF(names); i++)
        sheets[i] = tabulation_new(names[i][0]);
    if (xlsx_write(&bytes, sheets, COUNT_OF(sheets), &problem) &&
        workbook_read(bytes.bytes, bytes.length, &workbook, &problem)) {
        assert_int_equal(workbook.count, COUNT_OF(names));
        for (int i = 0; i < COUNT_OF(names); i++)
            assert_string_equal(workbook.sheets[i].name, names[i][1]);
        assert_string_equal(workbook.sheets[0].csv.bytes,
                            "=1.5+1,007,,袋_x0041_\n2.5,2027-01-04,2027-01-04 06:00:00,25:30:00\n");
    } else {
        assert_contains(problem.cause, xlsx_can_write(&(Problem){.line = 0})
                                           ? "built without libzip"
                                           : "built without libxlsxwriter");
    }
    for (int i = 0; i < COUNT_OF(names); i++)
        tabulation_free(&sheets[i]);
    workbook_free(&workbook);
    text_free(&bytes);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(csv_is_spelled_like_the_input),
        cmocka_unit_test(a_workbook_reads_back_with_legal_sheet_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
