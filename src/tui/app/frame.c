#include "tui/app/frame.h"

#include "tui/app/app.h"
#include "tui/app/key_bar.h"

enum { METER_WIDTH = 16 };

static void draw_progress(App *app, Area row, const Activity *activity)
{
    Pen pen = pen_at(row, 0, 0);
    pen_text(&pen, STYLE_STRONG, heuristic_title(activity->heuristic).text);
    pen_printf(&pen, STYLE_PLAIN, " %s ", activity->phase);
    pen_meter(&pen, STYLE_ACCENT, activity->fraction, MIN(METER_WIDTH, row.width / 5));
    pen_printf(&pen, STYLE_PLAIN, " %2d%%  ", (int)(100 * activity->fraction));
    if (app->open.count == 1)
        pen_hint(&pen, "Esc", "stops and keeps the best");
}

static void draw_forecast(Area area, double seconds)
{
    Text words = {0};
    if (seconds > 3600)
        text_append(&words, "This will take long.");
    else if (seconds > 90)
        text_printf(&words, "About %.0f min more.", seconds / 60);
    else
        text_printf(&words, "About %d s more.", 5 * (int)(seconds / 5 + 1));
    text_append(&words, " Quicker: press h, and pick best or a rule.");
    draw_footnote(area, STYLE_WARNING, words.bytes);
    text_free(&words);
}

static void draw_status(App *app, Area above_keys)
{
    const View top = app_top(app);
    const Area row = area_row(above_keys, above_keys.height - 1);
    const bool typed_there = top.kind->typing && top.kind->draw_hint;
    Activity activity;
    const bool busy = !typed_there && app->desk && desk_busy(app->desk, &activity);
    if (busy) {
        draw_progress(app, row, &activity);
        area_take_bottom(&above_keys, 1);
    }
    if (!typed_there && app->status.length > 0) {
        draw_footnote(above_keys, app->status_style, text_string(&app->status));
    } else if (busy && app->forecast.seconds_left > 0 && app->open.count == 1) {
        draw_forecast(above_keys, app->forecast.seconds_left);
    } else if (!busy && top.kind->draw_hint) {
        draw_fill(row, STYLE_PLAIN);
        top.kind->draw_hint(app, top.state, row);
    }
}

void frame_draw(App *app)
{
    Area body = area_of(&app->canvas);
    const int margin = body.width >= 40;
    const Area keys = area_take_bottom(&body, body.height >= 6);
    const Area above_keys = body;
    area_take_bottom(&body, body.height >= 4);

    int first = app->open.count - 1;
    while (first > 0 && app->open.views[first].kind->overlay)
        first--;
    for (int i = first; i < app->open.count; i++) {
        const View view = app->open.views[i];
        app->canvas.cursor_row = NONE;
        view.kind->draw(app, view.state, body);
    }
    const ViewKind *top = app_top(app).kind;
    if (body.height < above_keys.height || top->typing)
        draw_status(app, area_inset(above_keys, 0, margin));
    key_bar_draw(app, area_inset(keys, 0, margin));
}
