libcore_a_SOURCES += src/format/table/csv_write.h
