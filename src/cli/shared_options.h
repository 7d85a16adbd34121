/* Rows that several commands' tables share. Each macro takes the offset of its field:
 *
 *     INPUT_OPTIONS(offsetof(Settings, input)), SEED_OPTION(offsetof(Settings, seed)), {0}
 */
#ifndef CLI_SHARED_OPTIONS_H
#define CLI_SHARED_OPTIONS_H

#include "cli/option.h"
#include "format/shop_file.h"
#include "solve/solve.h"

typedef struct {
    bool given;
    Heuristic heuristic;
} HeuristicChoice;

/* What was asked for, or the program's default. */
Heuristic heuristic_chosen(HeuristicChoice choice);

OptionParser option_heuristic;    /* HeuristicChoice */
OptionParser option_input_format; /* InputFormat */
OptionParser option_machines;     /* const char *: counts such as "2,1,2" */
extern const char *const input_format_choices[];

/* clang-format off */
/* const char *: NULL for standard output */
#define OUTPUT_OPTION(at) \
    {"output", 'o', "FILE", "write to FILE instead of standard output", option_text, at, NO_LIMITS}

/* bool */
#define ASCII_OPTION(at) \
    {"ascii", 0, NULL, "draw with ASCII characters only", option_flag, at, NO_LIMITS}

/* ReadOptions */
#define INPUT_OPTIONS(at) \
    {"input-format", 0, "FORMAT", \
     "read yaml, json, csv, tsv or benchmark text (default: told by the content)", \
     option_input_format, (at) + offsetof(ReadOptions, format), .choices = input_format_choices}, \
    {"machines", 0, "COUNTS", "machines at each stage of a table that gives none, such as 2,1,2", \
     option_machines, (at) + offsetof(ReadOptions, machines), NO_LIMITS}, \
    {"instance", 0, "K", "read the Kth shop of a benchmark file that holds several", \
     option_int, (at) + offsetof(ReadOptions, instance), .least = 1, .most = 1000000}

/* HeuristicChoice */
#define HEURISTIC_OPTION(at) \
    {"heuristic", 'H', "NAME", "schedule with NAME (default dff-n; see 'flowgantt list')", \
     option_heuristic, at, NO_LIMITS}

/* uint64_t, int, double and double */
#define SEED_OPTION(at) \
    {"seed", 0, "K", "seed for random choices (default 0)", option_seed, at, NO_LIMITS}
#define THREADS_OPTION(at) \
    {"threads", 0, "N", "use N threads (default: one a core)", \
     option_int, at, .least = 1, .most = 1024}
#define TIME_LIMIT_OPTION(at) \
    {"time-limit", 0, "SECONDS", "stop a heuristic after SECONDS (default: none, or 2 for best)", \
     option_real, at, .least = 0.001, .most = 1e7}
#define WORK_LIMIT_OPTION(at) \
    {"work-limit", 0, "MILLIONS", \
     "stop best after this much work, not by the clock, so that a run repeats exactly", \
     option_real, at, .least = 0.000001, .most = 1e9}

/* SolveOptions */
#define SOLVE_OPTIONS(at) \
    SEED_OPTION((at) + offsetof(SolveOptions, seed)), \
    THREADS_OPTION((at) + offsetof(SolveOptions, threads)), \
    TIME_LIMIT_OPTION((at) + offsetof(SolveOptions, time_limit)), \
    WORK_LIMIT_OPTION((at) + offsetof(SolveOptions, work_limit))
/* clang-format on */

#endif
