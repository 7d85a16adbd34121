#include "format/codec/codec.h"

#include "base/utf8.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

enum { CHUNK_BYTES = 4096 };

const char CODEC_UTF16LE[] = "UTF-16LE";
const char CODEC_UTF16BE[] = "UTF-16BE";
const char CODEC_WINDOWS_1252[] = "Windows-1252";

/* Files come from Windows, whose forms of the East Asian sets hold more than the standards do. */
static const struct {
    Codec codec;
    const char *iconv_name;
    const char *spellings;
} known[] = {
    {CODEC_UTF8, "UTF-8", " utf8 utf8bom utf8sig "},
    {CODEC_UTF16LE, "UTF-16LE", " utf16 utf16le "},
    {CODEC_UTF16BE, "UTF-16BE", " utf16be "},
    {CODEC_WINDOWS_1252, "CP1252", " windows1252 cp1252 1252 "},
    {"Windows-1250", "CP1250", " windows1250 cp1250 1250 "},
    {"Windows-1251", "CP1251", " windows1251 cp1251 1251 "},
    {"Windows-1253", "CP1253", " windows1253 cp1253 1253 "},
    {"Windows-1254", "CP1254", " windows1254 cp1254 1254 "},
    {"MacRoman", "MACINTOSH", " macroman macintosh mac "},
    {"GBK", "GBK", " gbk gb2312 cp936 windows936 936 "},
    {"Big5", "BIG5", " big5 cp950 windows950 950 "},
    {"Shift-JIS", "CP932", " shiftjis sjis cp932 windows932 windows31j 932 japanese "},
    {"Windows-949", "CP949", " windows949 cp949 949 euckr uhc korean "},
};

/* Bytes 0x80 to 0x9f; the five that have no character stand for themselves. */
static const CodePoint windows_1252[32] = {
    0x20ac, 0x81,   0x201a, 0x192,  0x201e, 0x2026, 0x2020, 0x2021, 0x2c6,  0x2030, 0x160,
    0x2039, 0x152,  0x8d,   0x17d,  0x8f,   0x90,   0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
    0x2013, 0x2014, 0x2dc,  0x2122, 0x161,  0x203a, 0x153,  0x9d,   0x17e,  0x178};

static const char *iconv_name(Codec codec)
{
    for (int i = 0; i < COUNT_OF(known); i++) {
        if (known[i].codec == codec)
            return known[i].iconv_name;
    }
    return codec;
}

/* glibc loads each encoding from the machine, which a program linked with another version of it
 * cannot safely do. */
#if defined STANDALONE && defined __GLIBC__
enum { CAN_CONVERT = false };
#else
enum { CAN_CONVERT = true };
#endif

static bool convert(const char *to, const char *from, const char *bytes, size_t length, Text *out)
{
    if (!CAN_CONVERT)
        return false;
    iconv_t converter = iconv_open(to, from);
    if ((intptr_t)converter == -1)
        return false;
    /* iconv() only reads its input, though it does not say const. */
    union {
        const char *given;
        char *cursor;
    } in = {bytes};
    bool ok = true;
    for (bool flushed = false; ok && !flushed;) {
        char chunk[CHUNK_BYTES];
        char *end = chunk;
        size_t room = sizeof chunk;
        flushed = length == 0;
        ok = iconv(converter, flushed ? NULL : &in.cursor, &length, &end, &room) != (size_t)-1 ||
             errno == E2BIG;
        text_append_bytes(out, chunk, (size_t)(end - chunk));
    }
    iconv_close(converter);
    return ok;
}

bool codec_named(const char *typed, Codec *codec, Problem *problem)
{
    Text word = {0};
    text_append_char(&word, ' ');
    for (const char *c = typed; *c; c++) {
        if (!strchr("-_ ", *c))
            text_append_char(&word, (char)(*c >= 'A' && *c <= 'Z' ? *c + 'a' - 'A' : *c));
    }
    text_append_char(&word, ' ');
    int i = 0;
    while (i < COUNT_OF(known) && !strstr(known[i].spellings, word.bytes))
        i++;
    *codec = i < COUNT_OF(known) ? known[i].codec : typed;
    const bool built_in = *codec == CODEC_UTF8 || *codec == CODEC_UTF16LE ||
                          *codec == CODEC_UTF16BE || *codec == CODEC_WINDOWS_1252;
    /* After a slash, iconv takes orders such as dropping what it cannot read. */
    const bool ok = built_in || (word.length > 2 && !strchr(typed, '/') &&
                                 convert("UTF-8", iconv_name(*codec), "", 0, &word));
    text_free(&word);
    if (ok)
        return true;
    problem_set(problem, "\"%.60s\" is not an encoding that this system knows", typed);
    if (!CAN_CONVERT)
        return problem_advise(problem, "This build reads only utf-8, utf-16 and windows-1252; "
                                       "convert the file with `iconv -t utf-8`.");
    return problem_advise(problem, "Try utf-8, windows-1252, windows-1250, windows-1251, gbk, "
                                   "shift-jis, korean or macroman; `iconv -l` lists the rest.");
}

bool codec_decode(Codec codec, const char *bytes, size_t length, Text *utf8)
{
    if (codec != CODEC_WINDOWS_1252)
        return convert("UTF-8", iconv_name(codec), bytes, length, utf8);
    size_t run = 0;
    for (size_t i = 0; i < length; i++) {
        const unsigned char byte = (unsigned char)bytes[i];
        if (byte >= 0x80) {
            text_append_bytes(utf8, bytes + run, i - run);
            utf8_append(utf8, byte < 0xa0 ? windows_1252[byte - 0x80] : byte);
            run = i + 1;
        }
    }
    text_append_bytes(utf8, bytes + run, length - run);
    return true;
}

static bool encode_windows_1252(const char *cursor, const char *end, Text *bytes)
{
    while (cursor < end) {
        const CodePoint code = utf8_decode(&cursor, end);
        int byte = code < 0x80 || (code >= 0xa0 && code <= 0xff) ? code : -1;
        for (int i = 0; byte < 0 && i < COUNT_OF(windows_1252); i++)
            byte = windows_1252[i] == code ? 0x80 + i : -1;
        if (byte < 0)
            return false;
        text_append_char(bytes, (char)byte);
    }
    return true;
}

/* Some iconvs put a stand-in for a character that they lack, so the result is read back. */
bool codec_encode(Codec codec, const char *utf8, size_t length, Text *bytes)
{
    if (codec == CODEC_WINDOWS_1252)
        return encode_windows_1252(utf8, utf8 + length, bytes);
    const size_t before = bytes->length;
    Text again = {0};
    const bool ok =
        convert(iconv_name(codec), "UTF-8", utf8, length, bytes) &&
        codec_decode(codec, text_string(bytes) + before, bytes->length - before, &again) &&
        again.length == length && memcmp(text_string(&again), utf8, length) == 0;
    text_free(&again);
    return ok;
}
