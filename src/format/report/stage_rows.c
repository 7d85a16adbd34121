#include "format/report/stage_rows.h"

#include <string.h>

enum { MOST_IDLE_ROWS = 3, MOST_LABELS = 6, SHORT_NAME_BYTES = 6 };

typedef struct {
    Time at;
    Position position;
} SkipPassing;

static int by_time_then_position(const void *left, const void *right)
{
    const SkipPassing *a = left;
    const SkipPassing *b = right;
    return a->at != b->at ? (a->at > b->at) - (a->at < b->at) : a->position - b->position;
}

static int list_skips(const Schedule *schedule, StageIndex stage, JobIndex *jobs)
{
    SkipPassing *passings = NEW(SkipPassing, schedule->length);
    int count = 0;
    for (Position p = 0; p < schedule->length; p++) {
        const Operation *operation = schedule_at(schedule, schedule->sequence[p], stage);
        if (operation->machine == NONE)
            passings[count++] = (SkipPassing){operation->start, p};
    }
    qsort(passings, (size_t)count, sizeof *passings, by_time_then_position);
    for (int i = 0; i < count; i++)
        jobs[i] = schedule->sequence[passings[i].position];
    free(passings);
    return count;
}

StageRows stage_rows_of(const Shop *shop, const Schedule *schedule, StageIndex stage)
{
    const int machine_count = shop->stages[stage].machine_count;
    StageRows rows = {.machines = NEW(ChartRow, machine_count),
                      .shown = 1,
                      .storage = NEW(JobIndex, schedule->job_count)};
    const int visitors = schedule_work_list(schedule, stage, rows.storage);
    for (int i = 0; i < visitors; i++) {
        const Operation *operation = schedule_at(schedule, rows.storage[i], stage);
        ChartRow *row = &rows.machines[operation->machine];
        if (row->count++ == 0)
            row->jobs = &rows.storage[i];
        row->busy += operation->end - operation->start;
        rows.shown = operation->machine + 1;
    }
    if (machine_count - rows.shown <= MOST_IDLE_ROWS)
        rows.shown = machine_count;
    rows.spare = machine_count - rows.shown;
    rows.skips.jobs = rows.storage + visitors;
    rows.skips.count = list_skips(schedule, stage, rows.storage + visitors);
    return rows;
}

void stage_rows_free(StageRows *rows)
{
    free(rows->machines);
    free(rows->storage);
}

int row_busy_percent(const ChartRow *row, Time makespan)
{
    return makespan > 0 ? (int)(100.0 * (double)row->busy / (double)makespan + 0.5) : 0;
}

int *sequence_places(const Schedule *schedule)
{
    int *places = NEW(int, schedule->job_count);
    for (Position p = 0; p < schedule->length; p++)
        places[schedule->sequence[p]] = p + 1;
    return places;
}

void label_jobs(Text *out, const Shop *shop, const int *places, const JobIndex *jobs, int count)
{
    if (count > MOST_LABELS) {
        text_printf(out, "%d jobs", count);
        return;
    }
    for (int i = 0; i < count; i++) {
        text_append(out, i ? "," : "");
        if (places)
            text_printf(out, "%d", places[jobs[i]]);
        else
            text_append(out, shop->jobs[jobs[i]].name);
    }
}

bool names_are_short(const Shop *shop)
{
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (strlen(shop->jobs[j].name) > SHORT_NAME_BYTES)
            return false;
    }
    return true;
}
