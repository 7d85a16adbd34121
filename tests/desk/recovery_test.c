#include "desk/fixture.h"

#include "desk/recovery.h"

#include <glob.h>
#include <stdio.h>
#include <sys/stat.h>

#define FOLDER "state/flowgantt/recovery"

static char last_found[PATH_MAX];

static int count_files(const char *pattern)
{
    glob_t found = {0};
    const int count = glob(pattern, 0, NULL, &found) == 0 ? (int)found.gl_pathc : 0;
    if (count)
        snprintf(last_found, sizeof last_found, "%s", found.gl_pathv[0]);
    globfree(&found);
    return count;
}

static int mode_of(const char *path)
{
    struct stat status;
    assert_int_equal(stat(path, &status), 0);
    return (int)status.st_mode & 0777;
}

static void leave_an_edit(const char *path, const char *time)
{
    Desk *desk = open_desk(path, NULL);
    type_time(desk, 0, 0, time);
    desk_close(desk);
}

static Desk *recover(const char *path)
{
    Desk *desk = open_desk(path, NULL);
    assert_non_null(desk_recovery_offer(desk));
    desk_answer_offer(desk, OFFER_ACCEPT);
    await_idle(desk);
    return desk;
}

TEST(edits_and_plan_come_back_and_save_into_the_old_text)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    assert_true(desk_rename_job(desk, J1, "first", &problem));
    assert_true(desk_delete_job(desk, J2, &problem));
    await_idle(desk);
    desk_choose_answer(desk, ANSWER_KEPT);
    move_job(desk, 2, 0);
    desk_close(desk);
    assert_int_equal(count_files(FOLDER "/*"), 1);
    assert_int_equal(mode_of(last_found), 0600);
    assert_int_equal(mode_of(FOLDER), 0700);
    desk = recover("./shop.yaml");
    assert_string_equal(sequence_text(desk), "J4 first J3");
    assert_time(desk_what_if(desk).baseline.makespan, "16");
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    assert_contains(read_text("shop.yaml"), "{name: first, times: [3, 1, 4]}  # rush");
    desk_close(desk);
    assert_int_equal(count_files(FOLDER "/*"), 0);
}

TEST(a_version_1_file_is_read)
{
    leave_an_edit(NULL, "1");
    assert_int_equal(count_files(FOLDER "/new-shop.*.yaml"), 1);
    write_text(last_found, "# flowgantt recovery 1\n# file: (new shop)\n"
                           "# fingerprint: 0000000000000000\n# stages: 1\n# jobs: 0 1\n"
                           "stages: [{name: Saw}]\n"
                           "jobs: [{name: Door, times: [2]}, {name: Job 1, times: [5]}]\n");
    assert_true(new_shop_left_unsaved());
    Desk *desk = recover(NULL);
    assert_time(settled_scene(desk)->schedule->makespan, "7");
    desk_abandon_edits(desk);
    desk_close(desk);
    assert_false(new_shop_left_unsaved());
}

TEST(a_file_that_the_first_release_left_opens_whole)
{
    leave_an_edit("shop.yaml", "1");
    assert_int_equal(count_files(FOLDER "/*.yaml"), 1);
    write_text(last_found, read_text(source_path("tests/desk/release-1.0-recovery.yaml")));
    Desk *desk = recover("shop.yaml");
    assert_string_equal(sequence_text(desk), "J4 J2 J3");
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    assert_contains(read_text("shop.yaml"),
                    "# Four jobs.\nstages:\n  - {name: first, machines: 2}");
    desk_close(desk);
}

TEST(a_damaged_second_plan_costs_only_itself)
{
    static const char *const damage[] = {
        "#> jobs: [\n", "#> ",
        "#> stages: [A]\n#> jobs: [{name: X, times: [1]}]\n#> plan: {sequence: [X]}\n"};
    for (int i = 0; i < COUNT_OF(damage); i++) {
        leave_an_edit("shop.yaml", "9");
        assert_int_equal(count_files(FOLDER "/*"), 1);
        Text text = {0};
        text_printf(&text, "%s%s", read_text(last_found), damage[i]);
        write_text(last_found, text.bytes);
        text_free(&text);
        Desk *desk = recover("shop.yaml");
        assert_true(desk_loss(desk).shop && !desk_loss(desk).other_plan);
        desk_abandon_edits(desk);
        desk_close(desk);
    }
}

TEST(a_later_version_is_left_alone)
{
    leave_an_edit("shop.yaml", "9");
    assert_int_equal(count_files(FOLDER "/*"), 1);
    replace_in_file(last_found, "recovery 1", "recovery 2");
    Desk *desk = open_desk("shop.yaml", NULL);
    assert_null(desk_recovery_offer(desk));
    assert_contains(desk_take_news(desk), "Cannot recover");
    desk_close(desk);
    assert_int_equal(count_files(FOLDER "/*"), 1);
}

TEST(two_desks_on_one_file_keep_apart)
{
    Desk *first = open_desk("shop.yaml", NULL);
    type_time(first, J1, MOULD, "7");
    while (count_files(FOLDER "/*.yaml") == 0)
        await_news(first);
    Desk *second = open_desk("shop.yaml", NULL);
    assert_null(desk_recovery_offer(second));
    type_time(second, J1, MOULD, "8");
    desk_close(second);
    desk_close(first);
    Desk *third = open_desk("shop.yaml", NULL);
    Time sum = 0;
    for (const RecoveryOffer *offer; (offer = desk_recovery_offer(third));) {
        sum += shop_time(offer->content.file.shop, J1, MOULD);
        desk_answer_offer(third, OFFER_DISCARD);
    }
    assert_time(sum, "15");
    desk_close(third);
    assert_int_equal(count_files(FOLDER "/*"), 0);
}

TEST(recovered_edits_never_overwrite_a_newer_file)
{
    leave_an_edit("shop.yaml", "9");
    replace_in_file("shop.yaml", "[8, skip", "[6, skip");
    for (int round = 0; round < 2; round++) {
        Desk *desk = recover("shop.yaml");
        assert_int_equal(save_to(desk, NULL), SAVE_NEEDS_NAME);
        desk_close(desk);
    }
    assert_contains(read_text("shop.yaml"), "[6, skip");
}

TEST(an_offer_put_off_comes_again_and_an_undone_edit_leaves_none)
{
    leave_an_edit("shop.yaml", "9");
    Desk *desk = open_desk("shop.yaml", NULL);
    assert_non_null(desk_recovery_offer(desk));
    desk_answer_offer(desk, OFFER_LEAVE);
    type_time(desk, J2, MOULD, "1");
    assert_true(desk_undo(desk));
    desk_close(desk);
    assert_int_equal(count_files(FOLDER "/*"), 1);
    desk = recover("shop.yaml");
    assert_time(shop_time(desk_shop(desk), J1, MOULD), "9");
    desk_close(desk);
}

TEST(a_state_folder_that_cannot_be_made_is_reported)
{
    write_text("state", "a file in the way");
    Desk *desk = open_desk("shop.yaml", NULL);
    type_time(desk, J1, MOULD, "9");
    assert_contains(desk_take_news(desk), "no recovery file");
    assert_false(desk_keeps_edits(desk));
    desk_close(desk);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        DESK_TEST(edits_and_plan_come_back_and_save_into_the_old_text),
        DESK_TEST(a_version_1_file_is_read),
        DESK_TEST(a_file_that_the_first_release_left_opens_whole),
        DESK_TEST(a_damaged_second_plan_costs_only_itself),
        DESK_TEST(a_later_version_is_left_alone),
        DESK_TEST(two_desks_on_one_file_keep_apart),
        DESK_TEST(recovered_edits_never_overwrite_a_newer_file),
        DESK_TEST(an_offer_put_off_comes_again_and_an_undone_edit_leaves_none),
        DESK_TEST(a_state_folder_that_cannot_be_made_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
