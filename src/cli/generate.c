#include "cli/message.h"
#include "cli/output.h"
#include "cli/shared_options.h"
#include "format/yaml/yaml_shop.h"
#include "study/generate.h"

#include <inttypes.h>

typedef struct {
    Recipe recipe;
    const char *output;
} GenerateSettings;

static Status run_generate(const Call *call)
{
    const GenerateSettings *settings = call->settings;
    const Recipe *recipe = &settings->recipe;
    Problem problem;
    Shop *shop = generate_shop(recipe, &problem);
    if (!shop)
        return refuse_call(call->command, &problem);
    Text comment = {0};
    text_printf(
        &comment,
        "A made-up test bed shop, from\n"
        "flowgantt generate --jobs %d --stages %d --missing %d --machines %s --seed %" PRIu64,
        recipe->jobs, recipe->stages, recipe->missing, machine_range_text(recipe->machines).text,
        recipe->seed);
    Text out = {0};
    yaml_write_shop(&out, &(ShopContent){.shop = shop}, text_string(&comment));
    text_free(&comment);
    shop_free(shop);
    return output_finish(settings->output, &out);
}

static bool option_range(const Option *option, const char *typed, void *field, Problem *problem)
{
    (void)option;
    return machine_range_parse(typed, field, problem);
}

#define AT(field) offsetof(GenerateSettings, field)

static const Option options[] = {
    {"jobs", 0, "N", "make N jobs (default 20)", option_int, AT(recipe.jobs), .least = 1,
     .most = MAX_JOBS},
    {"stages", 0, "S", "make S stages (default 5)", option_int, AT(recipe.stages), .least = 1,
     .most = MAX_STAGES},
    {"missing", 0, "PERCENT", "turn this share of the operations into skips (default 20)",
     option_int, AT(recipe.missing), .least = 0, .most = 100},
    {"machines", 0, "RANGE", "machines a stage: a number, or a range to draw from (default 1-5)",
     option_range, AT(recipe.machines), NO_LIMITS},
    SEED_OPTION(AT(recipe.seed)),
    OUTPUT_OPTION(AT(output)),
    {0},
};

static const GenerateSettings defaults = {
    .recipe = {.jobs = 20, .stages = 5, .missing = 20, .machines = {1, 5}}};

const Command generate_command = {
    .name = "generate",
    .operands = "",
    .summary = "make a random test bed shop",
    .description = "Writes a shop as YAML, with times drawn from 1 to 99 and skips placed at "
                   "random, never all of one job's. The same options give the same shop on every "
                   "machine.",
    .options = options,
    .settings_size = sizeof(GenerateSettings),
    .defaults = &defaults,
    .run = run_generate,
};
