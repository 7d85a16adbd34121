libcore_a_SOURCES += \
	src/format/yaml/anchors.c src/format/yaml/anchors.h \
	src/format/yaml/builder.c src/format/yaml/builder.h \
	src/format/yaml/document.c src/format/yaml/document.h \
	src/format/yaml/emitter.c src/format/yaml/emitter.h \
	src/format/yaml/fields.c src/format/yaml/fields.h \
	src/format/yaml/imitate.c src/format/yaml/imitate.h \
	src/format/yaml/literals.c src/format/yaml/literals.h \
	src/format/yaml/mapping.c src/format/yaml/mapping.h \
	src/format/yaml/parse.c \
	src/format/yaml/parse_json.c \
	src/format/yaml/parse_yaml.c \
	src/format/yaml/parsers.h \
	src/format/yaml/patch.c src/format/yaml/patch.h \
	src/format/yaml/patch_finish.c \
	src/format/yaml/patch_insert.c \
	src/format/yaml/patch_remove.c \
	src/format/yaml/read_document.c \
	src/format/yaml/read_entries.c \
	src/format/yaml/read_plan.c \
	src/format/yaml/read_property.c \
	src/format/yaml/read_review.c \
	src/format/yaml/read_setups.c \
	src/format/yaml/read_values.c \
	src/format/yaml/reader.h \
	src/format/yaml/scalar.c src/format/yaml/scalar.h \
	src/format/yaml/source.c src/format/yaml/source.h \
	src/format/yaml/splice.c src/format/yaml/splice.h \
	src/format/yaml/splice_columns.c \
	src/format/yaml/splice_entries.c \
	src/format/yaml/splice_lists.c \
	src/format/yaml/splice_machines.c \
	src/format/yaml/splice_notes.c \
	src/format/yaml/splice_plan.c \
	src/format/yaml/splice_property.c \
	src/format/yaml/splice_setups.c \
	src/format/yaml/splice_values.c \
	src/format/yaml/syntax.c \
	src/format/yaml/vocabulary.c src/format/yaml/vocabulary.h \
	src/format/yaml/write_plan.c \
	src/format/yaml/write_property.c \
	src/format/yaml/writer.c src/format/yaml/writer.h \
	src/format/yaml/yaml_shop.h
