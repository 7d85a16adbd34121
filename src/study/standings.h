/* A comparison's standings, written out for people and for other programs. */
#ifndef STUDY_STANDINGS_H
#define STUDY_STANDINGS_H

#include "study/comparison.h"
#include "study/findings/plot.h"

void standings_write_text(Text *out, const Standings *standings, const char *title,
                          PageStyle style);
void standings_write_csv(Text *out, const Standings *standings);
void standings_write_json(Text *out, const Standings *standings);

/* The length of an ended entry's bar, from 0 at the bound to 1 at the longest makespan. */
double entry_bar(const Entry *entry, const Standings *standings);
/* "optimal" or "stopped" for an entry that is; the state of one without a result; or "". */
const char *entry_remark(const Entry *entry, const Standings *standings);

#endif
