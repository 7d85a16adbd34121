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
OptionParser option_objective;    /* const Objective * */
OptionParser option_start;        /* const char *: a date, perhaps with a time of day */
OptionParser option_column;       /* ColumnChoices, added to */
OptionParser option_setting;      /* an enum: a flag that sets it to `least` */
extern const char *const input_format_choices[];
extern const char *const objective_choices[];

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
     option_int, (at) + offsetof(ReadOptions, instance), .least = 1, .most = 1000000}, \
    {"objective", 0, "WHAT", "minimise makespan or tardiness (default: as the file says)", \
     option_objective, (at) + offsetof(ReadOptions, objective), .choices = objective_choices}, \
    {"plant", 0, "FILE", "put a table's jobs into the plant that shop FILE describes", \
     option_text, (at) + offsetof(ReadOptions, plant), NO_LIMITS}, \
    {"start", 0, "DATE", "the clock at time 0 for a table with dates, such as '2027-01-04 06:00'", \
     option_start, (at) + offsetof(ReadOptions, start), NO_LIMITS}, \
    {"transpose", 0, NULL, "the table has one row a stage, and the jobs across", \
     option_setting, (at) + offsetof(ReadOptions, rows), .least = ROWS_ARE_STAGES}, \
    {"no-transpose", 0, NULL, "the table has one row a job", \
     option_setting, (at) + offsetof(ReadOptions, rows), .least = ROWS_ARE_JOBS}, \
    {"column", 0, "NAME=ROLE", \
     "say what a table's column holds, such as Wanted=due or C=ignore; may be repeated", \
     option_column, (at) + offsetof(ReadOptions, columns), NO_LIMITS}, \
    {"day-first", 0, NULL, "read 1/3/2027 as 1 March", \
     option_setting, (at) + offsetof(ReadOptions, dates), .least = DATES_DAY_FIRST}, \
    {"month-first", 0, NULL, "read 1/3/2027 as 3 January", \
     option_setting, (at) + offsetof(ReadOptions, dates), .least = DATES_MONTH_FIRST}, \
    {"sheet", 0, "NAME", "read this sheet of a workbook, by its name or number", \
     option_text, (at) + offsetof(ReadOptions, sheet), NO_LIMITS}, \
    {"encoding", 0, "NAME", "read text in this encoding, such as windows-1250 (default: guessed)", \
     option_text, (at) + offsetof(ReadOptions, encoding), NO_LIMITS}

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
