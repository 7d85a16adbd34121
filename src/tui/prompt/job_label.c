#include "tui/prompt/job_label.h"

void pen_job_label(Pen *pen, const Shop *shop, const Labels *labels, JobIndex job, int width)
{
    const Style style = style_of_job(&shop->jobs[job]);
    const int room = MIN(width, pen_room(pen));
    const int margin = room > 2;
    Labels *own = labels ? NULL : labels_new(shop, pen->area.canvas->charset);
    pen_cells(pen, style, " ", margin);
    pen_label(pen, style, labels ? labels : own, job, room - 2 * margin);
    pen_cells(pen, style, " ", margin);
    labels_free(own);
}
