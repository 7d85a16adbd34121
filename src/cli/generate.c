#include "cli/message.h"
#include "cli/output.h"
#include "cli/shared_options.h"
#include "format/yaml/yaml_shop.h"
#include "study/generate_plant.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    Recipe recipe;
    bool plant;
    Traits with, without;
    int tightness, objective; /* NONE unless given */
    const char *output;
} GenerateSettings;

static const char *const objectives[] = {"makespan", "tardiness", NULL};

static bool choose_plant(const GenerateSettings *settings, PlantRecipe *plant, Problem *problem)
{
    plant->traits =
        traits_chosen(settings->with | (settings->plant ? USUAL_TRAITS : 0), settings->without);
    const bool dated = traits_have(plant->traits, TRAIT_DUE_DATES);
    plant->tightness = settings->tightness == NONE ? USUAL_TIGHTNESS : settings->tightness;
    plant->objective = dated && settings->objective != OBJECTIVE_MAKESPAN ? OBJECTIVE_TARDINESS
                                                                          : OBJECTIVE_MAKESPAN;
    if (settings->without && !settings->plant && !settings->with)
        return problem_set(problem, "--without takes rules away from --plant, which is not given");
    if (dated || (settings->tightness == NONE && settings->objective != OBJECTIVE_TARDINESS))
        return true;
    problem_set(problem, "%s needs due dates",
                settings->tightness == NONE ? "--objective tardiness" : "--tightness");
    return problem_advise(problem, "Add --plant, or --with due-dates.");
}

/* The call that makes the same shop again. */
static void describe(Text *out, const Recipe *recipe, const PlantRecipe *plant)
{
    text_printf(
        out,
        "A made-up %s, from\n"
        "flowgantt generate --jobs %d --stages %d --missing %d --machines %s --seed %" PRIu64,
        plant->traits ? "plant" : "test bed shop", recipe->jobs, recipe->stages, recipe->missing,
        machine_range_text(recipe->machines).text, recipe->seed);
    const char *before = " --with ";
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        if (traits_have(plant->traits, trait)) {
            text_printf(out, "%s%s", before, trait_names[trait]);
            before = ",";
        }
    }
    if (traits_have(plant->traits, TRAIT_DUE_DATES))
        text_printf(out, " --tightness %d --objective %s", plant->tightness,
                    objective_name(plant->objective));
}

static Status run_generate(const Call *call)
{
    const GenerateSettings *settings = call->settings;
    PlantRecipe plant;
    Problem problem;
    Shop *shop = choose_plant(settings, &plant, &problem)
                     ? generate_plant(&settings->recipe, &plant, &problem)
                     : NULL;
    if (!shop)
        return refuse_call(call->command, &problem);
    Text comment = {0};
    describe(&comment, &settings->recipe, &plant);
    Text out = {0};
    yaml_write_shop(&out, &(ShopContent){.shop = shop}, text_string(&comment));
    text_free(&comment);
    shop_free(shop);
    return output_finish(settings->output, &out);
}

static bool option_traits(const Option *option, const char *typed, void *field, Problem *problem)
{
    char *list = string_clone(typed);
    bool read = true;
    for (char *rest = list; rest && read;) {
        int trait = 0;
        read = parse_choice(strsep(&rest, ","), option->choices, &trait, problem);
        *(Traits *)field |= 1U << trait;
    }
    free(list);
    return read;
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
    {"plant", 0, NULL, "make a plant, with every rule but now", option_flag, AT(plant), NO_LIMITS},
    {"with", 0, "RULES", "use these of a plant's rules, such as setups,due-dates", option_traits,
     AT(with), .choices = trait_names},
    {"without", 0, "RULES", "leave these out of the plant", option_traits, AT(without),
     .choices = trait_names},
    {"tightness", 0, "PERCENT", "from 0, where every due date can be met, to 100 (default 40)",
     option_int, AT(tightness), .least = 0, .most = 100},
    {"objective", 0, "NAME", "makespan or tardiness (default: tardiness, if there are due dates)",
     option_choice, AT(objective), .choices = objectives},
    SEED_OPTION(AT(recipe.seed)),
    OUTPUT_OPTION(AT(output)),
    {0},
};

static const GenerateSettings defaults = {
    .recipe = {.jobs = 20, .stages = 5, .missing = 20, .machines = {1, 5}},
    .tightness = NONE,
    .objective = NONE};

const Command generate_command = {
    .name = "generate",
    .operands = "",
    .summary = "make a random test bed shop, or a plant",
    .description =
        "Writes a shop as YAML, with times drawn from 1 to 99 and skips placed at "
        "random, never all of one job's. The same options give the same shop on every "
        "machine.\nA plant's rules are clock, shifts, downtime, setups, speeds, machine-times, "
        "waits, releases, due-dates, weights and now. With a clock, times are minutes and follow "
        "each order's size. Shifts bring the clock, and weights bring due dates. With now, the "
        "first part of a plan has happened and is fixed.",
    .options = options,
    .settings_size = sizeof(GenerateSettings),
    .defaults = &defaults,
    .run = run_generate,
};
