/* Each test edits a shop and names the exact text that the save may change. */
#include "format/yaml/saving.h"

static void set_time(const Session *session, const char *job, StageIndex stage, int time)
{
    session->shop->jobs[shop_job_named(session->shop, job)].times[stage] = time * TIME_UNIT;
}

TEST(nothing_edited_changes_nothing)
{
    static const char *const samples[] = {"block.yaml",   "flow.yaml",   "shared.yaml",
                                          "no-jobs.yaml", "pretty.json", "v1-orders.yaml"};
    for (int i = 0; i < COUNT_OF(samples); i++) {
        Session s = open_sample(samples[i]);
        save(&s);
    }
}

TEST(a_time_changes_alone)
{
    Session s = open_sample("block.yaml");
    set_time(&s, "Carrier bags", 1, 0);
    expect_change(&s, "Print: 12.50   #", "Print: ~   #");
    set_time(&s, "Labels", 0, 3);
    expect_change(&s, "Print: 14", "Extrude: 3\n            Print: 14");
    set_time(&s, "Labels", 2, 6);
    expect_change(&s, "Cut:\n", "Cut: 6\n");
    save(&s);
}

TEST(a_new_unit_respells_only_the_times_that_name_theirs)
{
    Session s = open_sample("block.yaml");
    set_string(&s.shop->unit, "h");
    expect_change(&s, "unit: min", "unit: h");
    expect_change(&s, "90s", "1.5");
    expect_change(&s, "0:05", "5");
    save(&s);
}

TEST(a_new_job_looks_like_its_neighbour)
{
    Session s = open_sample("block.yaml");
    shop_insert_job(s.shop, 1, "Sacks")->times[2] = TIME_UNIT;
    expect_change(&s, "Åre}\n",
                  "Åre}\n\n    -   name: 'Sacks'\n        times:\n            Cut: 1\n");
    save(&s);

    s = open_sample("flow.yaml");
    shop_insert_job(s.shop, 1, "Sacks")->times[2] = TIME_UNIT;
    set_string(&s.shop->jobs[3].name, "J4");
    expect_change(&s, "# blue\n", "# blue\n  { Name: \"Sacks\", Times: [ \"-\", \"-\", 1 ] },\n");
    save(&s);

    s = open_sample("pretty.json");
    shop_insert_job(s.shop, 2, "no")->times[0] = TIME_UNIT;
    expect_change(&s, "]\n\t\t}\n\t]\n}",
                  "]\n\t\t},\n\t\t{\n\t\t\t\"name\": \"no\",\n\t\t\t\"times\": [\n"
                  "\t\t\t\t1,\n\t\t\t\tnull\n\t\t\t]\n\t\t}\n\t]\n}");
    save(&s);
}

TEST(a_deleted_job_takes_only_its_own_lines)
{
    Session s = open_text("stages: [A]\njobs:\n  # first\n  - {name: a, times: [1]}  # its own\n\n"
                          "  - name: b\n    times: [2]\n\n  # third\n  - {name: c, times: [3]}");
    shop_remove_job(s.shop, 1);
    expect_change(&s, "  - name: b\n    times: [2]\n\n", "");
    save(&s);

    s = open_sample("flow.yaml");
    shop_remove_job(s.shop, 1);
    shop_remove_job(s.shop, 1);
    expect_change(&s,
                  "  { Name: \"甲\", Times: { cut: 5, \" SEW \": 1, Pack } }, "
                  "{ Times: [ 5, 7, \"-\" ] },\n",
                  "");
    save(&s);
}

TEST(the_list_of_jobs_empties_and_fills)
{
    Session s = open_text("stages:\n- name: A\njobs:  # today\n- name: a\n  times: {A: 1}\n");
    shop_remove_job(s.shop, 0);
    expect_change(&s, "  # today\n- name: a\n  times: {A: 1}\n", " []  # today\n");
    save(&s);

    s = open_text("stages:\n- name: A\njobs: []  # today\n");
    shop_insert_job(s.shop, 0, "a")->times[0] = TIME_UNIT;
    expect_change(&s, " []  # today\n", "  # today\n- name: a\n  times: {A: 1}\n");
    save(&s);
}

TEST(a_shared_value_changes_for_one_job)
{
    Session s = open_sample("shared.yaml");
    set_time(&s, "007", 1, 7);
    expect_change(&s, "007, times: *std", "007, times: {<<: *std, Sew: 7}");
    set_time(&s, "Vests", 0, 2);
    expect_change(&s, "times: *row", "times: [2, *short, 3, 0]");
    set_time(&s, "Blouses", 1, 5);
    expect_change(&s, "Blouses\n", "Blouses\n  times: [1, 5, 3, 0]\n");
    s.shop->jobs[shop_job_named(s.shop, "Cloaks")].left_out = false;
    expect_change(&s, "Cloaks}", "Cloaks, left-out: false}");
    set_string(&s.shop->jobs[0].name, "Tops");
    expect_change(&s, "name: Shirts", "name: Tops");
    save(&s);
}

TEST(an_anchor_moves_to_its_first_alias)
{
    static const char text[] = "stages: [A, B]\njobs:\n- {name: a, times: &t [1, 2.0]}\n"
                               "- {name: b, times: *t}\n- {name: c, times: *t}\n";
    Session s = open_text(text);
    set_time(&s, "a", 0, 9);
    expect_change(&s, "&t [1, 2.0]", "[9, 2.0]");
    expect_change(&s, "b, times: *t", "b, times: &t [1, 2.0]");
    save(&s);

    s = open_text(text);
    shop_remove_job(s.shop, 0);
    expect_change(&s, "- {name: a, times: &t [1, 2.0]}\n", "");
    expect_change(&s, "b, times: *t", "b, times: &t [1, 2.0]");
    save(&s);
}

TEST(shared_times_stay_shared_when_the_stages_change)
{
    Session s = open_text("x-std: &std {Cut: 4, Sew: 6}\nstages: [Cut, Sew]\n"
                          "jobs: [{times: *std}, {times: &row [1, 2]}, {times: *row}]\n");
    set_string(&s.shop->stages[0].name, "Trim");
    shop_remove_stage(s.shop, 1);
    shop_insert_stage(s.shop, 0, "Wash", 2);
    expect_change(&s, "{Cut: 4, Sew: 6}", "{Trim: 4}");
    expect_change(&s, "[Cut, Sew]", "[{name: Wash, machines: 2}, Trim]");
    expect_change(&s, "[1, 2]", "[skip, 1]");
    save(&s);
}

TEST(several_changes_may_need_the_same_preparation)
{
    Session s = open_sample("unusual.yaml");
    set_time(&s, "Scarves", 0, 1);
    set_time(&s, "Scarves", 1, 2);
    expect_change(&s, "Scarves\n  times:", "Scarves\n  times: {Cut: 1, Sew: 2}");
    set_time(&s, "Hats", 0, 5);
    s.shop->jobs[0].left_out = true;
    expect_change(&s, "- *hats", "- {<<: *hats, times: [5, 2], left-out: true}");
    save(&s);
}

TEST(a_job_that_changes_places_is_written_again)
{
    Session s = open_text("stages: [A]\njobs:\n- {name: a, times: [1]}\n- {name: b, times: [2]}\n");
    const Job first = s.shop->jobs[0];
    s.shop->jobs[0] = s.shop->jobs[1];
    s.shop->jobs[1] = first;
    expect_change(&s, "- {name: a, times: [1]}\n", "");
    expect_change(&s, "[2]}\n", "[2]}\n- {name: a, times: [1]}\n");
    save(&s);
}

TEST(machines_are_counted_and_named)
{
    Session s = open_sample("block.yaml");
    for (StageIndex k = 0; k < 3; k++)
        stage_set_machine_count(&s.shop->stages[k], 3);
    expect_change(&s, "machines: 2 ", "machines: 3 ");
    expect_change(&s, "'Old press'\n", "'Old press'\n            - 'Print 3'\n");
    expect_change(&s, "name: Cut\n", "name: Cut\n        machines: 3\n");
    save(&s);
}

TEST(a_plan_is_added_moved_and_removed)
{
    static const char shop[] = "stages: [A]\njobs: [{times: [1]}, {times: [2]}]\n";
    Session s = open_text(shop);
    s.plan = plan_new(PLAN_BY_STAGE, 2, 1);
    expect_change(&s, "}]\n", "}]\nplan:\n  makespan: 3\n  orders:\n    A: [J1, J2]\n");
    save(&s);

    char *text = replaced(shop, "}]\n", "}]\nplan:\n  sequence:\n  - J1  # rush\n  - J2\n");
    s = open_text(text);
    sequence_move(s.plan->jobs, 0, 1);
    expect_change(&s, "  - J1  # rush\n  - J2\n", "  - J2\n  - J1  # rush\n");
    save(&s);

    s = open_text(text);
    plan_free(s.plan);
    s.plan = NULL;
    expect_change(&s, text, shop);
    save(&s);
    free(text);
}

TEST(a_shop_that_would_not_read_back_is_refused)
{
    Session s = open_sample("tight.json");
    Text out = {0};
    Problem problem;
    set_string(&s.shop->jobs[1].name, "shirts");
    assert_false(yaml_splice_shop(&out, &s.file.source, s.file.shop,
                                  &(ShopContent){s.shop, NULL, NULL}, &problem));
    assert_contains(problem.cause, "duplicate job");
    assert_int_equal(out.length, 0);
    set_string(&s.shop->jobs[1].name, "Hats");
    save(&s);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_edited_changes_nothing),
        cmocka_unit_test(a_time_changes_alone),
        cmocka_unit_test(a_new_unit_respells_only_the_times_that_name_theirs),
        cmocka_unit_test(a_new_job_looks_like_its_neighbour),
        cmocka_unit_test(a_deleted_job_takes_only_its_own_lines),
        cmocka_unit_test(the_list_of_jobs_empties_and_fills),
        cmocka_unit_test(a_shared_value_changes_for_one_job),
        cmocka_unit_test(an_anchor_moves_to_its_first_alias),
        cmocka_unit_test(shared_times_stay_shared_when_the_stages_change),
        cmocka_unit_test(several_changes_may_need_the_same_preparation),
        cmocka_unit_test(a_job_that_changes_places_is_written_again),
        cmocka_unit_test(machines_are_counted_and_named),
        cmocka_unit_test(a_plan_is_added_moved_and_removed),
        cmocka_unit_test(a_shop_that_would_not_read_back_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
