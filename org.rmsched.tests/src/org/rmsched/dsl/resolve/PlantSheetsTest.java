package org.rmsched.dsl.resolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
import org.rmsched.solver.run.Result;
import org.rmsched.testing.Models;

/** Sheets as plants lay them out mean the same as clean ones, and a note says how they are read. */
class PlantSheetsTest {
  private static final String ORDERS = "machine M {} jobs from \"s\"";
  private static final String CHANGES =
      """
      machines A, B
      job X { time 1 family F } job Y { time 1 family G } job Z { time 1 family H }
      setup by family from "s"
      """;

  @TempDir private Path folder;

  private Input read(String model, String csv) throws IOException {
    Files.writeString(folder.resolve("s"), csv.replace("~", "\n"));
    return Engine.load(folder.resolve("m.rms").toString(), model);
  }

  private void assertReadsAs(String model, String csv, String clean, String said)
      throws IOException {
    Input input = read(model, csv);
    assertEquals(Models.meaning(read(model, clean)), Models.meaning(input));
    assertTrue(
        said.isEmpty() ? input.report().isEmpty() : input.report().contains(said), input.report());
  }

  @ParameterizedTest
  @CsvSource({
    "matrix-to-from, 10",
    "matrix-beside-table, 13",
    "matrix-x-na, 50",
    "matrix-yes-no, 10",
    "wildcard-default, 35",
    "subtotal-rows, 90",
    "total-row-german, 70"
  })
  void aCaseHasItsOptimum(String name, int optimum) throws BadInput {
    Input input = Engine.load(Path.of("org.rmsched.tests/cases", name, "model.rms"));
    Result result = Models.solve(input.problem(), "auto", Models.counted(1000, 1, 1));
    assertEquals(optimum, result.value(result.objective().orElseThrow()).intValueExact());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "To \\ From,F,G,H,initial~F,0,3,5,7~G,1,0,6,8~H,2,4,0,9",
        "nach/von,F,G,H~F,0,3,5~G,1,0,6~H,2,4,0~initial,7,8,9"
      })
  void aCornerCanSayThatRowsComeAfter(String csv) throws IOException {
    String clean = "from \\ to,F,G,H~F,0,1,2~G,3,0,4~H,5,6,0~initial,7,8,9";
    assertReadsAs(CHANGES, csv, clean, "each row is what comes after");
  }

  @Test
  void aGridEndsAtAnEmptyColumnThatNoneOfItsNamesFollows() throws IOException {
    String clean = ",F,G,H~F,0,1,2~G,3,0,4~H,5,6,0";
    String beside = ",F,G,H,,Crew,Size~F,0,1,2,,a,1~G,3,0,4,,b,2~H,5,6,0,,c,3~,,,,,d,4";
    assertReadsAs(CHANGES, beside, clean, "column E: The table ends at this empty column");
    assertReadsAs(CHANGES, ",F,,G,H~F,0,,1,2~G,3,,0,4~H,5,,6,0", clean, "");
  }

  @Test
  void marksForbidOrAllowAChange() throws IOException {
    assertReadsAs(
        CHANGES,
        ",F,G,H~F,X,n/a,2~G,x,N/A,Yes~H,5,No,nein",
        ",F,G,H~F,0,-,2~G,-,0,0~H,5,-,-",
        "note: s, row 2, column B: Here");
  }

  @Test
  void aStarStandsForEveryOtherFamily() throws IOException {
    assertReadsAs(
        CHANGES,
        "from,to,time~F,G,1~F,*,2~*,H,4~*,*,15~initial,*,7~initial,H,9",
        ",F,G,H~F,0,1,2~G,15,0,4~H,15,15,0~initial,7,7,9",
        "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A1,30,F~A2,20,F~F Total,50,~A3,40,G~G Total,40,~Grand Total,90,",
        "A1,30,F~A2,20,F~,50,Total F~A3,40,G~,40,Total G~,90,Total général",
        "A1,30,F~A2,20,F~A3,40,G~Итого,90,"
      })
  void totalsAreNoJobs(String rows) throws IOException {
    String headings = "job,time,family~";
    assertReadsAs(ORDERS, headings + rows, headings + "A1,30,F~A2,20,F~A3,40,G", "note: s, row");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A1,30~A2,40~A3,70 | false",
        "Soap,5~Shampoo,40~Total Care,40 | false",
        "Shampoo,40~Total Care,40~Soap,5 | false",
        "A1,30~A2,40~White Total,71 | true",
        "A1,30~A2,40~Yhteensä,70 | true"
      })
  void oneSignAloneLeavesAJob(String rows, boolean isDoubted) throws IOException, BadInput {
    Input input = read(ORDERS, "job,time~" + rows);
    assertEquals(3, input.problem().jobs());
    assertEquals(isDoubted, input.report().contains("If it is a total"), input.report());
  }
}
