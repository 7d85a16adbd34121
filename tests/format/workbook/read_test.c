/* Workbooks as many programs write them, and as none should. */
#include "support/support.h"

#include "format/workbook/archive.h"
#include "format/workbook/package.h"
#include "format/workbook/workbook.h"

#include <string.h>

/* Each sheet as "name:" and its CSV, then the notices; or else the refusal. */
static void assert_bytes_read(const char *bytes, size_t length, const char *expected)
{
    Workbook workbook;
    Problem problem;
    Text seen = {0};
    assert_true(workbook_detect(bytes, length));
    if (workbook_read(bytes, length, &workbook, &problem)) {
        for (int i = 0; i < workbook.count; i++) {
            const Worksheet *sheet = &workbook.sheets[i];
            text_printf(&seen, "%s%s:%s", sheet->name, sheet->hidden ? " (hidden)" : "",
                        text_string(&sheet->csv));
        }
        for (int i = 0; i < workbook.notices.count; i++)
            text_printf(&seen, "%.*s", (int)strcspn(workbook.notices.lines[i], ";"),
                        workbook.notices.lines[i]);
        assert_string_equal(seen.bytes, expected);
        workbook_free(&workbook);
    } else {
        assert_int_equal(expected[0], '!');
        assert_contains(problem.cause, expected + 1);
        assert_true(problem.advice[0]);
    }
    text_free(&seen);
}

static void assert_read(BookParts parts, const char *expected)
{
    Text bytes = archive_of(parts);
    assert_bytes_read(bytes.bytes, bytes.length, expected);
    text_free(&bytes);
}

#define SHEET(rows) "<worksheet><sheetData>" rows "</sheetData></worksheet>"
#define ONE_SHEET "<sheets><sheet name='S' r:id='a'/></sheets>"

TEST(strings_of_every_kind)
{
    assert_read(
        (BookParts){
            .strings =
                "<sst><si><t>a, \"b\"</t></si><si><t/></si><si><r><rPr/><t>Oak</t></r>\n<r><t> "
                "戸</t></r><rPh><t>ト</t></rPh></si>"
                "<si><t>x_x000D_\ny_x005F_x0041__xD83D__xDD27_</t></si></sst>",
            .sheet = SHEET(
                "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c><c "
                "t='s'><v>3</v></c></row>"
                "<row><c t='inlineStr'><is><r><t>in</t></r><r><t>&amp;line</t></r></is></c><c "
                "t='str'><f>A1</f><v>007</v></c>"
                "<c t='b'><v>1</v></c><c t='e'><f>1/0</f><v>#DIV/0!</v></c></row>")},
        "S:\"a, \"\"b\"\"\",,Oak 戸,x y_x0041_🔧\nin&line,007,TRUE,\"#DIV/0!\"\n");
}

static void assert_value(const char *format, const char *type, const char *stored, bool from_1904,
                         const char *expected)
{
    Text styles = {0};
    Text sheet = {0};
    Text csv = {0};
    const bool built_in = *format == 'i';
    text_printf(&styles,
                "<styleSheet><numFmts><numFmt numFmtId='164' "
                "formatCode='%s'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
                "<cellXfs><xf numFmtId='0'/><xf numFmtId='%s'/></cellXfs></styleSheet>",
                format, built_in ? format + 1 : "164");
    text_printf(&sheet, SHEET("<row><c s='1' t='%s'><v>%s</v></c></row>"), type, stored);
    text_printf(&csv, "S:%s\n", expected);
    assert_read((BookParts){.book = from_1904 ? "<workbook><workbookPr date1904='true'/>" ONE_SHEET
                                                "</workbook>"
                                              : NULL,
                            .styles = styles.bytes,
                            .sheet = sheet.bytes},
                csv.bytes);
    text_free(&styles);
    text_free(&sheet);
    text_free(&csv);
}

TEST(numbers_dates_and_durations)
{
    /* A format such as "i14" is built in. */
    static const char *const cases[][3] = {{"i0", "0.30000000000000004", "0.3"},
                                           {"i0", "9.9999999999994316E-2", "0.1"},
                                           {"i0", "-5.5511151231257827E-17", "0"},
                                           {"i0", "1.5E-5", "0.000015"},
                                           {"i0", "1E+3", "1000"},
                                           {"i2", "1234567.8899999999", "1234567.89"},
                                           {"i0", "NaN", "NaN"},
                                           {"General", "12", "12"},
                                           {"00000", "42", "00042"},
                                           {"0.0 \"days\"", "2.5", "2.5"},
                                           {"[Red]0\\ \\h;d", "3", "3"},
                                           {"#,##0.00 [$-407]_m", "3", "3"},
                                           {"i14", "46391", "2027-01-04"},
                                           {"i14", "46391.25", "2027-01-04 06:00:00"},
                                           {"i22", "46391", "2027-01-04 00:00:00"},
                                           {"i22", "46391.999999999", "2027-01-05 00:00:00"},
                                           {"i31", "46391", "2027-01-04"},
                                           {"i14", "59", "1900-02-28"},
                                           {"i14", "61", "1900-03-01"},
                                           {"[$-F800]dddd\\,\\ mmmm\\ dd", "46391", "2027-01-04"},
                                           {"DD.MM.YYYY HH:MM", "46391.5", "2027-01-04 12:00:00"},
                                           {"mmm", "46391", "2027-01-04"},
                                           {"i20", "0.0625", "1:30:00"},
                                           {"i20", "1.0625", "25:30:00"},
                                           {"i20", "46391.25", "2027-01-04 06:00:00"},
                                           {"i46", "1.0625", "25:30:00"},
                                           {"[mm]", "0.0625", "1:30:00"},
                                           {"i47", "1.0474537037037E-3", "0:01:30.5"},
                                           {"d h:mm", "2.5", "60:00:00"},
                                           {"[h]:mm", "-0.5", "-12:00:00"},
                                           {"i14", "1E+20", "100000000000000000000"}};
    for (int i = 0; i < COUNT_OF(cases); i++)
        assert_value(cases[i][0], "n", cases[i][1], false, cases[i][2]);
    assert_value("i14", "n", "44929", true, "2027-01-04");
    assert_value("i46", "n", "1.0625", true, "25:30:00");
    assert_value("i22", "d", "2027-01-04T06:00:00.000Z", true, "2027-01-04 06:00:00");
    assert_value("i14", "d", "2027-01-04", false, "2027-01-04");
    assert_value("i20", "d", "01:30:00", false, "1:30:00");
    assert_value("i46", "d", "1900-01-01T01:30:00", false, "25:30:00");
    assert_value("i14", "d", "2027-02-30", false, "2027-02-30");
}

TEST(cells_keep_their_places)
{
    assert_read((BookParts){.sheet = SHEET(
                                "<row r='4' hidden='1'><c r='C4'><v>3</v></c></row><row r='2'><c "
                                "r='B2'><v>1</v></c><c><v>2</v></c><c r='Z2' s='9'/></row>")},
                "S:\n,1,2\n\n,,3\nsheet S has 1 hidden row, read like the others");
    assert_read(
        (BookParts){
            .sheet =
                "<worksheet><sheetData><row><c><v>1</v></c><c><v>99</v></c></row><row><c><v>2</v></"
                "c><c><v>3</v></c></row><row><c/><c><v>4</v></c></row></sheetData>"
                "<mergeCells><mergeCell ref='A1:B1'/><mergeCell "
                "ref='A2:A3'/></mergeCells></worksheet>"},
        "S:1,\n2,3\n2,4\n");
}

TEST(prefixes_and_sheets_of_other_kinds)
{
    assert_read((BookParts){.book =
                                "<x:workbook "
                                "xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/"
                                "main'><x:sheets><x:sheet name='Chart' sheetId='1' rel:id='chart'/>"
                                "<x:sheet name='Old' state='veryHidden' rel:id='a'/><x:sheet "
                                "name='New' state='visible' rel:id='a'/></x:sheets></x:workbook>",
                            .sheet = "<x:worksheet><x:sheetData><x:row><x:c><x:v>1</x:v></x:c></"
                                     "x:row></x:sheetData></x:worksheet>"},
                "Old (hidden):1\nNew:1\n");
}

TEST(a_formula_without_a_result_is_never_a_skip)
{
    static const char uncalculated[] =
        "<workbook>" ONE_SHEET "<calcPr fullCalcOnLoad='1'/></workbook>";
    static const char zero[] = SHEET("<row><c><f>B1*2</f><v>0</v></c></row>");
    assert_read((BookParts){.sheet = SHEET(
                                "<row><c t='str'><f>\"\"</f><v></v></c><c><f>A1*2</f><v/></c><c><f "
                                "t='shared'/></c></row>")},
                "S:,=A1*2,=formula\nsheet S has 2 formulas with no stored result, from B1 on");
    assert_read((BookParts){.sheet = zero}, "S:0\n");
    assert_read((BookParts){.book = uncalculated, .sheet = zero},
                "S:=B1*2\nsheet S has 1 formula with no stored result, from A1 on");
    assert_read(
        (BookParts){.book = uncalculated,
                    .sheet = SHEET("<row><c><f>0</f><v>0</v></c><c><f>5</f><v>5</v></c></row>")},
        "S:0,5\n");
}

TEST(damage_is_refused)
{
    assert_read((BookParts){.sheet = "<!DOCTYPE w [<!ENTITY a 'aaaa'>]>" SHEET("&a;")}, "!DOCTYPE");
    assert_read((BookParts){.sheet = "<worksheet><sheetData><row>"}, "!in xl/Sheet.xml");
    assert_read((BookParts){0}, "!xl/Sheet.xml is missing");
    assert_read((BookParts){.sheet = SHEET("<row><c r='AB7' t='s'><v>3</v></c></row>")},
                "!cell AB7 in sheet S");
    assert_read((BookParts){.sheet = SHEET("<row><c r='XFE1'/></row>")}, "!(XFE1)");
    assert_read((BookParts){.sheet = SHEET("<row r='1048577'/>")}, "!(1048577)");
    assert_read((BookParts){.book = "<document/>"}, "!not a workbook");
    Text bytes = archive_of((BookParts){.sheet = SHEET("")});
    assert_bytes_read(bytes.bytes, bytes.length, "S:");
    assert_bytes_read(bytes.bytes, bytes.length / 2, "!cut off");
    text_free(&bytes);
}

static void assert_repeat_refused(const char *piece, int times, int sheets, const char *expected)
{
    Text book = {0};
    Text sheet = {0};
    Text strings = {0};
    text_append(&book, "<workbook>");
    text_repeat(&book, "<sheet name='S' r:id='a'/>", sheets);
    text_append(&book, "</workbook>");
    text_append(&strings, "<sst><si><t>");
    text_repeat(&strings, "long ", 100000);
    text_append(&strings, "</t></si></sst>");
    text_append(&sheet, "<worksheet><sheetData>");
    text_repeat(&sheet, piece, times);
    text_append(&sheet, "</sheetData></worksheet>");
    assert_read((BookParts){.book = book.bytes, .strings = strings.bytes, .sheet = sheet.bytes},
                expected);
    text_free(&book);
    text_free(&sheet);
    text_free(&strings);
}

TEST(a_small_file_cannot_take_all_memory)
{
    Text padding = {0};
    text_repeat(&padding, "        ", 1 << 16);
    text_append(&padding, "<row/>");
    assert_repeat_refused("<a>", 100, 1, "!nested too deeply");
    assert_repeat_refused("12345678", 1 << 18, 1, "!longer than 1 MB");
    assert_repeat_refused("<row><c t='s'><v>0</v></c></row>", 200, 1, "!64 MB of text");
    assert_repeat_refused(padding.bytes, 8, MAX_UNPACKED_BYTES >> 22,
                          "!unpacks to more than 256 MB");
    text_free(&padding);
}

#define BYTES(literal) literal, sizeof(literal) - 1

TEST(other_kinds_are_named)
{
    assert_bytes_read(BYTES("\xd0\xcf\x11\xe0 W\0o\0r\0k"), "!(.xls)");
    assert_bytes_read(BYTES("\xd0\xcf\x11\xe0 E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e\0"),
                      "!password");
    assert_bytes_read(BYTES("PK\3\4 mimetypeapplication/vnd.oasis.opendocument.spreadsheet"),
                      "!(.ods)");
    assert_bytes_read(BYTES("PK\3\4 xl/workbook.bin"), "!(.xlsb)");
    assert_false(workbook_detect(BYTES("PK,Cut\n")));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(strings_of_every_kind),
        cmocka_unit_test(numbers_dates_and_durations),
        cmocka_unit_test(cells_keep_their_places),
        cmocka_unit_test(prefixes_and_sheets_of_other_kinds),
        cmocka_unit_test(a_formula_without_a_result_is_never_a_skip),
        cmocka_unit_test(damage_is_refused),
        cmocka_unit_test(a_small_file_cannot_take_all_memory),
        cmocka_unit_test(other_kinds_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
