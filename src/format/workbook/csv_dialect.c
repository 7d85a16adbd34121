#include "format/workbook/csv_dialect.h"

#include <langinfo.h>
#include <locale.h>
#include <string.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

enum { SAMPLED_BYTES = 1 << 16 };

/* The program itself keeps the C locale's numbers, so this asks without switching. */
static bool locale_has_decimal_comma(void)
{
    const locale_t locale = newlocale(LC_NUMERIC_MASK, "", (locale_t)0);
    if (!locale)
        return false;
    const bool comma = strcmp(nl_langinfo_l(RADIXCHAR, locale), ",") == 0;
    freelocale(locale);
    return comma;
}

/* How often `sign` stands outside quotes. */
static int count_separators(const char *text, char sign)
{
    int count = 0;
    bool quoted = false;
    for (int i = 0; i < SAMPLED_BYTES && text[i]; i++) {
        quoted ^= text[i] == '"';
        count += !quoted && text[i] == sign;
    }
    return count;
}

/* The fields that are a number with `sign` in it, other than those such as 1.500, which may be
 * thousands. */
static int count_decimals(const char *text, const char *separators, char sign)
{
    static const char digits[] = "0123456789";
    int count = 0;
    for (const char *field = text; *field && field - text < SAMPLED_BYTES;) {
        const size_t length = strcspn(field, separators);
        const size_t whole = strspn(field, digits);
        const size_t places = field[whole] == sign ? strspn(field + whole + 1, digits) : 0;
        count += whole > 0 && places > 0 && places != 3 && whole + 1 + places == length;
        field += length + (field[length] != 0);
    }
    return count;
}

CsvDialect csv_dialect_for_spreadsheet(const ShopFile *input)
{
    /* A workbook's table has commas wherever it was made. */
    const bool tells = input && input->format == INPUT_CSV && input->preview.sheet_count == 0;
    const char *text = tells ? text_string(&input->source) : "";
    const char *separators = "\t;\"\r\n";
    const int decimal_commas = count_decimals(text, separators, ',');
    const int decimal_points = count_decimals(text, separators, '.');
    const int commas = count_separators(text, ',') - (strpbrk(text, ";\t") ? decimal_commas : 0);
    const int semicolons = count_separators(text, ';');
    const int tabs = count_separators(text, '\t');
    if (semicolons > MAX(commas, tabs))
        return (CsvDialect){true, true, decimal_commas >= decimal_points};
    if (commas > tabs)
        return (CsvDialect){true, false, false};
    const bool comma = decimal_commas == decimal_points ? locale_has_decimal_comma()
                                                        : decimal_commas > decimal_points;
    return (CsvDialect){true, comma, comma};
}

void csv_begin(Text *out, CsvDialect dialect)
{
    if (dialect.bom)
        text_append(out, "\xef\xbb\xbf");
}

void csv_append_number(Text *out, const char *number, CsvDialect dialect)
{
    for (; *number; number++)
        text_append_char(out, (char)(*number == '.' && dialect.decimal_comma ? ',' : *number));
}
