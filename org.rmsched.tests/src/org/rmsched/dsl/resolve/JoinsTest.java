package org.rmsched.dsl.resolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.ide.Completion;
import org.rmsched.dsl.ide.Edit;
import org.rmsched.dsl.ide.Hovers;
import org.rmsched.dsl.ide.Navigation;
import org.rmsched.dsl.ide.Proposal;
import org.rmsched.dsl.ide.Rename;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.testing.Models;

/** Sheets that refer to each other, formulas, and calendars from sheets. */
class JoinsTest {
  private static final String STEPS =
      "jobs from \"orders.csv\" { join \"data/items.csv\" on \"SKU\" = \"Item\" join \"routings.csv\" on \"SKU\" order \"Order\" step \"Op\" machine \"Centre\" %s }";

  @TempDir private Path folder;

  @BeforeEach
  void writeSheets() throws IOException {
    Files.createDirectory(folder.resolve("data"));
    write("orders.csv", "Order,SKU,Cases,Text,State\nA,0010,30,of order,open\nB,x,60,,open\n");
    write("data/items.csv", "Item;Text;Cavities\n10;ten;1,5\nX;ex;3\n");
    write(
        "routings.csv",
        "SKU,Op,Centre,Secs\n10,100,M,60\n10,20,M,20\n10,20,N,40\nX,b,N,30\nX,a,M,10\n");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private Analysis analyze(String model) {
    return RmsLanguage.analyze(
        "unit minutes start 2026-03-02 06:00 machines M, N\n" + model,
        Optional.of(folder.resolve("m.rms")));
  }

  private String meaning(String model) {
    return Models.meaning(Engine.load(folder.resolve("m.rms").toString(), analyze(model).text()));
  }

  /** The one error or warning, after the cell that it leads to. */
  private String finding(String model) {
    Analysis analysis = analyze(model);
    List<Diagnostic> found =
        analysis.diagnostics().stream().filter(each -> !each.code().isNote()).toList();
    assertEquals(1, found.size(), found.toString());
    return analysis
            .links()
            .of(found.get(0))
            .map(
                cell ->
                    cell.file().getFileName() + " " + SheetCell.letters(cell.column()) + cell.row())
            .orElse("text")
        + (found.get(0).isError() ? " error " : " warning ")
        + found.get(0).message();
  }

  private static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), part + " in " + text);
    }
  }

  /** 30 cases × 20 s / 1.5 are 400 s, and 60 × 30 s / 3 are 10 minutes. */
  @Test
  void joinsOrdersToItemsAndRoutings() {
    assertHas(
        meaning(
            STEPS.formatted(
                "time \"Cases\" * \"Secs\" / \"Cavities\" in seconds show \"Text\", \"Text\" of \"items.csv\"")),
        "jobs \"A/20\", \"A/100\", \"B/b\", \"B/a\"",
        "on M { time 6.666667 }  on N { time 13.333333 }",
        "step b { time 10  on N  show { \"Text (items.csv)\" \"ex\" } }",
        "\"Text\" \"of order\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "Cases" / 7 * 7      | time 30 }
      1 + "Cases" * 2      | time 61 }
      (1 + "Cases") * 2    | time 62 }
      60/2*"Cases"         | time 900 }
      "Cases"-5-5          | time 20 }
      "Cases" * 30s        | time 15 }
      12                   | time 12 }
      1 weight "Cases" if "Order" = B | job A { time 1 }
      1 quantity 1 rate "Cases" per 8h | rate 30 per 8h
      """)
  void computes(String formula, String result) {
    assertHas(meaning("jobs from \"orders.csv\" { job \"Order\" time " + formula + " }"), result);
  }

  @Test
  void aRowThatNothingMatchesIsAnErrorAtItsCell() throws IOException {
    write("orders.csv", "Order,SKU,State\nA,10,open\nB,11,held\n");
    assertHas(
        finding(STEPS.formatted("time \"Secs\"")),
        "orders.csv B3 error",
        "data/items.csv has no row for SKU '11'");
    assertEquals(
        List.of(),
        analyze(STEPS.formatted("time \"Secs\" in seconds where \"State\" = open")).diagnostics());
    assertHas(
        finding(STEPS.formatted("time \"Secs\" where \"Text\" = ten")),
        "orders.csv B3 warning",
        "a where leaves it out");
    assertHas(
        meaning(
            "jobs from \"orders.csv\" { join optional \"data/items.csv\" on SKU = Item job Order time 1 weight Cavities * 2 }"),
        "job A { time 1  weight 3 }",
        "job B { time 1 }");
  }

  @Test
  void aRepeatedKeyShowsBothRows() throws IOException {
    write("data/items.csv", "Item;Text\n10;ten\nX;ex\n010;again\n");
    assertHas(
        finding(STEPS.formatted("time \"Secs\"")),
        "items.csv A4 error",
        "Row 2 ('10', 'ten') and row 4 ('010', 'again') both match SKU '0010'");
    assertHas(
        finding(
            "jobs from \"orders.csv\" { join \"data/items.csv\" on SKU = Item job Order time 1 }"),
        "items.csv A4 error",
        "A is made twice");
  }

  @Test
  void twoLinesOfAnOrderAreNotMergedIntoOneRoute() throws IOException {
    write("orders.csv", "Order,SKU\nA,10\nA,X\n");
    assertHas(finding(STEPS.formatted("time \"Secs\"")), "orders.csv A3 error", "Row 2 has it too");
  }

  @Test
  void anErrorNamesTheCellInWhicheverFileOnce() throws IOException {
    write("orders.csv", "Order,SKU,Cases\nA,X,1\nB,X,2\n");
    write("data/items.csv", "Item,Cavities\nX,0\n");
    assertHas(
        finding(STEPS.formatted("time Cases / Cavities")), "items.csv B2 error", "divides by 0");
    write("routings.csv", "SKU,Op,Centre,Secs,Wait\nX,1,M,soon,1\nX,2,M,5,1\nX,2,N,5,2\n");
    assertHas(
        finding(STEPS.formatted("time Cases * Secs in seconds")),
        "routings.csv D2 error",
        "'soon' is not a number");
    write("orders.csv", "Order,SKU\nA,X\n");
    assertHas(
        finding(STEPS.formatted("time 1 lag Wait")),
        "routings.csv E4 error",
        "Row 3 gives \"A/2\" another lag");
  }

  @Test
  void refusesWhatIsPastTheLimits() throws IOException {
    String time = "jobs from \"orders.csv\" { job Order time %s }";
    assertHas(
        analyze(time.formatted("(".repeat(5_000) + "1" + ")".repeat(5_000)))
            .diagnostics()
            .get(0)
            .message(),
        "limit of 30");
    assertHas(finding(time.formatted("1" + " + 1".repeat(5_000))), "the limit is 200");
    write("many.csv", "Key,Order\n" + "k,x\n".repeat(3_000));
    assertHas(
        finding("jobs from \"many.csv\" { join \"many.csv\" on Key job Order time 1 }"),
        "9,000,000 rows");
  }

  @Test
  void aSheetsOrdersCanFollowRoutesOfTheText() {
    assertHas(
        meaning(
            "route open { step Cut { on M rate 2 } step Sew { on N time 4 } } jobs from \"orders.csv\" { order Order route State quantity Cases due Cases }"),
        "step Cut { on M  quantity 30  rate 2 }",
        "step Sew { time 4  due 2026-03-02 06:30  on N  quantity 30 }");
  }

  @Test
  void readsCalendarsAndClosedDays() throws IOException {
    write(
        "shifts.csv",
        "Pattern,Day,Begin,End\nTwo,lunes a jueves,06:00,14:00\nTwo,Fri,22:00,6:00\nTwo,2026-03-08,22:00,02:00\nTwo,Sun,,\n");
    write("off.csv", "Date,Holiday\n2026-03-04,Yes\n2026-03-05,No\n");
    String rest =
        " closed from \"off.csv\" { day \"Date\" where \"Holiday\" = \"Yes\" } job J { time 1 } machine M { calendar Two }";
    assertEquals(
        meaning(
            "calendar Two { Mon..Thu 06:00..14:00 Fri 22:00..06:00 open 2026-03-08 22:00..2026-03-09 02:00 closed 2026-03-04 } job J { time 1 } machine M { calendar Two }"),
        meaning(
            "calendars from \"shifts.csv\" { calendar \"Pattern\" day \"Day\" from \"Begin\" to \"End\" }"
                + rest));
    write("shifts.csv", "Line,Day,Begin,End\nM,Mon,06:00,14:00\nN,Tue,06:00,14:00\n");
    assertHas(
        meaning(
            "calendars from \"shifts.csv\" { machine Line day Day from Begin to End } job J { time 1 }"),
        "calendar N {\n  Tue 06:00..14:00",
        "machine N { calendar N }");
  }

  @Test
  void theEditorOffersJoinedHeadingsAndShowsWhatAMappingGives() {
    Analysis analysis = analyze(STEPS.formatted("time \"Secs\" / \"Cavities\" in seconds"));
    int offset = analysis.text().indexOf("\"Cavities");
    assertEquals(
        List.of("\"Cases\"", "\"Cavities\""),
        Completion.at(analysis, offset + 3).stream().map(Proposal::label).toList());
    assertHas(
        Hovers.at(analysis, offset + 1).orElseThrow().text(),
        "routings.csv, row 2: 60 / 1,5 → 0.666667 min");
  }

  @Test
  void renamingAnOrderRenamesItsSteps() {
    String text =
        "machines M order Old { time 1 step X } job \"Old/X\" { due 4 } job J { time 1 after Old }";
    Navigation.Name name =
        Navigation.nameAt(RmsLanguage.analyze(text), text.indexOf("Old")).orElseThrow();
    assertEquals(text.replace("Old", "New"), Edit.apply(text, Rename.edits(name, "New")));
  }
}
