# One make for the whole tree. Each folder lists its own files in its local.mk.

AM_CPPFLAGS = -I$(srcdir)/src -I$(srcdir)/tests \
	-DEXAMPLES_DIR='"$(pkgdatadir)/examples"' $(YAML_CFLAGS) $(CURSES_CFLAGS) $(CMOCKA_CFLAGS)
AM_CFLAGS = -std=c11 -pthread $(ARITHMETIC) $(WARNINGS)
ARFLAGS = cr

# libcore.a is everything that neither prints nor knows curses.
noinst_LIBRARIES = libcore.a
libcore_a_SOURCES =
bin_PROGRAMS =
EXTRA_PROGRAMS =
EXTRA_DIST = bootstrap README.md docs
CLEANFILES = $(EXTRA_PROGRAMS)

include src/base/local.mk
include src/shop/local.mk
include src/solve/local.mk
include src/format/local.mk
include src/format/yaml/local.mk
include src/format/table/local.mk
include src/format/workbook/local.mk
include src/format/chart/local.mk
include src/format/report/local.mk
include src/study/local.mk
include src/desk/local.mk
include src/tui/local.mk
include src/cli/local.mk
include data/local.mk
include man/local.mk
include tests/local.mk
