#include "tui/edit/pick_job.h"

#include "tui/edit/editing.h"
#include "tui/prompt/prompt.h"

#include <string.h>

enum { MARGINS = 20 }; /* the list's frame, its pointer and "left out" */

static bool answer(App *app, void *context, int index, const char *typed, Problem *problem)
{
    const Editing *editing = context;
    if (index == NONE)
        return problem_set(problem, "No job has \"%s\" in its name", typed);
    editing->picked(app, index);
    return true;
}

void pick_job(App *app, const char *title, const Shop *shop, JobPicked *picked)
{
    ListItem *items = NEW(ListItem, shop->job_count);
    const char **names = NEW(const char *, shop->job_count);
    Text *rows = NEW(Text, shop->job_count);
    Labels *labels = labels_new(shop, app->canvas.charset);
    const int number_width = (int)strlen(label_number(labels, MAX(shop->job_count - 1, 0)).text);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        text_printf(&rows[j], "%*s ", number_width, label_number(labels, j).text);
        label_append_name(&rows[j], labels, j, MAX(app->canvas.width - MARGINS - number_width, 0));
        items[j] = (ListItem){rows[j].bytes, shop->jobs[j].left_out ? "left out" : NULL, NULL};
        names[j] = shop->jobs[j].name;
    }
    app->editing->picked = picked;
    prompt_list(app, &(ListPrompt){.title = title,
                                   .items = items,
                                   .count = shop->job_count,
                                   .answer = answer,
                                   .context = app->editing,
                                   .aliases = names});
    for (JobIndex j = 0; j < shop->job_count; j++)
        text_free(&rows[j]);
    labels_free(labels);
    free(rows);
    free((void *)names);
    free(items);
}
