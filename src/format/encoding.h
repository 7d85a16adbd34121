/* Text encodings: files become UTF-8 on the way in, and go back out as they came. */
#ifndef FORMAT_ENCODING_H
#define FORMAT_ENCODING_H

#include "base/problem.h"

typedef enum { CODEC_UTF8, CODEC_UTF16LE, CODEC_UTF16BE, CODEC_WINDOWS_1252 } Codec;

/* All zeros is plain UTF-8. */
typedef struct {
    Codec codec;
    bool bom;
} Encoding;

/* Detects the encoding and appends the text to `utf8`, without its byte-order mark.
 * The result is valid UTF-8 with no NUL; a workbook or other binary file is refused. */
bool encoding_decode(const char *bytes, size_t length, Text *utf8, Encoding *encoding,
                     Problem *problem);
/* Appends the bytes of `utf8` in `encoding`; in UTF-8 if that cannot hold every character. */
void encoding_encode(const Text *utf8, Encoding encoding, Text *bytes);

#endif
