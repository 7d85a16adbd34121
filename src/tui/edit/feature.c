#include "tui/feature.h"

const Feature edit_feature = {.chart_actions = NULL};
