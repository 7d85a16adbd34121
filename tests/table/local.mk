EXTRA_DIST += tests/fuzz/run
