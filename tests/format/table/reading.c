#include "format/table/reading.h"

#include "shop/moment.h"

#include <string.h>

static void spell_operation(Text *out, const Shop *shop, JobIndex job, StageIndex stage)
{
    const Visit *visit = shop_visit(shop, job, stage);
    if (visit->machine_times.count == 0)
        text_printf(out, " %s", time_text(shop_time(shop, job, stage)).text);
    for (int i = 0; i < visit->machine_times.count; i++) {
        const MachineTime entry = visit->machine_times.list[i];
        text_printf(out, "%s%s@%d", i ? "/" : " ", time_text(entry.time).text, entry.machine + 1);
    }
    if (visit->family)
        text_printf(out, "(%s)", visit->family);
    if (visit->fixed.machine != NONE)
        text_append_char(out, '!');
}

static void spell_details(Text *out, const Shop *shop, const Job *job)
{
    if (job->family)
        text_printf(out, " (%s)", job->family);
    if (job->release != 0)
        text_printf(out, " from %s", moment_spelling(shop, job->release, DAY_BEGINNING).text);
    if (job->due != NO_TIME)
        text_printf(out, " due %s", moment_spelling(shop, job->due, DAY_END).text);
    if (job->weight != 1)
        text_printf(out, " x%d", job->weight);
}

static void spell_shop(Text *out, const Shop *shop)
{
    if (shop->unit)
        text_printf(out, "[%s] ", shop->unit);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        text_printf(out, "%s%s", k ? " " : "", shop->stages[k].name);
        if (shop->stages[k].machine_count > 1)
            text_printf(out, "*%d", shop->stages[k].machine_count);
    }
    for (JobIndex j = 0; j < shop->job_count; j++) {
        text_printf(out, " | %s", shop->jobs[j].name);
        for (StageIndex k = 0; k < shop->stage_count; k++)
            spell_operation(out, shop, j, k);
        spell_details(out, shop, &shop->jobs[j]);
    }
}

/* Spells the shop or the problem, and returns whether it was the shop. */
static bool spell_outcome(const ReadOptions *options, const char *text, Text *out, Text *notices)
{
    ShopFile file;
    Problem problem;
    if (!read_shop(text, strlen(text), options, &file, &problem)) {
        text_printf(out, "%d:%d: %s %s", problem.line, problem.column, problem.cause,
                    problem.advice);
        return false;
    }
    spell_shop(out, file.shop);
    for (int i = 0; i < file.notices.count; i++) {
        if (strncmp(file.notices.lines[i], "each stage (", 12) != 0)
            text_printf(notices, "%s; ", file.notices.lines[i]);
    }
    shop_file_free(&file);
    return true;
}

void check_reads(const ReadOptions *options, const char *text, const char *shop, const char *notice,
                 const char *file, int line)
{
    Text outcome = {0};
    Text notices = {0};
    spell_outcome(options, text, &outcome, &notices);
    _assert_string_equal(text_string(&outcome), shop, file, line);
    if (notice)
        check_contains(text_string(&notices), notice, file, line);
    else
        _assert_string_equal(text_string(&notices), "", file, line);
    text_free(&outcome);
    text_free(&notices);
}

void check_refused(const ReadOptions *options, const char *text, const char *message,
                   const char *file, int line)
{
    Text outcome = {0};
    Text notices = {0};
    const bool read = spell_outcome(options, text, &outcome, &notices);
    check_contains(text_string(&outcome), message, file, line);
    assert_false(read);
    text_free(&outcome);
    text_free(&notices);
}

ReadOptions with_column(ReadOptions options, const char *choice)
{
    Problem problem;
    assert_true(column_choices_parse(&options.columns, choice, &problem));
    return options;
}
