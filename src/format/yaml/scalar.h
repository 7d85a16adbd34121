/* Users' text as a YAML scalar that every reader takes for text, in brackets or out of them. */
#ifndef FORMAT_YAML_SCALAR_H
#define FORMAT_YAML_SCALAR_H

#include "format/yaml/document.h"

/* Uses `quoting` if that can hold the text, and otherwise double quotes, which are also JSON. */
void scalar_write(Text *out, const char *text, Quoting quoting);
/* The same for a machine, whose number needs no quotes. */
void scalar_write_machine(Text *out, const char *machine, Quoting quoting);

/* Whether a character cannot stand in a line of YAML as it is. */
bool scalar_needs_escape(int32_t code);

#endif
