/* Moving one operation to another machine or turn, with the result on the chart first. */
#include "solve/decode.h"
#include "solve/replan/relocate.h"
#include "tui/draw/times.h"
#include "tui/plan/planner.h"
#include "tui/prompt/prompt.h"

/* Above this many operations placed in all, only the place under the cursor is worked out. */
enum {
    MOST_WORK = 5000000,
    MACHINE_WIDTH = 10,
    MOMENT_WIDTH = 17,
    VERDICT_WIDTH = 22,
    LABEL_WIDTH = 28
};

typedef struct {
    HeldPlan held;
    int revision;
    JobIndex job;
    StageIndex stage;
    Relocation *places; /* a score may be SCORE_UNKNOWN */
    int count, cursor, first;
    Text cost;
    Area list; /* as last drawn */
} PlaceView;

static Plan *plan_at_cursor(const PlaceView *placing)
{
    return plan_relocated(placing->held.schedule, placing->job, placing->stage,
                          placing->places[placing->cursor]);
}

static Redraw go_to(App *app, int index)
{
    PlaceView *placing = app_state(app, &place_view);
    placing->cursor = CLAMP(index, 0, placing->count - 1);
    Relocation *place = &placing->places[placing->cursor];
    Plan *plan = plan_at_cursor(placing);
    Schedule *schedule = decode(placing->held.shop, plan);
    place->score = schedule_score(placing->held.shop, schedule);
    place->start = schedule_at(schedule, placing->job, placing->stage)->start;
    text_truncate(&placing->cost, 0);
    append_cost(&placing->cost, app, &placing->held, schedule);
    chart_preview(app, schedule);
    app->chart.reveal = true;
    plan_free(plan);
    return REDRAW_VIEW;
}

static Redraw shift(App *app, int by)
{
    const PlaceView *placing = app_state(app, &place_view);
    return go_to(app, placing->cursor + by);
}

/* To the place there that starts nearest to this one. The first machine follows the last. */
static Redraw change_machine(App *app, int direction)
{
    const PlaceView *placing = app_state(app, &place_view);
    const Relocation *places = placing->places;
    const Relocation *here = &places[placing->cursor];
    int nearest = NONE;
    for (int step = 1; step < placing->count; step++) {
        const int i = (placing->cursor + placing->count + step * direction) % placing->count;
        if (nearest != NONE && places[i].machine != places[nearest].machine)
            break;
        if (places[i].machine != here->machine &&
            (nearest == NONE ||
             llabs(places[i].start - here->start) < llabs(places[nearest].start - here->start)))
            nearest = i;
    }
    return nearest == NONE ? REDRAW_NOTHING : go_to(app, nearest);
}

static Redraw go_to_best(App *app, int unused)
{
    (void)unused;
    const PlaceView *placing = app_state(app, &place_view);
    int best = 0;
    for (int i = 1; i < placing->count; i++) {
        const int order = score_compare(placing->places[i].score, placing->places[best].score);
        if (order < 0 || (order == 0 && placing->places[i].current))
            best = i;
    }
    return go_to(app, best);
}

static Redraw put_down(App *app, int unused)
{
    (void)unused;
    const PlaceView *placing = app_state(app, &place_view);
    const Relocation *place = &placing->places[placing->cursor];
    app_pop(app);
    if (place->current)
        return app_say(app, STYLE_PLAIN, "It stays where it was.");
    Text what = {0};
    Problem problem;
    append_order(&what, app, placing->job);
    text_append(&what, " moved to ");
    append_machine(&what, placing->held.shop, placing->stage, place->machine);
    text_printf(&what, " at %s",
                brief_moment(placing->held.shop, place->start, DAY_BEGINNING).text);
    if (!commit_event(app, (Replanned){.plan = plan_at_cursor(placing)}, what.bytes, &problem))
        prompt_problem(app, "Not moved", &problem, NULL);
    text_free(&what);
    return REDRAW_VIEW;
}

static void draw_verdict(Pen *pen, const PlaceView *placing, const Relocation *place)
{
    const Shop *shop = placing->held.shop;
    const Score change = score_change(schedule_score(shop, placing->held.schedule), place->score);
    if (place->current) {
        pen_text(pen, STYLE_STRONG, "where it is");
    } else if (change.tardiness == 0 && change.makespan == 0) {
        pen_text(pen, STYLE_FAINT, "as good");
    } else {
        pen_text(pen, STYLE_FAINT, change.tardiness ? "tardiness " : "makespan ");
        pen_time_change(pen, shop, change.tardiness ? change.tardiness : change.makespan);
    }
}

static void draw_place(Area row, const PlaceView *placing, int index, const Labels *labels)
{
    const Shop *shop = placing->held.shop;
    const Relocation *place = &placing->places[index];
    const bool known = score_known(place->score);
    const Style style = index == placing->cursor ? STYLE_CURSOR : STYLE_PLAIN;
    Pen verdict = pen_at(area_take_right(&row, MIN(VERDICT_WIDTH, row.width / 3)), 0, 1);
    Text machine = {0};
    append_machine(&machine, shop, placing->stage, place->machine);
    draw_fill(row, style);
    Pen pen = pen_at(row, 0, 0);
    pen_left(&pen, style, index == placing->cursor ? area_glyph(row, GLYPH_POINTER) : "", 2);
    pen_left(&pen, style, machine.bytes, MACHINE_WIDTH);
    pen.column++;
    const MomentText start = brief_moment(shop, place->start, DAY_BEGINNING);
    pen_left(&pen, style, known ? start.text : "",
             area_measure(row, start.text) > 9 ? MOMENT_WIDTH : 10);
    pen_text(&pen, style, place->ahead_of == NONE ? " last" : " before ");
    if (place->ahead_of != NONE)
        pen_label(&pen, style, labels, place->ahead_of, MIN(pen_room(&pen), LABEL_WIDTH));
    if (known)
        draw_verdict(&verdict, placing, place);
    text_free(&machine);
}

static void draw(App *app, void *state, Area area)
{
    PlaceView *placing = state;
    if (placing->revision != desk_revision(app->desk))
        return;
    const bool roomy = area.height >= 36;
    Text title = {0};
    text_append(&title, "Move ");
    append_order(&title, app, placing->job);
    text_printf(&title, " at %s", placing->held.shop->stages[placing->stage].name);
    Area sheet = sheet_draw(app, area, MIN(placing->count, roomy ? 10 : 4) + 2, title.bytes);
    text_free(&title);
    draw_paragraph(area_take_bottom(&sheet, CLAMP(sheet.height - 1, 0, 2)), STYLE_PLAIN,
                   text_string(&placing->cost));
    placing->list = sheet = area_take_left(&sheet, 90);
    placing->first = scroll_to_show(placing->first, placing->cursor, sheet.height, placing->count);
    draw_scrollbar(area_take_right(&sheet, 1), placing->first, sheet.height, placing->count);
    const Labels *labels = chart_gantt(app, desk_scene(app->desk)).labels;
    for (int row = 0; row < sheet.height && placing->first + row < placing->count; row++)
        draw_place(area_row(sheet, row), placing, placing->first + row, labels);
}

static bool take_event(App *app, void *state, const Event *event)
{
    const PlaceView *placing = state;
    if (event->kind != EVENT_CLICK || !area_holds(placing->list, event->row, event->column))
        return false;
    go_to(app, placing->first + event->row - placing->list.top);
    return true;
}

static Redraw tick(App *app, void *state)
{
    const PlaceView *placing = state;
    if (!app_on_top(app, &place_view) || placing->revision == desk_revision(app->desk))
        return REDRAW_NOTHING;
    app_pop(app);
    return REDRAW_VIEW;
}

static void release(App *app, void *state)
{
    PlaceView *placing = state;
    chart_preview(app, NULL);
    held_plan_free(&placing->held);
    text_free(&placing->cost);
    free(placing->places);
    free(placing);
}

static const Action actions[] = {
    {{K_UP, ','}, "turn", "a turn earlier, later", shift, -1, 0},
    {{K_DOWN, '.'}, NULL, NULL, shift, +1, 0},
    {{K_LEFT}, "machine", "previous, next machine", change_machine, -1, 1},
    {{K_RIGHT}, NULL, NULL, change_machine, +1, 0},
    {{'b'}, "best", "the best place", go_to_best, 0, 1},
    {{K_ENTER}, "put it here", "put the operation here", put_down, 0, 0},
};
static const ActionTable table = ACTION_TABLE("Moving an operation", actions);
static const ActionTable *const tables[] = {&table, NULL};

const ViewKind place_view = {
    .tables = tables, .draw = draw, .event = take_event, .tick = tick, .close = release};

static Relocation *find_places(const Scene *scene, int *count)
{
    const Shop *shop = scene->shop;
    const int64_t places = shop->job_count + shop->stages[scene->stage].machine_count;
    if (places * shop->job_count * shop->stage_count <= MOST_WORK)
        return relocations_of(shop, scene->schedule, scene->job, scene->stage, count);
    Plant *plant = plant_new(shop);
    Plan *held = plan_of_schedule(scene->schedule);
    Relocation *found = relocations_in(plant, held, scene->job, scene->stage, count);
    for (int i = 0; i < *count; i++)
        found[i].score = SCORE_UNKNOWN;
    plan_free(held);
    plant_free(plant);
    return found;
}

Redraw place_open(App *app, int unused)
{
    (void)unused;
    if (!hold_still(app))
        return REDRAW_VIEW;
    const Operation *operation = selected_operation(app);
    if (!operation)
        return app_say(app, STYLE_PLAIN, "Select a bar with the arrows first, then press y.");
    if (operation->fixed)
        return app_say(app, STYLE_PLAIN, "That operation is fixed, so it cannot be moved.");
    const Scene *scene = desk_scene(app->desk);
    int count = 0;
    Relocation *places = find_places(scene, &count);
    if (count < 2) {
        free(places);
        return app_say(app, STYLE_PLAIN, "That operation has no other machine or turn to go to.");
    }
    PlaceView *placing = NEW(PlaceView, 1);
    *placing = (PlaceView){.held = held_plan(app->desk),
                           .revision = desk_revision(app->desk),
                           .job = scene->job,
                           .stage = scene->stage,
                           .places = places,
                           .count = count};
    while (placing->cursor < count - 1 && !places[placing->cursor].current)
        placing->cursor++;
    placing->first = MAX(placing->cursor - 1, 0);
    app_push(app, &place_view, placing);
    return go_to(app, placing->cursor);
}
