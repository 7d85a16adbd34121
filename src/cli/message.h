/* Errors and notices, on standard error. Users' text in them is made safe for the terminal. */
#ifndef CLI_MESSAGE_H
#define CLI_MESSAGE_H

#include "cli/command.h"

/* "flowgantt: ...", on a line of its own. */
void notify(const char *format, ...) PRINTF_LIKE(1, 2);

/* These return STATUS_FAILED. `path` is the file at fault, or NULL. */
Status fail(const char *format, ...) PRINTF_LIKE(1, 2);
Status fail_with(const Problem *problem, const char *path);

/* These point to the command's --help, and return STATUS_WRONG_CALL. */
Status wrong_call(const Command *command, const char *format, ...) PRINTF_LIKE(2, 3);
Status refuse_call(const Command *command, const Problem *problem);

/* A path as messages name it: "-" is "<stdin>". */
const char *path_shown(const char *path);

#endif
