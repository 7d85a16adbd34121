#include "format/table/topics.h"

#include "format/table/unit.h"

#include <ctype.h>
#include <string.h>

static const WordList lists[] = {
    {TOPIC_DUE,
     "due duedate deadline termin fällig fälligkeit faellig frist liefertermin endtermin "
     "fälligkeitsdatum vencimiento plazo échéance délai scadenza prazo vervaldatum "
     "termín határidő срок термін 交期 交货期 交货日期 交貨期 截止日期 納期 期限 납기 "
     "납기일 마감일"},
    {TOPIC_WANTED,
     "delivery deliver promised promise requested required need needed wanted ship "
     "shipping lieferung lieferdatum wunschtermin entrega livraison consegna levering "
     "leverdatum leveransdatum dostawy dodání teslim поставки отгрузки"},
    {TOPIC_RELEASE, "release released releasedate ready earliest arrival available freigabe "
                    "freigabedatum frühester verfügbar liberación llegada disponible disponibilité "
                    "rilascio liberação vrijgave zwolnienia uvolnění запуска 下达日期 到达时间 "
                    "释放时间 投入日 着手可能日 투입일"},
    {TOPIC_FAMILY,
     "family familie produktfamilie rüstfamilie rüstgruppe familia famille famiglia "
     "família familj rodzina rodina aile семейство 产品族 系列 ファミリー 品種 제품군"},
    {TOPIC_WEIGHT, "weight weighting importance gewicht gewichtung peso ponderación poids "
                   "pondération weging waga váha vikt вес 权重 權重 重み 가중치"},
    {TOPIC_QUANTITY,
     "qty quantity pcs pieces units lotsize batchsize menge auftragsmenge "
     "bestellmenge anzahl stück stk stückzahl losgröße cantidad cant unidades piezas "
     "quantité qté quantità qtà pezzi quantidade qtd aantal ilość szt množství počet "
     "ks mennyiség antal adet miktar количество кол кількість шт 数量 數量 订单数量 "
     "件数 個数 수량 주문수량"},
    {TOPIC_SETUP, "setup setuptime set changeover rüstzeit ruestzeit rüsten preparación réglage "
                  "attrezzaggio preparação omsteltijd ställtid przezbrojenie przezbrojenia tpz "
                  "seřízení наладка наладки 准备时间 换型时间 段取り 段取時間 段取り時間 준비시간"},
    {TOPIC_PIECE_TIME, "stückzeit stueckzeit einzelzeit stuktijd stycktid jednostkowy unitario "
                       "unitaire unitário штучное 单件工时 单件时间"},
    {TOPIC_CENTRE, "stage centre center ctr wc workcenter workcentre workcenterid workcentreid "
                   "arbeitsplatz stufe etapa centro poste werkplek gniazdo stanowisko pracoviště "
                   "центр участок 工作中心 作業区 작업장"},
    {TOPIC_STATION, "station workstation resource ressource recurso estación"},
    {TOPIC_STEP, "operation op oper opr step activity task arbeitsgang vorgang schritt operación "
                 "opération operazione operação bewerking stap operacja operace операция 工序"},
    {0,
     "date dates time datetime by on at of the for up dd mm yy yyyy tt jjjj job order product part "
     "item "
     "customer work routing planned total start latest tardiness penalty code name id no batch lot "
     "datum zeit fecha de da di du la límite limite data tempo tiempo temps czas realizacji "
     "дата время во est estimated expected standard std trabajo trabalho travail lavoro charge"},
};

static const char per_words[] = "per pro je por par a na za на";
static const char piece_words[] =
    "piece pieces pc pcs pce unit units part parts item items ea each "
    "stück stk st stuk pieza unidad ud pièce unité pezzo pz peça szt "
    "sztukę ks kus шт 件 个 個 개";

Lexicon topics_new(void)
{
    return lexicon_of_lists(lists, COUNT_OF(lists));
}

Topics topics_of(const Lexicon *topics, const char *heading)
{
    const char symbol = textbook_symbol(heading);
    if (symbol)
        return symbol == 'd' ? TOPIC_DUE : symbol == 'r' ? TOPIC_RELEASE : TOPIC_WEIGHT;
    Text spaced = {0};
    words_part(heading, &spaced);
    Span rest = span_of_text(&spaced);
    Topics all = 0;
    bool after_lot = false;
    for (Span span; take_word(&rest, &span);) {
        char *word = span_string(span);
        const Topics found = name_index_find(topics, word);
        free(word);
        if (after_lot && span_is_listed("size", span))
            all |= TOPIC_QUANTITY;
        else if (found >= 0 || !(all & TOPIC_SETUP && unit_named(span) != UNIT_NONE))
            all |= found < 0 ? TOPIC_OTHER : found;
        after_lot = span_is_listed("lot batch order", span);
    }
    text_free(&spaced);
    return all;
}

/* The next run of letters or of digits, or a slash. "PerPiece" is two. */
static bool take_term(Span *rest, Span *term)
{
    const char *at = rest->begin;
    while (at < rest->end && !(*at & 0x80) && !isalnum((unsigned char)*at) && *at != '/')
        at++;
    const char *end = at + (at < rest->end);
    while (*at != '/' && end < rest->end && (*end & 0x80 || isalnum((unsigned char)*end)) &&
           is_digit(*end) == is_digit(*at) &&
           !(islower((unsigned char)end[-1]) && isupper((unsigned char)*end)))
        end++;
    *term = (Span){at, end};
    rest->begin = end;
    return at < end;
}

static char *without(const char *heading, Span part)
{
    while (part.begin > heading && strchr(" _", part.begin[-1]))
        part.begin--;
    part.end += *part.end == '.';
    if (part.begin > heading && strchr("([", part.begin[-1]) && *part.end &&
        strchr(")]", *part.end))
        part = (Span){part.begin - 1, part.end + 1};
    Text text = {0};
    text_printf(&text, "%.*s%s", (int)(part.begin - heading), heading, part.end);
    char *rest = name_trimmed(text_string(&text));
    text_free(&text);
    return rest;
}

int topics_take_pieces(const Lexicon *topics, const char *heading, char **rest)
{
    enum { MOST_PIECES = 1000000 };
    Span terms = span_of_string(heading);
    for (Span term; take_term(&terms, &term);) {
        Span ahead = terms;
        Span next;
        long pieces = 1;
        const bool more = take_term(&ahead, &next);
        const bool per =
            term.begin > heading && (*term.begin == '/' || span_is_listed(per_words, term));
        if (per && more && is_digit(*next.begin)) {
            pieces = strtol(next.begin, NULL, 10);
            term.end = next.end;
            take_term(&ahead, &next);
        }
        if (per && span_is_listed(piece_words, next))
            term.end = next.end;
        else if (!(per && pieces >= 10) &&
                 !(term.begin > heading && span_is_listed("each", term)) &&
                 !(span_is_listed("unit piece cycle", term) &&
                   span_is_listed("time run runtime processing", next)))
            continue;
        if (pieces < 1 || pieces > MOST_PIECES)
            return 0;
        *rest = without(heading, term);
        return (int)pieces;
    }
    if (!(topics_of(topics, heading) & TOPIC_PIECE_TIME))
        return 0;
    *rest = string_clone(heading);
    return 1;
}
