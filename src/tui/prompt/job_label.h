/* A job named in a sentence or a question. */
#ifndef TUI_PROMPT_JOB_LABEL_H
#define TUI_PROMPT_JOB_LABEL_H

#include "tui/draw/draw.h"

/* A job's colour and name, told from the shop's other jobs. `labels` may be NULL if none are at
 * hand. */
void pen_job_label(Pen *pen, const Shop *shop, const Labels *labels, JobIndex job, int width);

#endif
