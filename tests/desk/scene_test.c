#include "desk/fixture.h"

#include "desk/by_hand.h"
#include "desk/stage_trials.h"

#include <poll.h>

static Time makespan(Desk *desk)
{
    return settled_scene(desk)->schedule->makespan;
}

TEST(steps_and_candidates_of_the_worked_example)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    assert_time(makespan(desk), "16");
    assert_int_equal(desk_scene(desk)->step, 4);
    assert_true(desk_step_by(desk, +1));
    static const char *const trials[] = {"19", "18", "16", "17", "19"};
    for (int i = 0; i < COUNT_OF(trials); i++) {
        assert_true(desk_walk_candidates(desk, +1));
        assert_time(makespan(desk), trials[i]);
        assert_time(desk_scene(desk)->candidates[i % 4].score.makespan, trials[i]);
        assert_time(desk_scene(desk)->horizon, "19");
    }
    assert_true(desk_step_by(desk, -2));
    assert_time(makespan(desk), "17");
    while (desk_step_by(desk, -1))
        assert_time(desk_scene(desk)->horizon, "17");
    assert_int_equal(desk_scene(desk)->schedule->length, 1);
    assert_true(desk_go_to_improvement(desk, +1));
    assert_string_equal(sequence_text(desk), "J2 J1 J3 J4");
    assert_time(desk_scene(desk)->change.makespan, "-1");
    assert_false(desk_go_to_improvement(desk, +1));
    desk_close(desk);
}

TEST(an_idle_desk_is_silent)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    settled_scene(desk);
    desk_update(desk);
    assert_int_equal(poll(&(struct pollfd){desk_wake_fd(desk), POLLIN, 0}, 1, 50), 0);
    assert_false(desk_update(desk));
    desk_close(desk);
}

TEST(the_baseline_follows_the_heuristic_until_an_edit)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    desk_solve(desk, heuristic_called("neh"));
    assert_time(makespan(desk), "17");
    assert_time(desk_what_if(desk).baseline.makespan, "17");
    assert_false(desk_what_if(desk).active);
    type_time(desk, J1, PACK, "5");
    Run *run = solve(desk_shop(desk), heuristic_called("dff-n"), NULL);
    desk_adopt(desk, run);
    assert_int_equal(makespan(desk), run->score.makespan);
    assert_true(heuristic_equal(desk_heuristic(desk), run->heuristic));
    assert_time(desk_what_if(desk).baseline.makespan, "17");
    run_free(run);
    desk_close(desk);
}

TEST(a_slow_run_gives_way_and_a_cancelled_one_keeps_a_whole_plan)
{
    write_big_shop("big.yaml", 3000, 8);
    Desk *desk = desk_open("big.yaml", NULL, &problem);
    assert_true(desk_busy(desk, NULL));
    assert_true(desk_scene(desk)->provisional);
    assert_true(desk_type_time(desk, 0, 0, "500", &problem));
    assert_false(score_known(desk_what_if(desk).again));
    const Score shown = desk_run(desk)->score;
    desk_cancel(desk);
    const Scene *scene = settled_scene(desk);
    assert_false(score_better(shown, scene->score));
    assert_int_equal(scene->run->plan->length, 3000);
    assert_contains(desk_take_news(desk), "stopped early");
    desk_solve(desk, heuristic_called("dff-n"));
    desk_solve(desk, heuristic_called("spt"));
    assert_string_equal(settled_scene(desk)->label, "SPT");
    desk_close(desk);
}

TEST(candidates_from_the_background_belong_to_the_step_on_show)
{
    write_big_shop("big.yaml", 120, 6);
    const Heuristic neh = heuristic_called("neh");
    Desk *desk = open_desk("big.yaml", &(DeskOptions){.heuristic = &neh});
    for (int i = 0; i < 5; i++) {
        desk_scene(desk);
        desk_step_by(desk, -1);
    }
    const Scene *scene = settled_scene(desk);
    assert_int_equal(scene->candidate_count, 115);
    assert_int_equal(scene->candidates[scene->run->steps[scene->step].position].score.makespan,
                     scene->schedule->makespan);
    desk_close(desk);
}

TEST(a_move_by_hand_shows_every_position_and_can_be_undone)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    assert_false(desk_begin_move(desk));
    desk_select_job(desk, J3);
    assert_true(desk_begin_move(desk));
    static const char *const makespans[] = {"19", "18", "16", "17"};
    for (Position p = 0; p < COUNT_OF(makespans); p++)
        assert_time(settled_scene(desk)->candidates[p].score.makespan, makespans[p]);
    assert_false(desk_finish_move(desk));
    move_job(desk, J3, 0);
    assert_string_equal(sequence_text(desk), "J3 J2 J1 J4");
    assert_true(desk_unsaved(desk));
    assert_true(desk_undo(desk));
    assert_int_equal(settled_scene(desk)->run->step_count, 6);
    assert_false(desk_unsaved(desk));
    assert_true(desk_redo(desk));
    assert_time(makespan(desk), "19");
    desk_close(desk);
}

static void take(Desk *desk, StepIndex step, Position position)
{
    desk_go_to_step(desk, step);
    assert_true(desk_show_trial(desk, position));
    assert_true(desk_take_candidate(desk, &problem));
    assert_int_equal(settled_scene(desk)->step, step);
}

TEST(taken_candidates_add_up_and_the_heuristic_carries_on)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    assert_false(desk_take_candidate(desk, &problem));
    const Position other = 1 - desk_scene(desk)->run->steps[1].position;
    take(desk, 1, other);
    const Position last = desk_scene(desk)->run->steps[5].position == 0;
    take(desk, 5, last);
    const Choice choices[] = {{1, other}, {5, last}};
    Run *run = solve(desk_shop(desk), desk_heuristic(desk),
                     &(SolveOptions){.choices = choices, .choice_count = 2});
    assert_true(plan_equal(desk_scene(desk)->run->plan, run->plan));
    assert_true(desk_scene(desk)->run->steps[1].forced);
    assert_contains(desk_take_news(desk), "ends at");
    run_free(run);
    assert_true(desk_undo(desk) && desk_undo(desk));
    assert_string_equal(sequence_text(desk), "J2 J1 J3 J4");
    desk_close(desk);
}

TEST(an_improvement_is_an_edit_unless_it_finds_nothing)
{
    Desk *desk = open_desk("shop.yaml", &(DeskOptions){.solve.work_limit = 1});
    desk_improve(desk);
    assert_time(makespan(desk), "15");
    assert_contains(desk_take_news(desk), "from 16 to 15");
    desk_improve(desk);
    assert_time(makespan(desk), "15");
    assert_contains(desk_take_news(desk), "nothing shorter");
    assert_true(desk_undo(desk));
    assert_time(makespan(desk), "16");
    assert_true(desk_redo(desk));
    assert_int_equal(save_to(desk, NULL), SAVE_DONE);
    desk_close(desk);
    desk = open_desk("shop.yaml", NULL);
    assert_time(makespan(desk), "15");
    desk_close(desk);
}

TEST(stage_trials_agree_with_making_the_edit)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    StageTrials *trials = stage_trials_start(desk, REMEDY_MACHINE);
    while (!stage_trials_done(trials))
        await_news(desk);
    assert_time(stage_trial(trials, NONE).again.makespan, "16");
    for (StageIndex k = MOULD; k <= PACK; k++) {
        assert_true(
            desk_set_machines(desk, k, desk_shop(desk)->stages[k].machine_count + 1, &problem));
        await_idle(desk);
        assert_int_equal(stage_trial(trials, k).kept.makespan, desk_what_if(desk).kept.makespan);
        assert_int_equal(stage_trial(trials, k).again.makespan, desk_what_if(desk).again.makespan);
        assert_true(desk_undo(desk));
    }
    stage_trials_free(trials);
    desk_close(desk);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        DESK_TEST(steps_and_candidates_of_the_worked_example),
        DESK_TEST(an_idle_desk_is_silent),
        DESK_TEST(the_baseline_follows_the_heuristic_until_an_edit),
        DESK_TEST(a_slow_run_gives_way_and_a_cancelled_one_keeps_a_whole_plan),
        DESK_TEST(candidates_from_the_background_belong_to_the_step_on_show),
        DESK_TEST(a_move_by_hand_shows_every_position_and_can_be_undone),
        DESK_TEST(taken_candidates_add_up_and_the_heuristic_carries_on),
        DESK_TEST(an_improvement_is_an_edit_unless_it_finds_nothing),
        DESK_TEST(stage_trials_agree_with_making_the_edit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
