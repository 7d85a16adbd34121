/* Users' text: shown safely, measured, matched and pointed at. */
#include "support/support.h"

#include "base/names.h"

#include <locale.h>
#include <stdio.h>
#include <string.h>

static void assert_shown(const char *string, int width, Charset charset, const char *expected)
{
    Text out = {0};
    const int used = display_append(&out, string, width, charset);
    assert_string_equal(text_string(&out), expected);
    assert_int_equal(used, display_width(expected, charset));
    text_free(&out);
}

TEST(controls_and_broken_bytes_never_reach_the_terminal)
{
    assert_shown("a\033[2Jb\tc\n", ANY_WIDTH, CHARSET_UTF8, "a?[2Jb c ");
    assert_shown("\xc2\x9b|\xff|\xed\xa0\x80|\xe7\x94", ANY_WIDTH, CHARSET_UTF8, "?|?|???|??");
    assert_shown("Piña Łódź 甲", ANY_WIDTH, CHARSET_ASCII, "Pina Lodz \\u7532");
    assert_shown("Cắt Ｂ… ≠", ANY_WIDTH, CHARSET_ASCII, "Cat B... \\u2260");
    assert_shown("Carrier", 4, CHARSET_ASCII, "Car~");
}

TEST(wide_and_combining_characters_are_cut_by_columns)
{
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        skip();
    assert_int_equal(display_width("甲乙e\xcc\x81", CHARSET_UTF8), 5);
    assert_shown("甲乙丙", 6, CHARSET_UTF8, "甲乙丙");
    assert_shown("甲乙丙", 4, CHARSET_UTF8, "甲…");
    assert_shown("e\xcc\x81te", 2, CHARSET_UTF8, "e\xcc\x81…");
    assert_shown("a👩🏽\u200d🔧b", ANY_WIDTH, CHARSET_UTF8, "a👩🔧b");
    assert_shown("a👩\u200d🔧bc", 5, CHARSET_UTF8, "a…");
    assert_shown("🇩🇪🇫🇷x", 4, CHARSET_UTF8, "🇩🇪…");
    assert_shown("❤\ufe0f", ANY_WIDTH, CHARSET_UTF8, "❤");
    assert_shown("anything", 0, CHARSET_UTF8, "");
}

TEST(names_match_whatever_their_case_and_spaces)
{
    static const char *const stages[] = {"Extrude", "Print", "Cut"};
    NameIndex index = {0};
    char name[16];
    assert_true(names_equal(" IMPRESIÓN\xc2\xa0", "impresión"));
    assert_false(names_equal("Print", "Print 2"));
    assert_true(name_contains("Carrier bags", "BAG"));
    assert_int_equal(name_closest("pritn", stages, COUNT_OF(stages)), 1);
    assert_int_equal(name_closest("Laminate", stages, COUNT_OF(stages)), NONE);
    for (int i = 0; i < 100; i++) {
        snprintf(name, sizeof name, "Job %d", i);
        assert_int_equal(name_index_add(&index, name, i), NONE);
    }
    assert_int_equal(name_index_add(&index, "JOB 7 ", 100), 7);
    assert_int_equal(name_index_find(&index, "job 99"), 99);
    assert_int_equal(name_index_find(&index, "job 100"), NONE);
    name_index_free(&index);
}

static const char *const look_alikes[][2] = {{"CẮT", "cắt"},
                                             {"Nähen", "Na\u0308hen"},
                                             {"Oak door", "Oak\u00a0door"},
                                             {"Oak door", "oak  door"},
                                             {"ＪＯＢ１", "job1"},
                                             {"ｶﾞﾗｽ", "ガラス"},
                                             {"STRASSE", "Straße"},
                                             {"BASKI", "baskı"},
                                             {"İş", "iş"},
                                             {"Ά", "ά"},
                                             {"Ÿ", "ÿ"},
                                             {"Cut", "C\u200but"},
                                             {"Ґ", "ґ"}};

TEST(look_alikes_are_equal_yet_can_be_kept_apart)
{
    for (int i = 0; i < COUNT_OF(look_alikes); i++) {
        const char *const *pair = look_alikes[i];
        NameIndex index = {0};
        assert_true(names_equal(pair[0], pair[1]));
        assert_true(names_only_look_alike(pair[0], pair[1]));
        assert_int_equal(name_index_add(&index, pair[0], 0), NONE);
        assert_int_equal(name_index_add(&index, pair[1], 1), 0);
        assert_int_equal(name_index_find(&index, pair[1]), 0);
        assert_int_equal(name_index_add_apart(&index, pair[1], 1), NONE);
        assert_int_equal(name_index_add_apart(&index, pair[1], 2), 1);
        assert_int_equal(name_index_find(&index, pair[0]), 0);
        assert_int_equal(name_index_find(&index, pair[1]), 1);
        name_index_free(&index);
    }
    assert_false(names_only_look_alike(" ŁÓДΣ", "łóдς"));
    assert_true(names_equal(" ŁÓДΣ", "łóдς"));
    assert_false(names_equal("cắt", "cát"));
    assert_false(names_equal("a\xff", "a\xfe"));
}

TEST(a_search_ignores_accents)
{
    assert_true(name_contains("Café wrap", "cafe"));
    assert_true(name_contains("Cafe wrap", "CAFE\u0301"));
    assert_true(name_contains("Pudełka małe", "male"));
    assert_true(name_contains("塑料购物袋", "购物"));
    assert_false(name_contains("塑料购物袋", "u"));
}

TEST(a_problem_shows_its_place)
{
    static const char source[] = "one\r\ntwo\rañ: x\nfour";
    Problem problem;
    Text out = {0};
    problem_set(&problem, "bad %s", "x");
    problem_advise(&problem, "Mend it.");
    problem_locate(&problem, source, strlen(source), strcspn(source, "x"));
    problem_describe(&out, &problem, "shop.yaml", CHARSET_ASCII);
    assert_string_equal(out.bytes, "shop.yaml:3:5: bad x\n    an: x\n        ^\n  Mend it.\n");
    text_free(&out);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(controls_and_broken_bytes_never_reach_the_terminal),
        cmocka_unit_test(wide_and_combining_characters_are_cut_by_columns),
        cmocka_unit_test(names_match_whatever_their_case_and_spaces),
        cmocka_unit_test(look_alikes_are_equal_yet_can_be_kept_apart),
        cmocka_unit_test(a_search_ignores_accents),
        cmocka_unit_test(a_problem_shows_its_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
