#include "cli/command.h"
#include "cli/message.h"

static const Option options[] = {{0}};

static Status run(const Call *call)
{
    return fail("%s is not in this build", call->command->name);
}

const Command compare_command = {
    .name = "compare",
    .operands = "FILE",
    .least_files = 1,
    .most_files = 1,
    .summary = "run every heuristic on a shop, side by side",
    .description = "",
    .options = options,
    .run = run,
};
