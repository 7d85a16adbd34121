/* Packs XML into a workbook, for the tests and the fuzzer. */
#ifndef TESTS_FORMAT_WORKBOOK_ARCHIVE_H
#define TESTS_FORMAT_WORKBOOK_ARCHIVE_H

#include "base/text.h"

#include <string.h>
#include <zip.h>

/* `sheet` has the id "a". Without `book`, it is the only one and is called S. */
typedef struct {
    const char *sheet, *strings, *styles, *book, *links;
} BookParts;

static inline void archive_add(zip_t *zip, const char *name, const char *xml)
{
    if (xml) {
        const zip_int64_t index =
            zip_file_add(zip, name, zip_source_buffer(zip, xml, strlen(xml), 0), 0);
        zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_STORE, 0);
    }
}

static inline Text archive_of(BookParts parts)
{
    Text links = {0};
    text_append(
        &links,
        "<Relationships><Relationship Id='a' Type='x/worksheet' Target='../xl/./Sheet.xml'/>"
        "<Relationship Id='b' Type='x/sharedStrings' Target='/xl/strings.xml'/>"
        "<Relationship Id='c' Type='x/styles' Target='styles.xml'/>");
    text_repeat(&links, "<Relationship Id='chart' Type='x/chartsheet' Target='chart.xml'/>", 64);
    text_append(&links, "</Relationships>");
    zip_source_t *source = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *zip = zip_open_from_source(source, ZIP_TRUNCATE, NULL);
    zip_source_keep(source);
    archive_add(zip, "_rels/.rels",
                "<Relationships><Relationship Type='x/officeDocument' "
                "Target='xl/book.xml'/></Relationships>");
    archive_add(zip, "xl/_rels/book.xml.rels", parts.links ? parts.links : links.bytes);
    archive_add(zip, "xl/book.xml",
                parts.book ? parts.book : "<workbook><sheet name='S' r:id='a'/></workbook>");
    archive_add(zip, "xl/styles.xml", parts.styles ? parts.styles : "<styleSheet/>");
    archive_add(zip, "xl/strings.xml", parts.strings);
    archive_add(zip, "xl/Sheet.xml", parts.sheet);
    if (zip_close(zip) != 0 || zip_source_open(source) != 0)
        abort();
    Text bytes = {0};
    char chunk[4096];
    for (zip_int64_t count; (count = zip_source_read(source, chunk, sizeof chunk)) > 0;)
        text_append_bytes(&bytes, chunk, (size_t)count);
    zip_source_close(source);
    zip_source_free(source);
    text_free(&links);
    return bytes;
}

#endif
