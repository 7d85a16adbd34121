#include "desk/version/changes.h"

#include "desk/version/match.h"
#include "format/report/caption.h"
#include "shop/moment.h"
#include "shop/property.h"

#include <string.h>

typedef struct {
    Text *out;
    const Shop *before, *after;
    int count, most;
} ChangeList;

static void note(ChangeList *list, const char *format, ...) PRINTF_LIKE(2, 3);

static void note(ChangeList *list, const char *format, ...)
{
    if (list->count++ >= list->most)
        return;
    va_list arguments;
    va_start(arguments, format);
    text_append(list->out, "- ");
    text_vprintf(list->out, format, arguments);
    text_append_char(list->out, '\n');
    va_end(arguments);
}

TimeText time_or_skip(Time time)
{
    return time ? time_text(time) : (TimeText){"a skip"};
}

void append_times(Text *out, const Shop *shop, JobIndex job, StageIndex stage)
{
    const MachineTimes *times = stage == NONE ? NULL : &shop_visit(shop, job, stage)->machine_times;
    if (!times || times->count == 0)
        text_append(out, time_or_skip(times ? shop_time(shop, job, stage) : 0).text);
    for (int i = 0; times && i < times->count; i++) {
        text_append(out, i ? ", " : "");
        caption_machine_in_full(out, &shop->stages[stage], times->list[i].machine);
        text_printf(out, " %s", time_text(times->list[i].time).text);
    }
}

void change_of_time(Text *out, const Shop *before, JobIndex old_job, StageIndex old_stage,
                    const Shop *after, JobIndex job, StageIndex stage)
{
    text_printf(out, "%s at %s from ", after->jobs[job].name, after->stages[stage].name);
    append_times(out, before, old_job, old_stage);
    text_append(out, " to ");
    append_times(out, after, job, stage);
}

/* Returns false for a list or a table, which is too long to show. */
static bool append_value(Text *out, const Shop *shop, const Property *property, const void *record)
{
    const void *value = property_value(property, record);
    const Time *time = value;
    const char *const *text = (const char *const *)value;
    switch (property->type) {
    case PROPERTY_TEXT:
        text_append(out, *text ? *text : "none");
        return true;
    case PROPERTY_FLAG:
        text_append(out, *(const bool *)value ? "true" : "false");
        return true;
    case PROPERTY_WEIGHT:
        text_printf(out, "%d", *(const int *)value);
        return true;
    case PROPERTY_OBJECTIVE:
        text_append(out, objective_name(*(const Objective *)value));
        return true;
    case PROPERTY_SPEED:
    case PROPERTY_DURATION:
        text_append(out, time_text(*time).text);
        return true;
    case PROPERTY_MOMENT:
    case PROPERTY_DEADLINE:
        text_append(out,
                    *time == NO_TIME
                        ? "none"
                        : moment_text(shop, *time, MOMENT_DATED,
                                      property->type == PROPERTY_DEADLINE ? DAY_END : DAY_BEGINNING)
                              .text);
        return true;
    case PROPERTY_WALL_TIME:
        text_append(out, *time == NO_TIME
                             ? "none"
                             : wall_time_text(*time, MOMENT_DATED, DAY_BEGINNING).text);
        return true;
    default:
        return false;
    }
}

/* Names, whether a job is left out, and machine times have wordings of their own. */
static void note_properties(ChangeList *list, const Properties *properties, const void *old,
                            const void *record, const char *name)
{
    FOR_PROPERTIES (property, properties) {
        if ((property->classic && properties != &shop_properties) ||
            property->type == PROPERTY_MACHINE_TIMES || property_equal(property, old, record))
            continue;
        Text from = {0};
        Text to = {0};
        if (append_value(&from, list->before, property, old) &&
            append_value(&to, list->after, property, record))
            note(list, "%s: %s from %s to %s", name, property->key, text_string(&from),
                 text_string(&to));
        else
            note(list, "%s: \"%s\" changed", name, property->key);
        text_free(&from);
        text_free(&to);
    }
}

static void note_machine(ChangeList *list, const Stage *old, const Stage *stage, MachineIndex m)
{
    const MachineIndex was = stage_machine_like(old, stage, m);
    const Machine *machine = &stage->machines[m];
    const Machine *earlier = was == NONE ? machine_properties.blank : &old->machines[was];
    Text name = {0};
    caption_machine_in_full(&name, stage, m);
    if (was == NONE && old->machine_count >= stage->machine_count)
        note(list, "machine %s added", name.bytes);
    else if (was != NONE && machine->name &&
             (!earlier->name || strcmp(earlier->name, machine->name) != 0))
        note(list, "machine %d of %s named %s", m + 1, stage->name, machine->name);
    note_properties(list, &machine_properties, earlier, machine, name.bytes);
    text_free(&name);
}

static void note_stage(ChangeList *list, const Stage *old, const Stage *stage)
{
    if (strcmp(old->name, stage->name) != 0)
        note(list, "stage %s renamed to %s", old->name, stage->name);
    if (old->machine_count != stage->machine_count)
        note(list, "%s from %d to %d machine%s", stage->name, old->machine_count,
             stage->machine_count, plural(stage->machine_count));
    note_properties(list, &stage_properties, old, stage, stage->name);
    for (MachineIndex m = 0; m < stage->machine_count; m++)
        note_machine(list, old, stage, m);
}

static void note_operation(ChangeList *list, JobIndex old_job, StageIndex old_stage, JobIndex job,
                           StageIndex stage)
{
    const Shop *before = list->before;
    const Shop *after = list->after;
    const Visit *old = old_stage == NONE ? &blank_visit : shop_visit(before, old_job, old_stage);
    const Visit *visit = shop_visit(after, job, stage);
    const Time time = old_stage == NONE ? 0 : shop_time(before, old_job, old_stage);
    if (time == shop_time(after, job, stage) &&
        (old == visit || properties_equal(&visit_properties, old, visit)))
        return;
    Text from = {0};
    Text to = {0};
    append_times(&from, before, old_job, old_stage);
    append_times(&to, after, job, stage);
    Text name = {0};
    text_printf(&name, "%s at %s", after->jobs[job].name, after->stages[stage].name);
    if (strcmp(text_string(&from), text_string(&to)) != 0)
        note(list, "%s from %s to %s", name.bytes, from.bytes, to.bytes);
    note_properties(list, &visit_properties, old, visit, name.bytes);
    text_free(&name);
    text_free(&from);
    text_free(&to);
}

static void note_job(ChangeList *list, const Match *was, JobIndex j)
{
    const Job *old = &list->before->jobs[was->jobs[j]];
    const Job *job = &list->after->jobs[j];
    if (strcmp(old->name, job->name) != 0)
        note(list, "%s renamed to %s", old->name, job->name);
    if (old->left_out != job->left_out)
        note(list, "%s %s", job->name, job->left_out ? "left out" : "taken back in");
    note_properties(list, &job_properties, old, job, job->name);
    for (StageIndex k = 0; k < list->after->stage_count; k++)
        note_operation(list, was->jobs[j], was->stages[k], j, k);
}

static void note_what_is_gone(ChangeList *list, const Shop *before, const Shop *after)
{
    Match now = match_by_identity(before, after);
    for (StageIndex k = 0; k < before->stage_count; k++) {
        if (now.stages[k] == NONE)
            note(list, "stage %s removed", before->stages[k].name);
    }
    for (JobIndex j = 0; j < before->job_count; j++) {
        if (now.jobs[j] == NONE)
            note(list, "%s deleted", before->jobs[j].name);
    }
    match_free(&now);
}

int changes_describe(Text *out, const Shop *before, const Shop *after, int most)
{
    ChangeList list = {out, before, after, 0, most};
    Match was = match_by_identity(after, before);
    for (StageIndex k = 0; k < after->stage_count; k++) {
        if (was.stages[k] == NONE)
            note(&list, "stage %s added", after->stages[k].name);
        else
            note_stage(&list, &before->stages[was.stages[k]], &after->stages[k]);
    }
    for (JobIndex j = 0; j < after->job_count; j++) {
        if (was.jobs[j] == NONE)
            note(&list, "%s added", after->jobs[j].name);
        else
            note_job(&list, &was, j);
    }
    match_free(&was);
    note_what_is_gone(&list, before, after);
    note_properties(&list, &shop_properties, before, after, "the shop");
    if (list.count > most)
        text_printf(out, "- and %d more\n", list.count - most);
    return list.count;
}
