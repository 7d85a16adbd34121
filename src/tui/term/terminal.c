#include "tui/term/terminal.h"

#include "base/clock.h"
#include "tui/term/input.h"
#include "tui/term/pace.h"
#include "tui/term/screen.h"
#include "tui/term/signals.h"

#include <errno.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#define PASTE_ON "\033[?2004h"
#define PASTE_OFF "\033[?2004l"
#define MOUSE_ON "\033[?1000h\033[?1002h\033[?1006h"
#define MOUSE_OFF "\033[?1006l\033[?1002l\033[?1000l"
#define DEFAULT_ESCAPE_DELAY 0.04
#define LONGEST_GOODBYE 2.0

struct Terminal {
    FILE *keyboard;
    int fd;
    Screen *screen;
    Abilities abilities;
    struct termios found;
    Text farewell;
    Input input;
    double last_input, escape_delay;
    Pace pace;
    bool hung_up;
};

static void send_now(const char *bytes)
{
    fputs(bytes, stdout);
    fflush(stdout);
}

static double escape_delay(void)
{
    const char *setting = getenv("ESCDELAY");
    char *end = NULL;
    const long milliseconds = setting ? strtol(setting, &end, 10) : -1;
    return milliseconds >= 0 && end != setting ? (double)milliseconds / 1000 : DEFAULT_ESCAPE_DELAY;
}

static const char *modes_off(const Terminal *terminal)
{
    return terminal->abilities.mouse ? MOUSE_OFF PASTE_OFF : PASTE_OFF;
}

static void take_over(Terminal *terminal)
{
    signals_on_crash(terminal->fd, &terminal->found, text_string(&terminal->farewell));
    send_now(terminal->abilities.mouse ? PASTE_ON MOUSE_ON : PASTE_ON);
}

static void release(Terminal *terminal)
{
    if (terminal->keyboard != stdin)
        fclose(terminal->keyboard);
    input_free(&terminal->input);
    text_free(&terminal->farewell);
    free(terminal);
}

Terminal *terminal_open(bool mouse, bool ascii, Notices *notices, Problem *problem)
{
    FILE *keyboard = isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "re");
    if (!keyboard) {
        problem_set(problem, "there is no terminal to read keys from");
        problem_advise(problem, "`flowgantt solve FILE` prints the schedule instead.");
        return NULL;
    }
    Terminal *terminal = NEW(Terminal, 1);
    *terminal =
        (Terminal){.keyboard = keyboard, .fd = fileno(keyboard), .escape_delay = escape_delay()};
    if (tcgetattr(terminal->fd, &terminal->found) != 0 || !signals_install()) {
        problem_set(problem, "cannot set up the terminal: %s", strerror(errno));
        release(terminal);
        return NULL;
    }
    terminal->screen = screen_open(keyboard, notices, problem);
    if (!terminal->screen) {
        signals_remove();
        release(terminal);
        return NULL;
    }
    terminal->abilities = screen_abilities(terminal->screen);
    terminal->abilities.mouse &= mouse;
    if (ascii)
        terminal->abilities.charset = CHARSET_ASCII;
    text_append(&terminal->farewell, modes_off(terminal));
    screen_farewell(&terminal->farewell);
    take_over(terminal);
    return terminal;
}

void terminal_close(Terminal *terminal)
{
    terminal_leave(terminal);
    screen_close(terminal->screen);
    signals_remove();
    clearerr(stdout); /* a terminal that has gone is no failure to write a result */
    release(terminal);
}

/* When an unfinished event stops being waited for; 0 if there is none. */
static double input_deadline(const Terminal *terminal)
{
    const double patience = input_patience(&terminal->input, terminal->escape_delay);
    return patience < 0 ? 0 : terminal->last_input + patience;
}

static void read_input(Terminal *terminal)
{
    char bytes[4096];
    const ssize_t count = read(terminal->fd, bytes, sizeof bytes);
    if (count > 0) {
        input_feed(&terminal->input, bytes, (size_t)count);
        terminal->last_input = clock_now();
    } else if (count == 0 || (errno != EINTR && errno != EAGAIN)) {
        terminal->hung_up = true;
    }
}

void terminal_wait(Terminal *terminal, int other_fd, double deadline)
{
    const double unfinished = input_deadline(terminal);
    if (unfinished > 0 && (deadline == 0 || unfinished < deadline))
        deadline = unfinished;
    const double milliseconds = ceil((deadline - clock_now()) * 1000);
    struct pollfd watched[] = {
        {terminal->fd, POLLIN, 0}, {signals_fd(), POLLIN, 0}, {other_fd, POLLIN, 0}};
    poll(watched, COUNT_OF(watched), deadline == 0 ? -1 : (int)CLAMP(milliseconds, 0, 1e6));
    if (watched[0].revents & POLLIN)
        read_input(terminal);
    else if (watched[0].revents & (POLLHUP | POLLERR | POLLNVAL))
        terminal->hung_up = true;
    if (watched[1].revents)
        signals_drain();
}

/* The rest of a sequence may have come while a frame was drawn, however long ago it began. */
static bool is_overdue(const Terminal *terminal)
{
    const double deadline = input_deadline(terminal);
    struct pollfd keyboard = {terminal->fd, POLLIN, 0};
    return deadline > 0 && clock_now() >= deadline && poll(&keyboard, 1, 0) == 0;
}

bool terminal_next(Terminal *terminal, Event *event)
{
    Input *input = &terminal->input;
    const bool found =
        input_next(input, false, event) || (is_overdue(terminal) && input_next(input, true, event));
    pace_replies(&terminal->pace, input->replies);
    input->replies = 0;
    return found;
}

bool terminal_hung_up(const Terminal *terminal)
{
    return terminal->hung_up;
}

double terminal_ready_at(const Terminal *terminal)
{
    return pace_next_frame(&terminal->pace);
}

void terminal_prepare(const Terminal *terminal, Canvas *canvas)
{
    canvas->charset = terminal->abilities.charset;
    canvas->colour = terminal->abilities.colour;
    canvas->shades = terminal->abilities.shades;
    screen_prepare(canvas);
}

void terminal_show(Terminal *terminal, const Canvas *canvas, bool afresh)
{
    if (afresh)
        screen_forget();
    screen_show(terminal->screen, canvas);
    if (pace_frame(&terminal->pace, clock_now()) && terminal->abilities.replies)
        send_now(PACE_QUESTION);
}

static void await_replies(Terminal *terminal)
{
    const double latest = clock_now() + LONGEST_GOODBYE;
    while (terminal->abilities.replies && !terminal->hung_up) {
        Event event;
        while (terminal_next(terminal, &event))
            continue;
        const double deadline = MIN(pace_last_reply(&terminal->pace), latest);
        if (clock_now() >= deadline)
            return;
        terminal_wait(terminal, -1, deadline);
    }
}

void terminal_leave(Terminal *terminal)
{
    await_replies(terminal);
    signals_on_crash(terminal->fd, NULL, NULL);
    if (terminal->hung_up)
        return;
    send_now(modes_off(terminal));
    screen_leave();
}

void terminal_return(Terminal *terminal)
{
    signals_take(SIGINT); /* these were meant for whatever ran meanwhile */
    signals_take(SIGQUIT);
    signals_take(SIGTSTP);
    signals_take(SIGCONT);
    terminal->pace = (Pace){0};
    screen_return();
    take_over(terminal);
    signals_wake();
}

void terminal_retake(Terminal *terminal)
{
    screen_leave();
    terminal_return(terminal);
}
