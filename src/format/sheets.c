#include "format/sheets.h"

#include "format/table/words.h"
#include "format/workbook/workbook.h"

/* One sheet, read. */
typedef struct {
    int index;
    ShopFile file;
    Problem problem;
    bool read;
    bool names_jobs; /* its column of jobs is headed as one, and it has times */
    long size;
} SheetTrial;

static SheetTrial try_sheet(Workbook *workbook, int index, TableRequest request,
                            const Lexicon *lexicon)
{
    SheetTrial trial = {index,
                        .file = {.format = INPUT_CSV, .source = workbook->sheets[index].csv}};
    workbook->sheets[index].csv = (Text){0};
    request.worksheet = workbook->sheets[index].name;
    trial.read = csv_read_shop(&trial.file, &request, &trial.problem);
    const TablePreview *preview = &trial.file.preview;
    bool named = preview->turned;
    bool timed = false;
    for (int i = 0; i < preview->column_count; i++) {
        const PreviewColumn *column = &preview->columns[i];
        named |= means_job(meaning_of(lexicon, column->heading));
        timed |= column->role == COLUMN_STAGE || column->role == COLUMN_OPERATION;
    }
    trial.names_jobs = named && timed && preview->row_count > 0;
    trial.size = trial.read ? (long)trial.file.shop->job_count * trial.file.shop->stage_count
                            : (long)preview->row_count * preview->column_count;
    return trial;
}

/* A table of orders with a fault in it is still the one that is meant, and its fault is told. */
static bool is_likelier(const SheetTrial *a, const SheetTrial *b)
{
    if (a->names_jobs != b->names_jobs)
        return a->names_jobs;
    return a->size != b->size ? a->size > b->size : a->read && !b->read;
}

static char *sheet_names(const Workbook *workbook, int except)
{
    enum { MOST_LISTED = 8 };
    Text names = {0};
    for (int i = 0; i < MIN(workbook->count, MOST_LISTED); i++) {
        if (i != except)
            text_printf(&names, "%s\"%.31s\"", names.length ? ", " : "", workbook->sheets[i].name);
    }
    text_append(&names, workbook->count > MOST_LISTED ? ", ..." : "");
    return text_take(&names);
}

static int sheet_named(const Workbook *workbook, const char *name, Problem *problem)
{
    for (int i = 0; i < workbook->count; i++) {
        if (names_equal(name, workbook->sheets[i].name))
            return i;
    }
    char *end = NULL;
    const long number = strtol(name, &end, 10);
    if (!*end && number >= 1 && number <= workbook->count)
        return (int)number - 1;
    char *names = sheet_names(workbook, NONE);
    problem_set(problem, "the workbook has no sheet \"%.60s\"", name);
    problem_advise(problem, "It has %s.", names);
    free(names);
    return NONE;
}

/* Sets *rivals to the number of other sheets that might have been meant. */
static SheetTrial best_sheet(Workbook *workbook, int named, const TableRequest *request,
                             int *rivals)
{
    Lexicon lexicon = lexicon_new();
    bool any_shown = false;
    for (int i = 0; i < workbook->count; i++)
        any_shown |= !workbook->sheets[i].hidden;
    SheetTrial best = {.index = NONE};
    for (int i = 0; i < workbook->count; i++) {
        if (named != NONE ? i != named : any_shown && workbook->sheets[i].hidden)
            continue;
        SheetTrial trial = try_sheet(workbook, i, *request, &lexicon);
        if (best.index == NONE || is_likelier(&trial, &best)) {
            const SheetTrial worse = best;
            best = trial;
            trial = worse;
        }
        *rivals += trial.read || trial.names_jobs;
        shop_file_free(&trial.file);
    }
    name_index_free(&lexicon);
    return best;
}

static void tell_of_sheets(ShopFile *file, const Workbook *workbook, bool in_doubt)
{
    char *others = sheet_names(workbook, file->preview.sheet);
    Text notice = {0};
    text_printf(&notice, "sheet \"%.60s\" was read; --sheet picks another (%s)",
                workbook->sheets[file->preview.sheet].name, others);
    shop_file_tell(file, in_doubt, text_string(&notice));
    text_free(&notice);
    free(others);
}

static bool read_best_sheet(Workbook *workbook, ShopFile *file, const TableRequest *request,
                            Problem *problem)
{
    const char *name = request->options->sheet;
    const int named = name ? sheet_named(workbook, name, problem) : NONE;
    if (name && named == NONE)
        return false;
    if (workbook->count == 0)
        return problem_set(problem, "the workbook has no sheet");
    int rivals = 0;
    const SheetTrial best = best_sheet(workbook, named, request, &rivals);
    *file = best.file;
    file->preview.sheet = best.index;
    if (!name && workbook->count > 1)
        tell_of_sheets(file, workbook, rivals > 0);
    for (int i = 0; i < workbook->notices.count; i++)
        notices_add(&file->notices, "%s", workbook->notices.lines[i]);
    if (!best.read) {
        *problem = best.problem;
        if (!name && workbook->count > 1)
            problem_advise(problem, "%s%s--sheet picks another sheet.", best.problem.advice,
                           *best.problem.advice ? " " : "");
    }
    return best.read;
}

bool sheets_read_shop(const char *bytes, size_t length, ShopFile *file, const TableRequest *request,
                      Problem *problem)
{
    Workbook workbook;
    if (!workbook_read(bytes, length, &workbook, problem))
        return false;
    const bool ok = read_best_sheet(&workbook, file, request, problem);
    file->preview.sheet_count = workbook.count;
    file->preview.sheets = NEW(char *, workbook.count);
    for (int i = 0; i < workbook.count; i++)
        file->preview.sheets[i] = string_clone(workbook.sheets[i].name);
    workbook_free(&workbook);
    return ok;
}
