package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rmsched.api.Model;
import org.rmsched.api.ModelException;
import org.rmsched.api.Options;
import org.rmsched.api.Plan;

class ScenariosTest {
  private static final String SHOP =
      "machines A  job J1, J2 { time 10 due 10 }  job J2 { weight 2 }  minimize tardiness\n";

  @TempDir private Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<JsonObject> results(Outcome outcome) {
    assertEquals(0, outcome.status(), outcome.err());
    return outcome.json().getAsJsonArray("scenarios").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  /** Fifteen chains of three jobs, with a crew. A short search is far from the best here. */
  private static String tied(long seed, String calendar, int fitters) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            "unit hours start 2026-03-06 06:00 families X, Y setup by family { X: 0 3\n Y: 2 0 }\n"
                + "calendar Week { Mon..Fri 06:00..22:00 "
                + calendar
                + " } resource Fitters { count "
                + fitters
                + " }\n"
                + "machine M1..M3 { calendar Week setup_needs Fitters } minimize tardiness\n");
    for (int job = 0; job < 45; job++) {
      text.append(
          "job J"
              + job
              + " { time "
              + (1 + random.nextInt(9))
              + " family "
              + (random.nextBoolean() ? "X" : "Y")
              + (job % 3 > 0 ? " after J" + (job - 1) : "")
              + (job % 3 == 2
                  ? " due " + random.nextInt(150) + " weight " + (1 + random.nextInt(5))
                  : "")
              + " }\n");
    }
    return text.toString();
  }

  @Test
  void aModelThatAllowsMoreIsNeverWorseAndACopyIsTheSame() throws ModelException {
    int worseOnItsOwn = 0;
    for (long seed = 1; seed <= 12; seed++) {
      Options options = Options.defaults().method("search").iterations(30).threads(1).seed(seed);
      Model base = Model.parse(tied(seed, "", 1));
      // The overtime has other ticks than the base.
      List<Model> others =
          List.of(
              Model.parse(tied(seed, "open 2026-03-07 06:00..2026-03-07 06:20", 1)),
              Model.parse(tied(seed, "", 2)),
              Model.parse(tied(seed, "", 1)));
      List<Plan> plans = base.scenarios(others, options).plans();
      BigDecimal own = base.solve(options).objective().orElseThrow();
      assertTrue(plans.get(0).objective().orElseThrow().compareTo(own) <= 0);
      for (int other = 0; other < 2; other++) {
        assertTrue(
            plans
                    .get(other + 1)
                    .objective()
                    .orElseThrow()
                    .compareTo(plans.get(0).objective().orElseThrow())
                <= 0,
            "seed " + seed);
        worseOnItsOwn +=
            others.get(other).solve(options).objective().orElseThrow().compareTo(own) > 0 ? 1 : 0;
      }
      assertEquals(plans.get(0).machines().toString(), plans.get(3).machines().toString());
    }
    assertTrue(worseOnItsOwn > 0, "No search was unlucky, so nothing was tested.");
  }

  /**
   * All orders of the jobs are equally good, and each model's own search would keep the order in
   * which it declares them.
   */
  @Test
  void ofEqualPlansAllTakeTheBases() throws IOException {
    List<JsonObject> results =
        results(
            Outcome.of(
                "scenarios",
                file("a.rms", "machines A job J1 { time 1 } job J2 { time 5 }"),
                file("b.rms", "machines A job J2 { time 5 } job J1 { time 1 }"),
                "--method",
                "edd",
                "--format",
                "json"));
    assertEquals(results.get(0).get("machines"), results.get(1).get("machines"));
    assertEquals(0, results.get(1).getAsJsonObject("differences").get("completion").getAsInt());
  }

  /** On one machine the lighter J1 is 10 late. On two, nothing is. */
  @Test
  void theTextHasTheDifferencesAndTheOrdersThatChange() throws IOException {
    Outcome outcome =
        Outcome.of(
            "scenarios",
            file("one.rms", SHOP),
            file("two.rms", SHOP + "machine B { speed 1 }"),
            file("never.rms", SHOP + "job J1 { deadline 5 }"));
    assertEquals(0, outcome.status(), outcome.err());
    Stream.of(
            "status +optimal +optimal +infeasible\n",
            "tardiness +10 +0 +-10 +-\n",
            "J1 +10 late +on time\n")
        .forEach(
            line -> assertTrue(Pattern.compile(line).matcher(outcome.out()).find(), outcome.out()));
    assertFalse(outcome.out().contains("J2"), outcome.out());
  }

  @Test
  void eachStartsFromThePlanAndTellsItsChangesAgainstThat() throws IOException {
    List<JsonObject> results =
        results(
            Outcome.of(
                "scenarios",
                file("one.rms", SHOP),
                file("two.rms", SHOP + "machine B { speed 1 }"),
                "--from",
                file("p.csv", "machine,job,start,pinned\nA,J1,0,yes\nA,J2,10,"),
                "--format",
                "json"));
    assertEquals(
        List.of(20, 0),
        results.stream().map(result -> result.get("objective").getAsInt()).toList());
    assertEquals(
        JsonParser.parseString("[{name: J2, from: A, to: B}]"),
        results.get(1).getAsJsonObject("changes").get("moved"));
    assertEquals(
        JsonParser.parseString("[{name: J2, before: 10, after: 0}]"),
        results.get(1).get("lateness"));
  }

  @Test
  void badInputIsRefusedBeforeAnythingIsSolved() throws IOException {
    Path base = file("one.rms", SHOP);
    assertEquals(2, Outcome.of("scenarios", base).status());
    Outcome broken = Outcome.of("scenarios", base, file("bad.rms", SHOP + "job J3 { on Z }"));
    assertTrue(
        broken.status() == 1 && broken.out().isEmpty() && broken.err().contains("bad.rms:2:"),
        broken::toString);
    assertTrue(
        Outcome.of("scenarios", base, base, "--method", "lpt")
            .err()
            .contains("one.rms: The method lpt"));
  }
}
