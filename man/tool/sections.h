/* The parts of the manual page and the completions that come from the program's own tables. */
#ifndef MAN_TOOL_SECTIONS_H
#define MAN_TOOL_SECTIONS_H

#include "base/text.h"

void manual_synopsis(Text *out);
void manual_commands(Text *out);
void manual_heuristics(Text *out);
void manual_keys(Text *out);
void bash_tables(Text *out);
void zsh_tables(Text *out);

#endif
