/* The options that compare, experiment and hardness share. */
#ifndef CLI_STUDY_STUDY_OPTIONS_H
#define CLI_STUDY_STUDY_OPTIONS_H

#include "cli/command.h"
#include "cli/shared_options.h"
#include "study/test_bed.h"
#include "study/lineup.h"

/* Which shops to study: files, or a grid. Lists are empty and numbers 0 if they were not given. */
typedef struct {
    bool full;
    Levels jobs, stages, missing;
    int replicates;
    uint64_t seed;
    ReadOptions read; /* for a grid, `machines` holds its layouts */
} ShopChoice;

OptionParser option_levels; /* Levels */

/* Lays what was chosen over *grid, and checks it. With files, only the seed is taken, and the
 * grid's own options are refused. */
Status choose_grid(const Call *call, const ShopChoice *choice, TestBed *grid);
/* Whether any option picks a grid or a part of one. */
bool grid_is_chosen(const ShopChoice *choice);
/* The caller frees the lineup, even after a failure. */
Status choose_lineup(const Call *call, const char *typed, Lineup *lineup);
/* The format asked for (an index into `formats`, which start with "text"; or NONE), else the one
 * that the file's ending names, else `otherwise`. */
int choose_format(int asked, const char *path, const char *const *formats, int otherwise);
/* The file's shop without its left-out jobs, for the caller to free; NULL after a message. */
Shop *load_scheduled(const char *path, const ReadOptions *options);
/* The same for a study of makespans, which refuses a shop that is planned for tardiness. */
Shop *load_for_makespan(const Call *call, const char *path, const ReadOptions *options);

/* clang-format off */
/* ShopChoice */
#define SHOP_CHOICE_OPTIONS(at) \
    {"full", 0, NULL, "take the paper's whole grid, not a sample; the next five narrow either", \
     option_flag, (at) + offsetof(ShopChoice, full), NO_LIMITS}, \
    {"jobs", 0, "LIST", "numbers of jobs, such as 5,8", \
     option_levels, (at) + offsetof(ShopChoice, jobs), NO_LIMITS}, \
    {"stages", 0, "LIST", "numbers of stages", \
     option_levels, (at) + offsetof(ShopChoice, stages), NO_LIMITS}, \
    {"missing", 0, "LIST", "percentages of missing operations", \
     option_levels, (at) + offsetof(ShopChoice, missing), NO_LIMITS}, \
    {"machines", 0, "LIST", \
     "layouts of machines a stage, such as 2,1-5; with a FILE, a table's count at each stage", \
     option_text, (at) + offsetof(ShopChoice, read.machines), NO_LIMITS}, \
    {"replicates", 0, "N", "shops in each cell of the grid", \
     option_int, (at) + offsetof(ShopChoice, replicates), .least = 1, .most = MAX_GRID_SHOPS}, \
    SEED_OPTION((at) + offsetof(ShopChoice, seed)), \
    {"input-format", 0, "FORMAT", "read each FILE as this (default: told by the content)", \
     option_input_format, (at) + offsetof(ShopChoice, read.format), \
     .choices = input_format_choices}, \
    {"instance", 0, "K", "take the Kth shop of a benchmark FILE that holds several", \
     option_int, (at) + offsetof(ShopChoice, read.instance), .least = 1, .most = 1000000}, \
    {"objective", 0, "WHAT", "give makespan to study a FILE that is planned for tardiness", \
     option_objective, (at) + offsetof(ShopChoice, read.objective), .choices = objective_choices}

/* const char * */
#define LINEUP_OPTION(at, default_group) \
    {"heuristics", 'H', "LIST", \
     "heuristics and groups, such as neh,all-dff or paper,-wt (default " default_group ")", \
     option_text, at, NO_LIMITS}
#define FIGURES_OPTION(at) \
    {"figures", 0, "FOLDER", "also write each table and figure into FOLDER as SVG", \
     option_text, at, NO_LIMITS}
/* clang-format on */

#define LINEUP_DESCRIPTION                                                                         \
    "The groups of heuristics are paper (its 56), all (those and best), rules (24), improvers "    \
    "(the other 32), all-neh, all-raj, all-dff, rivals and wt. A minus takes a name or a group "   \
    "out again."

#endif
