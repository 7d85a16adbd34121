#include "format/yaml/reader.h"

#include <stdio.h>

bool find_cells(const Document *document, NodeId times, const Vocabulary *stages, NodeId *cells,
                Problem *problem)
{
    if (!node_is(document, times, NODE_LIST))
        return fields_find(document, times, stages, cells, problem);
    NodeId item = entry_first(document, times);
    for (StageIndex k = 0; k < stages->count; k++) {
        cells[k] = item;
        item = item == NONE ? NONE : entry_next(document, item);
    }
    return true;
}

bool read_time(const Document *document, NodeId node, const char *unit, Time *time, bool *rounded,
               Problem *problem)
{
    if (node != NONE && (!node_is(document, node, NODE_SCALAR) ||
                         document->nodes[node_resolve(document, node)].holds_nul)) {
        problem_set(problem, "this is not a time");
        return problem_advise(problem,
                              "Write a number such as 12.5, or skip. A dash needs quotes.");
    }
    return time_parse(node_text(document, node), unit, time, rounded, problem);
}

bool read_flag(const Document *document, NodeId node, bool *flag)
{
    const char *word = node_text(document, node);
    *flag = names_equal(word, "true") || names_equal(word, "yes");
    return *flag || names_equal(word, "false") || names_equal(word, "no") ||
           node_is_null(document, node);
}

int read_count(const Document *document, NodeId node)
{
    enum { HUGE_COUNT = 1000000 };
    char *word = name_trimmed(node_text(document, node));
    const char *at = word;
    int count = 0;
    for (; *at >= '0' && *at <= '9'; at++)
        count = MIN(count * 10 + (*at - '0'), HUGE_COUNT);
    const bool has_digits = at > word;
    if (*at == '.') {
        while (*++at == '0')
            continue;
    }
    const bool whole = has_digits && *at == '\0';
    free(word);
    return whole ? count : NONE;
}

DefaultName default_name(char letter, int index)
{
    DefaultName name;
    snprintf(name.text, sizeof name.text, "%c%d", letter, index + 1);
    return name;
}
