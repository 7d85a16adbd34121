#include "solve/exact/station.h"

typedef uint64_t VisitSet;

/* The overlaps so far, and a group of visits that all overlap one another. */
typedef struct {
    const Station *station;
    Reasoner *reasoner;
    VisitSet neighbours[MOST_VISITS];
    StationVisit group[MOST_SHARED_MACHINES + 1];
} Crowd;

static VisitSet neighbours_of(Crowd *crowd, StationVisit visit)
{
    const Variable *overlaps = crowd->station->overlaps[visit];
    VisitSet set = 0;
    for (StationVisit other = 0; other < crowd->station->count; other++)
        set |= (VisitSet)(crowd->reasoner->least[overlaps[other]] > 0 && other != visit) << other;
    crowd->reasoner->work += crowd->station->count / 2;
    return crowd->neighbours[visit] = set;
}

/* The group fills the stage and `outsider` overlaps all of it but perhaps `spared`: so it does not
 * overlap that one. */
static bool keep_apart(Crowd *crowd, StationVisit outsider, StationVisit spared)
{
    const Station *station = crowd->station;
    const Fact apart = switch_is(station->overlaps[outsider][spared], false);
    if (reasoner_holds(crowd->reasoner, apart))
        return true;
    Fact because[MOST_SHARED_MACHINES * (MOST_SHARED_MACHINES + 1) / 2];
    int count = 0;
    crowd->group[station->machines] = outsider;
    for (int a = 0; a < station->machines; a++) {
        for (int b = a + 1; b <= station->machines - (crowd->group[a] == spared); b++)
            because[count++] = switch_is(station->overlaps[crowd->group[a]][crowd->group[b]], true);
    }
    return reasoner_infer(crowd->reasoner, apart, because, count);
}

static bool keep_outsiders_apart(Crowd *crowd)
{
    const int size = crowd->station->machines;
    for (int spared = 0; spared < size; spared++) {
        VisitSet outsiders = ~((VisitSet)1 << crowd->group[spared]);
        for (int i = 0; i < size; i++)
            outsiders &= i == spared ? outsiders : crowd->neighbours[crowd->group[i]];
        for (; outsiders; outsiders &= outsiders - 1) {
            if (!keep_apart(crowd, __builtin_ctzll(outsiders), crowd->group[spared]))
                return false;
        }
    }
    return true;
}

/* Grows the group by visits from `choices` in every way, until it fills the stage. */
static bool extend_group(Crowd *crowd, int size, VisitSet choices)
{
    const int room = crowd->station->machines - size;
    crowd->reasoner->work += 8;
    if (room == 0)
        return keep_outsiders_apart(crowd);
    while (__builtin_popcountll(choices) >= room) {
        const StationVisit visit = crowd->group[size] = __builtin_ctzll(choices);
        choices &= choices - 1;
        if (!extend_group(crowd, size + 1, choices & crowd->neighbours[visit]))
            return false;
    }
    return true;
}

bool station_limit_crowds(const Station *station, Reasoner *reasoner, StationVisit a,
                          StationVisit b)
{
    Crowd crowd = {.station = station, .reasoner = reasoner, .group = {a, b}};
    const VisitSet common = neighbours_of(&crowd, a) & neighbours_of(&crowd, b);
    for (VisitSet rest = common; rest && station->machines > 2; rest &= rest - 1)
        neighbours_of(&crowd, __builtin_ctzll(rest));
    return extend_group(&crowd, 2, common);
}
