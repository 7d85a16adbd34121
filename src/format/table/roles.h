/* The roles that columns have before the table's form is known: those that the options give, the
 * stages of the plant, and a quantity with the times that are for one piece. */
#ifndef FORMAT_TABLE_ROLES_H
#define FORMAT_TABLE_ROLES_H

#include "format/table/table.h"

/* After header_read(). Fails if a choice names no column, or two columns get a role that only one
 * can have; the other roles are given even then. */
bool roles_assign(Table *table);

#endif
