/* Guesses the legacy encoding of text that is not UTF-8. A table is too short for statistics, so
 * each candidate is judged by the headings that we know and by how its words are spelled. */
#ifndef FORMAT_CODEC_GUESS_H
#define FORMAT_CODEC_GUESS_H

#include "format/codec/codec.h"

typedef struct {
    Codec codec;   /* it decodes all the bytes; Windows-1252 when nothing tells */
    bool flawless; /* no character looks out of place */
} CodecGuess;

CodecGuess codec_guess(const char *bytes, size_t length);

#endif
