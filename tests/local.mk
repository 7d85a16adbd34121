# Every test speaks TAP: cmocka programs (unit_tests) and Python scripts (script_tests).

unit_tests =
script_tests =
check_LIBRARIES = tests/libsupport.a
tests_libsupport_a_SOURCES = tests/support/support.c tests/support/support.h \
	tests/support/plants.c tests/support/plants.h
LDADD = tests/libsupport.a libcore.a $(YAML_LIBS) $(CMOCKA_LIBS)
EXTRA_DIST += $(script_tests) tests/support/run-unit tests/support/tap.py \
	tests/vectors tests/inputs

include tests/base/local.mk
include tests/shop/local.mk
include tests/solve/local.mk
include tests/format/local.mk
include tests/cli/local.mk
include tests/study/local.mk
include tests/desk/local.mk
include tests/tui/local.mk
include tests/release/local.mk
include tests/bench/local.mk

if HAVE_CMOCKA
check_PROGRAMS = $(unit_tests)
TESTS = $(unit_tests) $(script_tests)
else
check-local:
	@echo "The tests need cmocka (Debian: libcmocka-dev); install it and configure again." >&2
	@false
endif

# EMULATOR is the command, such as qemu-aarch64, that runs the programs of a cross build.
TEST_EXTENSIONS = .py
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh
LOG_COMPILER = $(SHELL) $(top_srcdir)/tests/support/run-unit $(EMULATOR)
PY_LOG_DRIVER = $(LOG_DRIVER)
PY_LOG_COMPILER = $(PYTHON)

# BENCHMARKS names the folder of public benchmark sets; tests that need it skip without it.
# READS_WORKBOOKS and WRITES_WORKBOOKS are "yes", or empty in a build without those libraries.
AM_TESTS_ENVIRONMENT = export CMOCKA_MESSAGE_OUTPUT=TAP PYTHONDONTWRITEBYTECODE=1 \
	PYTHONPATH='$(abs_top_srcdir)/tests/support' SOURCE_DIR='$(abs_top_srcdir)' \
	BUILD_DIR='$(abs_top_builddir)' FLOWGANTT='$(abs_top_builddir)/flowgantt' \
	BENCHMARKS='$(BENCHMARKS)' READS_WORKBOOKS='$(READS_WORKBOOKS)' \
	WRITES_WORKBOOKS='$(WRITES_WORKBOOKS)';
