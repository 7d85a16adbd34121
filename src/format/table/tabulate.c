#include "format/table/tabulate.h"

#include "format/table/header.h"
#include "shop/property.h"

/* Whether the reader might take the name for more than a name. Details such as "Priority" need no
 * mark, since a column with a machine count is a stage. */
static bool needs_mark(const Lexicon *lexicon, const char *name, bool heading)
{
    const Meaning meaning = meaning_of(lexicon, name);
    Span span = span_of_string(name);
    if (*name == '\'')
        return is_marked_literal(lexicon, name);
    if (meaning & WORD_TOTAL)
        return true;
    if (heading)
        return unit_take_suffix(&span) != UNIT_NONE || means_stage(meaning) ||
               means(meaning, WORD_TIME, 0);
    return may_label_summary(name) || means_machine_count(meaning) || means_statistic(meaning);
}

static void add_name(Tabulation *sheet, const Lexicon *lexicon, const char *name, bool heading)
{
    Text field = {0};
    text_printf(&field, "%s%s", needs_mark(lexicon, name, heading) ? "'" : "", name);
    tabulate_text(sheet, text_string(&field));
    text_free(&field);
}

static bool is_given(const Properties *properties, const Property *property, const void *record)
{
    return !property_equal(property, record, properties->blank);
}

/* A plant's jobs get a column, headed by its key, for each property that one of them gives. */
static bool has_column(const Shop *shop, const Property *property)
{
    for (JobIndex j = 0; !property->classic && j < shop->job_count; j++) {
        if (!shop->jobs[j].left_out && is_given(&job_properties, property, &shop->jobs[j]))
            return true;
    }
    return false;
}

/* As in a shop file, a due date at midnight is the day that ends there. */
static void add_moment(Tabulation *sheet, const Shop *shop, Time moment, DaySide side)
{
    WallTime time = 0;
    Problem not_a_date;
    if (!wall_time_parse(moment_spelling(shop, moment, side).text, side, &time, &not_a_date))
        tabulate_number(sheet, moment);
    else if (time % SECONDS_A_DAY == 0)
        tabulate_day(sheet, time - (side == DAY_END ? SECONDS_A_DAY : 0));
    else
        tabulate_date(sheet, time);
}

static void add_detail(Tabulation *sheet, const Lexicon *lexicon, const Shop *shop,
                       const Property *property, const Job *job)
{
    const void *value = property_value(property, job);
    if (property->type == PROPERTY_WEIGHT)
        tabulate_count(sheet, *(const int *)value);
    else if (!is_given(&job_properties, property, job))
        tabulate_text(sheet, NULL);
    else if (property->type == PROPERTY_TEXT)
        add_name(sheet, lexicon, *(char *const *)value, false);
    else
        add_moment(sheet, shop, *(const Time *)value,
                   property->type == PROPERTY_DEADLINE ? DAY_END : DAY_BEGINNING);
}

static void add_head(Tabulation *sheet, const Lexicon *lexicon, const Shop *shop,
                     const Property *const *details)
{
    Text corner = {0};
    text_append(&corner, "job");
    if (shop->unit)
        text_printf(&corner, CORNER_UNIT_OPENING "%s)", shop->unit);
    tabulate_text(sheet, text_string(&corner));
    text_free(&corner);
    for (StageIndex k = 0; k < shop->stage_count; k++)
        add_name(sheet, lexicon, shop->stages[k].name, true);
    for (int i = 0; details[i]; i++) {
        Text heading = {0};
        const bool taken = shop_stage_named(shop, details[i]->key) != NONE;
        text_printf(&heading, "%s%s", taken ? "job " : "", details[i]->key);
        tabulate_text(sheet, heading.bytes);
        text_free(&heading);
    }
    tabulate_end_row(sheet);
    tabulate_text(sheet, "machines");
    for (StageIndex k = 0; k < shop->stage_count; k++)
        tabulate_count(sheet, shop->stages[k].machine_count);
    for (int i = 0; details[i]; i++)
        tabulate_text(sheet, NULL);
    tabulate_end_row(sheet);
}

/* Adds the keys of a plant that `record` gives to a list that names each once. */
static void list_keys(Text *list, NameIndex *listed, const Properties *properties,
                      const void *record)
{
    FOR_PROPERTIES (property, properties) {
        if (property->classic || !is_given(properties, property, record))
            continue;
        const char *what =
            property->type == PROPERTY_MACHINE_TIMES ? "times by machine (it has the least)"
            : properties == &visit_properties && property->type == PROPERTY_TEXT ? "family by stage"
                                                                                 : property->key;
        if (name_index_add(listed, what, 0) < 0)
            text_printf(list, "%s%s", list->length ? ", " : "", what);
    }
}

static void note_plant_losses(Notices *notices, const Shop *shop)
{
    Text list = {0};
    NameIndex listed = {0};
    list_keys(&list, &listed, &shop_properties, shop);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Stage *stage = &shop->stages[k];
        list_keys(&list, &listed, &stage_properties, stage);
        for (MachineIndex m = 0; m < stage->machine_count; m++)
            list_keys(&list, &listed, &machine_properties, &stage->machines[m]);
    }
    for (JobIndex j = 0; j < shop->job_count; j++) {
        for (StageIndex k = 0; shop->jobs[j].visits && k < shop->stage_count; k++)
            list_keys(&list, &listed, &visit_properties, shop_visit(shop, j, k));
    }
    if (list.length > 0)
        notices_add(
            notices,
            "a table does not hold the plant's %s; keep the shop file, and give it with --plant",
            list.bytes);
    name_index_free(&listed);
    text_free(&list);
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
    note_plant_losses(notices, shop);
}

Tabulation shop_tabulated(const Shop *shop, Notices *notices)
{
    const Property **details = NEW(const Property *, job_properties.count + 1);
    int detail_count = 0;
    FOR_PROPERTIES (property, &job_properties) {
        if (has_column(shop, property))
            details[detail_count++] = property;
    }
    Tabulation sheet = tabulation_new("Jobs");
    Lexicon lexicon = lexicon_new();
    add_head(&sheet, &lexicon, shop, details);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (shop->jobs[j].left_out)
            continue;
        add_name(&sheet, &lexicon, shop->jobs[j].name, false);
        for (StageIndex k = 0; k < shop->stage_count; k++)
            tabulate_number(&sheet, shop_time(shop, j, k));
        for (int i = 0; i < detail_count; i++)
            add_detail(&sheet, &lexicon, shop, details[i], &shop->jobs[j]);
        tabulate_end_row(&sheet);
    }
    name_index_free(&lexicon);
    free(details);
    note_losses(notices, shop);
    return sheet;
}
