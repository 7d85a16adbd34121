/* A sentence for the user, on something that happened while they were not asking.
 * Start from `News news = {0};`. A newer sentence replaces one that was not taken. */
#ifndef BASE_NEWS_H
#define BASE_NEWS_H

#include "base/text.h"

#include <stdbool.h>

typedef struct {
    Text text;
    bool fresh;
} News;

void news_post(News *news, const char *format, ...) PRINTF_LIKE(2, 3);
/* Gives it once; NULL if there is none. */
const char *news_take(News *news);
void news_free(News *news);

#endif
