#include "format/read.h"

#include "base/names.h"
#include "format/benchmark.h"
#include "format/detect.h"
#include "format/file.h"
#include "format/lines.h"
#include "format/machines.h"
#include "format/table/csv_read.h"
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

/* What the shop file's reader checks for itself, with a place. */
static bool review_import(ShopFile *file, Problem *problem)
{
    const Shop *shop = file->shop;
    if (shop_total_time(shop) > MAX_TOTAL_TIME) {
        problem_set(problem, "the times add up to more than the limit on total time, %s",
                    time_text(MAX_TOTAL_TIME).text);
        return problem_advise(problem, "Use a larger unit.");
    }
    const char *first = NULL;
    int idle = 0;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (shop_job_visits(shop, j) == 0 && idle++ == 0)
            first = shop->jobs[j].name;
    }
    if (idle == 1)
        notices_add(&file->notices, "job %.60s skips every stage", first);
    else if (idle > 1)
        notices_add(&file->notices, "job %.60s and %d more skip every stage", first, idle - 1);
    return true;
}

/* Some programs save these with the ending .xls. */
static bool is_markup(Span content)
{
    return span_begins(content, "<html") || span_begins(content, "<!doctype") ||
           span_begins(content, "<?xml") || span_begins(content, "<table");
}

static bool read_source(ShopFile *file, const ReadOptions *options, Problem *problem)
{
    const Span content = span_trimmed(span_of_text(&file->source));
    if (span_length(content) == 0)
        return problem_set(problem, "the file is empty");
    if (is_markup(content)) {
        problem_set(problem, "this is an HTML or XML document, not a shop");
        return problem_advise(problem, "Open it in a spreadsheet and save it as CSV UTF-8.");
    }
    if (file->encoding.codec == CODEC_WINDOWS_1252)
        notices_add(&file->notices, "the file is not UTF-8, so it was read as Windows-1252; "
                                    "if names look wrong, save it as UTF-8");
    file->format = options->format == INPUT_ANY ? detect_format(&file->source) : options->format;
    if (file->format == INPUT_BENCHMARK)
        return benchmark_read_shop(file, options, problem) && review_import(file, problem);
    if (options->instance > 1)
        return problem_set(problem, "there is no instance %d: a %s file holds one shop",
                           options->instance, input_format_name(file->format));
    if (file->format == INPUT_CSV)
        return csv_read_shop(file, options, problem) && review_import(file, problem);
    machines_decline(file, options);
    return yaml_read_shop(file, problem);
}

bool read_shop(const char *bytes, size_t length, const ReadOptions *options, ShopFile *file,
               Problem *problem)
{
    const ReadOptions defaults = {0};
    *file = (ShopFile){0};
    const bool ok = file_check_size(length, MAX_FILE_BYTES, problem) &&
                    encoding_decode(bytes, length, &file->source, &file->encoding, problem) &&
                    read_source(file, options ? options : &defaults, problem);
    if (!ok) {
        shop_file_free(file);
        return false;
    }
    file->written_objective = file->shop->objective;
    if (options && options->objective)
        file->shop->objective = *options->objective;
    return true;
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
