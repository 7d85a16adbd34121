/* A table on its way in: its bytes, the choices made so far, and what those make of it. It needs no
 * terminal. Release it with import_free(), after any desk that was given its options. */
#ifndef TUI_IMPORT_IMPORT_H
#define TUI_IMPORT_IMPORT_H

#include "format/shop_file.h"

typedef struct {
    char *path;
    Text bytes;
    ReadOptions options; /* call import_read() after changing them */
    char *sheet, *start; /* what the options point to, once these have been chosen */
    ShopFile file;       /* with no shop if reading failed */
    Problem problem;     /* why it did */
} Import;

/* NULL unless `path` is a table that is in doubt or cannot be read as it is. Standard input stays
 * there to be read again; any other pipe is left alone. */
Import *import_if_in_doubt(const char *path, const ReadOptions *options);
void import_free(Import *import);

void import_read(Import *import);
/* Each reads it again. The first two forget the roles that were chosen, as the columns change. */
void import_turn(Import *import);
void import_choose_sheet(Import *import, int sheet);
void import_choose_start(Import *import, const char *start);
/* False if too many have been chosen. */
bool import_choose_role(Import *import, int column, ColumnRole role);

/* Appends the options that read it this way, each after a space and quoted for a shell. */
void import_spell_options(Text *out, const Import *import);

#endif
