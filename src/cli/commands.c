#include "cli/command.h"

#include <string.h>

const Command *const commands[] = {
    &view_command,     &solve_command,      &compare_command,  &check_command, &convert_command,
    &generate_command, &experiment_command, &hardness_command, &list_command,  NULL,
};

const Command *command_named(const char *name)
{
    for (const Command *const *command = commands; *command; command++) {
        if ((*command)->name && strcmp((*command)->name, name) == 0)
            return *command;
    }
    return NULL;
}
