package org.rmsched.dsl.resolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.diagnostic.Diagnostic;

/** Errors that have one cause are shown as one. */
class FoldingTest {
  @TempDir private Path folder;

  /** The row has each number from 1 on in place of %d. */
  private Analysis read(String model, String headings, String row, int rows) throws IOException {
    Files.writeString(
        folder.resolve("s"),
        IntStream.rangeClosed(1, rows)
            .mapToObj(number -> row.replace("%d", String.valueOf(number)))
            .collect(Collectors.joining("\n", headings + "\n", "")));
    return RmsLanguage.analyze(model, Optional.of(folder.resolve("m.rms")));
  }

  private static List<String> messages(Analysis analysis) {
    return analysis.diagnostics().stream().map(Diagnostic::message).toList();
  }

  @Test
  void aWrongColumnIsOneErrorThatStillLeadsToItsFirstCell() throws IOException {
    Analysis analysis = read("machines M jobs from \"s\"", "job,time", "J%d,x%d", 1_000);
    assertEquals(
        List.of(
            "s, row 2, column B: 'x1' is not a number. Expected one such as 12 or 12.5."
                + " There are 999 more like this: row 3 ('x2'), row 4 ('x3'), row 5 ('x4'), ..."),
        messages(analysis));
    assertEquals(2, analysis.links().of(analysis.diagnostics().get(0)).orElseThrow().row());
  }

  @Test
  void aFewAreShownEach() throws IOException {
    assertEquals(
        3, read("machines M jobs from \"s\"", "job,time", "J%d,x", 3).diagnostics().size());
  }

  @Test
  void anotherColumnOrAnotherCauseIsAnotherError() throws IOException {
    assertEquals(
        2,
        read("machines M jobs from \"s\"", "job,time,weight", "J%d,?,?", 300).diagnostics().size());
    List<String> messages =
        messages(read("machines M jobs from \"s\"", "job,time", "J%d,?\nK%d,-1", 300));
    assertEquals(2, messages.size());
    assertTrue(
        messages.get(1).contains("'-1' is not from 0") && messages.get(1).contains("299 more"),
        messages.toString());
  }

  @Test
  void jobsThatNoMachineCanRunAreOneError() throws IOException {
    List<String> messages =
        messages(read("machine M { runs F } jobs from \"s\"", "job,time,family", "J%d,1,G%d", 184));
    assertTrue(
        messages.size() == 1 && messages.get(0).contains("183 more like this: row 3 (J2)"),
        messages.toString());
  }

  @Test
  void aCellThatAJoinRepeatsCountsOnce() throws IOException {
    Files.writeString(folder.resolve("items"), "Item,Minutes\nA,?\n");
    assertEquals(
        List.of("items, row 2, column B: '?' is not a number. Expected one such as 12 or 12.5."),
        messages(
            read(
                "machines M jobs from \"s\" { join \"items\" on \"Item\" time \"Minutes\" }",
                "job,Item",
                "J%d,A",
                50)));
  }

  @Test
  void aSheetThatHasNoneOfTheHeadingsIsOneError() throws IOException {
    String model = "machines M jobs from \"s\" { job \"Order\" time \"Minutes\" due \"Ship by\" }";
    assertEquals(1, read(model, "Exported on Monday", "Note %d", 2).diagnostics().size());
    assertEquals(2, read(model, "Order,Colour", "J%d,Red", 2).diagnostics().size());
  }

  @Test
  void aFormulasBadCellIsNotReportedAgainAsAJobWithoutATime() throws IOException {
    assertEquals(
        1,
        read("machines M jobs from \"s\" { time \"a\" * \"b\" }", "job,a,b", "J%d,2,?\nK,2,3", 1)
            .diagnostics()
            .size());
  }
}
