# libcli.a is the command line without main().
noinst_LIBRARIES += libcli.a
libcli_a_SOURCES = \
	src/cli/command.c src/cli/command.h \
	src/cli/commands.c \
	src/cli/help.c src/cli/help.h \
	src/cli/input.c src/cli/input.h \
	src/cli/interrupt.c src/cli/interrupt.h \
	src/cli/message.c src/cli/message.h \
	src/cli/option.c src/cli/option.h \
	src/cli/output.c src/cli/output.h \
	src/cli/progress.c src/cli/progress.h \
	src/cli/shared_options.c src/cli/shared_options.h

include src/cli/study/local.mk
