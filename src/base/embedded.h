/* The files inside a standalone program (`./bootstrap static`). Other builds have none. */
#ifndef BASE_EMBEDDED_H
#define BASE_EMBEDDED_H

/* The bytes of folder/name and then a NUL, or NULL if there is no such file. */
const char *embedded_text(const char *folder, const char *name);

/* Writes that folder's files, unless they are there, into a folder that only this user can write
 * to, and returns its real path for the caller to free. NULL if it has none, or none can be
 * written. */
char *embedded_unpack(const char *folder);

#endif
