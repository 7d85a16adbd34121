/* A plant's values as they are typed, saved and opened again. */
#include "desk/fixture.h"

#include "desk/random_typing.h"
#include "desk/stage_trials.h"
#include "format/read.h"
#include "format/yaml/yaml_shop.h"
#include "support/plants.h"

static const char plant_text[] =
    "unit: min\nstart: 2027-01-04 06:00\nhours: [Mon-Fri 06:00-14:00, Fri 22:00-06:00]\n"
    "stages:\n"
    "- {name: Mix, machines: [Old, {name: New, speed: 2}], setups: {change: 20, first: 30}}\n"
    "- {name: Fill, machines: 1}\n"
    "jobs:\n"
    "- {name: A, family: Red, times: [60, 300],\n"
    "   fixed: {Mix: {machine: Old, start: 0}, Fill: {machine: 1, start: 60}}}\n"
    "- {name: B, family: Blue, times: [80, 300]}\n";

static Desk *open_plant(void)
{
    write_text("plant.yaml", plant_text);
    return open_desk("plant.yaml", NULL);
}

static void assert_reads(const Desk *desk, Setting setting, const char *wanted)
{
    Text text = {0};
    setting_text(&text, desk_whole_shop(desk), setting, SETTING_TO_READ);
    assert_string_equal(text_string(&text), wanted);
    text_free(&text);
}

static void assert_typed(Desk *desk, Setting setting, const char *typed, const char *wanted)
{
    assert_string_equal(desk_type_setting(desk, setting, typed, &problem) ? "" : problem.cause, "");
    assert_reads(desk, setting, wanted);
}

TEST(values_are_typed_as_people_type_them)
{
    Desk *desk = open_plant();
    const Setting due = setting_named((Owner){1, NONE, NONE}, "due");
    const Setting down = setting_named((Owner){NONE, 0, 1}, "down");
    assert_typed(desk, due, "fri 14:00", "Fri 8 Jan 14:00");
    assert_typed(desk, due, "tomorrow", "Tue 5 Jan 24:00");
    assert_typed(desk, setting_named(SHOP_OWNER, "start"), "5:00", "2027-01-04 05:00");
    assert_true(desk_undo(desk));
    assert_typed(desk, down, "wed 8:00 for 3h; new belt", "Wed 6 Jan 08:00 to 11:00; new belt");
    assert_typed(desk, down, "wed 8:00 to 9:30", "Wed 6 Jan 08:00 to 09:30");
    assert_typed(desk, down, "thu", "Thu 7 Jan 00:00 to 24:00");
    assert_false(desk_type_setting(desk, down, "wed 8:00", &problem));
    assert_contains(problem.cause, "must end after");
    assert_typed(desk, down, "", "");
    assert_typed(desk, setting_named((Owner){NONE, 1, NONE}, "hours"), "mon-fri 6-22, sat 8-12",
                 "Mon-Fri 06:00-22:00; Sat 08:00-12:00");
    Setting time = setting_named((Owner){1, 0, NONE}, "times");
    time.item = 1;
    assert_typed(desk, time, "1.5h", "90");
    assert_time(shop_time_on(desk_whole_shop(desk), 1, 0, 1), "40");
    assert_typed(desk, setting_named((Owner){0, 0, NONE}, "fixed"), "", "");
    assert_false(shop_is_fixed(desk_whole_shop(desk), 0, 1));
    desk_close(desk);
}

TEST(one_first_setup_and_those_by_family_replace_each_other)
{
    Desk *desk = open_plant();
    const Owner mix = {NONE, 0, NONE};
    assert_true(desk_type_setup(desk, mix, (SetupCell){SETUP_ENTRY, NULL, "Red"}, "5", &problem));
    const Setups *setups = desk_whole_shop(desk)->stages[0].setups;
    assert_int_equal(setups->first, 0);
    assert_time(setups_time(setups, NULL, "Red"), "5");
    assert_time(setups_time(setups, NULL, "Blue"), "30");
    assert_true(desk_type_setup(desk, mix, (SetupCell){SETUP_FIRST, NULL, NULL}, "9", &problem));
    assert_time(setups_time(desk_whole_shop(desk)->stages[0].setups, NULL, "Red"), "9");
    desk_close(desk);
}

TEST(overtime_follows_the_last_shift_of_each_day_and_gains_what_was_tried)
{
    Desk *desk = open_plant();
    StageTrials *trials = stage_trials_start(desk, REMEDY_OVERTIME);
    while (!stage_trials_done(trials))
        await_news(desk);
    assert_true(desk_apply_remedy(desk, REMEDY_OVERTIME, 1, &problem));
    await_idle(desk);
    assert_reads(desk, setting_named((Owner){NONE, 1, NONE}, "hours"),
                 "Mon-Fri 06:00-14:00; Mon-Thu 14:00-16:00; Fri 22:00-08:00");
    assert_true(score_better(desk_what_if(desk).kept, desk_what_if(desk).baseline));
    assert_true(score_equal(stage_trial(trials, 1).kept, desk_what_if(desk).kept));
    stage_trials_free(trials);
    desk_close(desk);
}

TEST(a_plan_that_names_its_machines_uses_an_added_one)
{
    Desk *desk = open_plant();
    Plan *plan = plan_of_schedule(settled_scene(desk)->schedule);
    assert_true(desk_commit(desk, NULL, plan, &problem, "held still"));
    plan_free(plan);
    StageTrials *trials = stage_trials_start(desk, REMEDY_MACHINE);
    while (!stage_trials_done(trials))
        await_news(desk);
    assert_true(score_better(stage_trial(trials, 1).kept, stage_trial(trials, NONE).kept));
    assert_true(desk_set_machines(desk, 1, 2, &problem));
    assert_true(score_equal(stage_trial(trials, 1).kept, desk_what_if(desk).kept));
    stage_trials_free(trials);
    desk_close(desk);
}

TEST(more_capacity_never_worsens_a_plants_kept_plan)
{
    Text path = {0};
    text_printf(&path, "%s/data/plastics-week.yaml", getenv("SOURCE_DIR"));
    Desk *desk = open_desk(path.bytes, &(DeskOptions){.read_only = true});
    text_free(&path);
    for (int remedy = REMEDY_MACHINE; remedy <= REMEDY_OVERTIME; remedy++) {
        for (StageIndex k = 0; k < desk_shop(desk)->stage_count; k++) {
            assert_true(desk_apply_remedy(desk, (Remedy)remedy, k, &problem));
            assert_false(score_better(desk_what_if(desk).baseline, desk_what_if(desk).kept));
            assert_true(desk_undo(desk));
        }
    }
    desk_close(desk);
}

static void assert_types_back(const Shop *shop, Setting setting)
{
    Text text = {0};
    setting_text(&text, shop, setting, SETTING_TO_TYPE);
    Shop *copy = shop_clone(shop);
    if (text.length > 0 && setting.property->type != PROPERTY_SETUPS) {
        assert_string_equal(setting_type(copy, setting, text.bytes, &problem) ? "" : problem.cause,
                            "");
        assert_string_equal(shop_equal(copy, shop) ? "" : text.bytes, "");
    }
    shop_free(copy);
    text_free(&text);
}

TEST(whatever_is_typed_saves_opens_and_types_back_exactly)
{
    enum { SEEDS = 12, EDITS = 60 };
    int taken = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
        Random random = random_seeded((uint64_t)seed, 0);
        Shop *plant = random_plant(&random, 4, 3, 3);
        Text text = {0};
        yaml_write_shop(&text, &(ShopContent){.shop = plant}, NULL);
        write_text("shop.yaml", seed % 3 == 0   ? example_text
                                : seed % 3 == 1 ? plant_text
                                                : text.bytes);
        text_free(&text);
        shop_free(plant);
        Desk *desk = open_desk("shop.yaml", NULL);
        for (int edit = 0; edit < EDITS; edit++) {
            taken += type_at_random(desk, &random, edit);
            const char *what = desk_take_last_edit(desk);
            if (what && save_to(desk, NULL) != SAVE_DONE)
                fail_msg("seed %d, %s: %s\n%s", seed, what, problem.cause, read_text("shop.yaml"));
            ShopFile file;
            assert_true(read_shop_file("shop.yaml", NULL, &file, &problem));
            assert_true(shop_equal(file.shop, desk_whole_shop(desk)));
            assert_types_back(file.shop, random_setting(file.shop, &random));
            shop_file_free(&file);
        }
        desk_close(desk);
    }
    assert_true(taken > SEEDS * EDITS / 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        DESK_TEST(values_are_typed_as_people_type_them),
        DESK_TEST(one_first_setup_and_those_by_family_replace_each_other),
        DESK_TEST(overtime_follows_the_last_shift_of_each_day_and_gains_what_was_tried),
        DESK_TEST(a_plan_that_names_its_machines_uses_an_added_one),
        DESK_TEST(more_capacity_never_worsens_a_plants_kept_plan),
        DESK_TEST(whatever_is_typed_saves_opens_and_types_back_exactly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
