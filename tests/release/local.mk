script_tests += tests/release/promises_test.py
EXTRA_DIST += tests/release/chroot.py tests/release/deb-check tests/release/record.py \
	tests/release/samples tests/release/static-check tests/release/surface.py
