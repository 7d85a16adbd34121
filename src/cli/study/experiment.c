#include "cli/command.h"
#include "cli/message.h"

static const Option options[] = {{0}};

static Status run(const Call *call)
{
    return fail("%s is not in this build", call->command->name);
}

const Command experiment_command = {
    .name = "experiment",
    .operands = "[FILE...]",
    .least_files = 0,
    .most_files = INT_MAX,
    .summary = "run the paper's experiment on a test bed",
    .description = "",
    .options = options,
    .run = run,
};
