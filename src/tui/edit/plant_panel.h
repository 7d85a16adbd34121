/* The panel for all that the grid has no room for: an outline of records on the left, and the
 * chosen one's values on the right. It shows the plant, or one job with its operations. */
#ifndef TUI_EDIT_PLANT_PANEL_H
#define TUI_EDIT_PLANT_PANEL_H

#include "desk/values/setting.h"
#include "tui/app/app.h"

extern const ViewKind plant_panel_view;

/* At the selected stage, if there is one. */
Redraw plant_panel_open(App *app, int unused);
/* At a job of the whole shop, or at its operation unless `stage` is NONE. */
Redraw job_panel_open(App *app, JobIndex job, StageIndex stage);

/* For plant_panel.c and plant_draw.c. */
typedef struct {
    Identity job; /* NONE for the plant */
    int record;   /* the cursor in the outline */
    int value;    /* the cursor among its values */
    bool in_values;
    /* Made afresh by plant_panel_refresh(). */
    Owner *outline;
    int record_count;
    Setting *values;
    int value_count;
    /* As last drawn. */
    Area outline_area, values_area;
    int first_record, first_value;
} PlantPanel;

/* Lists the records and the values of the shop as it is now, and keeps the cursors within them. */
void plant_panel_refresh(PlantPanel *panel, const Shop *shop);
void plant_panel_draw(App *app, void *state, Area area);

#endif
