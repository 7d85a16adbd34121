#include "tui/app/menu.h"

#include "tui/app/app.h"
#include "tui/prompt/prompt.h"

#include <string.h>

typedef struct {
    const Action *action;
    const char *group, *label;
    Text name, keys;
} MenuRow;

typedef struct {
    MenuRow *rows;
    int count, capacity;
} Menu;

/* Of a pair with the help "pan to the start, end", the second is "pan to the end". */
static void append_name(Text *out, const char *help, int place, int joined)
{
    const char *comma = strstr(help, ", ");
    if (joined != 2 || !comma) {
        text_append(out, help);
        return;
    }
    const char *first = comma, *second = comma + strlen(", ");
    while (first > help && first[-1] != ' ')
        first--;
    if (place == 0)
        text_printf(out, "%.*s%s", (int)(comma - help), help, second + strcspn(second, " "));
    else
        text_printf(out, "%.*s%s", (int)(first - help), help, second);
}

/* The row of an action that does the same under another key, or else a new one. */
static MenuRow *row_for(Menu *menu, const Action *action)
{
    for (MenuRow *row = menu->rows; menu->count > 0 && row < menu->rows + menu->count; row++)
        if (row->action->run == action->run && row->action->argument == action->argument)
            return row;
    RESERVE(menu->rows, menu->capacity, menu->count + 1);
    menu->rows[menu->count] = (MenuRow){.action = action};
    return &menu->rows[menu->count++];
}

static void add_action(Menu *menu, const Keymap *keymap, const ActionTable *table, int first,
                       int place)
{
    const Action *leader = &table->actions[first], *action = leader + place;
    if (action->keys[0] && keymap_find(keymap, action->keys[0]) != action)
        return;
    MenuRow *row = row_for(menu, action);
    if (row->action == action) {
        row->group = table->title;
        row->label = leader->label;
        append_name(&row->name, leader->help, place, actions_joined(table, first));
    }
    for (int k = 0; k < COUNT_OF(action->keys) && action->keys[k]; k++)
        if (keymap_find(keymap, action->keys[k]) == action)
            text_printf(&row->keys, "%s%s", row->keys.length > 0 ? "  " : "",
                        key_name(action->keys[k]).text);
}

static void release(void *context)
{
    Menu *menu = context;
    for (int i = 0; i < menu->count; i++) {
        text_free(&menu->rows[i].name);
        text_free(&menu->rows[i].keys);
    }
    free(menu->rows);
    free(menu);
}

static bool run_chosen(App *app, void *context, int index, const char *typed, Problem *problem)
{
    const Menu *menu = context;
    if (index == NONE)
        return problem_set(problem, "No action here matches '%s'.", typed);
    const Action *action = menu->rows[index].action;
    app_redraw(app, action->run(app, action->argument));
    return true;
}

void menu_open(App *app, const Keymap *keymap, const Action *opener)
{
    Menu *menu = NEW(Menu, 1);
    for (int t = 0; t < keymap->count; t++) {
        const ActionTable *table = keymap->tables[t];
        for (int i = 0; i < table->count; i += actions_joined(table, i))
            for (int place = 0; place < actions_joined(table, i); place++)
                if (&table->actions[i] != opener)
                    add_action(menu, keymap, table, i, place);
    }
    ListItem *items = NEW(ListItem, menu->count);
    const char **labels = NEW(const char *, menu->count);
    for (int i = 0; i < menu->count; i++) {
        const MenuRow *row = &menu->rows[i];
        items[i] = (ListItem){text_string(&row->name), text_string(&row->keys), row->group};
        labels[i] = row->label;
    }
    prompt_list(app, &(ListPrompt){.title = "All actions",
                                   .items = items,
                                   .aliases = labels,
                                   .count = menu->count,
                                   .details_are_keys = true,
                                   .answer = run_chosen,
                                   .release = release,
                                   .context = menu});
    free(labels);
    free(items);
}
