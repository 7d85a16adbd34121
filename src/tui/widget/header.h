/* The top line: the file, the method, and the live objective with its change, bound and gap. */
#ifndef TUI_WIDGET_HEADER_H
#define TUI_WIDGET_HEADER_H

#include "desk/scene.h"
#include "tui/app/view.h"

/* Takes one row off the top of *area. It reads only the scene's shop, label, trial, schedule,
 * change, bound and optimal, so a view may fill in a Scene of its own. */
void header_draw(const App *app, Area *area, const Scene *scene);
/* Takes the header of the desk's scene, and the features' lines under it, off the top of *area. */
void header_draw_all(App *app, Area *area);

#endif
