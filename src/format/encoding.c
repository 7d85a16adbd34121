#include "format/encoding.h"

#include "base/utf8.h"

#include <string.h>

enum { BYTE_ORDER_MARK = 0xfeff, SAMPLE_BYTES = 4096, RUN_BYTES = 256 };

/* Bytes 0x80 to 0x9f; the five that have no character stand for themselves. */
static const CodePoint windows_1252[32] = {
    0x20ac, 0x81,   0x201a, 0x192,  0x201e, 0x2026, 0x2020, 0x2021, 0x2c6,  0x2030, 0x160,
    0x2039, 0x152,  0x8d,   0x17d,  0x8f,   0x90,   0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
    0x2013, 0x2014, 0x2dc,  0x2122, 0x161,  0x203a, 0x153,  0x9d,   0x17e,  0x178};

#define BEGINS(bytes, length, mark)                                                                \
    ((length) >= sizeof(mark) - 1 && memcmp(bytes, mark, sizeof(mark) - 1) == 0)

static bool check_signature(const char *bytes, size_t length, Problem *problem)
{
    if (BEGINS(bytes, length, "PK\3\4") || BEGINS(bytes, length, "\xd0\xcf\x11\xe0")) {
        problem_set(problem, "this is a workbook (.xlsx, .xls, .ods) or an archive, not text");
        return problem_advise(problem, "In the spreadsheet, use Save As and choose CSV UTF-8.");
    }
    if (BEGINS(bytes, length, "\x1f\x8b")) {
        problem_set(problem, "this file is compressed with gzip");
        return problem_advise(problem, "Unpack it first with gunzip.");
    }
    if (BEGINS(bytes, length, "%PDF-")) {
        problem_set(problem, "this is a PDF document, not a shop");
        return problem_advise(problem, "Save the table from its spreadsheet as CSV UTF-8.");
    }
    if (BEGINS(bytes, length, "\xff\xfe\0\0") || BEGINS(bytes, length, "\0\0\xfe\xff")) {
        problem_set(problem, "this text is in UTF-32, which cannot be read");
        return problem_advise(problem, "Save it as UTF-8.");
    }
    return true;
}

/* Digits, separators and line ends put a zero in every other byte of UTF-16, in any language. */
static Codec codec_by_zeros(const char *bytes, size_t length)
{
    const size_t sample = MIN(length, SAMPLE_BYTES);
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < sample; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (zeros[1] > sample / 10 && zeros[1] > zeros[0] * 4)
        return CODEC_UTF16LE;
    return zeros[0] > sample / 10 && zeros[0] > zeros[1] * 4 ? CODEC_UTF16BE : CODEC_UTF8;
}

static Encoding marked_encoding(const char *bytes, size_t length)
{
    if (BEGINS(bytes, length, "\xef\xbb\xbf"))
        return (Encoding){CODEC_UTF8, true};
    if (BEGINS(bytes, length, "\xff\xfe"))
        return (Encoding){CODEC_UTF16LE, true};
    if (BEGINS(bytes, length, "\xfe\xff"))
        return (Encoding){CODEC_UTF16BE, true};
    return (Encoding){codec_by_zeros(bytes, length), false};
}

static bool refuse_binary(Problem *problem)
{
    problem_set(problem, "this is a binary file, not text: it holds NUL bytes");
    return problem_advise(problem, "A shop is YAML, JSON, CSV or benchmark text.");
}

/* Points at the end of what was decoded before the damage. */
static bool refuse_damage(const char *codec, const char *decoded, size_t length, Problem *problem)
{
    problem_set(problem, "the text is %s, but is damaged or in another encoding here", codec);
    problem_advise(problem, "Retype this character, or save the file again as UTF-8.");
    return problem_locate(problem, decoded, length, length);
}

/* Gathers ASCII into runs, which makes a large file several times quicker to decode. */
typedef struct {
    Text *utf8;
    char run[RUN_BYTES];
    size_t count;
} Decoded;

static void flush(Decoded *out)
{
    text_append_bytes(out->utf8, out->run, out->count);
    out->count = 0;
}

static void put(Decoded *out, CodePoint code)
{
    if (code >= 0x80 || out->count == RUN_BYTES)
        flush(out);
    if (code >= 0x80)
        utf8_append(out->utf8, code);
    else
        out->run[out->count++] = (char)code;
}

static CodePoint utf16_unit(const char *bytes, Codec codec)
{
    const int high = codec == CODEC_UTF16LE;
    return (unsigned char)bytes[high] << 8 | (unsigned char)bytes[!high];
}

static CodePoint utf16_decode(const char **cursor, const char *end, Codec codec)
{
    if (end - *cursor < 2)
        return UTF8_INVALID;
    const CodePoint first = utf16_unit(*cursor, codec);
    *cursor += 2;
    if (first < 0xd800 || first > 0xdfff)
        return first;
    const CodePoint second = end - *cursor < 2 ? 0 : utf16_unit(*cursor, codec);
    if (first > 0xdbff || second < 0xdc00 || second > 0xdfff)
        return UTF8_INVALID;
    *cursor += 2;
    return 0x10000 + ((first - 0xd800) << 10) + (second - 0xdc00);
}

static bool decode_utf16(const char *cursor, const char *end, Codec codec, Text *utf8,
                         Problem *problem)
{
    const size_t before = utf8->length;
    Decoded out = {.utf8 = utf8};
    CodePoint code = ' ';
    while (cursor < end && (code = utf16_decode(&cursor, end, codec)) > 0)
        put(&out, code);
    flush(&out);
    if (code > 0)
        return true;
    if (code == 0)
        refuse_binary(problem);
    else
        refuse_damage("UTF-16", utf8->bytes + before, utf8->length - before, problem);
    text_truncate(utf8, before);
    return false;
}

static void decode_windows_1252(const char *cursor, const char *end, Text *utf8)
{
    Decoded out = {.utf8 = utf8};
    for (; cursor < end; cursor++) {
        const unsigned char byte = (unsigned char)*cursor;
        put(&out, byte >= 0x80 && byte < 0xa0 ? windows_1252[byte - 0x80] : byte);
    }
    flush(&out);
}

/* The first malformed byte, or NULL. Sets *mostly_utf8 if well-formed characters prevail. */
static const char *find_malformed(const char *cursor, const char *end, bool *mostly_utf8)
{
    const char *first = NULL;
    long balance = 0;
    while (cursor < end) {
        if ((unsigned char)*cursor < 0x80) {
            cursor++;
        } else if (utf8_decode(&cursor, end) != UTF8_INVALID) {
            balance++;
        } else {
            balance--;
            first = first ? first : cursor - 1;
        }
    }
    *mostly_utf8 = balance >= 0;
    return first;
}

/* After a line of good text, a NUL is damage at a place rather than a sign of a binary file. */
static bool refuse_zero(const char *bytes, const char *zero, Problem *problem)
{
    const size_t length = (size_t)(zero - bytes);
    bool mostly_utf8 = false;
    if (!memchr(bytes, '\n', length) || find_malformed(bytes, zero, &mostly_utf8))
        return refuse_binary(problem);
    problem_set(problem, "there is a NUL byte here, so the file is damaged or is not text");
    return problem_locate(problem, bytes, length, length);
}

bool encoding_decode(const char *bytes, size_t length, Text *utf8, Encoding *encoding,
                     Problem *problem)
{
    bytes = length ? bytes : "";
    if (!check_signature(bytes, length, problem))
        return false;
    const char *end = bytes + length;
    *encoding = marked_encoding(bytes, length);
    if (encoding->codec != CODEC_UTF8)
        return decode_utf16(bytes + (encoding->bom ? 2 : 0), end, encoding->codec, utf8, problem);
    bytes += encoding->bom ? 3 : 0;
    const char *zero = memchr(bytes, 0, (size_t)(end - bytes));
    if (zero)
        return refuse_zero(bytes, zero, problem);
    bool mostly_utf8 = false;
    const char *malformed = find_malformed(bytes, end, &mostly_utf8);
    if (!malformed) {
        text_append_bytes(utf8, bytes, (size_t)(end - bytes));
    } else if (encoding->bom || mostly_utf8) {
        return refuse_damage("UTF-8", bytes, (size_t)(malformed - bytes), problem);
    } else {
        encoding->codec = CODEC_WINDOWS_1252;
        decode_windows_1252(bytes, end, utf8);
    }
    return true;
}

static void append_utf16_unit(Text *bytes, CodePoint unit, Codec codec)
{
    text_append_char(bytes, (char)(codec == CODEC_UTF16LE ? unit : unit >> 8));
    text_append_char(bytes, (char)(codec == CODEC_UTF16LE ? unit >> 8 : unit));
}

/* Returns false if the codec has no such character. */
static bool append_encoded(Text *bytes, CodePoint code, Codec codec)
{
    if (code == UTF8_INVALID)
        return false;
    if (codec != CODEC_WINDOWS_1252) {
        if (code >= 0x10000)
            append_utf16_unit(bytes, 0xd800 + ((code - 0x10000) >> 10), codec);
        append_utf16_unit(bytes, code >= 0x10000 ? 0xdc00 + (code & 0x3ff) : code, codec);
        return true;
    }
    int byte = code < 0x80 || (code >= 0xa0 && code <= 0xff) ? code : -1;
    for (int i = 0; byte < 0 && i < COUNT_OF(windows_1252); i++)
        byte = windows_1252[i] == code ? 0x80 + i : -1;
    text_append_char(bytes, (char)byte);
    return byte >= 0;
}

void encoding_encode(const Text *utf8, Encoding encoding, Text *bytes)
{
    const size_t before = bytes->length;
    const char *cursor = text_string(utf8);
    const char *end = cursor + utf8->length;
    bool fits = encoding.codec != CODEC_UTF8 &&
                (!encoding.bom || append_encoded(bytes, BYTE_ORDER_MARK, encoding.codec));
    while (fits && cursor < end)
        fits = append_encoded(bytes, utf8_decode(&cursor, end), encoding.codec);
    if (fits)
        return;
    text_truncate(bytes, before);
    if (encoding.bom)
        utf8_append(bytes, BYTE_ORDER_MARK);
    text_append_bytes(bytes, text_string(utf8), utf8->length);
}
