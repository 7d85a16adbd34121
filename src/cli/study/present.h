/* How a study shows itself: its progress while it runs, and its findings afterwards. */
#ifndef CLI_STUDY_PRESENT_H
#define CLI_STUDY_PRESENT_H

#include "cli/command.h"
#include "cli/progress.h"
#include "study/findings/findings.h"
#include "study/workers.h"

typedef struct {
    ProgressLine line;
    const char *things; /* what is counted: "runs" */
} StudyProgress;

/* A watch that draws the progress line, and that Ctrl-C stops. */
Observer watch_begin(StudyProgress *progress, const char *things, int threads);
void watch_end(StudyProgress *progress);

PageStyle page_style(const char *path);
/* `path` is NULL for standard output. */
Status present_findings(const Findings *findings, const char *path, bool as_svg);

/* Both do nothing for a NULL folder. Make it before the work, so that a mistake shows at once. */
Status figures_prepare(const char *folder);
Status figures_write(const Findings *findings, const char *folder);

#endif
