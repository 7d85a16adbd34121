# libcli.a is the command line without main(); the tool that writes the manual links it too.
noinst_LIBRARIES += libcli.a
libcli_a_SOURCES = \
	src/cli/check.c \
	src/cli/command.c src/cli/command.h \
	src/cli/commands.c \
	src/cli/convert.c \
	src/cli/examples.c src/cli/examples.h \
	src/cli/generate.c \
	src/cli/help.c src/cli/help.h \
	src/cli/input.c src/cli/input.h \
	src/cli/interrupt.c src/cli/interrupt.h \
	src/cli/list.c \
	src/cli/message.c src/cli/message.h \
	src/cli/now.c src/cli/now.h \
	src/cli/option.c src/cli/option.h \
	src/cli/output.c src/cli/output.h \
	src/cli/progress.c src/cli/progress.h \
	src/cli/saving.c src/cli/saving.h \
	src/cli/sequence.c src/cli/sequence.h \
	src/cli/shared_options.c src/cli/shared_options.h \
	src/cli/solve.c src/cli/solve.h \
	src/cli/view.c

include src/cli/study/local.mk

bin_PROGRAMS += flowgantt
flowgantt_SOURCES = src/cli/main.c
flowgantt_LDADD = libcli.a libtui.a libcore.a $(YAML_LIBS) $(CURSES_LIBS)
