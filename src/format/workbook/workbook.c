#include "format/workbook/workbook.h"

#include "format/workbook/xlsx_read.h"

#include <string.h>

#define ZIP_MARK "PK\3\4"
/* The container of Office files before 2007, and of all that have a password. */
#define COMPOUND_MARK "\xd0\xcf\x11\xe0"
#define SAVE_AS_XLSX "In the spreadsheet, use Save As and choose .xlsx or CSV UTF-8."
#define CLUE(bytes) bytes, sizeof(bytes) - 1

enum { MARK_LENGTH = 4 };

/* The names of a container's parts are not packed, so these need no library. */
static const struct {
    const char *mark;
    const char *clue;
    size_t clue_length;
    const char *what;
    const char *advice;
} unreadable[] = {
    {COMPOUND_MARK, CLUE("E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e"),
     "a workbook that is encrypted with a password",
     "Open it in a spreadsheet, and save a copy without the password."},
    {COMPOUND_MARK, CLUE(COMPOUND_MARK),
     "an Excel 97-2003 workbook (.xls) or another Office file of that age", SAVE_AS_XLSX},
    {ZIP_MARK, CLUE("application/vnd.oasis.opendocument.spreadsheet"),
     "an OpenDocument workbook (.ods)", SAVE_AS_XLSX},
    {ZIP_MARK, CLUE("xl/workbook.bin"), "a binary Excel workbook (.xlsb)", SAVE_AS_XLSX},
    {ZIP_MARK, CLUE("Index/Document.iwa"), "an Apple Numbers workbook or another iWork file",
     "In Numbers, use Export To and choose Excel or CSV."},
};

static bool has_mark(const char *bytes, size_t length, const char *mark)
{
    return length >= MARK_LENGTH && memcmp(bytes, mark, MARK_LENGTH) == 0;
}

static bool holds(const char *bytes, size_t length, const char *clue, size_t clue_length)
{
    for (size_t i = 0; i + clue_length <= length; i++) {
        if (bytes[i] == clue[0] && memcmp(bytes + i, clue, clue_length) == 0)
            return true;
    }
    return false;
}

bool workbook_detect(const char *bytes, size_t length)
{
    return has_mark(bytes, length, ZIP_MARK) || has_mark(bytes, length, COMPOUND_MARK);
}

bool workbook_read(const char *bytes, size_t length, Workbook *workbook, Problem *problem)
{
    *workbook = (Workbook){0};
#ifdef WITHOUT_WORKBOOK_READER
    problem_set(
        problem,
        "this is a workbook, but flowgantt was built without libzip and expat, which read them");
    problem_advise(problem, "Save it as CSV UTF-8, or install them (Debian: libzip-dev, "
                            "libexpat1-dev) and build again.");
#else
    if (xlsx_read(bytes, length, workbook, problem))
        return true;
    workbook_free(workbook);
#endif
    for (int i = 0; i < COUNT_OF(unreadable); i++) {
        if (has_mark(bytes, length, unreadable[i].mark) &&
            holds(bytes, length, unreadable[i].clue, unreadable[i].clue_length)) {
            problem_set(problem, "this is %s, which cannot be read", unreadable[i].what);
            return problem_advise(problem, "%s", unreadable[i].advice);
        }
    }
    return false;
}

void workbook_free(Workbook *workbook)
{
    for (int i = 0; i < workbook->count; i++) {
        free(workbook->sheets[i].name);
        text_free(&workbook->sheets[i].csv);
    }
    free(workbook->sheets);
    notices_free(&workbook->notices);
    *workbook = (Workbook){0};
}
