/* What joins the chart view. Their keys are asked, and listed, in this order. */
#include "tui/app/feature.h"

const Feature *const features[] = {&plan_feature, &edit_feature, &study_feature, NULL};
