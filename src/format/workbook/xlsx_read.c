#include "format/workbook/xlsx_read.h"

#include "format/shop_file.h"
#include "format/workbook/worksheet.h"

#include <string.h>

typedef struct {
    SheetSource source;
    PartLinks links;
    Workbook *workbook;
    const char **parts; /* one a sheet */
    bool is_workbook;
} BookReading;

static const char *part_of_kind(const PartLinks *links, const char *kind)
{
    for (int i = 0; i < links->count; i++) {
        if (strcmp(links->list[i].kind, kind) == 0)
            return links->list[i].part;
    }
    return NULL;
}

/* Sheets that hold only a chart or macros are passed over. */
static bool add_sheet(BookReading *reading, const char *const *attributes)
{
    const PartLinks *links = &reading->links;
    Workbook *workbook = reading->workbook;
    const char *id = xml_attribute(attributes, "id");
    const char *name = xml_attribute(attributes, "name");
    const char *state = xml_attribute(attributes, "state");
    int i = 0;
    while (i < links->count && strcmp(links->list[i].id, id) != 0)
        i++;
    if (i == links->count || workbook->count == links->count)
        return refuse_damaged_workbook(reading->source.problem, "sheet %.60s is missing", name);
    if (strcmp(links->list[i].kind, "worksheet") != 0)
        return true;
    Text plain = {0};
    append_stored_text(&plain, name);
    reading->parts[workbook->count] = links->list[i].part;
    workbook->sheets[workbook->count++] =
        (Worksheet){.name = text_take(&plain), .hidden = *state && strcmp(state, "visible") != 0};
    return true;
}

static bool open_in_book(void *context, const char *name, const char *const *attributes)
{
    BookReading *reading = context;
    Lookups *lookups = &reading->source.lookups;
    reading->is_workbook |= strcmp(name, "workbook") == 0;
    if (strcmp(name, "workbookPr") == 0 && xml_flag(attributes, "date1904"))
        lookups->unix_day = UNIX_DAY_SINCE_1904;
    if (strcmp(name, "calcPr") == 0)
        lookups->never_calculated = xml_flag(attributes, "fullCalcOnLoad");
    return strcmp(name, "sheet") != 0 || add_sheet(reading, attributes);
}

static bool refuse_other_archive(Problem *problem)
{
    problem_set(problem, "this is a zip archive or another kind of document, not a workbook");
    return problem_advise(problem,
                          "Unpack it, or copy its table into a spreadsheet and save that.");
}

static bool read_book(BookReading *reading, const char *part)
{
    SheetSource *source = &reading->source;
    Package *package = source->package;
    Workbook *workbook = reading->workbook;
    if (!package_links(package, part, &reading->links))
        return false;
    workbook->sheets = NEW(Worksheet, reading->links.count);
    reading->parts = NEW(const char *, reading->links.count);
    if (!package_parse(package, part, (XmlHandler){open_in_book, NULL, reading}))
        return false;
    if (!reading->is_workbook)
        return refuse_other_archive(source->problem);
    if (workbook->count == 0)
        return problem_set(source->problem, "the workbook has no sheet of cells");
    const char *strings = part_of_kind(&reading->links, "sharedStrings");
    const char *styles = part_of_kind(&reading->links, "styles");
    bool ok = (!strings || !package_has(package, strings) ||
               lookups_read_strings(&source->lookups, package, strings, source->problem)) &&
              (!styles || lookups_read_styles(&source->lookups, package, styles));
    for (int i = 0; ok && i < workbook->count; i++)
        ok = worksheet_read(source, reading->parts[i], &workbook->sheets[i]);
    return ok;
}

bool xlsx_read(const char *bytes, size_t length, Workbook *workbook, Problem *problem)
{
    Package *package = package_open(bytes, length, problem);
    if (!package)
        return false;
    BookReading reading = {.source = {package,
                                      {.unix_day = UNIX_DAY_SINCE_1900},
                                      MAX_FILE_BYTES,
                                      &workbook->notices,
                                      problem},
                           .workbook = workbook};
    PartLinks roots = {0};
    bool ok = package_links(package, "", &roots);
    const char *part = part_of_kind(&roots, "officeDocument");
    ok = ok && (part ? read_book(&reading, part) : refuse_other_archive(problem));
    part_links_free(&roots);
    part_links_free(&reading.links);
    lookups_free(&reading.source.lookups);
    free(reading.parts);
    package_close(package);
    return ok;
}
