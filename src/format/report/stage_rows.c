#include "format/report/stage_rows.h"

#include <math.h>
#include <string.h>

enum { MOST_IDLE_ROWS = 3, MOST_LABELS = 6 };

typedef struct {
    Time at;
    Position position;
} JobMoment;

static int by_time_then_position(const void *left, const void *right)
{
    const JobMoment *a = left;
    const JobMoment *b = right;
    return a->at != b->at ? COMPARE(a->at, b->at) : a->position - b->position;
}

/* Takes over the moments. */
static ChartMarks marks_of(const Schedule *schedule, JobMoment *moments, int count)
{
    const ChartMarks marks = {NEW(JobIndex, count), NEW(Time, count), count};
    qsort(moments, (size_t)count, sizeof *moments, by_time_then_position);
    for (int i = 0; i < count; i++) {
        marks.jobs[i] = schedule->sequence[moments[i].position];
        marks.moments[i] = moments[i].at;
    }
    free(moments);
    return marks;
}

static ChartMarks skips_at(const Schedule *schedule, StageIndex stage)
{
    JobMoment *moments = NEW(JobMoment, schedule->length);
    int count = 0;
    for (Position p = 0; p < schedule->length; p++) {
        const Operation *operation = schedule_at(schedule, schedule->sequence[p], stage);
        if (operation->machine == NONE)
            moments[count++] = (JobMoment){operation->start, p};
    }
    return marks_of(schedule, moments, count);
}

ChartMarks missed_due_dates(const Shop *shop, const Schedule *schedule)
{
    JobMoment *moments = NEW(JobMoment, schedule->length);
    int count = 0;
    for (Position p = 0; p < schedule->length; p++) {
        if (schedule_job_late(shop, schedule, schedule->sequence[p]) > 0)
            moments[count++] = (JobMoment){shop->jobs[schedule->sequence[p]].due, p};
    }
    return marks_of(schedule, moments, count);
}

void chart_marks_free(ChartMarks *marks)
{
    free(marks->jobs);
    free(marks->moments);
}

Time worked_time(const Calendar *calendar, const Operation *operation)
{
    const Time open = calendar_open_time(calendar, operation->start, operation->end);
    return open > 0 ? open : operation->end - operation->start; /* a record of overtime */
}

int busy_percent(const Loads *loads, StageIndex stage, MachineIndex machine)
{
    const Load *load = &loads->machines[stage][machine];
    return load->open > 0
               ? (int)lround(100.0 * (double)(load->work + load->setups) / (double)load->open)
               : 0;
}

StageRows stage_rows_of(const Shop *shop, const Schedule *schedule, StageIndex stage)
{
    const int machine_count = shop->stages[stage].machine_count;
    StageRows rows = {.machines = NEW(ChartRow, machine_count),
                      .shown = 1,
                      .skips = skips_at(schedule, stage),
                      .storage = NEW(JobIndex, schedule->job_count)};
    const int visitors = schedule_work_list(schedule, stage, rows.storage);
    for (int i = 0; i < visitors; i++) {
        const MachineIndex machine = schedule_at(schedule, rows.storage[i], stage)->machine;
        if (rows.machines[machine].count++ == 0)
            rows.machines[machine].jobs = &rows.storage[i];
        rows.shown = machine + 1;
    }
    if (machine_count - rows.shown <= MOST_IDLE_ROWS)
        rows.shown = machine_count;
    rows.spare = machine_count - rows.shown;
    for (MachineIndex m = 0; m < rows.shown; m++)
        rows.machines[m].calendar = calendar_new(shop, stage, m);
    return rows;
}

void stage_rows_free(StageRows *rows)
{
    for (MachineIndex m = 0; m < rows->shown; m++)
        calendar_free(rows->machines[m].calendar);
    chart_marks_free(&rows->skips);
    free(rows->machines);
    free(rows->storage);
}

static int append_labels(Text *out, const Labels *labels, const JobIndex *jobs, int count, int each)
{
    int used = count - 1;
    for (int i = 0; i < count; i++) {
        const int number = (int)strlen(label_number(labels, jobs[i]).text);
        text_append(out, i ? "," : "");
        used += label_append(out, labels, jobs[i], MAX(each, number));
    }
    return used;
}

int label_jobs(Text *out, const Labels *labels, const JobIndex *jobs, int count, int each, int room)
{
    const size_t before = out->length;
    for (each = MIN(each, room); count <= MOST_LABELS && each >= 0; each--) {
        const int used = append_labels(out, labels, jobs, count, each);
        if (used <= room)
            return used;
        text_truncate(out, before);
    }
    if (count > 1)
        text_printf(out, "%d jobs", count);
    if ((int)(out->length - before) > room)
        text_truncate(out, before);
    return (int)(out->length - before);
}

bool names_are_short(const Shop *shop)
{
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (strlen(shop->jobs[j].name) > SHORT_NAME_BYTES)
            return false;
    }
    return true;
}
