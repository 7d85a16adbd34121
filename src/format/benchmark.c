#include "format/benchmark.h"

#include "format/flexible.h"
#include "format/machines.h"
#include "shop/validate.h"

#include <stdio.h>

enum { LONGEST_QUOTED = 40 };

typedef struct {
    ShopFile *file;
    const ReadOptions *options;
    Problem *problem;
    Instance instance;
    bool rounded;
} BenchmarkReader;

static bool locate(const BenchmarkReader *reader, const char *at)
{
    const Text *source = &reader->file->source;
    return problem_locate(reader->problem, source->bytes, source->length,
                          (size_t)(at - source->bytes));
}

static const char *word_string(Span word, Text *scratch)
{
    text_truncate(scratch, 0);
    text_append_bytes(scratch, word.begin, span_length(word));
    return text_string(scratch);
}

static Shop *empty_shop(const Instance *instance)
{
    Shop *shop = shop_new();
    if (instance->name.begin)
        shop->name = span_string(instance->name);
    char label[16];
    for (StageIndex k = 0; instance->layout != ROW_OF_OPERATIONS && k < instance->stage_count;
         k++) {
        snprintf(label, sizeof label, "S%d", k + 1);
        shop_insert_stage(shop, k, label, 1);
    }
    for (JobIndex j = 0; j < instance->job_count; j++) {
        snprintf(label, sizeof label, "J%d", j + 1);
        shop_insert_job(shop, j, label);
    }
    return shop;
}

static bool fill_machines(const BenchmarkReader *reader)
{
    Text scratch = {0};
    Span line = reader->instance.machines;
    Span word;
    bool ok = true;
    for (Stage *stage = reader->file->shop->stages; ok && take_word(&line, &word); stage++)
        ok = machines_set(stage, word_string(word, &scratch), reader->problem) ||
             locate(reader, word.begin);
    text_free(&scratch);
    return ok;
}

static bool fill_times(BenchmarkReader *reader)
{
    const BenchmarkLayout layout = reader->instance.layout;
    const Shop *shop = reader->file->shop;
    Text scratch = {0};
    Span rest = reader->instance.rows;
    Span line;
    Span word;
    bool ok = true;
    for (int row = 0; ok && benchmark_take_row(&rest, &line); row++) {
        if (layout == ROW_AFTER_ITS_NUMBER)
            take_word(&line, &word);
        for (int i = 0; ok && take_word(&line, &word); i++) {
            if (layout == ROW_OF_PAIRS)
                take_word(&line, &word);
            Time *time =
                layout == ROW_A_STAGE ? &shop->jobs[i].times[row] : &shop->jobs[row].times[i];
            ok = time_parse(word_string(word, &scratch), NULL, time, &reader->rounded,
                            reader->problem) ||
                 locate(reader, word.begin);
        }
    }
    text_free(&scratch);
    return ok;
}

/* A plain matrix may have its header either way round; machine counts tell all but a square. */
static void settle_rows(BenchmarkReader *reader)
{
    Instance *instance = &reader->instance;
    const RowsAre asked = reader->options->rows;
    const bool square = instance->job_count == instance->stage_count;
    const bool by_job = instance->layout != ROW_A_STAGE;
    const bool free_to_turn =
        instance->layout <= ROW_A_STAGE && (square || !instance->machines.begin);
    const char *kind = by_job ? "job" : "stage";
    Text notice = {0};
    if (asked != ROWS_UNTOLD && by_job != (asked == ROWS_ARE_JOBS) && free_to_turn) {
        const int jobs = instance->stage_count;
        instance->stage_count = instance->job_count;
        instance->job_count = jobs;
        instance->layout = by_job ? ROW_A_STAGE : ROW_A_JOB;
    } else if (asked != ROWS_UNTOLD && by_job != (asked == ROWS_ARE_JOBS)) {
        text_printf(&notice, "--%stranspose was not used: the file can only have one row a %s",
                    by_job ? "" : "no-", kind);
    } else if (asked == ROWS_UNTOLD && free_to_turn && instance->job_count > 1 &&
               (instance->header_width <= 2 || instance->header_width == instance->job_count ||
                by_job)) {
        if (square)
            text_printf(&notice, "the shop is square, so one row a %s was assumed", kind);
        else
            text_printf(&notice,
                        "the first numbers were read as %d jobs and %d stage%s, and then one "
                        "row a %s with no machine counts",
                        instance->job_count, instance->stage_count, plural(instance->stage_count),
                        kind);
        text_printf(&notice, "; --%stranspose reads one row a %s", by_job ? "" : "no-",
                    by_job ? "stage" : "job");
    }
    if (notice.length > 0)
        notices_add(&reader->file->notices, "%s", notice.bytes);
    text_free(&notice);
}

static void note_trailer(const BenchmarkReader *reader)
{
    const Instance *instance = &reader->instance;
    if (instance->trailer_lines == 0)
        return;
    Span word;
    take_word(&(Span){instance->trailer.begin, instance->trailer.end}, &word);
    locate(reader, word.begin);
    notices_add(&reader->file->notices,
                "%d line%s of data after the times, from line %d (\"%.*s\"), %s left out; a table "
                "or a shop file can hold due dates and the like",
                instance->trailer_lines, plural(instance->trailer_lines), reader->problem->line,
                (int)MIN(span_length(word), LONGEST_QUOTED), word.begin,
                instance->trailer_lines == 1 ? "was" : "were");
}

static bool fill_shop(BenchmarkReader *reader)
{
    ShopFile *file = reader->file;
    const Instance *instance = &reader->instance;
    const char *machines = reader->options->machines;
    if (instance->stage_count > MAX_STAGES)
        return problem_set(reader->problem,
                           "turned round, the shop has %d stages; the limit is %d stages",
                           instance->stage_count, MAX_STAGES);
    file->shop = empty_shop(instance);
    if (instance->layout == ROW_OF_OPERATIONS) {
        machines_decline(file, reader->options);
        return flexible_fill(file->shop, span_of_text(&file->source), instance, &reader->rounded,
                             reader->problem);
    }
    if (!fill_times(reader))
        return false;
    if (!instance->machines.begin)
        return !machines || machines_apply(file->shop, machines, reader->problem);
    machines_decline(file, reader->options);
    return fill_machines(reader);
}

bool benchmark_read_shop(ShopFile *file, const ReadOptions *options, Problem *problem)
{
    BenchmarkReader reader = {file, options, .problem = problem};
    int count = 0;
    if (!benchmark_scan(span_of_text(&file->source), MAX(options->instance, 1), &reader.instance,
                        &count, problem))
        return false;
    if (options->instance > count)
        return problem_set(problem, "there is no instance %d: the file holds %d shop%s",
                           options->instance, count, plural(count));
    if (count > 1 && options->instance < 1)
        notices_add(&file->notices,
                    "the file holds %d shops and this is the first; --instance picks another",
                    count);
    settle_rows(&reader);
    note_trailer(&reader);
    if (!fill_shop(&reader))
        return false;
    if (reader.rounded)
        notices_add(&file->notices, "some times were rounded to six decimal places");
    Span first;
    benchmark_take_row(&reader.instance.rows, &first);
    return shop_validate(file->shop, NULL, problem) || locate(&reader, first.begin);
}
