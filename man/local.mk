dist_man_MANS = man/flowgantt.1 man/flowgantt.5

# The build tool that writes the generated parts of the pages and completions.
noinst_PROGRAMS = flowgantt-docs
flowgantt_docs_SOURCES = \
	man/tool/completion.c \
	man/tool/main.c \
	man/tool/manual.c \
	man/tool/sections.h
flowgantt_docs_LDADD = $(flowgantt_LDADD)

# Parts of these come from the tables of commands, options, heuristics and keys.
# After changing one of those, run `make update-docs`; a test fails until you do.
generated_in_part = man/flowgantt.1 data/completion/flowgantt data/completion/_flowgantt

update-docs: flowgantt-docs$(EXEEXT)
	$(AM_V_GEN)for page in $(generated_in_part); do \
		./flowgantt-docs$(EXEEXT) "$(srcdir)/$$page" >fresh.tmp && \
		cp fresh.tmp "$(srcdir)/$$page" || exit; \
	done; rm -f fresh.tmp
.PHONY: update-docs
