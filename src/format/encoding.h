/* Text encodings: files become UTF-8 on the way in, and go back out as they came. */
#ifndef FORMAT_ENCODING_H
#define FORMAT_ENCODING_H

#include "format/codec/codec.h"

/* All zeros is plain UTF-8. */
typedef struct {
    Codec codec;
    bool bom;
} Encoding;

/* Detects the encoding and appends the text to `utf8`, without its byte-order mark.
 * The result is valid UTF-8 with no NUL; a workbook or other binary file is refused. */
bool encoding_decode(const char *bytes, size_t length, Text *utf8, Encoding *encoding,
                     Problem *problem);
/* The same, in the encoding that the user calls `name`, unless a byte-order mark shows another.
 * `name` must outlive the Encoding. If it is NULL and the encoding is guessed, `notices`, which may
 * be NULL, is told the guess. */
bool encoding_decode_as(const char *bytes, size_t length, const char *name, Text *utf8,
                        Encoding *encoding, Notices *notices, Problem *problem);

/* Appends the bytes of `utf8` in `encoding`; in UTF-8 if that cannot hold every character.
 * A character with two codes, as some have in Shift-JIS and Big5, gets the usual one. */
void encoding_encode(const Text *utf8, Encoding encoding, Text *bytes);
/* Whether it can. If not, `problem` says so in words for the user, naming the first character. */
bool encoding_holds(Encoding encoding, const Text *utf8, Problem *problem);

#endif
