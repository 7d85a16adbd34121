#include "desk/fixture.h"

#include "desk/by_hand.h"
#include "format/file.h"
#include "format/yaml/yaml_shop.h"

#include <ftw.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { PATIENCE_MS = 120000 };

const char example_text[] = "# Four jobs.\n"
                            "stages:\n"
                            "  - {name: Mould, machines: 2}\n"
                            "  - {name: Print, machines: 1}\n"
                            "  - {name: Pack, machines: 2}\n"
                            "jobs:\n"
                            "  - {name: J1, times: [3, 1, 4]}  # rush\n"
                            "  - {name: J2, times: [5, 1, 2]}\n"
                            "  - {name: J3, times: [5, 7, skip]}\n"
                            "  - {name: J4, times: [8, skip, 3]}\n";
Problem problem;

static Text scratch, answer;

int enter_scratch(void **state)
{
    (void)state;
    text_printf(&scratch, "%s/desk-XXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp");
    if (!mkdtemp(scratch.bytes) || chdir(scratch.bytes) != 0)
        return -1;
    text_printf(&answer, "%s/state", scratch.bytes);
    setenv("XDG_STATE_HOME", answer.bytes, 1);
    write_text("shop.yaml", example_text);
    return 0;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status;
    (void)kind;
    (void)walk;
    return remove(path);
}

int leave_scratch(void **state)
{
    (void)state;
    const int failed = chdir("/") || nftw(scratch.bytes, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    text_free(&scratch);
    text_free(&answer);
    return -failed;
}

void write_text(const char *path, const char *text)
{
    FILE *file = fopen(path, "w");
    assert_true(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

const char *read_text(const char *path)
{
    text_truncate(&answer, 0);
    assert_true(file_read(path, MAX_FILE_BYTES, &answer, &problem));
    return text_string(&answer);
}

void replace_in_file(const char *path, const char *old, const char *replacement)
{
    const char *text = read_text(path);
    assert_contains(text, old);
    const char *at = strstr(text, old);
    Text changed = {0};
    text_printf(&changed, "%.*s%s%s", (int)(at - text), text, replacement, at + strlen(old));
    write_text(path, changed.bytes);
    text_free(&changed);
}

void write_big_shop(const char *path, int job_count, int stage_count)
{
    Random random = random_seeded(1, 0);
    int *machines = NEW(int, stage_count);
    int *times = NEW(int, job_count *stage_count);
    for (StageIndex k = 0; k < stage_count; k++)
        machines[k] = 3; /* with no bottleneck, a search never reaches the bound */
    for (int i = 0; i < job_count * stage_count; i++)
        times[i] = random_below(&random, 3) ? random_between(&random, 1, 99) : 0;
    Shop *shop = shop_of_table(job_count, stage_count, machines, times);
    Text text = {0};
    yaml_write_shop(&text, &(ShopContent){.shop = shop}, NULL);
    write_text(path, text.bytes);
    text_free(&text);
    shop_free(shop);
    free(times);
    free(machines);
}

Desk *open_desk(const char *path, const DeskOptions *options)
{
    Desk *desk = desk_open(path, options, &problem);
    assert_string_equal(desk ? "" : problem.cause, "");
    await_idle(desk);
    return desk;
}

void await_news(Desk *desk)
{
    assert_int_equal(poll(&(struct pollfd){desk_wake_fd(desk), POLLIN, 0}, 1, PATIENCE_MS), 1);
    desk_update(desk);
}

void await_idle(Desk *desk)
{
    while (desk_busy(desk, NULL))
        await_news(desk);
}

const Scene *settled_scene(Desk *desk)
{
    await_idle(desk);
    while (desk_scene(desk)->candidates_pending)
        await_news(desk);
    assert_null(desk_scene(desk)->fault);
    return desk_scene(desk);
}

const char *sequence_text(Desk *desk)
{
    const Scene *scene = settled_scene(desk);
    text_truncate(&answer, 0);
    for (Position p = 0; p < scene->schedule->length; p++)
        text_printf(&answer, "%s%s", p ? " " : "",
                    scene->shop->jobs[scene->schedule->sequence[p]].name);
    return text_string(&answer);
}

void type_time(Desk *desk, JobIndex job, StageIndex stage, const char *typed)
{
    assert_true(desk_type_time(desk, job, stage, typed, &problem));
    await_idle(desk);
}

void move_job(Desk *desk, JobIndex job, Position position)
{
    desk_select_job(desk, job);
    assert_true(desk_begin_move(desk));
    desk_show_trial(desk, position);
    assert_true(desk_finish_move(desk));
    await_idle(desk);
}

SaveResult save_to(Desk *desk, const char *path)
{
    return desk_save(desk, (SaveRequest){.path = path}, &problem);
}

Heuristic heuristic_called(const char *name)
{
    Heuristic heuristic;
    assert_true(heuristic_parse(name, &heuristic, &problem));
    return heuristic;
}
