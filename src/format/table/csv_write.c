#include "format/table/csv_write.h"

#include "format/escape.h"
#include "format/table/header.h"

/* Whether the reader might take the name for more than a name. Details such as "Priority" need no
 * mark, since a column with a machine count is a stage. */
static bool needs_mark(const Vocabulary *vocabulary, const char *name, bool heading)
{
    const Meaning meaning = meaning_of(vocabulary, name);
    Span span = span_of_string(name);
    if (*name == '\'')
        return is_marked_literal(vocabulary, name);
    if (meaning & WORD_TOTAL)
        return true;
    if (heading)
        return unit_take_suffix(&span) != UNIT_NONE || means_stage(meaning) ||
               means(meaning, WORD_TIME, 0);
    return may_label_summary(name) || means_machine_count(meaning) || means_statistic(meaning);
}

static void write_name(Text *out, const Vocabulary *vocabulary, const char *name, bool heading)
{
    Text field = {0};
    text_printf(&field, "%s%s", needs_mark(vocabulary, name, heading) ? "'" : "", name);
    escape_csv(out, text_string(&field));
    text_free(&field);
}

static void write_head(Text *out, const Vocabulary *vocabulary, const Shop *shop)
{
    Text corner = {0};
    text_append(&corner, "job");
    if (shop->unit)
        text_printf(&corner, CORNER_UNIT_OPENING "%s)", shop->unit);
    escape_csv(out, text_string(&corner));
    text_free(&corner);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        text_append_char(out, ',');
        write_name(out, vocabulary, shop->stages[k].name, true);
    }
    text_append(out, "\nmachines");
    for (StageIndex k = 0; k < shop->stage_count; k++)
        text_printf(out, ",%d", shop->stages[k].machine_count);
    text_append_char(out, '\n');
}

static void note_losses(Notices *notices, const Shop *shop)
{
    bool named_machines = false;
    int left_out = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        named_machines |= stage_names_machines(&shop->stages[k]);
    for (JobIndex j = 0; j < shop->job_count; j++)
        left_out += shop->jobs[j].left_out;
    if (shop->name)
        notices_add(notices, "a table does not hold the shop's name");
    if (named_machines)
        notices_add(notices, "a table holds the number of machines, but not their names");
    if (left_out)
        notices_add(notices, "the table does not hold the %d job%s left out", left_out,
                    plural(left_out));
}

void csv_write_shop(Text *out, const Shop *shop, Notices *notices)
{
    Vocabulary vocabulary = vocabulary_new();
    write_head(out, &vocabulary, shop);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (shop->jobs[j].left_out)
            continue;
        write_name(out, &vocabulary, shop->jobs[j].name, false);
        for (StageIndex k = 0; k < shop->stage_count; k++)
            text_printf(out, ",%s", time_text(shop_time(shop, j, k)).text);
        text_append_char(out, '\n');
    }
    name_index_free(&vocabulary);
    note_losses(notices, shop);
}
