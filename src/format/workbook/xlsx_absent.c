/* Takes the place of xlsx_write.c in a build without libxlsxwriter. */
#include "format/workbook/xlsx_write.h"

bool xlsx_can_write(Problem *problem)
{
    problem_set(problem, "flowgantt was built without libxlsxwriter, which writes workbooks");
    return problem_advise(problem,
                          "Write CSV, or install it (Debian: libxlsxwriter-dev) and build again.");
}

bool xlsx_write(Text *out, const Tabulation *sheets, int count, Problem *problem)
{
    (void)out, (void)sheets, (void)count;
    return xlsx_can_write(problem);
}
