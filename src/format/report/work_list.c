#include "format/escape.h"
#include "format/report/stage_rows.h"
#include "format/report/writers.h"

static void append_machine_name(Text *out, const Stage *stage, MachineIndex machine)
{
    Text name = {0};
    if (stage_names_machines(stage))
        text_append(&name, stage->machines[machine].name);
    else
        text_printf(&name, "%s %d", stage->name, machine + 1);
    escape_csv(out, text_string(&name));
    text_free(&name);
}

/* Where the job goes from `stage`, past those that it skips; nothing after its last. */
static void append_next_stage(Text *out, const Shop *shop, JobIndex job, StageIndex stage)
{
    for (StageIndex k = stage + 1; k < shop->stage_count; k++) {
        if (shop_time(shop, job, k) > 0) {
            escape_csv(out, shop->stages[k].name);
            return;
        }
    }
}

static void append_row(Text *out, const Shop *shop, const Schedule *schedule, StageIndex stage,
                       const ChartRow *row)
{
    for (int i = 0; i < row->count; i++) {
        const JobIndex job = row->jobs[i];
        const Operation *operation = schedule_at(schedule, job, stage);
        escape_csv(out, shop->stages[stage].name);
        text_printf(out, ",%d,", operation->machine + 1);
        append_machine_name(out, &shop->stages[stage], operation->machine);
        text_printf(out, ",%d,", i + 1);
        escape_csv(out, shop->jobs[job].name);
        text_printf(out, ",%s,%s,%s,", time_text(operation->start).text,
                    time_text(operation->end).text, time_text(shop_time(shop, job, stage)).text);
        append_next_stage(out, shop, job, stage);
        text_append_char(out, '\n');
    }
}

void write_work_list(Text *out, const Report *report, const Schedule *schedule)
{
    text_append(out, "stage,machine,machine_name,order,job,start,end,duration,next_stage\n");
    for (StageIndex k = 0; k < report->shop->stage_count; k++) {
        StageRows rows = stage_rows_of(report->shop, schedule, k);
        for (MachineIndex m = 0; m < rows.shown; m++)
            append_row(out, report->shop, schedule, k, &rows.machines[m]);
        stage_rows_free(&rows);
    }
}
