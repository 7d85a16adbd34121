/* Encodings, telling the formats apart, and the limits. */
#include "format/table/reading.h"

#include "format/detect.h"

#include <string.h>

static void assert_decodes(const char *bytes, size_t length, const char *expected, Encoding as)
{
    Text utf8 = {0};
    Text again = {0};
    Encoding found;
    Problem problem;
    assert_true(encoding_decode(bytes, length, &utf8, &found, &problem));
    assert_string_equal(text_string(&utf8), expected);
    assert_int_equal(found.codec, as.codec);
    assert_int_equal(found.bom, as.bom);
    encoding_encode(&utf8, found, &again);
    assert_int_equal(again.length, length);
    assert_memory_equal(again.bytes, bytes, length);
    text_free(&utf8);
    text_free(&again);
}

#define BYTES(literal) literal, sizeof(literal) - 1

TEST(encodings_go_back_as_they_came)
{
    assert_decodes(BYTES("é,€"), "é,€", (Encoding){CODEC_UTF8, false});
    assert_decodes(BYTES("\xef\xbb\xbfé"), "é", (Encoding){CODEC_UTF8, true});
    assert_decodes(BYTES("\xe9,\x80"), "é,€", (Encoding){CODEC_WINDOWS_1252, false});
    assert_decodes(BYTES("\xff\xfe\xe9\0\x3d\xd8\x27\xdd"), "é🔧", (Encoding){CODEC_UTF16LE, true});
    assert_decodes(BYTES("\xfe\xff\0\xe9"), "é", (Encoding){CODEC_UTF16BE, true});
    assert_decodes(BYTES("\x32\x75,\0\n\0"), "甲,\n", (Encoding){CODEC_UTF16LE, false});
    assert_decodes(BYTES("\x75\x32\0,\0\n"), "甲,\n", (Encoding){CODEC_UTF16BE, false});
}

TEST(what_the_old_encoding_cannot_hold_goes_out_as_utf8)
{
    Text utf8 = {0};
    Text bytes = {0};
    text_append(&utf8, "é甲");
    encoding_encode(&utf8, (Encoding){CODEC_WINDOWS_1252, false}, &bytes);
    assert_string_equal(text_string(&bytes), "é甲");
    text_free(&utf8);
    text_free(&bytes);
}

static void assert_bytes_refused(const char *bytes, size_t length, const char *cause)
{
    ShopFile file;
    Problem problem;
    assert_false(read_shop(bytes, length, NULL, &file, &problem));
    assert_contains(problem.cause, cause);
}

TEST(what_is_not_text_is_refused)
{
    assert_refused("PK\3\4 and so on", "workbook");
    assert_refused("\xd0\xcf\x11\xe0\xa1\xb1", "workbook");
    assert_refused("\x1f\x8b\x08", "gunzip");
    assert_refused("job,a\nAño,1\nCa\xf1,2\n", "3:3: the text is UTF-8, but is damaged");
    assert_refused(" \r\n", "the file is empty");
    assert_refused("<html><body>\n<td>1, 2</td>\n", "HTML or XML");
    assert_bytes_refused(BYTES("\177ELF\2\1\1\0\0\0\0\0\0\0"), "binary");
    assert_bytes_refused(BYTES("job,a\nx\0,1\n"), "a NUL byte here");
    assert_bytes_refused(BYTES("\xff\xfej\0o"), "UTF-16");
    assert_bytes_refused(BYTES("\xff\xfe\0\0j\0\0\0"), "UTF-32");
}

static InputFormat format_of(const char *string)
{
    Text text = {0};
    text_append(&text, string);
    const InputFormat format = detect_format(&text, ROWS_UNTOLD);
    text_free(&text);
    return format;
}

TEST(a_broken_shop_file_is_still_yaml)
{
    const char *const texts[] = {
        "stages:\n\t- name: Saw\njobs:\n\t- name: a, b\n",
        "stages\n  - {name: Saw, machines: 2}\njobs\n  - {name: x, times: [1, 2\n",
        "# a, b, c\nname: Doors, frames, sills\n",
        "Doors, frames\nstgaes:\n  - {name: Saw, machines: 2\n  - {name: Drill, machines: 1\n",
        "stages: [a, b, c]\njobs:\n- name: x\n  times: [\n 1,\n 2,\n 3,\n 4,\n 5,\n 6\n",
        "name:Doors\nstages:Saw\n",
        "- 1\n- 2\n",
        "# nothing yet\n"};
    for (int i = 0; i < COUNT_OF(texts); i++)
        assert_int_equal(format_of(texts[i]), INPUT_YAML);
    assert_int_equal(format_of("\n {\"stages\": [1,\n2,\n3"), INPUT_JSON);
}

TEST(a_table_with_colons_is_still_a_table)
{
    assert_int_equal(format_of("job,a\nOrder 1: red,3\nOrder 2: blue,1:30\n"), INPUT_CSV);
    assert_int_equal(format_of("Plant: North\nWeek: 12\nBy: Kim\njob,a\nx,1\n"), INPUT_CSV);
    assert_int_equal(format_of("\"job: a\",b\nmachines,1\n\"{c: [3\",1\n"), INPUT_CSV);
    assert_int_equal(format_of("[Job],[Saw]\nx,1\n"), INPUT_CSV);
    assert_int_equal(format_of("\tSaw\n1\t3\n2\t4\n3\t5\n"), INPUT_CSV);
}

TEST(a_long_list_with_no_spaces_is_passed_over_once)
{
    Text text = {0};
    text_append(&text, "stages: [{name: A}]\nx-many: [");
    text_repeat(&text, "1,", 500000);
    assert_int_equal(detect_format(&text, ROWS_UNTOLD), INPUT_YAML);
    text_free(&text);
}

TEST(the_format_can_be_named)
{
    ReadOptions options = {0};
    Problem problem;
    assert_true(input_format_parse("TSV", &options.format, &problem));
    assert_string_equal(input_format_name(options.format), "csv");
    assert_refused_with(&options, "2\n1\n3\n4\n5\n", "no header");
    assert_false(input_format_parse("xlsx", &options.format, &problem));
    assert_contains(problem.advice, "benchmark");
}

/* `head`, then `count` pieces that each have their number between `before` and `after`. */
static void assert_too_many(const char *head, const char *before, const char *after, int count,
                            const char *message)
{
    Text text = {0};
    text_append(&text, head);
    for (int i = 0; i < count; i++)
        text_printf(&text, "%s%d%s", before, i, after);
    assert_refused(text.bytes, message);
    text_free(&text);
}

TEST(limits_are_refused_by_name)
{
    assert_too_many("job,a\n", "x", ",1\n", MAX_JOBS + 1, "10002:1: the table has too many jobs");
    assert_too_many("job,a\n", "x", ",1\n", 3 * MAX_JOBS, "the limit is 10000 jobs");
    assert_too_many("job,stage,time\n", "x", ",a,1\n", MAX_JOBS + 1, "the limit is 10000 jobs");
    assert_too_many("job,stage,time\n", "x,s", ",1\n", MAX_STAGES + 1, "the limit is 200 stages");
    assert_too_many("job", ",s", "", MAX_STAGES + 1, "the limit is 200 stages");
    assert_too_many("job", ",s", "", 9 * MAX_STAGES, "the limit is 200 stages");
    assert_too_many("job,a\n", "long name ", "", 2 * MAX_JOBS, "2:1: this cell is longer");
    assert_refused("job,a\nmachines,501\nx,1\n",
                   "2:10: stage a has 501 machines; the limit is 500");
    assert_refused("job,a\nx,900000000000\ny,900000000000\n", "limit on total time");
    assert_refused("99999999999999999999 2\n", "the limit is 10000 jobs");
    assert_refused("2 201\n", "1:3: the shop has 201 stages; the limit is 200");
    char *huge = NEW(char, MAX_FILE_BYTES + 1);
    assert_bytes_refused(huge, MAX_FILE_BYTES + 1, "limit of 64 MiB");
    free(huge);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(encodings_go_back_as_they_came),
        cmocka_unit_test(what_the_old_encoding_cannot_hold_goes_out_as_utf8),
        cmocka_unit_test(what_is_not_text_is_refused),
        cmocka_unit_test(a_broken_shop_file_is_still_yaml),
        cmocka_unit_test(a_table_with_colons_is_still_a_table),
        cmocka_unit_test(a_long_list_with_no_spaces_is_passed_over_once),
        cmocka_unit_test(the_format_can_be_named),
        cmocka_unit_test(limits_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
