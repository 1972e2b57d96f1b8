package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.testing.Models;

/** Jobs that are done, partly done or running. */
class ProgressTest {
  private static final Path CASES = Path.of("org.rmsched.tests/cases/plans");
  private static final String HEAD =
      "families Red, Blue machine M { holds Red } machine N { } changeover { family changes 5 } ";

  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Each job as machine, name, setup, start and end. */
  private static String rows(Outcome csv) {
    return csv.out()
        .lines()
        .skip(1)
        .map(line -> String.join(" ", Arrays.copyOf(line.split(","), 5)))
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      order O { on N step A { time 9 done yes ended -2 } step B { time 1 lag 5 } }                   | N O/B 0 3 4
      order O { on N quantity 8 step A { time 9 done 8 } step B { time 4 done 2 lag 5 } }            | N O/B 0 0 3
      round 1 job A { on N quantity 10 rate 3 done 3 }                                               | N A 0 0 3
      job A { family Blue time 4 setup 2 release 7 running M after B } job B { family Blue time 9 on N } | M A 0 0 4; N B 0 0 9
      job A { family Blue time 4 running M } job B { family Red time 1 on M due 1 } minimize tardiness | M A 0 0 4; M B 5 9 10
      resources Crane job A { time 4 running M needs Crane } job B { time 2 running N needs Crane }  | M A 0 0 4; N B 0 4 6
      machine M { down 0..3 } job A { time 4 running M } job B { time 1 on N }                       | M A 0 3 7; N B 0 0 1
      """)
  void plansWhatIsLeft(String model, String plan) throws IOException {
    Path file = write("m.rms", HEAD + model);
    Outcome solved = Outcome.of("solve", file, "--format", "csv", "--threads", 1);
    assertEquals(plan, rows(solved), solved.err());
    assertEquals(0, Outcome.of("verify", file, write("p.csv", solved.out())).status());
    assertEquals(
        Models.meaning(HEAD + model),
        Outcome.of("convert", write("m.xmi", Outcome.of("convert", file, "--format", "xmi").out()))
            .out());
  }

  @Test
  void notesALongestWaitThatIsNotEnforced() throws IOException {
    Outcome outcome =
        Outcome.of(
            "solve",
            write(
                "m.rms",
                HEAD
                    + "machine N { ready 20 } order O { step A { time 4 running M } step B { time 1 on N max_lag 3 } }"));
    assertEquals(0, outcome.status());
    assertTrue(outcome.err().contains("O/B waits 16 after O/A (at most 3)"), outcome.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      job A, B { time 1 running M }     | A and B are both running on M
      job A { time 1 on N running M }   | but has no time there
      job A { time 1 done 5 }           | 5 done, but no quantity
      job A { time 1 done yes }         | Every job is done
      """)
  void refuses(String model, String why) throws IOException {
    Outcome outcome = Outcome.of("check", write("m.rms", HEAD + model));
    assertTrue(outcome.status() == 1 && outcome.err().contains(why), outcome.err());
  }

  @Test
  void aJobThatThePlanHasUnderWayGoesOn() {
    Path shop = CASES.resolve("running-job-pushed-behind-freeze");
    Outcome frozen =
        Outcome.of(
            "solve",
            shop.resolve("tue.rms"),
            "--from",
            shop.resolve("mon.csv"),
            "--freeze",
            "2026-03-02 16:00",
            "--format",
            "csv");
    assertEquals("L1 A 0 0 4; L1 B 0 4 8", rows(frozen), frozen.err());
    assertFalse(frozen.err().contains("Added") || frozen.err().contains("anew"), frozen.err());

    shop = CASES.resolve("running-job-replanned");
    Outcome longer =
        Outcome.of(
            "solve",
            shop.resolve("tuesday.rms"),
            "--from",
            shop.resolve("plan.csv"),
            "--format",
            "csv");
    assertEquals("Line1 C 0 0 20; Line1 E 0 20 40", rows(longer));
    assertTrue(
        longer.err().contains("gives it 20 h, but the plan has only 16 h left"), longer.err());
    assertEquals(
        "L C 0 1 7",
        rows(
            Outcome.of(
                "solve",
                shop.resolve("setup.rms"),
                "--from",
                shop.resolve("setup.csv"),
                "--freeze",
                "2026-03-03 14:00",
                "--format",
                "csv")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      after-finished-job/gone.rms | add: job Body { done yes }
      after-finished-job/held.rms | A where leaves 'Body' out
      at-in-the-past/shop.rms     | warning: This is before the model's start
      """)
  void saysWhatBecomesOfFinishedWork(String model, String said) {
    String err = Outcome.of("check", CASES.resolve(model)).err();
    assertTrue(err.contains(said), err);
  }
}
