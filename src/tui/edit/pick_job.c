#include "tui/edit/pick_job.h"

#include "tui/edit/editing.h"
#include "tui/prompt/prompt.h"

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
    for (JobIndex j = 0; j < shop->job_count; j++)
        items[j] = (ListItem){shop->jobs[j].name, shop->jobs[j].left_out ? "left out" : NULL, NULL};
    app->editing->picked = picked;
    prompt_list(app, &(ListPrompt){.title = title,
                                   .items = items,
                                   .count = shop->job_count,
                                   .answer = answer,
                                   .context = app->editing});
    free(items);
}
