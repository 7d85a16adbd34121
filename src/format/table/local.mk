libcore_a_SOURCES += \
	src/format/table/amount.c src/format/table/amount.h \
	src/format/table/csv_read.c src/format/table/csv_read.h \
	src/format/table/dates.c src/format/table/dates.h \
	src/format/table/details.c src/format/table/details.h \
	src/format/table/header.c src/format/table/header.h \
	src/format/table/labels.c src/format/table/labels.h \
	src/format/table/long.c src/format/table/long.h \
	src/format/table/long_columns.c src/format/table/long_columns.h \
	src/format/table/long_machines.c src/format/table/long_machines.h \
	src/format/table/long_order.c src/format/table/long_order.h \
	src/format/table/long_times.c src/format/table/long_times.h \
	src/format/table/moments.c src/format/table/moments.h \
	src/format/table/orders.c src/format/table/orders.h \
	src/format/table/orientation.c src/format/table/orientation.h \
	src/format/table/pieces.c src/format/table/pieces.h \
	src/format/table/preview.c src/format/table/preview.h \
	src/format/table/roles.c src/format/table/roles.h \
	src/format/table/route.c src/format/table/route.h \
	src/format/table/separator.c src/format/table/separator.h \
	src/format/table/sheet.c src/format/table/sheet.h \
	src/format/table/sheet_text.c \
	src/format/table/spaced.c src/format/table/spaced.h \
	src/format/table/table.c src/format/table/table.h \
	src/format/table/tabulate.c src/format/table/tabulate.h \
	src/format/table/times.c src/format/table/times.h \
	src/format/table/topics.c src/format/table/topics.h \
	src/format/table/turn.c src/format/table/turn.h \
	src/format/table/unit.c src/format/table/unit.h \
	src/format/table/wide.c src/format/table/wide.h \
	src/format/table/wide_columns.c \
	src/format/table/wide_layout.h \
	src/format/table/wide_rows.c \
	src/format/table/wide_totals.c src/format/table/wide_totals.h \
	src/format/table/words.c src/format/table/words.h
