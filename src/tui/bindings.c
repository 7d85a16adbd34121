#include "tui/app/actions.h"
#include "tui/chart/chart_view.h"
#include "tui/app/feature.h"
#include "tui/app/help.h"
#include "tui/import/import_view.h"
#include "tui/prompt/prompt.h"
#include "tui/tui.h"

typedef struct {
    void (*visit)(void *context, const TuiBinding *binding);
    void *context;
} Visitor;

static void visit_table(Visitor visitor, const ActionTable *table)
{
    const char *help = "";
    for (const Action *action = table->actions; action < table->actions + table->count; action++) {
        help = action->help ? action->help : help;
        for (int k = 0; k < COUNT_OF(action->keys) && action->keys[k]; k++) {
            const KeyName name = key_name(action->keys[k]);
            visitor.visit(visitor.context, &(TuiBinding){table->title, name.text, help});
        }
    }
}

static void visit_views(Visitor visitor, const ViewKind *const *kinds)
{
    for (; kinds && *kinds; kinds++) {
        const Keymap keymap = keymap_of(*kinds);
        for (int i = 0; i < keymap.count; i++)
            visit_table(visitor, keymap.tables[i]);
    }
}

void tui_each_binding(void (*visit)(void *context, const TuiBinding *binding), void *context)
{
    const Visitor visitor = {visit, context};
    visit_views(visitor, (const ViewKind *const[]){&chart_view, NULL});
    for (const Feature *const *feature = features; *feature; feature++)
        visit_views(visitor, (*feature)->views);
    visit_views(visitor,
                (const ViewKind *const[]){&import_view, &list_view, &line_view, &help_view, NULL});
    visit_table(visitor, &common_actions);
}
