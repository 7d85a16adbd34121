#include "tui/app/help.h"

#include "tui/app/app.h"

enum {
    KEYS_WIDTH = 11,
    NARROWEST_COLUMN = 36,
    WIDEST_COLUMN = 50,
    MOST_COLUMNS = 3,
    GUTTER = 2,
    PAGE = 10
};

typedef struct {
    Keymap keymap;
    const char *mouse; /* or NULL */
    int scroll;
} Help;

/* The first keys of the joined actions, then their second keys if there is room. Keys that an
 * earlier table has taken are left out. */
static void append_keys(Text *out, Area area, const Keymap *keymap, const Action *actions,
                        int count)
{
    Key last = 0;
    for (int k = 0; k < COUNT_OF(actions->keys); k++) {
        const size_t before = out->length;
        for (int i = 0; i < count; i++) {
            const Key key = actions[i].keys[k];
            if (key && keymap_find(keymap, key) == &actions[i]) {
                key_append(out, key, last, area.canvas->charset);
                last = key;
            }
        }
        if (before > 0 && area_measure(area, text_string(out)) >= KEYS_WIDTH)
            text_truncate(out, before);
    }
}

/* These draw from `row`, which may be outside the area, and return the row after. */
static int draw_entry(Area column, int row, const char *keys, const char *help)
{
    Pen pen = pen_at(column, row, 0);
    pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, keys);
    const bool fits = pen.column < KEYS_WIDTH || area_measure(column, help) < pen_room(&pen);
    const int indent = fits ? MAX(0, pen.column + 1 - KEYS_WIDTH) : 0;
    area_take_left(&column, KEYS_WIDTH);
    pen = pen_at(column, row + !fits, indent);
    pen_flow(&pen, STYLE_PLAIN, help);
    return pen.row + 1;
}

static void draw_heading(Area column, int row, const char *title)
{
    Pen pen = pen_at(column, row, 0);
    pen_printf(&pen, STYLE_STRONG, "%s ", title);
    pen_repeat(&pen, STYLE_RULE, GLYPH_ACROSS, pen_room(&pen));
}

static int draw_table(Area column, int row, const Keymap *keymap, const ActionTable *table)
{
    draw_heading(column, row++, table->title);
    for (int i = 0; i < table->count; i += actions_joined(table, i)) {
        Text keys = {0};
        append_keys(&keys, column, keymap, &table->actions[i], actions_joined(table, i));
        if (keys.length > 0 && table->actions[i].help)
            row = draw_entry(column, row, text_string(&keys), table->actions[i].help);
        text_free(&keys);
    }
    return row;
}

static int draw_mouse(Area column, int row, const char *mouse)
{
    draw_heading(column, row, "Mouse");
    Pen pen = pen_at(column, row + 1, 0);
    pen_flow(&pen, STYLE_PLAIN, mouse);
    return pen.row + 1;
}

/* Each section goes under the column that is shortest so far. Returns the rows of the longest. */
static int draw_sections(Area area, const Help *help)
{
    const Keymap *keymap = &help->keymap;
    const int columns = CLAMP((area.width + GUTTER) / (NARROWEST_COLUMN + GUTTER), 1, MOST_COLUMNS);
    const int pitch = (area.width + GUTTER) / columns;
    int heights[MOST_COLUMNS] = {0};
    int longest = 0;
    for (int t = 0; t < keymap->count + (help->mouse != NULL); t++) {
        int shortest = 0;
        for (int c = 1; c < columns; c++)
            shortest = heights[c] < heights[shortest] ? c : shortest;
        const Area column = area_part(area, 0, shortest * pitch, area.height, pitch - GUTTER);
        const int top = heights[shortest] - help->scroll;
        const int end = t < keymap->count ? draw_table(column, top, keymap, keymap->tables[t])
                                          : draw_mouse(column, top, help->mouse);
        heights[shortest] += end - top + 1;
        longest = MAX(longest, heights[shortest] - 1);
    }
    return longest;
}

static void draw(App *app, void *state, Area area)
{
    (void)app;
    Help *help = state;
    area_take_top(&area, area.height > PAGE); /* the header stays in view */
    const int width = MIN(area.width, MOST_COLUMNS * WIDEST_COLUMN);
    const int total = draw_sections(area_part(area, 0, 0, 0, width - 4), help);
    const Area box = area_centred(area, total + 2, width);
    const Area inside = draw_box(box, "Keys");
    help->scroll = CLAMP(help->scroll, 0, total - inside.height);
    draw_sections(inside, help);
    draw_scrollbar(area_inset(box, 1, 0), help->scroll, inside.height, total);
}

static Redraw scroll_by(App *app, int rows)
{
    Help *help = app_state(app, &help_view);
    help->scroll = MAX(0, help->scroll + rows);
    return REDRAW_VIEW;
}

static void release(App *app, void *state)
{
    (void)app;
    free(state);
}

static const Action actions[] = {
    {{K_UP}, "scroll", "scroll up, down", scroll_by, -1, 1},
    {{K_DOWN}, NULL, NULL, scroll_by, 1, 0},
    {{K_PAGE_UP}, "page", "ten rows up, down", scroll_by, -PAGE, 2},
    {{K_PAGE_DOWN, ' '}, NULL, NULL, scroll_by, PAGE, 0},
    {{K_ESCAPE, 'q', K_ENTER}, "close", "close the help", close_view, 0, 0},
    {{'?', K_F1}, NULL, "close the help", close_view, 0, 0},
};
static const ActionTable table = ACTION_TABLE("Help", actions);
static const ActionTable *const tables[] = {&table, NULL};

const ViewKind help_view = {.tables = tables, .overlay = true, .draw = draw, .close = release};

void help_open(App *app, const Keymap *keymap)
{
    Help *help = NEW(Help, 1);
    help->keymap = *keymap;
    help->mouse = app->options->no_mouse ? NULL : app_top(app).kind->mouse;
    app_push(app, &help_view, help);
}
