#include "format/table/preview.h"

enum { HEADING_WIDTH = 22, CELL_WIDTH = 16, CELLS_DESCRIBED = 3 };

static void describe_source(Text *out, const TablePreview *preview, Charset charset)
{
    for (int i = 0; i < preview->sheet_count; i++) {
        text_append(out, i ? ", " : "Sheets: ");
        display_append(out, preview->sheets[i], ANY_WIDTH, charset);
        text_append(out, i == preview->sheet ? " (read)" : "");
    }
    if (preview->encoding) {
        text_append(out, "Encoding: ");
        display_append(out, preview->encoding, ANY_WIDTH, charset);
    }
    text_append(out, preview->turned ? "\nTurned round: the file has one row a stage\n" : "\n");
}

static void describe_column(Text *out, const TablePreview *preview, int index, Charset charset)
{
    const PreviewColumn *column = &preview->columns[index];
    text_printf(out, "%3d  %-10s  ", index + 1,
                column->role == COLUMN_UNTOLD ? "?" : column_role_name(column->role));
    display_append(out, *column->heading ? column->heading : "(no heading)", HEADING_WIDTH,
                   charset);
    for (int row = 0; row < MIN(preview->row_count, CELLS_DESCRIBED); row++) {
        text_append(out, row ? " | " : ": ");
        display_append(out, *column->cells[row] ? column->cells[row] : "-", CELL_WIDTH, charset);
    }
    text_append_char(out, '\n');
}

void table_preview_describe(Text *out, const TablePreview *preview, Charset charset)
{
    if (preview->column_count == 0 && preview->sheet_count == 0)
        return;
    describe_source(out, preview, charset);
    for (int i = 0; i < preview->column_count; i++)
        describe_column(out, preview, i, charset);
    for (int i = 0; i < preview->doubts.count; i++) {
        text_append(out, "In doubt: ");
        display_append(out, preview->doubts.lines[i], ANY_WIDTH, charset);
        text_append_char(out, '\n');
    }
}

void table_preview_free(TablePreview *preview)
{
    for (int i = 0; i < preview->column_count; i++) {
        free(preview->columns[i].heading);
        for (int row = 0; row < preview->row_count; row++)
            free(preview->columns[i].cells[row]);
    }
    free(preview->columns);
    for (int i = 0; i < preview->sheet_count; i++)
        free(preview->sheets[i]);
    free((void *)preview->sheets);
    free(preview->encoding);
    notices_free(&preview->doubts);
    *preview = (TablePreview){0};
}
