/* A progress bar on standard error that rewrites its own line. It shows on a terminal only, and
 * only once the work has taken long enough to notice. One thread at a time may use it. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include "base/text.h"

#include <stdbool.h>

typedef struct {
    bool wanted, showing;
    double began, due;
} ProgressLine;

ProgressLine progress_begin(void);
/* Draws the bar, the percentage, the caller's words and the time left, reckoned from `fraction`
 * (0 to 1) of the work since progress_begin(). Call it as often as you like. */
void progress_show(ProgressLine *line, double fraction, const char *format, ...) PRINTF_LIKE(3, 4);
/* Wipes the line: call it before printing anything else. */
void progress_clear(ProgressLine *line);

#endif
