#include "tui/import/import.h"

#include "base/names.h"
#include "format/file.h"
#include "format/read.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Moves standard input into a file with no name, so that it can be read twice. */
static bool spool_input(void)
{
    FILE *spool = isatty(STDIN_FILENO) ? NULL : tmpfile();
    if (!spool)
        return false;
    char block[BUFSIZ];
    size_t total = 0;
    for (size_t count = 1; count > 0 && total <= MAX_FILE_BYTES; total += count) {
        count = fread(block, 1, sizeof block, stdin);
        fwrite(block, 1, count, spool);
    }
    /* Part of a table must not pass for all of it: a closed input is an error to its reader. */
    const bool whole = !ferror(stdin) && fflush(spool) == 0 && !ferror(spool) &&
                       dup2(fileno(spool), STDIN_FILENO) >= 0;
    fclose(spool);
    if (!whole)
        close(STDIN_FILENO);
    return whole && lseek(STDIN_FILENO, 0, SEEK_SET) == 0;
}

static bool peek(const char *path, Text *bytes)
{
    Problem ignored;
    struct stat status;
    if (strcmp(path, "-") != 0)
        return stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
               file_read(path, MAX_FILE_BYTES, bytes, &ignored);
    if (!spool_input())
        return false;
    const bool read = file_read(path, MAX_FILE_BYTES, bytes, &ignored);
    return lseek(STDIN_FILENO, 0, SEEK_SET) == 0 && read;
}

Import *import_if_in_doubt(const char *path, const ReadOptions *options)
{
    Import *import = NEW(Import, 1);
    import->path = string_clone(path);
    import->options = *options;
    if (peek(path, &import->bytes) && read_finds_table(&import->bytes, options)) {
        import_read(import);
        const TablePreview *preview = &import->file.preview;
        if (import->file.shop ? preview->doubts.count > 0
                              : preview->column_count > 0 || preview->sheet_count > 1)
            return import;
    }
    import_free(import);
    return NULL;
}

void import_free(Import *import)
{
    if (!import)
        return;
    shop_file_free(&import->file);
    text_free(&import->bytes);
    free(import->path);
    free(import->sheet);
    free(import->start);
    free(import);
}

void import_read(Import *import)
{
    shop_file_free(&import->file);
    read_shop_or_preview(text_string(&import->bytes), import->bytes.length, &import->options,
                         &import->file, &import->problem);
}

void import_turn(Import *import)
{
    const RowsAre rows = import->options.rows;
    const bool turned = rows == ROWS_UNTOLD ? import->file.preview.turned : rows == ROWS_ARE_STAGES;
    import->options.rows = turned ? ROWS_ARE_JOBS : ROWS_ARE_STAGES;
    import->options.columns.count = 0;
    import_read(import);
}

void import_choose_sheet(Import *import, int sheet)
{
    if (sheet != import->file.preview.sheet)
        import->options.columns.count = 0;
    free(import->sheet);
    import->options.sheet = import->sheet = string_clone(import->file.preview.sheets[sheet]);
    import_read(import);
}

void import_choose_start(Import *import, const char *start)
{
    free(import->start);
    import->options.start = import->start = *start ? string_clone(start) : NULL;
    import_read(import);
}

bool import_choose_role(Import *import, int column, ColumnRole role)
{
    if (!column_choices_set(&import->options.columns, column, role))
        return false;
    import_read(import);
    return true;
}

static void spell_option(Text *out, const char *name, const char *value)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_=.,/:";
    if (!value)
        return;
    const char *quote = value[strspn(value, plain)] ? "'" : "";
    text_printf(out, " --%s %s", name, quote);
    for (const char *c = value; *c; c++) {
        if (*c == '\'')
            text_append(out, "'\\'");
        text_append_char(out, *c);
    }
    text_append(out, quote);
}

/* A heading outlasts a change in the order of the columns, if it is short and names only this one.
 */
static bool heading_serves(const TablePreview *preview, int index)
{
    enum { LONGEST = 30 };
    const char *heading = index < preview->column_count ? preview->columns[index].heading : "";
    bool serves = *heading && strlen(heading) <= LONGEST && !strpbrk(heading, "\r\n\t(['");
    for (int i = 0; serves && i < index; i++)
        serves = !name_contains(preview->columns[i].heading, heading);
    return serves;
}

static void spell_choice(Text *out, const TablePreview *preview, const ColumnChoice *choice)
{
    Text value = {0};
    if (choice->name.begin)
        text_append_bytes(&value, choice->name.begin, span_length(choice->name));
    else if (heading_serves(preview, choice->index))
        text_append(&value, preview->columns[choice->index].heading);
    else
        text_printf(&value, "%d", choice->index + 1);
    text_printf(&value, "=%s", column_role_name(choice->role));
    spell_option(out, "column", text_string(&value));
    text_free(&value);
}

void import_spell_options(Text *out, const Import *import)
{
    const ReadOptions *options = &import->options;
    if (options->format != INPUT_ANY)
        spell_option(out, "input-format", input_format_name(options->format));
    spell_option(out, "plant", options->plant);
    spell_option(out, "machines", options->machines);
    if (options->objective)
        spell_option(out, "objective",
                     *options->objective == OBJECTIVE_TARDINESS ? "tardiness" : "makespan");
    spell_option(out, "start", options->start);
    spell_option(out, "sheet", options->sheet);
    spell_option(out, "encoding", options->encoding);
    if (options->rows != ROWS_UNTOLD)
        text_append(out, options->rows == ROWS_ARE_STAGES ? " --transpose" : " --no-transpose");
    if (options->dates != DATES_UNTOLD)
        text_append(out, options->dates == DATES_DAY_FIRST ? " --day-first" : " --month-first");
    for (int i = 0; i < options->columns.count; i++)
        spell_choice(out, &import->file.preview, &options->columns.list[i]);
}
