#include "tui/term/pace.h"

#include "base/memory.h"

#define SHORTEST_FRAME 0.016
#define LONGEST_WAIT 5.0 /* for a terminal that has replied before */
#define FIRST_REPLY_WAIT 0.3

bool pace_frame(Pace *pace, double now)
{
    const bool first = pace->last_frame == 0;
    if (pace->unanswered > 0) /* the wait ran out: do not wait again until it replies */
        pace->answers = false;
    pace->last_frame = now;
    if (!first && !pace->answers)
        return false;
    pace->last_question = now;
    pace->unanswered++;
    return true;
}

void pace_replies(Pace *pace, int count)
{
    pace->answers = pace->answers || count > 0;
    pace->unanswered = MAX(0, pace->unanswered - count);
}

double pace_next_frame(const Pace *pace)
{
    if (pace->answers && pace->unanswered > 0)
        return pace->last_question + LONGEST_WAIT;
    return pace->last_frame + SHORTEST_FRAME;
}

double pace_last_reply(const Pace *pace)
{
    if (pace->unanswered == 0)
        return 0;
    return pace->last_question + (pace->answers ? LONGEST_WAIT : FIRST_REPLY_WAIT);
}
