#include "format/encoding.h"

#include "base/utf8.h"
#include "format/codec/guess.h"

#include <string.h>

enum { BYTE_ORDER_MARK = 0xfeff, SAMPLE_BYTES = 4096, RUN_BYTES = 256 };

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
        problem_set(problem, "this text is in UTF-32, which is not read unless named");
        return problem_advise(problem, "Save it as UTF-8, or give --encoding utf-32.");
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
    problem_set(problem, "the text is %.60s, but is damaged or in another encoding here", codec);
    problem_advise(problem, "Retype this character, save the file again as UTF-8, or name its "
                            "encoding with --encoding.");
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

static bool is_utf16(Codec codec)
{
    return codec == CODEC_UTF16LE || codec == CODEC_UTF16BE;
}

static bool decode_legacy(const char *bytes, size_t length, Codec codec, Text *utf8,
                          Problem *problem)
{
    const size_t before = utf8->length;
    const bool whole = codec_decode(codec, bytes, length, utf8);
    const char *decoded = text_string(utf8) + before;
    const size_t count = utf8->length - before;
    const char *zero = memchr(decoded, 0, count);
    bool mostly_utf8 = false;
    const char *malformed = find_malformed(decoded, decoded + count, &mostly_utf8);
    if (whole && !zero && !malformed)
        return true;
    if (zero)
        refuse_zero(decoded, zero, problem);
    else
        refuse_damage(codec, decoded, malformed ? (size_t)(malformed - decoded) : count, problem);
    text_truncate(utf8, before);
    return false;
}

/* A few bytes of a legacy encoding may be valid UTF-8 by chance, so even text that is mostly UTF-8
 * is only called damaged if no other reading is flawless. */
static bool decode_utf8_or_guess(const char *bytes, size_t length, bool may_guess, Text *utf8,
                                 Codec *codec, Problem *problem)
{
    const char *zero = memchr(bytes, 0, length);
    if (zero)
        return refuse_zero(bytes, zero, problem);
    bool mostly_utf8 = false;
    const char *malformed = find_malformed(bytes, bytes + length, &mostly_utf8);
    if (!malformed) {
        text_append_bytes(utf8, bytes, length);
        return true;
    }
    const CodecGuess guess = may_guess ? codec_guess(bytes, length) : (CodecGuess){0};
    if (!may_guess || (mostly_utf8 && !guess.flawless))
        return refuse_damage("UTF-8", bytes, (size_t)(malformed - bytes), problem);
    *codec = guess.codec;
    return decode_legacy(bytes, length, guess.codec, utf8, problem);
}

bool encoding_decode_as(const char *bytes, size_t length, const char *name, Text *utf8,
                        Encoding *encoding, Notices *notices, Problem *problem)
{
    bytes = length ? bytes : "";
    Codec named = CODEC_UTF8;
    if (name && !codec_named(name, &named, problem))
        return false;
    const bool utf32 =
        BEGINS(bytes, length, "\xff\xfe\0\0") || BEGINS(bytes, length, "\0\0\xfe\xff");
    if (!(utf32 && name) && !check_signature(bytes, length, problem))
        return false;
    *encoding = utf32 ? (Encoding){0} : marked_encoding(bytes, length);
    if (name && !encoding->bom && !(is_utf16(named) && is_utf16(encoding->codec)))
        encoding->codec = named;
    if (is_utf16(encoding->codec))
        return decode_utf16(bytes + (encoding->bom ? 2 : 0), bytes + length, encoding->codec, utf8,
                            problem);
    if (encoding->codec != CODEC_UTF8)
        return decode_legacy(bytes, length, encoding->codec, utf8, problem);
    const size_t mark = encoding->bom ? 3 : 0;
    if (!decode_utf8_or_guess(bytes + mark, length - mark, !name && !mark, utf8, &encoding->codec,
                              problem))
        return false;
    if (encoding->codec != CODEC_UTF8)
        notices_add(notices,
                    "the file is not UTF-8, so it was read as %s; if names look wrong, name its "
                    "encoding with --encoding",
                    encoding->codec);
    return true;
}

bool encoding_decode(const char *bytes, size_t length, Text *utf8, Encoding *encoding,
                     Problem *problem)
{
    return encoding_decode_as(bytes, length, NULL, utf8, encoding, NULL, problem);
}

static void append_utf16_unit(Text *bytes, CodePoint unit, Codec codec)
{
    text_append_char(bytes, (char)(codec == CODEC_UTF16LE ? unit : unit >> 8));
    text_append_char(bytes, (char)(codec == CODEC_UTF16LE ? unit >> 8 : unit));
}

static bool encode(const char *utf8, size_t length, Encoding encoding, Text *bytes)
{
    const Codec codec = encoding.codec;
    if (codec == CODEC_UTF8) {
        if (encoding.bom)
            utf8_append(bytes, BYTE_ORDER_MARK);
        text_append_bytes(bytes, utf8, length);
        return true;
    }
    if (!is_utf16(codec))
        return codec_encode(codec, utf8, length, bytes);
    if (encoding.bom)
        append_utf16_unit(bytes, BYTE_ORDER_MARK, codec);
    for (const char *end = utf8 + length; utf8 < end;) {
        const CodePoint code = utf8_decode(&utf8, end);
        if (code == UTF8_INVALID)
            return false;
        if (code >= 0x10000)
            append_utf16_unit(bytes, 0xd800 + ((code - 0x10000) >> 10), codec);
        append_utf16_unit(bytes, code >= 0x10000 ? 0xdc00 + (code & 0x3ff) : code, codec);
    }
    return true;
}

void encoding_encode(const Text *utf8, Encoding encoding, Text *bytes)
{
    const size_t before = bytes->length;
    if (encode(text_string(utf8), utf8->length, encoding, bytes))
        return;
    text_truncate(bytes, before);
    encode(text_string(utf8), utf8->length, (Encoding){CODEC_UTF8, encoding.bom}, bytes);
}

static bool can_encode(const char *utf8, size_t length, Encoding encoding)
{
    Text bytes = {0};
    const bool ok = encode(utf8, length, encoding, &bytes);
    text_free(&bytes);
    return ok;
}

bool encoding_holds(Encoding encoding, const Text *utf8, Problem *problem)
{
    const char *cursor = text_string(utf8);
    if (can_encode(cursor, utf8->length, encoding))
        return true;
    for (const char *end = cursor + utf8->length; cursor < end;) {
        const char *at = cursor;
        const CodePoint code = utf8_decode(&cursor, end);
        if ((code >= 0x80 || code == UTF8_INVALID) &&
            !can_encode(at, (size_t)(cursor - at), encoding))
            return problem_set(problem, "the file is now UTF-8, since %.60s has no \"%.*s\"",
                               encoding.codec, (int)(cursor - at), at);
    }
    return problem_set(problem, "the file is now UTF-8, since %.60s cannot hold its text",
                       encoding.codec);
}
