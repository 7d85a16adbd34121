#include "format/report/docket.h"

#include "format/report/caption.h"
#include "format/report/stage_rows.h"
#include "shop/uses.h"

#include <assert.h>

/* clang-format off */
typedef enum {
    FIELD_NUMBER, FIELD_JOB, FIELD_REMARK, FIELD_START, FIELD_END, FIELD_DUE, FIELD_LATE,
    /* Of a job: */
    FIELD_RELEASE, FIELD_WEIGHT, FIELD_WAIT, FIELD_SKIPS,
    /* Of an operation: */
    FIELD_STAGE, FIELD_MACHINE, FIELD_MACHINE_NAME, FIELD_ORDER, FIELD_WORK, FIELD_NEXT_STAGE,
    FIELD_WEEKDAY, FIELD_FAMILY, FIELD_SETUP, FIELD_SETUP_START, FIELD_FIXED,
} DocketField;

/* What a column needs, beside the Uses. */
enum {
    HAS_CLOCK = USES_TARDINESS << 1, HAS_SKIPS = HAS_CLOCK << 1, HAS_WEIGHTS = HAS_CLOCK << 2,
    HAS_FAMILIES = HAS_CLOCK << 3, HAS_RELEASES = HAS_CLOCK << 4, HAS_REMARKS = HAS_CLOCK << 5,
    HAS_NO_DATES = HAS_CLOCK << 6,
};

typedef struct {
    DocketColumn column;
    Uses needs; /* all of them */
} ColumnOffer;

/* Scripts rely on these: add at the end. */
static const ColumnOffer for_scripts[] = {
    {{"stage", FIELD_STAGE, DOCKET_TEXT}, 0},
    {{"machine", FIELD_MACHINE, DOCKET_NUMBER}, 0},
    {{"machine_name", FIELD_MACHINE_NAME, DOCKET_TEXT}, 0},
    {{"order", FIELD_ORDER, DOCKET_NUMBER}, 0},
    {{"job", FIELD_JOB, DOCKET_TEXT}, 0},
    {{"start", FIELD_START, DOCKET_NUMBER}, 0},
    {{"end", FIELD_END, DOCKET_NUMBER}, 0},
    {{"duration", FIELD_WORK, DOCKET_NUMBER}, 0},
    {{"next_stage", FIELD_NEXT_STAGE, DOCKET_TEXT}, 0},
    {{"job_number", FIELD_NUMBER, DOCKET_NUMBER}, 0},
    {{"weekday", FIELD_WEEKDAY, DOCKET_TEXT}, HAS_CLOCK},
    {{"start_at", FIELD_START, DOCKET_BEGINNING}, HAS_CLOCK},
    {{"end_at", FIELD_END, DOCKET_END}, HAS_CLOCK},
    {{"family", FIELD_FAMILY, DOCKET_TEXT}, HAS_FAMILIES},
    {{"setup", FIELD_SETUP, DOCKET_NUMBER}, USES_SETUPS},
    {{"setup_start", FIELD_SETUP_START, DOCKET_NUMBER}, USES_SETUPS},
    {{"setup_start_at", FIELD_SETUP_START, DOCKET_BEGINNING}, USES_SETUPS | HAS_CLOCK},
    {{"due", FIELD_DUE, DOCKET_NUMBER}, USES_DUE_DATES},
    {{"due_at", FIELD_DUE, DOCKET_END}, USES_DUE_DATES | HAS_CLOCK},
    {{"late", FIELD_LATE, DOCKET_NUMBER}, USES_DUE_DATES},
    {{"fixed", FIELD_FIXED, DOCKET_TEXT}, USES_FIXED},
    {{NULL, 0, 0}, 0},
};

enum { COLUMNS_OF_PLACE = 2 };
static const ColumnOffer for_work[] = {
    {{"Stage", FIELD_STAGE, DOCKET_TEXT}, 0},
    {{"Machine", FIELD_MACHINE_NAME, DOCKET_TEXT}, 0},
    {{"No.", FIELD_NUMBER, DOCKET_NUMBER}, 0},
    {{"Job", FIELD_JOB, DOCKET_TEXT}, 0},
    {{"Family", FIELD_FAMILY, DOCKET_TEXT}, HAS_FAMILIES},
    {{"Set up from", FIELD_SETUP_START, DOCKET_BEGINNING}, USES_SETUPS},
    {{"Setup", FIELD_SETUP, DOCKET_SPAN}, USES_SETUPS},
    {{"Start", FIELD_START, DOCKET_BEGINNING}, 0},
    {{"End", FIELD_END, DOCKET_END}, 0},
    {{"Work", FIELD_WORK, DOCKET_SPAN}, 0},
    {{"Next stage", FIELD_NEXT_STAGE, DOCKET_TEXT}, 0},
    {{"Note", FIELD_REMARK, DOCKET_TEXT}, HAS_REMARKS},
    {{NULL, 0, 0}, 0},
};

static const ColumnOffer for_orders[] = {
    {{"No.", FIELD_NUMBER, DOCKET_NUMBER}, 0},
    {{"Job", FIELD_JOB, DOCKET_TEXT}, 0},
    {{"Released", FIELD_RELEASE, DOCKET_BEGINNING}, HAS_RELEASES},
    {{"Start", FIELD_START, DOCKET_BEGINNING}, 0},
    {{"Promised", FIELD_END, DOCKET_END}, HAS_CLOCK},
    {{"End", FIELD_END, DOCKET_END}, HAS_NO_DATES},
    {{"Due", FIELD_DUE, DOCKET_END}, USES_DUE_DATES},
    {{"Late by", FIELD_LATE, DOCKET_SPAN}, USES_DUE_DATES},
    {{"Weight", FIELD_WEIGHT, DOCKET_NUMBER}, USES_DUE_DATES | HAS_WEIGHTS},
    {{"Skips", FIELD_SKIPS, DOCKET_TEXT}, HAS_NO_DATES | HAS_SKIPS},
    {{"Note", FIELD_REMARK, DOCKET_TEXT}, HAS_REMARKS},
    {{NULL, 0, 0}, 0},
};

static const ColumnOffer for_sequence[] = {
    {{"#", FIELD_NUMBER, DOCKET_NUMBER}, 0},
    {{"job", FIELD_JOB, DOCKET_TEXT}, 0},
    {{"starts", FIELD_START, DOCKET_BEGINNING}, 0},
    {{"ends", FIELD_END, DOCKET_END}, 0},
    {{"waits", FIELD_WAIT, DOCKET_SPAN}, HAS_NO_DATES},
    {{"skips", FIELD_SKIPS, DOCKET_TEXT}, HAS_NO_DATES | HAS_SKIPS},
    {{"due", FIELD_DUE, DOCKET_END}, USES_DUE_DATES},
    {{"late", FIELD_LATE, DOCKET_SPAN}, USES_DUE_DATES},
    {{NULL, 0, 0}, 0},
};
/* clang-format on */

static Uses shop_has(const Shop *shop, bool of_jobs)
{
    Uses has = shop_uses(shop) | (shop_has_clock(shop) ? HAS_CLOCK : HAS_NO_DATES);
    if (shop_skip_count(shop) > 0)
        has |= HAS_SKIPS;
    if (of_jobs ? shop->left_out_count > 0
                : (has & (USES_FIXED | USES_CLOSED_TIME | USES_DUE_DATES)) != 0)
        has |= HAS_REMARKS;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Job *job = &shop->jobs[j];
        has |= (job->weight != 1 ? HAS_WEIGHTS : 0) | (job->release > 0 ? HAS_RELEASES : 0);
        for (StageIndex k = 0; k < shop->stage_count; k++)
            has |= job->family || job_visit(job, k)->family ? HAS_FAMILIES : 0;
    }
    return has;
}

static void add_row(Docket *docket, DocketRow row)
{
    RESERVE(docket->rows, docket->row_capacity, docket->row_count + 1);
    docket->rows[docket->row_count++] = row;
}

static void add_operations(Docket *docket, StageIndex stage)
{
    StageRows rows = stage_rows_of(docket->shop, docket->schedule, stage);
    for (MachineIndex m = 0; m < rows.shown; m++) {
        const ChartRow *row = &rows.machines[m];
        for (int i = 0; i < row->count; i++) {
            const Operation *operation = schedule_at(docket->schedule, row->jobs[i], stage);
            add_row(docket,
                    (DocketRow){row->jobs[i], stage, m, i, worked_time(row->calendar, operation)});
        }
    }
    stage_rows_free(&rows);
}

static void add_orders(Docket *docket)
{
    const Shop *shop = docket->shop;
    for (int place = 0, out = 0; place < shop->job_count + shop->left_out_count; place++) {
        const bool left_out = out < shop->left_out_count && shop->left_out[out].place == place;
        add_row(docket, (DocketRow){left_out ? NONE : place - out, NONE, NONE, out, 0});
        out += left_out;
    }
}

static bool machine_names_repeat(const Shop *shop)
{
    NameIndex names = {0};
    bool repeat = false;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Stage *stage = &shop->stages[k];
        for (MachineIndex m = 0; stage_names_machines(stage) && m < stage->machine_count; m++)
            repeat |= name_index_add(&names, stage->machines[m].name, 0) >= 0;
    }
    name_index_free(&names);
    return repeat;
}

Docket docket_of(const Shop *shop, const Schedule *schedule, DocketKind kind)
{
    static const ColumnOffer *const offers[] = {[DOCKET_FOR_SCRIPTS] = for_scripts,
                                                [DOCKET_WORK] = for_work,
                                                [DOCKET_MACHINE] = for_work + COLUMNS_OF_PLACE,
                                                [DOCKET_ORDERS] = for_orders,
                                                [DOCKET_SEQUENCE] = for_sequence};
    const bool of_jobs = kind == DOCKET_ORDERS || kind == DOCKET_SEQUENCE;
    const Uses has = shop_has(shop, of_jobs);
    Docket docket = {
        .shop = shop, .schedule = schedule, .names_repeat = machine_names_repeat(shop)};
    for (const ColumnOffer *offer = offers[kind]; offer->column.heading; offer++) {
        if ((offer->needs & has) != offer->needs)
            continue;
        RESIZE(docket.columns, docket.column_count + 1);
        docket.columns[docket.column_count++] = offer->column;
    }
    if (kind == DOCKET_ORDERS)
        add_orders(&docket);
    for (Position p = 0; kind == DOCKET_SEQUENCE && p < schedule->length; p++)
        add_row(&docket, (DocketRow){schedule->sequence[p], NONE, NONE, 0, 0});
    for (StageIndex k = 0; !of_jobs && k < shop->stage_count; k++)
        add_operations(&docket, k);
    return docket;
}

void docket_free(Docket *docket)
{
    free(docket->columns);
    free(docket->rows);
}

static Time operation_number(const Docket *docket, const DocketRow *row, DocketField field)
{
    const Operation *operation = schedule_at(docket->schedule, row->job, row->stage);
    switch (field) {
    case FIELD_MACHINE:
        return (row->machine + 1) * TIME_UNIT;
    case FIELD_ORDER:
        return (row->order + 1) * TIME_UNIT;
    case FIELD_START:
        return operation->start;
    case FIELD_END:
        return operation->end;
    case FIELD_SETUP:
        return operation->setup;
    case FIELD_SETUP_START:
        return operation->setup > 0 ? operation->setup_start : NO_TIME;
    default:
        assert(field == FIELD_WORK);
        return row->work;
    }
}

static Time job_number(const Docket *docket, JobIndex index, DocketField field)
{
    const Job *job = &docket->shop->jobs[index];
    const bool undated = shop_has_clock(docket->shop) && shop_job_visits(docket->shop, index) == 0;
    switch (field) {
    case FIELD_NUMBER:
        return shop_job_number(docket->shop, index) * TIME_UNIT;
    case FIELD_START:
        return undated ? NO_TIME : schedule_job_start(docket->schedule, index);
    case FIELD_END:
        return undated ? NO_TIME : schedule_job_end(docket->schedule, index);
    case FIELD_DUE:
        return job->due;
    case FIELD_LATE:
        return job->due == NO_TIME ? NO_TIME
                                   : schedule_job_late(docket->shop, docket->schedule, index);
    case FIELD_RELEASE:
        return job->release > 0 ? job->release : NO_TIME;
    case FIELD_WEIGHT:
        return job->weight * TIME_UNIT;
    default:
        assert(field == FIELD_WAIT);
        return schedule_job_wait(docket->schedule, index);
    }
}

Time docket_number(const Docket *docket, int row, int column)
{
    const DocketRow *at = &docket->rows[row];
    const DocketField field = (DocketField)docket->columns[column].field;
    if (at->job == NONE)
        return field == FIELD_NUMBER ? (docket->shop->left_out[at->order].place + 1) * TIME_UNIT
                                     : NO_TIME;
    const bool of_job =
        at->stage == NONE || field == FIELD_NUMBER || field == FIELD_DUE || field == FIELD_LATE;
    const Time number =
        of_job ? job_number(docket, at->job, field) : operation_number(docket, at, field);
    /* People see at a glance which jobs are late or need a setup if the others are blank. */
    const bool blank =
        number == 0 && docket->columns[column].value == DOCKET_SPAN && field != FIELD_WAIT;
    return blank ? NO_TIME : number;
}

/* The stages after `after` that the job skips, or else the first that it does not. */
static void append_stages(Text *out, const Shop *shop, JobIndex job, StageIndex after, bool skipped)
{
    int count = 0;
    for (StageIndex k = after + 1; k < shop->stage_count && (skipped || count == 0); k++) {
        if ((shop_time(shop, job, k) == 0) == skipped)
            text_printf(out, "%s%s", count++ ? ", " : "", shop->stages[k].name);
    }
}

static void append_remarks(Text *out, const Docket *docket, const DocketRow *row)
{
    const Operation *operation = schedule_at(docket->schedule, row->job, row->stage);
    const bool record = shop_visit(docket->shop, row->job, row->stage)->fixed.end != NO_TIME;
    const char *remarks[] = {
        !operation->fixed                               ? NULL
        : record && operation->end <= docket->shop->now ? "done"
                                                        : "fixed",
        row->work < operation->end - operation->start ? "pauses" : NULL,
        schedule_job_late(docket->shop, docket->schedule, row->job) > 0 ? "late" : NULL,
    };
    for (int i = 0, count = 0; i < COUNT_OF(remarks); i++) {
        if (remarks[i])
            text_printf(out, "%s%s", count++ ? ", " : "", remarks[i]);
    }
}

static void append_operation_words(Text *out, const Docket *docket, const DocketRow *row,
                                   DocketField field)
{
    const Shop *shop = docket->shop;
    const Operation *operation = schedule_at(docket->schedule, row->job, row->stage);
    const char *family = shop_family(shop, row->job, row->stage);
    if (field == FIELD_STAGE)
        text_append(out, shop->stages[row->stage].name);
    else if (field == FIELD_MACHINE_NAME)
        caption_machine_in_full(out, &shop->stages[row->stage], row->machine);
    else if (field == FIELD_NEXT_STAGE)
        append_stages(out, shop, row->job, row->stage, false);
    else if (field == FIELD_WEEKDAY)
        text_append(out, weekday_name(date_of(moment_wall_time(shop, operation->start)).weekday));
    else if (field == FIELD_FAMILY)
        text_append(out, family == shop->jobs[row->job].name ? "" : family);
    else if (field == FIELD_FIXED)
        text_append(out, operation->fixed ? "yes" : "");
    else
        append_remarks(out, docket, row);
}

static void append_words(Text *out, const Docket *docket, const DocketRow *row, DocketField field)
{
    const Shop *shop = docket->shop;
    if (field == FIELD_JOB)
        text_append(out,
                    row->job == NONE ? shop->left_out[row->order].name : shop->jobs[row->job].name);
    else if (row->job == NONE)
        text_append(out, field == FIELD_REMARK ? "left out" : "");
    else if (row->stage != NONE)
        append_operation_words(out, docket, row, field);
    else if (field == FIELD_SKIPS)
        append_stages(out, shop, row->job, NONE, true);
}

void docket_text(Text *out, const Docket *docket, int row, int column, MomentStyle style)
{
    const DocketValue value = docket->columns[column].value;
    if (value == DOCKET_TEXT) {
        append_words(out, docket, &docket->rows[row], (DocketField)docket->columns[column].field);
        return;
    }
    const Time number = docket_number(docket, row, column);
    const DaySide side = value == DOCKET_END ? DAY_END : DAY_BEGINNING;
    if (number == NO_TIME)
        return;
    if (value == DOCKET_NUMBER)
        text_append(out, time_text(number).text);
    else if (value == DOCKET_SPAN)
        text_append(out, caption_figure(docket->shop, number).text);
    else
        text_append(out, moment_text(docket->shop, number, style, side).text);
}

bool docket_is_late(const Docket *docket, int row)
{
    const JobIndex job = docket->rows[row].job;
    return job != NONE && schedule_job_late(docket->shop, docket->schedule, job) > 0;
}

int docket_machine_end(const Docket *docket, int row)
{
    do
        row++;
    while (row < docket->row_count && docket->rows[row].order > 0);
    return row;
}

void docket_machine_title(Text *out, const Docket *docket, int row)
{
    const Stage *stage = &docket->shop->stages[docket->rows[row].stage];
    if (docket->names_repeat || !stage_names_machines(stage))
        text_printf(out, "%s ", stage->name);
    caption_machine(out, stage, docket->rows[row].machine);
}
