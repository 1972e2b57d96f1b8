package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.testing.TiedPlant;

/** Resources, precedence and fixed starts, as the commands take and show them. */
class TiesTest {
  private static final String PRESSES =
      """
      machines A, B  families F, G
      resources Fitters, Mould7
      machine A, B { holds F  setup_needs Fitters  cost 2 }
      job Body { family G  time 10  needs Mould7  on A }
      job Hinge { family G  time 4  on B }
      job Lid { family G  time 5  after Body  lag 3  on B }
      job Tray { family G  time 6  needs Mould7 }
      setup by family { F: 0 2  G: 2 0 }
      minimize completion + 0.5 * cost
      """;

  @TempDir private Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace("~", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      A,Body,2~A,Tray,12~B,Hinge,3~B,Lid,15 | At 1, the setup of Body and the setup of Hinge need Fitters, but there is only one.
      A,Body,2~B,Hinge,4~B,Tray,8~B,Lid,15  | At 8, Body and Tray need Mould7, but there is only one.
      A,Body,2~A,Tray,12~B,Hinge,4~B,Lid,14 | Lid starts at 14, but it is 3 after Body, which ends at 12.
      """)
  void verifyNamesTheJobsOfEachBreach(String rows, String breach) throws IOException {
    Path plan = file("plan.csv", "machine,job,start~" + rows);
    Outcome outcome = Outcome.of("verify", file("m.rms", PRESSES), plan);
    assertEquals(
        List.of(1, plan + ": error: " + breach + "\n"), List.of(outcome.status(), outcome.err()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv"})
  void whatSolveWritesIsValidWithTheSameMeasures(String format) throws IOException {
    int plans = 0;
    for (int seed = 0; seed < 40; seed++) {
      Path model = file("m.rms", new TiedPlant(seed).text());
      Outcome solved = searched(model, "json");
      if (solved.status() == 0) {
        Path plan = file("plan." + format, searched(model, format).out());
        Outcome verdict = Outcome.of("verify", model, plan, "--format", "json");
        assertEquals(0, verdict.status(), verdict.err());
        assertEquals(solved.json().get("measures"), verdict.json().get("measures"));
        plans++;
      }
    }
    assertTrue(plans > 15, plans + " plans");
  }

  private static Outcome searched(Path model, String format) {
    return Outcome.of(
        "solve",
        model,
        "--method",
        "search",
        "--iterations",
        200,
        "--threads",
        1,
        "--format",
        format);
  }

  @Test
  void theReportSaysWhatJobsWaitedForAndListsTheCrewsWork() throws IOException {
    Path page = folder.resolve("plan.html");
    Path plan = file("plan.csv", "machine,job,start,pinned~A,Body,2,yes");
    assertEquals(
        0, Outcome.of("solve", file("m.rms", PRESSES), "--from", plan, "--report", page).status());
    String html = Files.readString(page);
    Stream.of("waited for Fitters, busy with Body", "waited for job Body", ">Mould7<", ">Fitters<")
        .forEach(part -> assertTrue(html.contains(part), part));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xmi", "rms"})
  void convertKeepsTheRules(String format) throws IOException {
    Path model = file("m.rms", PRESSES + "job Hinge { at 30 }");
    Path copy = file("copy." + format, Outcome.of("convert", model, "--format", format).out());
    JsonObject solved = Outcome.of("solve", copy, "--format", "json").json();
    assertEquals(
        Outcome.of("solve", model, "--format", "json").json().get("objective"),
        solved.get("objective"));
    assertEquals("[\"completion + 0.5 * cost\"]", solved.get("goals").toString());
  }

  @Test
  void sheetsGiveTheSameRulesAsBlocks() throws IOException {
    file("tools.csv", "Tool,In stock~Mould7,2~Mould8,1");
    file(
        "orders.csv",
        "Order,Hours,Tool,Follows~Body,3,Mould7,~Hinge,1,,~Lid,2,\"Mould7, Mould8\",\"Body, Hinge\"");
    Path sheets =
        file(
            "sheets.rms",
            """
        machines M
        resources from "tools.csv" { resource "Tool"  count "In stock" }
        jobs from "orders.csv" { job "Order"  time "Hours"  needs "Tool"  after "Follows" }
        """);
    Path blocks =
        file(
            "blocks.rms",
            """
        machines M  resource Mould7 { count 2 }  resources Mould8
        job Body { time 3  needs Mould7 }  job Hinge { time 1 }  job Lid { time 2  needs Mould7, Mould8  after Body, Hinge }
        """);
    Outcome converted = Outcome.of("convert", sheets);
    assertEquals(Outcome.of("convert", blocks), converted);
    assertTrue(converted.out().contains("after Body, Hinge"), converted.out());
  }

  @Test
  void anOldSheetsColumnsOfTheNewNamesDoNotBreakIt() throws IOException {
    file("orders.csv", "name,time,after,needs,at,lag~A,3,lunch,a box,dock 4,none");
    Outcome outcome =
        Outcome.of(
            "solve", file("m.rms", "machines M jobs from \"orders.csv\""), "--format", "json");
    assertEquals(0, outcome.status(), outcome.err());
    assertEquals(3, outcome.json().get("objective").getAsInt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      job A { after B } job B { after C } job C { after A } | A.*B.*C
      job A { after A }                                     | A
      job A { needs Mold } resources Mould                  | Mold.*Mould
      resource R { count 1.5 }                              | whole
      resource R { count 2000000 }                          | 1,000,000
      minimize 2 * 3                                        | 3
      minimize -1 * setups                                  | from 0
      minimize tardiness * setups                           | factor
      """)
  void faultsAreErrorsAtTheirPlaces(String statements, String words) throws IOException {
    Outcome outcome =
        Outcome.of("check", file("m.rms", "machines M job A, B, C { time 1 }~" + statements));
    assertEquals(1, outcome.status());
    assertTrue(
        Pattern.compile("m.rms:2:\\d+: error: .*" + words).matcher(outcome.err()).find(),
        outcome.err());
  }

  @Test
  void theNewWordsStillServeAsNames() throws IOException {
    Path model =
        file(
            "m.rms",
            "machines resource, resources  jobs needs, after, at, lag, cost, count  processing { resource: 1 1 1 1 1 1  resources: 1 1 1 1 1 1 }");
    assertEquals(
        3, Outcome.of("solve", model, "--format", "json").json().get("objective").getAsInt());
  }
}
