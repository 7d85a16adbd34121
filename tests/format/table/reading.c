#include "format/table/reading.h"

#include <string.h>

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
            text_printf(out, " %s", time_text(shop_time(shop, j, k)).text);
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
