desk_fixture = tests/desk/fixture.c tests/desk/fixture.h

unit_tests += tests/desk/edit_test
tests_desk_edit_test_SOURCES = tests/desk/edit_test.c $(desk_fixture)

unit_tests += tests/desk/recovery_test
tests_desk_recovery_test_SOURCES = tests/desk/recovery_test.c $(desk_fixture)

unit_tests += tests/desk/save_test
tests_desk_save_test_SOURCES = tests/desk/save_test.c $(desk_fixture)

unit_tests += tests/desk/scene_test
tests_desk_scene_test_SOURCES = tests/desk/scene_test.c $(desk_fixture)
