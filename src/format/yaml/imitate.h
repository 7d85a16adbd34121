/* Works out how a file is written, so that what is added to it can look the same. */
#ifndef FORMAT_YAML_IMITATE_H
#define FORMAT_YAML_IMITATE_H

#include "format/yaml/writer.h"

/* `skip` receives the file's spelling of a skip, and must outlast the habits. */
Habits habits_of(const Document *document, Text *skip);

/* The layout of a collection as it stands. For an alias, or anything else that shows none, it is
 * an inline one. */
YamlLayout layout_of(const Document *document, NodeId node, Habits habits);

/* These suit a new entry beside `model`, which may be NONE, and adjust the dashes of `list`. */
EntryStyle stage_style_like(const Document *document, NodeId model, YamlLayout *list);
EntryStyle job_style_like(const Document *document, NodeId model, YamlLayout *list);
/* For the first job of a shop, which has only the stages to take after. Sets `list`. */
EntryStyle first_job_style(const Document *document, Habits habits, YamlLayout *list);

#endif
