/* Labels that tell jobs apart in any width: the name, else the part of it that no other name has,
 * else the job's number. No two jobs ever get the same label, whatever the two widths are.
 * Labels keep their own copy of the names. Release them with labels_free(). */
#ifndef FORMAT_CHART_LABELS_H
#define FORMAT_CHART_LABELS_H

#include "base/display.h"
#include "shop/shop.h"

typedef struct Labels Labels;

Labels *labels_new(const Shop *shop, Charset charset);
void labels_free(Labels *labels);

/* Appends at most `room` columns, made safe for a terminal, and returns how many: none if even the
 * number does not fit. */
int label_append(Text *out, const Labels *labels, JobIndex job, int room);
/* The same, but nothing in place of the number: for where that is shown beside it. */
int label_append_name(Text *out, const Labels *labels, JobIndex job, int room);

typedef struct {
    char text[16];
} NumberText;

/* shop_job_number(): "12", or "#12" in a shop where that could be taken for part of a name. */
NumberText label_number(const Labels *labels, JobIndex job);

#endif
