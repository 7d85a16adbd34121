#include "desk/fixture.h"

#include "desk/version/changes.h"
#include "desk/version/delta.h"

#include <stdio.h>

static void assert_refused(bool done, const char *cause)
{
    assert_false(done);
    assert_contains(problem.cause, cause);
}

TEST(an_edit_has_two_answers_against_the_baseline)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    type_time(desk, J3, PRINT, "12");
    assert_string_equal(desk_take_last_edit(desk), "J3 at Print from 7 to 12");
    Run *run = solve(desk_shop(desk), desk_heuristic(desk), NULL);
    const WhatIf what_if = desk_what_if(desk);
    assert_time(what_if.baseline.makespan, "16");
    assert_time(what_if.kept.makespan, "20");
    assert_int_equal(what_if.again.makespan, run->score.makespan);
    run_free(run);
    const Time horizon = desk_scene(desk)->horizon;
    desk_flip_baseline(desk);
    assert_time(shop_time(desk_scene(desk)->shop, J3, PRINT), "7");
    assert_int_equal(desk_scene(desk)->horizon, horizon);
    desk_choose_answer(desk, ANSWER_KEPT);
    assert_string_equal(sequence_text(desk), "J2 J1 J3 J4");
    desk_pin_baseline(desk);
    assert_time(desk_what_if(desk).baseline.makespan, "20");
    assert_false(desk_what_if(desk).edited);
    desk_close(desk);
}

TEST(a_job_left_out_comes_back_to_its_place)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    desk_choose_answer(desk, ANSWER_KEPT);
    desk_select_job(desk, J4);
    assert_true(desk_toggle_left_out(desk, J1, &problem));
    assert_string_equal(sequence_text(desk), "J2 J3 J4");
    assert_int_equal(desk_scene(desk)->job, J4 - 1);
    assert_true(desk_toggle_left_out(desk, J1, &problem));
    assert_string_equal(sequence_text(desk), "J2 J1 J3 J4");
    assert_false(desk_unsaved(desk));
    desk_close(desk);
}

TEST(times_are_typed_nudged_and_skipped)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    assert_true(desk_set_unit(desk, "min", &problem));
    static const char *const cases[][2] = {{"+20", "23"},  {"-0.5", "22.5"}, {"12,5", "12.5"},
                                           {"1:30", "90"}, {"-", "0"},       {"+90s", "1.5"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        type_time(desk, J1, MOULD, cases[i][0]);
        assert_time(shop_time(desk_shop(desk), J1, MOULD), cases[i][1]);
    }
    assert_true(desk_nudge_time(desk, J1, MOULD, +1, &problem));
    assert_true(desk_toggle_skip(desk, J1, MOULD, &problem));
    assert_time(shop_time(desk_shop(desk), J1, MOULD), "0");
    assert_true(desk_toggle_skip(desk, J1, MOULD, &problem));
    assert_time(shop_time(desk_shop(desk), J1, MOULD), "2.5");
    desk_close(desk);
}

TEST(refused_edits_change_nothing)
{
    Desk *desk = open_desk("shop.yaml", NULL);
    assert_refused(desk_type_time(desk, J1, MOULD, "soon", &problem), "soon");
    assert_refused(desk_type_time(desk, J1, MOULD, "1,250", &problem), "1,250");
    assert_refused(desk_type_time(desk, J1, MOULD, "-3", &problem), "no time");
    assert_refused(desk_type_time(desk, J1, MOULD, "1000000000000", &problem), "limit");
    assert_refused(desk_toggle_skip(desk, J3, PACK, &problem), "never had a time");
    assert_refused(desk_rename_job(desk, J1, " j2 ", &problem), "already a job called J2");
    assert_refused(desk_add_job(desk, 0, "  ", &problem), "needs a name");
    assert_refused(desk_add_stage(desk, 0, "a\033[2J", &problem), "control");
    assert_refused(desk_rename_stage(desk, MOULD, "PACK", &problem), "already a stage");
    assert_refused(desk_add_stage(desk, 0, "Note", &problem), "your own notes");
    assert_refused(desk_set_machines(desk, MOULD, 0, &problem), "from 1 to 500");
    assert_refused(desk_set_machines(desk, MOULD, MAX_MACHINES + 1, &problem), "from 1 to 500");
    type_time(desk, J1, MOULD, "3.0");
    assert_false(desk_undo(desk));
    desk_close(desk);
    desk = open_desk(NULL, NULL);
    assert_refused(desk_delete_job(desk, 0, &problem), "at least one job");
    assert_refused(desk_remove_stage(desk, 0, &problem), "at least one stage");
    desk_close(desk);
}

TEST(the_limits_on_jobs_and_stages_hold)
{
    const Heuristic quick = heuristic_called("spt");
    write_big_shop("tall.yaml", MAX_JOBS, 1);
    Desk *desk = open_desk("tall.yaml", &(DeskOptions){.heuristic = &quick});
    assert_refused(desk_duplicate_job(desk, 0, "more", &problem), "10000 jobs");
    desk_close(desk);
    write_big_shop("wide.yaml", 1, MAX_STAGES);
    desk = open_desk("wide.yaml", &(DeskOptions){.heuristic = &quick});
    assert_refused(desk_add_stage(desk, 0, "more", &problem), "200 stages");
    desk_close(desk);
}

TEST(undoing_one_time_keeps_one_job)
{
    Shop *before = example_shop();
    Shop *after = shop_clone(before);
    after->jobs[J2].times[PACK]++;
    Delta delta = delta_between(after, before);
    assert_int_equal(delta.part->job_count, 1);
    Text text = {0};
    assert_int_equal(changes_describe(&text, before, after, 5), 1);
    assert_contains(text.bytes, "from 2 to 2.000001");
    text_free(&text);
    delta_free(&delta);
    shop_free(before);
    shop_free(after);
}

static void edit_at_random(Desk *desk, Random *random, int number)
{
    const Shop *shop = desk_whole_shop(desk);
    const JobIndex job = random_below(random, shop->job_count);
    const StageIndex stage = random_below(random, shop->stage_count);
    char name[32];
    static const char *const awkward[] = {"skip", "note", "x-a", "<<", "~",
                                          "12",   "name", "'\"", "[é,"};
    if (random_below(random, 2))
        snprintf(name, sizeof name, "new: #%d", number);
    else
        snprintf(name, sizeof name, "%s", awkward[random_below(random, COUNT_OF(awkward))]);
    switch (random_below(random, 13)) {
    case 10:
        desk_set_unit(desk, number % 2 ? name : "", &problem);
        break;
    case 0:
        desk_add_job(desk, job, name, &problem);
        break;
    case 1:
        desk_duplicate_job(desk, job, name, &problem);
        break;
    case 2:
        desk_rename_job(desk, job, name, &problem);
        break;
    case 3:
        desk_delete_job(desk, job, &problem);
        break;
    case 4:
        desk_toggle_left_out(desk, job, &problem);
        break;
    case 5:
        desk_add_stage(desk, stage, name, &problem);
        break;
    case 6:
        desk_rename_stage(desk, stage, name, &problem);
        break;
    case 7:
        desk_remove_stage(desk, stage, &problem);
        break;
    case 8:
        desk_set_machines(desk, stage, random_between(random, 1, 3), &problem);
        break;
    case 9:
        desk_toggle_skip(desk, job, stage, &problem);
        break;
    default:
        desk_set_time(desk, job, stage, random_between(random, 1, 40) * TIME_UNIT / 4, &problem);
    }
}

static void assert_version(Desk *desk, const Shop *shop, Time kept)
{
    assert_true(shop_equal(desk_whole_shop(desk), shop));
    assert_int_equal(desk_what_if(desk).kept.makespan, kept);
    settled_scene(desk);
}

static void assert_saves(Desk *desk, bool with_plan)
{
    assert_int_equal(desk_save(desk, (SaveRequest){.with_plan = with_plan}, &problem), SAVE_DONE);
    assert_false(desk_unsaved(desk));
    Desk *other = open_desk("shop.yaml", NULL);
    assert_true(shop_equal(desk_whole_shop(other), desk_whole_shop(desk)));
    assert_true(plan_equal(settled_scene(other)->run->plan, settled_scene(desk)->run->plan));
    desk_close(other);
}

TEST(random_edits_undo_redo_and_save)
{
    enum { EDITS = 20 };
    for (int seed = 0; seed < 6; seed++) {
        Random random = random_seeded((uint64_t)seed, 0);
        write_text("shop.yaml", example_text);
        Desk *desk = open_desk("shop.yaml", NULL);
        Shop *shops[EDITS + 1];
        Time kept[EDITS + 1];
        for (int i = 0; i <= EDITS; i++) {
            while (desk_revision(desk) < i)
                edit_at_random(desk, &random, i);
            await_idle(desk);
            shops[i] = shop_clone(desk_whole_shop(desk));
            kept[i] = desk_what_if(desk).kept.makespan;
        }
        assert_saves(desk, seed % 2);
        for (int i = EDITS; i-- > 0;) {
            assert_true(desk_undo(desk));
            assert_version(desk, shops[i], kept[i]);
        }
        assert_false(desk_undo(desk));
        assert_saves(desk, false);
        for (int i = 1; i <= EDITS; i++) {
            assert_true(desk_redo(desk));
            assert_version(desk, shops[i], kept[i]);
        }
        for (int i = 0; i <= EDITS; i++)
            shop_free(shops[i]);
        desk_close(desk);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        DESK_TEST(an_edit_has_two_answers_against_the_baseline),
        DESK_TEST(a_job_left_out_comes_back_to_its_place),
        DESK_TEST(times_are_typed_nudged_and_skipped),
        DESK_TEST(refused_edits_change_nothing),
        DESK_TEST(the_limits_on_jobs_and_stages_hold),
        DESK_TEST(undoing_one_time_keeps_one_job),
        DESK_TEST(random_edits_undo_redo_and_save),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
