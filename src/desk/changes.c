#include "desk/changes.h"

#include "desk/match.h"

#include <string.h>

typedef struct {
    Text *out;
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

static void note_stage(ChangeList *list, const Stage *old, const Stage *stage)
{
    if (strcmp(old->name, stage->name) != 0)
        note(list, "stage %s renamed to %s", old->name, stage->name);
    if (old->machine_count != stage->machine_count)
        note(list, "%s from %d to %d machine%s", stage->name, old->machine_count,
             stage->machine_count, plural(stage->machine_count));
}

static void note_job(ChangeList *list, const Job *old, const Job *job, const Shop *after,
                     const StageIndex *was)
{
    if (strcmp(old->name, job->name) != 0)
        note(list, "%s renamed to %s", old->name, job->name);
    if (old->left_out != job->left_out)
        note(list, "%s %s", job->name, job->left_out ? "left out" : "taken back in");
    for (StageIndex k = 0; k < after->stage_count; k++) {
        const Time time = was[k] == NONE ? 0 : old->times[was[k]];
        if (time != job->times[k])
            note(list, "%s at %s from %s to %s", job->name, after->stages[k].name,
                 time_or_skip(time).text, time_or_skip(job->times[k]).text);
    }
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
    ChangeList list = {out, 0, most};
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
            note_job(&list, &before->jobs[was.jobs[j]], &after->jobs[j], after, was.stages);
    }
    match_free(&was);
    note_what_is_gone(&list, before, after);
    if (strcmp(before->unit ? before->unit : "", after->unit ? after->unit : "") != 0)
        note(&list, "the unit changed");
    if (list.count > most)
        text_printf(out, "- and %d more\n", list.count - most);
    return list.count;
}
