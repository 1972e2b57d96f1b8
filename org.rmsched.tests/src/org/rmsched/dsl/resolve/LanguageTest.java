package org.rmsched.dsl.resolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rmsched.testing.Models.SMALL;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Shop;
import org.rmsched.report.Figures;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Result;
import org.rmsched.testing.Models;

class LanguageTest {
  private static Shop shop(String text) {
    Analysis analysis = RmsLanguage.analyze(text);
    assertEquals(List.of(), analysis.diagnostics());
    return analysis.shop().orElseThrow();
  }

  private static List<String> names(List<? extends Named> parts) {
    return parts.stream().map(Named::getName).toList();
  }

  @Test
  void expandsRangesAmongOtherNames() {
    Shop shop =
        shop(
            "machines \"Línea 2\", 窯, भट्ठी jobs J09..J11, 007, \"SO-1\"..\"SO-2\" processing { 窯: 1 1 1 1 1 1 भट्ठी: 1 1 1 1 1 1 \"Línea 2\": 1 1 1 1 1 1 }");
    assertEquals(List.of("Línea 2", "窯", "भट्ठी"), names(shop.getMachines()));
    assertEquals(List.of("J09", "J10", "J11", "007", "SO-1", "SO-2"), names(shop.getJobs()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "processing { B: 4 5 6 A: 1 2 3 } jobs J1, J2 jobs J3 machines A, B minimize makespan",
        "machines A,B jobs J1..J3 processing{A:1,2,3 B:4, 5, 6}",
        "machines A, B jobs J1 .. J3 processing { \"A\" : 1 /* two */ 2 // more:\n 3\n B:\n4.0,\n5.,\n06 }",
        "machines\u00a0A,\tB\rjobs J1..J3\rprocessing {\rA:\u00a01\u00a02\t3\rB: 4 5 6.0000000\r}"
      })
  void layoutAndOrderAreFree(String text) {
    assertEquals(Models.meaning(SMALL), Models.meaning(text));
  }

  static Stream<String> keywords() {
    return Stream.concat(
        org.rmsched.dsl.syntax.Scanner.STATEMENTS.stream(),
        Stream.of(
            "initial", "makespan", "by", "family", "from", "then", "on", "sheet", "time", "due"));
  }

  @ParameterizedTest
  @MethodSource("keywords")
  void keywordsServeAsNames(String word) {
    Shop shop =
        shop(
            "machines W, M\njobs J, W\nprocessing {\nW: 1 2\nM: 3 4\n}\nsetup W {\nW: 5 -\nJ: - 6\n}\nsetup M { J: - 7 W: 8 - }"
                .replace("W", word));
    assertEquals(List.of(word, "M"), names(shop.getMachines()));
    assertEquals(List.of("J", word), names(shop.getJobs()));
    assertArrayEquals(
        new long[] {0, 6_000_000, 5_000_000, 0},
        Times.microsOf(shop.getMachines().get(0).getSetups().getBetween()));
  }

  @Test
  void quotesTellAJobNamedInitialFromTheInitialRow() {
    Problem problem =
        Models.problem(
            "machines M jobs initial, J processing { M: 1 1 } setup { initial: 7 8 \"initial\": - 2 J: 3 - }");
    assertEquals(
        List.of(7L, 2L), List.of(problem.setup(0, Problem.START, 0), problem.setup(0, 0, 1)));
  }

  @Test
  void aMachineHasItsOwnTableOrTheSharedOneOrNone() {
    String head =
        "machines A, B, C jobs X, Y processing { A: 1 1 B: 1 1 C: 1 1 } setup A, C { X: -5 2 Y: - 99999999999 initial: 4 - }";
    Problem own = Models.problem(head);
    assertEquals(
        List.of(2L, 0L, 2L),
        IntStream.range(0, 3).mapToObj(machine -> own.setup(machine, 0, 1)).toList());
    assertEquals(
        List.of(Problem.FORBIDDEN, 4L, Problem.FORBIDDEN),
        List.of(
            own.setup(0, 1, 0), own.setup(0, Problem.START, 0), own.setup(0, Problem.START, 1)));
    Problem shared = Models.problem(head + " setup { X: - 9 Y: 9 - }");
    assertEquals(
        List.of(2L, 9L, 0L),
        List.of(shared.setup(0, 0, 1), shared.setup(1, 0, 1), shared.setup(1, Problem.START, 1)));
  }

  @ParameterizedTest
  @MethodSource("keywords")
  void keywordsServeAsNamesOnTheShopFloor(String word) {
    Shop shop =
        shop(
            "families W machine W { holds W } job W { family W on W time 1 } setup W by family { W: 5 }"
                .replace("W", word));
    assertEquals(
        List.of(List.of(word), List.of(word), List.of(word)),
        List.of(names(shop.getMachines()), names(shop.getJobs()), names(shop.getFamilies())));
    assertArrayEquals(
        new long[] {5_000_000}, new ShopTimes(shop).initialSetups(shop.getMachines().get(0)));
  }

  @Test
  void aBlockDeclaresItsNameInItsPlaceUnlessAListDoes() {
    Shop shop =
        shop(
            "machine A { speed 3 } machine C {} machines B, C job Y { time 1 } jobs X, Y job X { time 2 on B }");
    assertEquals(
        List.of(List.of("A", "B", "C"), List.of("X", "Y")),
        List.of(names(shop.getMachines()), names(shop.getJobs())));
    assertArrayEquals(
        new long[] {-1, 333_333, 2_000_000, 1_000_000, -1, 1_000_000},
        new ShopTimes(shop).processingMicros());
  }

  @Test
  void decimalsAreExact() {
    Result result =
        Models.solve(
            Models.problem(
                "machines M jobs J1..J4 processing { M: 0.1 0.2 999999999.999999 0.0000015 }"),
            "auto",
            Limits.of(60));
    assertEquals("1000000000.300001", Figures.value(result));
  }
}
