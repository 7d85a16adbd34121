/* Two runs of one shop, one above the other on the same time axis. */
#ifndef TUI_STUDY_PAIR_H
#define TUI_STUDY_PAIR_H

#include "tui/app/app.h"

extern const ViewKind pair_view;

/* It keeps nothing that it is given. */
void pair_open(App *app, const Shop *shop, const Run *upper, const Run *lower);

#endif
