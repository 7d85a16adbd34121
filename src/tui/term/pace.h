/* Keeps frames from queueing up on a slow line. The buffers of an SSH connection cannot be seen
 * from here, so each frame ends by asking the terminal for its status, and the next waits for the
 * reply. A terminal that never replies is never waited for.
 * Start from `Pace pace = {0};`. Times are those of clock_now(). */
#ifndef TUI_TERM_PACE_H
#define TUI_TERM_PACE_H

#include <stdbool.h>

#define PACE_QUESTION "\033[5n"

typedef struct {
    double last_frame; /* 0 before the first */
    double last_question;
    int unanswered;
    bool answers;
} Pace;

/* Notes a frame. Returns whether to send PACE_QUESTION after it. */
bool pace_frame(Pace *pace, double now);
void pace_replies(Pace *pace, int count);
/* When the next frame may go, unless a reply comes sooner. */
double pace_next_frame(const Pace *pace);
/* Until when to wait for replies before leaving, so that the shell does not get them; 0 for not. */
double pace_last_reply(const Pace *pace);

#endif
