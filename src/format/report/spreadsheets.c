/* The dockets for other programs: the work list as CSV, and the hand-out as a workbook. */
#include "format/report/caption.h"
#include "format/report/docket.h"
#include "format/report/writers.h"
#include "format/workbook/xlsx_write.h"

static void tabulate_headings(Tabulation *sheet, const Docket *docket)
{
    const Shop *shop = docket->shop;
    const bool united = shop->unit && shop->unit[0] && !shop_has_clock(shop);
    for (int c = 0; c < docket->column_count; c++) {
        const DocketColumn *column = &docket->columns[c];
        Text heading = {0};
        text_append(&heading, column->heading);
        if (united && column->value != DOCKET_TEXT && column->value != DOCKET_NUMBER)
            text_printf(&heading, " (%s)", shop->unit);
        tabulate_text(sheet, text_string(&heading));
        text_free(&heading);
    }
}

static void tabulate_row(Tabulation *sheet, const Docket *docket, int row)
{
    const Shop *shop = docket->shop;
    Text words = {0};
    for (int c = 0; c < docket->column_count; c++) {
        const DocketValue value = docket->columns[c].value;
        const Time number = value == DOCKET_TEXT ? NO_TIME : docket_number(docket, row, c);
        if (number == NO_TIME) {
            text_truncate(&words, 0);
            docket_text(&words, docket, row, c, MOMENT_WRITTEN);
            tabulate_text(sheet, text_string(&words));
        } else if (value == DOCKET_NUMBER || !shop_has_clock(shop)) {
            tabulate_number(sheet, number);
        } else if (value == DOCKET_SPAN) {
            tabulate_duration(sheet, moment_wall_time(shop, number) - shop->start);
        } else {
            tabulate_moment(sheet, shop, number);
        }
    }
    text_free(&words);
}

/* Writes what the sheet holds and empties it, so that a long list is never held twice. */
static void flush_csv(Text *out, Tabulation *sheet, CsvDialect *dialect)
{
    tabulation_append_csv(out, sheet, *dialect);
    dialect->bom = false;
    tabulation_free(sheet);
    *sheet = tabulation_new("");
}

/* Every row is an operation, as scripts expect. So the jobs that are left out are named in the
 * heading of one more column, which is empty. */
void write_work_list(Text *out, const Report *report, const Schedule *schedule)
{
    Docket docket = docket_of(report->shop, schedule, DOCKET_FOR_SCRIPTS);
    CsvDialect dialect = report->csv;
    Tabulation sheet = tabulation_new("");
    Text left_out = {0};
    tabulate_headings(&sheet, &docket);
    if (caption_left_out(&left_out, report->shop))
        tabulate_text(&sheet, text_string(&left_out));
    tabulate_end_row(&sheet);
    for (int row = 0; row < docket.row_count; row++) {
        if (docket.rows[row].order == 0)
            flush_csv(out, &sheet, &dialect);
        tabulate_row(&sheet, &docket, row);
        if (left_out.length > 0)
            tabulate_text(&sheet, NULL);
        tabulate_end_row(&sheet);
    }
    flush_csv(out, &sheet, &dialect);
    tabulation_free(&sheet);
    text_free(&left_out);
    docket_free(&docket);
}

typedef struct {
    Tabulation *list;
    int count, capacity;
} Tabulations;

static void add_sheet(Tabulations *sheets, const char *name, const Docket *docket, int first,
                      int end)
{
    Tabulation sheet = tabulation_new(name);
    tabulate_headings(&sheet, docket);
    tabulate_end_row(&sheet);
    for (int row = first; row < end; row++) {
        tabulate_row(&sheet, docket, row);
        tabulate_end_row(&sheet);
    }
    RESERVE(sheets->list, sheets->capacity, sheets->count + 1);
    sheets->list[sheets->count++] = sheet;
}

static void add_whole(Tabulations *sheets, const char *name, Docket docket)
{
    add_sheet(sheets, name, &docket, 0, docket.row_count);
    docket_free(&docket);
}

bool write_workbook(Text *out, const Report *report, const Schedule *schedule, Problem *problem)
{
    const Shop *shop = report->shop;
    Tabulations sheets = {0};
    add_whole(&sheets, "Work list", docket_of(shop, schedule, DOCKET_WORK));
    add_whole(&sheets, "Orders", docket_of(shop, schedule, DOCKET_ORDERS));
    Docket work = docket_of(shop, schedule, DOCKET_MACHINE);
    for (int row = 0; row < work.row_count; row = docket_machine_end(&work, row)) {
        Text name = {0};
        docket_machine_title(&name, &work, row);
        add_sheet(&sheets, text_string(&name), &work, row, docket_machine_end(&work, row));
        text_free(&name);
    }
    docket_free(&work);
    const bool written = xlsx_write(out, sheets.list, sheets.count, problem);
    for (int i = 0; i < sheets.count; i++)
        tabulation_free(&sheets.list[i]);
    free(sheets.list);
    return written;
}
