/* Character sets by name, and conversion between UTF-8 and the legacy ones, through iconv. */
#ifndef FORMAT_CODEC_CODEC_H
#define FORMAT_CODEC_CODEC_H

#include "base/problem.h"

/* The name that is shown: one of ours, which can be compared with ==, or what the user typed. */
typedef const char *Codec;

#define CODEC_UTF8 ((Codec)NULL)
extern const char CODEC_UTF16LE[], CODEC_UTF16BE[], CODEC_WINDOWS_1252[];

/* Takes "cp1250", "Shift_JIS", "korean" or any name that iconv knows. `typed` is borrowed. */
bool codec_named(const char *typed, Codec *codec, Problem *problem);

/* These two are not for UTF-8 and UTF-16. Each appends as much as it can convert, and returns
 * whether that was all. Windows-1252 takes any bytes, even on a system whose iconv lacks it. */
bool codec_decode(Codec codec, const char *bytes, size_t length, Text *utf8);
bool codec_encode(Codec codec, const char *utf8, size_t length, Text *bytes);

#endif
