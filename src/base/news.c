#include "base/news.h"

void news_post(News *news, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_truncate(&news->text, 0);
    text_vprintf(&news->text, format, arguments);
    va_end(arguments);
    news->fresh = true;
}

const char *news_take(News *news)
{
    const bool fresh = news->fresh;
    news->fresh = false;
    return fresh ? text_string(&news->text) : NULL;
}

void news_free(News *news)
{
    text_free(&news->text);
}
