package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.ide.Edit;
import org.rmsched.dsl.ide.QuickFixes;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.testing.Models;

/** Small inputs that plants really have, each with its right result. */
class CasesTest {
  private static final Path CASES = Path.of("org.rmsched.tests/cases");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      changeover-list-headers | 30 | note: changes.csv: It takes 'from_sku' for from
      changeover-list-remove-label | 10 | 'Setup time' for time
      comma-between-properties | 5 |
      date-day-month | 70.95 | warning: orders.csv, row 1, column C: These look like dates
      date-yyyymmdd | 0 | as "yyyyMMdd"
      due-date-header | 40 | warning: orders.csv, row 1, column C: The column 'Due date' is passed over
      due-without-goal | 8 | late, and no goal counts that. To make due dates count, let the model say: minimize tardiness then makespan
      family-typo | 0 | Did you mean Black?
      job-longer-than-shift | 144 | note: long has no gap between down windows
      list-omits-machine | 40 | warning: times.csv: It has no times for L2 and L3, so any job can run there
      machine-column | 40 | { on "on" }
      machines-from | 3 | It takes 'line' for machine
      order-headers | 10 | It takes 'Order' for job and 'Duration' for time
      overdue | 170 |
      phantom-job | 120 | Did you mean "SO-1"?
      phantom-machine | 5 | Did you mean Booth1?
      units-row | 30 | This row gives the columns' units
      xlsx-empty-formula | 12 |
      xlsx-hidden-row | 12 | Hidden rows are read too: row 3
      xlsx-iso-date | 5 | 'created' is passed over
      xlsx-merged-machine | 2 | It has no setups for M2
      xlsx-no-styles | 12 |
      xlsx-strict | 12 |
      zero-means-cannot | 0 | warning: times.csv, row 2, column C: A 0 is read as
      """)
  void isSolvedAndSaysHowItWasRead(String name, String objective, @Nullable String said) {
    Outcome outcome =
        Outcome.of("solve", CASES.resolve(name + "/model.rms"), "--format", "json", "--threads", 1);
    assertEquals(objective, outcome.json().get("objective").getAsString());
    assertTrue(
        said == null ? outcome.err().isEmpty() : outcome.err().contains(said), outcome.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      thousands-comma/model.rms | 1 | Write 1440
      hyphen-in-job-name/model.rms | 1 | Put "SO-1" in quotes
      csv-to-solve/orders.csv | 1 | This is a sheet, and not a model. 'rmsched import' writes a model for it
      xlsx-strict/book.xlsx | 1 | This is a sheet
      xlsx-no-row-numbers/model.rms | 1 | row 3, column B
      xlsx-error-cell/model.rms | 1 | '#DIV/0!'
      xlsx-merged-deadline/model.rms | 3 | These deadlines cannot all be met
      """)
  void hasNoScheduleAndSaysWhy(String file, int status, String said) {
    Outcome outcome = Outcome.of("solve", CASES.resolve(file));
    assertTrue(outcome.status() == status && outcome.err().contains(said), outcome.err());
  }

  @ParameterizedTest
  @CsvSource({
    "xlsx-escapes, 'job A { time 5 }'",
    "xlsx-escapes, job B_x0041_ {",
    "xlsx-phonetic, job 東京 {",
    "unit-in-header, 'job A1 { time 90 }'",
    "unit-in-header, 'job A2 { time 120 }'"
  })
  void means(String name, String statement) {
    String text = Outcome.of("convert", CASES.resolve(name + "/model.rms")).out();
    assertTrue(text.contains(statement), text);
  }

  /**
   * The first quick fix of each error and warning, one after another, gives a model that says just
   * this.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      dates | due 2026-03-02 }
      quantity-rate | quantity 3000
      times-by-family | L2:  - 40
      order-with-two-lines | "SO7-White", "SO7-Black"
      due-date-header | release 100  due 200  on L1
      unit-in-header | time 90  due 180
      thousands-comma | due 1440
      hyphen-in-job-name | job "SO-1" { time 5 }
      phantom-machine | machine Booth1 { down 50..100 }
      """)
  void itsQuickFixesMendIt(String name, String meant) throws IOException {
    Path file = CASES.resolve(name + "/model.rms");
    String text = Files.readString(file);
    for (int round = 0; round < 4; round++) {
      Analysis analysis = RmsLanguage.analyze(text, Optional.of(file));
      text =
          Edit.apply(
              text,
              analysis.diagnostics().stream()
                  .flatMap(found -> QuickFixes.of(analysis, found).stream())
                  .findFirst()
                  .map(QuickFixes.Fix::edits)
                  .orElse(List.of()));
    }
    String meaning = Models.meaning(Engine.load(file.toString(), text));
    assertTrue(meaning.contains(meant), meaning);
  }
}
