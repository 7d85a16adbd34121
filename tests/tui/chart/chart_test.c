#include "support/plants.h"
#include "support/support.h"

#include "solve/decode.h"
#include "tui/app/app.h"

enum { SKIP_MARK = 'o' };

static bool is_bar(const CanvasCell *cell)
{
    return (cell->style & STYLE_ROLE_MASK) >= STYLE_BAR_FIXED;
}

static Schedule *in_file_order(const Shop *shop)
{
    JobIndex *sequence = NEW(JobIndex, shop->job_count);
    for (JobIndex j = 0; j < shop->job_count; j++)
        sequence[j] = j;
    Plan *plan = plan_of_sequence(PLAN_FORWARD, sequence, shop->job_count);
    Schedule *schedule = decode(shop, plan);
    plan_free(plan);
    free(sequence);
    return schedule;
}

TEST(any_plant_stays_in_its_area_and_no_skip_mark_touches_a_bar)
{
    Random random = random_seeded(3, 0);
    Canvas canvas = {0};
    int marks = 0;
    for (int round = 0; round < 600; round++) {
        Shop *shop = random_plant(&random, 12, 4, 3);
        Schedule *schedule = in_file_order(shop);
        Timeline *timeline =
            round % 3 ? NULL : timeline_folded_for(shop, schedule, schedule->makespan, 0);
        Gantt gantt = gantt_of(shop, schedule);
        gantt.timeline = timeline;
        gantt.axis.start += gantt.axis.span / 8 * random_below(&random, 4);
        gantt.axis.span = gantt.axis.span / random_between(&random, 1, 6) + 1;
        gantt.job = random_below(&random, shop->job_count + 1) - 1;
        gantt.rows = (GanttRows)random_below(&random, 3);
        gantt.scroll = random_below(&random, 4);
        gantt.loads = true;
        canvas.charset = round % 4 ? CHARSET_ASCII : CHARSET_UTF8;
        canvas.colour = canvas.shades = round % 5 > 0;
        canvas_reset(&canvas, random_between(&random, 2, 30), random_between(&random, 2, 130));
        const Area area = area_inset(area_of(&canvas), 1, 1);
        gantt_draw(area, &gantt);
        for (int at = 0; at < canvas.height * canvas.width; at++) {
            const CanvasCell *cell = &canvas.cells[at];
            if (!area_holds(area, at / canvas.width, at % canvas.width))
                assert_true(cell->codes[0] == ' ' && cell->style == STYLE_PLAIN);
            if (cell->style == STYLE_SKIP && cell->codes[0] == SKIP_MARK) {
                assert_false(is_bar(cell - 1) || is_bar(cell + 1));
                marks++;
            }
        }
        timeline_free(timeline);
        schedule_free(schedule);
        shop_free(shop);
    }
    assert_true(marks > 100);
    canvas_free(&canvas);
}

static int solid_cells(App *app)
{
    canvas_reset(&app->canvas, 12, 80);
    chart_draw(app, area_of(&app->canvas), desk_scene(app->desk));
    int count = 0;
    for (int at = 0; at < 12 * 80; at++)
        count += is_bar(&app->canvas.cells[at]);
    return count;
}

TEST(lit_operations_and_a_preview_last_until_the_schedule_changes)
{
    Problem problem;
    App app = {.desk = desk_open(source_path("data/classroom.yaml"), NULL, &problem)};
    assert_non_null(app.desk);
    while (desk_busy(app.desk, NULL))
        desk_update(app.desk);
    app.chart = chart_new(area_of(&app.canvas));
    const Scene *scene = desk_scene(app.desk);
    const int all = solid_cells(&app);
    chart_light(&app, schedule_chain_to(scene->schedule, 0));
    assert_in_range(solid_cells(&app), 1, all / 2);

    Schedule *preview = in_file_order(scene->shop);
    assert_int_not_equal(preview->makespan, scene->score.makespan);
    chart_preview(&app, preview);
    assert_ptr_equal(chart_gantt(&app, scene).schedule, preview);
    assert_int_equal(chart_scene(&app).change.makespan, preview->makespan - scene->score.makespan);

    desk_step_by(app.desk, -1);
    scene = desk_scene(app.desk);
    assert_ptr_equal(chart_gantt(&app, scene).schedule, scene->schedule);
    assert_null(chart_gantt(&app, scene).critical);
    chart_free(&app.chart);
    canvas_free(&app.canvas);
    desk_close(app.desk);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_plant_stays_in_its_area_and_no_skip_mark_touches_a_bar),
        cmocka_unit_test(lit_operations_and_a_preview_last_until_the_schedule_changes)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
