#include "support/support.h"
#include "tui/term/input.h"

#include <string.h>

static void describe(Text *out, const Event *event)
{
    if (event->kind == EVENT_PASTE)
        text_printf(out, "<%s>", event->text);
    else if (event->kind != EVENT_KEY)
        text_printf(out, "mouse%d@%d,%d", event->kind - EVENT_CLICK, event->row, event->column);
    else if (key_is_text(event->key))
        utf8_append(out, event->key);
    else
        text_append(out, key_name(event->key).text);
    text_append_char(out, ' ');
}

/* However a slow line splits the bytes, they must give the same events. */
static void expect_events(const char *bytes, const char *expected)
{
    const size_t length = strlen(bytes);
    for (size_t piece = 1; piece <= length; piece++) {
        Input input = {0};
        Text seen = {0};
        Event event;
        for (size_t at = 0; at < length; at += piece) {
            input_feed(&input, bytes + at, MIN(piece, length - at));
            while (input_next(&input, at + piece >= length, &event))
                describe(&seen, &event);
        }
        assert_string_equal(text_string(&seen), expected);
        assert_true(input_patience(&input, 1) < 0);
        text_free(&seen);
        input_free(&input);
    }
}

static void keys_of_the_common_terminals(void **state)
{
    (void)state;
    expect_events("\033[A\033OB\033[1;2C\033[d", "Up Down Shift-Right Shift-Left ");
    expect_events("\033[H\033[1~\033[7~\033OF\033[6~", "Home Home Home End PgDn ");
    expect_events("\033OP\033[11~\033[[A\033[Z\033Ok", "F1 F1 F1 Shift-Tab + ");
    expect_events("\b\177\n\r\022", "Backspace Backspace Enter Enter Ctrl-R ");
}

TEST(alt_and_a_key_are_one_key)
{
    expect_events("\033dx\033\177\033\r\033é\033\003",
                  "Alt-d x Alt-Backspace Alt-Enter Alt-? Alt-Ctrl-C ");
    expect_events("\033\033[Dx\033\033[3~", "Shift-Left x Alt-Delete ");
}

TEST(esc_stands_alone_before_what_is_no_key)
{
    expect_events("x\033", "x Esc ");
    expect_events("\033\033\033", "Esc Esc Esc ");
    expect_events("\033\033d", "Esc Alt-d ");
    expect_events("\033\033[0nq", "Esc q ");
    expect_events("\033\033[<0;5;3M\033\033[200~d\033[201~", "Esc mouse0@2,4 Esc <d> ");
}

static void nonsense_is_dropped_alone(void **state)
{
    (void)state;
    expect_events("é\xe9n\xffp甲\xf0\x9f", "é n p 甲 ");
    expect_events("\033[99999999999~a\033[?1;2cb\033[0nc\033[1\rd", "a b c Enter d ");
}

static void both_mouse_protocols(void **state)
{
    (void)state;
    expect_events("\033[<0;5;3M\033[<0;5;3m\033[<32;6;3M\033[<65;1;1M\033[<2;1;1M",
                  "mouse0@2,4 mouse1@2,5 mouse2@0,0 ");
    expect_events("\033[M %#\033[M#%#", "mouse0@2,4 ");
}

static void a_paste_is_one_event(void **state)
{
    (void)state;
    expect_events("a\033[200~q\033[A甲\xff\r\033[201~b", "a <q\033[A甲\r> b ");
    expect_events("\033[200~cut off", "<cut off> ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_of_the_common_terminals),
        cmocka_unit_test(alt_and_a_key_are_one_key),
        cmocka_unit_test(esc_stands_alone_before_what_is_no_key),
        cmocka_unit_test(nonsense_is_dropped_alone),
        cmocka_unit_test(both_mouse_protocols),
        cmocka_unit_test(a_paste_is_one_event),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
