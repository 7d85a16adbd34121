#include "cli/command.h"
#include "cli/message.h"

static const Option options[] = {{0}};

static Status run(const Call *call)
{
    return fail("%s is not in this build", call->command->name);
}

const Command hardness_command = {
    .name = "hardness",
    .operands = "[FILE]",
    .least_files = 0,
    .most_files = 1,
    .summary = "study how hard small shops are, by trying every sequence",
    .description = "",
    .options = options,
    .run = run,
};
