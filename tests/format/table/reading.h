/* Reading a text and checking what came of it, in one line each. */
#ifndef TESTS_TABLE_READING_H
#define TESTS_TABLE_READING_H

#include "support/support.h"

#include "format/read.h"

/* `shop` is spelled "[min] Saw*2 Drill | Door 3 1 | Frame 5 0". `notice` is part of a notice, or
 * NULL if there must be none but the one about single machines. "3@1/4@2" gives times by machine,
 * and "!" follows a fixed operation; a job may end with "(family) from MOMENT due MOMENT xWEIGHT".
 */
#define assert_reads(text, shop, notice) assert_reads_with(NULL, text, shop, notice)
#define assert_reads_with(options, text, shop, notice)                                             \
    check_reads(options, text, shop, notice, __FILE__, __LINE__)
void check_reads(const ReadOptions *options, const char *text, const char *shop, const char *notice,
                 const char *file, int line);

/* The options with one more choice, such as "Wanted=due". */
ReadOptions with_column(ReadOptions options, const char *choice);

/* `message` is part of "LINE:COL: cause advice". */
#define assert_refused(text, message) assert_refused_with(NULL, text, message)
#define assert_refused_with(options, text, message)                                                \
    check_refused(options, text, message, __FILE__, __LINE__)
void check_refused(const ReadOptions *options, const char *text, const char *message,
                   const char *file, int line);

#endif
