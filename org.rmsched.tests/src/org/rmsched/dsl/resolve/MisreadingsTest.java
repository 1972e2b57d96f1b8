package org.rmsched.dsl.resolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
import org.rmsched.testing.Models;

/** Cells and files that are easily taken for something else. */
class MisreadingsTest {
  private static final String HEAD = "unit minutes start 2026-03-02 06:00 machines M ";

  @TempDir private Path folder;

  private Input read(String model, String csv) throws IOException {
    Files.writeString(folder.resolve("s"), csv.replace("~", "\n"));
    return Engine.load(folder.resolve("m.rms").toString(), model);
  }

  private Input due(String cell, @Nullable String format) throws IOException {
    return read(
        HEAD + "jobs from \"s\"" + (format == null ? "" : " { due as \"" + format + "\" }"),
        "job;time;due~A;1;" + cell);
  }

  private static void assertHas(String text, String part) {
    assertTrue(text.contains(part), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bars-in-a-cell", "relative-part"})
  void aCaseIsReadWithoutAWord(String name) throws BadInput {
    Input input = Engine.load(Path.of("org.rmsched.tests/cases", name, "model.rms"));
    assertEquals("", input.report());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "line,products~L1,F|G|H|I~L2,G",
        "Lines, week 3~~line,products~L1,F;G;H;I~L2,G;H;I",
        "Lines, week 3~line;products~L1;F,G,H,I,J,K,L~L2;G,H,I,J,K,L",
        "line|products~L1|F, G, H, I, J, K~L2|G, H, I, J, K"
      })
  void theHeadingsSayWhichSeparatorIsTheFiles(String csv) throws IOException {
    assertHas(
        Models.meaning(
            read(
                "machines from \"s\" { runs \"products\" } job A { family F time 1 } job B { family G time 1 }",
                csv)),
        "machine L1 { runs F, G }\nmachine L2 { runs G }");
  }

  /** Week 10 of 2026 runs from 2 to 8 March. */
  @ParameterizedTest
  @CsvSource({
    "KW 10/26, , 2026-03-08",
    "2026-W10, , 2026-03-08",
    "CW10, , 2026-03-08",
    "Semana 10 2026, , 2026-03-08",
    "W10/2026, , 2026-03-08",
    "2026-W10-3, , 2026-03-04",
    "KW 53/2026, , 2027-01-03",
    "10.2026, ww.yyyy, 2026-03-08",
    "202610, yyyyww, 2026-03-08",
    "04/2026, MM/yyyy, 2026-04-30",
    "2026-04-03, yyyy-dd-MM, 2026-03-04",
    "20260403, yyyyddMM, 2026-03-04",
    "26-Mar-04, yy-MMM-dd, 2026-03-04",
    "'Wed, 03/04/2026', 'ddd, MM/dd/yyyy', 2026-03-04",
    "Wed 4/3, dd/MM, 2026-03-04",
    "2026-03-04T06:59:59.9999, , 2026-03-04 07:00"
  })
  void readsADateAsItIsMeant(String cell, @Nullable String format, String meant)
      throws IOException {
    assertHas(Models.meaning(due(cell, format)), "due " + meant + " }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      10.2026    |            | { due "due" as "ww.yyyy" } for calendar weeks, or { due "due" as "MM.yyyy" } for months
      14/2026    |            | These look like calendar weeks.
      KW 10/11   |            | is not a date
      KW 54/2026 |            | is not a date
      Q 1/26     |            | is neither a date nor a number
      04/03/26   | yyyy-MM-dd | is not a date as "yyyy-MM-dd"
      03/2026/04 | MM/yyyy/dd | This is not a format
      """)
  void refusesADateThatItCannotBeSureOf(String cell, @Nullable String format, String said)
      throws IOException {
    Input input = due(cell, format);
    assertTrue(input.shop().isEmpty() && input.report().contains(said), input.report());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9999-12-31",
        "31.12.9999 23:59",
        "12/31/2999",
        "31-DEC-4712",
        "99991231",
        "0000-00-00",
        "00.00.0000",
        "1753-01-01 00:00:00.000"
      })
  void aDateThatStandsForNoneIsNoLimit(String cell) throws IOException {
    Input input = due(cell, null);
    assertHas(Models.meaning(input), "{ time 1 }");
    assertHas(input.report(), "note: s, row 2, column C: '" + cell + "' stands for no date");
  }

  @Test
  void aPointBeforeThreeDigitsIsInDoubtUnlessAnotherNumberTells() throws IOException {
    String model = "machines M jobs from \"s\"";
    assertHas(
        read(model, "job,time~A,1.250~B,800~C,12.000").report(),
        "warning: s, row 2, column B: '1.250' is read as 1.25, but could be 1250");
    assertEquals("", read(model, "job,time~A,1.250~B,0.125").report());
    Input mended = read(model + " { time \"time\" as \"1.234,5\" }", "job,time~A,1.250");
    assertEquals("", mended.report());
    assertHas(Models.meaning(mended), "{ time 1250 }");
  }

  @Test
  void headingsThatAreFamiliesMakeAGridUnlessFamiliesStandBelowThem() throws IOException {
    String model =
        "machines M job X { time 1 family A } job Y { time 1 family H } setup by family from \"s\"";
    assertHas(Models.meaning(read(model, "From,A,H~A,0,35~H,30,0")), "A:  0 35\n  H: 30  0");
    assertHas(Models.meaning(read(model, "De,A,Tiempo~A,H,35~H,A,30")), "A:  0 35\n  H: 30  0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "by family | from,to,time~Red,Blue,5",
        "by family | ,F,G~F,0,0~G,0,0",
        " | ,X,Y~X,,0~Y,0,"
      })
  void aSheetThatGivesNoSetupGetsOneWarning(@Nullable String by, String csv) throws IOException {
    Input input =
        read(
            "machines M job X { time 1 family F } job Y { time 1 family G } setup "
                + (by == null ? "" : by)
                + " from \"s\"",
            csv);
    assertHas(input.report(), "gives no setup at all");
    assertEquals(1, input.diagnostics().size(), input.report());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Priority | 3 1 3           | { weight "Priority" (1 2, 3 1) }
      Prio     | P2 P1           | { weight "Prio" (P1 2, P2 1) }
      Priority | Low Rush        | { weight "Priority" (Rush 10, Low 1) }
      Penalty  | 3 1             | { weight "Penalty" }
      Priority | 1 2 3 4 5 6 7 8 9 10 11 12 20 | { weight 21 - "Priority" }
      """)
  void theMappingThatIsOfferedForPrioritiesPutsTheUrgentFirst(
      String heading, String cells, String offered) throws IOException {
    String csv =
        "job,time,"
            + heading
            + Arrays.stream(cells.split(" "))
                .map(cell -> ",1," + cell)
                .reduce("", (rows, row) -> rows + "~J" + rows.length() + row);
    assertHas(read("machines M jobs from \"s\"", csv).report(), offered);
    assertEquals("", read("machines M jobs from \"s\" " + offered, csv).report());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      weight "Prio"              | the highest number is the most urgent. If the lowest is, map them: { weight "Prio" (1 2, 3 1) }
      quantity "Prio" in hours   | its unit has no effect
      quantity "Prio" as "dd/MM" | the format "dd/MM" has no effect
      """)
  void saysWhereAMappingDoesNotDoWhatItSeemsTo(String mapping, String said) throws IOException {
    assertHas(
        read(HEAD + "jobs from \"s\" { " + mapping + " }", "job,time,Prio~A,1,1~B,1,3").report(),
        said);
  }

  @Test
  void aJobKeepsItsOwnTimeOnlyIfTheSheetDoesNotListIt() throws IOException {
    String model =
        "machines L1 machine L2 { speed 2 } jobs A processing from \"s\" job Rush { time 20 }";
    assertHas(
        Models.meaning(read(model, "machine,job,time~L1,A,30~L2,A,40")), "L1: 30 20\n  L2: 40 10");
    assertHas(read(model, ",A,Rush~L1,30,~L2,40,-").report(), "No machine can run Rush");
  }

  @Test
  void fullWidthDigitsAndHeadingsAreThePlainOnes() throws IOException {
    assertHas(
        Models.meaning(
            read("machines M jobs from \"s\" { time \"Run (net)\" }", "job,Run （net）~A,１２．５")),
        "{ time 12.5 }");
  }

  @ParameterizedTest
  @CsvSource({"JAM 1, true", "Jam-1., true", "Jam-2, false"})
  void aRoutingsRowWhoseKeyIsNearlyRightGetsAWarning(String key, boolean isNear)
      throws IOException {
    Files.writeString(
        folder.resolve("r"), "Item,Op,Min\nJam-1,10,5\nJam-1,20,5\n" + key + ",30,5\n");
    String report =
        read(
                "machines M jobs from \"s\" { join \"r\" on \"Item\" order \"Order\" step \"Op\" time \"Min\" }",
                "Order,Item~A,Jam-1")
            .report();
    assertEquals(
        isNear,
        report.contains("warning: r, row 4, column A: '" + key + "' does not match 'Jam-1'"),
        report);
  }
}
