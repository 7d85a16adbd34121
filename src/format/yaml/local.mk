libcore_a_SOURCES += \
	src/format/yaml/builder.c src/format/yaml/builder.h \
	src/format/yaml/document.c src/format/yaml/document.h \
	src/format/yaml/fields.c src/format/yaml/fields.h \
	src/format/yaml/parse_json.c \
	src/format/yaml/parse_yaml.c \
	src/format/yaml/parsers.h \
	src/format/yaml/pen.c src/format/yaml/pen.h \
	src/format/yaml/read_document.c \
	src/format/yaml/read_plan.c \
	src/format/yaml/read_values.c \
	src/format/yaml/reader.h \
	src/format/yaml/scalar.c src/format/yaml/scalar.h \
	src/format/yaml/source.c src/format/yaml/source.h \
	src/format/yaml/syntax.c \
	src/format/yaml/writer.c src/format/yaml/writer.h \
	src/format/yaml/yaml_shop.h
