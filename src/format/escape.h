/* Users' text, written so that it stays text. Malformed bytes become U+FFFD, and so do control
 * characters, other than tabs and line breaks, in the formats that have no escape for them. */
#ifndef FORMAT_ESCAPE_H
#define FORMAT_ESCAPE_H

#include "base/text.h"

/* A JSON string, with its quotes. */
void escape_json(Text *out, const char *string);
/* XML character data or an attribute's value, without quotes. */
void escape_xml(Text *out, const char *string);
/* One CSV field, quoted as needed; one that a spreadsheet would run gets a leading apostrophe. */
void escape_csv(Text *out, const char *string);

#endif
