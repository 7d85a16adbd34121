/* One writer for each type of property. */
#include "format/yaml/writer.h"

#include "format/yaml/scalar.h"

#include <string.h>

void write_time(Text *out, Time time, const Habits *habits)
{
    text_append(out, time ? time_text(time).text : habits->skip);
}

/* A date is meant to be taken for one, so it has quotes only in JSON. */
static void write_date(Text *out, const char *text, const Habits *habits)
{
    text_printf(out, habits->json && strchr(text + 1, '-') ? "\"%s\"" : "%s", text);
}

void write_moment(Text *out, const Shop *shop, Time moment, DaySide side, const Habits *habits)
{
    write_date(out, moment_spelling(shop, moment, side).text, habits);
}

static void fill_shifts(Emitter *emitter, const void *value)
{
    const Hours *hours = value;
    for (int s = 0; s < hours->count; s++) {
        emit_entry(emitter);
        scalar_write(emitter->out, shift_text(hours->shifts[s]).text, emitter->layout.habits.names);
    }
}

static void emit_moment(Emitter *emitter, const char *word, const Shop *shop, Time moment,
                        DaySide side)
{
    emit_field(emitter, word);
    write_moment(emitter->out, shop, moment, side, &emitter->layout.habits);
}

void write_downtime(Text *out, const Shop *shop, const Downtime *downtime, const YamlLayout *parent)
{
    Emitter emitter = emit_open(out, layout_inline(parent->habits, NODE_MAP));
    emit_moment(&emitter, down_keys.words[DOWN_FROM], shop, downtime->from, DAY_BEGINNING);
    emit_moment(&emitter, down_keys.words[DOWN_TO], shop, downtime->to, DAY_END);
    emit_text(&emitter, down_keys.words[DOWN_NOTE], downtime->note);
    emit_close(&emitter);
}

/* A line each, so that one more is one more line. */
static void write_downtimes(Text *out, const Shop *shop, const Downtimes *down,
                            const YamlLayout *parent)
{
    Emitter emitter = emit_open(out, layout_below(parent, NODE_LIST));
    for (int i = 0; i < down->count; i++) {
        emit_entry(&emitter);
        write_downtime(out, shop, &down->list[i], &emitter.layout);
    }
    emit_close(&emitter);
}

bool setup_table_is_empty(const Setups *setups, int from)
{
    if (from >= 0)
        return setups->families[from].count == 0;
    for (int f = 0; f < setups->family_count; f++) {
        if (from == TABLE_OF_ROWS ? setups->families[f].count > 0
                                  : setups->families[f].first != NO_TIME)
            return false;
    }
    return true;
}

bool setups_are_one_time(const Setups *setups)
{
    return !setups->same && !setups->first && !setups->needs_job &&
           setup_table_is_empty(setups, TABLE_OF_FIRSTS) &&
           setup_table_is_empty(setups, TABLE_OF_ROWS);
}

void write_setup_table(Text *out, const Setups *setups, int from, const YamlLayout *parent)
{
    Emitter emitter =
        emit_open(out, from == TABLE_OF_ROWS ? layout_below(parent, NODE_MAP)
                                             : layout_inline(parent->habits, NODE_MAP));
    for (int c = 0; from >= 0 && c < setups->families[from].count; c++) {
        const Changeover changeover = setups->families[from].changeovers[c];
        emit_key(&emitter, setups->families[changeover.to].name);
        text_append(out, time_text(changeover.time).text);
    }
    for (int f = 0; from < 0 && f < setups->family_count; f++) {
        const SetupFamily *family = &setups->families[f];
        if (from == TABLE_OF_ROWS && family->count > 0) {
            emit_key(&emitter, family->name);
            write_setup_table(out, setups, f, &emitter.layout);
        } else if (from == TABLE_OF_FIRSTS && family->first != NO_TIME) {
            emit_key(&emitter, family->name);
            text_append(out, time_text(family->first).text);
        }
    }
    emit_close(&emitter);
}

static void emit_setup_time(Emitter *emitter, int word, Time time)
{
    if (time) {
        emit_field(emitter, setups_keys.words[word]);
        text_append(emitter->out, time_text(time).text);
    }
}

static void emit_setup_table(Emitter *emitter, int word, const Setups *setups, int from)
{
    if (!setup_table_is_empty(setups, from)) {
        emit_field(emitter, setups_keys.words[word]);
        write_setup_table(emitter->out, setups, from, &emitter->layout);
    }
}

static void fill_setups(Emitter *emitter, const void *value)
{
    const Setups *setups = value;
    emit_setup_time(emitter, SETUPS_CHANGE, setups->change);
    emit_setup_time(emitter, SETUPS_SAME, setups->same);
    emit_setup_time(emitter, SETUPS_FIRST, setups->first);
    emit_setup_table(emitter, SETUPS_FIRST, setups, TABLE_OF_FIRSTS);
    if (setups->needs_job) {
        emit_field(emitter, setups_keys.words[SETUPS_NEEDS_JOB]);
        text_append(emitter->out, "true");
    }
    emit_setup_table(emitter, SETUPS_FROM, setups, TABLE_OF_ROWS);
}

static void write_setups(Text *out, const Setups *setups, const YamlLayout *parent)
{
    if (setups_are_one_time(setups))
        text_append(out, time_text(setups->change).text);
    else
        write_fitted(out, parent, NODE_MAP, fill_setups, setups);
}

static void write_machine_times(Text *out, const ShopRecord *record, const MachineTimes *times,
                                const Habits *habits)
{
    Emitter emitter = emit_open(out, layout_inline(*habits, NODE_MAP));
    for (int i = 0; i < times->count; i++) {
        emit_entry(&emitter);
        write_machine_key(out, &emitter.layout, record->machines->words[times->list[i].machine]);
        write_time(out, times->list[i].time, habits);
    }
    emit_close(&emitter);
}

static void write_fixed(Text *out, const ShopRecord *record, const Fixed *fixed,
                        const Habits *habits)
{
    Emitter emitter = emit_open(out, layout_inline(*habits, NODE_MAP));
    emit_field(&emitter, fixed_keys.words[FIXED_MACHINE]);
    scalar_write_machine(out, record->machines->words[fixed->machine], habits->names);
    emit_moment(&emitter, fixed_keys.words[FIXED_START], record->shop, fixed->start, DAY_BEGINNING);
    if (fixed->end != NO_TIME)
        emit_moment(&emitter, fixed_keys.words[FIXED_END], record->shop, fixed->end, DAY_BEGINNING);
    emit_close(&emitter);
}

bool record_has(const ShopRecord *record, const Property *property)
{
    return !property_equal(property, record->fields, record->properties->blank);
}

void write_property(Text *out, const ShopRecord *record, const Property *property,
                    const YamlLayout *parent)
{
    const void *value = property_value(property, record->fields);
    const Habits *habits = &parent->habits;
    switch (property->type) {
    case PROPERTY_TEXT:
        scalar_write(out, *(char *const *)value, habits->names);
        break;
    case PROPERTY_FLAG:
        text_append(out, *(const bool *)value ? "true" : "false");
        break;
    case PROPERTY_WEIGHT:
        text_printf(out, "%d", *(const int *)value);
        break;
    case PROPERTY_OBJECTIVE:
        scalar_write(out, objective_name(*(const Objective *)value), habits->keys);
        break;
    case PROPERTY_SPEED:
    case PROPERTY_DURATION:
        text_append(out, time_text(*(const Time *)value).text);
        break;
    case PROPERTY_MOMENT:
    case PROPERTY_DEADLINE:
        write_moment(out, record->shop, *(const Time *)value,
                     property->type == PROPERTY_DEADLINE ? DAY_END : DAY_BEGINNING, habits);
        break;
    case PROPERTY_WALL_TIME:
        write_date(out,
                   wall_time_text(*(const WallTime *)value, MOMENT_WRITTEN, DAY_BEGINNING).text,
                   habits);
        break;
    case PROPERTY_HOURS:
        if (((const Hours *)value)->kind == HOURS_ALWAYS)
            scalar_write(out, "always", habits->keys);
        else
            write_fitted(out, parent, NODE_LIST, fill_shifts, value);
        break;
    case PROPERTY_DOWNTIMES:
        write_downtimes(out, record->shop, value, parent);
        break;
    case PROPERTY_SETUPS:
        write_setups(out, *(Setups *const *)value, parent);
        break;
    case PROPERTY_MACHINE_TIMES:
        write_machine_times(out, record, value, habits);
        break;
    case PROPERTY_FIXED:
        write_fixed(out, record, value, habits);
        break;
    }
}
