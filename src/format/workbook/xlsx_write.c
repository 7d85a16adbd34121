#include "format/workbook/xlsx_write.h"

#include "base/names.h"
#include "base/utf8.h"
#include "format/file.h"
#include "format/workbook/number_format.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>
#include <xlsxwriter.h>

enum { LONGEST_SHEET_NAME = 31, NARROWEST = 8, WIDEST = 50, MARGIN = 2, LARGEST_FILE = 1 << 30 };
/* Spreadsheets agree on dates from March 1900 on; one outside these days is written as text. */
enum { FIRST_DAY = 61, LAST_DAY = 2958465 };

typedef struct {
    lxw_workbook *file;
    lxw_format *heading, *number_heading, *text, *day, *minute, *second, *duration;
    NameIndex sheet_names;
} BookWriter;

bool xlsx_can_write(Problem *problem)
{
    (void)problem;
    return true;
}

static lxw_format *new_format(lxw_workbook *file, const char *code)
{
    lxw_format *format = workbook_add_format(file);
    if (!format)
        abort();
    format_set_num_format(format, code);
    return format;
}

static lxw_format *new_heading(lxw_workbook *file, uint8_t alignment)
{
    lxw_format *format = new_format(file, "@");
    format_set_bold(format);
    format_set_bottom(format, LXW_BORDER_THIN);
    format_set_align(format, alignment);
    return format;
}

static bool xml_can_hold(CodePoint code)
{
    return code >= ' ' ? code != 0xfffe && code != 0xffff : code == '\t' || code == '\n';
}

/* A name holds at most 31 UTF-16 units, none of []:*?/\ and no apostrophe at either end. */
static void append_sheet_name(Text *out, const char *name, int room)
{
    for (const char *end = name + strlen(name); name < end;) {
        const CodePoint code = utf8_decode(&name, end);
        room -= code > 0xffff ? 2 : 1;
        if (room < 0)
            break;
        const bool escape = code == '_' && *name == 'x';
        const bool legal = code >= ' ' && xml_can_hold(code) && !escape &&
                           (code > '~' || !strchr("[]:*?/\\", code));
        if (out->length > 0 || (code != '\'' && code != ' '))
            utf8_append(out, legal ? code : '-');
    }
    while (out->length > 0 && strchr("' ", out->bytes[out->length - 1]))
        text_truncate(out, out->length - 1);
    if (out->length == 0)
        text_append(out, "Sheet");
}

static lxw_worksheet *add_page(BookWriter *writer, const char *wanted)
{
    Text name = {0};
    Text suffix = {0};
    append_sheet_name(&name, wanted, LONGEST_SHEET_NAME);
    for (int copy = 2; name_index_add(&writer->sheet_names, name.bytes, 0) >= 0; copy++) {
        text_truncate(&suffix, 0);
        text_printf(&suffix, " (%d)", copy);
        text_truncate(&name, 0);
        append_sheet_name(&name, wanted, LONGEST_SHEET_NAME - (int)suffix.length);
        text_append(&name, suffix.bytes);
    }
    lxw_worksheet *page = workbook_add_worksheet(writer->file, name.bytes);
    text_free(&name);
    text_free(&suffix);
    return page;
}

/* A reader takes "_x0041_" for a letter, unless its underscore is itself spelled that way. */
static lxw_error write_text_cell(lxw_worksheet *page, const TypedCell *cell, const char *text,
                                 lxw_format *format)
{
    Text safe = {0};
    for (const char *end = text + strlen(text); text < end;) {
        const CodePoint code = utf8_decode(&text, end);
        if (code == '_' && *text == 'x' && strspn(text + 1, "0123456789abcdefABCDEF") == 4 &&
            text[5] == '_')
            text_append(&safe, "_x005F_");
        else if (code != '\r')
            utf8_append(&safe, xml_can_hold(code) ? code : 0xfffd);
    }
    const lxw_error error =
        safe.length == 0 ? LXW_NO_ERROR
                         : worksheet_write_string(page, (lxw_row_t)cell->row,
                                                  (lxw_col_t)cell->column, safe.bytes, format);
    text_free(&safe);
    return error;
}

static lxw_error write_cell(const BookWriter *writer, lxw_worksheet *page, const TypedCell *cell,
                            const char *spelled)
{
    double number = (double)cell->value / SECONDS_A_DAY;
    lxw_format *format = writer->duration;
    bool as_text = cell->type == TYPED_TEXT;
    if (cell->type == TYPED_NUMBER) {
        number = (double)cell->value / TIME_UNIT;
        format = NULL;
    } else if (cell->type == TYPED_DAY || cell->type == TYPED_DATE) {
        number += UNIX_DAY_SINCE_1900;
        format = cell->type == TYPED_DAY ? writer->day
                 : cell->value % 60      ? writer->second
                                         : writer->minute;
        as_text = number < FIRST_DAY || number >= LAST_DAY + 1;
    }
    return as_text ? write_text_cell(page, cell, spelled, writer->text)
                   : worksheet_write_number(page, (lxw_row_t)cell->row, (lxw_col_t)cell->column,
                                            number, format);
}

typedef struct {
    int width;
    bool has_numbers; /* they stand on the right, and so does their heading */
} ColumnLook;

static lxw_error write_page(const BookWriter *writer, lxw_worksheet *page, const Tabulation *sheet)
{
    int columns = 0;
    for (int i = 0; i < sheet->count; i++)
        columns = MAX(columns, sheet->cells[i].column + 1);
    if (columns > LXW_COL_MAX)
        return LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE;
    ColumnLook *looks = NEW(ColumnLook, columns);
    for (int i = 0; i < sheet->count; i++)
        looks[sheet->cells[i].column].has_numbers |= sheet->cells[i].type != TYPED_TEXT;
    Text spelled = {0};
    lxw_error error = LXW_NO_ERROR;
    for (int i = 0; !error && i < sheet->count; i++) {
        const TypedCell *cell = &sheet->cells[i];
        ColumnLook *look = &looks[cell->column];
        text_truncate(&spelled, 0);
        tabulation_spell(&spelled, sheet, cell);
        const char *text = text_string(&spelled);
        const int width = display_width(text, CHARSET_UTF8);
        look->width = MAX(look->width, width);
        error = cell->row > 0
                    ? write_cell(writer, page, cell, text)
                    : write_text_cell(page, cell, text,
                                      look->has_numbers ? writer->number_heading : writer->heading);
    }
    for (int i = 0; i < columns; i++)
        worksheet_set_column(page, (lxw_col_t)i, (lxw_col_t)i,
                             CLAMP(looks[i].width + MARGIN, NARROWEST, WIDEST), NULL);
    worksheet_freeze_panes(page, 1, 0);
    worksheet_repeat_rows(page, 0, 0);
    worksheet_fit_to_pages(page, 1, 0);
    text_free(&spelled);
    free(looks);
    return error;
}

static lxw_error write_book(const char *path, char *folder, const Tabulation *sheets, int count)
{
    lxw_workbook_options options = {0};
    options.tmpdir = folder;
    lxw_workbook *file = workbook_new_opt(path, &options);
    if (!file)
        return LXW_ERROR_MEMORY_MALLOC_FAILED;
    BookWriter writer = {.file = file};
    writer.heading = new_heading(file, LXW_ALIGN_LEFT);
    writer.number_heading = new_heading(file, LXW_ALIGN_RIGHT);
    writer.text = new_format(file, "@");
    writer.day = new_format(file, "yyyy\\-mm\\-dd");
    writer.minute = new_format(file, "yyyy\\-mm\\-dd\\ hh:mm");
    writer.second = new_format(file, "yyyy\\-mm\\-dd\\ hh:mm:ss");
    writer.duration = new_format(file, "[h]:mm:ss");
    name_index_add(&writer.sheet_names, "History", 0); /* Excel keeps this name for itself */
    lxw_error error = LXW_NO_ERROR;
    for (int i = 0; !error && i < count; i++) {
        lxw_worksheet *page = add_page(&writer, sheets[i].name);
        error = page ? write_page(&writer, page, &sheets[i]) : LXW_ERROR_PARAMETER_VALIDATION;
    }
    name_index_free(&writer.sheet_names);
    const lxw_error closing = workbook_close(file);
    return error ? error : closing;
}

/* The library of Debian 12 cannot write to memory. */
bool xlsx_write(Text *out, const Tabulation *sheets, int count, Problem *problem)
{
    const char *chosen = getenv("TMPDIR");
    char *folder = string_clone(chosen && *chosen ? chosen : "/tmp");
    Text path = {0};
    text_printf(&path, "%s/flowgantt-XXXXXX", folder);
    const int scratch = mkstemp(path.bytes);
    bool ok = scratch >= 0;
    if (ok) {
        Text bytes = {0};
        close(scratch);
        const lxw_error error = write_book(path.bytes, folder, sheets, count);
        ok = error ? problem_set(problem, "cannot make the workbook: %s", lxw_strerror(error))
                   : file_read(path.bytes, LARGEST_FILE, &bytes, problem);
        if (ok)
            text_append_bytes(out, text_string(&bytes), bytes.length);
        text_free(&bytes);
        unlink(path.bytes);
    } else {
        problem_set(problem, "cannot make the workbook in %.200s: %s", folder, strerror(errno));
        problem_advise(problem, "Set TMPDIR to a folder that you can write to.");
    }
    text_free(&path);
    free(folder);
    return ok;
}
