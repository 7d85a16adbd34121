/* Legacy encodings: guessed, named, and written back. */
#include "support/support.h"

#include "format/encoding.h"
#include "format/file.h"

#include <string.h>

/* Whether the table, once encoded, is guessed rightly. It always goes back as it came. */
static bool comes_back(const char *name, const char *heading, char *const *jobs, int count)
{
    Text table = {0};
    Text bytes = {0};
    Text guessed = {0};
    Text again = {0};
    Encoding encoding = {0};
    Problem problem;
    text_printf(&table, "%s\r\n", heading);
    for (int j = 0; j < count; j++)
        text_printf(&table, "%s;12;7\r\n", jobs[j]);
    assert_true(codec_named(name, &encoding.codec, &problem));
    assert_true(encoding_holds(encoding, &table, &problem));
    encoding_encode(&table, encoding, &bytes);
    assert_true(encoding_decode(bytes.bytes, bytes.length, &guessed, &encoding, &problem));
    encoding_encode(&guessed, encoding, &again);
    assert_string_equal(again.bytes, bytes.bytes);
    const bool right = strcmp(guessed.bytes, table.bytes) == 0;
    text_free(&table);
    text_free(&bytes);
    text_free(&guessed);
    text_free(&again);
    return right;
}

TEST(short_tables_are_guessed)
{
    enum { JOBS = 3 };
    Text file = {0};
    Problem problem;
    int tables = 0;
    int lone_names_right = 0;
    assert_true(
        file_read(source_path("tests/format/workbook/short_tables.txt"), 1 << 20, &file, &problem));
    char *rest = NULL;
    strtok_r(file.bytes, "\n", &rest);
    for (const char *name; (name = strtok_r(NULL, "|", &rest)); tables++) {
        const char *heading = strtok_r(NULL, "|", &rest);
        char *jobs[JOBS];
        for (int j = 0; j < JOBS; j++)
            jobs[j] = strtok_r(NULL, "|\n", &rest);
        if (!comes_back(name, heading, jobs, JOBS) || !comes_back(name, "job;a;b", jobs, JOBS))
            fail_msg("the table of %s was not read as %s", jobs[0], name);
        /* One word often reads well in two encodings. Western text must never lose by that. */
        for (int j = 0; j < JOBS; j++) {
            const bool right = comes_back(name, "job;a;b", &jobs[j], 1);
            if (!right && strcmp(name, "cp1252") == 0)
                fail_msg("%s was not read as Windows-1252", jobs[j]);
            lone_names_right += right;
        }
    }
    assert_true(tables >= 45);
    assert_true(lone_names_right >= tables * JOBS * 3 / 4);
    text_free(&file);
}

/* `expected` is the text, or part of the refusal; `notice` is NULL if there is none. */
static void assert_read(const char *bytes, const char *name, const char *expected,
                        const char *notice)
{
    Text utf8 = {0};
    Encoding encoding;
    Notices notices = {0};
    Problem problem;
    if (encoding_decode_as(bytes, strlen(bytes), name, &utf8, &encoding, &notices, &problem)) {
        assert_string_equal(text_string(&utf8), expected);
    } else {
        assert_int_equal(utf8.length, 0);
        problem_describe(&utf8, &problem, "f", CHARSET_UTF8);
        assert_true(strncmp(expected, "f:", 2) == 0);
        assert_contains(utf8.bytes, expected);
    }
    assert_int_equal(notices.count, notice != NULL);
    if (notice)
        assert_contains(notices.lines[0], notice);
    notices_free(&notices);
    text_free(&utf8);
}

TEST(a_guess_is_named_and_a_name_overrules_it)
{
    assert_read("Ilo\x9c\xe6", NULL, "Ilość", "read as Windows-1250");
    assert_read("Ilo\x9c\xe6", "CP_1252", "Iloœæ", NULL);
    assert_read("\xf7\xc1\xcc", "koi8-r", "Вал", NULL);
    assert_read("\x95\x5c\\", "Shift_JIS", "表\\", NULL);
    assert_read("é", "latin1", "Ã©", NULL);
    assert_read("\xef\xbb\xbfé", "gbk", "é", NULL);
    assert_read("a\nb\xe9", "utf8", "f:2:2: the text is UTF-8, but", NULL);
    assert_read("a\n\xb6\xa9\xb5,", "gbk", "f:2:2: the text is GBK, but", NULL);
    assert_read("a", "klingon", "f: \"klingon\" is not an encoding", NULL);
    assert_read("a", "ascii//IGNORE", "f: \"ascii//IGNORE\" is not an encoding", NULL);
    assert_read("a", "", "f: \"\" is not an encoding", NULL);
}

TEST(utf8_by_chance_is_told_from_utf8_with_damage)
{
    assert_read("\x84"
                "Fu\xdf\x93",
                NULL, "„Fuß“", "Windows-1252");
    assert_read("Größe\nGr\xf6\xdf"
                "e",
                NULL, "f:2:3: the text is UTF-8, but", NULL);
    assert_read("订单,数量\n塑\xe6\x96,1", NULL, "f:2:2: the text is UTF-8, but", NULL);
}

TEST(a_character_that_the_encoding_lacks_is_named)
{
    Text utf8 = {0};
    Text bytes = {0};
    Encoding encoding = {0};
    Problem problem;
    assert_true(codec_named("cp1251", &encoding.codec, &problem));
    text_append(&utf8, "Вал ñ");
    assert_false(encoding_holds(encoding, &utf8, &problem));
    assert_string_equal(problem.cause, "the file is now UTF-8, since Windows-1251 has no \"ñ\"");
    encoding_encode(&utf8, encoding, &bytes);
    assert_string_equal(bytes.bytes, utf8.bytes);
    text_free(&utf8);
    text_free(&bytes);
}

TEST(a_character_with_two_codes_is_kept_from_either)
{
    assert_read("\xee\x61", "shift-jis", "\ufa18", NULL);
    assert_read("\xfb\x7d", "shift-jis", "\ufa18", NULL);
    Text utf8 = {0};
    Encoding encoding = {0};
    Problem problem;
    assert_true(codec_named("shift-jis", &encoding.codec, &problem));
    text_append(&utf8, "\ufa18");
    assert_true(encoding_holds(encoding, &utf8, &problem));
    text_free(&utf8);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(short_tables_are_guessed),
        cmocka_unit_test(a_guess_is_named_and_a_name_overrules_it),
        cmocka_unit_test(utf8_by_chance_is_told_from_utf8_with_damage),
        cmocka_unit_test(a_character_that_the_encoding_lacks_is_named),
        cmocka_unit_test(a_character_with_two_codes_is_kept_from_either),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
