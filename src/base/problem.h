/* Why something failed, and what else the user should know.
 * A function that can fail returns false or NULL and fills in its caller's Problem, which holds
 * no pointers and needs no release. Its strings may hold users' text: show them through
 * problem_describe() or display_append(). */
#ifndef BASE_PROBLEM_H
#define BASE_PROBLEM_H

#include "base/display.h"

#include <stdbool.h>

typedef struct {
    char cause[512];
    char advice[320];  /* how to mend it; may be empty */
    int line, column;  /* from 1, in characters; 0 where there is no place */
    char excerpt[400]; /* the part of that line around the place */
    int caret;         /* the place, as a byte offset into the excerpt */
} Problem;

/* Starts the problem afresh. All three return false, for `return problem_set(...)`. */
bool problem_set(Problem *problem, const char *format, ...) PRINTF_LIKE(2, 3);
bool problem_advise(Problem *problem, const char *format, ...) PRINTF_LIKE(2, 3);
/* Points at byte `offset` of the UTF-8 `source`, whose lines may end in LF, CRLF or CR. */
bool problem_locate(Problem *problem, const char *source, size_t length, size_t offset);

/* Appends "FILE:LINE:COL: cause", then the line, a caret and the advice. `file` may be NULL. */
void problem_describe(Text *out, const Problem *problem, const char *file, Charset charset);

/* Things worth saying that are not failures. Start from `Notices notices = {0};`. */
typedef struct {
    char **lines;
    int count, capacity;
} Notices;

/* Does nothing if `notices` is NULL. */
void notices_add(Notices *notices, const char *format, ...) PRINTF_LIKE(2, 3);
void notices_free(Notices *notices);

#endif
