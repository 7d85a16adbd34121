desk_fixture = tests/desk/fixture.c tests/desk/fixture.h

unit_tests += tests/desk/edit_test
tests_desk_edit_test_SOURCES = tests/desk/edit_test.c $(desk_fixture)

unit_tests += tests/desk/recovery_test
tests_desk_recovery_test_SOURCES = tests/desk/recovery_test.c $(desk_fixture)

unit_tests += tests/desk/save_test
tests_desk_save_test_SOURCES = tests/desk/save_test.c $(desk_fixture)

unit_tests += tests/desk/scene_test
tests_desk_scene_test_SOURCES = tests/desk/scene_test.c $(desk_fixture)

unit_tests += tests/desk/lost_work_test
tests_desk_lost_work_test_SOURCES = tests/desk/lost_work_test.c $(desk_fixture)

unit_tests += tests/desk/version/merge_test
tests_desk_version_merge_test_SOURCES = tests/desk/version/merge_test.c $(desk_fixture)

unit_tests += tests/desk/model_test
tests_desk_model_test_SOURCES = tests/desk/model_test.c $(desk_fixture) \
	tests/desk/random_change.c tests/desk/random_change.h \
	tests/desk/random_typing.c tests/desk/random_typing.h

unit_tests += tests/desk/values/setting_test
tests_desk_values_setting_test_SOURCES = tests/desk/values/setting_test.c $(desk_fixture) \
	tests/desk/random_typing.c tests/desk/random_typing.h

EXTRA_DIST += tests/desk/release-1.0-recovery.yaml
