package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListsTest {
  private static final String MODEL =
      """
      unit hours
      start 2026-03-02 06:00
      families White, Red
      attributes width
      calendar Shifts { Mon 06:00..14:00, 22:00..06:00  Tue 06:00..14:00  Thu 06:00..14:00  open 2026-03-04 08:00..2026-03-04 09:00 }
      resources Fitter
      machine "<Line>" { calendar Shifts  setup_needs Fitter }
      machine Idle { runs White }
      job A { family White  width 40  time 6  on "<Line>" }
      job B { family Red  width 60  time 20  on "<Line>" }
      changeover { family changes 1 }
      """;

  private static final String PLAN = "machine,job\n<Line>,A\n<Line>,B\n";
  private static final Pattern LIST = Pattern.compile("(?s)<h3>(.*?) <span>.*?</section>");
  private static final Pattern JOB = Pattern.compile("class=\"words\">([AB])</td>");

  @TempDir private Path folder = Path.of("");

  private Outcome lists(String model, String plan, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("m.rms"), model);
    Path planFile = Files.writeString(folder.resolve("plan.csv"), plan);
    return Outcome.of(
        Stream.concat(Stream.of("lists", file, planFile), Stream.of(options)).toArray());
  }

  /** Each list's title and jobs. */
  private List<String> contents(String... options) throws IOException {
    Outcome outcome = lists(MODEL, PLAN, options);
    assertEquals(0, outcome.status(), outcome.err());
    return LIST.matcher(outcome.out())
        .results()
        .map(
            list ->
                list.group(1)
                    + " "
                    + JOB.matcher(list.group()).results().map(job -> job.group(1)).toList())
        .toList();
  }

  @Test
  void aJobIsOnTheListOfEachDayOnWhichItIsWorkedOn() throws IOException {
    assertEquals(
        List.of(
            "&lt;Line&gt;: Mon 2 Mar [A, B]",
            "&lt;Line&gt;: Tue 3 Mar [B]",
            "&lt;Line&gt;: Wed 4 Mar [B]",
            "&lt;Line&gt;: Thu 5 Mar [B]",
            "Fitter: Mon 2 Mar [B]"),
        contents());
  }

  @Test
  void aNightShiftIsOneListAndOvertimeAnother() throws IOException {
    assertEquals(
        List.of(
            "&lt;Line&gt;: Mon 2 Mar, 06:00 to 14:00 [A, B]",
            "&lt;Line&gt;: Mon 2 Mar, 22:00 to 06:00 [B]",
            "&lt;Line&gt;: Tue 3 Mar, 06:00 to 14:00 [B]",
            "&lt;Line&gt;: Wed 4 Mar, outside the shifts [B]",
            "&lt;Line&gt;: Thu 5 Mar, 06:00 to 14:00 [B]"),
        contents("--by", "shift", "--for", "<Line>"));
  }

  @Test
  void oneCrewsDaySaysWhatEachChangeoverIsFromAndTo() throws IOException {
    assertEquals(
        List.of("Fitter: Mon 2 Mar [B]"), contents("--for", "Fitter", "--on", "2026-03-02"));
    String page = lists(MODEL, PLAN, "--for", "Fitter").out();
    assertTrue(page.contains(">White to Red; width 40 to 60<") && page.contains(">12:00<"), page);
    assertFalse(page.contains("<Line>"));
  }

  @Test
  void aModelWithoutDatesHasOneListForEachMachine() throws IOException {
    String model = "machines M\njob A { time 1 }";
    assertTrue(lists(model, "machine,job\nM,A\n").out().contains("<h3>M <span>"));
    assertTrue(lists(model, "machine,job\nM,A\n", "--by", "shift").err().contains("has no start"));
  }

  @Test
  void aPlanThatBreaksARuleIsNotHandedOut() throws IOException {
    Outcome outcome = lists(MODEL, "machine,job\n<Line>,A\n");
    assertEquals(List.of(1, ""), List.of(outcome.status(), outcome.out()));
  }

  @Test
  void refusesWhatItCannotFind() throws IOException {
    assertTrue(lists(MODEL, PLAN, "--for", "Fiter").err().contains("no machine or crew 'Fiter'"));
    assertEquals(2, lists(MODEL, PLAN, "--on", "02/03/2026").status());
    assertTrue(lists(MODEL, PLAN, "--for", "Idle").err().contains("no work there"));
  }

  @Test
  void refusesMoreListsThanAnyonePrints() throws IOException {
    Outcome outcome =
        lists("unit days start 2026-03-02 machines M job A { time 20000 }", "machine,job\nM,A\n");
    assertTrue(outcome.err().contains("more than 10,000 work lists"), outcome.err());
  }
}
