/* The shop as a spreadsheet: one row a job, one column a stage, with the chart beside or below. */
#ifndef TUI_EDIT_GRID_H
#define TUI_EDIT_GRID_H

#include "desk/values/setting.h"
#include "tui/app/app.h"

/* Above the jobs are two rows, and left of the stages is one column, that can be edited too. */
enum { ROW_STAGE_NAMES = -2, ROW_MACHINES = -1, COLUMN_JOB_NAMES = -1 };

/* Right of the stages, a plant has the jobs' due dates, releases, weights and families. */
enum { PLANT_COLUMNS = 4 };

typedef enum {
    CELL_TIME,
    CELL_JOB_NAME,
    CELL_STAGE_NAME,
    CELL_MACHINES,
    CELL_UNIT,
    CELL_SETTING
} GridCellKind;

typedef struct Grid {
    JobIndex row;      /* of the whole shop */
    StageIndex column; /* or, from the number of stages on, a plant's column */
    int stage_count, column_count;
    bool plant_columns;
    Identity job, stage; /* under the cursor, or NONE */
    int revision;        /* of the shop in which they were */
    /* As last drawn. */
    JobIndex first_row;
    StageIndex first_column;
    Area table, cursor;
    int name_width, rows_shown, columns_shown;
    int widths[MAX_STAGES + PLANT_COLUMNS], longest_name, number_width;
    Labels *labels;
    int widths_revision; /* the desk's, plus one */
} Grid;

extern const ViewKind grid_view, cell_entry_view;

/* grid.c */
Redraw grid_view_open(App *app, int unused);

/* grid_cursor.c */
/* The open grid, with its cursor within the shop. */
Grid *grid_of(const App *app);
GridCellKind grid_cell_kind(const Grid *grid);
/* The stage under the cursor, or NONE. */
StageIndex grid_stage(const Grid *grid);
/* Clamps the place, and selects its bar in the chart. */
Redraw grid_go_to(App *app, JobIndex row, StageIndex column);
/* If the grid is open and the shop has changed, keeps the cursor and the chart on one job. */
Redraw grid_follow(App *app);
Redraw grid_move_down(App *app, int rows);
Redraw grid_move_right(App *app, int columns);
/* To the next or previous time, going on from one row to the next. */
Redraw grid_move_on(App *app, int direction);

/* grid_plant.c. `column` is one of a plant's. */
Setting grid_setting(const Grid *grid, JobIndex job, int column);
void grid_setting_text(Text *out, const Shop *shop, Setting setting);
/* Appends an operation's time, after [ if it is fixed and ≥ if it is the least of its machines'. */
void grid_time_text(Text *out, const Shop *shop, JobIndex job, StageIndex stage, Charset charset);
/* How late or early the job with that identity ends, at the right of `width` columns. */
void grid_draw_lateness(Pen *pen, const Scene *scene, Identity job, int width);

/* grid_actions.c */
extern const ActionTable grid_edit_actions;

/* grid_draw.c */
void grid_draw(App *app, void *state, Area area);
/* Moves the cursor to the cell at a place on the screen, if there is one. */
bool grid_click(App *app, int row, int column);

/* cell_entry.c */
/* Starts typing into the time or the machine count under the cursor; NULL starts from its value. */
void cell_entry_open(App *app, const char *typed);
/* Appends what the cursor is on: "J3 at Print". */
void cell_describe(Text *out, const App *app);

#endif
