/* Everything here holds with time running either way. Seen backward, a visit's head is minus its
 * deadline. A set of m visits or more on m machines cannot end, on average over the machines,
 * before (its m least heads + its load) / m. */
#include "solve/exact/station.h"

#include "solve/engine/sort.h"

#include <assert.h>

typedef struct {
    const Station *station;
    Reasoner *reasoner;
    bool backward;
    Tick heads[MOST_VISITS];
    StationVisit by_head[MOST_VISITS]; /* ascending */
} Outlook;

static Fact head_is(const Outlook *outlook, StationVisit visit, Tick head)
{
    const Station *station = outlook->station;
    return outlook->backward ? (Fact){station->starts[visit] ^ 1, head + station->times[visit]}
                             : (Fact){station->starts[visit], head};
}

static void sort_heads(Outlook *outlook)
{
    const Station *station = outlook->station;
    StationVisit spare[MOST_VISITS];
    for (StationVisit v = 0; v < station->count; v++) {
        const Fact origin = head_is(outlook, v, 0);
        outlook->heads[v] = outlook->reasoner->least[origin.variable] - origin.least;
        outlook->by_head[v] = v;
    }
    sort_by_key(outlook->by_head, station->count, outlook->heads, spare);
}

/* `set` is by descending head. Of its beginnings, finds the one that takes longest. Returns its
 * size (0 if none fills the machines) and sets *total to its least heads plus its load. */
static int heaviest_part(const Outlook *outlook, const StationVisit *set, int count, Tick *total)
{
    const int machines = outlook->station->machines;
    int size = 0;
    Tick sum = 0;
    for (int i = 0; i < count; i++) {
        sum += outlook->station->times[set[i]] + outlook->heads[set[i]];
        sum -= i >= machines ? outlook->heads[set[i - machines]] : 0;
        if (i >= machines && (size == 0 || sum > *total)) {
            *total = sum;
            size = i + 1;
        }
    }
    return size;
}

/* Only the m least heads count in full; the others need be no more than the greatest of those. */
static void explain_heads(const Outlook *outlook, const StationVisit *set, int count, Fact *because)
{
    assert(count > outlook->station->machines);
    const Tick enough = outlook->heads[set[count - outlook->station->machines]];
    for (int i = 0; i < count; i++)
        because[i] = head_is(outlook, set[i], MIN(outlook->heads[set[i]], enough));
}

static Fact precedes(const Outlook *outlook, StationVisit a, StationVisit b)
{
    const Station *station = outlook->station;
    return switch_is(outlook->backward ? station->before[b][a] : station->before[a][b], true);
}

static bool follow_predecessors(const Outlook *outlook, StationVisit visit)
{
    const int machines = outlook->station->machines;
    StationVisit set[MOST_VISITS] = {0};
    int count = 0;
    for (int i = outlook->station->count - 1; i >= 0; i--) {
        const StationVisit other = set[count] = outlook->by_head[i];
        count +=
            reasoner_holds(outlook->reasoner, precedes(outlook, other, visit)) & (other != visit);
    }
    Tick total = 0;
    count = heaviest_part(outlook, set, count, &total);
    const Tick head = total / machines + (total % machines > 0);
    if (count == 0 || head <= outlook->heads[visit])
        return true;
    Fact because[2 * MOST_VISITS] = {{0}};
    explain_heads(outlook, set, count, because);
    for (int i = 0; i < count; i++)
        because[count + i] = precedes(outlook, set[i], visit);
    return reasoner_infer(outlook->reasoner, head_is(outlook, visit, head), because, 2 * count);
}

/* Checks the visits whose deadlines are no later than that of behind->by_head[first]. */
static bool fit_window(const Outlook *ahead, const Outlook *behind, int first)
{
    const Station *station = ahead->station;
    const Tick least_tail = behind->heads[behind->by_head[first]];
    StationVisit set[MOST_VISITS] = {0};
    bool inside[MOST_VISITS] = {false};
    int count = 0;
    for (int i = station->count - 1; i >= 0; i--) {
        set[count] = ahead->by_head[i];
        count += behind->heads[set[count]] >= least_tail;
    }
    Tick total = 0;
    count = heaviest_part(ahead, set, count, &total);
    for (int i = 0; i < count; i++)
        inside[set[i]] = true;
    StationVisit by_tail[MOST_VISITS] = {0};
    for (int i = 0, left = count; left > 0; i++) {
        const StationVisit visit = behind->by_head[i];
        if (inside[visit]) {
            total += count - left < station->machines ? behind->heads[visit] : 0;
            by_tail[--left] = visit;
        }
    }
    if (count == 0 || total <= 0)
        return true;
    Fact because[2 * MOST_VISITS] = {{0}};
    explain_heads(ahead, set, count, because);
    explain_heads(behind, by_tail, count, because + count);
    return reasoner_infer(ahead->reasoner, fact_negated(because[0]), because + 1, 2 * count - 1);
}

bool station_weigh_load(const Station *station, Reasoner *reasoner)
{
    Outlook ahead = {.station = station, .reasoner = reasoner};
    Outlook behind = {.station = station, .reasoner = reasoner, .backward = true};
    sort_heads(&ahead);
    sort_heads(&behind);
    reasoner->work += 2 * station->count * station->count;
    for (int first = 0; first + station->machines < station->count; first++) {
        if (!fit_window(&ahead, &behind, first))
            return false;
    }
    for (StationVisit v = 0; v < station->count; v++) {
        if (!follow_predecessors(&ahead, v) || !follow_predecessors(&behind, v))
            return false;
    }
    return true;
}
