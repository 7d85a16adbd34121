#include "format/yaml/writer.h"

#include "base/utf8.h"
#include "format/yaml/reader.h"
#include "format/yaml/scalar.h"

#include <string.h>

void write_time(Text *out, Time time, const Habits *habits)
{
    text_append(out, time ? time_text(time).text : habits->skip);
}

static void write_names(Text *out, YamlLayout layout, const char *const *names, int count)
{
    Emitter emitter = emit_open(out, layout);
    for (int i = 0; i < count; i++) {
        emit_entry(&emitter);
        scalar_write(out, names[i], layout.habits.names);
    }
    emit_close(&emitter);
}

const char **machine_names(const Stage *stage)
{
    const char **names = NEW(const char *, stage->machine_count);
    for (MachineIndex m = 0; m < stage->machine_count; m++)
        names[m] = stage->machines[m].name;
    return names;
}

void write_machines(Text *out, const Stage *stage, YamlLayout names)
{
    const char **list = machine_names(stage);
    if (stage_names_machines(stage))
        write_names(out, names, list, stage->machine_count);
    else
        text_printf(out, "%d", stage->machine_count);
    free(list);
}

static void write_label(Emitter *emitter, const char *word, const char *label)
{
    if (label) {
        emit_field(emitter, word);
        scalar_write(emitter->out, label, emitter->layout.habits.names);
    }
}

void write_stage(Text *out, const Stage *stage, const EntryStyle *style)
{
    const bool one_machine = stage->machine_count == 1 && !stage_names_machines(stage);
    if (style->bare && one_machine) {
        scalar_write(out, stage->name, style->entry.habits.names);
        return;
    }
    Emitter emitter = emit_open(out, style->entry);
    write_label(&emitter, stage_keys.words[RECORD_NAME], stage->name);
    if (style->spells_it_out || !one_machine) {
        emit_field(&emitter, stage_keys.words[STAGE_MACHINES]);
        write_machines(out, stage, style->inner);
    }
    emit_close(&emitter);
}

void write_job(Text *out, const Shop *shop, JobIndex job, const EntryStyle *style)
{
    Emitter emitter = emit_open(out, style->entry);
    write_label(&emitter, job_keys.words[RECORD_NAME], shop->jobs[job].name);
    emit_field(&emitter, job_keys.words[JOB_TIMES]);
    Emitter times = emit_open(out, style->inner);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Time time = shop_time(shop, job, k);
        if (style->inner.kind == NODE_LIST)
            emit_entry(&times);
        else if (time || style->spells_it_out)
            emit_key(&times, shop->stages[k].name);
        else
            continue;
        write_time(out, time, &style->inner.habits);
    }
    emit_close(&times);
    if (shop->jobs[job].left_out) {
        emit_field(&emitter, job_keys.words[JOB_LEFT_OUT]);
        text_append(out, "true");
    }
    emit_close(&emitter);
}

const char **plan_names(const ShopContent *content, StageIndex stage)
{
    const Shop *shop = content->shop;
    const char **scheduled = NEW(const char *, shop->job_count);
    for (JobIndex j = 0, count = 0; j < shop->job_count; j++) {
        if (!shop->jobs[j].left_out)
            scheduled[count++] = shop->jobs[j].name;
    }
    const char **names = NEW(const char *, content->plan->length);
    for (Position p = 0; p < content->plan->length; p++)
        names[p] = scheduled[plan_row(content->plan, stage)[p]];
    free(scheduled);
    return names;
}

/* A long sequence has one job a line, so that a move is a small diff. The orders of all the
 * stages would run to pages that way, so they fill their lines. */
void write_plan_row(Text *out, const ShopContent *content, StageIndex stage,
                    const YamlLayout *parent)
{
    const char **names = plan_names(content, stage);
    const YamlLayout below = layout_below(parent, NODE_LIST);
    YamlLayout layout = layout_inline(parent->habits, NODE_LIST);
    size_t width = 0;
    for (Position p = 0; p < content->plan->length; p++)
        width += strlen(names[p]) + strlen(", ");
    if (content->plan->kind == PLAN_BY_STAGE)
        layout.wrap = below.between;
    else if (width > LINE_WIDTH - strlen("  backward-sequence: "))
        layout = below;
    write_names(out, layout, names, content->plan->length);
    free(names);
}

void write_plan_jobs(Text *out, const ShopContent *content, const YamlLayout *parent)
{
    if (content->plan->kind != PLAN_BY_STAGE) {
        write_plan_row(out, content, 0, parent);
        return;
    }
    Emitter emitter = emit_open(out, layout_below(parent, NODE_MAP));
    for (StageIndex k = 0; k < content->shop->stage_count; k++) {
        emit_key(&emitter, content->shop->stages[k].name);
        write_plan_row(out, content, k, &emitter.layout);
    }
    emit_close(&emitter);
}

void write_plan(Text *out, const ShopContent *content, const YamlLayout *parent)
{
    Emitter emitter = emit_open(out, layout_below(parent, NODE_MAP));
    write_label(&emitter, plan_keys.words[PLAN_BY], content->plan_by);
    emit_field(&emitter, plan_keys.words[PLAN_MAKESPAN]);
    text_append(out, time_text(saved_plan_makespan(content->shop, content->plan)).text);
    emit_field(&emitter, plan_keys.words[PLAN_KIND + content->plan->kind]);
    write_plan_jobs(out, content, &emitter.layout);
    emit_close(&emitter);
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

/* Times go under their stages' names if those say something and fit on a line. */
static EntryStyle house_job_style(const Shop *shop, const YamlLayout *list)
{
    EntryStyle style = {layout_inline(list->habits, NODE_MAP),
                        layout_inline(list->habits, NODE_LIST), false, false};
    size_t width = strlen("    times: {}");
    bool named = false;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        width += strlen(shop->stages[k].name) + strlen(": 99, ");
        named = named || strcmp(shop->stages[k].name, default_name('S', k).text) != 0;
    }
    if (named && width <= LINE_WIDTH) {
        style.entry = layout_below(list, NODE_MAP);
        style.entry.open = (Gap){0};
        style.inner.kind = NODE_MAP;
    }
    return style;
}

static void write_lists(Emitter *root, const Shop *shop)
{
    const YamlLayout list = layout_below(&root->layout, NODE_LIST);
    const EntryStyle stage_style = {layout_inline(list.habits, NODE_MAP),
                                    layout_inline(list.habits, NODE_LIST), true, false};
    emit_field(root, shop_keys.words[SHOP_STAGES]);
    Emitter emitter = emit_open(root->out, list);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        emit_entry(&emitter);
        write_stage(emitter.out, &shop->stages[k], &stage_style);
    }
    emit_close(&emitter);

    const EntryStyle job_style = house_job_style(shop, &list);
    emit_field(root, shop_keys.words[SHOP_JOBS]);
    emitter = emit_open(root->out, list);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        emit_entry(&emitter);
        write_job(emitter.out, shop, j, &job_style);
    }
    emit_close(&emitter);
}

void yaml_write_shop(Text *out, const ShopContent *content, const char *comment)
{
    const Habits habits = {.line_end = "\n", .skip = "skip", .step = {.width = 2}};
    write_comment(out, comment ? comment : "");
    Emitter root = emit_open(
        out, (YamlLayout){
                 .habits = habits, .kind = NODE_MAP, .block = true, .between = {.breaks = true}});
    emit_field(&root, shop_keys.words[SHOP_VERSION]);
    text_printf(out, "%d", CLASSIC_VERSION);
    write_label(&root, "name", content->shop->name);
    write_label(&root, "unit", content->shop->unit);
    write_lists(&root, content->shop);
    if (content->plan) {
        emit_field(&root, shop_keys.words[SHOP_PLAN]);
        write_plan(out, content, &root.layout);
    }
    text_append_char(out, '\n');
}
