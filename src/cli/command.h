/* A command of the program. Its one table of options gives the parser, --help, the manual page
 * and the shell completions. Each command is a file that defines one of these. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "cli/option.h"

typedef enum { STATUS_OK = 0, STATUS_FAILED = 1, STATUS_WRONG_CALL = 2 } Status;

typedef struct Command Command;

/* One call of a command, parsed. */
typedef struct {
    const Command *command;
    const void *settings; /* the command's own struct, as its options filled it in */
    const char **files;
    int file_count;
} Call;

struct Command {
    const char *name;     /* NULL for the viewer, which needs none */
    const char *operands; /* "FILE", "[FILE...]" or "" */
    int least_files, most_files;
    const char *summary;     /* one short line, with no capital or full stop */
    const char *description; /* sentences; a line break starts a new paragraph */
    const Option *options;   /* ends with {0} */
    size_t settings_size;
    const void *defaults; /* the settings before any option; NULL for all zeros */
    Status (*run)(const Call *call);
};

extern const Command view_command, solve_command, compare_command, check_command, convert_command,
    generate_command, experiment_command, hardness_command, list_command;

/* Every command, the viewer first. It ends with NULL. */
extern const Command *const commands[];

/* NULL if there is none. */
const Command *command_named(const char *name);
/* Parses the words after the command's name, options before or after files, and runs it. */
Status command_run(const Command *command, int count, char *const *words);

#endif
