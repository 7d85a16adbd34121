#include "tui/app/feature.h"

#include "tui/study/compare.h"
#include "tui/study/pair.h"
#include "tui/study/quiz_view.h"
#include "tui/study/versus.h"

static const Action actions[] = {
    {{'c'}, "compare", "compare every heuristic", compare_open, 0, 3},
    {{'Q'}, "quiz", "quiz on the steps", quiz_open, 0, 8},
    {{'V'}, "NEH v DFF", "show NEH above DFF", versus_open, 0, 9},
};
static const ActionTable chart_actions = ACTION_TABLE("Studying", actions);
static const ViewKind *const views[] = {&compare_view, &pair_view, &quiz_view, NULL};

const Feature study_feature = {
    .chart_actions = &chart_actions,
    .views = views,
    .tick = compare_tick,
    .stop = compare_stop,
};
