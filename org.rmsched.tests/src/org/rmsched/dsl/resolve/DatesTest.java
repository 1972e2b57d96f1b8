package org.rmsched.dsl.resolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Shop;
import org.rmsched.solver.problem.Instants;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.testing.Models;
import org.rmsched.testing.Workbooks;

/** Dates, lengths with units, and calendars, in the text and in sheets. */
class DatesTest {
  private static final String HEAD = "unit minutes\nstart 2026-03-02 06:00\nmachines M\n";
  private static final String MADRID = "unit hours\ntimezone \"Europe/Madrid\"\n";

  @TempDir private Path folder;

  private Input read(String model, String csv) throws IOException {
    Files.writeString(folder.resolve("s"), csv.replace("~", "\n"));
    return Engine.load(folder.resolve("m.rms").toString(), model);
  }

  private static String firstJob(Input input, Function<Job, BigDecimal> property) throws BadInput {
    return property.apply(input.validShop().getJobs().get(0)).toPlainString();
  }

  /** Each job's setup start, start and end. */
  private static String times(String model) {
    Problem problem = Models.problem(model);
    Instants instants = problem.instants();
    return Timetable.decode(problem, new int[][] {IntStream.range(0, problem.jobs()).toArray()})
        .slots()
        .stream()
        .map(
            slot ->
                instants.format(slot.setupStart())
                    + ", "
                    + instants.format(slot.start())
                    + ", "
                    + instants.formatEnd(slot.end()))
        .collect(Collectors.joining("; "));
  }

  /** 14 March at 14:30 is 12 days and 8.5 hours after the start. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-14 14:30",
        "2026-03-14T14:30:00",
        "2026/3/14 14:30:00.000",
        "14/03/2026 14:30",
        "14.03.2026 14:30 Uhr",
        "14-3-26 14:30",
        "3/14/2026 2:30 PM",
        "03-14-26 2:30pm",
        "14 March 2026, 14:30",
        "14-Mar-26 14:30",
        "Mar 14, 2026 2:30 p.m.",
        "Sat 14 Mar 14:30",
        "14. März 2026 14:30",
        "14 de marzo de 2026 14:30",
        "14 mars 2026 à 14h30",
        "March 14th, 2026 at 2:30 PM",
        "17790",
        "296.5h"
      })
  void readsAnInstantHoweverItIsWritten(String cell) throws Exception {
    assertEquals(
        "17790", firstJob(read(HEAD + "jobs from \"s\"", "job;time;due~A;1;" + cell), Job::getDue));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "90",
        "90min",
        "1.5h",
        "1,5 h",
        "1:30",
        "01:30:00",
        "1h30",
        "1 h 30 min",
        "5400s",
        "0.0625d",
        "1,5 Stunden"
      })
  void readsALengthHoweverItIsWritten(String cell) throws Exception {
    assertEquals(
        "90", firstJob(read(HEAD + "jobs from \"s\"", "job;time~A;" + cell), Job::getTime));
  }

  @Test
  void aBareDateBeginsItsDayButEndsItForADueDateAndARange() throws BadInput {
    Shop shop =
        Engine.load(
                "m.rms",
                HEAD
                    + "machine M { ready 2026-02-01  down 2026-03-04..2026-03-05, 2026-03-09 10:00..12:00 } job A { time 1  release 2026-03-03  due 2026-03-03  deadline 2026-03-01 }")
            .validShop();
    Job job = shop.getJobs().get(0);
    assertEquals(
        "[0, 2520 5400 10320 10440, 1080, 2520, -360]",
        List.of(
                shop.getMachines().get(0).getReady(),
                shop.getMachines().get(0).getDown(),
                job.getRelease(),
                job.getDue(),
                job.getDeadline())
            .toString());
  }

  @Test
  void otherCellsSettleDayAgainstMonthOrElseTheErrorShowsBoth() throws Exception {
    String model = HEAD + "jobs from \"s\"";
    assertEquals("2520", firstJob(read(model, "job,time,due~A,1,03/03/2026"), Job::getDue));
    assertEquals(
        "3960", firstJob(read(model, "job,time,due~A,1,04/03/2026~B,1,13/03/2026"), Job::getDue));
    assertEquals(
        "3960", firstJob(read(model, "job,time,due~A,1,03/04/2026~B,1,03/13/2026"), Job::getDue));
    assertEquals(
        "3960", firstJob(read(model, "job,time,due~A,1,26-03-04~B,1,26-03-25"), Job::getDue));
    assertEquals(
        "3960",
        firstJob(
            read(model + " { due \"due\" as \"MM/dd/yyyy\" }", "job,time,due~A,1,3/4/2026"),
            Job::getDue));
    String report = read(model, "job,time,due~A,1,04/03/2026").report();
    assertTrue(
        report.contains("could be 4 March 2026 (2026-03-04) or 3 April 2026")
            && report.contains("{ due \"due\" as \"dd/MM/yyyy\" }"),
        report);
    assertTrue(
        read(model, "job,time,due~A,1,13/03/2026~B,1,03/14/2026")
            .report()
            .contains("row 3, column C: '03/14/2026' is not a date"));
  }

  @ParameterizedTest
  @CsvSource({"20260304, yyyyMMdd", "04.03, dd.MM", "46085, excel"})
  void numbersThatLookLikeDatesAreDatesOnlyWithAFormat(String cell, String format)
      throws Exception {
    String csv = "job;time;due~A;1;" + cell;
    assertTrue(
        read(HEAD + "jobs from \"s\"", csv)
            .report()
            .contains("warning: s, row 1, column C: These look like dates"));
    assertEquals(
        "3960",
        firstJob(read(HEAD + "jobs from \"s\" { due as \"" + format + "\" }", csv), Job::getDue));
  }

  @Test
  void aDateAndATimeMayStandInTwoColumns() throws Exception {
    assertEquals(
        "3360",
        firstJob(
            read(
                HEAD + "jobs from \"s\" { due \"Day\", \"At\" }",
                "job,time,Day,At~A,1,2026-03-04,14:00"),
            Job::getDue));
  }

  @Test
  void offsetsCountInAModelWithATimeZone() throws Exception {
    String csv = "job,time,due~A,1,2026-03-02T07:00:00Z";
    assertEquals(
        "120",
        firstJob(read(HEAD + "timezone \"Europe/Madrid\" jobs from \"s\"", csv), Job::getDue));
    assertTrue(
        read(HEAD + "jobs from \"s\"", csv)
            .report()
            .contains("has an offset, but the model has no time zone"));
    assertEquals(
        "420",
        firstJob(
            Engine.load(
                "m.rms",
                HEAD + "timezone \"Europe/Madrid\" job A { time 1 due 2026-03-02T07:00-05:00 }"),
            Job::getDue));
  }

  @ParameterizedTest
  @CsvSource({
    "false, 46085.5, 22, 3240",
    "true, 44623.5, 22, 3240",
    "false, 46085, 14, 3960",
    "true, 44623, 14, 3960",
    "false, 46085, 22, 2520"
  })
  void readsAWorkbooksDateCellsInBothEpochs(boolean from1904, String number, int format, String due)
      throws Exception {
    Workbooks.write(
        folder.resolve("s"),
        from1904,
        List.of(format, 46),
        "<sheetData><row>"
            + Workbooks.texts("job", "time", "due")
            + "</row><row>"
            + Workbooks.texts("A")
            + "<c s=\"2\"><v>1.0625</v></c><c s=\"1\"><v>"
            + number
            + "</v></c></row></sheetData>");
    Input input = Engine.load(folder.resolve("m.rms").toString(), HEAD + "jobs from \"s\"");
    assertEquals(
        List.of("1530", due), List.of(firstJob(input, Job::getTime), firstJob(input, Job::getDue)));
  }

  @Test
  void aNightShiftIsAnHourShorterOrLongerWhenTheClocksChange() {
    String nights =
        " calendar C { Sat 22:00..06:00  Mon 06:00..14:00 } machine M { calendar C } job A { time 8 } job B { time 1 }";
    assertEquals(
        "Sat 28 Mar 22:00, Sat 28 Mar 22:00, Mon 30 Mar 07:00; Mon 30 Mar 07:00, Mon 30 Mar 07:00, Mon 30 Mar 08:00",
        times(MADRID + "start 2026-03-28" + nights));
    assertEquals(
        "Sat 24 Oct 22:00, Sat 24 Oct 22:00, Sun 25 Oct 05:00; Sun 25 Oct 05:00, Sun 25 Oct 05:00, Sun 25 Oct 06:00",
        times(MADRID + "start 2026-10-24" + nights));
  }

  @Test
  void aDayOnWhichTheClocksChangeHas23Or25Hours() throws BadInput {
    assertEquals(
        "23",
        firstJob(
            Engine.load(
                "m.rms", MADRID + "start 2026-03-29 machines M job A { time 1 due 2026-03-29 }"),
            Job::getDue));
    assertEquals(
        "25",
        firstJob(
            Engine.load(
                "m.rms", MADRID + "start 2026-10-25 machines M job A { time 1 due 2026-10-25 }"),
            Job::getDue));
    Input skipped =
        Engine.load(
            "m.rms", MADRID + "start 2026-03-29 machines M job A { time 1 due 2026-03-29 02:30 }");
    assertEquals("2", firstJob(skipped, Job::getDue));
    assertTrue(skipped.report().contains("The clocks jump over"));
  }

  @Test
  void aSetupMayEndOnFridayForAJobThatStartsOnMonday() {
    assertEquals(
        "Fri 6 Mar 13:00, Mon 9 Mar 06:00, Mon 9 Mar 07:00",
        times(
            "unit hours start 2026-03-02 calendar C { Mon..Fri 06:00..14:00 } machine M { calendar C holds F } job A { family G time 1 release 2026-03-08 } changeover { family changes 1 }"));
  }

  @Test
  void thirdsOfAnHourFillAShiftExactly() {
    assertEquals(
        "Mon 2 Mar 07:20, Mon 2 Mar 07:20, Mon 2 Mar 08:00",
        times(
                "unit hours start 2026-03-02 round 1min calendar C { Mon..Fri 06:00..08:00 } machine M { calendar C } job A1..A3 { time 40min }")
            .split("; ")[2]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      start 2026-03-02 machines M job A { time 1 } | the model needs a unit. Add: unit minutes
      machines M job A { time 2h } | the model needs a unit. Add: unit hours
      unit hours start 2026-02-30 machines M job A { time 1 } | '2026-02-30' is not a date
      unit hours start 02/03/2026 machines M job A { time 1 } | could be 2026-03-02 or 2026-02-03
      unit hours start 2026-03-02 timezone "Madrid" machines M job A { time 1 } | Did you mean "Europe/Madrid"?
      unit hours start 2026-03-02 machines M job A { time 1 due 2200-01-01 } | past the limit of 100 years
      unit days start 2026-03-02 machines M job A { time 1 due 20260302 } | past the limit of 100 years
      unit hours calendar C { Mon 06:00..14:00 } machines M job A { time 1 } | must say when its plan starts
      unit hours start 2026-03-02 calendar C { Mno 06:00..14:00 } machines M job A { time 1 } | Did you mean Mon?
      unit hours start 2026-03-02 calendar C { Mon 06:00..25:00 } machines M job A { time 1 } | A shift runs from one time of day to another
      unit hours start 2026-03-02 calendar C { closed 2026-03-05..2026-03-04 } machines M job A { time 1 } | end before they begin
      unit hours start 2026-03-02 calendar C { Mon 06:00..14:00 } machine M { calendar D } job A { time 1 } | There is no calendar D
      unit hours machines M job A { time 90 min due 3 } | A unit follows its number without a space
      machine M { rate 5 per hour } job A { quantity 1 } | the model needs a unit
      attributes time machines M job A { time 1 } | Every job has a time already
      attributes w machines M job A { time 1 w wide } changeover { w rises 1 } | must be a number
      machines M job A { time 1 } changeover { resin changes 1 } | Declare it: attributes resin
      machine M { runs F } job A { time 1 family G } | none runs the family G
      attributes A1..A101 machines M job A { time 1 } | the limit is 100
      """)
  void saysWhatIsWrong(String model, String message) {
    Input input = Engine.load("m.rms", model);
    assertTrue(input.shop().isEmpty() && input.report().contains(message), input.report());
  }
}
