package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.testing.Models;

/**
 * Sheets that an import could take for something else, each with its right plan and no more doubts
 * than it leaves.
 */
class ImportCasesTest {
  private static final Path CASES = Path.of("org.rmsched.tests/cases");
  @TempDir private Path folder;

  private Outcome imported(String name, String start) {
    return Outcome.of(
        "import", CASES.resolve(name), "--start", start, "--output", folder.resolve("m.rms"));
  }

  /** 15 March 2027 is a Monday. A case has one doubt, or none. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    available-hours-as-ready     | 2027-03-15       | 360  | 'Available hours' in machines.csv is not read
    bom-read-as-orders           | 2026-03-02       | 180  | does not say in what time
    cost-grid-beats-time-grid    | 2027-03-15       | 630  | gives no unit
    dated-shifts                 | 2027-03-15       | 2160 |
    heading-as-machine           | 2027-03-15       | 900  | does not say in what time
    import-sizes-like-dates      | 2027-03-15       | 450  |
    import-two-row-header        | 2027-03-15       | 660  |
    machines-declared-twice      | 2027-03-15       | 360  | maintenance.csv is left out
    orders-not-recognised        | 2027-03-15       | 420  | rows are read as steps
    product-master               | 2027-03-15       | 990  |
    rate-per-8h                  | 2027-03-15       | 960  |
    routing-read-as-alternatives | 2026-03-02       | 300  | does not say in what time
    routing-without-order        | 2027-03-15       | 300  |
    setup-column                 | 2027-03-15       | 205  |
    shift-columns-dropped        | 2027-03-15       | 2040 |
    shifts-read-as-stops         | 2027-03-15       | 960  |
    stop-times-dropped           | 2026-03-13T06:00 | 120  |
    time-per-piece               | 2027-03-15       | 240  |
    """)
  void givesTheRightPlan(String name, String start, String makespan, @Nullable String doubt)
      throws BadInput {
    Outcome outcome = imported(name, start);
    assertEquals(List.of(0, ""), List.of(outcome.status(), outcome.out()), outcome.err());
    Path model = folder.resolve("m.rms");
    List<String> doubts = Engine.load(model).doubts();
    assertTrue(
        doubt == null ? doubts.isEmpty() : doubts.size() == 1 && doubts.get(0).contains(doubt),
        doubts.toString());
    Outcome solved =
        Outcome.of(
            "solve",
            model,
            "--method",
            "search",
            "--iterations",
            300,
            "--threads",
            1,
            "--format",
            "json");
    assertEquals(makespan, solved.json().get("makespan").getAsString(), Models.read(model));
    assertEquals(doubt != null, solved.err().contains("warning: Import is unsure"), solved.err());
  }

  @Test
  void shiftsADayAreNoRateAndNoneIsMadeUp() throws IOException {
    Outcome outcome = imported("wrong-column-as-rate", "2027-03-15");
    assertEquals(1, outcome.status());
    assertEquals(1, outcome.err().split("error:", -1).length - 1, outcome.err());
    assertTrue(
        outcome.err().contains("No sheet has a rate")
            && outcome.err().contains("machine M1, M2 { rate NUMBER per hour }"),
        outcome.err());
    String meaning = completed("machine M1, M2 { rate 100 per hour }");
    assertTrue(meaning.contains("quantity 400") && !meaning.contains("per day"), meaning);
    assertFalse(
        Outcome.of("check", folder.resolve("m.rms")).err().contains("rate \"Shifts per day\""));
  }

  @Test
  void namesMayLookLikeDatesAndNoMachineIsMadeUp() throws IOException {
    Outcome outcome = imported("import-names-like-dates", "2027-03-15");
    assertEquals(1, outcome.status());
    assertTrue(
        outcome.err().contains("error: No sheet names a machine. Add this line"), outcome.err());
    String meaning = completed("machines L1");
    assertTrue(meaning.contains("\"10-1\"") && meaning.contains("\"11-1\""), meaning);
  }

  private String completed(String line) throws IOException {
    Path model = folder.resolve("m.rms");
    Files.writeString(model, line + "\n", StandardOpenOption.APPEND);
    return Models.meaning(Engine.load(model.toString(), Models.read(model)));
  }

  @Test
  void theReportsRepeatAnOpenDoubt() throws IOException {
    imported("cost-grid-beats-time-grid", "2027-03-15");
    Path page = folder.resolve("plan.html");
    Outcome solved =
        Outcome.of(
            "solve",
            folder.resolve("m.rms"),
            "--iterations",
            50,
            "--format",
            "json",
            "--report",
            page);
    assertTrue(solved.out().contains("gives no unit"), solved.out());
    assertTrue(Files.readString(page).contains("gives no unit"));
  }
}
