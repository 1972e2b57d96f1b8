package org.rmsched.dsl.resolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.solver.problem.Problem;
import org.rmsched.testing.Models;

/** Orders, routes, groups and tables by an attribute in a model's text. */
class OrderTextTest {
  private static final String HEAD =
      "unit minutes attributes tint machine A, B { group G } machine C { }\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      route R { step X { time 1 } } order O { route R time 5 step X { time 2 } }      | step X { time 2 }
      route R { step X { time 1 } } order O { route R } job "O/X" { time 3 }           | step X { time 3 }
      route R { time 9 step X } order O { route R time 5 }                             | step X { time 5 }
      order O { time 5 quantity 6 step X { rate 2 } }                                  | step X { quantity 6  rate 2 }
      order O { time 1 release 2 due 3 step X step Y }                                 | step X { time 1  release 2 }
      order O { time 1 release 2 due 3 step X step Y }                                 | step Y { time 1  due 3 }
      order O { time 1 step X step Y } job J { time 1 after O }                        | after "O/Y"
      order O { time 1 step X { job Own } }                                            | step X { job Own  time 1 }
      job J { time 1 on G }                                                            | on A, B
      job J { quantity 1 rate 700 per 8h }                                             | rate 700 per 8h
      job J { time 1 } machine G { group All } machine All { ready 4 }                 | machine B { ready 4  group G, All }
      jobs J processing { G: 4  B: 2  C: - }                                           | A: 4
      jobs J processing { G: 4  B: 2  C: - }                                           | B: 2
      """)
  void means(String model, String part) {
    String meaning = Models.meaning(HEAD + model);
    assertTrue(meaning.contains(part), meaning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      order O { time 1 }                                             | O        | has no steps
      route Sauce { step X { time 1 } } order O { route Suace }      | Suace    | Did you mean Sauce?
      order O { step X { time 1 } step X { time 2 } }                | X        | There is a step X already
      order O { step X { time 1 } } job O { time 2 }                 | O        | names both an order and a job
      order O { time 1 step X { due 3 } step Y }                     | due 3    | an order counts once
      job J { rate 5 }                                               | J        | a rate, but no quantity
      job J { on G { time 1 } on A { time 2 } }                      | on G { time 1 } | two alternatives on A
      job J { time 1 on A { due 1 } }                                | due      | Choose time, rate or setup
      job J { time 1 } machines A machine C { group A }              | A        | names a machine, and a group
      job J { time 1 tint x } setup by tnit { x: 0 }                 | tnit     | Did you mean tint?
      job J { time 1 tint red } job K { time 1 tint Green } setup by tint { red: 0 1 Gren: 1 0 } | setup | Did you mean Gren?
      """)
  void reports(String model, String place, String wording) {
    List<Diagnostic> found = RmsLanguage.analyze(HEAD + model).diagnostics();
    assertEquals(1, found.size(), found.toString());
    assertEquals(place, found.get(0).span().of(HEAD + model));
    assertTrue(found.get(0).message().contains(wording), found.toString());
  }

  @Test
  void aStepKeepsItsTimeOnMachinesWithoutRates() {
    Problem problem =
        Models.problem(
            "machine Mixer { } machine Filler { rate 2 } order O { quantity 6 step Mix { on Mixer time 5 } step Fill { on Filler } }");
    assertEquals(List.of(5L, 3L), List.of(problem.processing(0, 0), problem.processing(1, 1)));
  }

  /** Each model must mean the same with a word that no release knows in the new word's place. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "order",
        "route",
        "step",
        "group",
        "show",
        "join",
        "optional",
        "of",
        "if",
        "calendars",
        "closed",
        "by",
        "setup",
        "rate",
        "changeover",
        "machine"
      })
  void aNewWordStaysANameOrAnAttribute(String word, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("o.csv"), "job,time,Col,Line,zzz," + word + "\nK,1,v,M,7,7\n");
    for (String model :
        List.of(
            "machines M, zzz attributes tint job zzz { time 1 on M, zzz  tint red } job J { time 2, tint zzz  on M, family zzz  after zzz } setup zzz { zzz: - 1 J: 2 - }",
            "machines M attributes zzz job J { zzz 5 time 1 } job K { time 1, zzz big } changeover { zzz changes 3 }",
            "machines M attributes zzz jobs from \"o.csv\" { time \"time\"  zzz \"Col\"  on \"Line\" }",
            "machines M jobs from \"o.csv\" { on Line  weight zzz }")) {
      String file = folder.resolve("m.rms").toString();
      assertEquals(
          Models.meaning(Engine.load(file, model)).replace("zzz", word).replaceAll(" +", " "),
          Models.meaning(Engine.load(file, model.replace("zzz", word))).replaceAll(" +", " "));
    }
  }
}
