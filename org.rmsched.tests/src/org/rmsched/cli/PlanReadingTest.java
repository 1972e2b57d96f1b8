package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A plan is read as it stands, or refused. In the plans here, ~ ends a line and ' stands for a
 * double quote.
 */
class PlanReadingTest {
  private static final Path CASES = Path.of("org.rmsched.tests/cases");

  /** The clocks go back at 03:00 on 25 October, which is hour 27, and forward on 28 March. */
  private static final String SHOP =
      "unit hours start 2026-10-24 00:00 timezone \"Europe/Madrid\" machines M job A, B { time 2 }";

  @TempDir private Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace("~", "\n").replace('\'', '"'));
  }

  private static Outcome again(Path model, Path plan, String freeze) {
    return Outcome.of(
        "solve",
        model,
        "--from",
        plan,
        "--freeze",
        freeze,
        "--format",
        "json",
        "--threads",
        1,
        "--iterations",
        200);
  }

  /** As in "A 0 B 2", machine by machine. */
  private static String starts(Outcome outcome) {
    assertEquals(0, outcome.status(), outcome.err());
    return outcome.json().getAsJsonArray("machines").asList().stream()
        .flatMap(machine -> machine.getAsJsonObject().getAsJsonArray("jobs").asList().stream())
        .map(JsonElement::getAsJsonObject)
        .map(job -> job.get("name").getAsString() + " " + job.get("start"))
        .collect(Collectors.joining(" "));
  }

  private static void assertSays(int status, String words, Outcome outcome) {
    assertTrue(outcome.status() == status && outcome.err().contains(words), outcome::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      freeze-sorted-rows  | shop    | plan    | 30                | E 0 C 20 A 40
      offset-dropped      | model   | plan    | 2026-03-02T07:00Z | A 0 B 90
      plan-dates-in-doubt | tuesday | iso     | 2026-03-03 12:00  | C 2 E 22
      plan-dates-in-doubt | tuesday | resaved | 2026-03-03 12:00  | C 2 E 22
      """)
  void frozenJobsStay(String name, String model, String plan, String freeze, String starts) {
    Path own = CASES.resolve(name);
    assertEquals(
        starts, starts(again(own.resolve(model + ".rms"), own.resolve(plan + ".csv"), freeze)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      freeze-renamed-machine       | shop    | plan    | 30 | 1 | row 2, column A: error: The model has no machine 'Line1'. Did you mean LineA?
      freeze-renamed-machine       | shop    | plan    | 0  | 0 | note: The model has no machine 'Line1'
      plan-dates-in-doubt          | tuesday | typed   | 12 | 1 | could be 2026-03-04 22:00 or 2026-04-03 22:00
      plan-start-unread            | shop    | heading | 0  | 1 | row 1, column C: error: The times under 'Start time' are not read
      plan-start-unread            | shop    | cell    | 20 | 1 | row 3, column C: error: 'Mon 2 Mar 16h' is no start
      freeze-conflict-names-no-job | tue     | mon     | 6  | 3 | B begins at Mon 2 Mar 14:00, but A runs until Mon 2 Mar 15:00
      freeze-conflict-names-no-job | tue     | mon     | 6  | 3 | --keep
      """)
  void whatCannotStayIsNamed(
      String name, String model, String plan, String freeze, int status, String words) {
    Path own = CASES.resolve(name);
    assertSays(
        status, words, again(own.resolve(model + ".rms"), own.resolve(plan + ".csv"), freeze));
  }

  @ParameterizedTest
  @CsvSource({
    "whole.csv, need Fitters",
    "blank.csv, need Fitters",
    "blank.csv, no start for C",
    "strings.json, need Fitters",
    "typo.csv, row 3"
  })
  void verifyFindsTheDoubleBooking(String plan, String words) {
    Path own = CASES.resolve("verify-blank-start");
    assertSays(1, words, Outcome.of("verify", own.resolve("shop.rms"), own.resolve(plan)));
  }

  /** B starts at the second 02:15, 195 minutes after midnight. */
  @ParameterizedTest
  @ValueSource(strings = {"csv", "json", "xlsx"})
  void aStartInTheRepeatedHourComesBack(String format) throws IOException {
    Path own = CASES.resolve("clock-change-plan");
    Path plan = folder.resolve("plan." + format);
    if (format.equals("xlsx")) {
      Outcome.of("solve", own.resolve("shop.rms"), "--report", plan);
    } else {
      Files.writeString(
          plan, Outcome.of("solve", own.resolve("shop.rms"), "--format", format).out());
    }
    assertEquals(
        "A 0 B 195",
        starts(Outcome.of("verify", own.resolve("shop.rms"), plan, "--format", "json")));
    assertEquals("A 60 B 255", starts(again(own.resolve("earlier.rms"), plan, "2026-10-25 06:00")));
    assertEquals("B 135", starts(again(own.resolve("later.rms"), plan, "2026-10-25 06:00")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      machine,job,start~M,A,2026-10-24T03:00Z~M,B,2026-10-25 02:00+01:00                   | A 5 B 27
      machine,job,start~M,A,2026-10-25 01:00~M,B,2026-10-25 02:00                          | A 25 B 27
      machine,job,start~M,A,Sat 24 Oct 05:00~M,B,10/24/2026 9:00 AM                        | A 5 B 9
      machine;job;start~M;A;5,5~M;B;9                                                      | A 5.5 B 9
      machine,job,start,startAt~M,A,300,2026-10-24 05:00~M,B,540,2026-10-24 09:00          | A 5 B 9
      machine,job,start,startAt~M,A,29.0125,2026-10-24 05:00~M,B,33,2026-10-24 09:00       | A 5.0125 B 9
      machine,job,start,order,step,Start date~M,A,5,SO,1,2026-01-01~M,B,9,SO,2,2026-01-01  | A 5 B 9
      {'orders':[{'start':1}],'machines':[{'name':'M','jobs':[{'name':'B','start':'9'},{'name':'A','start':'2026-10-24 05:00'}]}]} | A 5 B 9
      {'unit':'minutes','startAt':'2026-10-24T04:00:00','machines':[{'name':'M','jobs':[{'name':'A','start':60},{'name':'B','start':300}]}]} | A 5 B 9
      """)
  void startsAreReadHoweverTheyAreWritten(String plan, String starts) throws IOException {
    assertEquals(starts, starts(again(file("m.rms", SHOP), file("plan", plan), "100")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      machine,job,start~M,A,2026-10-25 02:30                                      | Write 2026-10-25T02:30+02:00 or 2026-10-25T02:30+01:00
      machine,job,start~M,A,2027-03-28 02:30                                      | The clocks skip
      machine,job,start,startAt~M,A,5,2026-10-24 05:00~M,B,12,2026-10-24 09:00    | 'B' has two starts
      machine,job,start,startAt~M,A,2026-10-24 07:00,2026-10-24 05:00             | 'A' has two starts
      machine,job,start,startAt~M,A,29,2026-10-24 05:00~M,B,12,                   | This start has no date
      machine,job,start,end,startAt,endAt~M,A,35,31,2026-10-24 05:00,2026-10-24 07:00 | 'A' has two starts
      {'startAt':'2026-10-23T00:00','machines':[{'name':'M','jobs':[{'name':'A','start':35,'startAt':'2026-10-24T05:00'}]}]} | 'A' has two starts
      machine,job,start,Start time~M,A,2026-10-24,05:00                           | under 'Start time'
      machine,job,end~M,A,7                                                       | under 'end'
      machine,job,start~M,A,46319.25~M,B,46319.5                                  | dates that have become numbers
      machine,job,start~M,A,5~M,,9                                                | a start, but no job
      {'machines':[{'name':'M','jobs':[{'name':'A','start_time':5}]}]}            | under 'start_time'
      """)
  void aDoubtIsAWarningAndUnderAFreezeAnError(String plan, String words) throws IOException {
    Path model = file("m.rms", SHOP + "  job C { time 1 at 5000 }");
    Outcome warned = again(model, file("plan", plan), "0");
    assertSays(0, words, warned);
    assertSays(0, ": warning: ", warned);
    assertSays(1, words, again(model, file("plan", plan), "100"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      machine,job,start~M,A,06:00                                   | is no start
      machine,job,start~M,A,2026-02-30 06:00                        | is no start
      machine,job,start~M,A,1e30                                    | past the limit
      machine,job,start~M,A,2926-10-24 06:00                        | years from the model's start
      machine,job,start,startAt~M,A,5,####                          | is no start
      machine;job;start~M;A;1.250                                   | could be 1.25 or 1250
      {'machines':[{'name':'M','jobs':[{'name':'A','start':'soon'}]}]}   | 1:54: error: 'soon' is no start
      {'machines':[{'name':'M','jobs':[{'name':'A','startAt':5}]}]}      | is no start
      {'machines':[{'name':'M','jobs':[{'name':'A','start':true}]}]}     | not what a schedule has here
      """)
  void aStartThatCannotBeReadIsAnError(String plan, String words) throws IOException {
    assertSays(1, words, again(file("m.rms", SHOP), file("plan", plan), "0"));
  }

  @Test
  void datesNeedAStartAndOffsetsAZone() throws IOException {
    Path plan = file("plan", "machine,job,start,pinned~M,A,2026-10-24 05:00+02:00,yes");
    assertSays(
        1,
        "the model has no start",
        again(file("m.rms", "machines M job A { time 2 }"), plan, "0"));
    Path model = file("m.rms", "unit hours start 2026-10-24 00:00 machines M job A { time 2 }");
    assertSays(1, "the model has no timezone", again(model, plan, "0"));
    assertSays(2, "the model has no timezone", again(model, plan, "2026-10-24 05:00+02:00"));
    assertSays(2, "comes twice", again(file("m.rms", SHOP), plan, "2026-10-25 02:30"));
  }

  @Test
  void verifySaysWhereItComputesOtherStarts() throws IOException {
    Path model = file("m.rms", SHOP);
    assertSays(
        0,
        "other starts for B than",
        Outcome.of("verify", model, file("plan", "machine,job,start~M,A,0~M,B,7")));
    assertEquals(
        "", Outcome.of("verify", model, file("plan", "machine,job,start~M,A,0~M,B,2")).err());
  }

  @Test
  void sortedRowsNeedAllTheirStartsUnderAFreeze() throws IOException {
    assertSays(
        1,
        "'C', which has none",
        again(
            file("m.rms", SHOP + " job C { time 1 }"),
            file("plan", "machine,job,start~M,A,9~M,B,5~M,C,"),
            "7"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      job A { after C } job C { time 1 }                                  | it is after C
      machines N job C { time 3 at 4 needs Mould } job A { needs Mould } resources Mould | C and A need Mould
      """)
  void aClashWithTheFreezeNamesItsJobs(String more, String words) throws IOException {
    assertSays(
        3,
        words,
        again(
            file("m.rms", SHOP + " " + more), file("plan", "machine,job,start~M,A,5~M,B,9"), "7"));
  }
}
