#include "support/support.h"

#include "base/random.h"
#include "format/chart/labels.h"

#include <string.h>

static Shop *shop_of(const char *const *names, int count)
{
    Shop *shop = shop_new();
    shop_insert_stage(shop, 0, "Cut", 1);
    for (int i = 0; i < count; i++)
        shop_insert_job(shop, i, names[i]);
    return shop;
}

static void expect(const char *const *names, int count, JobIndex job, int room, const char *label)
{
    Shop *shop = shop_of(names, count);
    Labels *labels = labels_new(shop, CHARSET_ASCII);
    Text out = {0};
    const int width = label_append(&out, labels, job, room);
    assert_string_equal(text_string(&out), label);
    assert_int_equal(width, strlen(label));
    text_free(&out);
    labels_free(labels);
    shop_free(shop);
}

TEST(a_label_shows_the_part_that_differs_and_else_the_number)
{
    const char *const orders[] = {"SO-2026-10411 clear shrink film 25mu",
                                  "SO-2026-10412 clear shrink film 30mu",
                                  "SO-2026-10533 black sacks", "Carrier bags"};
    expect(orders, 4, 0, 40, orders[0]);
    expect(orders, 4, 0, 19, "SO-2026-10411 clear");
    expect(orders, 4, 0, 12, "10411 clear");
    expect(orders, 4, 1, 5, "10412");
    expect(orders, 4, 2, 4, "3");
    expect(orders, 4, 3, 4, "Car~");
    expect(orders, 4, 3, 8, "Carrier");
    expect(orders, 4, 3, 2, "4");
    expect(orders, 4, 3, 0, "");
}

TEST(the_beginning_that_most_names_share_goes_first)
{
    const char *const orders[] = {"SO-11 red bags", "SO-12 red film", "SO-13 sacks",
                                  "SO-14 lids",     "SO-15 wrap",     "Rush"};
    expect(orders, 6, 0, 11, "11 red bags");
}

TEST(a_number_is_marked_where_names_have_other_numbers)
{
    const char *const in_order[] = {"J1", "J2"};
    const char *const swapped[] = {"Lot J2", "Lot J1"};
    const char *const twins[] = {"Café", "Cafe"};
    expect(in_order, 2, 1, 1, "2");
    expect(swapped, 2, 1, 2, "J1");
    expect(swapped, 2, 1, 1, "");
    expect(twins, 2, 0, 9, "#1 Cafe");
}

TEST(no_two_jobs_share_a_label_at_any_widths)
{
    enum { JOBS = 8, WIDTHS = 14 };
    static const char *const parts[] = {"a", "ab", "Ab", "1", "2", "12", " ",
                                        " ", "-",  "#",  "~", "é", "e"};
    Random random = random_seeded(11, 0);
    for (int round = 0; round < 300; round++) {
        Shop *shop = shop_of(NULL, 0);
        for (JobIndex j = 0; j < JOBS; j++) {
            Text name = {0};
            for (int left = 1 + (int)random_below(&random, 7); left > 0; left--)
                text_append(&name, parts[random_below(&random, COUNT_OF(parts))]);
            shop_insert_job(shop, j, text_string(&name));
            text_free(&name);
        }
        Labels *labels = labels_new(shop, CHARSET_ASCII);
        Text all[JOBS * WIDTHS] = {{0}};
        for (int i = 0; i < JOBS * WIDTHS; i++) {
            assert_true(label_append(&all[i], labels, i / WIDTHS, i % WIDTHS) <= i % WIDTHS);
            assert_true(all[i].length > 0 || i % WIDTHS < 2);
            for (int other = 0; all[i].length > 0 && other < i / WIDTHS * WIDTHS; other++)
                assert_string_not_equal(text_string(&all[i]), text_string(&all[other]));
        }
        for (int i = 0; i < JOBS * WIDTHS; i++)
            text_free(&all[i]);
        labels_free(labels);
        shop_free(shop);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_label_shows_the_part_that_differs_and_else_the_number),
        cmocka_unit_test(the_beginning_that_most_names_share_goes_first),
        cmocka_unit_test(a_number_is_marked_where_names_have_other_numbers),
        cmocka_unit_test(no_two_jobs_share_a_label_at_any_widths)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
