#include "desk/fixture.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char table[] = "job,Cut,Sew\nShirt,3,4\nCap,2,\n";

TEST(one_time_changes_one_figure_and_brings_no_plan)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    type_time(desk, J3, PRINT, "12");
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    replace_in_file("shop.yaml", "[5, 12, skip]", "[5, 7, skip]");
    assert_string_equal(read_text("shop.yaml"), example_text);
    desk_close(desk);
}

TEST(encoding_and_line_ends_survive)
{
    write_text("old.yaml",
               "# caf\xe9\r\nstages: [{name: A}]\r\njobs:\r\n- {name: X, times: [3]}\r\n");
    Desk *desk = open_desk("old.yaml", NULL);
    type_time(desk, 0, 0, "4");
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    assert_string_equal(read_text("old.yaml"),
                        "# caf\xe9\r\nstages: [{name: A}]\r\njobs:\r\n- {name: X, times: [4]}\r\n");
    desk_close(desk);
}

TEST(a_change_of_encoding_is_told_once)
{
    write_text("old.yaml", "# caf\xe9\nstages: [{name: A}]\njobs:\n- {name: X, times: [3]}\n");
    Desk *desk = open_desk("old.yaml", NULL);
    assert_true(desk_rename_job(desk, 0, "袋", &problem));
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    assert_contains(desk_take_news(desk), "now UTF-8");
    assert_contains(read_text("old.yaml"), "# café");
    assert_true(desk_rename_job(desk, 0, "X", &problem));
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    assert_null(desk_take_news(desk));
    assert_contains(read_text("old.yaml"), "# café");
    desk_close(desk);
}

TEST(look_alike_names_are_edited_and_reloaded_as_themselves)
{
    write_text("twins.yaml", "stages: [{name: A}]\njobs:\n- {name: Big bag, times: [3]}\n"
                             "- {name: Big  bag, times: [5]}\n");
    Desk *desk = open_desk("twins.yaml", NULL);
    const Identity second = desk_whole_shop(desk)->jobs[1].id;
    type_time(desk, 1, 0, "6");
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    replace_in_file("twins.yaml", "[6]", "[7]");
    assert_true(desk_reload(desk, &problem));
    assert_int_equal(shop_job_with_id(desk_whole_shop(desk), second), 1);
    assert_time(shop_time(desk_whole_shop(desk), 1, 0), "7");
    desk_close(desk);
}

TEST(a_plan_by_hand_comes_back_even_after_an_outside_edit)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    move_job(desk, J3, 0);
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    desk_close(desk);
    desk = open_desk("shop.yaml", NULL);
    assert_string_equal(sequence_text(desk), "J3 J2 J1 J4");
    assert_false(desk_unsaved(desk));
    desk_close(desk);
    const Heuristic neh = heuristic_called("neh");
    desk = open_desk("shop.yaml", &(DeskOptions){.heuristic = &neh});
    assert_string_equal(sequence_text(desk), "J2 J1 J4 J3");
    desk_close(desk);
    replace_in_file("shop.yaml", "name: J1", "name: J9");
    desk = open_desk("shop.yaml", NULL);
    assert_contains(desk_notices(desk)->lines[0], "carried over");
    assert_string_equal(sequence_text(desk), "J3 J2 J4 J9");
    desk_close(desk);
}

TEST(an_import_is_never_overwritten)
{
    write_text("orders.csv", table);
    Desk *desk = open_desk("orders.csv", &(DeskOptions){.read.machines = "2,1"});
    type_time(desk, 0, 0, "9");
    assert_int_equal(save_to(desk, NULL), SAVE_NEEDS_NAME);
    const SaveRequest insist = {.path = "./orders.csv", .replace = true};
    assert_int_equal(desk_save(desk, insist, &problem), SAVE_FAILED);
    assert_int_equal(desk_export(desk, "orders.csv", true, &problem), SAVE_FAILED);
    assert_int_equal(save_to(desk, "orders.yaml"), SAVE_DONE);
    assert_int_equal(desk_save(desk, insist, &problem), SAVE_FAILED);
    assert_string_equal(read_text("orders.csv"), table);
    assert_string_equal(desk_title(desk), "orders.yaml");
    assert_true(desk_reload(desk, &problem));
    desk_close(desk);
}

TEST(examples_and_read_only_files_need_another_name)
{
    const DeskOptions options[] = {{.example = true}, {.read_only = true}};
    for (int i = 0; i < COUNT_OF(options); i++) {
        Desk *desk = open_desk("shop.yaml", &options[i]);
        type_time(desk, J1, MOULD, "9");
        assert_int_not_equal(save_to(desk, NULL), SAVE_DONE);
        assert_int_equal(desk_save(desk, (SaveRequest){"shop.yaml", true, false}, &problem),
                         SAVE_FAILED);
        assert_string_equal(read_text("shop.yaml"), example_text);
        Text name = {0};
        desk_suggest_path(desk, ".yaml", &name);
        assert_string_equal(name.bytes, i ? "shop-3.yaml" : "shop-2.yaml");
        assert_int_equal(save_to(desk, name.bytes), SAVE_DONE);
        assert_contains(read_text(name.bytes), "[9, 1, 4]}  # rush");
        text_free(&name);
        desk_close(desk);
    }
}

TEST(a_failed_save_loses_nothing_and_replacing_is_asked_for)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    type_time(desk, J1, MOULD, "9");
    assert_int_equal(chmod("shop.yaml", 0444), 0);
    assert_int_equal(save_to(desk, NULL), SAVE_FAILED);
    assert_int_equal(save_to(desk, "nowhere/shop.yaml"), SAVE_FAILED);
    assert_null(desk_take_news(desk));
    write_text("other.yaml", "precious");
    write_text("list.csv", "precious");
    assert_int_equal(save_to(desk, "other.yaml"), SAVE_WOULD_REPLACE);
    assert_int_equal(desk_export(desk, "list.csv", false, &problem), SAVE_WOULD_REPLACE);
    assert_string_equal(read_text("other.yaml"), "precious");
    assert_string_equal(read_text("list.csv"), "precious");
    assert_int_equal(desk_export(desk, "list.csv", true, &problem), SAVE_DONE);
    assert_contains(read_text("list.csv"), "Mould");
    assert_true(desk_unsaved(desk));
    assert_int_equal(chmod("shop.yaml", 0644), 0);
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    assert_contains(read_text("shop.yaml"), "[9, 1, 4]");
    desk_close(desk);
}

TEST(edits_merge_with_an_outside_change)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    type_time(desk, J1, MOULD, "9");
    type_time(desk, J2, PACK, "6");
    assert_true(desk_duplicate_job(desk, J2, "mine", &problem));
    assert_true(desk_delete_job(desk, J4 + 1, &problem));
    assert_true(desk_rename_stage(desk, PRINT, "Flexo", &problem));
    replace_in_file("shop.yaml", "[3, 1, 4]}", "[3, 2, 4]}\n  - {name: theirs, times: [1, 1, 1]}");
    replace_in_file("shop.yaml", "[5, 1, 2]}", "[5, 1, 7]}  # checked");
    assert_int_equal(save_to(desk, NULL), SAVE_CHANGED_OUTSIDE);
    assert_int_equal(save_to(desk, "shop.yaml"), SAVE_WOULD_REPLACE);
    Notices clashes = {0};
    assert_true(desk_merge(desk, &clashes, &problem));
    assert_int_equal(clashes.count, 1);
    notices_free(&clashes);
    await_idle(desk);
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    const char *text = read_text("shop.yaml");
    static const char *const parts[] = {"[9, 2, 4]", "theirs", "[5, 1, 6]}  # checked",
                                        "mine, times: [5, 1, 6]", "Flexo"};
    for (int i = 0; i < COUNT_OF(parts); i++)
        assert_contains(text, parts[i]);
    assert_null(strstr(text, "J4"));
    desk_close(desk);
}

TEST(a_reload_can_be_undone_and_a_broken_file_changes_nothing)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    type_time(desk, J1, MOULD, "9");
    replace_in_file("shop.yaml", "[5, 7,", "[5, oops,");
    assert_false(desk_reload(desk, &problem));
    assert_int_equal(problem.line, 9);
    replace_in_file("shop.yaml", "oops", "12");
    assert_true(desk_reload(desk, &problem));
    assert_false(desk_unsaved(desk));
    assert_time(desk_what_if(desk).baseline.makespan, "16");
    assert_time(desk_what_if(desk).kept.makespan, "20");
    assert_true(desk_undo(desk));
    assert_time(shop_time(desk_shop(desk), J1, MOULD), "9");
    assert_true(desk_unsaved(desk));
    desk_close(desk);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        DESK_TEST(one_time_changes_one_figure_and_brings_no_plan),
        DESK_TEST(encoding_and_line_ends_survive),
        DESK_TEST(a_change_of_encoding_is_told_once),
        DESK_TEST(look_alike_names_are_edited_and_reloaded_as_themselves),
        DESK_TEST(a_plan_by_hand_comes_back_even_after_an_outside_edit),
        DESK_TEST(an_import_is_never_overwritten),
        DESK_TEST(examples_and_read_only_files_need_another_name),
        DESK_TEST(a_failed_save_loses_nothing_and_replacing_is_asked_for),
        DESK_TEST(edits_merge_with_an_outside_change),
        DESK_TEST(a_reload_can_be_undone_and_a_broken_file_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
