#include "tui/picker.h"

#include "desk/recovery.h"
#include "format/read.h"
#include "tui/app/app.h"
#include "tui/opening.h"
#include "tui/prompt/prompt.h"
#include "format/file.h"

#include <dirent.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

/* Files are read to describe them, up to this much in all, so that a big folder opens at once. */
enum { PEEK_BYTES = 2 << 20 };

typedef struct {
    char *path; /* NULL for a new shop */
    char *name, *detail;
    bool example;
} PickerRow;

typedef struct {
    PickerRow *entries;
    int count, capacity;
    off_t peeked;
} Picker;

typedef enum { ENDING_OTHER, ENDING_MAYBE, ENDING_SHOP } Ending;

static Ending ending_kind(const char *name)
{
    static const char *const endings[] = {".txt", ".json", ".yaml", ".yml",
                                          ".csv", ".tsv",  ".xlsx"};
    for (int i = 0; name[0] != '.' && i < COUNT_OF(endings); i++) {
        if (strcasecmp(path_ending(name), endings[i]) == 0)
            return i < 2 ? ENDING_MAYBE : ENDING_SHOP;
    }
    return ENDING_OTHER;
}

/* Returns false if the file is no shop. */
static bool describe(Picker *picker, const char *path, off_t size, Text *detail)
{
    if (size > PEEK_BYTES - picker->peeked) {
        text_printf(detail, "%lld KiB", (long long)(size + 1023) / 1024);
        return true;
    }
    picker->peeked += size;
    ShopFile file;
    Problem problem;
    if (!read_shop_file(path, NULL, &file, &problem)) {
        text_append(detail, "cannot be read as it is");
        return false;
    }
    const Shop *shop = file.shop;
    text_printf(detail, "%3d job%-1s %3d stage%-1s  %s", shop->job_count, plural(shop->job_count),
                shop->stage_count, plural(shop->stage_count), shop->name ? shop->name : "");
    shop_file_free(&file);
    return true;
}

static void add_entry(Picker *picker, PickerRow entry)
{
    RESERVE(picker->entries, picker->capacity, picker->count + 1);
    picker->entries[picker->count++] = entry;
}

static void add_file(Picker *picker, const char *folder, const char *name, bool example)
{
    Text path = {0};
    Text detail = {0};
    struct stat status;
    text_printf(&path, "%s/%s", folder, name);
    if (stat(text_string(&path), &status) == 0 && S_ISREG(status.st_mode) &&
        (describe(picker, text_string(&path), status.st_size, &detail) ||
         ending_kind(name) == ENDING_SHOP))
        add_entry(picker,
                  (PickerRow){text_take(&path), string_clone(name), text_take(&detail), example});
    text_free(&path);
    text_free(&detail);
}

static void add_folder(Picker *picker, const char *folder, bool example)
{
    struct dirent **found = NULL;
    const int count = folder ? scandir(folder, &found, NULL, alphasort) : 0;
    picker->peeked = 0;
    for (int i = 0; i < count; i++) {
        if (ending_kind(found[i]->d_name) != ENDING_OTHER)
            add_file(picker, folder, found[i]->d_name, example);
        free(found[i]);
    }
    free(found);
}

static void take_typed_path(Text *path, const char *typed)
{
    const char *home = getenv("HOME");
    if (home && strncmp(typed, "~/", 2) == 0)
        text_printf(path, "%s%s", home, typed + 1);
    else /* standard input is the keyboard, so "-" is a file */
        text_append(path, strcmp(typed, "-") == 0 ? "./-" : typed);
}

static bool open_entry(App *app, void *context, int index, const char *typed, Problem *problem)
{
    const Picker *picker = context;
    Text path = {0};
    if (index == NONE)
        take_typed_path(&path, typed);
    const bool read = index == NONE ? opening_read(app, text_string(&path), false, problem)
                                    : opening_read(app, picker->entries[index].path,
                                                   picker->entries[index].example, problem);
    text_free(&path);
    if (read) {
        opening_show(app);
        return true;
    }
    if (problem->line) {
        const Problem found = *problem;
        problem_set(problem, "Line %d, column %d: %s", found.line, found.column, found.cause);
        problem_advise(problem, "%s", found.advice);
    }
    return false;
}

static void leave(App *app, void *context)
{
    (void)context;
    app_quit(app);
}

static void draw(App *app, void *state, Area area)
{
    (void)app;
    (void)state;
    Pen pen = pen_at(area, 0, 1);
    pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, "flowgantt");
    pen_text(&pen, STYLE_FAINT, "  schedules for flow shops in which jobs skip stages");
}

static void release(App *app, void *state)
{
    (void)app;
    Picker *picker = state;
    for (int i = 0; i < picker->count; i++) {
        free(picker->entries[i].path);
        free(picker->entries[i].name);
        free(picker->entries[i].detail);
    }
    free(picker->entries);
    free(picker);
}

static const ViewKind backdrop_view = {.draw = draw, .close = release};

void picker_open(App *app)
{
    Picker *picker = NEW(Picker, 1);
    add_folder(picker, ".", false);
    add_folder(picker, app->options->examples, true);
    const char *fresh =
        new_shop_left_unsaved() ? "has unsaved work to recover" : "start from nothing";
    add_entry(picker, (PickerRow){.name = string_clone("new shop"), .detail = string_clone(fresh)});
    ListItem *items = NEW(ListItem, picker->count);
    for (int i = 0; i < picker->count; i++) {
        const PickerRow *entry = &picker->entries[i];
        const char *group = entry->example ? "Examples" : entry->path ? "This folder" : "New";
        items[i] = (ListItem){entry->name, entry->detail, group};
    }
    app_push(app, &backdrop_view, picker);
    prompt_list(app, &(ListPrompt){.title = "Open a shop, or type a path",
                                   .items = items,
                                   .count = picker->count,
                                   .answer = open_entry,
                                   .cancel = leave,
                                   .context = picker,
                                   .paths = true});
    free(items);
    opening_say_notices(app);
}
