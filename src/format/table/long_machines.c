#include "format/table/long_machines.h"

#include <string.h>

static bool names_something(Cell cell)
{
    return cell.kind != CELL_EMPTY && cell.kind != CELL_SKIP;
}

/* Without the number or the letter that tells it from its fellows. */
static size_t stem_length(const char *name)
{
    size_t length = strlen(name);
    if (length == 1 || (length > 2 && strchr(" -_", name[length - 2])))
        length--;
    while (length > 0 && strchr("0123456789 -_#", name[length - 1]))
        length--;
    return length;
}

static bool named_alike(const char *a, const char *b)
{
    return stem_length(a) == stem_length(b) && strncasecmp(a, b, stem_length(a)) == 0;
}

/* The text in `column` of the first row that was filed under `key`, or NULL if this is that row. */
static const char *first_text(const Table *table, NameIndex *seen, const char *key, RowIndex row,
                              ColumnIndex column)
{
    const RowIndex first = name_index_add(seen, key, row);
    return first < 0 ? NULL : table_cell(table, first, column).text;
}

MachineSpread long_machine_spread(const Table *table, ColumnIndex job, ColumnIndex operation,
                                  ColumnIndex machine)
{
    NameIndex machines = {0};
    NameIndex operations = {0};
    NameIndex meetings = {0};
    NameIndex visits = {0};
    bool choice = false;
    bool named_steps = true;
    bool alike = true;
    const char *before = NULL;
    Text key = {0};
    MachineSpread spread = MACHINES_ONE_EACH;
    const char *job_name = "";
    for (RowIndex row = table->body; row < table->sheet.row_count; row++) {
        const Cell named = table_cell(table, row, machine);
        const char *step = table_cell(table, row, operation).text;
        if (!names_something(named) || !*step || table_repeats_header(table, row))
            continue;
        if (table_cell(table, row, job).kind != CELL_EMPTY)
            job_name = table_cell(table, row, job).text;
        named_steps &= !is_digit(step[strlen(step) - 1]);
        alike &= !before || named_alike(before, named.text);
        before = named.text;
        const char *fellow = first_text(table, &operations, step, row, machine);
        if (fellow && !names_equal(fellow, named.text))
            spread =
                MAX(spread, named_alike(fellow, named.text) ? MACHINES_ALIKE : MACHINES_UNLIKE);
        const char *other = first_text(table, &machines, named.text, row, operation);
        if (other && !names_equal(other, step))
            spread = MAX(spread, MACHINES_SHARED);
        text_truncate(&key, 0);
        text_printf(&key, "%s\x1f%s", job_name, named.text);
        other = first_text(table, &meetings, key.bytes, row, operation);
        if (other && !names_equal(other, step))
            spread = MACHINES_RECURRING;
        text_truncate(&key, 0);
        text_printf(&key, "%s\x1f%s", job_name, step);
        other = first_text(table, &visits, key.bytes, row, machine);
        choice |= other && !names_equal(other, named.text);
    }
    if (spread >= MACHINES_SHARED && named_steps &&
        (operations.count <= machines.count || (alike && spread == MACHINES_RECURRING)))
        spread = MACHINES_ROAMING;
    text_free(&key);
    name_index_free(&machines);
    name_index_free(&operations);
    name_index_free(&meetings);
    name_index_free(&visits);
    return spread == MACHINES_SHARED && choice ? MACHINES_POOLED : spread;
}

static RowIndex pool_of(RowIndex *pools, RowIndex row)
{
    while (pools[row] != row)
        row = pools[row] = pools[pools[row]];
    return row;
}

/* Joins the row's pool to that of the first row that was filed under `key`. */
static void join_pool(RowIndex *pools, NameIndex *seen, const char *key, RowIndex row)
{
    const RowIndex first = name_index_add(seen, key, row);
    const RowIndex a = pool_of(pools, row);
    const RowIndex b = first < 0 ? a : pool_of(pools, first);
    pools[MAX(a, b)] = MIN(a, b);
}

RowIndex *long_machine_pools(const Table *table, ColumnIndex job, ColumnIndex operation,
                             ColumnIndex machine)
{
    RowIndex *pools = NEW(RowIndex, table->sheet.row_count);
    NameIndex machines = {0};
    NameIndex visits = {0};
    Text key = {0};
    const char *job_name = "";
    for (RowIndex row = 0; row < table->sheet.row_count; row++) {
        const Cell named = table_cell(table, row, machine);
        const char *step = table_cell(table, row, operation).text;
        pools[row] = row;
        if (row < table->body || named.kind == CELL_EMPTY)
            continue;
        if (table_cell(table, row, job).kind != CELL_EMPTY)
            job_name = table_cell(table, row, job).text;
        join_pool(pools, &machines, named.text, row);
        text_truncate(&key, 0);
        text_printf(&key, "%s\x1f%s", job_name, step);
        if (*step)
            join_pool(pools, &visits, key.bytes, row);
    }
    for (RowIndex row = 0; row < table->sheet.row_count; row++)
        pools[row] = pools[pools[row]];
    text_free(&key);
    name_index_free(&machines);
    name_index_free(&visits);
    return pools;
}

typedef struct {
    NameIndex index;
    const char *names[MAX_MACHINES];
    int count;
} MachineRoll;

/* So that M2 comes before M10. */
static int compare_machine_names(const void *left, const void *right)
{
    const char *a = *(const char *const *)left;
    const char *b = *(const char *const *)right;
    const int stems = strncmp(a, b, MIN(strcspn(a, "0123456789"), strcspn(b, "0123456789")));
    if (stems != 0)
        return stems;
    return strlen(a) != strlen(b) ? (strlen(a) > strlen(b) ? 1 : -1) : strcmp(a, b);
}

static void equip(Stage *stage, MachineRoll *roll)
{
    qsort((void *)roll->names, (size_t)roll->count, sizeof *roll->names, compare_machine_names);
    name_index_free(&roll->index);
    roll->index = (NameIndex){0};
    bool counted = true;
    for (MachineIndex m = 0; m < roll->count; m++) {
        name_index_add(&roll->index, roll->names[m], m);
        counted = counted && strcmp(roll->names[m], time_text((m + 1) * TIME_UNIT).text) == 0;
    }
    if (roll->count < 2 || roll->count < stage->machine_count)
        return;
    stage_set_machine_count(stage, roll->count);
    for (MachineIndex m = 0; !counted && m < roll->count; m++)
        stage->machines[m].name = string_clone(roll->names[m]);
}

static void use_plant_machines(const Table *table, ColumnIndex column, RouteVisit *visits,
                               int count)
{
    const Shop *shop = table->file->shop;
    const Stage *stages[MAX_STAGES];
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        stages[k] = &table->plant->stages[shop_stage_named(table->plant, shop->stages[k].name)];
        stage_set_machine_count(&shop->stages[k], stages[k]->machine_count);
    }
    for (RouteVisit *visit = visits; visit < visits + count; visit++)
        visit->machine =
            stage_machine_named(stages[visit->stage], table_cell(table, visit->row, column).text);
}

bool long_read_machines(Table *table, ColumnIndex column, RouteVisit *visits, int count,
                        bool *found)
{
    const Shop *shop = table->file->shop;
    if (table->plant) {
        use_plant_machines(table, column, visits, count);
        return true;
    }
    MachineRoll *rolls = NEW(MachineRoll, shop->stage_count);
    bool ok = true;
    for (int i = 0; ok && i < count; i++) {
        const Cell cell = table_cell(table, visits[i].row, column);
        MachineRoll *roll = &rolls[visits[i].stage];
        if (!names_something(cell) || name_index_add(&roll->index, cell.text, roll->count) >= 0)
            continue;
        ok =
            roll->count < MAX_MACHINES || table_refuse_limit(table, cell, "machines", MAX_MACHINES);
        if (ok)
            roll->names[roll->count++] = cell.text;
    }
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        equip(&shop->stages[k], &rolls[k]);
        *found |= rolls[k].count > 1;
    }
    for (RouteVisit *visit = visits; visit < visits + count; visit++)
        visit->machine =
            name_index_find(&rolls[visit->stage].index, table_cell(table, visit->row, column).text);
    for (StageIndex k = 0; k < shop->stage_count; k++)
        name_index_free(&rolls[k].index);
    free(rolls);
    return ok;
}
