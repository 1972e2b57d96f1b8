package org.rmsched.api.input;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.generate.RandomShops;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.format.ShopWriter;
import org.rmsched.report.JsonReport;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Status;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.testing.Models;
import org.rmsched.testing.Mutations;
import org.rmsched.testing.TinyShop;

class InputTest {
  static final String VALLADA =
      "3 2 1\n2\n\t0\t1\t1\t4\n\t0\t2\t1\t5\n\t1\t6\t0\t3\nSSD\nM0\n0 1 2\n3 0 4\n5 6 0\nM1\n0 7 8\n9 0 1\n2 3 0\n";
  static final String RABADI =
      "\n2\n3\n\n1 4 \n2 5 \n3 6 \n\n9 1 2\n3 8 4\n5 6 7\n\n1 7 8\n9 2 1\n2 3 3\n";

  private static final String TABLES =
      "machines M1, M2 jobs J1..J3 processing { M1: 1 2 3 M2: 4 5 6 }"
          + " setup M1 { J1: - 1 2 J2: 3 - 4 J3: 5 6 - %s } setup M2 { J1: - 7 8 J2: 9 - 1 J3: 2 3 - %s }";

  @Test
  void readsValladaRuiz() {
    assertEquals(Models.meaning(TABLES.formatted("", "")), Models.meaning(VALLADA));
  }

  @Test
  void readsRabadiWithItsDiagonalAsInitialSetups() {
    assertEquals(
        Models.meaning(TABLES.formatted("initial: 9 8 7", "initial: 1 2 3")),
        Models.meaning(RABADI));
  }

  @Test
  void placesTheErrorsOfBenchmarkFiles() {
    assertTrue(
        Engine.load("f", VALLADA.replace("3 0 4", "3 x 4"))
            .report()
            .startsWith("f:9:3: error: Expected a time"));
    assertTrue(
        Engine.load("f", VALLADA.replace("3 0 4", "3 0 4 4")).report().contains("Expected 'M1'"));
    assertTrue(Engine.load("f", RABADI + "5").report().contains("should end here"));
    assertTrue(Engine.load("f", RABADI.substring(0, 50)).report().contains("ends too soon"));
    assertTrue(Engine.load("f", "9000 90000").report().contains("the limit is"));
    assertTrue(Engine.load("f", "9 900 ").report().contains("too short"));
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 15, 20, 25})
  void theThesisExamplesAreWhatItsGeneratorMakes(int jobs) throws IOException {
    StringBuilder generated = new StringBuilder();
    ShopWriter.write(
        RandomShops.thesis(5, jobs, 12, RandomShops.THESIS, RandomShops.THESIS), generated);
    assertEquals(generated.toString(), Models.meaning(Models.example("thesis-" + jobs + ".rms")));
  }

  @Test
  void scalingEveryTimeGivesTheSameTicks() {
    Problem problem =
        Models.problem("machines M jobs A, B processing { M: 120 180 } setup { A: - 60 B: - - }");
    assertEquals(
        List.of(2L, 3L, 1L),
        List.of(problem.processing(0, 0), problem.processing(0, 1), problem.setup(0, 0, 1)));
    assertEquals("180", problem.lengths().format(3));
  }

  static Stream<String> validFiles() {
    return Stream.of(
        VALLADA,
        RABADI,
        Models.example("kilns.rms"),
        Models.example("thesis-example.rms"),
        new TinyShop(7, List.of("flow")).text());
  }

  @ParameterizedTest
  @MethodSource("validFiles")
  void aMutatedFileGivesAResultOrADiagnostic(String valid) throws BadInput {
    Pattern parserWording =
        Pattern.compile("mismatched|viable|extraneous|EOF|RULE_|required \\(|missing '");
    Random random = new Random(2);
    Set<Boolean> outcomes = new HashSet<>();
    for (int round = 0; round < 1500; round++) {
      String text = Mutations.mutate(valid, random);
      Input input = assertDoesNotThrow(() -> Engine.load("f", text), text);
      assertEquals(
          input.shop().isEmpty(), input.diagnostics().stream().anyMatch(Diagnostic::isError), text);
      assertFalse(parserWording.matcher(input.report()).find(), input::report);
      outcomes.add(input.shop().isPresent());
      if (input.shop().isPresent()) {
        Result result =
            Models.solve(
                input.problem(),
                input.problem().isPlain() ? "auto" : "search",
                Models.counted(100, 1, 1));
        assertTrue(result.status() != Status.UNKNOWN || !result.notes().isEmpty(), text);
      }
    }
    assertEquals(Set.of(true, false), outcomes);
  }

  @Test
  void aMutatedScheduleGivesAVerdictOrADiagnostic() throws IOException {
    Problem problem = Models.problem(Models.SMALL);
    StringWriter json = new StringWriter();
    JsonReport.write(Models.solve(problem, "lpt", Limits.of(60)), json);
    Random random = new Random(3);
    for (int round = 0; round < 2000; round++) {
      try {
        Schedule schedule =
            PlanFile.read("s", Mutations.mutate(json.toString(), random))
                .schedule(problem, note -> {});
        assertTrue(schedule.slots().size() == 3 || !schedule.breaches().isEmpty());
      } catch (BadInput e) {
        // A text that no longer looks like JSON is read as CSV. Its error names a row, or refuses
        // it whole.
        assertTrue(
            e.getMessage()
                .matches(
                    "(?s)s:\\d+:\\d+: error: .*|s: error: [^\\n]*row \\d+.*|s: error: A schedule is JSON .*"),
            e.getMessage());
      }
    }
  }
}
