/* Listing and drawing the plant panel. A value that is not given shows, faintly, what holds in its
 * place; one that differs from the baseline has a star. */
#include "desk/edit.h"
#include "tui/edit/overview.h"
#include "tui/edit/plant_panel.h"
#include "tui/edit/typing.h"

#include <string.h>

enum { NARROWEST_OUTLINE = 14, WIDEST_OUTLINE = 26, WIDEST_LABEL = 24, WIDEST_VALUES = 100 };
enum { FEWEST_ROWS = 9, FRAME = 2 };

static void list_records(PlantPanel *panel, const Shop *shop)
{
    const JobIndex job = panel->job == NONE ? NONE : shop_job_with_id(shop, panel->job);
    int most = 1;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        most += 1 + shop->stages[k].machine_count;
    RESIZE(panel->outline, most);
    panel->outline[0] = (Owner){job, NONE, NONE};
    panel->record_count = 1;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        for (MachineIndex m = NONE; m < (job == NONE ? shop->stages[k].machine_count : 0); m++)
            panel->outline[panel->record_count++] = (Owner){job, k, m};
    }
}

void plant_panel_refresh(PlantPanel *panel, const Shop *shop)
{
    list_records(panel, shop);
    panel->record = CLAMP(panel->record, 0, panel->record_count - 1);
    const Owner owner = panel->outline[panel->record];
    panel->value_count = 0;
    FOR_PROPERTIES (property, owner_properties(owner)) {
        const int items = setting_item_count(shop, (Setting){owner, property, 0});
        RESIZE(panel->values, panel->value_count + items);
        for (int i = 0; i < items; i++)
            panel->values[panel->value_count++] = (Setting){owner, property, i};
    }
    panel->value = CLAMP(panel->value, 0, panel->value_count - 1);
}

static void append_record_name(Text *out, const Shop *shop, Owner owner)
{
    if (owner.stage == NONE) {
        text_append(out, owner.job == NONE ? "The shop" : "The job");
        return;
    }
    text_append(out, owner.machine == NONE ? "" : "  ");
    owner_describe(out, shop, (Owner){NONE, owner.stage, owner.machine});
}

static void draw_record(const PlantPanel *panel, const Shop *shop, int index, Area row)
{
    const Owner owner = panel->outline[index];
    const bool visit = owner.job != NONE && owner.stage != NONE;
    const bool skipped = visit && shop_time(shop, owner.job, owner.stage) == 0;
    const bool current = index == panel->record;
    Style style = skipped                 ? STYLE_FAINT
                  : owner.machine == NONE ? STYLE_ACCENT | STYLE_BOLD
                                          : STYLE_PLAIN;
    if (current)
        style = panel->in_values ? STYLE_STRONG : STYLE_CURSOR | STYLE_BOLD;
    Text name = {0};
    append_record_name(&name, shop, owner);
    Pen pen = pen_at(row, 0, 0);
    pen_left(&pen, style, current ? area_glyph(row, GLYPH_POINTER) : "", 2);
    pen_left(&pen, style, name.bytes, pen_room(&pen) - 3);
    pen_right(&pen, style,
              skipped                                                ? area_glyph(row, GLYPH_SKIP)
              : visit && shop_is_fixed(shop, owner.job, owner.stage) ? "["
                                                                     : "",
              2);
    text_free(&name);
}

static void append_inherited(Text *out, const Shop *shop, Setting setting)
{
    Owner above = setting.owner;
    const bool hours = setting.property->type == PROPERTY_HOURS;
    Text value = {0};
    while (value.length == 0 && (above.machine != NONE || (hours && above.stage != NONE))) {
        above = above.machine != NONE ? (Owner){NONE, above.stage, NONE} : SHOP_OWNER;
        setting_text(&value, shop, setting_named(above, setting.property->key), SETTING_TO_READ);
    }
    if (value.length == 0)
        text_append(out, hours ? "always" : "none");
    else
        text_printf(out, "the %s's: %s", above.stage == NONE ? "shop" : "stage", value.bytes);
    text_free(&value);
}

static void append_time_in_effect(Text *out, const Shop *shop, Setting setting)
{
    const Owner owner = setting.owner;
    const Time time =
        setting.item ? shop_time_on(shop, owner.job, owner.stage, setting.item - 1) : 0;
    if (shop_time(shop, owner.job, owner.stage) == 0)
        text_append(out, "skip");
    else
        text_append(out, time           ? time_text(time).text
                         : setting.item ? "cannot do it"
                                        : "by machine");
}

static void append_stand_in(Text *out, const Shop *shop, Setting setting)
{
    const PropertyType type = setting.property->type;
    const Owner owner = setting.owner;
    if (type == PROPERTY_HOURS || type == PROPERTY_SETUPS)
        append_inherited(out, shop, setting);
    else if (type == PROPERTY_MACHINE_TIMES)
        append_time_in_effect(out, shop, setting);
    else if (setting_is(setting, "family"))
        append_families(out, shop, owner.job, owner.stage);
    if (out->length == 0)
        text_append(out, type == PROPERTY_DOWNTIMES   ? "+ add"
                         : type == PROPERTY_WALL_TIME ? "no clock"
                         : type == PROPERTY_MOMENT    ? "the start"
                         : type == PROPERTY_FIXED     ? "no"
                                                      : "none");
}

static void draw_value(const PlantPanel *panel, const Desk *desk, int index, Area row, int width)
{
    const Shop *shop = desk_whole_shop(desk);
    const Setting setting = panel->values[index];
    const bool current = panel->in_values && index == panel->value;
    const bool changed = setting_changed(desk, setting);
    Text text = {0};
    if (setting.property->type != PROPERTY_DOWNTIMES || setting.item == 0)
        setting_label(&text, shop, setting);
    Pen pen = pen_at(row, 0, 0);
    pen_left(&pen, STYLE_STRONG, current ? area_glyph(row, GLYPH_POINTER) : "", 2);
    pen_left(&pen, current ? STYLE_STRONG : STYLE_ACCENT, text_string(&text), width);
    pen.column++;
    text_truncate(&text, 0);
    setting_text(&text, shop, setting, SETTING_TO_READ);
    Style style = changed ? STYLE_WARNING | STYLE_BOLD : text.length ? STYLE_PLAIN : STYLE_FAINT;
    if (current)
        style = STYLE_CURSOR | (text.length ? STYLE_BOLD : 0);
    if (text.length == 0)
        append_stand_in(&text, shop, setting);
    pen_text(&pen, style, " ");
    pen_cut(&pen, style, text.bytes, pen_room(&pen) - 2);
    pen_left(&pen, style, changed ? "*" : "", pen_room(&pen) - 1);
    text_free(&text);
}

static void draw_values(PlantPanel *panel, const Desk *desk, Area box)
{
    const Shop *shop = desk_whole_shop(desk);
    const Owner owner = panel->outline[panel->record];
    Text text = {0};
    if (owner.machine != NONE && stage_names_machines(&shop->stages[owner.stage]))
        text_printf(&text, "%s: ", shop->stages[owner.stage].name);
    owner_describe(&text, shop, owner);
    const Area area =
        draw_box(box, panel->record == 0 && owner.job == NONE ? "The shop" : text.bytes);
    int width = (int)strlen("objective");
    for (int i = 0; i < panel->value_count; i++) {
        text_truncate(&text, 0);
        setting_label(&text, shop, panel->values[i]);
        width = MAX(width, MIN(area_measure(area, text.bytes), WIDEST_LABEL));
    }
    text_free(&text);
    panel->values_area = area;
    panel->first_value =
        scroll_to_show(panel->first_value, panel->value, area.height, panel->value_count);
    for (int r = 0; r < area.height && panel->first_value + r < panel->value_count; r++)
        draw_value(panel, desk, panel->first_value + r, area_row(area, r), width);
    draw_scrollbar(area, panel->first_value, area.height, panel->value_count);
}

static void draw_outline(PlantPanel *panel, const Shop *shop, Area *area)
{
    int width = NARROWEST_OUTLINE;
    Text name = {0};
    for (int i = 0; i < panel->record_count; i++) {
        text_truncate(&name, 0);
        append_record_name(&name, shop, panel->outline[i]);
        width = MAX(width, area_measure(*area, name.bytes) + 5);
    }
    text_free(&name);
    const Area list = area_take_left(area, MIN(width, MIN(WIDEST_OUTLINE, area->width / 3)));
    panel->outline_area = list;
    panel->first_record =
        scroll_to_show(panel->first_record, panel->record, list.height, panel->record_count);
    for (int r = 0; r < list.height && panel->first_record + r < panel->record_count; r++)
        draw_record(panel, shop, panel->first_record + r, area_row(list, r));
    draw_scrollbar(list, panel->first_record, list.height, panel->record_count);
}

void plant_panel_draw(App *app, void *state, Area area)
{
    PlantPanel *panel = state;
    const Shop *shop = desk_whole_shop(app->desk);
    plant_panel_refresh(panel, shop);
    overview_header(app, &area);
    area_take_top(&area, area.height > 24);
    area = area_inset(area, 0, area.width >= 40);
    Area top = overview_share(app, &area, FEWEST_ROWS + FRAME,
                              MAX(panel->record_count, panel->value_count + FRAME));
    draw_outline(panel, shop, &top);
    area_take_left(&top, 1);
    const int height = MAX(FEWEST_ROWS, panel->value_count) + FRAME;
    draw_values(panel, app->desk, area_part(top, 0, 0, height, WIDEST_VALUES));
    overview_draw(app, area);
}
