/* Due dates and other details, and a table's jobs in a shop file's plant. */
#include "format/table/reading.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define PLANT                                                                                      \
    "unit: min\nstart: 2027-03-01 06:00\nstages:\n"                                                \
    "  - {name: Saw, machines: [Old, New]}\n  - {name: Size}\n"
#define STAGES "[min] Saw*2 Size"

static const ReadOptions dated = {.start = "2027-03-01 06:00"};
static const Objective tardiness = OBJECTIVE_TARDINESS;

/* Options that name a file with this text, until forget_plant(). */
static ReadOptions with_plant(const char *text)
{
    char *path = string_clone("plant-XXXXXX");
    const int file = mkstemp(path);
    assert_int_equal(write(file, text, strlen(text)), strlen(text));
    close(file);
    return (ReadOptions){.plant = path};
}

static void forget_plant(const ReadOptions *options)
{
    char *path = NULL;
    memcpy((void *)&path, (const void *)&options->plant, sizeof path);
    unlink(path);
    free(path);
}

static void assert_due(const ReadOptions *options, const char *cell, const char *due)
{
    char text[128];
    char shop[128];
    snprintf(text, sizeof text, "job;Saw (min);Due\nx;3;%s\n", cell);
    snprintf(shop, sizeof shop, "[min] Saw | x 3 due %s", due);
    assert_reads_with(options, text, shop, "due from \"Due\"");
}

TEST(dates_in_the_usual_spellings)
{
    const char *const days[] = {"2027-03-15",
                                "2027/3/15",
                                "15.03.2027",
                                "15. 3. 2027",
                                "3/15/2027",
                                "15/03/27",
                                "15-Mar-27",
                                "15 March 2027",
                                "Mon, Mar 15th, 2027",
                                "15. März 2027",
                                "15 de marzo de 2027",
                                "2027年3月15日",
                                "2027. 3. 15.",
                                "20270315",
                                "46461",
                                "2027-03-15 00:00:00"};
    for (int i = 0; i < COUNT_OF(days); i++)
        assert_due(&dated, days[i], "2027-03-15");
    const char *const times[] = {"2027-03-15 14:30",        "2027-03-15T14:30:00.000",
                                 "15.03.2027 14:30 Uhr",    "3/15/2027 2:30 PM",
                                 "3/15/27 2:30:00\u202fpm", "46461,604167"};
    for (int i = 0; i < COUNT_OF(times); i++)
        assert_due(&dated, times[i], "2027-03-15 14:30");
    assert_due(&dated, "3/3/2027", "2027-03-03");
    assert_due(&dated, "1 Feb 2027", "2027-02-01");
    assert_due(&dated, "90", "2027-03-01 07:30");
    assert_due(&(ReadOptions){.start = dated.start, .dates = DATES_DAY_FIRST}, "4/3/2027",
               "2027-03-04");
    assert_due(&(ReadOptions){.start = dated.start, .dates = DATES_MONTH_FIRST}, "4/3/2027",
               "2027-04-03");
}

TEST(a_date_that_cannot_be_settled_is_never_guessed)
{
    const char *const cases[][2] = {{"4/3/2027", "may have the day or the month first"},
                                    {"04.03.2027", "may have the day or the month first"},
                                    {"30/2/2027", "no such date"},
                                    {"27-03-15", "which part"},
                                    {"15 Mar", "is not a date"},
                                    {"ASAP", "is not a date"},
                                    {"2027-03-15T10:00+01:00", "is not a date"},
                                    {"14:00", "has no day"},
                                    {"15/3/2027\ny,1,3/15/2027", "among dates with the day first"}};
    const ReadOptions plant = with_plant(PLANT "jobs: []\n");
    for (int i = 0; i < COUNT_OF(cases); i++) {
        char text[128];
        snprintf(text, sizeof text, "job,Saw (min),Due\nx,3,%s\n", cases[i][0]);
        assert_reads_with(&dated, text,
                          strchr(cases[i][0], '\n') ? "[min] Saw | x 3 | y 1" : "[min] Saw | x 3",
                          cases[i][1]);
        assert_refused_with(&plant, text, cases[i][1]);
        assert_refused_with(&plant, text, "2:5: ");
    }
    assert_reads_with(&plant, "job,Saw,Due (mm/dd/yyyy),Release\nx,3,4/3/2027,2027-03-02\n",
                      STAGES " | x 3 0 from 2027-03-02 due 2027-04-03", "release from");
    assert_reads_with(&plant, "job,Saw,Due,Release\nx,3,15/3/2027,2/3/2027\n",
                      STAGES " | x 3 0 from 2027-03-02 due 2027-03-15", "release from");
    forget_plant(&plant);
}

TEST(a_table_alone_has_details_when_they_are_asked_for)
{
    const char *const text =
        "job,Saw (min),Release,Due (h),Weight,Priority\nx,3,5,2,4,1\ny,1,,,,2\n";
    const ReadOptions late = {.objective = &tardiness};
    assert_reads(text, "[min] Saw | x 3 | y 1", "read only with --start, --objective or --plant");
    assert_reads_with(&late, text, "[min] Saw | x 3 from 5 due 120 x4 | y 1",
                      "\"Priority\" was left out");
    assert_reads_with(&late, "job,Saw,Due\nx,3,2027-03-15\n", "Saw | x 3", "Give --start");
    assert_reads_with(&late, "job,Saw\nx,3\n", "Saw | x 3", "no job has a due date");
    assert_reads_with(&late, "job,Saw,Due,Weight (kg)\nx,3,9,4\n", "Saw | x 3 due 9",
                      "(kg)\" was left out");
    assert_reads_with(&late, "job,Saw,Due,Net weight\nx,3,9,4\n", "Saw | x 3 due 9",
                      "weight\" was left out");
    assert_reads_with(&late, "job,Saw,Due,Weight\nx,3,9,4.5\n", "Saw | x 3 due 9",
                      "a whole number");
    assert_reads_with(&late, "job,Saw,Due week\nx,3,12\n", "Saw | x 3", "was left out");
    assert_reads_with(&dated, "job,Saw,Order date,Delivery date\nx,3,2027-02-01,2027-03-15\n",
                      "[min] Saw | x 3 due 2027-03-15", "taken to be minutes");
    assert_reads("job,Saw,due,weight\nmachines,2,,\nx,3,9,2\n", "Saw*2 | x 3 due 9 x2", "due from");
}

TEST(the_rows_of_one_job)
{
    assert_reads_with(&(ReadOptions){.objective = &tardiness},
                      "job,stage,time,family,due\nx,Drill,1,Oak,\ny,Saw,2,Ash,5\ny,Drill,3,Elm,8\n",
                      "Saw Drill | x 0 1 (Oak) | y 2(Ash) 3(Elm) due 8", "the latest counts");
}

TEST(the_plant_gives_the_stages)
{
    const ReadOptions plant = with_plant(PLANT "jobs: []\n");
    assert_reads_with(&plant, "job,size,SAW (h)\nx,0:30,2\n", STAGES " | x 120 30",
                      "hours and minutes");
    assert_reads_with(&plant, "job,Saw,Size\nx,2,0:30:00\n", STAGES " | x 2 30", NULL);
    assert_reads_with(&plant, "job (times in h),Saw\nmachines,5\nx,2\n", STAGES " | x 120 0",
                      "counts were not used");
    assert_reads_with(&plant, ",x,y\nSaw,1,2\nSize,3,4\n", STAGES " | x 1 3 | y 2 4",
                      "one row a stage");
    assert_reads_with(&plant, "job,Where,time\nx,Size,1\nx,Saw,2\n", STAGES " | x 2 1",
                      "the plant's order was used");
    assert_reads_with(&plant, "job,stage,machine,time\nx,Saw,New,1\nx,Saw,Old,2\ny,Saw,Old,3\n",
                      STAGES " | x 2@1/1@2 0 | y 3 0", "its time on each");
    assert_reads_with(&plant, "job,machine,time\nx,New,1\nx,Old,2\n", STAGES " | x 2@1/1@2 0",
                      "its time on each");
    assert_reads_with(&plant, "job,Saw,Weight\nx,1,2.5\n", STAGES " | x 1 0", "a whole number");
    assert_refused_with(&plant, "job,Saw,Weight\nx,1,2\ny,1,3\nz,1,high\n",
                        "4:5: \"high\" is not a weight");
    assert_reads_with(&plant, "job,Saw time (h),time_size (min)\nx,1,2\n", STAGES " | x 60 2",
                      NULL);
    assert_reads_with(&plant, "job,operation,work centre,time\nx,Size,Saw,1\nx,Trim,Size,2\n",
                      STAGES " | x 1 2", "\"operation\" was left out");
    assert_refused_with(&plant, "job,Saws\nx,1\n",
                        "1:5: the plant has no stage \"Saws\" Did you mean \"Saw\"?");
    assert_refused_with(&plant, "job,stage,time\nx,Saw,1\nx,Glue,1\n",
                        "3:3: the plant has no stage \"Glue\"");
    assert_refused_with(&plant, "job,step,stage,time\nx,1,Size,1\nx,2,Saw,2\n",
                        "3:5: x has Size before Saw");
    assert_refused_with(&plant, "job,stage,machine,time\nx,Saw,New,1\nx,Saw,Big,2\n",
                        "3:7: the plant has no machine \"Big\"");
    assert_refused_with(&plant, PLANT "jobs: []\n", "--plant takes its jobs from a table");
    forget_plant(&plant);
}

TEST(tomorrows_export_updates_todays_plan)
{
    const ReadOptions plant =
        with_plant(PLANT "jobs:\n  - {name: a, times: [5, 6], weight: 3, due: 9, fixed: {Saw: "
                         "{machine: Old, start: 0, end: 5}}}\n"
                         "  - {name: b, times: [1, 1]}\n  - {name: c, times: [{Old: 2, New: 4}, "
                         "2]}\nplan: {by: hand, sequence: [c, b, a]}\n");
    const char *const text = "job,Saw,Size,Due\nd,1,1,\nA,,7,2027-03-02\nc,2,3,\n";
    assert_reads_with(&plant, text, STAGES " | d 1 1 | a 5! 7 due 2027-03-02 x3 | c 2@1/4@2 3",
                      "1 job of the plant's file is not in the table, and so was dropped: b");
    ShopFile file;
    Problem problem;
    assert_true(read_shop(text, strlen(text), &plant, &file, &problem));
    assert_memory_equal(file.plan->jobs, ((JobIndex[]){2, 1, 0}), 3 * sizeof(JobIndex));
    assert_string_equal(file.plan_by, "hand");
    assert_true(file.plan_carried);
    shop_file_free(&file);
    forget_plant(&plant);
}

TEST(faults_of_the_whole_are_located)
{
    const ReadOptions shifts =
        with_plant("unit: h\nstart: 2027-03-01\nhours: [Mon-Fri 06:00-14:00]\n"
                   "stages: [{name: Saw, pause: false}]\njobs: []\n");
    assert_refused_with(&shifts, "job,Saw\nx,8\ny,9\n",
                        "3:1: job \"y\" at \"Saw\" can never be done");
    forget_plant(&shifts);
    const ReadOptions broken = with_plant("stages:\n  - {name: Saw, machines: 0}\njobs: []\n");
    assert_refused_with(&broken, "job,Saw\nx,8\n", "0:0: --plant plant-");
    assert_refused_with(&broken, "job,Saw\nx,8\n", ":2:27: ");
    forget_plant(&broken);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dates_in_the_usual_spellings),
        cmocka_unit_test(a_date_that_cannot_be_settled_is_never_guessed),
        cmocka_unit_test(a_table_alone_has_details_when_they_are_asked_for),
        cmocka_unit_test(the_rows_of_one_job),
        cmocka_unit_test(the_plant_gives_the_stages),
        cmocka_unit_test(tomorrows_export_updates_todays_plan),
        cmocka_unit_test(faults_of_the_whole_are_located),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
