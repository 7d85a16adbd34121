#include "tui/feature.h"

const Feature study_feature = {.chart_actions = NULL};
