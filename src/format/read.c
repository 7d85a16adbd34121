#include "format/read.h"

#include "base/names.h"
#include "format/benchmark.h"
#include "format/detect.h"
#include "format/file.h"
#include "format/lines.h"
#include "format/machines.h"
#include "format/sheets.h"
#include "format/workbook/workbook.h"
#include "format/yaml/yaml_shop.h"

/* A format's first name is the one that is shown. */
static const struct {
    const char *name;
    InputFormat format;
} format_names[] = {{"auto", INPUT_ANY},           {"yaml", INPUT_YAML}, {"yml", INPUT_YAML},
                    {"json", INPUT_JSON},          {"csv", INPUT_CSV},   {"tsv", INPUT_CSV},
                    {"benchmark", INPUT_BENCHMARK}};

bool input_format_parse(const char *typed, InputFormat *format, Problem *problem)
{
    for (int i = 0; i < COUNT_OF(format_names); i++) {
        if (names_equal(typed, format_names[i].name)) {
            *format = format_names[i].format;
            return true;
        }
    }
    problem_set(problem, "\"%.60s\" is not an input format", typed);
    return problem_advise(problem, "Choose yaml, json, csv, tsv, benchmark or auto.");
}

const char *input_format_name(InputFormat format)
{
    int i = 0;
    while (i + 1 < COUNT_OF(format_names) && format_names[i].format != format)
        i++;
    return format_names[i].name;
}

/* Some programs save these with the ending .xls. */
static bool is_markup(Span content)
{
    return span_begins(content, "<html") || span_begins(content, "<!doctype") ||
           span_begins(content, "<?xml") || span_begins(content, "<table");
}

static bool take_source(const char *bytes, size_t length, const ReadOptions *options,
                        ShopFile *file, Problem *problem)
{
    if (!encoding_decode_as(bytes, length, options->encoding, &file->source, &file->encoding,
                            &file->notices, problem))
        return false;
    const Span content = span_trimmed(span_of_text(&file->source));
    if (span_length(content) == 0)
        return problem_set(problem, "the file is empty");
    if (is_markup(content)) {
        problem_set(problem, "this is an HTML or XML document, not a shop");
        return problem_advise(problem, "Open it in a spreadsheet and save it as CSV UTF-8.");
    }
    file->format = options->format == INPUT_ANY ? detect_format(&file->source, options->rows)
                                                : options->format;
    return true;
}

static bool is_shop_file(const ShopFile *file)
{
    return file->format == INPUT_YAML || file->format == INPUT_JSON;
}

/* Its faults are told as part of the cause, since the caller names another file. */
static bool read_plant(const char *path, ShopFile *plant, Problem *problem)
{
    Text bytes = {0};
    Problem fault;
    bool ok = file_read(path, MAX_FILE_BYTES, &bytes, &fault);
    const bool text = ok && !workbook_detect(text_string(&bytes), bytes.length);
    ok = ok && (!text ||
                take_source(text_string(&bytes), bytes.length, &(ReadOptions){0}, plant, &fault));
    text_free(&bytes);
    if (ok && !is_shop_file(plant)) {
        problem_set(&fault, "this is not a shop file");
        ok = problem_advise(&fault, "The table comes first: orders.csv --plant plant.yaml");
    }
    if (ok && yaml_read_plant(plant, &fault))
        return true;
    if (fault.line > 0)
        problem_set(problem, "--plant %.200s:%d:%d: %s", path, fault.line, fault.column,
                    fault.cause);
    else
        problem_set(problem, "--plant %.200s: %s", path, fault.cause);
    return problem_advise(problem, "%s", fault.advice);
}

/* Says which of the options do not apply to this kind of file. */
static void decline_options(ShopFile *file, const ReadOptions *options)
{
    const bool table = file->format == INPUT_CSV;
    const bool workbook = file->preview.sheet_count > 0;
    const struct {
        bool unused;
        const char *option, *use;
    } checks[] = {
        {options->sheet && !workbook, "--sheet", "a workbook"},
        {options->encoding && workbook, "--encoding", "text"},
        {options->start && !table, "--start", "a table"},
        {options->columns.count > 0 && !table, "--column", "a table"},
        {options->dates == DATES_DAY_FIRST && !table, "--day-first", "a table"},
        {options->dates == DATES_MONTH_FIRST && !table, "--month-first", "a table"},
        {options->rows == ROWS_ARE_STAGES && is_shop_file(file), "--transpose", "a table"},
        {options->rows == ROWS_ARE_JOBS && is_shop_file(file), "--no-transpose", "a table"},
    };
    for (int i = 0; i < COUNT_OF(checks); i++) {
        if (checks[i].unused)
            notices_add(&file->notices, "%s was not used: it is for %s", checks[i].option,
                        checks[i].use);
    }
}

static bool read_text_table(ShopFile *file, const TableRequest *request, Problem *problem)
{
    file->preview.encoding = string_clone(file->encoding.codec ? file->encoding.codec : "UTF-8");
    /* So far there is no notice but that of a guessed encoding. */
    for (int i = 0; i < file->notices.count; i++)
        notices_add(&file->preview.doubts, "%s", file->notices.lines[i]);
    return csv_read_shop(file, request, problem);
}

static bool read_content(const char *bytes, size_t length, const TableRequest *request,
                         ShopFile *file, Problem *problem)
{
    const ReadOptions *options = request->options;
    const bool workbook = workbook_detect(bytes, length);
    if (workbook)
        file->format = INPUT_CSV;
    else if (!take_source(bytes, length, options, file, problem))
        return false;
    if (request->plant && file->format != INPUT_CSV) {
        problem_set(problem, "--plant takes its jobs from a table, but this is %s",
                    is_shop_file(file) ? "a shop file" : "benchmark text");
        return problem_advise(problem, "Leave --plant out, or convert this file to CSV.");
    }
    if (file->format == INPUT_BENCHMARK)
        return benchmark_read_shop(file, options, problem);
    if (options->instance > 1)
        return problem_set(problem, "there is no instance %d: a %s file holds one shop",
                           options->instance, input_format_name(file->format));
    if (workbook)
        return sheets_read_shop(bytes, length, file, request, problem);
    if (file->format == INPUT_CSV)
        return read_text_table(file, request, problem);
    machines_decline(file, options);
    return yaml_read_shop(file, problem);
}

static void set_objective(ShopFile *file, const Objective *objective)
{
    Shop *shop = file->shop;
    file->written_objective = shop->objective;
    if (!objective)
        return;
    shop->objective = *objective;
    if (*objective == OBJECTIVE_TARDINESS && !shop_has_due_dates(shop))
        notices_add(&file->notices, "no job has a due date, so none can be late");
}

bool read_shop_or_preview(const char *bytes, size_t length, const ReadOptions *options,
                          ShopFile *file, Problem *problem)
{
    const ReadOptions defaults = {0};
    options = options ? options : &defaults;
    ShopFile plant = {0};
    const TableRequest request = {options, .plant = options->plant ? &plant : NULL};
    *file = (ShopFile){0};
    const bool ok = file_check_size(length, MAX_FILE_BYTES, problem) &&
                    (!options->plant || read_plant(options->plant, &plant, problem)) &&
                    read_content(bytes, length, &request, file, problem);
    if (ok) {
        for (int i = 0; i < plant.notices.count; i++)
            notices_add(&file->notices, "--plant %s: %s", options->plant, plant.notices.lines[i]);
        if (!is_shop_file(file))
            notice_idle_jobs(file->shop, &file->notices);
        decline_options(file, options);
        set_objective(file, options->objective);
    } else {
        const ShopFile only_preview = {.preview = file->preview};
        file->preview = (TablePreview){0};
        shop_file_free(file);
        *file = only_preview;
    }
    shop_file_free(&plant);
    return ok;
}

bool read_finds_table(const Text *bytes, const ReadOptions *options)
{
    ShopFile file = {0};
    Problem ignored;
    const bool table = workbook_detect(text_string(bytes), bytes->length) ||
                       (take_source(text_string(bytes), bytes->length, options, &file, &ignored) &&
                        file.format == INPUT_CSV);
    shop_file_free(&file);
    return table;
}

bool read_shop(const char *bytes, size_t length, const ReadOptions *options, ShopFile *file,
               Problem *problem)
{
    if (read_shop_or_preview(bytes, length, options, file, problem))
        return true;
    shop_file_free(file);
    return false;
}

bool read_shop_file(const char *path, const ReadOptions *options, ShopFile *file, Problem *problem)
{
    Text bytes = {0};
    *file = (ShopFile){0};
    const bool ok = file_read(path, MAX_FILE_BYTES, &bytes, problem) &&
                    read_shop(text_string(&bytes), bytes.length, options, file, problem);
    text_free(&bytes);
    return ok;
}
