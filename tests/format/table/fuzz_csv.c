/* Any bytes read as a table give a shop or a problem, and a shop that is written comes back. */
#include "format/detect.h"
#include "format/read.h"
#include "format/table/tabulate.h"
#include "shop/property.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The writer replaces control characters, so that they cannot reach a terminal. */
static bool replaced_a_character(const Text *written)
{
    return strstr(written->bytes, "\xef\xbf\xbd") != NULL;
}

static bool fits_a_table(const Shop *shop)
{
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        if (stage_names_machines(&shop->stages[k]))
            return false;
    }
    return shop_is_classic(shop);
}

static void require_round_trip(const Shop *shop)
{
    Text text = {0};
    ShopFile again;
    Problem problem;
    Tabulation sheet = shop_tabulated(shop, NULL);
    tabulation_append_csv(&text, &sheet, (CsvDialect){0});
    tabulation_free(&sheet);
    if (!replaced_a_character(&text)) {
        if (!read_shop(text.bytes, text.length, NULL, &again, &problem) ||
            !shop_equal(shop, again.shop))
            abort();
        shop_file_free(&again);
    }
    text_free(&text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    ReadOptions options = {.format = INPUT_CSV,
                           .machines = size % 8 ? NULL : "2,1,2",
                           .start = size % 3 ? NULL : "2027-03-01 06:00",
                           .rows = size % 5 < 3 ? (RowsAre)(size % 5) : ROWS_UNTOLD};
    if (size % 7 == 0)
        column_choices_set(&options.columns, (int)(size % 4),
                           (ColumnRole)(size % COLUMN_ROLE_COUNT));
    ShopFile file;
    Problem problem = {.line = 0};
    if (!read_shop((const char *)data, size, &options, &file, &problem)) {
        if (!problem.cause[0])
            abort();
        return 0;
    }
    detect_format(&file.source, ROWS_UNTOLD);
    if (fits_a_table(file.shop))
        require_round_trip(file.shop);
    shop_file_free(&file);
    return 0;
}
