/* Ways in which a plan or an edit could go missing, and the one door for changes. */
#include "desk/fixture.h"

#include "desk/disk/file_watch.h"
#include "desk/recovery.h"
#include "format/read.h"

#include <poll.h>
#include <stdio.h>
#include <string.h>

static const DeskOptions brief = {.solve.work_limit = 1};

static Desk *open_searching(const char *path)
{
    const Heuristic best = heuristic_called("best");
    Desk *desk = desk_open(
        path, &(DeskOptions){.heuristic = &best, .solve = {.time_limit = 600, .threads = 1}},
        &problem);
    while (!desk_unsaved(desk))
        await_news(desk);
    assert_true(desk_scene(desk)->provisional);
    return desk;
}

static Time shown(Desk *desk)
{
    return settled_scene(desk)->score.makespan;
}

static Desk *recovered(Desk *desk, const DeskOptions *options)
{
    desk_close(desk);
    desk = open_desk("shop.yaml", options);
    assert_non_null(desk_recovery_offer(desk));
    desk_answer_offer(desk, OFFER_ACCEPT);
    return desk;
}

TEST(a_save_during_a_search_writes_the_plan_on_show)
{
    write_big_shop("big.yaml", 150, 12);
    Desk *desk = open_searching("big.yaml");
    Plan *plan = plan_clone(desk_scene(desk)->run->plan);
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    ShopFile file;
    assert_true(read_shop_file("big.yaml", NULL, &file, &problem));
    assert_true(plan_equal(file.plan, plan));
    assert_string_equal(file.plan_by, "best");
    assert_true(plan_equal(settled_scene(desk)->run->plan, plan));
    assert_false(desk_unsaved(desk));
    shop_file_free(&file);
    plan_free(plan);
    desk_close(desk);
}

TEST(an_edit_during_a_search_is_undone_to_the_plan_that_was_on_show)
{
    write_big_shop("big.yaml", 150, 12);
    Desk *desk = open_searching("big.yaml");
    const Time before = desk_scene(desk)->score.makespan;
    assert_true(desk_type_time(desk, 0, 0, "500", &problem));
    assert_true(desk_undo(desk));
    assert_int_equal(shown(desk), before);
    desk_abandon_edits(desk);
    desk_close(desk);
}

TEST(what_best_found_is_unsaved_and_outlives_another_heuristic)
{
    const Heuristic best = heuristic_called("best");
    Desk *desk = open_desk("shop.yaml", &(DeskOptions){.heuristic = &best, .solve = brief.solve});
    assert_true(desk_loss(desk).plan);
    desk_solve(desk, heuristic_called("neh"));
    assert_time(shown(desk), "17");
    assert_true(desk_loss(desk).other_plan);
    desk = recovered(desk, NULL);
    assert_time(shown(desk), "15");
    assert_string_equal(desk_scene(desk)->label, "searched plan");
    desk_close(desk);
}

TEST(a_plan_out_of_sight_is_still_unsaved_until_a_save_passes_it_over)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    move_job(desk, J3, 0);
    desk_choose_answer(desk, ANSWER_AGAIN);
    assert_true(desk_unsaved(desk));
    desk = recovered(desk, NULL);
    assert_string_equal(sequence_text(desk), "J3 J2 J1 J4");
    desk_choose_answer(desk, ANSWER_AGAIN);
    await_idle(desk);
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    assert_string_equal(read_text("shop.yaml"), example_text);
    assert_false(desk_unsaved(desk));
    desk_choose_answer(desk, ANSWER_KEPT);
    assert_true(desk_unsaved(desk));
    desk_close(desk);
}

TEST(two_unsaved_plans_are_both_recovered)
{
    for (int kept_on_show = 0; kept_on_show < 2; kept_on_show++) {
        const Answer on_show = kept_on_show ? ANSWER_KEPT : ANSWER_AGAIN;
        Desk *desk = open_desk("shop.yaml", &brief);
        type_time(desk, J1, MOULD, "4");
        move_job(desk, J3, 0);
        Plan *plans[2];
        plans[ANSWER_KEPT] = plan_clone(desk_run(desk)->plan);
        desk_solve(desk, heuristic_called("best"));
        plans[ANSWER_AGAIN] = plan_clone(settled_scene(desk)->run->plan);
        desk_choose_answer(desk, on_show);
        for (int round = 0; round < 2; round++) {
            desk = recovered(desk, &brief);
            assert_true(plan_equal(settled_scene(desk)->run->plan, plans[on_show]));
            assert_true(desk_loss(desk).plan && desk_loss(desk).other_plan);
        }
        desk_choose_answer(desk, answer_other(on_show));
        assert_true(plan_equal(settled_scene(desk)->run->plan, plans[answer_other(on_show)]));
        assert_int_equal(desk_what_if(desk).author, AUTHOR_HAND);
        assert_true(desk_undo(desk));
        assert_time(shown(desk), "16");
        assert_false(desk_unsaved(desk));
        plan_free(plans[ANSWER_KEPT]);
        plan_free(plans[ANSWER_AGAIN]);
        desk_close(desk);
    }
}

TEST(pinning_drops_no_searched_plan)
{
    Desk *desk = open_desk("shop.yaml", &brief);
    desk_improve(desk);
    assert_time(shown(desk), "15");
    desk_choose_answer(desk, ANSWER_AGAIN);
    desk_pin_baseline(desk);
    assert_true(desk_unsaved(desk));
    assert_true(desk_undo(desk) && desk_redo(desk));
    assert_time(shown(desk), "15");
    desk_close(desk);
}

TEST(stopping_never_shows_a_worse_plan)
{
    write_big_shop("big.yaml", 2000, 20);
    const Heuristic quick = heuristic_called("spt");
    for (int replanning = 0; replanning < 2; replanning++) {
        Desk *desk = desk_open("big.yaml", &(DeskOptions){.heuristic = replanning ? &quick : NULL},
                               &problem);
        if (replanning) {
            type_time(desk, 0, 0, "500");
            desk_solve(desk, heuristic_called("dff-n"));
        }
        const Time before = desk_scene(desk)->score.makespan;
        desk_cancel(desk);
        assert_true(shown(desk) <= before);
        desk_close(desk);
    }
}

TEST(a_saved_plan_is_carried_over_a_job_added_in_an_editor)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    move_job(desk, J3, 0);
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    desk_close(desk);
    replace_in_file("shop.yaml", "  - {name: J2",
                    "  - {name: J5, times: [1, 1, 1]}\n  - {name: J2");
    for (int round = 0; round < 2; round++) {
        desk = open_desk("shop.yaml", NULL);
        assert_string_equal(sequence_text(desk), "J3 J2 J1 J4 J5");
        assert_int_equal(desk_notices(desk)->count, round == 0);
        assert_false(desk_unsaved(desk));
        assert_int_equal(save_to(desk, NULL), SAVE_DONE);
        desk_close(desk);
    }
}

TEST(undo_after_a_save_brings_the_bytes_back)
{
    replace_in_file("shop.yaml", "machines: 1}", "machines: 1}  # the old press");
    char *first = string_clone(read_text("shop.yaml"));
    Desk *desk = open_desk("shop.yaml", NULL);
    assert_true(desk_delete_job(desk, J1, &problem));
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    assert_true(desk_remove_stage(desk, PRINT, &problem));
    assert_int_equal(desk_save(desk, (SaveRequest){.with_plan = true}, &problem), SAVE_DONE);
    assert_true(desk_undo(desk) && desk_undo(desk));
    assert_true(desk_unsaved(desk));
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    assert_string_equal(read_text("shop.yaml"), first);
    free(first);
    desk_close(desk);
}

TEST(an_outside_change_is_noticed_when_it_happens)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    type_time(desk, J1, MOULD, "9");
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    desk_update(desk);
    assert_false(desk_outdated(desk));
    for (int renamed = 0; renamed < 2; renamed++) {
        write_text(renamed ? "new.yaml" : "shop.yaml",
                   renamed ? "stages: [A]\njobs: [{name: X, times: [1]}]\n" : example_text);
        assert_true(!renamed || rename("new.yaml", "shop.yaml") == 0);
        while (!desk_outdated(desk))
            await_news(desk);
        assert_true(desk_reload(desk, &problem));
        assert_false(desk_outdated(desk));
    }
    desk_close(desk);
}

TEST(a_change_is_noticed_without_the_systems_reports)
{
    Waker *waker = waker_new(&problem);
    FileWatch *watch = file_watch_start(waker, "shop.yaml", true);
    assert_false(file_watch_take_sign(watch));
    write_text("shop.yaml", "shorter");
    assert_int_equal(poll(&(struct pollfd){waker_fd(waker), POLLIN, 0}, 1, 120000), 1);
    assert_true(file_watch_take_sign(watch));
    file_watch_end(watch);
    waker_drop(waker);
}

static void switch_objective(Desk *desk, Objective objective)
{
    Shop *shop = desk_draft(desk);
    shop->objective = objective;
    assert_true(desk_commit(desk, shop, NULL, &problem, "objective switched"));
    await_idle(desk);
}

TEST(an_objective_from_the_options_is_written_only_once_chosen)
{
    static const Objective tardiness = OBJECTIVE_TARDINESS;
    const DeskOptions options = {.read.objective = &tardiness};
    replace_in_file("shop.yaml", "name: J3,", "name: J3, due: 1,");
    Desk *desk = open_desk("shop.yaml", &options);
    assert_false(desk_unsaved(desk));
    type_time(desk, J1, MOULD, "9");
    desk = recovered(desk, &options);
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    assert_null(strstr(read_text("shop.yaml"), "objective"));
    replace_in_file("shop.yaml", "[9,", "[8,");
    assert_true(desk_reload(desk, &problem));
    assert_time(settled_scene(desk)->score.tardiness, "11");
    switch_objective(desk, OBJECTIVE_MAKESPAN);
    assert_int_equal(desk_what_if(desk).baseline.tardiness, 0);
    assert_false(desk_unsaved(desk));
    switch_objective(desk, OBJECTIVE_TARDINESS);
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    assert_contains(read_text("shop.yaml"), "objective: tardiness");
    desk_close(desk);
}

TEST(a_change_is_previewed_and_then_committed_with_its_plan_as_one_step)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    Plan *plan = plan_of_schedule(desk_scene(desk)->schedule);
    Shop *shop = desk_draft(desk);
    shop_set_time(shop, J3, PRINT, 12 * TIME_UNIT);
    assert_true(desk_preview(desk, shop_clone(shop), plan, &problem));
    assert_true(desk_scene(desk)->preview);
    assert_time(desk_scene(desk)->change.makespan, "4");
    assert_false(desk_unsaved(desk));
    desk_end_preview(desk);
    assert_time(shown(desk), "16");
    assert_true(desk_commit(desk, shop, plan, &problem, "J3 ran long"));
    assert_true(plan_equal(settled_scene(desk)->run->plan, plan));
    assert_true(desk_undo(desk));
    assert_string_equal(desk_take_last_edit(desk), "J3 ran long");
    assert_false(desk_unsaved(desk));
    shop = desk_draft(desk);
    shop_remove_job(shop, J1);
    assert_false(desk_commit(desk, shop, plan, &problem, "the plan is for four jobs"));
    shop = desk_draft(desk);
    shop->now = -1;
    assert_false(desk_preview(desk, shop, NULL, &problem));
    assert_false(desk_undo(desk));
    plan_free(plan);
    desk_close(desk);
}

TEST(a_search_after_an_edit_is_no_kept_plan_and_has_the_axis_to_itself)
{
    write_text("saw.yaml", "stages: [A, B]\njobs: [{name: X, times: [9, 1]}, {name: Y, times: [1, "
                           "9]}, {name: Z, times: [9, 1]}]\n");
    Desk *desk = open_desk("saw.yaml", &brief);
    desk_choose_answer(desk, ANSWER_KEPT);
    move_job(desk, 1, 2);
    desk_pin_baseline(desk);
    assert_true(desk_set_machines(desk, 0, 2, &problem));
    assert_true(desk_what_if(desk).carried);
    assert_time(settled_scene(desk)->horizon, "28");
    desk_improve(desk);
    assert_true(settled_scene(desk)->horizon < 28 * TIME_UNIT);
    assert_false(desk_what_if(desk).carried);
    desk_close(desk);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        DESK_TEST(a_save_during_a_search_writes_the_plan_on_show),
        DESK_TEST(an_edit_during_a_search_is_undone_to_the_plan_that_was_on_show),
        DESK_TEST(what_best_found_is_unsaved_and_outlives_another_heuristic),
        DESK_TEST(a_plan_out_of_sight_is_still_unsaved_until_a_save_passes_it_over),
        DESK_TEST(two_unsaved_plans_are_both_recovered),
        DESK_TEST(pinning_drops_no_searched_plan),
        DESK_TEST(stopping_never_shows_a_worse_plan),
        DESK_TEST(a_saved_plan_is_carried_over_a_job_added_in_an_editor),
        DESK_TEST(undo_after_a_save_brings_the_bytes_back),
        DESK_TEST(an_outside_change_is_noticed_when_it_happens),
        DESK_TEST(a_change_is_noticed_without_the_systems_reports),
        DESK_TEST(an_objective_from_the_options_is_written_only_once_chosen),
        DESK_TEST(a_change_is_previewed_and_then_committed_with_its_plan_as_one_step),
        DESK_TEST(a_search_after_an_edit_is_no_kept_plan_and_has_the_axis_to_itself),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
