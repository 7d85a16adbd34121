/* One row of a command's table of options, and the parsers of the usual kinds of value.
 *
 *     typedef struct { int jobs; bool quiet; } Settings;
 *     {"jobs", 'n', "N", "how many jobs", option_int, offsetof(Settings, jobs), .least = 1, .most =
 * 9},
 *     {"quiet", 0, NULL, "say less", option_flag, offsetof(Settings, quiet), NO_LIMITS},
 */
#ifndef CLI_OPTION_H
#define CLI_OPTION_H

#include "base/problem.h"

#include <stdint.h>

typedef struct Option Option;

/* Stores what was typed in `field`. The problem need not name the option: its caller does. */
typedef bool OptionParser(const Option *option, const char *typed, void *field, Problem *problem);

struct Option {
    const char *name;  /* without the dashes */
    char letter;       /* or 0 */
    const char *value; /* its name in the help; NULL for a flag. "FILE" completes to files */
    const char *help;  /* with no capital or full stop */
    OptionParser *parse;
    size_t offset;              /* of its field in the command's settings */
    double least, most;         /* of a number */
    const char *const *choices; /* ends with NULL; the shell offers them, whatever the parser */
};

/* Ends a row that has neither a range nor choices. */
#define NO_LIMITS .choices = NULL

/* Each is followed by the type of its field. */
OptionParser option_flag;   /* bool */
OptionParser option_text;   /* const char *, never empty */
OptionParser option_int;    /* int, from `least` to `most` */
OptionParser option_real;   /* double, from `least` to `most` */
OptionParser option_seed;   /* uint64_t */
OptionParser option_choice; /* int or an enum: the index among `choices`, in any letter case */

/* For parsers of lists and ranges. Strict: plain decimal digits, and nothing after them. */
bool parse_int(const char *typed, int least, int most, int *value, Problem *problem);
bool parse_choice(const char *typed, const char *const *choices, int *index, Problem *problem);

#endif
