#include "format/table/roles.h"

#include "format/table/header.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_SEARCHED = 120 };

static ColumnIndex column_named(const Table *table, const char *name)
{
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++) {
        const char *heading = table->headings[column].name;
        if (heading && (names_equal(name, heading) ||
                        names_equal(name, table_cell(table, table->header, column).text)))
            return column;
    }
    const size_t length = strlen(name);
    if (length <= 3 && strspn(name, "0123456789") == length)
        return (ColumnIndex)strtol(name, NULL, 10) - 1;
    int number = 0;
    for (const char *c = name; *c; c++) {
        if (length > 2 || !isalpha((unsigned char)*c))
            return NONE;
        number = 26 * number + (*c | ' ') - 'a' + 1;
    }
    return number - 1;
}

static bool refuse_name(const Table *table, const char *name)
{
    const char *headings[MAX_COLUMNS];
    int count = 0;
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++) {
        if (table->headings[column].name)
            headings[count++] = table->headings[column].name;
    }
    const int closest = name_closest(name, headings, count);
    problem_set(table->problem, "--column: the table has no column \"%.60s\"", name);
    if (closest >= 0)
        return problem_advise(table->problem, "Did you mean \"%.60s\"?", headings[closest]);
    return problem_advise(table->problem, "Give its heading, its number or its letter.");
}

static bool apply_choice(Table *table, const ColumnChoice *choice, int width)
{
    Text name = {0};
    if (choice->name.begin)
        text_append_bytes(&name, choice->name.begin, span_length(choice->name));
    else
        text_printf(&name, "%d", choice->index + 1);
    const ColumnIndex column = choice->name.begin ? column_named(table, name.bytes) : choice->index;
    const bool found = (column >= 0 && column < width) || refuse_name(table, name.bytes);
    text_free(&name);
    if (!found)
        return false;
    Heading *heading = &table->headings[column];
    heading->role = choice->role;
    heading->chosen = choice->role != COLUMN_UNTOLD;
    if (heading->chosen && !heading->name) {
        text_printf(&name, "Column %d", column + 1);
        heading->name = text_take(&name);
    }
    return true;
}

static bool check_single(const Table *table)
{
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++) {
        const ColumnRole role = table->headings[column].role;
        const bool shared = role <= COLUMN_IGNORED || role == COLUMN_STAGE;
        const ColumnIndex first = shared ? column : table_column(table, role);
        if (first != column)
            return problem_set(
                table->problem, "--column: \"%.60s\" and \"%.60s\" cannot both be %s",
                table->headings[first].name, table->headings[column].name, column_role_name(role));
    }
    return true;
}

static bool has_machine_count(const Table *table, ColumnIndex column)
{
    for (RowIndex row = 0; row < table->sheet.row_count; row++) {
        if (table_cell(table, row, column).kind == CELL_TIME && is_machines_row(table, row))
            return true;
    }
    return false;
}

static ColumnIndex find_quantity(const Table *table)
{
    ColumnIndex found = table_column(table, COLUMN_QUANTITY);
    for (ColumnIndex column = 0; found == NONE && column < MAX_COLUMNS; column++) {
        const Heading *heading = &table->headings[column];
        if (heading->topics == TOPIC_QUANTITY && !heading->chosen &&
            table_mostly(table, column, CELL_TIME) && !has_machine_count(table, column))
            found = column;
    }
    return found;
}

/* Without a quantity, such a heading stays as it is written. */
static void find_piece_times(Table *table)
{
    table->quantity = find_quantity(table);
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++) {
        Heading *heading = &table->headings[column];
        const Cell cell = table_cell(table, table->header, column);
        char *rest = NULL;
        if (cell.kind == CELL_TEXT && table_name(table, cell) == cell.text)
            heading->pieces = topics_take_pieces(&table->topics, cell.text, &rest);
        if (rest && *rest && table->quantity != NONE)
            heading_set(table, column, rest);
        free(rest);
        if (heading->role == COLUMN_PIECE_TIME)
            heading->pieces = MAX(heading->pieces, 1);
        else if (heading->role == COLUMN_TIME)
            heading->pieces = 0;
    }
}

/* The plant's stage that a heading names, alone or as in "Cut time" and "time_cut"; or NONE. */
static StageIndex plant_stage_in(const Table *table, const char *heading)
{
    StageIndex stage = shop_stage_named(table->plant, heading);
    const size_t length = strnlen(heading, LONGEST_SEARCHED);
    for (size_t at = 1; stage == NONE && at < length; at++) {
        if (!strchr(" _", heading[at]))
            continue;
        char *left = span_string((Span){heading, heading + at});
        const char *right = heading + at + 1;
        if (means(meaning_of(&table->lexicon, right), WORD_TIME, 0))
            stage = shop_stage_named(table->plant, left);
        else if (means(meaning_of(&table->lexicon, left), WORD_TIME, 0))
            stage = shop_stage_named(table->plant, right);
        free(left);
    }
    return stage;
}

bool roles_assign(Table *table)
{
    const ColumnChoices *choices = &table->options->columns;
    const int width = table_width(table);
    bool ok = true;
    for (int i = 0; i < choices->count; i++)
        ok = apply_choice(table, &choices->list[i], width) && ok;
    find_piece_times(table);
    for (ColumnIndex column = 0; table->plant && column < width; column++) {
        Heading *heading = &table->headings[column];
        const bool open = heading->name && (!heading->chosen || heading->role == COLUMN_STAGE);
        const StageIndex stage = open ? plant_stage_in(table, heading->name) : NONE;
        if (stage == NONE)
            continue;
        string_replace(&heading->name, table->plant->stages[stage].name);
        heading->role = COLUMN_STAGE;
        heading->chosen = true;
    }
    return ok && check_single(table);
}
