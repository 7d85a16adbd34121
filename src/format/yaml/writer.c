#include "format/yaml/writer.h"

#include "base/utf8.h"
#include "format/yaml/reader.h"
#include "format/yaml/scalar.h"

#include <string.h>

/* What is being written: `index` is a stage or a job. */
typedef struct {
    const Shop *shop;
    const ShopNames *names;
    int index;
    const EntryStyle *style;
    int word;
} EntryToWrite;

/* Does nothing if the word is no property, or one at its default. */
static void emit_property(Emitter *emitter, const Shop *shop, const Vocabulary *keys, int word,
                          const void *fields)
{
    const ShopRecord record = {shop, fields, keys->properties, NULL};
    const Property *property = vocabulary_property(keys, word);
    if (property && record_has(&record, property)) {
        emit_field(emitter, property->key);
        write_property(emitter->out, &record, property, &emitter->layout);
    }
}

bool machine_is_plain(const Machine *machine)
{
    return properties_classic(&machine_properties, machine);
}

bool machines_are_a_number(const Stage *stage)
{
    bool plain = !stage_names_machines(stage);
    for (MachineIndex m = 0; plain && m < stage->machine_count; m++)
        plain = machine_is_plain(&stage->machines[m]);
    return plain;
}

static bool has_one_plain_machine(const Stage *stage)
{
    return stage->machine_count == 1 && machines_are_a_number(stage);
}

bool stage_is_plain(const Stage *stage)
{
    return has_one_plain_machine(stage) && properties_classic(&stage_properties, stage);
}

static void fill_machine(Emitter *emitter, const void *context)
{
    const ShopRecord *record = context;
    for (int w = 0; w < MACHINE_KEYS; w++)
        emit_property(emitter, record->shop, &machine_keys, w, record->fields);
}

void write_machine_entry(Text *out, const Shop *shop, const Machine *machine,
                         const YamlLayout *parent)
{
    if (machine->name && machine_is_plain(machine))
        scalar_write(out, machine->name, parent->habits.names);
    else
        write_fitted(out, parent, NODE_MAP, fill_machine,
                     &(ShopRecord){.shop = shop, .fields = machine});
}

static void fill_machines(Emitter *emitter, const void *context)
{
    const ShopRecord *record = context;
    const Stage *stage = record->fields;
    for (MachineIndex m = 0; m < stage->machine_count; m++) {
        emit_entry(emitter);
        write_machine_entry(emitter->out, record->shop, &stage->machines[m], &emitter->layout);
    }
}

void write_machines(Text *out, const Shop *shop, const Stage *stage, const YamlLayout *parent)
{
    if (machines_are_a_number(stage))
        text_printf(out, "%d", stage->machine_count);
    else
        write_fitted(out, parent, NODE_LIST, fill_machines,
                     &(ShopRecord){.shop = shop, .fields = stage});
}

static void fill_stage(Emitter *emitter, const void *context)
{
    const EntryToWrite *entry = context;
    const Stage *stage = &entry->shop->stages[entry->index];
    for (int w = 0; w < STAGE_KEYS; w++) {
        emit_property(emitter, entry->shop, &stage_keys, w, stage);
        if (w != STAGE_MACHINES || (!entry->style->spells_it_out && has_one_plain_machine(stage)))
            continue;
        emit_field(emitter, stage_keys.words[w]);
        if (entry->style->fitted || machines_are_a_number(stage))
            write_machines(emitter->out, entry->shop, stage, &emitter->layout);
        else
            write_collection(emitter->out, entry->style->inner, fill_machines,
                             &(ShopRecord){.shop = entry->shop, .fields = stage});
    }
}

void write_stage(Text *out, const Shop *shop, StageIndex stage, const EntryStyle *style)
{
    if (style->bare && stage_is_plain(&shop->stages[stage]))
        scalar_write(out, shop->stages[stage].name, style->entry.habits.names);
    else
        write_collection(out, style->entry, fill_stage,
                         &(EntryToWrite){.shop = shop, .index = stage, .style = style});
}

ShopRecord visit_record(const Shop *shop, const ShopNames *names, JobIndex job, StageIndex stage)
{
    return (ShopRecord){shop, shop_visit(shop, job, stage), &visit_properties,
                        &names->machines[stage]};
}

bool job_has_by_stage(const Shop *shop, JobIndex job, int word)
{
    const Property *property = visit_property(word);
    for (StageIndex k = 0; shop->jobs[job].visits && k < shop->stage_count; k++) {
        if (!property_equal(property, shop_visit(shop, job, k), &blank_visit))
            return true;
    }
    return false;
}

static void fill_by_stage(Emitter *emitter, const void *context)
{
    const EntryToWrite *entry = context;
    const Property *property = visit_property(entry->word);
    for (StageIndex k = 0; k < entry->shop->stage_count; k++) {
        const ShopRecord visit = visit_record(entry->shop, entry->names, entry->index, k);
        if (record_has(&visit, property)) {
            emit_key(emitter, entry->shop->stages[k].name);
            write_property(emitter->out, &visit, property, &emitter->layout);
        }
    }
}

/* Fixed operations have a line each, since they are added one at a time. */
void write_by_stage(Text *out, const Shop *shop, const ShopNames *names, JobIndex job, int word,
                    const YamlLayout *parent)
{
    const EntryToWrite entry = {shop, names, job, NULL, word};
    if (word == JOB_FIXED)
        write_collection(out, layout_below(parent, NODE_MAP), fill_by_stage, &entry);
    else
        write_fitted(out, parent, NODE_MAP, fill_by_stage, &entry);
}

static void fill_times(Emitter *emitter, const void *context)
{
    const EntryToWrite *entry = context;
    const Shop *shop = entry->shop;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Time time = shop_time(shop, entry->index, k);
        if (emitter->layout.kind == NODE_LIST)
            emit_entry(emitter);
        else if (time || entry->style->spells_it_out)
            emit_key(emitter, shop->stages[k].name);
        else
            continue;
        if (shop_visit(shop, entry->index, k)->machine_times.count > 0) {
            const ShopRecord visit = visit_record(shop, entry->names, entry->index, k);
            write_property(emitter->out, &visit, visit_property(JOB_TIMES), &emitter->layout);
        } else {
            write_time(emitter->out, time, &emitter->layout.habits);
        }
    }
}

void write_job(Text *out, const Shop *shop, const ShopNames *names, JobIndex job,
               const EntryStyle *style)
{
    const EntryToWrite times = {shop, names, job, style, JOB_TIMES};
    Emitter emitter = emit_open(out, style->entry);
    for (int w = 0; w < JOB_KEYS; w++) {
        if (w == JOB_TIMES) {
            emit_field(&emitter, job_keys.words[w]);
            if (style->fitted)
                write_fitted(out, &emitter.layout, style->inner.kind, fill_times, &times);
            else
                write_collection(out, style->inner, fill_times, &times);
        } else if ((w == JOB_FAMILY || w == JOB_FIXED) && job_has_by_stage(shop, job, w)) {
            emit_field(&emitter, job_keys.words[w]);
            write_by_stage(out, shop, names, job, w, &emitter.layout);
        } else {
            emit_property(&emitter, shop, &job_keys, w, &shop->jobs[job]);
        }
    }
    emit_close(&emitter);
}

int version_needed(const Shop *shop, const Plan *plan)
{
    for (StageIndex k = 0; plan && plan->machines && k < plan->row_count; k++) {
        for (JobIndex j = 0; j < plan->length; j++) {
            if (plan_machine(plan, j, k) != NONE)
                return FORMAT_VERSION;
        }
    }
    return shop_is_classic(shop) ? CLASSIC_VERSION : FORMAT_VERSION;
}

static void write_comment(Text *out, const char *comment)
{
    while (*comment) {
        const char *end = comment + strcspn(comment, "\n");
        text_append(out, comment < end ? "# " : "#");
        while (comment < end) {
            const CodePoint code = utf8_decode(&comment, end);
            utf8_append(out, scalar_needs_escape(code) ? '?' : code);
        }
        text_append_char(out, '\n');
        comment += *comment == '\n';
    }
}

/* Times go under their stages' names if those say something, and in a classic shop fit on a line.
 */
static EntryStyle house_job_style(const Shop *shop, const YamlLayout *list, bool plant)
{
    EntryStyle style = {.entry = layout_inline(list->habits, NODE_MAP),
                        .inner = layout_inline(list->habits, NODE_LIST),
                        .fitted = plant};
    size_t width = strlen("    times: {}");
    bool named = false;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        width += strlen(shop->stages[k].name) + strlen(": 99, ");
        named = named || strcmp(shop->stages[k].name, default_name('S', k).text) != 0;
    }
    if (named && (plant || width <= LINE_WIDTH)) {
        style.entry = layout_below(list, NODE_MAP);
        style.inner.kind = NODE_MAP;
    }
    return style;
}

static void write_lists(Emitter *root, const Shop *shop, const ShopNames *names)
{
    const bool plant = !shop_is_classic(shop);
    const YamlLayout list = layout_below(&root->layout, NODE_LIST);
    const EntryStyle stage_style = {.entry = layout_inline(list.habits, NODE_MAP),
                                    .inner = layout_inline(list.habits, NODE_LIST),
                                    .spells_it_out = true,
                                    .fitted = plant};
    emit_field(root, shop_keys.words[SHOP_STAGES]);
    Emitter emitter = emit_open(root->out, list);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        emit_entry(&emitter);
        if (plant)
            write_fitted(emitter.out, &list, NODE_MAP, fill_stage,
                         &(EntryToWrite){.shop = shop, .index = k, .style = &stage_style});
        else
            write_stage(emitter.out, shop, k, &stage_style);
    }
    emit_close(&emitter);

    const EntryStyle job_style = house_job_style(shop, &list, plant);
    emit_field(root, shop_keys.words[SHOP_JOBS]);
    emitter = emit_open(root->out, list);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        emit_entry(&emitter);
        write_job(emitter.out, shop, names, j, &job_style);
    }
    emit_close(&emitter);
}

void yaml_write_shop(Text *out, const ShopContent *content, const char *comment)
{
    const Habits habits = {.line_end = "\n", .skip = "skip", .step = {.width = 2}};
    ShopNames names = shop_names(content->shop);
    NamedPlan plan = named_plan(content, &names);
    write_comment(out, comment ? comment : "");
    Emitter root = emit_open(
        out, (YamlLayout){
                 .habits = habits, .kind = NODE_MAP, .block = true, .between = {.breaks = true}});
    emit_field(&root, shop_keys.words[SHOP_VERSION]);
    text_printf(out, "%d", version_needed(content->shop, content->plan));
    for (int w = 0; w < SHOP_KEYS; w++)
        emit_property(&root, content->shop, &shop_keys, w, content->shop);
    write_lists(&root, content->shop, &names);
    if (content->plan) {
        emit_field(&root, shop_keys.words[SHOP_PLAN]);
        write_plan(out, &plan, &root.layout);
    }
    text_append_char(out, '\n');
    named_plan_free(&plan);
    shop_names_free(&names);
}
