#include "format/yaml/writer.h"

#include "base/utf8.h"
#include "format/yaml/reader.h"
#include "format/yaml/scalar.h"

#include <string.h>

void write_time(Text *out, Time time, const Habits *habits)
{
    text_append(out, time ? time_text(time).text : habits->skip);
}

static void write_names(Text *out, Layout layout, const char *const *names, int count)
{
    Pen pen = pen_open(out, layout);
    for (int i = 0; i < count; i++) {
        pen_entry(&pen);
        scalar_write(out, names[i], layout.habits.names);
    }
    pen_close(&pen);
}

void write_machines(Text *out, const Stage *stage, Layout names)
{
    if (stage->machine_names)
        write_names(out, names, (const char *const *)stage->machine_names, stage->machine_count);
    else
        text_printf(out, "%d", stage->machine_count);
}

static void write_label(Pen *pen, const char *word, const char *label)
{
    if (label) {
        pen_field(pen, word);
        scalar_write(pen->out, label, pen->layout.habits.names);
    }
}

void write_stage(Text *out, const Stage *stage, const EntryStyle *style)
{
    const bool one_machine = stage->machine_count == 1 && !stage->machine_names;
    if (style->bare && one_machine) {
        scalar_write(out, stage->name, style->entry.habits.names);
        return;
    }
    Pen pen = pen_open(out, style->entry);
    write_label(&pen, stage_keys.words[STAGE_NAME], stage->name);
    if (style->spells_it_out || !one_machine) {
        pen_field(&pen, stage_keys.words[STAGE_MACHINES]);
        write_machines(out, stage, style->inner);
    }
    pen_close(&pen);
}

void write_job(Text *out, const Shop *shop, JobIndex job, const EntryStyle *style)
{
    Pen pen = pen_open(out, style->entry);
    write_label(&pen, job_keys.words[JOB_NAME], shop->jobs[job].name);
    pen_field(&pen, job_keys.words[JOB_TIMES]);
    Pen times = pen_open(out, style->inner);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Time time = shop_time(shop, job, k);
        if (style->inner.kind == NODE_LIST)
            pen_entry(&times);
        else if (time || style->spells_it_out)
            pen_key(&times, shop->stages[k].name);
        else
            continue;
        write_time(out, time, &style->inner.habits);
    }
    pen_close(&times);
    if (shop->jobs[job].left_out) {
        pen_field(&pen, job_keys.words[JOB_LEFT_OUT]);
        text_append(out, "true");
    }
    pen_close(&pen);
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
void write_plan_row(Text *out, const ShopContent *content, StageIndex stage, const Layout *parent)
{
    const char **names = plan_names(content, stage);
    const Layout below = layout_below(parent, NODE_LIST);
    Layout layout = layout_inline(parent->habits, NODE_LIST);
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

void write_plan_jobs(Text *out, const ShopContent *content, const Layout *parent)
{
    if (content->plan->kind != PLAN_BY_STAGE) {
        write_plan_row(out, content, 0, parent);
        return;
    }
    Pen pen = pen_open(out, layout_below(parent, NODE_MAP));
    for (StageIndex k = 0; k < content->shop->stage_count; k++) {
        pen_key(&pen, content->shop->stages[k].name);
        write_plan_row(out, content, k, &pen.layout);
    }
    pen_close(&pen);
}

void write_plan(Text *out, const ShopContent *content, const Layout *parent)
{
    Pen pen = pen_open(out, layout_below(parent, NODE_MAP));
    write_label(&pen, plan_keys.words[PLAN_BY], content->plan_by);
    pen_field(&pen, plan_keys.words[PLAN_MAKESPAN]);
    text_append(out, time_text(saved_plan_makespan(content->shop, content->plan)).text);
    pen_field(&pen, plan_keys.words[PLAN_KIND + content->plan->kind]);
    write_plan_jobs(out, content, &pen.layout);
    pen_close(&pen);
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
static EntryStyle house_job_style(const Shop *shop, const Layout *list)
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

static void write_lists(Pen *root, const Shop *shop)
{
    const Layout list = layout_below(&root->layout, NODE_LIST);
    const EntryStyle stage_style = {layout_inline(list.habits, NODE_MAP),
                                    layout_inline(list.habits, NODE_LIST), true, false};
    pen_field(root, shop_keys.words[SHOP_STAGES]);
    Pen pen = pen_open(root->out, list);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        pen_entry(&pen);
        write_stage(pen.out, &shop->stages[k], &stage_style);
    }
    pen_close(&pen);

    const EntryStyle job_style = house_job_style(shop, &list);
    pen_field(root, shop_keys.words[SHOP_JOBS]);
    pen = pen_open(root->out, list);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        pen_entry(&pen);
        write_job(pen.out, shop, j, &job_style);
    }
    pen_close(&pen);
}

void yaml_write_shop(Text *out, const ShopContent *content, const char *comment)
{
    const Habits habits = {.line_end = "\n", .skip = "skip", .step = {.width = 2}};
    write_comment(out, comment ? comment : "");
    Pen root = pen_open(
        out,
        (Layout){.habits = habits, .kind = NODE_MAP, .block = true, .between = {.breaks = true}});
    pen_field(&root, shop_keys.words[SHOP_VERSION]);
    text_printf(out, "%d", FORMAT_VERSION);
    write_label(&root, shop_keys.words[SHOP_NAME], content->shop->name);
    write_label(&root, shop_keys.words[SHOP_UNIT], content->shop->unit);
    write_lists(&root, content->shop);
    if (content->plan) {
        pen_field(&root, shop_keys.words[SHOP_PLAN]);
        write_plan(out, content, &root.layout);
    }
    text_append_char(out, '\n');
}
