/* Known answers: the vectors, the worked example, and Taillard's shops. */
#include "support/support.h"

#include "format/read.h"
#include "solve/bound.h"
#include "solve/decode.h"
#include "solve/oracle.h"
#include "solve/solve.h"

#include <stdio.h>
#include <string.h>

enum { MOST_FIELDS = 8 };

typedef struct {
    char line[1024];
    const char *fields[MOST_FIELDS];
} Row;

static bool read_row(FILE *table, Row *row)
{
    if (!fgets(row->line, sizeof row->line, table))
        return false;
    for (int f = 0; f < MOST_FIELDS; f++)
        row->fields[f] = strtok(f == 0 ? row->line : NULL, ",\r\n");
    return true;
}

/* Opens the table and passes its header. */
static FILE *open_table(const char *folder, const char *name)
{
    Text path = {0};
    Row header;
    text_printf(&path, "%s/%s", folder, name);
    FILE *table = fopen(path.bytes, "r");
    assert_non_null(table);
    assert_true(read_row(table, &header));
    text_free(&path);
    return table;
}

static ShopFile load(const char *folder, const char *name, int instance)
{
    Text path = {0};
    ShopFile file;
    Problem problem;
    text_printf(&path, "%s/%s", folder, name);
    assert_true(read_shop_file(path.bytes, &(ReadOptions){.instance = instance}, &file, &problem));
    text_free(&path);
    return file;
}

/* `fields` are the heuristic, and then the tardiness if it is given, the makespan and the sequence.
 */
static void assert_result(const char *const *fields, bool with_tardiness, const Shop *shop,
                          Engine engine)
{
    Run *run = solve(shop, named(*fields++), &(SolveOptions){.engine = engine});
    Schedule *schedule = decode(shop, run->plan);
    Text sequence = {0};
    for (Position p = 0; p < run->plan->length; p++)
        text_printf(&sequence, "%s%s", p ? " " : "", shop->jobs[run->plan->jobs[p]].name);
    if (with_tardiness) {
        assert_time(schedule->tardiness, fields[0]);
        fields++;
    }
    assert_time(run->score.makespan, fields[0]);
    assert_string_equal(text_string(&sequence), fields[1]);
    assert_sound(shop, run);
    text_free(&sequence);
    schedule_free(schedule);
    run_free(run);
}

TEST(every_vector_matches_on_every_engine)
{
    const char *folder = source_path("tests/vectors");
    FILE *table = open_table(folder, "expected.csv");
    int rows = 0;
    for (Row row; read_row(table, &row); rows++) {
        ShopFile file = load(folder, row.fields[0], 0);
        assert_result(row.fields + 1, false, file.shop, ENGINE_FASTEST);
        assert_result(row.fields + 1, false, file.shop, ENGINE_PORTABLE);
        assert_result(row.fields + 1, false, file.shop, ENGINE_PLAIN);
        shop_file_free(&file);
    }
    assert_int_equal(rows, 329);
    fclose(table);
}

TEST(every_plant_vector_matches)
{
    const char *folder = source_path("tests/vectors/plant");
    FILE *table = open_table(folder, "expected.csv");
    int rows = 0;
    for (Row row; read_row(table, &row); rows++) {
        ShopFile file = load(folder, row.fields[0], 0);
        file.shop->objective =
            strcmp(row.fields[1], "tardiness") == 0 ? OBJECTIVE_TARDINESS : OBJECTIVE_MAKESPAN;
        assert_result(row.fields + 2, true, file.shop, ENGINE_FASTEST);
        assert_result(row.fields + 2, true, file.shop, ENGINE_PLAIN);
        shop_file_free(&file);
    }
    assert_int_equal(rows, 91);
    fclose(table);
}

TEST(every_operation_of_a_plant_is_where_the_vectors_have_it)
{
    const char *folder = source_path("tests/vectors/plant");
    FILE *table = open_table(folder, "operations.csv");
    int rows = 0;
    for (Row row; read_row(table, &row); rows++) {
        ShopFile file = load(folder, row.fields[0], 0);
        Plan *plan = plan_new(PLAN_FORWARD, file.shop->job_count, 0);
        Schedule *schedule = decode(file.shop, plan);
        const Operation *operation = schedule_at(schedule, shop_job_named(file.shop, row.fields[1]),
                                                 shop_stage_named(file.shop, row.fields[2]));
        assert_int_equal(operation->machine + 1, strtol(row.fields[3], NULL, 10));
        assert_time(operation->start, row.fields[4]);
        assert_time(operation->end, row.fields[5]);
        schedule_free(schedule);
        plan_free(plan);
        shop_file_free(&file);
    }
    assert_int_equal(rows, 124);
    fclose(table);
}

TEST(the_worked_example_steps_from_17_to_16)
{
    static const char *const expected[] = {"19", "18", "16", "17"};
    Shop *shop = example_shop();
    Run *run = solve(shop, named("dff-n"), NULL);
    int count = 0;
    Candidate *candidates = run_candidates(shop, run, 5, &count);
    assert_int_equal(run->step_count, 6);
    assert_time(run_score_before(run, 4).makespan, "17");
    assert_time(run->score.makespan, "16");
    assert_time(bound_by_stage(shop), "14");
    assert_false(run_is_optimal(run));
    assert_true(run_step_improves(run, 4));
    assert_false(run_step_improves(run, 5));
    assert_int_equal(count, COUNT_OF(expected));
    for (int i = 0; i < COUNT_OF(expected); i++)
        assert_time(candidates[i].score.makespan, expected[i]);
    assert_time(oracle_optimum(shop), "15");
    free(candidates);
    run_free(run);
    shop_free(shop);
}

/* Calls `check` on each row of a benchmark set's reference table. Returns how many there were. */
static int check_benchmarks(const char *set, void (*check)(const char *folder, const Row *row))
{
    const char *top = getenv("BENCHMARKS");
    if (!top || !*top)
        skip();
    Text folder = {0};
    text_printf(&folder, "%s/%s", top, set);
    FILE *table = open_table(folder.bytes, "reference.csv");
    int rows = 0;
    for (Row row; read_row(table, &row); rows++)
        check(folder.bytes, &row);
    fclose(table);
    text_free(&folder);
    return rows;
}

static void check_taillard(const char *folder, const Row *row)
{
    ShopFile file = load(folder, row->fields[1], (int)strtol(row->fields[2], NULL, 10));
    Run *run = solve(file.shop, named("neh"), NULL);
    assert_time(bound_by_stage(file.shop), row->fields[3]);
    assert_time(run->score.makespan, row->fields[4]);
    run_free(run);
    shop_file_free(&file);
}

TEST(neh_and_the_bound_match_taillard)
{
    assert_int_equal(check_benchmarks("taillard", check_taillard), 40);
}

static void check_skipping(const char *folder, const Row *row)
{
    ShopFile file = load(folder, row->fields[0], 0);
    Run *run = solve(file.shop, named("dff-n"), NULL);
    assert_true(run->bound.makespan <= strtol(row->fields[1], NULL, 10) * TIME_UNIT);
    assert_time(bound_by_stage(file.shop), row->fields[3]);
    assert_time(run->steps[file.shop->job_count - 1].score.makespan, row->fields[4]);
    assert_time(run->score.makespan, row->fields[5]);
    run_free(run);
    shop_file_free(&file);
}

TEST(dff_and_the_bounds_match_the_skipping_set)
{
    assert_int_equal(check_benchmarks("skipping", check_skipping), 36);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_vector_matches_on_every_engine),
        cmocka_unit_test(every_plant_vector_matches),
        cmocka_unit_test(every_operation_of_a_plant_is_where_the_vectors_have_it),
        cmocka_unit_test(the_worked_example_steps_from_17_to_16),
        cmocka_unit_test(neh_and_the_bound_match_taillard),
        cmocka_unit_test(dff_and_the_bounds_match_the_skipping_set),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
