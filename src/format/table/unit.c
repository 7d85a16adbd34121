#include "format/table/unit.h"

#include <string.h>

enum { LONGEST_UNIT = 16 };

static const char *const spellings[] = {
    [UNIT_SECONDS] = "s sec secs second seconds sek sekunden seg segundos secondes secondi сек 秒 "
                     "초 sekund sekundy",
    [UNIT_MINUTES_AND_SECONDS] = "mm:ss m:ss min:sec mm:ss.0 min:s",
    [UNIT_MINUTES] = "m min mins minute minutes mn minuten minuto minutos minuti minuty minuter "
                     "minut мин минут минуты хв 分 分钟 分鐘 분 h:mm hh:mm h:mm:ss hh:mm:ss",
    [UNIT_HOURS] = "h hr hrs hour hours std stunde stunden hora horas heure heures ore uur uren "
                   "godz godziny hod hodiny timmar ч час часы 小时 小時",
    [UNIT_DAYS] = "d day days tage dias días jours giorni dagen dni дн 天",
};

/* The bytes of whichever of `marks` the span ends with; 0 for none. */
static size_t ending(Span span, const char *marks)
{
    Span rest = span_of_string(marks);
    for (Span mark; take_word(&rest, &mark);) {
        const size_t length = span_length(mark);
        if (span_length(span) >= length && memcmp(span.end - length, mark.begin, length) == 0)
            return length;
    }
    return 0;
}

Unit unit_named(Span word)
{
    if (span_length(word) > LONGEST_UNIT)
        return UNIT_NONE;
    word.begin += span_begins(word, "(") || span_begins(word, "[");
    word.end -= ending(word, ") ]");
    word.end -= ending(word, ".");
    word = span_trimmed(word);
    word.begin += span_begins(word, "in ") || span_begins(word, "en ") ? 3 : 0;
    for (Unit unit = UNIT_SECONDS; unit <= UNIT_DAYS; unit++) {
        if (span_is_listed(spellings[unit], word))
            return unit;
    }
    return UNIT_NONE;
}

/* "Press (M)", "Line D" and "Coat second" are names. */
static bool could_be_a_name(Span word, bool bracketed)
{
    if (bracketed)
        return span_length(word) == 1 && strchr("SMD", *word.begin);
    return span_is_listed("s m d second day tage ore mn", word) ||
           (span_is_listed("h", word) && (*word.begin == 'H' || word.begin[-1] == ' '));
}

Unit unit_take_suffix(Span *heading)
{
    const size_t closing = ending(*heading, ") ] ）");
    Span word = {heading->end - closing, heading->end - closing};
    Span name = {heading->begin, word.begin};
    size_t opening = 0;
    while (name.begin < name.end && span_length(word) <= LONGEST_UNIT) {
        opening = closing ? ending(name, "( [ （") : strchr(" _/\n", name.end[-1]) != NULL;
        if (opening)
            break;
        word.begin = --name.end;
    }
    const Unit unit = opening && !could_be_a_name(word, closing) ? unit_named(word) : UNIT_NONE;
    name.end -= opening;
    name = span_trimmed(name);
    name.end -= ending(name, ", /");
    name = span_trimmed(name);
    if (unit == UNIT_NONE || span_length(name) == 0)
        return UNIT_NONE;
    *heading = name;
    return unit;
}

const char *unit_symbol(Unit unit)
{
    static const char *const symbols[] = {NULL, "s", "min", "min", "h", "d"};
    return symbols[unit];
}

Unit unit_finer(Unit a, Unit b)
{
    return a == UNIT_NONE || b == UNIT_NONE ? MAX(a, b) : MIN(a, b);
}
