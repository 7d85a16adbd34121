/* Random edits, searches, stops, undo, saves, outside changes, merges and kills, against a model
 * that is only a list of shops. MODEL_SEEDS="FIRST LAST" tries other seeds, and MODEL_TRACE=1
 * names each step. */
#include "desk/fixture.h"

#include "desk/values/acceptable.h"
#include "desk/by_hand.h"
#include "desk/random_change.h"
#include "desk/random_typing.h"
#include "desk/recovery.h"
#include "format/read.h"
#include "format/report/report.h"
#include "support/plants.h"

#include <glob.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>

enum { STEPS = 50, MOST_SHOPS = 3 * STEPS, OUTSIDERS_IDS = 5000 };

typedef struct {
    Desk *desk;
    DeskOptions options;
    Random random;
    int number;
    Shop *shops[MOST_SHOPS]; /* to undo and redo through */
    int count, at;
    Shop *outside; /* what someone else has written, until it is read; else NULL */
    char *first_bytes;
} Play;

static void push_shop(Play *play, const Shop *shop)
{
    while (play->count > play->at + 1)
        shop_free(play->shops[--play->count]);
    play->at = play->count;
    play->shops[play->count++] = shop_clone(shop);
}

static void forget_history(Play *play)
{
    while (play->count > 0)
        shop_free(play->shops[--play->count]);
    free(play->first_bytes);
}

static ShopFile read_file(const char *path)
{
    ShopFile file;
    assert_string_equal(read_shop_file(path, NULL, &file, &problem) ? "" : problem.cause, "");
    return file;
}

static void edit(Play *play)
{
    Shop *shop = desk_draft(play->desk);
    change_at_random(shop, &play->random, ++play->number, true);
    const bool changes = !shop_equal(shop, play->shops[play->at]);
    if (desk_commit(play->desk, shop_clone(shop), NULL, &problem, "edit") && changes)
        push_shop(play, shop);
    shop_free(shop);
}

/* As the grid and the panels do. A value that is refused must leave no trace. */
static void type_value(Play *play)
{
    type_at_random(play->desk, &play->random, ++play->number);
    if (!shop_equal(desk_whole_shop(play->desk), play->shops[play->at])) {
        assert_non_null(desk_take_last_edit(play->desk));
        push_shop(play, desk_whole_shop(play->desk));
    }
}

/* The first edit is never undone here, so that nothing is saved in the first version. */
static void open_file(Play *play)
{
    play->first_bytes = string_clone(read_text("shop.yaml"));
    play->desk = open_desk("shop.yaml", &play->options);
    play->at = NONE;
    push_shop(play, desk_whole_shop(play->desk));
    if (desk_recovery_offer(play->desk)) {
        desk_answer_offer(play->desk, OFFER_ACCEPT);
        push_shop(play, desk_whole_shop(play->desk));
    }
}

static void travel(Play *play)
{
    const int revision = desk_revision(play->desk);
    const bool back = play->at > 1 && random_below(&play->random, 3);
    if ((back ? desk_undo(play->desk) : desk_redo(play->desk)) &&
        desk_revision(play->desk) != revision)
        play->at += back ? -1 : 1;
}

static void plan(Play *play)
{
    Desk *desk = play->desk;
    static const char *const names[] = {"best", "dff-n", "neh"};
    const int job_count = desk_shop(desk)->job_count;
    const int kind = random_below(&play->random, 7);
    if (kind == 0) {
        desk_solve(desk, heuristic_called(names[random_below(&play->random, COUNT_OF(names))]));
    } else if (kind == 1) {
        desk_improve(desk);
    } else if (kind == 2 || kind == 3) {
        desk_choose_answer(desk, kind == 2 ? ANSWER_KEPT : ANSWER_AGAIN);
    } else if (kind == 4) {
        desk_pin_baseline(desk);
    } else if (job_count > 0) {
        desk_select_job(desk, random_below(&play->random, job_count));
        assert_true(desk_begin_move(desk));
        desk_show_trial(desk, random_below(&play->random, job_count));
        desk_finish_move(desk);
    }
}

static void let_it_work(Play *play)
{
    poll(&(struct pollfd){desk_wake_fd(play->desk), POLLIN, 0}, 1,
         desk_busy(play->desk, NULL) ? 40 : 0);
    desk_update(play->desk);
}

static void stop(Play *play)
{
    const Score before = desk_scene(play->desk)->run->score;
    const bool searching = desk_heuristic(play->desk).kind == HEURISTIC_BEST;
    while (desk_busy(play->desk, NULL)) {
        desk_cancel(play->desk);
        await_news(play->desk);
    }
    const Run *run = desk_scene(play->desk)->run;
    assert_false(searching && run->stopped && score_better(before, run->score));
}

/* The plan on show, if the header says that a search or a hand made it. */
static Plan *work_on_show(Desk *desk)
{
    const Scene *scene = desk_scene(desk);
    const bool work = strcmp(scene->label, "searched plan") == 0 ||
                      strcmp(scene->label, "plan by hand") == 0 ||
                      (!scene->provisional &&
                       strcmp(scene->label, heuristic_title(heuristic_called("best")).text) == 0);
    return work ? plan_clone(scene->run->plan) : NULL;
}

static void save(Play *play)
{
    Plan *shown = plan_clone(desk_scene(play->desk)->run->plan);
    Plan *work = work_on_show(play->desk);
    const bool with_plan = random_below(&play->random, 3) == 0;
    const SaveResult result =
        desk_save(play->desk, (SaveRequest){.with_plan = with_plan}, &problem);
    assert_string_equal(result == SAVE_FAILED ? problem.cause : "", "");
    assert_int_equal(result, play->outside ? SAVE_CHANGED_OUTSIDE : SAVE_DONE);
    ShopFile file = read_file("shop.yaml");
    assert_true(shop_equal(file.shop, play->outside ? play->outside : play->shops[play->at]));
    if (!play->outside) {
        assert_true(file.plan ? plan_equal(file.plan, shown) : !with_plan && !work);
        assert_false(desk_unsaved(play->desk));
    }
    shop_file_free(&file);
    plan_free(shown);
    plan_free(work);
}

static void export(Play *play)
{
    const Scene *scene = desk_scene(play->desk);
    Text text = {0};
    assert_true(report_write(&text,
                             &(Report){.shop = scene->shop,
                                       .run = scene->run,
                                       .title = "shop.yaml",
                                       .csv = csv_dialect_for_spreadsheet(NULL)},
                             REPORT_CSV, &problem));
    assert_int_equal(desk_export(play->desk, "list.csv", true, &problem), SAVE_DONE);
    assert_string_equal(read_text("list.csv"), text_string(&text));
    text_free(&text);
}

static void write_shop(const Shop *shop)
{
    Text text = {0};
    yaml_write_shop(&text, &(ShopContent){.shop = shop}, "Made up for a test.");
    write_text("shop.yaml", text.bytes);
    text_free(&text);
    replace_in_file("shop.yaml", "jobs:\n", "jobs:\n  # The first order.\n");
}

static void change_outside(Play *play)
{
    Shop *shop = shop_clone(play->outside ? play->outside : desk_saved_shop(play->desk));
    shop->next_id = MAX(shop->next_id, OUTSIDERS_IDS);
    change_at_random(shop, &play->random, ++play->number, false);
    if (!shop_acceptable(shop, &problem) || shop_equal(shop, desk_saved_shop(play->desk))) {
        shop_free(shop);
        return;
    }
    shop_free(play->outside);
    play->outside = shop;
    write_shop(shop);
#ifdef __linux__
    while (!desk_outdated(play->desk))
        await_news(play->desk);
#endif
}

static void take_in(Play *play)
{
    if (!play->outside)
        return;
    Shop *base = shop_clone(desk_saved_shop(play->desk));
    Notices clashes = {0};
    const bool merged =
        random_below(&play->random, 5) && desk_merge(play->desk, &clashes, &problem);
    if (merged)
        assert_merged(base, play->shops[play->at], play->outside, desk_whole_shop(play->desk),
                      clashes.count);
    else
        assert_true(desk_reload(play->desk, &problem));
    assert_true(shop_equal(desk_saved_shop(play->desk), play->outside));
    push_shop(play, desk_saved_shop(play->desk));
    if (merged)
        push_shop(play, desk_whole_shop(play->desk));
    notices_free(&clashes);
    shop_free(base);
    shop_free(play->outside);
    play->outside = NULL;
}

static bool recovery_file_holds(const Shop *shop, const Plan *work)
{
    glob_t found = {0};
    ShopFile file;
    bool holds = glob("state/flowgantt/recovery/*.yaml", 0, NULL, &found) == 0 &&
                 read_shop_file(found.gl_pathv[0], NULL, &file, &problem);
    if (holds) {
        holds = shop_equal(file.shop, shop) && (!work || plan_equal(file.plan, work));
        shop_file_free(&file);
    }
    globfree(&found);
    return holds;
}

/* A kill finds only what is on the disk by then, so that is looked at before the desk is closed. */
static void kill_and_reopen(Play *play)
{
    take_in(play);
    stop(play);
    Shop *shop = shop_clone(play->shops[play->at]);
    Plan *work = work_on_show(play->desk);
    const Loss loss = desk_loss(play->desk);
    while (loss_any(loss) && !recovery_file_holds(shop, loss.plan ? work : NULL))
        await_news(play->desk);
    desk_close(play->desk);
    forget_history(play);
    open_file(play);
    assert_int_equal(play->count, 1 + loss_any(loss));
    assert_true(shop_equal(desk_whole_shop(play->desk), shop));
    assert_true(!work || (loss.other_plan && !loss.plan) ||
                plan_equal(desk_run(play->desk)->plan, work));
    plan_free(work);
    shop_free(shop);
}

static void assert_sound(Play *play)
{
    assert_null(desk_scene(play->desk)->fault);
    assert_true(shop_equal(desk_whole_shop(play->desk), play->shops[play->at]));
    if (play->outside || desk_unsaved(play->desk))
        return;
    ShopFile file = read_file("shop.yaml");
    Plan *work = work_on_show(play->desk);
    assert_true(shop_equal(file.shop, play->shops[play->at]));
    assert_true(!work || plan_equal(work, file.plan));
    plan_free(work);
    shop_file_free(&file);
}

static void assert_undoes_to_the_first_bytes(Play *play)
{
    take_in(play);
    while (desk_undo(play->desk))
        continue;
    assert_true(shop_equal(desk_whole_shop(play->desk), play->shops[0]));
    assert_int_equal(save_to(play->desk, NULL), SAVE_DONE);
    assert_string_equal(read_text("shop.yaml"), play->first_bytes);
}

#define MOVE(function)                                                                             \
    {                                                                                              \
#function, function                                                                        \
    }

static void play_seed(int seed, bool plant)
{
    static const struct {
        const char *name;
        void (*make)(Play *);
    } moves[] = {MOVE(edit),           MOVE(edit),       MOVE(edit),
                 MOVE(edit),           MOVE(plan),       MOVE(plan),
                 MOVE(plan),           MOVE(travel),     MOVE(travel),
                 MOVE(let_it_work),    MOVE(stop),       MOVE(save),
                 MOVE(save),           MOVE(export),     MOVE(change_outside),
                 MOVE(change_outside), MOVE(take_in),    MOVE(kill_and_reopen),
                 MOVE(type_value),     MOVE(type_value), MOVE(type_value)};
    Play play = {.random = random_seeded((uint64_t)seed, plant),
                 .options.solve = {.threads = 1, .time_limit = 600}};
    if (plant) {
        Shop *shop = random_plant(&play.random, seed % 2 ? 20 : 6, 4, 3);
        write_shop(shop);
        ShopFile file = read_file("shop.yaml");
        assert_true(shop_equal(file.shop, shop));
        shop_file_free(&file);
        shop_free(shop);
    } else if (seed % 2) {
        write_big_shop("shop.yaml", 40, 8);
    } else {
        write_text("shop.yaml", example_text);
    }
    open_file(&play);
    for (int step = 0; step <= STEPS; step++) {
        while (play.at == 0)
            edit(&play);
        const int move = random_below(&play.random, COUNT_OF(moves));
        if (getenv("MODEL_TRACE"))
            fprintf(stderr, "seed %d, step %d: %s\n", seed, step,
                    step < STEPS ? moves[move].name : "undo all");
        if (step == STEPS)
            break;
        moves[move].make(&play);
        assert_sound(&play);
    }
    assert_undoes_to_the_first_bytes(&play);
    desk_abandon_edits(play.desk);
    desk_close(play.desk);
    forget_history(&play);
}

static void play_all(bool plant)
{
    const char *asked = getenv("MODEL_SEEDS");
    char *rest;
    const long first = strtol(asked ? asked : "0 7", &rest, 10);
    const long last = strtol(rest, NULL, 10);
    for (long seed = first; seed <= MAX(first, last); seed++)
        play_seed((int)seed, plant);
}

TEST(no_work_is_lost_in_a_classic_shop)
{
    play_all(false);
}

TEST(no_work_is_lost_in_a_plant)
{
    play_all(true);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        DESK_TEST(no_work_is_lost_in_a_classic_shop),
        DESK_TEST(no_work_is_lost_in_a_plant),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
