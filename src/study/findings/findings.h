/* A study's report: tables and plots with their captions, built once and written as text or SVG.
 * Start from `Findings findings = {0};` and end with findings_free(). */
#ifndef STUDY_FINDINGS_FINDINGS_H
#define STUDY_FINDINGS_FINDINGS_H

#include "study/findings/listing.h"
#include "study/findings/plot.h"

typedef struct {
    PlotName key; /* "table-5": names its file */
    Text title, caption;
    Listing listing; /* each is left out if it is empty */
    Plot plot;
} Exhibit;

typedef struct {
    Exhibit *exhibits;
    int count, capacity;
} Findings;

/* An exhibit for the caller to fill in; the pointer lasts until the next is added. */
Exhibit *findings_add(Findings *findings, PlotName key, const char *title, ...) PRINTF_LIKE(3, 4);
void findings_free(Findings *findings);

void findings_write(Text *out, const Findings *findings, PageStyle style);
/* One document of `count` exhibits, one below the other. */
void exhibits_write_svg(Text *out, const Exhibit *exhibits, int count);

#endif
