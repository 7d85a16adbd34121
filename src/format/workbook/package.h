/* The zip archive of XML parts that a workbook is. Nothing here trusts the file: what is unpacked
 * is counted against one limit, and XML that declares entities is refused. */
#ifndef FORMAT_WORKBOOK_PACKAGE_H
#define FORMAT_WORKBOOK_PACKAGE_H

#include "base/problem.h"

enum { MAX_UNPACKED_BYTES = 256 << 20 };

typedef struct Package Package;

/* Names come without their namespace prefix. `attributes` holds names and values in turn, and
 * `text` is what stands between the closing tag and the tag before it. Either function may be
 * NULL; one that returns false has filled in the problem, and ends the reading. */
typedef struct {
    bool (*open)(void *context, const char *name, const char *const *attributes);
    bool (*close)(void *context, const char *name, const char *text);
    void *context;
} XmlHandler;

/* The bytes must outlast the package, and so must `problem`, which takes all its failures. */
Package *package_open(const char *bytes, size_t length, Problem *problem);
bool package_has(const Package *package, const char *part);
bool package_parse(Package *package, const char *part, XmlHandler handler);
void package_close(Package *package);

/* The value of the attribute, whatever its prefix, or "". */
const char *xml_attribute(const char *const *attributes, const char *name);
bool xml_flag(const char *const *attributes, const char *name);
/* A whole number from 0 to 999,999,999, or -1. */
int xml_number(const char *text);

/* A link from one part to another. */
typedef struct {
    char *id;
    char *kind; /* the last word of its type, such as "worksheet" */
    char *part;
} PartLink;

typedef struct {
    PartLink *list;
    int count, capacity;
} PartLinks;

/* The links from `part`, or from the package itself for "". Release them even after a failure. */
bool package_links(Package *package, const char *part, PartLinks *links);
void part_links_free(PartLinks *links);

/* Both fail, with the way out. */
bool refuse_damaged_workbook(Problem *problem, const char *format, ...) PRINTF_LIKE(2, 3);
bool refuse_large_workbook(Problem *problem, const char *why);

#endif
