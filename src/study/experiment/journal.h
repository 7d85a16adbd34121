/* The file that an experiment writes its runs to as it goes, and takes up again after an
 * interruption. Opening changes nothing in a file that is there: that waits for journal_begin(),
 * so that the caller can first refuse what it holds. */
#ifndef STUDY_EXPERIMENT_JOURNAL_H
#define STUDY_EXPERIMENT_JOURNAL_H

#include "study/experiment/results.h"

typedef struct {
    int descriptor;
    bool regular;  /* not a pipe or a device */
    size_t intact; /* the bytes of whole lines that it held */
} Journal;

/* Creates or opens it ("-" is standard output), locks it, and adds its runs to `results`.
 * On success, end with journal_close(). */
bool journal_open(Journal *journal, const char *path, Results *results, Notices *notices,
                  Problem *problem);
/* Cuts off a torn last line, and gives an empty file its header. */
bool journal_begin(const Journal *journal, Problem *problem);
bool journal_append(const Journal *journal, const char *line, Problem *problem);
void journal_close(const Journal *journal);

#endif
