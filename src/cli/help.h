/* --help and --version, on standard output. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/command.h"

/* The viewer's help is the program's, and lists the other commands too. */
Status help_print(const Command *command);
Status help_print_version(void);

#endif
