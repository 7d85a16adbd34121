#include "desk/fixture.h"

#include "desk/version/changes.h"
#include "shop/moment.h"

#include <string.h>

static const char plant_text[] =
    "unit: min\n"
    "start: 2027-01-04 06:00\n"
    "stages:\n"
    "  - {name: Print, machines: [Flexo, Digital, Screen]}\n"
    "  - {name: Cut, machines: 2}\n"
    "jobs:\n"
    "  - {name: Bags, due: 2027-01-05 10:00, times: {Print: {Digital: 60, Screen: 80}, Cut: 40}}\n"
    "  - {name: Film, family: Clear, times: {Print: 30, Cut: 35}}\n";

static const char j2[] = "{name: J2, times: [5, 1, 2]}";

/* Merges and saves, and returns the file's text. */
static const char *merged(Desk *desk, int clash_count, const char *clash)
{
    Notices clashes = {0};
    assert_string_equal(desk_merge(desk, &clashes, &problem) ? "" : problem.cause, "");
    assert_int_equal(clashes.count, clash_count);
    if (clash)
        assert_contains(clashes.lines[0], clash);
    notices_free(&clashes);
    await_idle(desk);
    assert_string_equal(save_to(desk, NULL) == SAVE_DONE ? "" : problem.cause, "");
    return read_text("shop.yaml");
}

static Desk *open_plant(void)
{
    write_text("shop.yaml", plant_text);
    return open_desk("shop.yaml", NULL);
}

static void commit(Desk *desk, Shop *shop)
{
    assert_true(desk_commit(desk, shop, NULL, &problem, "changed"));
}

TEST(a_replaced_row_is_not_the_job_that_i_deleted)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    assert_true(desk_delete_job(desk, J2, &problem));
    replace_in_file("shop.yaml", j2, "{name: Rush, times: [4, 4, 4]}");
    assert_contains(merged(desk, 0, NULL), "{name: Rush, times: [4, 4, 4]}");
    desk_close(desk);
}

TEST(my_edit_never_lands_on_their_new_job)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    type_time(desk, J2, PACK, "6");
    replace_in_file("shop.yaml", j2, "{name: Rush, times: [5, 4, 2]}");
    const char *text = merged(desk, 1, "they removed J2 and you changed it");
    assert_contains(text, "{name: Rush, times: [5, 4, 2]}");
    assert_contains(text, "{name: J2, times: [5, 1, 6]}");
    desk_close(desk);
}

TEST(my_edit_follows_a_job_and_a_stage_that_they_renamed)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    type_time(desk, J2, PACK, "6");
    replace_in_file("shop.yaml", "name: J2", "name: Lids");
    replace_in_file("shop.yaml", "name: Pack", "name: Box");
    assert_contains(merged(desk, 0, NULL), "{name: Lids, times: [5, 1, 6]}");
    desk_close(desk);
}

TEST(what_i_removed_and_they_changed_stays)
{
    for (int stage = 0; stage < 2; stage++) {
        write_text("shop.yaml", example_text);
        Desk *desk = open_desk("shop.yaml", NULL);
        assert_true(stage ? desk_remove_stage(desk, PRINT, &problem)
                          : desk_delete_job(desk, J2, &problem));
        replace_in_file("shop.yaml", "[5, 1, 2]", "[5, 8, 2]");
        assert_contains(merged(desk, 1, stage ? "you removed Print" : "you removed J2"),
                        "[5, 8, 2]");
        desk_close(desk);
    }
}

TEST(two_numbers_of_machines_clash_and_one_does_not)
{
    for (int theirs = 1; theirs <= 5; theirs++) {
        write_text("shop.yaml", example_text);
        Desk *desk = open_desk("shop.yaml", NULL);
        assert_true(desk_set_machines(desk, MOULD, 4, &problem));
        Text text = {0};
        text_printf(&text, "Mould, machines: %d} ", theirs);
        replace_in_file("shop.yaml", "Mould, machines: 2}", text.bytes);
        text_free(&text);
        assert_contains(merged(desk, theirs % 2, NULL), "Mould, machines: 4}");
        desk_close(desk);
    }
}

TEST(two_new_plans_clash_and_theirs_alone_is_taken)
{
    for (int mine = 0; mine < 2; mine++) {
        write_text("shop.yaml", example_text);
        Desk *desk = open_desk("shop.yaml", NULL);
        Desk *other = open_desk("shop.yaml", NULL);
        if (mine)
            move_job(desk, J4, 0);
        type_time(desk, J1, MOULD, "9");
        move_job(other, J3, 0);
        assert_int_equal(save_to(other, NULL), SAVE_DONE);
        desk_close(other);
        merged(desk, mine, NULL);
        assert_string_equal(sequence_text(desk), mine ? "J4 J2 J1 J3" : "J3 J2 J1 J4");
        desk_close(desk);
    }
}

TEST(a_plants_fields_merge_and_machines_are_told_by_name)
{
    Desk *desk = open_plant();
    Shop *shop = desk_draft(desk);
    shop->jobs[0].weight = 3;
    shop->stages[0].machines[2].speed = 2 * USUAL_SPEED;
    downtimes_add(&shop->stages[1].down, 0, 60 * TIME_UNIT, "mine");
    shop_set_machine_time(shop, 0, 0, 2, 70 * TIME_UNIT);
    Text words = {0};
    assert_int_equal(changes_describe(&words, desk_whole_shop(desk), shop, 9), 4);
    assert_contains(words.bytes, "Bags: weight from 1 to 3");
    assert_contains(words.bytes, "Screen: speed from 1 to 2");
    assert_contains(words.bytes, "from Digital 60, Screen 80 to Digital 60, Screen 70");
    text_free(&words);
    commit(desk, shop);
    replace_in_file("shop.yaml", "Flexo, ", "");
    replace_in_file("shop.yaml", "Clear", "Black");
    replace_in_file("shop.yaml", "machines: 2", "machines: 2, down: [{from: 100, to: 200}]");
    merged(desk, 0, NULL);
    const Shop *result = desk_whole_shop(desk);
    assert_int_equal(result->jobs[0].weight, 3);
    assert_string_equal(result->jobs[1].family, "Black");
    assert_int_equal(result->stages[1].down.count, 2);
    assert_int_equal(result->stages[0].machine_count, 2);
    assert_time(result->stages[0].machines[1].speed, "2");
    assert_time(shop_time_on(result, 0, 0, 1), "70");
    desk_close(desk);
}

TEST(my_dates_stay_on_the_clock_when_they_move_the_start)
{
    Desk *desk = open_plant();
    Shop *shop = desk_draft(desk);
    assert_true(moment_parse(shop, "2027-01-06 12:00", DAY_END, &shop->jobs[0].due, &problem));
    commit(desk, shop);
    replace_in_file("shop.yaml", "01-04 06:00", "01-04 09:30");
    assert_contains(merged(desk, 0, NULL), "due: 2027-01-06 12:00");
    desk_close(desk);
}

TEST(times_in_two_units_are_not_merged)
{
    Desk *desk = open_plant();
    type_time(desk, 1, 1, "90");
    replace_in_file("shop.yaml", "unit: min", "unit: h");
    assert_false(desk_merge(desk, NULL, &problem));
    assert_contains(problem.cause, "your times are in min");
    assert_time(shop_time(desk_shop(desk), 1, 1), "90");
    desk_close(desk);
}

TEST(edits_keep_a_plants_fields)
{
    Desk *desk = open_plant();
    assert_true(desk_duplicate_job(desk, 0, "More", &problem));
    assert_int_equal(desk_shop(desk)->jobs[1].due, desk_shop(desk)->jobs[0].due);
    assert_true(desk_nudge_time(desk, 1, 0, +1, &problem));
    assert_true(desk_toggle_skip(desk, 1, 0, &problem) && desk_toggle_skip(desk, 1, 0, &problem));
    assert_time(shop_time_on(desk_shop(desk), 1, 0, 2), "81");
    assert_true(desk_set_machines(desk, 0, 2, &problem));
    assert_false(desk_set_machines(desk, 0, 1, &problem));
    assert_contains(problem.cause, "Bags needs machine 2 of Print");
    assert_false(desk_set_unit(desk, "bags", &problem));
    desk_close(desk);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        DESK_TEST(a_replaced_row_is_not_the_job_that_i_deleted),
        DESK_TEST(my_edit_never_lands_on_their_new_job),
        DESK_TEST(my_edit_follows_a_job_and_a_stage_that_they_renamed),
        DESK_TEST(what_i_removed_and_they_changed_stays),
        DESK_TEST(two_numbers_of_machines_clash_and_one_does_not),
        DESK_TEST(two_new_plans_clash_and_theirs_alone_is_taken),
        DESK_TEST(a_plants_fields_merge_and_machines_are_told_by_name),
        DESK_TEST(my_dates_stay_on_the_clock_when_they_move_the_start),
        DESK_TEST(times_in_two_units_are_not_merged),
        DESK_TEST(edits_keep_a_plants_fields),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
