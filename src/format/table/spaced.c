#include "format/table/spaced.h"

#include "format/table/labels.h"
#include "format/table/pieces.h"

#include <string.h>

enum { SURVEYED_LINES = 200 };

/* One way to cut the text, and how well it suits the first lines. */
typedef struct {
    Table *table;
    Cutting cutting;
    Span body;     /* from the first row of times on */
    Pieces header; /* has no pieces if there is none */
    bool blank_corner;
    bool aligned; /* every full row stands under its headings */
    int width;
    int misfits;
    Pieces row;
} SpacedLayout;

static bool take_content(Span *rest, Span *line)
{
    while (take_line(rest, line)) {
        if (!is_rule(*line))
            return true;
    }
    return false;
}

static bool is_data(const Pieces *row, int least_figures)
{
    return row->count > 1 && row->figures >= least_figures &&
           row->figures > row->count - row->lead - row->figures;
}

static bool has_corner(const SpacedLayout *layout, const Pieces *row)
{
    return row->count > 0 && label_takes_number(layout->table, row->list[0]);
}

/* Finds the first row with that many figures, and the last line of headings before it. */
static bool find_body(SpacedLayout *layout, int least_figures)
{
    Span rest = layout->table->sheet.rest;
    Span line;
    Span header = {NULL, NULL};
    Pieces *row = &layout->row;
    bool settled = false;
    for (int i = 0; i < SURVEYED_LINES && take_content(&rest, &line); i++) {
        pieces_cut(row, layout->table, line, layout->cutting, !settled);
        Span ahead = rest;
        Span next;
        const bool labels_follow =
            row->lead == 0 && take_content(&ahead, &next) && !is_digit(*span_trimmed(next).begin);
        if (row->figures == 0 ||
            (!settled && row->counts && (has_corner(layout, row) || labels_follow))) {
            header = line;
            layout->body = rest;
            settled = row->count > 1 && has_corner(layout, row);
        } else if (!header.begin && labels_follow && row->count == 2) {
            continue; /* the numbers of jobs and machines */
        } else if (is_data(row, least_figures)) {
            if (header.begin)
                pieces_cut(&layout->header, layout->table, header, layout->cutting, true);
            else
                layout->body = (Span){line.begin, rest.end};
            return true;
        }
    }
    return false;
}

/* With no corner, a line of words may as well be a title. */
static bool can_lack_corner(const SpacedLayout *layout)
{
    const Pieces *header = &layout->header;
    char *first = span_string(header->list[0]);
    const LabelKind kind = label_kind(layout->table, first, 1);
    free(first);
    return header->list[0].begin > header->line.begin ||
           (kind != LABEL_OTHER && kind <= LABEL_SERIAL && !has_corner(layout, header));
}

static bool reads_like_a_title(const SpacedLayout *layout)
{
    const Pieces *header = &layout->header;
    char *text = span_string(header->line);
    const Meaning meaning = meaning_of(&layout->table->lexicon, text);
    free(text);
    return strchr(":.", span_trimmed(header->line).end[-1]) ||
           (meaning & WORD_TIME && meaning & WORD_FILLER && !has_corner(layout, header));
}

/* Settles how many cells a row has, and whether the line above is their header. */
static void measure(SpacedLayout *layout)
{
    Pieces *header = &layout->header;
    Span rest = layout->body;
    Span line;
    int least = 0; /* of the widest row, with all its first words as one name */
    int most = 0;
    for (int i = 0; i < SURVEYED_LINES && take_content(&rest, &line); i++) {
        const Pieces *row = &layout->row;
        pieces_cut(&layout->row, layout->table, line, layout->cutting, false);
        if (is_data(row, 1)) {
            least = MAX(least, row->count - MAX(row->lead - 1, 0));
            most = MAX(most, row->count);
        }
    }
    if (header->count > 0 && reads_like_a_title(layout))
        header->count = 0;
    layout->blank_corner =
        header->count > 0 && header->count == least - 1 && can_lack_corner(layout);
    const bool fits = layout->blank_corner || (header->count >= least && header->count <= most);
    if (!fits && (header->count < 2 || !has_corner(layout, header)))
        header->count = 0;
    layout->width = header->count ? header->count + layout->blank_corner : least;
}

/* By the heading above it; NONE if that is not plain. */
static ColumnIndex column_by_place(const SpacedLayout *layout, int index)
{
    const int above = pieces_above(&layout->header, &layout->row, index);
    if (above == NONE)
        return layout->blank_corner && index == 0 ? 0 : NONE;
    return above + layout->blank_corner;
}

static bool stands_under_headings(const SpacedLayout *layout)
{
    ColumnIndex before = NONE;
    for (int i = 0; i < layout->row.count; i++) {
        const ColumnIndex column = layout->width <= MAX_COLUMNS ? column_by_place(layout, i) : NONE;
        if (column <= before)
            return false;
        before = column;
    }
    return true;
}

typedef enum { SPACED_FULL, SPACED_WITH_BLANKS, SPACED_REMARK, SPACED_MISFIT } SpacedRow;

static SpacedRow cut_row(SpacedLayout *layout, Span line)
{
    Pieces *row = &layout->row;
    pieces_cut(row, layout->table, line, layout->cutting, false);
    const bool data = is_data(row, 1);
    if (data)
        pieces_join_name(row, layout->width);
    if (row->count == layout->width && (row->figures > 0 || layout->cutting == CUT_AT_GAPS))
        return SPACED_FULL;
    if (data && layout->aligned && row->count < layout->width && stands_under_headings(layout))
        return SPACED_WITH_BLANKS;
    char *label = span_string(row->list[0]);
    const bool summary = label_kind(layout->table, label, 0) == LABEL_SUMMARY;
    free(label);
    const char *stray = NULL;
    count_numbers((Span){row->list[row->count > 1].begin, line.end}, &stray);
    return (data && !(summary && row->figures == 1)) || (!stray && !summary) ? SPACED_MISFIT
                                                                             : SPACED_REMARK;
}

static SpacedLayout survey(Table *table, Cutting cutting)
{
    SpacedLayout layout = {table, cutting, .body = table->sheet.rest};
    if (!find_body(&layout, 2) && !find_body(&layout, 1)) {
        layout.body = table->sheet.rest;
        layout.misfits = 2 * SURVEYED_LINES;
        return layout;
    }
    measure(&layout);
    layout.aligned = layout.header.count > 0;
    Span line;
    for (int round = 0; round < 2; round++) {
        Span rest = layout.body;
        layout.misfits = 0;
        for (int i = 0; i < SURVEYED_LINES && take_content(&rest, &line); i++) {
            const SpacedRow kind = cut_row(&layout, line);
            layout.aligned &= kind != SPACED_FULL || stands_under_headings(&layout);
            layout.misfits += kind == SPACED_MISFIT;
            /* A gap that was missed leaves two figures in one cell. */
            for (int k = 1; kind != SPACED_REMARK && k < layout.row.count; k++) {
                const char *stray = NULL;
                layout.misfits += count_numbers(layout.row.list[k], &stray) > 1 && !stray;
            }
        }
    }
    return layout;
}

static bool refuse_misfit(const SpacedLayout *layout)
{
    const Table *table = layout->table;
    problem_set(table->problem, "this row has %d cell%s between spaces, but %s has %d",
                layout->row.count, plural(layout->row.count),
                layout->header.count ? "the header" : "another", layout->width);
    problem_advise(table->problem, "Write - for a skip, and put two spaces or a comma between "
                                   "cells whose names hold spaces.");
    return sheet_locate(&table->sheet, span_trimmed(layout->row.line).begin, table->problem);
}

static bool add_pieces(const SpacedLayout *layout, const Pieces *pieces, ColumnIndex first)
{
    Table *table = layout->table;
    for (int i = 0; i < pieces->count; i++) {
        const ColumnIndex column = first == NONE ? column_by_place(layout, i) : first + i;
        if (!sheet_add_cell(&table->sheet, pieces->list[i], column, table->problem))
            return false;
    }
    return true;
}

static bool add_line(SpacedLayout *layout, Span line, bool *told_blanks)
{
    Table *table = layout->table;
    Sheet *sheet = &table->sheet;
    const bool header = layout->header.count > 0 && line.begin == layout->header.line.begin;
    SpacedRow kind = header ? SPACED_FULL : SPACED_REMARK;
    if (line.begin >= layout->body.begin)
        kind = cut_row(layout, line);
    if (kind == SPACED_MISFIT)
        return refuse_misfit(layout);
    sheet_begin_row(sheet, line.begin, kind == SPACED_REMARK ? 1 : layout->width);
    if (kind == SPACED_WITH_BLANKS && first_time(told_blanks))
        table_doubt(table, "line %d has blanks, so its times went to the headings above them",
                    sheet->line);
    if (kind == SPACED_REMARK)
        return sheet_add_cell(sheet, span_trimmed(line), 0, table->problem);
    return header ? add_pieces(layout, &layout->header, layout->blank_corner)
                  : add_pieces(layout, &layout->row, kind == SPACED_FULL ? 0 : NONE);
}

static int faults(const SpacedLayout *layout)
{
    return layout->misfits + (layout->header.count ? 0 : SURVEYED_LINES);
}

bool spaced_read(Table *table)
{
    SpacedLayout layouts[] = {survey(table, CUT_AT_GAPS), survey(table, CUT_AT_WORDS)};
    SpacedLayout *layout = &layouts[faults(&layouts[1]) < faults(&layouts[0])];
    Span rest = table->sheet.rest;
    bool ok = true;
    bool told_blanks = false;
    for (Span line; ok && take_content(&rest, &line);)
        ok = add_line(layout, line, &told_blanks);
    table->sheet.rest.begin = table->sheet.rest.end;
    for (int i = 0; i < COUNT_OF(layouts); i++) {
        free(layouts[i].header.list);
        free(layouts[i].row.list);
    }
    return ok;
}
