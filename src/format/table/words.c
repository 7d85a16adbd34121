#include "format/table/words.h"

#include "base/display.h"
#include "format/table/unit.h"

#include <string.h>

enum { LONGEST_PHRASE = 120 };

/* English, German, Spanish, French, Italian, Portuguese, Dutch, Polish, Swedish, Turkish, Russian,
 * Chinese and Japanese, roughly in that order; then Czech, Hungarian, Ukrainian and Korean. */
static const WordList lists[] = {
    {WORD_JOB,
     "job jobs order orders workorder wo po jobid jobno jobname orderid orderno auftrag "
     "aufträge auftraege auftragsnr auftragsnummer bestellung pedido pedidos trabajo "
     "orden commande commandes ordre travail ordine commessa lavoro ordem trabalho "
     "encomenda opdracht ordernummer ordernr zlecenie zamówienie jobb sipariş iş заказ "
     "работа 订单 订单号 工单 工单号 工件 作业 訂單 ジョブ 注文 注文番号 受注番号 オーダー 製番 "
     "訂單號 zlecenia zamówienia zadanie zakázka zakázky objednávka objednávky zákazka megrendelés "
     "rendelés заказа задание замовлення 주문 주문번호 오더 작업 작업번호"},
    {WORD_NAME,
     "name product part item article sku code lot batch project description "
     "produkt artikel teil bezeichnung nombre producto artículo pieza código "
     "lote nom produit pièce nome prodotto articolo codice lotto produto peça naam "
     "nazwa namn ürün изделие название 产品 名称 製品 品名 品番 產品 零件 produktu wyrób název "
     "výrobek díl termék наименование деталь продукт назва 제품 제품명 품명 품목 이름"},
    {WORD_NAME | WORD_STAGE, "task tarea tâche tarefa aufgabe 任务"},
    {WORD_NUMBER, "# id no nr num number ref reference index nº n° № nummer lfd número numéro "
                  "referencia référence numer номер 编号 序号 番号 編號 lp číslo szám 번호"},
    {WORD_STAGE, "stage operation op step process phase station workstation workcenter workcentre "
                 "center centre department resource activity stufe arbeitsgang vorgang schritt "
                 "prozess arbeitsplatz etapa operación proceso fase estación étape opération poste "
                 "operazione reparto operação processo estágio bewerking stap etap operacja steg "
                 "aşama işlem этап операция 工序 阶段 工程 oper opr wc ctr workcenterid "
                 "workcentreid centro werkplek gniazdo stanowisko operace pracoviště fáze művelet "
                 "центр участок операція 工作中心 作業区 공정 작업장"},
    {WORD_MACHINE, "machine maschine máquina macchina maszyna maskin makine станок stroj gép "
                   "оборудование верстат 设备 機器 設備 기계 설비"},
    {WORD_MACHINES, "machines maschinen maschinenzahl maschinenanzahl máquinas macchine maszyny "
                    "maskiner makineler станки 机器 机器数 设备数 台数 機械 maszyn stroje strojů "
                    "gépek станков 기계수 설비수"},
    {WORD_TIME,
     "time times duration runtime seconds sec minutes mins min hours hrs days zeit dauer "
     "bearbeitungszeit minuten stunden tiempo duración minutos horas temps durée heures "
     "tempo durata minuti duração tijd duur czas tid süre время длительность 时间 "
     "工时 加工时间 時間 所要時間 加工時間 作業時間 trwania minuty čas doba trvání idő минуты "
     "тривалість 시간 소요시간 가공시간 stückzeit stueckzeit einzelzeit stuktijd stycktid 单件工时 "
     "单件时间"},
    {WORD_UNIT, "unit uom einheit unidad unité unità unidade eenheid jednostka enhet 单位 単位 "
                "jednotka единица 단위"},
    {WORD_SEQUENCE, "sequence seq position pos reihenfolge folge secuencia séquence sequenza "
                    "sequência volgorde kolejność sıra порядок 顺序 順序 pořadí 순서"},
    {WORD_TOTAL, "total totals sum sums subtotal subtotals overall tot σ ∑ summe gesamt insgesamt "
                 "gesamtzeit gesamtdauer gesamtsumme zwischensumme gesamtergebnis suma totales "
                 "totaux somme totale totali somma soma totais totaal som razem łącznie summa "
                 "totalt celkem yhteensä összesen toplam итого всего сумма 合计 总计 小计 总和 "
                 "合計 総計 小計 總計 합계 součet spolu разом 총계 소계"},
    {WORD_STATISTIC, "average avg shift mean median minimum maximum makespan capacity utilisation "
                     "utilization workload efficiency oee operators workers shifts durchschnitt "
                     "mittelwert kapazität auslastung promedio capacidad moyenne capacité média "
                     "capacidade gemiddelde średnia среднее 平均 průměr 평균"},
    {WORD_DETAIL,
     "date dates day release arrival ready start end inicio début rush urgent promised "
     "requested ordered lateness tardiness week month year customer "
     "client price cost costs value amount count "
     "size weight width length height thickness volume revenue margin profit status "
     "type owner rank urgency lead slack penalty rate info "
     "datum woche kw kunde preis kosten wert gewicht breite länge fecha semana "
     "cliente precio coste costo importe peso ancho estado semaine prix coût poids "
     "largeur statut data settimana prezzo preço klant prijs klient cena kund pris "
     "müşteri tarih дата клиент цена 日期 客户 价格 重量 日付 顧客 単価 客戶 waga zákazník váha "
     "hmotnost вес ціна 고객 날짜 단가 중량 "
     "family familie produktfamilie rüstfamilie rüstgruppe familia famille famiglia família familj "
     "rodzina rodina семейство 产品族 ファミリー 品種 제품군 weighting importance gewichtung 权重 "
     "重み 가중치 released releasedate earliest 投入日 투입일"},
    {WORD_NEVER_STAGE,
     "due duedate deadline eta qty quantity quantities priority prio note notes remark remarks "
     "comment comments pcs pieces units copies kg lbs mm cm eur usd gbp % $ € £ termin fällig "
     "fälligkeit faellig frist menge anzahl stück stk stückzahl losgröße priorität prioritaet "
     "bemerkung bemerkungen kommentar notiz vencimiento plazo cantidad cant unidades piezas "
     "prioridad notas observaciones comentarios échéance délai quantité qté priorité remarque "
     "remarques commentaire scadenza quantità qtà pezzi priorità prazo quantidade qtd prioridade "
     "observações aantal prioriteit opmerking ilość priorytet uwagi antal prioritet adet miktar "
     "öncelik срок количество приоритет примечание 交期 交货期 交货日期 数量 优先级 备注 納期 "
     "優先度 備考 數量 交貨期 優先級 備註 件数 個数 期限 sztuk szt množství počet kusů ks termín "
     "priorita poznámka mennyiség darab határidő кол шт кількість термін 수량 납기 납기일 마감일 "
     "우선순위 비고 lotsize batchsize"},
    {WORD_DOUBTFUL, "delivery colour color farbe material model charge setup changeover "
                    "lieferung entrega livraison "
                    "consegna levering"},
    {WORD_FILLER,
     "of the per by in on at for all grand sub work processing proc run cycle parallel "
     "available required planned ship shipping finish prod production manufacturing mfg est "
     "estimated expected standard std "
     "sales der pro de del la le du des di da do por par general général geral sous "
     "límite limite routing net gross netto brutto roboczy robocze realizacji рабочий во"},
};

/* Ends of compounds, such as Liefertermin and Bestellmenge. */
static const char *const detail_endings[] = {"termin", "datum",  "menge",   "nummer",
                                             "preis",  "kosten", "gewicht", "数量",
                                             "數量",   "日期",   "수량",    "일자"};

/* By the first bytes of U+00C0 to U+017F. */
static bool has_accent(const char *word)
{
    return strpbrk(word, "\xc3\xc4\xc5") != NULL;
}

static void add_word(Lexicon *lexicon, Span word, int meaning)
{
    char *spelled = span_string(word);
    name_index_add(lexicon, spelled, meaning);
    if (has_accent(spelled)) {
        Text plain = {0};
        display_append(&plain, spelled, ANY_WIDTH, CHARSET_ASCII);
        if (plain.length > 2)
            name_index_add(lexicon, text_string(&plain), meaning);
        text_free(&plain);
    }
    free(spelled);
}

Lexicon lexicon_of_lists(const WordList *word_lists, int count)
{
    Lexicon lexicon = {0};
    for (int i = 0; i < count; i++) {
        Span rest = span_of_string(word_lists[i].words);
        for (Span word; take_word(&rest, &word);)
            add_word(&lexicon, word, word_lists[i].value);
    }
    return lexicon;
}

Lexicon lexicon_new(void)
{
    return lexicon_of_lists(lists, COUNT_OF(lists));
}

static Meaning meaning_of_word(const Lexicon *lexicon, const char *word)
{
    const Meaning meaning = name_index_find(lexicon, word);
    const size_t length = strlen(word);
    for (int i = 0; meaning < 0 && i < COUNT_OF(detail_endings); i++) {
        const size_t ending = strlen(detail_endings[i]);
        if (length > ending && strcasecmp(word + length - ending, detail_endings[i]) == 0)
            return WORD_DETAIL;
    }
    return meaning < 0 ? WORD_UNKNOWN : meaning;
}

void words_part(const char *text, Text *spaced)
{
    for (const char *c = text; *c; c++) {
        const bool symbol = strchr("#%$", *c);
        const bool hump = c > text && c[-1] >= 'a' && c[-1] <= 'z' && *c >= 'A' && *c <= 'Z';
        if (symbol || hump)
            text_append_char(spaced, ' ');
        text_append_char(spaced, strchr("_-.,:;/\\()[]*?\"", *c) ? ' ' : *c);
        if (symbol)
            text_append_char(spaced, ' ');
    }
}

char textbook_symbol(const char *heading)
{
    const char *index = *heading && strchr("drw", *heading) ? heading + 1 : "";
    index += strspn(index, "_{([ ");
    if (!*index || !strchr("ij", *index) || index[1 + strspn(index + 1, "})]")])
        return '\0';
    return *heading;
}

Meaning meaning_of(const Lexicon *lexicon, const char *text)
{
    if (strnlen(text, LONGEST_PHRASE) == LONGEST_PHRASE)
        return WORD_UNKNOWN;
    if (textbook_symbol(text))
        return WORD_DETAIL;
    if (span_is_listed("dj rj wj d_j r_j w_j", span_of_string(text))) /* WJ may be a water jet */
        return WORD_DOUBTFUL;
    if (strcmp(text, "OF") == 0) /* ordre de fabrication, which is not the English word */
        return WORD_JOB;
    Text spaced = {0};
    words_part(text, &spaced);
    Span rest = span_of_text(&spaced);
    Meaning all = 0;
    Meaning first = 0;
    Meaning last = 0;
    for (Span span; take_word(&rest, &span); all |= last) {
        char *word = span_string(span);
        last = meaning_of_word(lexicon, word);
        /* In "centro de trabajo" the work is no job. */
        if (first == WORD_STAGE && span_is_listed("trabajo trabalho travail lavoro charge", span))
            last = WORD_FILLER;
        first = first ? first : last;
        free(word);
    }
    text_free(&spaced);
    /* "Qty boxes" and "Fab no." are settled by the word that is known. */
    if ((first | last) & WORD_NEVER_STAGE || last == WORD_NUMBER)
        return (all & ~WORD_UNKNOWN) | (all & WORD_UNKNOWN ? WORD_DETAIL : 0);
    return all;
}

/* Whether the heading has a word that we know, beyond "of" and the like. */
static bool heading_is_known(const Lexicon *lexicon, const char *heading)
{
    return meaning_of(lexicon, heading) & ~(WORD_UNKNOWN | WORD_FILLER);
}

bool means_job(Meaning meaning)
{
    return means(meaning, WORD_JOB | WORD_NAME | WORD_NUMBER, 0) ||
           means(meaning, WORD_JOB, WORD_NAME | WORD_NUMBER | WORD_STAGE | WORD_MACHINE);
}

bool means_stage(Meaning meaning)
{
    return means(meaning, WORD_STAGE | WORD_MACHINE, WORD_NAME | WORD_NUMBER);
}

bool means_machine_count(Meaning meaning)
{
    return means(meaning, WORD_MACHINE | WORD_MACHINES,
                 WORD_NUMBER | WORD_STAGE | WORD_DETAIL | WORD_NEVER_STAGE);
}

bool means_total(Meaning meaning)
{
    return means(meaning, WORD_TOTAL, WORD_TIME | WORD_JOB | WORD_STAGE | WORD_STATISTIC);
}

bool means_statistic(Meaning meaning)
{
    return meaning & WORD_STATISTIC && !(meaning & (WORD_UNKNOWN | WORD_TOTAL));
}

bool may_label_summary(const char *text)
{
    return strcasecmp(text, "min") == 0 || strcasecmp(text, "max") == 0 ||
           strcasecmp(text, "load") == 0;
}

static bool is_trimmed(const char *text)
{
    char *trimmed = name_trimmed(text);
    const bool same = strcmp(trimmed, text) == 0;
    free(trimmed);
    return same;
}

bool is_marked_literal(const Lexicon *lexicon, const char *text)
{
    const char *name = text + strspn(text, "'");
    if (name == text || !*name || !is_trimmed(name))
        return false;
    Span span = span_of_string(name);
    return strchr("=+-@", *name) || may_label_summary(name) ||
           unit_take_suffix(&span) != UNIT_NONE || heading_is_known(lexicon, name);
}
