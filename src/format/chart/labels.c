/* A label is a piece of a name that begins at a word, and is long enough to begin at no word of any
 * other name. Sorting every name's tails finds that length: it is next to the likest one. */
#include "format/chart/labels.h"

#include <stdio.h>
#include <string.h>

enum { WORDS_A_NAME = 24, FEWEST_LETTERS = 2, FEWEST_OF_NEXT_WORD = 3, FEWEST_FOR_USUAL = 5 };

/* Offsets into a name: the piece from `from` is this job's alone once it reaches `enough`. */
typedef struct {
    int from, enough;
} Piece;

typedef struct {
    char *name;  /* made safe */
    char *words; /* the same in lower case, with a space for each mark and one at the end */
    int width, number;
    Piece head, key;
    bool usual_start; /* most names begin as it does, up to its key */
    bool ambiguous;   /* even the whole name needs its number */
} JobLabel;

struct Labels {
    JobLabel *list;
    int count;
    Charset charset;
    bool marked;
};

typedef struct {
    const char *words;
    JobIndex job;
    int shared; /* bytes, with the likest tail of another job */
} Tail;

static char *words_of(const char *name)
{
    const size_t length = strlen(name);
    char *words = NEW(char, length + 2);
    for (size_t i = 0; i <= length; i++) {
        const unsigned char byte = (unsigned char)name[i];
        const unsigned char lower = byte | 0x20;
        const bool kept = byte >= 0x80 || is_digit(name[i]);
        words[i] = (char)(kept ? byte : lower >= 'a' && lower <= 'z' ? lower : ' ');
    }
    return words;
}

static int word_end(const char *words, int at)
{
    return at + (int)strcspn(words + at, " ");
}

static int shared_bytes(const char *a, const char *b)
{
    int count = 0;
    while (a[count] && a[count] == b[count])
        count++;
    return count;
}

static int compare_tails(const void *a, const void *b)
{
    return strcmp((*(Tail *const *)a)->words, (*(Tail *const *)b)->words);
}

static void measure_tails(Tail *tails, int count)
{
    Tail **sorted = NEW(Tail *, count);
    for (int i = 0; i < count; i++)
        sorted[i] = &tails[i];
    qsort((void *)sorted, (size_t)count, sizeof(Tail *), compare_tails);
    for (int way = -1; way <= 1; way += 2) {
        int shared = 0;
        for (int step = 1; step < count; step++) {
            const int at = way > 0 ? step : count - 1 - step;
            Tail *tail = sorted[at];
            const Tail *last = sorted[at - way];
            const int with_last = shared_bytes(tail->words, last->words);
            shared = last->job == tail->job ? MIN(shared, with_last) : with_last;
            tail->shared = MAX(tail->shared, shared);
        }
    }
    free((void *)sorted);
}

/* The key is the shortest piece that takes in the place where the name first differs. */
static void choose_pieces(JobLabel *label, const Tail *tails, int count)
{
    const int length = (int)strlen(label->words);
    label->head = label->key = (Piece){0, tails[0].shared + 1};
    for (int i = 1; i < count; i++) {
        const int from = (int)(tails[i].words - label->words);
        const Piece piece = {from, MAX(from + tails[i].shared + 1, label->head.enough)};
        if (from < label->head.enough && piece.enough <= length &&
            word_end(label->words, piece.enough - 1) - from <
                word_end(label->words, label->key.enough - 1) - label->key.from)
            label->key = piece;
    }
}

static void find_pieces(Labels *labels)
{
    Tail *tails = NULL;
    int count = 0;
    int capacity = 0;
    int *firsts = NEW(int, labels->count + 1);
    for (JobIndex j = 0; j < labels->count; j++) {
        const char *words = labels->list[j].words;
        for (int at = 0; at == 0 || (words[at] && count - firsts[j] < WORDS_A_NAME); at++) {
            RESERVE(tails, capacity, count + 1);
            if (at == 0 || (words[at] != ' ' && words[at - 1] == ' '))
                tails[count++] = (Tail){words + at, j, 0};
        }
        firsts[j + 1] = count;
    }
    measure_tails(tails, count);
    for (JobIndex j = 0; j < labels->count; j++)
        choose_pieces(&labels->list[j], tails + firsts[j], firsts[j + 1] - firsts[j]);
    free(firsts);
    free(tails);
}

static int compare_names(const void *a, const void *b)
{
    return strcmp((*(JobLabel *const *)a)->name, (*(JobLabel *const *)b)->name);
}

/* Finds the beginning that most names share, and names that look alike once made safe. */
static void find_likenesses(Labels *labels)
{
    JobLabel **sorted = NEW(JobLabel *, labels->count);
    for (JobIndex j = 0; j < labels->count; j++)
        sorted[j] = &labels->list[j];
    qsort((void *)sorted, (size_t)labels->count, sizeof(JobLabel *), compare_names);
    for (int i = 1; i < labels->count; i++) {
        if (strcmp(sorted[i - 1]->name, sorted[i]->name) == 0)
            labels->marked = sorted[i - 1]->ambiguous = sorted[i]->ambiguous = true;
    }
    for (int i = 0; labels->count >= FEWEST_FOR_USUAL && i < labels->count; i++) {
        JobLabel *label = sorted[i];
        const int low = shared_bytes(label->name, sorted[labels->count / 4]->name);
        const int high = shared_bytes(label->name, sorted[labels->count * 3 / 4]->name);
        label->usual_start = label->key.from > 0 && label->key.from <= MIN(low, high);
    }
    free((void *)sorted);
}

static bool is_others_number(const JobLabel *label, const char *digits, int highest)
{
    const long value = is_digit(*digits) ? strtol(digits, NULL, 10) : 0;
    return value >= 1 && value <= highest && value != label->number;
}

/* "3" must not stand for the third job where another is called "Order 3" or "J3". */
static void find_false_numbers(Labels *labels, int highest)
{
    for (JobIndex j = 0; j < labels->count; j++) {
        JobLabel *label = &labels->list[j];
        const char *key = label->words + label->key.from;
        const char *in_first_word = key + strcspn(key, " 0123456789");
        label->ambiguous |=
            label->name[0] == '#' && is_others_number(label, label->name + 1, highest);
        labels->marked |= label->ambiguous || is_others_number(label, label->name, highest) ||
                          is_others_number(label, in_first_word, highest);
    }
}

Labels *labels_new(const Shop *shop, Charset charset)
{
    Labels *labels = NEW(Labels, 1);
    *labels = (Labels){NEW(JobLabel, shop->job_count), shop->job_count, charset, false};
    for (JobIndex j = 0; j < shop->job_count; j++) {
        JobLabel *label = &labels->list[j];
        Text safe = {0};
        label->width = display_append(&safe, shop->jobs[j].name, ANY_WIDTH, charset);
        label->name = text_take(&safe);
        label->words = words_of(label->name);
        label->number = shop_job_number(shop, j);
    }
    find_pieces(labels);
    find_likenesses(labels);
    find_false_numbers(labels, shop->job_count + shop->left_out_count);
    return labels;
}

void labels_free(Labels *labels)
{
    if (!labels)
        return;
    for (JobIndex j = 0; j < labels->count; j++) {
        free(labels->list[j].name);
        free(labels->list[j].words);
    }
    free(labels->list);
    free(labels);
}

/* Where the piece can end in `room` columns, with an ellipsis if `cut`. */
static int farthest_end(const Labels *labels, const JobLabel *label, int from, int room, bool cut)
{
    Text text = {0};
    const char *rest = label->name + from;
    const int width = display_width(rest, labels->charset);
    if (width <= room)
        return from + (int)strlen(rest);
    display_append(&text, rest, MIN(room + !cut, width - 1), labels->charset);
    const size_t ellipsis = labels->charset == CHARSET_ASCII ? strlen("~") : strlen("…");
    const int end = from + (int)(text.length - ellipsis);
    text_free(&text);
    return end;
}

/* Whole words, or else cut within one, though never within a number. */
static int append_piece(Text *out, const Labels *labels, const JobLabel *label, Piece piece,
                        int room)
{
    const char *words = label->words;
    int end = farthest_end(labels, label, piece.from, room, false);
    const bool all = label->name[end] == '\0';
    while (!all && end > piece.from && (words[end] != ' ' || words[end - 1] == ' '))
        end--;
    const bool words_tell = end > piece.from && end + 1 >= piece.enough;
    const int cut = all ? end : farthest_end(labels, label, piece.from, room, true);
    const bool cut_tells = !all && cut >= piece.enough && cut >= piece.from + FEWEST_LETTERS &&
                           words[cut - 1] != ' ' && !is_digit(words[cut]);
    if (cut_tells && (!words_tell || cut > end + FEWEST_OF_NEXT_WORD))
        return display_append(out, label->name + piece.from, room, labels->charset);
    if (!words_tell)
        return 0;
    const size_t before = out->length;
    text_append_bytes(out, label->name + piece.from, (size_t)(end - piece.from));
    return display_width(out->bytes + before, labels->charset);
}

int label_append_name(Text *out, const Labels *labels, JobIndex job, int room)
{
    const JobLabel *label = &labels->list[job];
    if (room < 1)
        return 0;
    if (label->width <= room) {
        text_append(out, label->name);
        return label->width;
    }
    if (label->head.enough > (int)strlen(label->words))
        return 0;
    const Piece to_word_end = {0, word_end(label->words, label->head.enough - 1) + 1};
    const Piece pieces[] = {label->key.from > 0 ? to_word_end : label->head, label->key,
                            label->head};
    int used = 0;
    for (int i = label->usual_start; used == 0 && i < (label->key.from > 0 ? COUNT_OF(pieces) : 1);
         i++)
        used = append_piece(out, labels, label, pieces[i], room);
    return used;
}

NumberText label_number(const Labels *labels, JobIndex job)
{
    NumberText number;
    snprintf(number.text, sizeof number.text, "%s%d", labels->marked ? "#" : "",
             labels->list[job].number);
    return number;
}

int label_append(Text *out, const Labels *labels, JobIndex job, int room)
{
    const JobLabel *label = &labels->list[job];
    const int used = label->ambiguous ? 0 : label_append_name(out, labels, job, room);
    if (used > 0)
        return used;
    const NumberText number = label_number(labels, job);
    const int width = (int)strlen(number.text);
    if (width > room)
        return 0;
    text_append(out, number.text);
    if (!label->ambiguous || room <= width + 1 + FEWEST_LETTERS)
        return width;
    text_append_char(out, ' ');
    return width + 1 + display_append(out, label->name, room - width - 1, labels->charset);
}
