/* Each test edits a plant and names the exact text that the save may change. */
#include "format/yaml/saving.h"

#define MINUTES(count) ((count)*TIME_UNIT)

static Session open_plant(void)
{
    Session s = open_sample("plant.yaml");
    expect_change(&s, "version: 1", "version: 2");
    return s;
}

TEST(nothing_edited_changes_nothing)
{
    Session s = open_sample("plant.yaml");
    save(&s);
    s = open_sample("v2-machines.yaml");
    save(&s);
}

TEST(one_setup_touches_one_line)
{
    Session s = open_plant();
    Setups *setups = s.shop->stages[0].setups;
    setups_set(setups, "note", "Clear", MINUTES(6));
    expect_change(&s, "90s, Clear: 5}", "90s, Clear: 6}");
    setups_set(setups, "Clear", "Black", NO_TIME);
    expect_change(&s, "          Black: 10\n", "");
    setups_set(setups, "Black", "Clear", MINUTES(50));
    expect_change(&s, "Black: *purge", "Black: {<<: *purge, Clear: 50}");
    s.shop->stages[1].setups->same = MINUTES(2);
    expect_change(&s, "setups: 0.25h", "setups: {change: 0.25h, same: 2}");
    save(&s);
}

TEST(one_downtime_or_shift_touches_one_line)
{
    Session s = open_plant();
    downtimes_remove(&s.shop->down, 0);
    expect_change(&s, "  - {from: 2027-01-06, to: 2027-01-06, note: Holiday}\n", "");
    downtimes_add(&s.shop->down, MINUTES(60), MINUTES(18 * 60), NULL);
    expect_change(&s, "T09:00\n", "T09:00\n  - {from: 2027-01-04 07:00, to: 2027-01-04}\n");
    s.shop->hours.shifts[1].to = 20 * 60;
    expect_change(&s, "Mon-Fri 14-22", "Mon-Fri 14:00-20:00");
    save(&s);
    s = open_plant();
    s.shop->down.list[1].to += MINUTES(30);
    expect_change(&s, "2027-01-07T09:00", "2027-01-07 09:30");
    save(&s);
}

TEST(bare_names_grow_into_mappings_and_shrink_again)
{
    Session s = open_plant();
    s.shop->stages[0].machines[0].speed = 2 * USUAL_SPEED;
    expect_change(&s, "- Line A ", "- {name: Line A, speed: 2} ");
    s.shop->stages[0].machines[1].speed = USUAL_SPEED;
    set_string(&s.shop->stages[0].machines[1].set_for, NULL);
    expect_change(&s, "{name: Line B, speed: 1.25, set-for: Black}", "Line B");
    s.shop->stages[2].machines[1].speed = 2 * USUAL_SPEED;
    expect_change(&s, "machines: 2", "machines: [{}, {speed: 2}]");
    s.shop->stages[3].then_wait = MINUTES(5);
    expect_change(&s, "- Pack", "- {name: Pack, then-wait: 5}");
    save(&s);
}

TEST(a_new_name_is_followed_everywhere)
{
    Session s = open_plant();
    set_string(&s.shop->stages[0].name, "Blow");
    expect_change(&s, "Extrude", "Blow");
    set_string(&s.shop->stages[0].machines[1].name, "New line");
    expect_change(&s, "Line B", "New line");
    set_string(&s.shop->stages[1].machines[1].name, "Inkjet");
    expect_change(&s, "Digital", "Inkjet");
    save(&s);
    s = open_sample("v2-machines.yaml");
    set_string(&s.shop->stages[1].machines[0].name, "Offset");
    expect_change(&s, "Flexo", "Offset");
    save(&s);
}

TEST(a_removed_machine_is_followed_everywhere)
{
    Session s = open_plant();
    shop_remove_machine(s.shop, 1, 0);
    expect_change(&s, "[Flexo, Digital]", "[Digital]");
    expect_change(&s, "Flexo: 25, ", "");
    expect_change(&s, ", Flexo: skip", "");
    expect_change(&s, "machine: 2", "machine: Digital");
    save(&s);
}

TEST(a_jobs_keys_come_and_go)
{
    Session s = open_plant();
    s.shop->jobs[1].due = MINUTES(42 * 60);
    expect_change(&s, "family: Black\n", "family: Black\n    due: 2027-01-05\n");
    shop_edit_visit(s.shop, 1, 1)->fixed.end = MINUTES(160);
    expect_change(&s, "start: 130\n", "start: 130\n        end: 2027-01-04 08:40\n");
    s.shop->jobs[2].due = NO_TIME;
    expect_change(&s, "Sacks, ", "Sacks, due: null, ");
    s.shop->jobs[3].release = 0;
    expect_change(&s, "    release: -30\n", "");
    save(&s);
}

TEST(the_version_follows_what_the_file_needs)
{
    Session s = open_text("version: 1\nstages: [A]\njobs: [{times: [1]}]\n");
    s.shop->jobs[0].weight = 2;
    expect_change(&s, "1\nstages: [A]\njobs: [{", "2\nstages: [A]\njobs: [{weight: 2, ");
    save(&s);
    s = open_text("version: 2\nstages: [A]\njobs: [{weight: 2, times: [1]}]\n");
    s.shop->jobs[0].weight = 1;
    expect_change(&s, "2\nstages: [A]\njobs: [{weight: 2, ", "1\nstages: [A]\njobs: [{");
    save(&s);
}

TEST(a_plant_with_no_jobs_key_gains_one)
{
    Session s = open_text("objective: tardiness\nstages: [A]\n");
    shop_insert_job(s.shop, 0, "First")->times[0] = TIME_UNIT;
    expect_change(&s, "[A]\n", "[A]\njobs:\n  - {name: First, times: {A: 1}}\n");
    save(&s);
}

#define NOTED "stages: [A]\njobs:\n  - name: a\n    times: [1]\n    note: "

TEST(a_deleted_job_leaves_the_note_above_it_alone)
{
    Session s = open_text(NOTED "|\n      Rush.\n  - {name: b, times: [2]}\n        # Spare\n");
    shop_remove_job(s.shop, 1);
    expect_change(&s, "  - {name: b, times: [2]}\n        #", "    #");
    save(&s);
    s = open_text(NOTED "|+\n      Rush.\n\n  - {name: b, times: [2]}\n");
    shop_remove_job(s.shop, 1);
    expect_change(&s, "  - {name: b, times: [2]}\n", "");
    save(&s);
    s = open_text(NOTED ">\n      Rush.\n  - {name: b, times: [2]}");
    shop_remove_job(s.shop, 1);
    expect_change(&s, "  - {name: b, times: [2]}", "");
    save(&s);
}

TEST(a_new_job_leaves_the_note_above_it_alone)
{
    Session s = open_text(NOTED "|\n      Rush.");
    shop_insert_job(s.shop, 1, "b")->times[0] = TIME_UNIT;
    expect_change(&s, "|\n      Rush.", "|-\n      Rush.\n  - name: b\n    times: [1]");
    save(&s);
}

TEST(look_alikes_keep_their_own_lines)
{
    Session s = open_text("stages: [A]\njobs: [{name: a b, times: [1]}, {name: a  b, times: [2]}]\n"
                          "plan: {sequence: [a  b, a b]}\n");
    sequence_move(s.plan->jobs, 0, 1);
    expect_change(&s, "[a  b, a b]", "[a b, a  b]");
    save(&s);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_edited_changes_nothing),
        cmocka_unit_test(one_setup_touches_one_line),
        cmocka_unit_test(one_downtime_or_shift_touches_one_line),
        cmocka_unit_test(bare_names_grow_into_mappings_and_shrink_again),
        cmocka_unit_test(a_new_name_is_followed_everywhere),
        cmocka_unit_test(a_removed_machine_is_followed_everywhere),
        cmocka_unit_test(a_jobs_keys_come_and_go),
        cmocka_unit_test(the_version_follows_what_the_file_needs),
        cmocka_unit_test(a_plant_with_no_jobs_key_gains_one),
        cmocka_unit_test(a_deleted_job_leaves_the_note_above_it_alone),
        cmocka_unit_test(a_new_job_leaves_the_note_above_it_alone),
        cmocka_unit_test(look_alikes_keep_their_own_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
