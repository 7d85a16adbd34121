/* Reading what is typed for each type of property into a draft. */
#include "desk/values/acceptable.h"
#include "desk/values/clock_shift.h"
#include "desk/values/setting.h"
#include "shop/when.h"

#include <string.h>
#include <time.h>

typedef struct {
    Shop *shop;
    Setting setting;
    void *place;
    char *text; /* trimmed, and ours to cut up */
    Problem *problem;
} Typing;

bool typed_duration(const char *typed, const char *unit, Time *time, Problem *problem)
{
    char *text = name_trimmed(typed);
    mend_decimal_comma(text);
    const bool ok = time_parse(text, unit, time, NULL, problem);
    free(text);
    return ok;
}

/* Ends `text` at the last `word`, and gives what follows that; or NULL. */
static char *cut_at(char *text, const char *word)
{
    char *last = NULL;
    for (char *at = strstr(text, word); at; at = strstr(at + 1, word))
        last = at;
    if (!last)
        return NULL;
    *last = '\0';
    return last + strlen(word);
}

static bool parse_typed_moment(const Typing *typing, const char *text, Time base, DaySide side,
                               Time *to)
{
    return when_parse(typing->shop, text, base, side, to, typing->problem);
}

static bool read_beginning(const Typing *typing, const char *text, Time base, Time *moment)
{
    return parse_typed_moment(typing, text, base, DAY_BEGINNING, moment) &&
           (*moment >= 0 || problem_set(typing->problem, "that is before the shop's start"));
}

static bool type_text(const Typing *typing)
{
    const Owner owner = typing->setting.owner;
    const char *text = typing->text[0] ? typing->text : NULL;
    if (setting_is(typing->setting, "family")) {
        shop_set_family(typing->shop, owner.job, owner.stage, text);
        return true;
    }
    const bool names_machine = owner.machine != NONE && setting_is(typing->setting, "name");
    if (names_machine && !text)
        return problem_set(typing->problem, "a machine needs a name");
    string_replace((char **)typing->place, text);
    if (names_machine)
        stage_name_machines(&typing->shop->stages[owner.stage]);
    return true;
}

static bool type_either(const Typing *typing, const char *no, const char *yes, bool *chosen)
{
    *chosen = names_equal(typing->text, yes);
    return *chosen || names_equal(typing->text, no) ||
           problem_set(typing->problem, "type %s or %s", yes, no);
}

static bool type_objective(const Typing *typing)
{
    bool tardiness;
    const bool ok = type_either(typing, objective_name(OBJECTIVE_MAKESPAN),
                                objective_name(OBJECTIVE_TARDINESS), &tardiness);
    *(Objective *)typing->place = tardiness ? OBJECTIVE_TARDINESS : OBJECTIVE_MAKESPAN;
    return ok;
}

static bool type_weight(const Typing *typing)
{
    char *end;
    const long weight = strtol(typing->text, &end, 10);
    if (*end || weight < 1 || weight > MAX_WEIGHT)
        return problem_set(typing->problem, "a weight is a whole number from 1 to %d", MAX_WEIGHT);
    *(int *)typing->place = (int)weight;
    return true;
}

static bool type_speed(const Typing *typing)
{
    Speed *speed = typing->place;
    return (typed_duration(typing->text, NULL, speed, typing->problem) && *speed >= MIN_SPEED &&
            *speed <= MAX_SPEED) ||
           problem_set(typing->problem, "a speed is a number from %s to %s, and 1 is the usual",
                       time_text(MIN_SPEED).text, time_text(MAX_SPEED).text);
}

static WallTime today(void)
{
    const time_t now = time(NULL);
    struct tm local = {.tm_mday = 1};
    localtime_r(&now, &local);
    return wall_time_of(
        (Date){.year = local.tm_year + 1900, .month = local.tm_mon + 1, .day = local.tm_mday});
}

/* "mon 6:00" counts from the day of the old start, or from today; and times without a unit become
 * minutes. */
static bool type_start(const Typing *typing)
{
    Shop *shop = typing->shop;
    WallTime start;
    if (!wall_time_parse(typing->text, DAY_BEGINNING, &start, typing->problem)) {
        char unit[] = "s";
        const WallTime day = shop_has_clock(shop) ? shop->start : today();
        const Shop clock = {.unit = unit,
                            .start = floor_divide(day, SECONDS_A_DAY) * SECONDS_A_DAY};
        Time moment;
        if (!when_parse(&clock, typing->text, 0, DAY_BEGINNING, &moment, typing->problem))
            return false;
        start = moment_wall_time(&clock, moment);
    }
    if (!date_exists(date_of(start)))
        return problem_set(typing->problem, "a start lies in the years 1 to 9999");
    if (!shop->unit)
        shop->unit = string_clone("min");
    shop_shift_clock(shop, start);
    return true;
}

/* A comma parts two shifts only after a time: "Mon, Wed 6-14, Sat 8-12". */
static bool type_hours(const Typing *typing)
{
    Hours *hours = typing->place;
    const bool always = names_equal(typing->text, "always");
    free(hours->shifts);
    *hours = (Hours){always ? HOURS_ALWAYS : HOURS_SHIFTS, NULL, 0};
    if (always || names_equal(typing->text, "never"))
        return true;
    for (char *at = typing->text + 1; *at; at++) {
        if (*at == ',' && is_digit(at[-1]))
            *at = ';';
    }
    char *rest = NULL;
    for (char *part = strtok_r(typing->text, ";", &rest); part; part = strtok_r(NULL, ";", &rest)) {
        Shift shift;
        if (!shift_parse(part + strspn(part, " "), &shift, typing->problem))
            return false;
        hours_add_shift(hours, shift);
    }
    return true;
}

/* "A to B", "A for 3h", or a day alone. */
static bool read_period(const Typing *typing, Period *period)
{
    const Time now = typing->shop->now;
    const char *length = cut_at(typing->text, " for ");
    const char *end = length ? NULL : cut_at(typing->text, " to ");
    if (!parse_typed_moment(typing, typing->text, now, DAY_BEGINNING, &period->from) ||
        !(length ? typed_duration(length, typing->shop->unit, &period->to, typing->problem)
                 : parse_typed_moment(typing, end ? end : typing->text, end ? period->from : now,
                                      DAY_END, &period->to)))
        return false;
    period->to += length ? period->from : 0;
    if (period->to > period->from)
        return true;
    problem_set(typing->problem, "downtime must end after it begins");
    return problem_advise(typing->problem, "Add \"to\" and its end, or \"for\" and its length.");
}

static bool type_downtime(const Typing *typing)
{
    Downtimes *down = typing->place;
    const int item = typing->setting.item;
    if (typing->text[0]) {
        char *mark = strchr(typing->text, ';');
        if (mark)
            *mark = '\0';
        Period period;
        if (!read_period(typing, &period))
            return false;
        char *note = name_trimmed(mark ? mark + 1 : "");
        downtimes_add(down, period.from, period.to, note[0] ? note : NULL);
        free(note);
        if (item == down->count - 1)
            return true;
        const Downtime old = down->list[item];
        down->list[item] = down->list[down->count - 1];
        down->list[down->count - 1] = old;
        downtimes_remove(down, down->count - 1);
    } else if (item < down->count) {
        downtimes_remove(down, item);
    }
    return true;
}

static bool type_changeover(const Typing *typing)
{
    Setups **setups = typing->place;
    if (!*setups)
        *setups = setups_new();
    return typed_duration(typing->text, typing->shop->unit, &(*setups)->change, typing->problem);
}

/* The first time for one machine leaves the others with the times that they had. */
static bool type_machine_time(const Typing *typing)
{
    Shop *shop = typing->shop;
    const Owner owner = typing->setting.owner;
    Time time;
    if (!typed_duration(typing->text, shop->unit, &time, typing->problem))
        return false;
    if (typing->setting.item == 0) {
        shop_set_time(shop, owner.job, owner.stage, time);
        return true;
    }
    if (((const MachineTimes *)typing->place)->count == 0) {
        const int count = shop->stages[owner.stage].machine_count;
        Time *times = NEW(Time, count);
        for (MachineIndex m = 0; m < count; m++)
            times[m] = shop_time_on(shop, owner.job, owner.stage, m);
        for (MachineIndex m = 0; m < count; m++)
            shop_set_machine_time(shop, owner.job, owner.stage, m, times[m]);
        free(times);
    }
    shop_set_machine_time(shop, owner.job, owner.stage, typing->setting.item - 1, time);
    return true;
}

/* Fixed operations are the first of their route, so setting one free frees those after it. */
static bool type_fixed(const Typing *typing)
{
    Shop *shop = typing->shop;
    const Owner owner = typing->setting.owner;
    if (!typing->text[0]) {
        for (StageIndex k = owner.stage; k < shop->stage_count; k++)
            shop_edit_visit(shop, owner.job, k)->fixed = NOT_FIXED;
        return true;
    }
    if (shop_time(shop, owner.job, owner.stage) == 0)
        return problem_set(typing->problem, "a skip cannot be fixed");
    char *start = cut_at(typing->text, " at ");
    if (!start)
        return problem_set(typing->problem, "type a machine, \"at\" and the start");
    const char *end = cut_at(start, " to ");
    Fixed *fixed = typing->place;
    *fixed = (Fixed){stage_machine_named(&shop->stages[owner.stage], typing->text), 0, NO_TIME};
    if (fixed->machine == NONE)
        return problem_set(typing->problem, "%s has no machine called %s",
                           shop->stages[owner.stage].name, typing->text);
    /* What is fixed has often begun, so a time of day is today's even if it has passed. */
    const Time base =
        shop_has_clock(shop) && strchr(start, ':') ? moment_midnight(shop, shop->now) : shop->now;
    return read_beginning(typing, start, base, &fixed->start) &&
           (!end || parse_typed_moment(typing, end, fixed->start, DAY_END, &fixed->end));
}

static bool type_value(const Typing *typing)
{
    const Shop *shop = typing->shop;
    switch (typing->setting.property->type) {
    case PROPERTY_TEXT:
        return type_text(typing);
    case PROPERTY_FLAG:
        return type_either(typing, "no", "yes", typing->place);
    case PROPERTY_WEIGHT:
        return type_weight(typing);
    case PROPERTY_OBJECTIVE:
        return type_objective(typing);
    case PROPERTY_SPEED:
        return type_speed(typing);
    case PROPERTY_DURATION:
        return typed_duration(typing->text, shop->unit, typing->place, typing->problem);
    case PROPERTY_MOMENT:
        return read_beginning(typing, typing->text, shop->now, typing->place);
    case PROPERTY_DEADLINE:
        return parse_typed_moment(typing, typing->text, shop->now, DAY_END, typing->place);
    case PROPERTY_WALL_TIME:
        return type_start(typing);
    case PROPERTY_HOURS:
        return type_hours(typing);
    case PROPERTY_DOWNTIMES:
        return type_downtime(typing);
    case PROPERTY_SETUPS:
        return type_changeover(typing);
    case PROPERTY_MACHINE_TIMES:
        return type_machine_time(typing);
    case PROPERTY_FIXED:
        return type_fixed(typing);
    }
    return false;
}

bool setting_type(Shop *shop, Setting setting, const char *typed, Problem *problem)
{
    if (!is_plain_text(typed))
        return problem_set(problem, "a value cannot hold control characters");
    void *record = owner_edit_record(shop, setting.owner);
    const Typing typing = {shop, setting, property_place(setting.property, record),
                           name_trimmed(typed), problem};
    const PropertyType type = setting.property->type;
    const bool clears_itself = type == PROPERTY_TEXT || type == PROPERTY_DOWNTIMES ||
                               type == PROPERTY_MACHINE_TIMES || type == PROPERTY_FIXED;
    bool ok = true;
    if (typing.text[0] || clears_itself)
        ok = type_value(&typing);
    else
        property_assign(setting.property, record, owner_properties(setting.owner)->blank);
    free(typing.text);
    return ok;
}
