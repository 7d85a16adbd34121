#include "format/table/orientation.h"

#include "format/table/header.h"
#include "format/table/labels.h"

#include <string.h>

/* The labels along the top of a table, or down its side. */
typedef struct {
    int kinds[LABEL_KIND_COUNT];
    int count; /* details and summaries aside */
    const char *first;
} TableEdge;

typedef struct {
    ColumnIndex labels; /* NONE if the rows have none */
    Meaning corner;
    bool two_way; /* the corner names both, as "Machine/Job" does */
    TableEdge top, side;
    bool machines_row, machines_column;
} TableEdges;

static void add_label(const Table *table, TableEdge *edge, Cell cell)
{
    const LabelKind kind = label_kind(table, cell.text, edge->count + 1);
    edge->kinds[kind]++;
    if (kind != LABEL_DETAIL && kind != LABEL_SUMMARY && edge->count++ == 0)
        edge->first = cell.text;
}

/* What two thirds of the labels are. */
static LabelKind kind_of(const TableEdge *edge)
{
    for (LabelKind kind = LABEL_JOB; edge->count > 0 && kind <= LABEL_SERIAL; kind++) {
        const int also = kind == LABEL_MAYBE_STAGE ? edge->kinds[LABEL_STAGE] : 0;
        if (3 * (edge->kinds[kind] + also) >= 2 * edge->count)
            return kind;
    }
    return LABEL_OTHER;
}

/* A column, wherever it is, with "Machine 1" and "Machine 2" below "Job"; or NONE. */
static ColumnIndex find_stage_labels(const Table *table)
{
    const Sheet *sheet = &table->sheet;
    for (int i = 0; table->body + 1 < sheet->row_count && i < sheet->rows[table->body].filled;
         i++) {
        const Cell cell = sheet_filled_cell(sheet, table->body, i);
        const Meaning heading =
            table->header == NONE
                ? 0
                : table_meaning(table, table_cell(table, table->header, cell.column));
        if (cell.kind == CELL_TEXT && means_job(heading) &&
            label_kind(table, cell.text, 1) == LABEL_STAGE &&
            label_kind(table, table_cell(table, table->body + 1, cell.column).text, 2) ==
                LABEL_STAGE)
            return cell.column;
    }
    return NONE;
}

static ColumnIndex find_labels(const Table *table)
{
    const Sheet *sheet = &table->sheet;
    ColumnIndex first = find_stage_labels(table);
    if (first != NONE)
        return first;
    first = MAX_ACROSS;
    for (RowIndex row = table->body; row < sheet->row_count; row++) {
        if (table_has_figures(table, row))
            first = MIN(first, sheet_filled_cell(sheet, row, 0).column);
    }
    if (first == MAX_ACROSS)
        return NONE;
    if (table_mostly(table, first, CELL_TEXT))
        return first;
    if (table->header == NONE)
        return NONE;
    const Cell corner = table_cell(table, table->header, first);
    const Meaning meaning = table_meaning(table, corner);
    const bool heads = means_job(meaning) || means_stage(meaning) || means_machine_count(meaning);
    const bool counts =
        label_kind(table, corner.text, 1) == LABEL_OTHER && table_counts(table, first);
    return corner.kind == CELL_EMPTY || heads || counts ? first : NONE;
}

/* In "Machine/Job" the first word heads the column below, and the second the row beside it. */
static Meaning first_half(const Table *table, const char *text)
{
    char *half = span_string((Span){text, text + strcspn(text, "/\\")});
    const Meaning meaning = meaning_of(&table->lexicon, half);
    free(half);
    return meaning;
}

static TableEdges read_edges(const Table *table)
{
    const Sheet *sheet = &table->sheet;
    TableEdges edges = {.labels = find_labels(table)};
    for (int i = 0; table->header != NONE && i < sheet->rows[table->header].filled; i++) {
        const Cell cell = sheet_filled_cell(sheet, table->header, i);
        const Meaning meaning = table_meaning(table, cell);
        if (cell.column == edges.labels || means_job(meaning)) {
            edges.corner |= meaning;
            continue;
        }
        add_label(table, &edges.top, cell);
        edges.machines_column |= meaning & WORD_MACHINES && means_machine_count(meaning);
    }
    edges.two_way =
        edges.corner & WORD_JOB && edges.corner & (WORD_STAGE | WORD_MACHINE | WORD_MACHINES);
    if (edges.two_way && kind_of(&edges.top) == LABEL_SERIAL)
        edges.corner = first_half(table, table_cell(table, table->header, edges.labels).text);
    for (RowIndex row = 0; row < sheet->row_count; row++) {
        const Cell label = table_cell(table, row, edges.labels);
        edges.machines_row |= row != table->header && is_machines_row(table, row);
        if (row >= table->body && label.kind != CELL_EMPTY && sheet->rows[row].filled > 1)
            add_label(table, &edges.side, label);
    }
    return edges;
}

static bool corner_says_stages(const TableEdges *edges)
{
    return means(edges->corner, WORD_STAGE | WORD_MACHINE | WORD_MACHINES,
                 WORD_NAME | WORD_NUMBER) &&
           edges->corner != (WORD_NAME | WORD_STAGE);
}

/* Above 0 if the labels speak for one row a stage, and below 0 if for one row a job. */
static int weigh_labels(const TableEdges *edges)
{
    const LabelKind top = kind_of(&edges->top);
    const LabelKind side = kind_of(&edges->side);
    const bool hinted = side == LABEL_MAYBE_STAGE || edges->side.kinds[LABEL_DETAIL] > 0;
    const int stages = (side == LABEL_STAGE) + (top == LABEL_JOB) +
                       (top == LABEL_SERIAL && hinted) +
                       (edges->machines_column && !means_job(edges->corner));
    const int jobs =
        (side == LABEL_JOB) + (top == LABEL_STAGE || top == LABEL_MAYBE_STAGE) +
        (edges->top.kinds[LABEL_DETAIL] > 0 && top == LABEL_OTHER && !corner_says_stages(edges));
    return stages - jobs;
}

static RowsAre decide(Table *table, const TableEdges *edges)
{
    if (table->options->rows != ROWS_UNTOLD)
        return table->options->rows;
    const LabelKind top = kind_of(&edges->top);
    const int weight = edges->machines_row ? -1 : weigh_labels(edges);
    if (weight > 0 || (weight == 0 && corner_says_stages(edges))) {
        const bool sure =
            weight > 0 ? top != LABEL_OTHER || !means_job(edges->corner) : top != LABEL_SERIAL;
        table_tell(table, !sure,
                   "the table was read with one row a stage%s%.40s%s and the jobs across; "
                   "--no-transpose reads one row a job",
                   edges->side.first ? " (\"" : "", edges->side.first ? edges->side.first : "",
                   edges->side.first ? "\" is the first)" : "");
        return ROWS_ARE_STAGES;
    }
    if (weight == 0 && table->header == NONE)
        return ROWS_UNTOLD;
    /* "Job" may head the column below it, or the row beside it. */
    const bool alike = top == LABEL_SERIAL &&
                       (edges->two_way || (edges->side.first && is_digit(*edges->side.first) ==
                                                                    is_digit(*edges->top.first)));
    const int signs = means_job(edges->corner) + (kind_of(&edges->side) == LABEL_SERIAL && !alike) +
                      (table->body > table->header + 1) - (top == LABEL_SERIAL);
    if (weight == 0 && signs < 1 && edges->top.count > 1)
        table_doubt(table, "nothing tells which way round the table is, so each row was read as a "
                           "job; --transpose reads each as a stage");
    return ROWS_ARE_JOBS;
}

RowsAre orientation_decide(Table *table, ColumnIndex *labels)
{
    const TableEdges edges = read_edges(table);
    *labels = edges.labels;
    return decide(table, &edges);
}
