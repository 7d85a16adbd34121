#include "tui/term/input.h"

#include "base/utf8.h"

#include <string.h>

enum { LONGEST_SEQUENCE = 64, LONGEST_PASTE = 1 << 16, LARGEST_PARAMETER = 9999 };

#define SEQUENCE_PATIENCE 0.5
#define PASTE_PATIENCE 10.0

typedef enum { READ_UNFINISHED, READ_NOTHING, READ_EVENT } Reading;

/* ESC [ or ESC O, then a mark such as '<', numbers and a final letter. */
typedef struct {
    char mark, final;
    int numbers[3];
} Sequence;

void input_feed(Input *input, const char *bytes, size_t count)
{
    if (input->used == input->bytes.length) {
        text_truncate(&input->bytes, 0);
        input->used = 0;
    }
    text_append_bytes(&input->bytes, bytes, count);
}

static Reading give_key(Key key, Event *event)
{
    *event = (Event){.kind = EVENT_KEY, .key = key};
    return key ? READ_EVENT : READ_NOTHING;
}

static Reading give_mouse(int button, int column, int row, Event *event)
{
    static const Key wheels[] = {K_UP, K_DOWN, K_LEFT, K_RIGHT};
    enum { WHICH = 3, MODIFIERS = 4 | 8 | 16, MOTION = 32, WHEEL = 64 };
    *event = (Event){.row = row - 1, .column = column - 1, .modified = button & MODIFIERS};
    if (button < 0 || button >= 2 * WHEEL)
        return READ_NOTHING;
    if (button & WHEEL) {
        event->kind = EVENT_WHEEL;
        event->key = wheels[button & WHICH];
        return READ_EVENT;
    }
    event->kind = button & MOTION ? EVENT_DRAG : EVENT_CLICK;
    return (button & WHICH) == 0 ? READ_EVENT : READ_NOTHING;
}

static Key key_of_sequence(const Sequence *sequence)
{
    static const Key by_number[] = {
        [1] = K_HOME,      [2] = K_INSERT, [3] = K_DELETE, [4] = K_END, [5] = K_PAGE_UP,
        [6] = K_PAGE_DOWN, [7] = K_HOME,   [8] = K_END,    [11] = K_F1, [12] = K_F2};
    static const Key by_letter[128] = {['F'] = K_END, ['H'] = K_HOME,     ['P'] = K_F1,
                                       ['Q'] = K_F2,  ['Z'] = K_BACK_TAB, ['M'] = K_ENTER};
    const char final = sequence->final;
    if (sequence->mark == '[') /* the Linux console's function keys */
        return final == 'A' ? K_F1 : final == 'B' ? K_F2 : 0;
    if (sequence->mark)
        return 0;
    if (final >= 'A' && final <= 'D')
        return (K_UP + final - 'A') | (sequence->numbers[1] > 1 ? K_SHIFT : 0);
    if (final >= 'a' && final <= 'd') /* rxvt */
        return (K_UP + final - 'a') | K_SHIFT;
    if (final == '~')
        return sequence->numbers[0] < COUNT_OF(by_number) ? by_number[sequence->numbers[0]] : 0;
    return by_letter[(unsigned char) final];
}

/* What a keypad in application mode sends after ESC O for * + , - . / and the digits. */
static Key key_of_keypad(char final)
{
    return final >= 'j' && final <= 'y' ? final - 'j' + '*' : 0;
}

/* Returns its length, or 0 if it is unfinished. One that breaks off has no final letter. */
static size_t scan_sequence(const char *bytes, size_t count, Sequence *sequence)
{
    int number = 0;
    for (size_t i = 2; i < count; i++) {
        const unsigned char byte = (unsigned char)bytes[i];
        if (byte < ' ' || byte > '~' || i == LONGEST_SEQUENCE)
            return i;
        if (byte >= '0' && byte <= '9') {
            int *value = &sequence->numbers[number];
            *value = MIN(*value * 10 + byte - '0', LARGEST_PARAMETER);
        } else if (byte == ';') {
            number = MIN(number + 1, COUNT_OF(sequence->numbers) - 1);
        } else if ((byte < '@' && byte != '$') || (byte == '[' && i == 2)) {
            sequence->mark = (char)byte;
        } else {
            sequence->final = (char)byte;
            return i + 1;
        }
    }
    return 0;
}

static Reading read_sequence(Input *input, const char *bytes, size_t count, Event *event)
{
    if (count >= 3 && bytes[1] == '[' && bytes[2] == 'M') { /* the old mouse report */
        const unsigned char *report = (const unsigned char *)bytes + 3;
        if (count < 6)
            return READ_UNFINISHED;
        input->used += 6;
        return give_mouse(report[0] - ' ', report[1] - ' ', report[2] - ' ', event);
    }
    Sequence sequence = {0};
    const size_t length = scan_sequence(bytes, count, &sequence);
    if (length == 0)
        return READ_UNFINISHED;
    input->used += length;
    const int *numbers = sequence.numbers;
    if (bytes[1] == 'O' && key_of_keypad(sequence.final))
        return give_key(key_of_keypad(sequence.final), event);
    if (sequence.mark == '<' && sequence.final == 'M')
        return give_mouse(numbers[0], numbers[1], numbers[2], event);
    if (sequence.final == 'n')
        input->replies++;
    if (sequence.final == '~' && numbers[0] == 200) {
        input->pasting = true;
        text_truncate(&input->paste, 0);
    }
    return give_key(key_of_sequence(&sequence), event);
}

/* Whether the bytes so far are only the start of a UTF-8 character. */
static bool is_unfinished_character(const char *bytes, size_t count)
{
    const unsigned char lead = (unsigned char)bytes[0];
    if (lead < 0xc2 || lead > 0xf4 || count >= (lead < 0xe0 ? 2U : lead < 0xf0 ? 3U : 4U))
        return false;
    for (size_t i = 1; i < count; i++) {
        if (!utf8_continues(bytes[i]))
            return false;
    }
    return true;
}

static CodePoint take_character(Input *input, const char *bytes, size_t count)
{
    const char *cursor = bytes;
    const CodePoint code = utf8_decode(&cursor, bytes + count);
    input->used += (size_t)(cursor - bytes);
    return code == UTF8_INVALID ? 0 : code;
}

static Reading end_paste(Input *input, Event *event)
{
    input->pasting = false;
    *event = (Event){.kind = EVENT_PASTE, .text = text_string(&input->paste)};
    return READ_EVENT;
}

static Reading read_pasted(Input *input, const char *bytes, size_t count, Event *event)
{
    static const char end[] = "\033[201~";
    if (memcmp(bytes, end, MIN(count, strlen(end))) == 0) {
        if (count < strlen(end))
            return READ_UNFINISHED;
        input->used += strlen(end);
        return end_paste(input, event);
    }
    const CodePoint code = take_character(input, bytes, count);
    if (code && input->paste.length < LONGEST_PASTE)
        utf8_append(&input->paste, code);
    return READ_NOTHING;
}

static bool begins_sequence(const char *bytes, size_t count)
{
    return count >= 2 && bytes[0] == K_ESCAPE && (bytes[1] == '[' || bytes[1] == 'O');
}

static Reading read_key(Input *input, const char *bytes, size_t count, Event *event)
{
    if (count == 0 || (count == 1 && bytes[0] == K_ESCAPE) || is_unfinished_character(bytes, count))
        return READ_UNFINISHED;
    if (begins_sequence(bytes, count))
        return read_sequence(input, bytes, count, event);
    const CodePoint code = take_character(input, bytes, count);
    return give_key(code == '\b' ? K_BACKSPACE : code == '\n' ? K_ENTER : code, event);
}

/* ESC and then a key is that key with Alt. Before anything else, such as another Esc, a reply or
 * the mouse, it is Esc. A copy of the input looks ahead, so that what follows stays unread. */
static Reading read_after_escape(Input *input, const char *bytes, size_t count, Event *event)
{
    Input ahead = {.used = input->used + 1};
    const Reading reading = read_key(&ahead, bytes + 1, count - 1, event);
    if (reading == READ_UNFINISHED)
        return reading;
    if (reading == READ_NOTHING || event->kind != EVENT_KEY || event->key == K_ESCAPE) {
        input->used++;
        return give_key(K_ESCAPE, event);
    }
    input->used = ahead.used;
    return give_key(event->key | (key_is_arrow(event->key) ? K_SHIFT : K_ALT), event);
}

static Reading read_one(Input *input, Event *event)
{
    const char *bytes = text_string(&input->bytes) + input->used;
    const size_t count = input->bytes.length - input->used;
    if (count == 0 || is_unfinished_character(bytes, count))
        return READ_UNFINISHED;
    if (input->pasting)
        return read_pasted(input, bytes, count, event);
    if (bytes[0] == K_ESCAPE && !begins_sequence(bytes, count))
        return read_after_escape(input, bytes, count, event);
    return read_key(input, bytes, count, event);
}

/* One or two of them, and nothing else. */
static bool holds_only_escapes(const Input *input)
{
    const char *rest = text_string(&input->bytes) + input->used;
    const size_t count = input->bytes.length - input->used;
    return !input->pasting && count > 0 && strspn(rest, "\033") == count;
}

bool input_next(Input *input, bool overdue, Event *event)
{
    Reading reading = READ_NOTHING;
    while (reading == READ_NOTHING)
        reading = read_one(input, event);
    if (reading == READ_UNFINISHED && overdue) {
        if (holds_only_escapes(input)) {
            input->used++;
            return give_key(K_ESCAPE, event) == READ_EVENT;
        }
        if (input->pasting)
            reading = end_paste(input, event);
        input->used = input->bytes.length;
    }
    return reading == READ_EVENT;
}

double input_patience(const Input *input, double escape_delay)
{
    if (input->pasting)
        return PASTE_PATIENCE;
    if (input->used == input->bytes.length)
        return -1;
    return holds_only_escapes(input) ? escape_delay : MAX(escape_delay, SEQUENCE_PATIENCE);
}

void input_free(Input *input)
{
    text_free(&input->bytes);
    text_free(&input->paste);
}
