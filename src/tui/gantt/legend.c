/* What the marks of a plant's chart mean. */
#include "tui/gantt/parts.h"

#include "shop/uses.h"

typedef struct {
    bool shown;
    Style style;
    const char *sample, *meaning;
} LegendEntry;

static bool has_own_downtime(const Shop *shop)
{
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Stage *stage = &shop->stages[k];
        for (MachineIndex m = 0; m < stage->machine_count; m++) {
            if (stage->down.count + stage->machines[m].down.count > 0)
                return true;
        }
    }
    return false;
}

void gantt_legend(Pen *pen, const Gantt *gantt, int width)
{
    const Area area = pen->area;
    const Uses uses = shop_uses(gantt->shop);
    const bool closes = uses & USES_CLOSED_TIME;
    const bool late = gantt->schedule->tardiness > 0;
    const Style ink = STYLE_BAR | STYLE_AS_INK;
    const LegendEntry meanings[] = {
        {late, STYLE_BAR_LATE, "!", "late"},
        {uses & USES_SETUPS, ink, area_glyph(area, GLYPH_SETUP), "setup"},
        {closes, STYLE_CLOSED, closed_cell(area, gantt), "closed"},
        {gantt->timeline != NULL, STYLE_FAINT, area_glyph(area, GLYPH_FOLD), "folded"},
        {uses & USES_FIXED, STYLE_BAR_FIXED, "[", "fixed"},
        {has_own_downtime(gantt->shop), STYLE_BAD, area_glyph(area, GLYPH_TIMES), "down"},
        {closes, ink, area_glyph(area, GLYPH_ACROSS), "paused"},
        {late, STYLE_BAD | STYLE_BOLD, area_glyph(area, GLYPH_CARET), "was due"},
    };
    for (const LegendEntry *entry = meanings; entry < meanings + COUNT_OF(meanings); entry++) {
        const int needed = 4 + area_measure(area, entry->meaning);
        if (!entry->shown || needed > width)
            continue;
        width -= needed;
        pen_text(pen, entry->style, entry->sample);
        pen_printf(pen, STYLE_FAINT, " %s", entry->meaning);
        pen->column += 2;
    }
}
