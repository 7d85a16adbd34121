#include "format/table/long_columns.h"

#include "format/table/long_machines.h"

/* How well a column suits a part; 0 for not at all. */
typedef int Suitability(const Table *table, ColumnIndex column);

/* "Operation name", as against "Task" alone, which may be a job. */
static bool names_operations(const Table *table, ColumnIndex column)
{
    const Heading *heading = &table->headings[column];
    return name_index_find(&table->lexicon, heading->name) < 0;
}

/* 2 if all the column's first cells name the plant's stages, and 1 if some do. */
static int names_plant_stages(const Table *table, ColumnIndex column)
{
    bool some = false;
    bool all = true;
    for (RowIndex row = table->body; row < MIN(table->sheet.row_count, HEAD_ROWS); row++) {
        const Cell cell = table_cell(table, row, column);
        const bool named = shop_stage_named(table->plant, cell.text) != NONE;
        some |= named;
        all &= named || cell.kind == CELL_EMPTY;
    }
    return some ? 1 + all : 0;
}

static int as_job(const Table *table, ColumnIndex column)
{
    const Meaning meaning = table->headings[column].meaning;
    if (means_job(meaning) ||
        (meaning == (WORD_NAME | WORD_STAGE) && !names_operations(table, column)))
        return meaning & WORD_JOB ? 4 : meaning & WORD_NAME ? 3 : 2;
    return column == sheet_filled_cell(&table->sheet, table->header, 0).column &&
           !(meaning & WORD_TIME) && table_mostly(table, column, CELL_TEXT);
}

static int as_stage(const Table *table, ColumnIndex column)
{
    const Meaning meaning = table->headings[column].meaning;
    const Topics topics = table->headings[column].topics;
    const bool worded = table_mostly(table, column, CELL_TEXT);
    const int in_plant = table->plant && (worded || means_stage(meaning))
                             ? 20 * names_plant_stages(table, column)
                             : 0;
    if (!means_stage(meaning))
        return in_plant;
    const int kind = meaning & WORD_MACHINE ? 1 : meaning & (WORD_NAME | WORD_NUMBER) ? 2 : 3;
    /* A stage's bare number yields to its name; a work centre's does not yield to a description. */
    const bool centre =
        topics & TOPIC_CENTRE && (worded || !name_contains(table->headings[column].name, "stage"));
    return in_plant + kind + (worded ? 3 : 0) + (centre ? 6 : 0);
}

static int as_machine(const Table *table, ColumnIndex column)
{
    const Heading *heading = &table->headings[column];
    if (means(heading->meaning, WORD_MACHINE, WORD_NAME | WORD_NUMBER))
        return 2;
    return means_stage(heading->meaning) && heading->topics & TOPIC_STATION;
}

static int as_setup(const Table *table, ColumnIndex column)
{
    const Heading *heading = &table->headings[column];
    return heading->topics == TOPIC_SETUP && table_mostly(table, column, CELL_TIME);
}

static int as_time(const Table *table, ColumnIndex column)
{
    const Heading *heading = &table->headings[column];
    const bool detail = heading->meaning & (WORD_DETAIL | WORD_NEVER_STAGE | WORD_DOUBTFUL) ||
                        heading->topics == TOPIC_SETUP;
    if (heading->pieces && table->quantity != NONE && !detail)
        return heading->meaning & WORD_TIME || heading->unit != UNIT_NONE ? 2 : 1;
    if (means(heading->meaning, WORD_TIME, WORD_STAGE | WORD_MACHINE | WORD_JOB))
        return 3;
    return (heading->meaning & WORD_TIME || heading->unit != UNIT_NONE) && !detail;
}

static int as_any_number(const Table *table, ColumnIndex column)
{
    return table_mostly(table, column, CELL_TIME) &&
           !(table->headings[column].meaning & WORD_NEVER_STAGE);
}

static int as_sequence(const Table *table, ColumnIndex column)
{
    const Meaning meaning = table->headings[column].meaning;
    if (!table_mostly(table, column, CELL_TIME))
        return 0;
    if (table->headings[column].topics & TOPIC_STATION ||
        (table->headings[column].topics & TOPIC_CENTRE && meaning != WORD_STAGE))
        return 0;
    if (means(meaning, WORD_SEQUENCE, WORD_STAGE | WORD_NUMBER))
        return 2;
    return means(meaning, WORD_STAGE, WORD_NUMBER | WORD_JOB);
}

static int as_machines(const Table *table, ColumnIndex column)
{
    const Meaning meaning = table->headings[column].meaning;
    return means_machine_count(meaning) &&
           meaning & (WORD_MACHINES | WORD_DETAIL | WORD_NEVER_STAGE) &&
           table_mostly(table, column, CELL_TIME);
}

static int as_unit(const Table *table, ColumnIndex column)
{
    if (!means(table->headings[column].meaning, WORD_UNIT | WORD_NEVER_STAGE, WORD_TIME))
        return 0;
    for (RowIndex row = table->body; row < table->sheet.row_count; row++) {
        if (unit_named(span_of_string(table_cell(table, row, column).text)) != UNIT_NONE)
            return 1;
    }
    return 0;
}

static bool is_used(const LongColumns *columns, ColumnIndex column)
{
    return column == columns->job || column == columns->stage || column == columns->time ||
           column == columns->sequence || column == columns->machines || column == columns->unit ||
           column == columns->machine || column == columns->setup;
}

/* The most suitable column that is still free (ties: first), or NONE. */
static ColumnIndex choose(const Table *table, const LongColumns *columns, Suitability *suitability)
{
    ColumnIndex best = NONE;
    int best_score = 0;
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++) {
        if (!table->headings[column].name || table->headings[column].chosen ||
            is_used(columns, column))
            continue;
        const int score = suitability(table, column);
        if (score > best_score) {
            best = column;
            best_score = score;
        }
    }
    return best;
}

/* The column that the options gave the role, or else the most suitable. */
static ColumnIndex assign(const Table *table, const LongColumns *columns, ColumnRole role,
                          Suitability *suitability)
{
    const ColumnIndex chosen = table_column(table, role);
    return chosen != NONE ? chosen : choose(table, columns, suitability);
}

static int as_wide_stage(const Table *table, ColumnIndex column)
{
    return table->headings[column].meaning & WORD_UNKNOWN && !as_setup(table, column) &&
           table_mostly(table, column, CELL_TIME);
}

/* A wide table may have a stage called Process, or a column that names a machine. What gives it
 * away is more columns of times, and no job that comes twice. */
static bool is_wide_after_all(const Table *table, const LongColumns *columns)
{
    return choose(table, columns, as_wide_stage) != NONE && table_is_distinct(table, columns->job);
}

bool long_find_columns(const Table *table, LongColumns *columns)
{
    *columns = (LongColumns){NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, false};
    const bool told = table_column(table, COLUMN_OPERATION) != NONE;
    if (!told && table_column(table, COLUMN_STAGE) != NONE)
        return false;
    columns->stage = assign(table, columns, COLUMN_OPERATION, as_stage);
    if (columns->stage == NONE)
        return false;
    columns->job = assign(table, columns, COLUMN_JOB, as_job);
    columns->time = table_column(table, COLUMN_PIECE_TIME);
    if (columns->time == NONE)
        columns->time = assign(table, columns, COLUMN_TIME, as_time);
    const bool sure = told || (columns->time != NONE && table->headings[columns->time].chosen);
    const bool three = table->sheet.rows[table->header].filled == 3;
    const bool worded = table_mostly(table, columns->stage, CELL_TEXT);
    if (columns->time == NONE && three && (worded || told))
        columns->time = choose(table, columns, as_any_number);
    else if (columns->time != NONE && as_time(table, columns->time) < 2 && !worded && !sure &&
             !(table->headings[columns->stage].topics & TOPIC_CENTRE &&
               choose(table, columns, as_stage) != NONE))
        return false;
    columns->machines = assign(table, columns, COLUMN_MACHINE_COUNT, as_machines);
    columns->unit = assign(table, columns, COLUMN_UNIT, as_unit);
    return sure ||
           (columns->job != NONE && columns->time != NONE && !is_wide_after_all(table, columns));
}

/* With operations in one column and machines in another, the rows tell which is the stage. */
static void settle_machine(const Table *table, LongColumns *columns)
{
    const Heading *stage = &table->headings[columns->stage];
    const bool by_machine = !stage->chosen && as_machine(table, columns->stage) > 0;
    if (table->plant || table_column(table, COLUMN_MACHINE) != NONE) {
        columns->machine = assign(table, columns, COLUMN_MACHINE, as_machine);
        return;
    }
    const ColumnIndex other = choose(table, columns, by_machine ? as_stage : as_machine);
    if (other == NONE)
        return;
    const ColumnIndex operation = by_machine ? other : columns->stage;
    const ColumnIndex machine = by_machine ? columns->stage : other;
    const Heading *heading = &table->headings[operation];
    const bool settled = heading->chosen || heading->topics & TOPIC_CENTRE;
    const MachineSpread spread = long_machine_spread(table, columns->job, operation, machine);
    const bool numbered = table_mostly(table, machine, CELL_TIME);
    if (spread == MACHINES_ONE_EACH || (spread == MACHINES_UNLIKE && by_machine && !settled))
        return;
    if (spread == MACHINES_POOLED && !settled) {
        columns->stage = machine;
        columns->pools = operation;
    } else if (!settled &&
               (spread == MACHINES_SHARED || (spread == MACHINES_RECURRING && !numbered))) {
        columns->stage = machine;
    } else if (spread < MACHINES_SHARED || as_machine(table, machine) == 2) {
        /* A "resource" that serves several stages is more likely a worker, and is left out. */
        columns->stage = operation;
        columns->machine = machine;
    }
}

static bool refuse_lack(const Table *table, ColumnRole role)
{
    problem_set(table->problem, "no column gives each operation's %s", column_role_name(role));
    problem_advise(table->problem, "Name it, as in --column B=%s.", column_role_name(role));
    return table_locate(table, sheet_filled_cell(&table->sheet, table->header, 0));
}

static bool pass_other_columns(Table *table, LongColumns *columns)
{
    const Heading *used = &table->headings[columns->time];
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++) {
        const Heading *heading = &table->headings[column];
        if (!heading->name || heading->chosen || is_used(columns, column) ||
            column == columns->pools)
            continue;
        if (!used->chosen && as_time(table, column) > 0 &&
            as_time(table, column) == as_time(table, columns->time)) {
            problem_set(table->problem,
                        "both \"%.60s\" and \"%.60s\" could be the operation's time", used->name,
                        heading->name);
            problem_advise(table->problem, "Say which, as in --column %d=%s.", columns->time + 1,
                           column_role_name(used->pieces ? COLUMN_PIECE_TIME : COLUMN_TIME));
            return table_locate(table, table_cell(table, table->header, column));
        }
        columns->described |= heading->topics & TOPIC_STEP && means_stage(heading->meaning);
        table_note_column(table, column,
                          column == table->quantity
                              ? "the times are not said to be for one piece (if they are, give "
                                "--column NAME=piece-time)"
                              : "it is not the job, the stage or the time");
    }
    return true;
}

/* Bare step numbers make stages only if no other column names the place of work. */
static void doubt_numbered_stages(Table *table, const LongColumns *columns)
{
    const Heading *stage = &table->headings[columns->stage];
    if (table->plant || stage->chosen || !(stage->topics & TOPIC_STEP) ||
        !table_mostly(table, columns->stage, CELL_TIME))
        return;
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++) {
        const Heading *heading = &table->headings[column];
        if (heading->name && !heading->chosen && !is_used(columns, column) &&
            heading->meaning & (WORD_UNKNOWN | WORD_NAME) &&
            table_mostly(table, column, CELL_TEXT)) {
            table_doubt(table,
                        "the numbers under \"%.60s\" were read as stages; if \"%.60s\" names them, "
                        "give --column %d=operation",
                        stage->name, heading->name, column + 1);
            return;
        }
    }
}

bool long_settle_columns(Table *table, LongColumns *columns)
{
    if (columns->job == NONE || columns->time == NONE)
        return refuse_lack(table, columns->job == NONE ? COLUMN_JOB : COLUMN_TIME);
    settle_machine(table, columns);
    columns->sequence = assign(table, columns, COLUMN_STEP, as_sequence);
    const Heading *time = &table->headings[columns->time];
    columns->setup = time->meaning & WORD_TOTAL ? table_column(table, COLUMN_SETUP)
                                                : assign(table, columns, COLUMN_SETUP, as_setup);
    if (!pass_other_columns(table, columns))
        return false;
    doubt_numbered_stages(table, columns);
    table_set_role(table, columns->job, COLUMN_JOB);
    table_set_role(table, columns->stage, COLUMN_OPERATION);
    table_set_role(table, columns->time, time->pieces ? COLUMN_PIECE_TIME : COLUMN_TIME);
    table_set_role(table, columns->pools, COLUMN_STEP);
    table_set_role(table, columns->sequence, COLUMN_STEP);
    table_set_role(table, columns->machines, COLUMN_MACHINE_COUNT);
    table_set_role(table, columns->unit, COLUMN_UNIT);
    table_set_role(table, columns->machine, COLUMN_MACHINE);
    table_set_role(table, columns->setup, COLUMN_SETUP);
    return true;
}
