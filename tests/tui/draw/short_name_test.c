#include "support/support.h"

#include "tui/draw/short_name.h"

TEST(a_cut_name_keeps_what_tells_it_apart)
{
    static const struct {
        const char *name;
        int room;
        const char *expected;
    } cases[] = {{"Bread bags", 10, "Bread bags"},
                 {"Harbour Fisheries: seed packets", 20, "Harbour~seed packets"},
                 {"Harbour Fisheries: seed packets", 8, "Harbour~"},
                 {"Order 1042", 7, "Or~1042"},
                 {"Order 1042", 4, "1042"},
                 {"Line B", 1, "B"},
                 {"Clear liners 120 l", 4, "Cle~"},
                 {"Carrier bags 40x50", 4, "Car~"},
                 {"Carrier bags", 2, ""}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Text out = {0};
        short_name(&out, cases[i].name, cases[i].room, CHARSET_ASCII);
        assert_string_equal(text_string(&out), cases[i].expected);
        text_free(&out);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_cut_name_keeps_what_tells_it_apart)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
