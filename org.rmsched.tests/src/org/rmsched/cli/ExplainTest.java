package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.api.Explanation;
import org.rmsched.api.Model;
import org.rmsched.api.ModelException;
import org.rmsched.api.Options;

class ExplainTest {
  private static final String SHOP =
      """
      machines Saw, Paint
      resources Jig
      job Other { time 20  on Saw  release 5 }
      job Cut { time 4  on Saw }
      job Rival { time 7  on Saw  needs Jig }
      job Coat { time 3  on Paint  after Cut  lag 2  needs Jig  due 30 }
      machine Paint { down 37..40 }
      """;
  private static final String PLAN =
      "machine,job,start\nSaw,Other,5\nSaw,Cut,25\nSaw,Rival,29\nPaint,Coat,40\n";

  @TempDir private Path folder;

  private Outcome explain(String model, String plan, String name, String format)
      throws IOException {
    return Outcome.of(
        "explain",
        Files.writeString(folder.resolve("m.rms"), model),
        Files.writeString(folder.resolve("p.csv"), plan),
        name,
        "--format",
        format);
  }

  private static String causes(Outcome outcome) {
    assertEquals(0, outcome.status(), outcome.err());
    return outcome.json().getAsJsonArray("causes").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(cause -> cause.get("from") + " " + cause.get("kind").getAsString())
        .collect(Collectors.joining(", "));
  }

  /**
   * Coat could start at 31, but Rival has the jig until 36, and the hour from then to the stop is
   * too short.
   */
  @Test
  void theChainLeadsThroughAStopAToolAndAQueue() throws IOException {
    Outcome outcome = explain(SHOP, PLAN, "Coat", "json");
    assertEquals(
        "0 release, 5 machine, 25 machine, 29 resource, 36 down, 37 down, 40 work",
        causes(outcome));
    assertEquals(
        List.of(43, 13, 3),
        Stream.of("end", "late", "alone")
            .map(field -> outcome.json().get(field).getAsInt())
            .toList());
  }

  @Test
  void theTextEndsWithWhatMattersMost() throws IOException {
    String text = explain(SHOP, PLAN, "Coat", "text").out();
    assertTrue(
        text.endsWith(
                """
        Coat ends at 43, 13 late.
        What matters most: other orders on Saw (24).
        With no other order in the shop, and so without waiting for Cut, it could end at 3, on time.
        """)
            && text.contains("Saw runs Rival, which takes Jig"),
        text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      job B { at 9 }       | start        | 9     | 0 fixed, 9 work
      job B { after A }    | start        | 9     | 0 after, 2 idle, 9 work
      job B { weight 1 }   | start,pinned | 9,yes | 0 machine, 2 fixed, 9 work
      job B { weight 1 }   | start,frozen | 9,    | 0 machine, 2 freeze, 9 work
      """)
  void aWaitThatNoRuleOfTheShopDemandsIsCalledSo(
      String more, String headings, String cells, String causes) throws IOException {
    assertEquals(
        causes,
        causes(
            explain(
                "machines M job A, B { time 2 } " + more,
                "machine,job," + headings + "\nM,A,0\nM,B," + cells,
                "B",
                "json")));
  }

  @Test
  void aBrokenRuleIsAWarningButAMissingNameIsAnError() throws IOException {
    Outcome late = explain(SHOP + "job Coat { deadline 1 }", PLAN, "Coat", "json");
    assertTrue(
        late.err().contains("p.csv: warning: Coat ends at 43")
            && late.json().get("alone").getAsInt() == 3,
        late::toString);
    Outcome unknown = explain(SHOP, PLAN, "Caot", "text");
    assertTrue(
        unknown.status() == 1
            && unknown.err().contains("no order or job 'Caot'. Did you mean Coat?"),
        unknown::toString);
    Outcome unplanned = explain(SHOP, "machine,job\nSaw,Cut", "Coat", "text");
    assertTrue(
        unplanned.status() == 1 && unplanned.err().contains("It must have Coat once"),
        unplanned::toString);
  }

  @Test
  void programsGetTheSameAnswer() throws ModelException {
    Model model =
        Model.parse(
            "machines M job A { time 2.5 due 1 weight 9 } job B { time 4 due 1 } minimize tardiness");
    Explanation why = model.explain(model.solve(Options.defaults()), "B");
    assertEquals(
        List.of(
            new Explanation.Span(BigDecimal.ZERO, new BigDecimal("2.5"), "machine", "M runs A"),
            new Explanation.Span(new BigDecimal("2.5"), why.end(), "work", "M runs B")),
        why.causes());
    assertEquals(
        "{its own work=4, other orders on M=2.5} 4",
        why.totals() + " " + why.alone().orElseThrow());
  }
}
