#include "format/table/long_times.h"

#include "format/machines.h"
#include "format/table/times.h"

typedef struct {
    Table *table;
    const LongColumns *columns;
    Times times;
    RowIndex quantity_row; /* the job's latest row that has one */
    bool told_sum, told_machines;
} LongTimes;

Unit long_row_unit(const Table *table, const LongColumns *columns, RowIndex row)
{
    const Cell cell = table_cell(table, row, columns->unit);
    if (cell.kind == CELL_EMPTY)
        return table->headings[columns->time].unit;
    return unit_named(span_of_string(cell.text));
}

static Unit setup_unit(const LongTimes *reader, RowIndex row)
{
    const Unit own = reader->table->headings[reader->columns->setup].unit;
    return own != UNIT_NONE ? own : long_row_unit(reader->table, reader->columns, row);
}

static void observe(LongTimes *reader, RowIndex row)
{
    const Table *table = reader->table;
    const LongColumns *columns = reader->columns;
    times_observe(&reader->times, table_cell(table, row, columns->time),
                  long_row_unit(table, columns, row));
    if (columns->setup != NONE)
        times_observe(&reader->times, table_cell(table, row, columns->setup),
                      setup_unit(reader, row));
}

static bool read_visit_time(LongTimes *reader, const RouteVisit *visit, Time *time)
{
    Table *table = reader->table;
    const LongColumns *columns = reader->columns;
    const char *stage = table->file->shop->stages[visit->stage].name;
    if (table_cell(table, visit->row, table->quantity).kind != CELL_EMPTY)
        reader->quantity_row = visit->row;
    if (!times_read(&reader->times, table_cell(table, visit->row, columns->time),
                    long_row_unit(table, columns, visit->row), reader->quantity_row, stage, time))
        return false;
    Time setup = 0;
    if (columns->setup != NONE &&
        !times_read(&reader->times, table_cell(table, visit->row, columns->setup),
                    setup_unit(reader, visit->row), reader->quantity_row, stage, &setup))
        return false;
    *time += setup;
    return true;
}

static bool refuse_second_visit(const LongTimes *reader, const RouteVisit *first,
                                const RouteVisit *visit)
{
    const Table *table = reader->table;
    const Shop *shop = table->file->shop;
    const char *stage = shop->stages[visit->stage].name;
    const Cell machine = table_cell(table, first->machine == NONE ? first->row : visit->row,
                                    reader->columns->machine);
    if (table->plant && machine.kind != CELL_EMPTY && machine.column != reader->columns->stage &&
        (first->machine == NONE || visit->machine == NONE)) {
        problem_set(table->problem, "the plant has no machine \"%.60s\" at stage %.60s",
                    machine.text, stage);
        return table_locate(table, machine);
    }
    problem_set(table->problem, "duplicate operation: %.60s is at %.60s on %s and on %s",
                shop->jobs[visit->job].name, stage, table_place(table, first->row).text,
                table_place(table, visit->row).text);
    problem_advise(table->problem, "A job visits a stage once. Add the two times together, or give "
                                   "the second visit a stage of its own.");
    return table_locate(table, table_cell(table, visit->row, reader->columns->stage));
}

/* Another row for the job and stage of `first` gives the time on another machine, or more work. */
static bool add_visit(LongTimes *reader, const RouteVisit *first, const RouteVisit *visit,
                      Time time, bool follows)
{
    Table *table = reader->table;
    Shop *shop = table->file->shop;
    const bool numbered = reader->columns->sequence != NONE;
    const bool listed = shop_visit(shop, visit->job, visit->stage)->machine_times.count > 0;
    const ColumnIndex pools = reader->columns->pools;
    const bool same_step = numbered ? first->step == visit->step
                                    : names_equal(table_cell(table, first->row, pools).text,
                                                  table_cell(table, visit->row, pools).text);
    const Time before = shop_time(shop, visit->job, visit->stage);
    if (first->machine != NONE && visit->machine != NONE && first->machine != visit->machine &&
        same_step &&
        !visit_lists_machine(shop_visit(shop, visit->job, visit->stage), visit->machine)) {
        if (!listed)
            shop_set_machine_time(shop, visit->job, visit->stage, first->machine, before);
        shop_set_machine_time(shop, visit->job, visit->stage, visit->machine, time);
        if (first_time(&reader->told_machines))
            notices_add(table->notices,
                        "several rows for one job and stage, such as %s, give its time on each "
                        "machine that can do it",
                        table_place(table, visit->row).text);
        return true;
    }
    if (listed || !follows || !(numbered ? first->step != visit->step : reader->columns->described))
        return refuse_second_visit(reader, first, visit);
    shop_set_time(shop, visit->job, visit->stage, MIN(before + time, MAX_TOTAL_TIME + 1));
    if (first_time(&reader->told_sum))
        table_doubt(table,
                    "operations in a row at one stage, such as %s and %s, were added together",
                    table_place(table, first->row).text, table_place(table, visit->row).text);
    return true;
}

/* Keeps the job's first visit to each stage at `kept`, which is not past its visits. */
static bool read_job(LongTimes *reader, const RouteVisit *visits, int count, RouteVisit *kept,
                     int *kept_count)
{
    Shop *shop = reader->table->file->shop;
    const RouteVisit *firsts[MAX_STAGES] = {NULL};
    StageIndex last = NONE;
    reader->quantity_row = visits[0].row;
    for (int i = count - 1; i >= 0; i--) {
        if (table_cell(reader->table, visits[i].row, reader->table->quantity).kind != CELL_EMPTY)
            reader->quantity_row = visits[i].row;
    }
    for (int i = 0; i < count; i++) {
        const RouteVisit visit = visits[i];
        Time time = 0;
        if (!read_visit_time(reader, &visit, &time))
            return false;
        if (!firsts[visit.stage]) {
            firsts[visit.stage] = &kept[*kept_count];
            kept[(*kept_count)++] = visit;
            shop_set_time(shop, visit.job, visit.stage, time);
        } else if (!add_visit(reader, firsts[visit.stage], &visit, time, last == visit.stage)) {
            return false;
        }
        last = visit.stage;
    }
    return true;
}

bool long_read_times(Table *table, const LongColumns *columns, RouteVisit *visits, int *count)
{
    LongTimes reader = {table, columns, .times = {.table = table}};
    for (int i = 0; i < *count; i++)
        observe(&reader, visits[i].row);
    if (!times_settle(&reader.times))
        return false;
    int kept = 0;
    for (int first = 0, end = 0; first < *count; first = end) {
        while (end < *count && visits[end].job == visits[first].job)
            end++;
        if (!read_job(&reader, visits + first, end - first, visits, &kept))
            return false;
    }
    *count = kept;
    machines_simplify_times(table->file->shop);
    if (columns->setup != NONE)
        notices_add(table->notices, "the setup in column \"%.60s\" was added to each row's time",
                    table_cell(table, table->header, columns->setup).text);
    return true;
}
