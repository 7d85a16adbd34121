#include "desk/commit.h"

#include "desk/values/acceptable.h"
#include "desk/parts.h"
#include "solve/decode.h"

const Shop *desk_whole_shop(const Desk *desk)
{
    return desk_workspace(desk)->history.current.snapshot->whole;
}

Shop *desk_draft(const Desk *desk)
{
    return shop_clone(desk_whole_shop(desk));
}

static bool plan_acceptable(const Shop *whole, const Plan *plan, Problem *problem)
{
    Shop *shop = shop_scheduled(whole);
    Schedule *schedule = NULL;
    if (plan_fits(plan, shop))
        schedule = decode_checked(shop, plan, problem);
    else
        problem_set(problem, "the plan does not hold every job once");
    const bool ok = schedule != NULL;
    schedule_free(schedule);
    shop_free(shop);
    return ok;
}

/* Frees *shop, and makes it NULL, if it is refused or is no change. */
static bool admit(const Desk *desk, Shop **shop, const Plan *plan, Problem *problem)
{
    const Shop *old = desk_whole_shop(desk);
    const bool ok = (!*shop || shop_acceptable(*shop, problem)) &&
                    (!plan || plan_acceptable(*shop ? *shop : old, plan, problem));
    if (*shop && (!ok || shop_equal(*shop, old))) {
        shop_free(*shop);
        *shop = NULL;
    }
    return ok;
}

static Version changed(const Version *version, Shop *shop, const Plan *plan)
{
    Version next = shop ? version_with_shop(version, shop) : version_copy(version);
    if (plan && shop)
        version_take_plan(&next, plan, AUTHOR_EVENT, "keeping the plan through what has happened");
    else if (plan)
        version_take_plan(&next, plan, AUTHOR_HAND, "changes made by hand");
    return next;
}

bool desk_commit(Desk *desk, Shop *shop, const Plan *plan, Problem *problem, const char *format,
                 ...)
{
    Workspace *workspace = desk_workspace(desk);
    Text what = {0}; /* first, since its words may point into `shop` */
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&what, format, arguments);
    va_end(arguments);
    const bool ok = admit(desk, &shop, plan, problem);
    if (ok && (shop || (plan && !plan_equal(plan, desk_run(desk)->plan)))) {
        Plan *copy = plan_clone(plan); /* it may be one that halting lets go of */
        workspace_commit(workspace, changed(workspace_halt(workspace), shop, copy),
                         text_string(&what));
        plan_free(copy);
        desk_settle(desk);
    } else if (ok) {
        news_take(&workspace->history.last_step);
        desk_end_preview(desk);
    }
    text_free(&what);
    return ok;
}

bool desk_preview(Desk *desk, Shop *shop, const Plan *plan, Problem *problem)
{
    if (!admit(desk, &shop, plan, problem))
        return false;
    Plan *copy = plan_clone(plan);
    desk_stop_searching(desk);
    const Version preview = changed(&desk_workspace(desk)->history.current, shop, copy);
    plan_free(copy);
    viewpoint_return(desk_viewpoint(desk));
    desk_viewpoint(desk)->preview = preview;
    return true;
}

void desk_end_preview(Desk *desk)
{
    version_free(&desk_viewpoint(desk)->preview);
}

static bool travel(Desk *desk, int direction)
{
    const bool moved = workspace_travel(desk_workspace(desk), direction);
    desk_settle(desk);
    return moved;
}

bool desk_undo(Desk *desk)
{
    return travel(desk, -1);
}

bool desk_redo(Desk *desk)
{
    return travel(desk, +1);
}

const char *desk_take_last_edit(Desk *desk)
{
    return news_take(&desk_workspace(desk)->history.last_step);
}
