#include "tui/import/import_draw.h"

#include "format/file.h"

#include <string.h>

enum { WIDEST_COLUMN = 22, PADDING = 2, HEAD_ROWS = 3, FEWEST_ROWS = 4, LABEL_WIDTH = 10 };

const char *import_role_meaning(ColumnRole role)
{
    static const char *const meanings[COLUMN_ROLE_COUNT] = {
        [COLUMN_UNTOLD] = "whatever it seems to be",
        [COLUMN_IGNORED] = "left out",
        [COLUMN_JOB] = "the job's name",
        [COLUMN_STAGE] = "the times at the stage that heads it",
        [COLUMN_DUE] = "when the job is due",
        [COLUMN_RELEASE] = "when the job may start",
        [COLUMN_FAMILY] = "the job's family, for setups",
        [COLUMN_WEIGHT] = "how much the job's lateness counts",
        [COLUMN_QUANTITY] = "how many pieces",
        [COLUMN_OPERATION] = "the name of the row's stage",
        [COLUMN_TIME] = "the time of the row's operation",
        [COLUMN_PIECE_TIME] = "a time a piece, multiplied by the quantity",
        [COLUMN_SETUP] = "a setup, added to the time",
        [COLUMN_MACHINE] = "the machine that can do it",
        [COLUMN_MACHINE_COUNT] = "how many machines the stage has",
        [COLUMN_STEP] = "the operation's place in the route",
        [COLUMN_UNIT] = "the unit of the row's time",
    };
    return meanings[role];
}

static const char *role_label(ColumnRole role)
{
    return role == COLUMN_UNTOLD ? "?" : column_role_name(role);
}

static Style role_style(ColumnRole role)
{
    if (role == COLUMN_UNTOLD)
        return STYLE_WARNING;
    if (role == COLUMN_IGNORED)
        return STYLE_FAINT;
    const bool times = role == COLUMN_STAGE || role == COLUMN_TIME || role == COLUMN_PIECE_TIME;
    return times ? STYLE_GOOD : STYLE_ACCENT;
}

static int column_width(Area grid, const TablePreview *preview, int index)
{
    const PreviewColumn *column = &preview->columns[index];
    int width = MAX(area_measure(grid, column->heading), (int)strlen(role_label(column->role)));
    for (int row = 0; row < preview->row_count; row++)
        width = MAX(width, area_measure(grid, column->cells[row]));
    return MIN(width, WIDEST_COLUMN) + PADDING;
}

static bool holds_figures(const TablePreview *preview, const PreviewColumn *column)
{
    for (int row = 0; row < preview->row_count; row++) {
        if (column->cells[row][strspn(column->cells[row], "0123456789.,:- ")])
            return false;
    }
    return column->role != COLUMN_JOB;
}

static void draw_cell(Area area, int row, Style style, const char *text, bool to_right)
{
    Pen pen = pen_at(area, row, 0);
    pen_text(&pen, style, " ");
    (to_right ? pen_right : pen_left)(&pen, style, text, MAX(area.width - PADDING, 0));
    pen_cells(&pen, style, " ", 1);
}

static void draw_column(Area area, const TablePreview *preview, int index, bool selected)
{
    const PreviewColumn *column = &preview->columns[index];
    const bool figures = holds_figures(preview, column);
    const bool ignored = column->role == COLUMN_IGNORED;
    draw_cell(area, 0, role_style(column->role) | (selected ? STYLE_REVERSE | STYLE_BOLD : 0),
              role_label(column->role), figures);
    draw_cell(area, 1, ignored ? STYLE_FAINT : STYLE_STRONG, column->heading, figures);
    Pen rule = pen_at(area, 2, 0);
    pen_repeat(&rule, selected ? STYLE_ACCENT : STYLE_RULE, selected ? GLYPH_HEAVY : GLYPH_ACROSS,
               area.width);
    const Area body = area_part(area, HEAD_ROWS, 0, area.height - HEAD_ROWS, area.width);
    const bool cut = preview->more_rows || preview->row_count > body.height;
    const int rows = MIN(preview->row_count, body.height - cut);
    for (int row = 0; row < rows; row++)
        draw_cell(body, row, ignored ? STYLE_FAINT : STYLE_PLAIN, column->cells[row], figures);
    if (cut && rows >= 0)
        draw_cell(body, rows, STYLE_FAINT, area_glyph(area, GLYPH_ELLIPSIS), figures);
}

static void scroll_to_cursor(const TablePreview *preview, ImportCursor *cursor)
{
    int first = cursor->column;
    int used = column_width(cursor->grid, preview, first);
    for (; first > cursor->first; first--) {
        used += column_width(cursor->grid, preview, first - 1);
        if (used > cursor->grid.width)
            break;
    }
    cursor->first = first;
}

static void draw_grid(Area area, const TablePreview *preview, ImportCursor *cursor)
{
    Pen before = pen_at(area_take_left(&area, 1), 1, 0);
    Pen after = pen_at(area_take_right(&area, 1), 1, 0);
    cursor->grid = area;
    if (preview->column_count == 0)
        return;
    scroll_to_cursor(preview, cursor);
    int index = cursor->first;
    for (; index < preview->column_count; index++) {
        const int width = column_width(area, preview, index);
        if (width > area.width && index > cursor->first)
            break;
        draw_column(area_take_left(&area, width), preview, index, index == cursor->column);
    }
    Pen rule = pen_at(area, 2, 0);
    pen_repeat(&rule, STYLE_RULE, GLYPH_ACROSS, area.width);
    if (cursor->first > 0)
        pen_glyph(&before, STYLE_ACCENT, GLYPH_LEFT);
    if (index < preview->column_count)
        pen_glyph(&after, STYLE_ACCENT, GLYPH_POINTER);
}

int import_column_at(const Import *import, const ImportCursor *cursor, int row, int column)
{
    const TablePreview *preview = &import->file.preview;
    Area rest = cursor->grid;
    for (int i = cursor->first; i < preview->column_count; i++) {
        if (area_holds(area_take_left(&rest, column_width(cursor->grid, preview, i)), row, column))
            return i;
    }
    return NONE;
}

static void draw_title(Area row, const Import *import)
{
    const TablePreview *preview = &import->file.preview;
    const char *dot = area_glyph(row, GLYPH_DOT);
    Pen pen = pen_at(row, 0, 1);
    pen_text(&pen, STYLE_BADGE, " PREVIEW ");
    pen_text(&pen, STYLE_PLAIN, " ");
    pen_cut(&pen, STYLE_STRONG,
            strcmp(import->path, "-") == 0 ? "standard input" : path_file_name(import->path),
            row.width / 2);
    if (preview->sheet >= 0 && preview->sheet < preview->sheet_count)
        pen_printf(&pen, STYLE_FAINT, " %s sheet %s (%d of %d)", dot,
                   preview->sheets[preview->sheet], preview->sheet + 1, preview->sheet_count);
    if (preview->encoding)
        pen_printf(&pen, STYLE_FAINT, " %s %s", dot, preview->encoding);
    if (preview->turned)
        pen_printf(&pen, STYLE_WARNING, " %s turned round", dot);
}

/* A labelled paragraph at the top of *area, which loses those rows. Returns how many it needs. */
static int take_entry(Area *area, Style style, const char *label, const char *text)
{
    Area right = *area;
    Pen pen = pen_at(area_take_left(&right, LABEL_WIDTH), 0, 0);
    pen_text(&pen, style | STYLE_BOLD, label);
    const int rows = draw_paragraph(right, style == STYLE_FAINT ? style : STYLE_PLAIN, text);
    area_take_top(area, rows);
    return rows;
}

/* What to do here in place of the option that a reader's sentence names. NULL if it names none. */
static const char *keys_instead(const char *sentence)
{
    static const struct {
        const char *option, *keys;
    } instead[] = {
        {"=ignore", "If that column is no stage, select it and press x."},
        {"=operation", "Select the column that names the stages, press r and choose operation."},
        {"--column", "Select the right column, and press r to say what it holds."},
        {"transpose reads", "Press t to turn the table round."},
        {"--transpose", "Press t for one row a stage, and again for one row a job."},
        {"--day-first", "Press d for the day first, and again for the month first."},
        {"--start", "Press c to set the clock at time 0."},
        {"--sheet", "Press s for another sheet."},
        {"--encoding", "Press e for another encoding."},
    };
    for (int i = 0; i < COUNT_OF(instead); i++) {
        if (strstr(sentence, "--") && strstr(sentence, instead[i].option))
            return instead[i].keys;
    }
    return NULL;
}

/* The readers word a problem for the command line. This words it for the preview's keys. */
static void describe_refusal(Text *out, const Problem *problem)
{
    static const char option[] = "--column: ";
    if (problem->line > 0)
        text_printf(out, "Line %d: ", problem->line);
    const bool of_choice = strncmp(problem->cause, option, strlen(option)) == 0;
    text_append(out, problem->cause + (of_choice ? strlen(option) : 0));
    for (const char *rest = problem->advice; *rest; rest += strspn(rest, " ")) {
        const char *stop = strstr(rest, ". "), *query = strstr(rest, "? ");
        if (!stop || (query && query < stop))
            stop = query;
        Text sentence = {0};
        text_append_bytes(&sentence, rest, stop ? (size_t)(stop - rest) + 1 : strlen(rest));
        const char *keys = keys_instead(text_string(&sentence));
        text_append_char(out, rest == problem->advice ? '\n' : ' ');
        text_append(out, keys ? keys : text_string(&sentence));
        rest += sentence.length;
        text_free(&sentence);
    }
}

static int take_result(Area *area, const Import *import)
{
    enum { MOST_STAGES_NAMED = 8 };
    const Shop *shop = import->file.shop;
    Text text = {0};
    if (shop) {
        text_printf(&text, "%d job%s, %d stage%s:", shop->job_count, plural(shop->job_count),
                    shop->stage_count, plural(shop->stage_count));
        for (StageIndex k = 0; k < MIN(shop->stage_count, MOST_STAGES_NAMED + 1); k++)
            text_printf(&text, "%s%s %s", k ? " " : "", k ? area_glyph(*area, GLYPH_ARROW) : "",
                        k < MOST_STAGES_NAMED ? shop->stages[k].name
                                              : area_glyph(*area, GLYPH_ELLIPSIS));
    } else {
        describe_refusal(&text, &import->problem);
    }
    const int rows = take_entry(area, shop ? STYLE_GOOD : STYLE_BAD, shop ? "Read as" : "Not read",
                                text_string(&text));
    text_free(&text);
    return rows;
}

static bool is_doubt(const TablePreview *preview, const char *notice)
{
    for (int i = 0; i < preview->doubts.count; i++) {
        if (strcmp(preview->doubts.lines[i], notice) == 0)
            return true;
    }
    return false;
}

/* A notice may end in "; " and an option. Below a refusal, keys stand in for that too. */
static int take_notice(Area *area, const Import *import, Style style, const char *label,
                       const char *notice)
{
    const char *advice = import->file.shop ? NULL : strstr(notice, "; ");
    const char *keys = advice ? keys_instead(advice) : NULL;
    if (!keys)
        return take_entry(area, style, label, notice);
    Text text = {0};
    text_printf(&text, "%.*s. %s", (int)(advice - notice), notice, keys);
    const int rows = take_entry(area, style, label, text_string(&text));
    text_free(&text);
    return rows;
}

/* Returns the rows that the result and the doubts need. Other notices get what room is left. */
static int draw_findings(Area area, const Import *import)
{
    const TablePreview *preview = &import->file.preview;
    const Notices *notices = &import->file.notices;
    int rows = take_result(&area, import);
    for (int i = 0; i < preview->doubts.count; i++)
        rows += take_notice(&area, import, STYLE_WARNING, "In doubt", preview->doubts.lines[i]);
    for (int i = 0; i < notices->count; i++) {
        Area measure = area_part(area, 0, 0, 0, area.width);
        if (!is_doubt(preview, notices->lines[i]) &&
            take_notice(&measure, import, STYLE_FAINT, "", notices->lines[i]) <= area.height)
            take_notice(&area, import, STYLE_FAINT, "Note", notices->lines[i]);
    }
    return rows;
}

static int draw_options(Area area, const Import *import)
{
    Text options = {0};
    import_spell_options(&options, import);
    int rows = 0;
    if (options.length > 0)
        rows = take_entry(&area, STYLE_ACCENT, "Options", options.bytes + 1);
    else if (import->file.shop)
        rows = take_entry(&area, STYLE_ACCENT, "Options",
                          "none yet: a script would read it just like this");
    text_free(&options);
    return rows;
}

void import_draw(Area area, const Import *import, ImportCursor *cursor)
{
    const TablePreview *preview = &import->file.preview;
    draw_title(area_take_top(&area, 2), import);
    const Area measure = area_part(area, 0, 1, 0, area.width - 2);
    const int options = draw_options(measure, import);
    const int spare = area.height - draw_findings(measure, import) - options - 2;
    const int wanted = HEAD_ROWS + preview->row_count + preview->more_rows;
    draw_grid(area_take_top(&area, MIN(wanted, MAX(spare, HEAD_ROWS + FEWEST_ROWS))), preview,
              cursor);
    area = area_inset(area, 0, 1);
    area_take_top(&area, 1);
    area_take_bottom(&area, 1);
    draw_options(area_take_bottom(&area, MIN(options, area.height / 2)), import);
    draw_findings(area, import);
}
