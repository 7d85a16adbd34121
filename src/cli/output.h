/* Where results go. A `path` of NULL or "-" is standard output. Failures are reported here. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "cli/command.h"

/* How text should look where it is going. */
typedef struct {
    int width; /* the terminal's columns; 80 anywhere else */
    Charset charset;
    bool colour; /* on a terminal that has it, unless NO_COLOR is set */
} OutputStyle;

OutputStyle output_style(const char *path);
bool output_is_terminal(const char *path);
/* The columns of the terminal at a file descriptor; 80 if it does not say. */
int terminal_width(int descriptor);

/* The ending of the file's name without the dot, such as "svg"; "" if it has none. */
const char *output_ending(const char *path);

/* Call it before any long work: fails if `path` is the file `input` (which may be NULL) by any
 * name, or is in a folder that is not there. */
Status output_check(const char *path, const char *input);
/* Writes the whole result, replacing a file completely or not at all, and frees `result`. */
Status output_finish(const char *path, Text *result);

#endif
