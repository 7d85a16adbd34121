/* Any bytes can be decoded or refused, told apart, and read as benchmark text. */
#include "format/detect.h"
#include "format/read.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Shift-JIS and Big5 have two codes for some characters, and only one is written. */
static bool differs_only_in_twin_codes(const Text *bytes, Codec codec, const Text *utf8)
{
    if (!codec || (strcmp(codec, "Shift-JIS") != 0 && strcmp(codec, "Big5") != 0))
        return false;
    Text decoded = {0};
    const bool same = codec_decode(codec, bytes->bytes, bytes->length, &decoded) &&
                      strcmp(text_string(&decoded), text_string(utf8)) == 0;
    text_free(&decoded);
    return same;
}

/* What can be decoded is encoded to the same bytes. */
static void try_encoding(const char *bytes, size_t size)
{
    Text utf8 = {0};
    Text again = {0};
    Encoding encoding;
    Problem problem;
    if (encoding_decode(bytes, size, &utf8, &encoding, &problem)) {
        detect_format(&utf8, ROWS_UNTOLD);
        encoding_encode(&utf8, encoding, &again);
        if (again.length != size || (memcmp(text_string(&again), bytes, size) != 0 &&
                                     !differs_only_in_twin_codes(&again, encoding.codec, &utf8)))
            abort();
    }
    text_free(&utf8);
    text_free(&again);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const ReadOptions options = {.format = INPUT_BENCHMARK,
                                 .instance = (int)(size % 3),
                                 .machines = size % 8 ? NULL : "2,1",
                                 .rows = (RowsAre)(size / 3 % 3)};
    ShopFile file;
    Problem problem = {.line = 0};
    try_encoding((const char *)data, size);
    const bool ok = read_shop((const char *)data, size, &options, &file, &problem);
    if (ok ? file.shop->job_count < 1 || file.shop->stage_count < 1 : !problem.cause[0])
        abort();
    shop_file_free(&file);
    return 0;
}
