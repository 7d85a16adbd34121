#include "format/codec/guess.h"

#include "base/utf8.h"
#include "format/table/words.h"

#include <string.h>
#include <utf8proc.h>

enum { SAMPLE_BYTES = 8192, MOST_RANGES = 6 };
/* Points. A character of two bytes earns about as much as two letters. */
enum { USUAL_LETTER = 10, RARE_LETTER = 6, USUAL_SIGN = 7, FLAW = -20, KNOWN_WORD = 25 };

/* The small letters beyond ASCII. */
typedef struct {
    const char *usual, *rare;
} Alphabet;

/* Codes from `first` to `last` whose last byte is at least `least_trail`. */
typedef struct {
    int first, last, least_trail, points;
} CodeRange;

static const Alphabet western[] = {
    {"äöüß", "éø"},     {"éèàç", "êâîôûëïùœ"}, {"áéíóñ", "úüªº"}, {"ãçáéíóõê", "âôúàªº"},
    {"àèù", "éìò"},     {"åäö", "é"},          {"æøå", "é"},      {"ëé", "ïèö"},
    {"àèéóç", "íòúïü"}, {"", "áéíóúýþæöð"},    {"äõü", "ö"},      {0}};
static const Alphabet central[] = {{"ąćęłóśż", "ńź"},
                                   {"áéíýčěřšž", "ůúňťďó"},
                                   {"áéíýčšžľ", "úňťďóôäĺŕ"},
                                   {"áéóöőü", "íúű"},
                                   {"čćšž", "đ"},
                                   {"ăşţ", "âî"},
                                   {0}};
static const Alphabet turkish[] = {{"çğıİöşü", "â"}, {0}};
static const Alphabet cyrillic[] = {{"оеаинтсрвлкмдпузб", "яыьгчйхжшюцщэфъё"},
                                    {"оеаинтсрвлкмдпузбі", "яьгчйхжшюцщфїєґ"},
                                    {"оеаинтсрвлкмдпузбј", "гчхжшцфљњћђџ"},
                                    {0}};
static const Alphabet greek[] = {{"αοιετσνηυρπκμλςάέίόή", "ωδγχθφβξζψύώϊϋΐ"}, {0}};

/* The head start is for how common each is, and decides between readings that look as good. */
static const struct Candidate {
    const char *name;
    int head_start;
    const Alphabet *alphabets;
    CodeRange ranges[MOST_RANGES]; /* punctuation, then the characters in daily use, then rarer */
} candidates[] = {
    {"Windows-1252", 7, western, {{0}}},
    {"Windows-1250", 2, central, {{0}}},
    {"Windows-1251", 2, cyrillic, {{0}}},
    {"Windows-1254", 1, turkish, {{0}}},
    {"Windows-1253", 0, greek, {{0}}},
    {"MacRoman", 0, western, {{0}}},
    {"GBK",
     2,
     NULL,
     {{0xa1a1, 0xa3fe, 0xa1, 12}, {0xb0a1, 0xd7fe, 0xa1, 20}, {0xd8a1, 0xf7fe, 0xa1, 4}}},
    {"Shift-JIS",
     1,
     NULL,
     {{0x8140, 0x829a, 0, 14},
      {0x829f, 0x8396, 0, 22},
      {0x889f, 0x9872, 0, 20},
      {0x989f, 0xeaa4, 0, 0},
      {0xa6, 0xdf, 0, 7}}},
    {"Windows-949",
     0,
     NULL,
     {{0xa1a1, 0xa3fe, 0xa1, 12}, {0xb0a1, 0xc8fe, 0xa1, 22}, {0xcaa1, 0xfdfe, 0xa1, 0}}},
    {"Big5", 0, NULL, {{0xa140, 0xa2ff, 0, 12}, {0xa440, 0xc67e, 0, 19}, {0xc940, 0xf9d5, 0, 0}}},
};

typedef struct {
    int points;
    bool flawed;
} Judgement;

static void award(Judgement *judgement, int points)
{
    judgement->points += points;
    judgement->flawed |= points < 0;
}

static bool is_small_ascii(CodePoint code)
{
    return code >= 'a' && code <= 'z';
}

static bool is_ascii_letter(CodePoint code)
{
    return is_small_ascii(code) || (code >= 'A' && code <= 'Z');
}

static bool is_letter(CodePoint code)
{
    const utf8proc_category_t category = utf8proc_category(code);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

static bool is_among(CodePoint code, const char *characters)
{
    for (const char *end = characters + strlen(characters); characters < end;) {
        if (utf8_decode(&characters, end) == code)
            return true;
    }
    return false;
}

/* `at` points into a row of characters that has spaces at both ends. */
static int sign_points(const CodePoint *at)
{
    if (is_among(*at, "’´–—\u00a0×·"))
        return is_letter(at[-1]) && is_letter(at[1]) ? USUAL_SIGN / 2 : USUAL_SIGN;
    if (is_among(*at, "„‚¿¡€£¥§№µ±"))
        return is_letter(at[-1]) || (is_letter(at[1]) && is_among(*at, "€£¥§")) ? FLAW : USUAL_SIGN;
    if (is_among(*at, "°²³½¼¾®™©…"))
        return is_letter(at[1]) && (*at != 0xb0 || is_letter(at[-1])) ? FLAW : USUAL_SIGN;
    return is_among(*at, "“”‘«»•") && !(is_letter(at[-1]) && is_letter(at[1])) ? USUAL_SIGN : FLAW;
}

static int letter_points(const CodePoint *at, const Alphabet *alphabet)
{
    const CodePoint small = utf8proc_tolower(*at);
    const bool capital = small != *at;
    const bool latin = *at < 0x250;
    const bool usual = is_among(small, alphabet->usual) || is_among(*at, alphabet->usual);
    /* A lone Ø is a diameter in any language. */
    if (small == 0xf8 && !is_letter(at[-1]) && !is_letter(at[1]))
        return USUAL_SIGN;
    if (!usual && !is_among(small, alphabet->rare))
        return latin ? FLAW / 2 : FLAW;
    const bool after_small = utf8proc_category(at[-1]) == UTF8PROC_CATEGORY_LL;
    const bool before_small = utf8proc_category(at[1]) == UTF8PROC_CATEGORY_LL && at[1] != 0xdf;
    const bool after_capital = is_letter(at[-1]) && !after_small;
    if (capital && (after_small || (after_capital && before_small)))
        return FLAW;
    if (!latin && (is_ascii_letter(at[-1]) || is_ascii_letter(at[1])))
        return FLAW;
    if (!is_letter(at[-1]) && !is_letter(at[1]))
        return RARE_LETTER / 2;
    /* Accents are scattered among plain letters. */
    if (latin && at[-1] >= 0x80 && at[1] >= 0x80 && is_letter(at[-1]) && is_letter(at[1]))
        return 0;
    return (usual ? USUAL_LETTER : RARE_LETTER) - (capital && !before_small);
}

/* By the language that suits it best. */
static Judgement judge_letters(const CodePoint *codes, int count, const Alphabet *alphabets)
{
    Judgement best = {INT_MIN, true};
    for (const Alphabet *alphabet = alphabets; alphabet->usual; alphabet++) {
        Judgement judgement = {0};
        for (const CodePoint *at = codes; at < codes + count; at++) {
            if (*at >= 0x80)
                award(&judgement, is_letter(*at) && *at != 0xb5 ? letter_points(at, alphabet)
                                                                : sign_points(at));
        }
        best = judgement.points > best.points ? judgement : best;
    }
    return best;
}

static int range_points(const CodeRange *ranges, int code)
{
    for (const CodeRange *range = ranges; range->first; range++) {
        if (code >= range->first && code <= range->last && (code & 0xff) >= range->least_trail)
            return range->points;
    }
    return FLAW;
}

/* Chinese bytes read as Korean give any syllable, while real words mostly have plain ones. */
static bool is_unusual_syllable(CodePoint code)
{
    enum { FIRST = 0xac00, LAST = 0xd7a3, VOWELS = 21, ENDINGS = 28 };
    static const uint32_t doubled_beginnings = 1 << 1 | 1 << 4 | 1 << 8 | 1 << 10 | 1 << 13;
    static const uint32_t plain_endings =
        1 | 1 << 1 | 1 << 4 | 1 << 8 | 1 << 16 | 1 << 17 | 1 << 21;
    const int index = code - FIRST;
    return code >= FIRST && code <= LAST &&
           (doubled_beginnings >> (index / (VOWELS * ENDINGS)) & 1 ||
            !(plain_endings >> (index % ENDINGS) & 1));
}

/* These sets put their common characters together. None stands in the middle of a Latin word. */
static Judgement judge_pairs(const Text *sample, const CodePoint *codes, int count,
                             const CodeRange *ranges)
{
    const unsigned char *byte = (const unsigned char *)sample->bytes;
    const unsigned char *end = byte + sample->length;
    Judgement judgement = {0};
    for (const CodePoint *at = codes; at < codes + count && byte < end; at++) {
        int code = *byte++;
        if (code < 0x80)
            continue;
        const bool narrow_kana = *at >= 0xff61 && *at <= 0xff9f;
        if (!narrow_kana && code != 0x80)
            code = code << 8 | *byte++;
        const bool alone = at[-1] < 0x80 && at[1] < 0x80;
        if (alone && (is_ascii_letter(at[-1]) || is_ascii_letter(at[1]) || narrow_kana))
            award(&judgement, is_small_ascii(at[-1]) || is_small_ascii(at[1]) ? FLAW : 0);
        else if (is_small_ascii(at[-1]) || is_small_ascii(at[1]))
            award(&judgement, MIN(-1, range_points(ranges, code)));
        else if (is_unusual_syllable(*at) || (alone && is_small_ascii(code & 0xff)))
            award(&judgement, range_points(ranges, code) / 2);
        else
            award(&judgement, range_points(ranges, code));
    }
    return judgement;
}

static int count_known_words(const Lexicon *lexicon, const CodePoint *codes, int count)
{
    Text word = {0};
    int known = 0;
    int letters = 0;
    for (int i = 0; i <= count; i++) {
        if (is_letter(codes[i])) {
            utf8_append(&word, codes[i]);
            letters++;
            continue;
        }
        if (letters > 1 && word.length > (size_t)letters)
            known += !(meaning_of(lexicon, word.bytes) & WORD_UNKNOWN);
        text_truncate(&word, 0);
        letters = 0;
    }
    text_free(&word);
    return known;
}

static Judgement judge(const struct Candidate *candidate, const Lexicon *lexicon,
                       const Text *sample, const Text *decoded)
{
    CodePoint *padded = NEW(CodePoint, decoded->length + 2);
    CodePoint *codes = padded + 1;
    int count = 0;
    for (const char *cursor = text_string(decoded), *end = cursor + decoded->length; cursor < end;)
        codes[count++] = utf8_decode(&cursor, end);
    padded[0] = codes[count] = ' ';
    Judgement judgement = candidate->alphabets
                              ? judge_letters(codes, count, candidate->alphabets)
                              : judge_pairs(sample, codes, count, candidate->ranges);
    judgement.points +=
        candidate->head_start + KNOWN_WORD * count_known_words(lexicon, codes, count);
    free(padded);
    return judgement;
}

/* The first words that are not ASCII. No candidate has a byte below '0' inside a character. */
static Text sample_of(const char *bytes, size_t length)
{
    Text sample = {0};
    size_t start = 0;
    bool foreign = false;
    for (size_t i = 0; i <= length && sample.length < SAMPLE_BYTES; i++) {
        const unsigned char byte = i < length ? (unsigned char)bytes[i] : 0;
        foreign |= byte >= 0x80;
        if (byte >= '0' && byte != ';')
            continue;
        if (foreign && i - start < SAMPLE_BYTES) {
            text_append_bytes(&sample, bytes + start, i - start);
            text_append_char(&sample, ' ');
        }
        start = i + 1;
        foreign = false;
    }
    return sample;
}

CodecGuess codec_guess(const char *bytes, size_t length)
{
    CodecGuess guess = {CODEC_WINDOWS_1252, false};
    Lexicon lexicon = lexicon_new();
    Text sample = sample_of(bytes, length);
    Text decoded = {0};
    int best = INT_MIN;
    for (int i = 0; i < COUNT_OF(candidates) && sample.length > 0; i++) {
        Codec codec = CODEC_UTF8;
        Problem unknown;
        text_truncate(&decoded, 0);
        if (!codec_named(candidates[i].name, &codec, &unknown) ||
            !codec_decode(codec, sample.bytes, sample.length, &decoded))
            continue;
        const Judgement judgement = judge(&candidates[i], &lexicon, &sample, &decoded);
        if (judgement.points > best && codec_decode(codec, bytes, length, &decoded)) {
            best = judgement.points;
            guess = (CodecGuess){codec, !judgement.flawed};
        }
    }
    text_free(&decoded);
    text_free(&sample);
    name_index_free(&lexicon);
    return guess;
}
