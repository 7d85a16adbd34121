#include "format/table/pieces.h"

#include "format/table/labels.h"
#include "base/utf8.h"

#include <string.h>

static void add_piece(Pieces *pieces, Span piece)
{
    RESERVE(pieces->list, pieces->capacity, pieces->count + 1);
    pieces->list[pieces->count++] = piece;
}

static bool is_counting(Span rest)
{
    long next = 1;
    for (Span word; take_word(&rest, &word); next++) {
        char *end = NULL;
        if (strtol(word.begin, &end, 10) != next || end != word.end)
            return false;
    }
    return next > 2;
}

/* "Cut (min)", "90 s" and "Machine 1" are one cell each. */
static bool belongs_to(const Table *table, Span before, Span word)
{
    if (strchr("([", *word.begin) ||
        (span_holds_any(before, "([") && !span_holds_any(before, ")]")))
        return true;
    if (span_is_listed("work", before) ||
        (span_is_listed("date dates", word) && !is_digit(*before.begin)))
        return true;
    if (is_digit(*before.begin))
        return unit_named(word) != UNIT_NONE && span_kind(before) == CELL_TIME;
    const bool letter = span_length(word) == 1 && *word.begin >= 'A' && *word.begin <= 'Z';
    return (is_digit(*word.begin) || letter) && label_takes_number(table, before);
}

/* In "Job A B C" and "Job 1 2 3", the word heads all the others. */
static bool heads_series(Span rest)
{
    Span word;
    Span ahead = rest;
    int letters = 0;
    while (take_word(&ahead, &word) && span_length(word) == 1 && !is_digit(*word.begin) &&
           *word.begin != '-')
        letters++;
    return letters > 1 || is_counting(rest);
}

static void cut_words(Pieces *pieces, const Table *table, Cutting cutting, bool may_head)
{
    Span rest = pieces->line;
    for (Span word; pieces->count <= MAX_ACROSS && take_word(&rest, &word);) {
        Span *before = pieces->count ? &pieces->list[pieces->count - 1] : NULL;
        bool joins = before && word.begin - before->end == 1 && *before->end != '\t';
        if (joins && cutting == CUT_AT_WORDS)
            joins = belongs_to(table, *before, word) &&
                    !(may_head && pieces->count == 1 && heads_series((Span){word.begin, rest.end}));
        if (joins)
            before->end = word.end;
        else
            add_piece(pieces, word);
    }
}

void pieces_cut(Pieces *pieces, const Table *table, Span line, Cutting cutting, bool may_head)
{
    *pieces = (Pieces){line, pieces->list, .capacity = pieces->capacity};
    Span values;
    const bool labelled = take_label(line, &values);
    if (labelled) {
        add_piece(pieces, span_trimmed((Span){line.begin, values.begin - 1}));
        for (Span value; pieces->count <= MAX_ACROSS && take_value(&values, &value);)
            add_piece(pieces, value);
    } else {
        cut_words(pieces, table, cutting, may_head);
    }
    for (int i = 0; i < pieces->count; i++) {
        pieces->figures += span_kind(pieces->list[i]) != CELL_TEXT;
        pieces->lead += pieces->figures == 0;
    }
    pieces->counts = pieces->lead <= 1 && pieces->figures > 1 &&
                     is_counting((Span){pieces->list[pieces->lead].begin, line.end});
}

void pieces_join_name(Pieces *pieces, int count)
{
    const int joined = MIN(pieces->count - count, pieces->lead - 1);
    if (joined <= 0)
        return;
    pieces->list[0].end = pieces->list[joined].end;
    pieces->count -= joined;
    pieces->lead -= joined;
    memmove(pieces->list + 1, pieces->list + 1 + joined,
            (size_t)(pieces->count - 1) * sizeof(Span));
}

static int characters(const char *begin, const char *end)
{
    int count = 0;
    for (; begin < end; begin++)
        count += !utf8_continues(*begin);
    return count;
}

int pieces_above(const Pieces *header, const Pieces *pieces, int index)
{
    const Span piece = pieces->list[index];
    const int left = characters(pieces->line.begin, piece.begin);
    const int right = left + characters(piece.begin, piece.end);
    const char *at = header->line.begin;
    int above = NONE;
    for (int i = 0, end = 0; i < header->count && end < right; i++) {
        const int begin = end + characters(at, header->list[i].begin);
        at = header->list[i].end;
        end = begin + characters(header->list[i].begin, at);
        if (begin >= right || end <= left)
            continue;
        if (above != NONE)
            return NONE;
        above = i;
    }
    return above;
}
