examplesdir = $(pkgdatadir)/examples
dist_examples_DATA = \
	data/bicycles.yaml \
	data/classroom.yaml \
	data/example.yaml \
	data/plastics-week.yaml \
	data/plastics.yaml \
	data/testbed-200x20.yaml
dist_pkgdata_DATA = data/shop.schema.json

# Until it is installed, the program finds copies of the examples beside itself.
EXTRA_flowgantt_DEPENDENCIES = data/examples/.copied
data/examples/.copied: $(dist_examples_DATA)
	$(AM_V_GEN)$(MKDIR_P) data/examples && \
	for shop in $(dist_examples_DATA); do \
		cp -f "$(srcdir)/$$shop" data/examples || exit; \
	done && touch $@
CLEANFILES += data/examples/.copied data/examples/*.yaml

EXTRA_DIST += data/debian data/embed
if STANDALONE
flowgantt_LDFLAGS = -static
BUILT_SOURCES = data/embedded.inc
CLEANFILES += data/embedded.inc
data/embedded.inc: data/embed $(dist_examples_DATA)
	$(AM_V_GEN)$(MKDIR_P) data && \
	(cd "$(srcdir)" && $(SHELL) data/embed $(dist_examples_DATA)) >$@.tmp && mv $@.tmp $@
endif

bashcompletiondir = $(datadir)/bash-completion/completions
dist_bashcompletion_DATA = data/completion/flowgantt
zshcompletiondir = $(datadir)/zsh/site-functions
dist_zshcompletion_DATA = data/completion/_flowgantt

uninstall-hook:
	-rmdir "$(DESTDIR)$(examplesdir)" "$(DESTDIR)$(pkgdatadir)"
