libcore_a_SOURCES += \
	src/format/workbook/csv_dialect.c src/format/workbook/csv_dialect.h \
	src/format/workbook/tabulation.c src/format/workbook/tabulation.h \
	src/format/workbook/workbook.c src/format/workbook/workbook.h \
	src/format/workbook/xlsx_write.h

if WORKBOOK_READER
libcore_a_SOURCES += \
	src/format/workbook/cell_list.c src/format/workbook/cell_list.h \
	src/format/workbook/lookups.c src/format/workbook/lookups.h \
	src/format/workbook/number_format.c src/format/workbook/number_format.h \
	src/format/workbook/package.c src/format/workbook/package.h \
	src/format/workbook/worksheet.c src/format/workbook/worksheet.h \
	src/format/workbook/xlsx_read.c src/format/workbook/xlsx_read.h
endif

if WORKBOOK_WRITER
libcore_a_SOURCES += src/format/workbook/xlsx_write.c
else
libcore_a_SOURCES += src/format/workbook/xlsx_absent.c
endif

include src/format/codec/local.mk
