#include "format/workbook/package.h"

#include <expat.h>
#include <string.h>
#include <zip.h>

enum { CHUNK_BYTES = 1 << 16, MAX_BYTES_BETWEEN_TAGS = 1 << 20, MAX_DEPTH = 64 };
enum { MAX_LINKS = 10000 };

struct Package {
    zip_t *zip;
    size_t unpacked;
    Problem *problem;
};

typedef struct {
    XML_Parser parser;
    XmlHandler handler;
    const char *part;
    Problem *problem;
    Text text;
    size_t bytes_since_tag;
    int depth;
    bool failed;
} XmlReading;

bool refuse_damaged_workbook(Problem *problem, const char *format, ...)
{
    Text detail = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&detail, format, arguments);
    va_end(arguments);
    problem_set(problem, "the workbook is damaged: %s", text_string(&detail));
    text_free(&detail);
    return problem_advise(problem, "Copy it again, or open it in a spreadsheet and save it anew.");
}

bool refuse_large_workbook(Problem *problem, const char *why)
{
    problem_set(problem, "the workbook is too large: %s", why);
    return problem_advise(problem, "Copy the table alone into a new workbook, or save it as CSV.");
}

Package *package_open(const char *bytes, size_t length, Problem *problem)
{
    zip_source_t *source = zip_source_buffer_create(bytes, length, 0, NULL);
    zip_t *zip = source ? zip_open_from_source(source, ZIP_RDONLY, NULL) : NULL;
    if (!zip) {
        zip_source_free(source);
        refuse_damaged_workbook(problem, "its list of contents is cut off or unreadable");
        return NULL;
    }
    Package *package = NEW(Package, 1);
    *package = (Package){.zip = zip, .problem = problem};
    return package;
}

void package_close(Package *package)
{
    zip_discard(package->zip);
    free(package);
}

bool package_has(const Package *package, const char *part)
{
    return zip_name_locate(package->zip, part, ZIP_FL_NOCASE) >= 0;
}

static const char *after_last(const char *text, char sign)
{
    const char *last = strrchr(text, sign);
    return last ? last + 1 : text;
}

const char *xml_attribute(const char *const *attributes, const char *name)
{
    for (; *attributes; attributes += 2) {
        if (strcmp(after_last(attributes[0], ':'), name) == 0 &&
            strncmp(attributes[0], "xmlns", strlen("xmlns")) != 0)
            return attributes[1];
    }
    return "";
}

bool xml_flag(const char *const *attributes, const char *name)
{
    const char *value = xml_attribute(attributes, name);
    return strcmp(value, "1") == 0 || strcmp(value, "true") == 0;
}

int xml_number(const char *text)
{
    int number = 0;
    int i = 0;
    for (; i < 9 && is_digit(text[i]); i++)
        number = number * 10 + (text[i] - '0');
    return i > 0 && !text[i] ? number : -1;
}

static void stop(XmlReading *reading)
{
    reading->failed = true;
    XML_StopParser(reading->parser, XML_FALSE);
}

static void after_tag(XmlReading *reading, bool ok)
{
    text_truncate(&reading->text, 0);
    reading->bytes_since_tag = 0;
    if (!ok)
        stop(reading);
}

static void on_open(void *data, const char *name, const char **attributes)
{
    XmlReading *reading = data;
    const XmlHandler *handler = &reading->handler;
    if (reading->failed)
        return;
    if (++reading->depth > MAX_DEPTH)
        after_tag(reading, refuse_damaged_workbook(reading->problem, "%.80s is nested too deeply",
                                                   reading->part));
    else
        after_tag(reading, !handler->open ||
                               handler->open(handler->context, after_last(name, ':'), attributes));
}

static void on_close(void *data, const char *name)
{
    XmlReading *reading = data;
    const XmlHandler *handler = &reading->handler;
    reading->depth--;
    if (!reading->failed)
        after_tag(reading,
                  !handler->close || handler->close(handler->context, after_last(name, ':'),
                                                    text_string(&reading->text)));
}

static void on_text(void *data, const char *text, int length)
{
    text_append_bytes(&((XmlReading *)data)->text, text, (size_t)length);
}

static void on_doctype(void *data, const char *name, const char *system, const char *public,
                       int subset)
{
    XmlReading *reading = data;
    (void)name, (void)system, (void)public, (void)subset;
    refuse_damaged_workbook(reading->problem, "%.80s has a DOCTYPE, which no spreadsheet writes",
                            reading->part);
    stop(reading);
}

static bool parse_file(Package *package, zip_file_t *file, XmlReading *reading)
{
    Problem *problem = package->problem;
    for (zip_int64_t count = 1; count > 0;) {
        void *buffer = XML_GetBuffer(reading->parser, CHUNK_BYTES);
        count = buffer ? zip_fread(file, buffer, CHUNK_BYTES) : -1;
        if (count < 0)
            return refuse_damaged_workbook(problem, "%.80s cannot be unpacked", reading->part);
        package->unpacked += (size_t)count;
        reading->bytes_since_tag += (size_t)count;
        if (package->unpacked > MAX_UNPACKED_BYTES)
            return refuse_large_workbook(problem, "it unpacks to more than 256 MB");
        if (reading->bytes_since_tag > MAX_BYTES_BETWEEN_TAGS)
            return refuse_large_workbook(problem, "one of its values is longer than 1 MB");
        if (XML_ParseBuffer(reading->parser, (int)count, count == 0) != XML_STATUS_OK)
            return !reading->failed &&
                   refuse_damaged_workbook(problem, "%s in %.80s",
                                           XML_ErrorString(XML_GetErrorCode(reading->parser)),
                                           reading->part);
    }
    return true;
}

bool package_parse(Package *package, const char *part, XmlHandler handler)
{
    zip_file_t *file = zip_fopen(package->zip, part, ZIP_FL_NOCASE);
    if (!file)
        return refuse_damaged_workbook(package->problem, "%.80s %s", part,
                                       package_has(package, part) ? "cannot be unpacked"
                                                                  : "is missing");
    XmlReading reading = {.parser = XML_ParserCreate(NULL),
                          .handler = handler,
                          .part = part,
                          .problem = package->problem};
    if (!reading.parser)
        abort();
    XML_SetUserData(reading.parser, &reading);
    XML_SetElementHandler(reading.parser, on_open, on_close);
    XML_SetCharacterDataHandler(reading.parser, on_text);
    XML_SetStartDoctypeDeclHandler(reading.parser, on_doctype);
    const bool ok = parse_file(package, file, &reading);
    XML_ParserFree(reading.parser);
    text_free(&reading.text);
    zip_fclose(file);
    return ok;
}

/* The part that `target` names, seen from the part `from`. */
static char *resolved(const char *from, const char *target)
{
    Text path = {0};
    if (*target != '/')
        text_append_bytes(&path, from, (size_t)(after_last(from, '/') - from));
    while (*target) {
        const size_t length = strcspn(target, "/");
        const size_t step = length + (target[length] == '/');
        if (strncmp(target, "../", 3) == 0 && path.length > 0) {
            text_truncate(&path, path.length - 1);
            text_truncate(&path, (size_t)(after_last(path.bytes, '/') - path.bytes));
        } else if (length > strspn(target, ".")) {
            text_append_bytes(&path, target, step);
        }
        target += step;
    }
    return text_take(&path);
}

typedef struct {
    const char *from;
    PartLinks *links;
    Problem *problem;
} LinkReading;

static bool open_link(void *context, const char *name, const char *const *attributes)
{
    const LinkReading *reading = context;
    PartLinks *links = reading->links;
    if (strcmp(name, "Relationship") != 0)
        return true;
    if (links->count == MAX_LINKS)
        return refuse_large_workbook(reading->problem, "it has more than 10,000 parts");
    RESERVE(links->list, links->capacity, links->count + 1);
    links->list[links->count++] =
        (PartLink){string_clone(xml_attribute(attributes, "Id")),
                   string_clone(after_last(xml_attribute(attributes, "Type"), '/')),
                   resolved(reading->from, xml_attribute(attributes, "Target"))};
    return true;
}

bool package_links(Package *package, const char *part, PartLinks *links)
{
    const char *file = after_last(part, '/');
    Text path = {0};
    text_printf(&path, "%.*s_rels/%s.rels", (int)(file - part), part, file);
    LinkReading reading = {part, links, package->problem};
    const bool ok = !package_has(package, path.bytes) ||
                    package_parse(package, path.bytes, (XmlHandler){open_link, NULL, &reading});
    text_free(&path);
    return ok;
}

void part_links_free(PartLinks *links)
{
    for (int i = 0; i < links->count; i++) {
        free(links->list[i].id);
        free(links->list[i].kind);
        free(links->list[i].part);
    }
    free(links->list);
    *links = (PartLinks){0};
}
