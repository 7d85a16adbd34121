#include "format/yaml/writer.h"

#include "format/yaml/reader.h"
#include "format/yaml/scalar.h"

#include <string.h>

NamedPlan named_plan(const ShopContent *content, const ShopNames *names)
{
    if (!content->plan)
        return (NamedPlan){0};
    return (NamedPlan){content->plan, content->plan_by,
                       saved_plan_makespan(content->shop, content->plan), names,
                       vocabulary_of_jobs(content->shop)};
}

void named_plan_free(NamedPlan *plan)
{
    vocabulary_free(&plan->jobs);
}

void write_plan_entry(Text *out, const NamedPlan *plan, StageIndex stage, Position position,
                      const YamlLayout *parent)
{
    const JobIndex job = plan_row(plan->plan, stage)[position];
    const MachineIndex machine = plan_machine(plan->plan, job, stage);
    if (machine == NONE) {
        scalar_write(out, plan->jobs.words[job], parent->habits.names);
        return;
    }
    YamlLayout pair = layout_inline(parent->habits, NODE_MAP);
    pair.block = parent->block && strlen(plan->jobs.words[job]) < LINE_WIDTH;
    Emitter emitter = emit_open(out, pair);
    emit_key(&emitter, plan->jobs.words[job]);
    scalar_write_machine(out, plan->names->machines[stage].words[machine], parent->habits.names);
    emit_close(&emitter);
}

/* A long sequence has one job a line, so that a move is a small diff, and so has an order that
 * names machines. Other orders would run to pages that way, so they fill their lines. */
void write_plan_row(Text *out, const NamedPlan *plan, StageIndex stage, const YamlLayout *parent)
{
    const YamlLayout below = layout_below(parent, NODE_LIST);
    YamlLayout layout = layout_inline(parent->habits, NODE_LIST);
    size_t width = 0;
    bool machines = false;
    for (JobIndex j = 0; j < plan->plan->length; j++) {
        width += strlen(plan->jobs.words[j]) + strlen(", ");
        machines = machines || plan_machine(plan->plan, j, stage) != NONE;
    }
    if (plan->plan->kind == PLAN_BY_STAGE && !machines)
        layout.wrap = below.between;
    else if (machines || width > LINE_WIDTH - strlen("  backward-sequence: "))
        layout = below;
    Emitter emitter = emit_open(out, layout);
    for (Position p = 0; p < plan->plan->length; p++) {
        emit_entry(&emitter);
        write_plan_entry(out, plan, stage, p, &layout);
    }
    emit_close(&emitter);
}

void write_plan_jobs(Text *out, const NamedPlan *plan, const YamlLayout *parent)
{
    if (plan->plan->kind != PLAN_BY_STAGE) {
        write_plan_row(out, plan, 0, parent);
        return;
    }
    Emitter emitter = emit_open(out, layout_below(parent, NODE_MAP));
    for (StageIndex k = 0; k < plan->names->stages.count; k++) {
        emit_key(&emitter, plan->names->stages.words[k]);
        write_plan_row(out, plan, k, &emitter.layout);
    }
    emit_close(&emitter);
}

void write_plan(Text *out, const NamedPlan *plan, const YamlLayout *parent)
{
    Emitter emitter = emit_open(out, layout_below(parent, NODE_MAP));
    emit_text(&emitter, plan_keys.words[PLAN_BY], plan->by);
    emit_field(&emitter, plan_keys.words[PLAN_MAKESPAN]);
    text_append(out, time_text(plan->makespan).text);
    emit_field(&emitter, plan_keys.words[PLAN_KIND + plan->plan->kind]);
    write_plan_jobs(out, plan, &emitter.layout);
    emit_close(&emitter);
}
