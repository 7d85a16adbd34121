#include "tui/prompt/prompt.h"

#include "base/names.h"
#include "tui/app/app.h"
#include "tui/prompt/complete.h"

#include <string.h>
#include <strings.h>

enum { HEADING = -1, FRAME_WIDTH = 6, FRAME_HEIGHT = 4, PAGE = 10 };

typedef enum {
    MATCH_WHOLE,
    MATCH_START,
    MATCH_NAME,
    MATCH_DETAIL,
    MATCH_WORDS,
    MATCH_NONE
} ListMatch;

typedef struct {
    char *name, *detail, *group, *alias;
} Item;

typedef struct {
    ListPrompt prompt;
    char *title;
    Item *items;
    int name_width, detail_width;
    Field filter;
    int *rows; /* each an item, or HEADING for the group of the item below */
    int row_count, full_row_count;
    int cursor, scroll;
    Text complaint;
    Style complaint_style;
    Area shown; /* where the rows were last drawn */
} List;

static bool has_every_word(const Item *item, const char *typed)
{
    char *words = string_clone(typed);
    bool found = true;
    for (char *rest = words; rest && found;) {
        const char *word = strsep(&rest, " ");
        found = name_contains(item->name, word) || name_contains(item->detail, word) ||
                name_contains(item->alias, word);
    }
    free(words);
    return found;
}

static ListMatch match_of(const Item *item, const char *typed)
{
    if (names_equal(item->name, typed) || names_equal(item->alias, typed))
        return MATCH_WHOLE;
    if (strncasecmp(item->name, typed, strlen(typed)) == 0)
        return MATCH_START;
    if (name_contains(item->name, typed))
        return MATCH_NAME;
    if (name_contains(item->detail, typed))
        return MATCH_DETAIL;
    return has_every_word(item, typed) ? MATCH_WORDS : MATCH_NONE;
}

static void list_everything(List *list)
{
    for (int i = 0; i < list->prompt.count; i++) {
        const char *group = list->items[i].group;
        if (group[0] && (i == 0 || strcmp(group, list->items[i - 1].group) != 0))
            list->rows[list->row_count++] = HEADING;
        if (i <= MAX(list->prompt.current, 0))
            list->cursor = list->row_count;
        list->rows[list->row_count++] = i;
    }
    list->full_row_count = list->row_count;
}

static void list_matches(List *list, const char *typed)
{
    ListMatch *matches = NEW(ListMatch, list->prompt.count);
    for (int i = 0; i < list->prompt.count; i++)
        matches[i] = match_of(&list->items[i], typed);
    for (ListMatch match = MATCH_WHOLE; match < MATCH_NONE; match++) {
        for (int i = 0; i < list->prompt.count; i++) {
            if (matches[i] == match)
                list->rows[list->row_count++] = i;
        }
    }
    free(matches);
}

static void refilter(List *list)
{
    char *typed = name_trimmed(text_string(&list->filter.text));
    list->row_count = list->cursor = list->scroll = 0;
    if (typed[0])
        list_matches(list, typed);
    else
        list_everything(list);
    free(typed);
}

static Redraw move_cursor(App *app, int by)
{
    List *list = app_state(app, &list_view);
    if (list->row_count == 0)
        return REDRAW_NOTHING;
    list->cursor = CLAMP(list->cursor + by, 0, list->row_count - 1);
    if (list->rows[list->cursor] == HEADING)
        list->cursor += by > 0 || list->cursor == 0 ? 1 : -1;
    return REDRAW_VIEW;
}

static Redraw choose(App *app, int unused)
{
    (void)unused;
    List *list = app_state(app, &list_view);
    const int index = list->row_count > 0 ? list->rows[list->cursor] : NONE;
    Problem problem = {.line = 0};
    app_pop(app);
    if (!list->prompt.answer(app, list->prompt.context, index, text_string(&list->filter.text),
                             &problem)) {
        prompt_complain(&list->complaint, &problem);
        list->complaint_style = STYLE_BAD;
        app_reopen(app, list);
    }
    return REDRAW_VIEW;
}

static Redraw cancel(App *app, int unused)
{
    (void)unused;
    const List *list = app_state(app, &list_view);
    app_pop(app);
    if (list->prompt.cancel)
        list->prompt.cancel(app, list->prompt.context);
    return REDRAW_VIEW;
}

static Redraw complete(App *app, int unused)
{
    (void)unused;
    List *list = app_state(app, &list_view);
    if (!list->prompt.paths)
        return REDRAW_NOTHING;
    complete_path(&list->filter, &list->complaint);
    list->complaint_style = STYLE_PLAIN;
    refilter(list);
    return REDRAW_VIEW;
}

static int rank(const App *app, const void *state, const Action *action)
{
    (void)app;
    const List *list = state;
    return action->run == complete && !list->prompt.paths ? NONE : action->rank;
}

/* A first click points at a row, and a second chooses it. */
static bool take_click(App *app, List *list, const Event *event)
{
    const int row = list->scroll + event->row - list->shown.top;
    if (!area_holds(list->shown, event->row, event->column) || row >= list->row_count ||
        list->rows[row] == HEADING)
        return false;
    if (row == list->cursor)
        choose(app, 0);
    list->cursor = row;
    return true;
}

static bool take_event(App *app, void *state, const Event *event)
{
    List *list = state;
    if (event->kind == EVENT_CLICK)
        return take_click(app, list, event);
    if (!field_event(&list->filter, event))
        return false;
    text_truncate(&list->complaint, 0);
    refilter(list);
    return true;
}

static void draw_row(const List *list, Area area, int row)
{
    Pen pen = pen_at(area, row - list->scroll, 0);
    if (list->rows[row] == HEADING) {
        pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, list->items[list->rows[row + 1]].group);
        return;
    }
    const Item *item = &list->items[list->rows[row]];
    const bool current = row == list->cursor;
    const Style style = current ? STYLE_CURSOR : STYLE_PLAIN;
    const int name_width = MAX(area.width * 3 / 5, area.width - 4 - list->detail_width);
    pen_left(&pen, style, current ? area_glyph(area, GLYPH_POINTER) : "", 2);
    const int detail_column = pen.column + MIN(list->name_width, name_width) + 2;
    const bool keys = list->prompt.details_are_keys;
    pen_short_name(&pen, keys ? style : style | STYLE_BOLD, item->name, name_width);
    pen_left(&pen, style, "", detail_column - pen.column);
    pen_left(&pen, keys ? (current ? style : STYLE_ACCENT) | STYLE_BOLD : style, item->detail,
             pen_room(&pen));
}

static void draw_filter(const List *list, Area row)
{
    Pen pen = pen_at(row, 0, 0);
    pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, "> ");
    field_draw(&list->filter, &pen);
    if (list->filter.text.length == 0)
        pen_text(&pen, STYLE_FAINT, " type to filter");
    else if (list->row_count == 0 && !(list->prompt.paths && strchr(list->filter.text.bytes, '/')))
        pen_text(&pen, STYLE_FAINT, "   nothing listed matches");
}

/* A complaint, or the whole of a detail that its row has to cut. */
static void draw_note(const List *list, Area *inside)
{
    const bool cuts = list->name_width + 4 + list->detail_width > inside->width;
    if (list->complaint.length > 0) {
        area_take_bottom(
            inside, draw_footnote(*inside, list->complaint_style, text_string(&list->complaint)));
    } else if (cuts && inside->height >= PAGE && list->row_count > 0) {
        const Area note = area_take_bottom(inside, 3);
        Pen pen = pen_at(note, 0, 0);
        pen_repeat(&pen, STYLE_RULE, GLYPH_ACROSS, note.width);
        pen = pen_at(note, 1, 0);
        pen_flow(&pen, STYLE_PLAIN, list->items[list->rows[list->cursor]].detail);
    }
}

static void draw(App *app, void *state, Area area)
{
    (void)app;
    List *list = state;
    area_take_top(&area, area.height > PAGE); /* the header stays in view */
    const int width = MAX(list->name_width + 2 + list->detail_width + FRAME_WIDTH, 60);
    const int height = MAX(list->full_row_count, PAGE) + FRAME_HEIGHT;
    const Area box = area_centred(area, height, width + 8 > area.width ? area.width : width);
    Area inside = draw_box(box, list->title);
    draw_filter(list, area_take_top(&inside, 1));
    area_take_top(&inside, inside.height > PAGE);
    draw_note(list, &inside);
    list->shown = inside;
    if (list->cursor > 0 && list->rows[list->cursor - 1] == HEADING)
        list->scroll = MIN(list->scroll, list->cursor - 1);
    list->scroll = scroll_to_show(list->scroll, list->cursor, inside.height, list->row_count);
    for (int row = list->scroll; row < MIN(list->row_count, list->scroll + inside.height); row++)
        draw_row(list, inside, row);
    draw_scrollbar(area_part(box, inside.top - box.top, 0, inside.height, box.width), list->scroll,
                   inside.height, list->row_count);
}

static void release(App *app, void *state)
{
    (void)app;
    List *list = state;
    for (int i = 0; i < list->prompt.count; i++) {
        free(list->items[i].name);
        free(list->items[i].detail);
        free(list->items[i].group);
        free(list->items[i].alias);
    }
    if (list->prompt.release)
        list->prompt.release(list->prompt.context);
    free(list->items);
    free(list->rows);
    free(list->title);
    field_free(&list->filter);
    text_free(&list->complaint);
    free(list);
}

static const Action actions[] = {
    {{K_UP, CONTROL('p')}, "move", "previous, next entry", move_cursor, -1, 1},
    {{K_DOWN, CONTROL('n')}, NULL, NULL, move_cursor, 1, 0},
    {{K_PAGE_UP}, NULL, "ten entries up, down", move_cursor, -PAGE, 0},
    {{K_PAGE_DOWN}, NULL, NULL, move_cursor, PAGE, 0},
    {{K_ENTER}, "choose", "choose the entry", choose, 0, 0},
    {{K_TAB}, "complete", "complete a path", complete, 0, 1},
    {{K_ESCAPE}, "cancel", "cancel", cancel, 0, 0},
};
static const ActionTable table = ACTION_TABLE("Lists", actions);
static const ActionTable *const tables[] = {&table, NULL};

const ViewKind list_view = {
    .tables = tables,
    .overlay = true,
    .typing = true,
    .draw = draw,
    .rank = rank,
    .event = take_event,
    .close = release,
};

void prompt_list(App *app, const ListPrompt *prompt)
{
    List *list = NEW(List, 1);
    list->prompt = *prompt;
    list->title = string_clone(prompt->title);
    list->items = NEW(Item, prompt->count);
    list->rows = NEW(int, 2 * prompt->count);
    for (int i = 0; i < prompt->count; i++) {
        const ListItem *given = &prompt->items[i];
        const char *alias = prompt->aliases ? prompt->aliases[i] : NULL;
        Item *item = &list->items[i];
        *item = (Item){string_clone(given->name), string_clone(given->detail ? given->detail : ""),
                       string_clone(given->group ? given->group : ""),
                       string_clone(alias ? alias : "")};
        const int name_width = display_width(item->name, app->canvas.charset);
        const int detail_width = display_width(item->detail, app->canvas.charset);
        list->name_width = MAX(list->name_width, name_width);
        list->detail_width = MAX(list->detail_width, detail_width);
    }
    refilter(list);
    app_push(app, &list_view, list);
}
