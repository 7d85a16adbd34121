/* The work of `solve`, which the viewer's command also does when there is no terminal to draw on.
 */
#ifndef CLI_SOLVE_H
#define CLI_SOLVE_H

#include "cli/command.h"
#include "cli/shared_options.h"
#include "format/report/report.h"

typedef struct {
    bool given;
    ReportFormat format;
} FormatChoice;

/* All zeros prints the saved plan, or else the default heuristic's, as text. */
typedef struct {
    ReadOptions input;
    HeuristicChoice heuristic;
    SolveOptions solve;
    const char *sequence;
    bool backward;
    const char *now; /* as typed */
    bool save;
    FormatChoice format;
    const char *output;
    bool trace;
    bool ascii;
    bool unfolded;
    bool for_spreadsheet;
    int width; /* 0 for the terminal's */
} SolveRequest;

Status solve_and_report(const char *path, const SolveRequest *request);

#endif
