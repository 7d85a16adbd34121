#include "format/table/details.h"

#include "format/table/dates.h"
#include "format/table/moments.h"

#include <string.h>

typedef struct {
    Table *table;
    const RouteVisit *visits;
    int count;
    Time *values; /* one a job, until the whole column is known to be good */
    Cell fault;
} DetailReader;

static Cell cell_of(const DetailReader *reader, int visit, ColumnIndex column)
{
    return table_cell(reader->table, reader->visits[visit].row, column);
}

static bool holds_dates(const DetailReader *reader, ColumnIndex column)
{
    WrittenDate written;
    for (int i = 0; i < reader->count; i++) {
        const char *text = cell_of(reader, i, column).text;
        if (written_date_read(text, &written) || written_date_of_number(text, &written))
            return true;
    }
    return false;
}

/* How well the column suits the role; 0 for not at all. */
static int suitability(const DetailReader *reader, ColumnIndex column, ColumnRole role)
{
    const Topics topics = reader->table->headings[column].topics;
    if (role == COLUMN_DUE && topics == TOPIC_WANTED)
        return holds_dates(reader, column);
    if (role == COLUMN_DUE && (topics & ~TOPIC_WANTED) == (TOPIC_DUE | TOPIC_OTHER))
        return holds_dates(reader, column);
    if (role == COLUMN_DUE)
        return (topics & ~TOPIC_WANTED) == TOPIC_DUE ? 2 : 0;
    if (role == COLUMN_FAMILY)
        return (topics & ~TOPIC_SETUP) == TOPIC_FAMILY;
    if (role == COLUMN_WEIGHT)
        return topics == TOPIC_WEIGHT && reader->table->headings[column].unit == UNIT_NONE;
    return topics == TOPIC_RELEASE;
}

/* As convert writes it: headed by the shop file's key, above a row of machine counts. */
static bool is_our_own(const Table *table, ColumnIndex column, ColumnRole role)
{
    return strcmp(table->headings[column].name, column_role_name(role)) == 0 &&
           strcmp(table_cell(table, table->body, 0).text, "machines") == 0;
}

static ColumnIndex find_column(const DetailReader *reader, ColumnRole role)
{
    Table *table = reader->table;
    const ReadOptions *options = table->options;
    ColumnIndex best = table_column(table, role);
    if (best != NONE)
        return best;
    int best_score = 0;
    for (ColumnIndex column = 0; column < MAX_COLUMNS; column++) {
        const int score = table->headings[column].left_out ? suitability(reader, column, role) : 0;
        if (score > best_score) {
            best = column;
            best_score = score;
        }
    }
    if (best == NONE || table->plant)
        return best;
    const bool has_due = table_column(table, COLUMN_DUE) != NONE;
    if (has_due || (role != COLUMN_WEIGHT && (options->start || options->objective)) ||
        is_our_own(table, best, role))
        return best;
    if (role == COLUMN_DUE || role == COLUMN_RELEASE)
        table_note_column(table, best, "it is read only with --start, --objective or --plant");
    return NONE;
}

/* Where a job's rows differ, it is due when its last operation is, and released with its first. */
static bool read_moments(DetailReader *reader, ColumnIndex column, ColumnRole role)
{
    Table *table = reader->table;
    MomentColumn moments = {table, .side = role == COLUMN_DUE ? DAY_END : DAY_BEGINNING};
    for (int i = 0; i < reader->count; i++)
        moments_observe(&moments, cell_of(reader, i, column));
    moments_consult_table(&moments);
    bool differ = false;
    for (int i = 0; i < reader->count; i++) {
        Time moment = NO_TIME;
        Time *kept = &reader->values[reader->visits[i].job];
        reader->fault = cell_of(reader, i, column);
        if (!moments_read(&moments, reader->fault, &moment))
            return false;
        if (moment == NO_TIME)
            continue;
        differ |= *kept != NO_TIME && *kept != moment;
        if (*kept == NO_TIME || (role == COLUMN_DUE ? moment > *kept : moment < *kept))
            *kept = moment;
    }
    const char *heading = table_cell(table, table->header, column).text;
    if (differ)
        notices_add(table->notices, "where a job's rows differ in \"%.60s\", the %s counts",
                    heading, role == COLUMN_DUE ? "latest" : "earliest");
    if (moments.plain_numbers && shop_has_clock(table->file->shop))
        table_doubt(table, "the numbers in \"%.60s\" were read as times since the start", heading);
    if (role == COLUMN_DUE && moments.midnights && !moments.other_times)
        notices_add(table->notices,
                    "every time of day in \"%.60s\" is 00:00, so jobs are due when that day ends",
                    heading);
    return true;
}

static bool read_weights(DetailReader *reader, ColumnIndex column)
{
    Problem *problem = reader->table->problem;
    for (int i = 0; i < reader->count; i++) {
        const Cell cell = reader->fault = cell_of(reader, i, column);
        Time *kept = &reader->values[reader->visits[i].job];
        Time weight = 0;
        if (cell.kind == CELL_EMPTY || cell.kind == CELL_SKIP)
            continue;
        if (!cell_number(cell.text, &weight) || weight % TIME_UNIT != 0 || weight < TIME_UNIT ||
            weight > MAX_WEIGHT * TIME_UNIT)
            return problem_set(problem,
                               "\"%.60s\" is not a weight for lateness, a whole number "
                               "from 1 to %d",
                               cell.text, MAX_WEIGHT);
        if (*kept != NO_TIME && *kept != weight)
            return problem_set(
                problem, "the weight %.60s differs from that on the job's other rows", cell.text);
        *kept = weight;
    }
    return true;
}

/* One family for a job, or one a stage if its rows differ. */
static void read_families(const DetailReader *reader, ColumnIndex column)
{
    Shop *shop = reader->table->file->shop;
    for (int i = 0; i < reader->count; i++) {
        const Cell cell = cell_of(reader, i, column);
        const RouteVisit *visit = &reader->visits[i];
        const char *family = table_name(reader->table, cell);
        if (cell.kind == CELL_EMPTY || cell.kind == CELL_SKIP)
            continue;
        if (reader->values[visit->job] == NO_TIME)
            shop_set_family(shop, visit->job, NONE, family);
        else if (shop_time(shop, visit->job, visit->stage) > 0 &&
                 !names_equal(shop_family(shop, visit->job, visit->stage), family))
            shop_set_family(shop, visit->job, visit->stage, family);
        reader->values[visit->job] = 0;
    }
}

static void store(const DetailReader *reader, ColumnRole role)
{
    const Shop *shop = reader->table->file->shop;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Time value = reader->values[j];
        if (role == COLUMN_DUE)
            shop->jobs[j].due = value;
        else if (role == COLUMN_RELEASE)
            shop->jobs[j].release = MAX(value, 0);
        else if (role == COLUMN_WEIGHT && value != NO_TIME)
            shop->jobs[j].weight = (int)(value / TIME_UNIT);
    }
}

static bool read_column(DetailReader *reader, ColumnIndex column, ColumnRole role)
{
    Table *table = reader->table;
    Heading *heading = &table->headings[column];
    for (JobIndex j = 0; j < table->file->shop->job_count; j++)
        reader->values[j] = NO_TIME;
    table_set_role(table, column, role);
    if (role == COLUMN_FAMILY) {
        read_families(reader, column);
        return true;
    }
    if (role == COLUMN_WEIGHT ? read_weights(reader, column) : read_moments(reader, column, role)) {
        store(reader, role);
        return true;
    }
    /* 12.5 or "3 kg" is a weight of another kind, but one word among numbers is a slip. */
    const bool other_weight = role == COLUMN_WEIGHT && (reader->fault.kind == CELL_TIME ||
                                                        !table_mostly(table, column, CELL_TIME));
    if (heading->chosen || (table->plant && !other_weight))
        return table_locate(table, reader->fault);
    table_set_role(table, column, COLUMN_IGNORED);
    table_doubt(table, "%s \"%.60s\" was left out: in %s, %s%s%s", table_column_word(table),
                table_cell(table, table->header, column).text,
                table_place(table, reader->fault.row).text, table->problem->cause,
                *table->problem->advice ? ". " : "", table->problem->advice);
    return true;
}

bool details_read(Table *table, const RouteVisit *visits, int count)
{
    DetailReader reader = {table, visits, count, .values = NEW(Time, table->file->shop->job_count)};
    Text told = {0};
    bool ok = true;
    for (ColumnRole role = COLUMN_DUE; ok && role <= COLUMN_WEIGHT; role++) {
        const ColumnIndex column = find_column(&reader, role);
        ok = column == NONE || read_column(&reader, column, role);
        if (column != NONE && table->headings[column].role == role &&
            !table->headings[column].chosen)
            text_printf(&told, "%s%s from \"%.60s\"", told.length ? ", " : "",
                        column_role_name(role), table_cell(table, table->header, column).text);
    }
    if (ok && told.length > 0)
        notices_add(table->notices, "each job has its %s", text_string(&told));
    text_free(&told);
    free(reader.values);
    return ok;
}
