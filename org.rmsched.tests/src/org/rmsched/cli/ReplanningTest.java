package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.networknt.schema.InputFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.api.Model;
import org.rmsched.api.ModelBuilder;
import org.rmsched.api.ModelException;
import org.rmsched.api.Options;
import org.rmsched.api.Plan;

class ReplanningTest {
  private static final String SHOP = "machines A, B  job J1..J4 { time 10 }\n";

  @TempDir private Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace("~", "\n"));
  }

  private static JsonObject solved(Path model, Object... options) {
    Outcome outcome =
        Outcome.of(
            Stream.concat(
                    Stream.of(
                        "solve", model, "--format", "json", "--iterations", 3000, "--threads", 1),
                    Arrays.stream(options))
                .toArray());
    assertEquals(0, outcome.status(), outcome.out() + outcome.err());
    return outcome.json();
  }

  /** A job's machine and start. */
  private record Place(String machine, double start) {}

  private static Map<String, Place> places(JsonObject result) {
    Map<String, Place> places = new TreeMap<>();
    for (JsonElement machine : result.getAsJsonArray("machines")) {
      for (JsonElement job : machine.getAsJsonObject().getAsJsonArray("jobs")) {
        places.put(
            job.getAsJsonObject().get("name").getAsString(),
            new Place(
                machine.getAsJsonObject().get("name").getAsString(),
                job.getAsJsonObject().get("start").getAsDouble()));
      }
    }
    return places;
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "search", "edd", "circuit", "lpt"})
  void aPlanThatCannotBeBeatenComesBack(String method) throws IOException {
    JsonObject result =
        solved(
            file("m.rms", SHOP),
            "--method",
            method,
            "--from",
            file("p.csv", "machine,job~B,J4~B,J1~A,J3~A,J2"));
    assertEquals(
        Map.of(
            "J4",
            new Place("B", 0),
            "J1",
            new Place("B", 10),
            "J3",
            new Place("A", 0),
            "J2",
            new Place("A", 10)),
        places(result));
  }

  @Test
  void theResultSaysWhatChanged() throws IOException {
    Path model = file("m.rms", SHOP);
    Path plan = file("p.csv", "machine,job~A,J1~A,Gone~A,J2~A,J3");
    JsonObject changes = solved(model, "--from", plan).getAsJsonObject("changes");
    assertEquals("[\"J4\"][\"Gone\"]", changes.get("added").toString() + changes.get("dropped"));
    assertTrue(
        changes.get("moved").toString().contains("\"from\":\"A\",\"to\":\"B\""),
        changes.toString());
    assertEquals(
        List.of(30, 20),
        Stream.of("before", "after")
            .map(when -> changes.getAsJsonObject(when).get("makespan").getAsInt())
            .toList());
    assertTrue(
        Outcome.of("solve", model, "--from", plan).out().contains("Moved to another machine"));
  }

  @Test
  void theChangesLeadWithTheOrders() throws IOException {
    // A is down for the first day. X would be late anyway, and Y is on time only if it goes first.
    Path model =
        file(
            "m.rms",
            """
   unit hours  start 2026-03-02 00:00  minimize tardiness
   machine A { down 0..24 }  machines B
   job X { time 4  on A  due 10 }  job Y { time 2  on B  due 2 }  job Z { time 3  on B }  job Old { time 1  done yes }
   """);
    Path plan = file("p.csv", "machine,job,start~A,Old,0~A,X,1~B,Z,0~B,Y,3");
    assertTrue(
        Outcome.of("solve", model, "--from", plan)
            .out()
            .contains(
                """
   Now late: X (by 18 h).
   Now on time: Y.
   Ending on another day: X (Mon 2 Mar to Tue 3 Mar).
   No job is on another machine.
   In another place on the same machine: Y, Z.
   Done: 1 job.
   """));
    JsonObject result = solved(model, "--from", plan);
    JsonObject changes = result.getAsJsonObject("changes");
    assertEquals(
        "[{'name':'X','late':18}]['Y'][{'name':'X','from':'2026-03-02','to':'2026-03-03'}]['Y','Z'][]['Old']"
            .replace('\'', '"'),
        Stream.of("nowLate", "nowOnTime", "otherDay", "reordered", "dropped", "done")
            .map(field -> changes.get(field).toString())
            .collect(Collectors.joining()));
    assertEquals(2, result.getAsJsonObject("measures").get("moves").getAsInt());
    assertEquals("[\"tardiness\"]", result.get("goals").toString());
    assertEquals(Set.of(), SchemaTest.strict().validate(result.toString(), InputFormat.JSON));
  }

  @ParameterizedTest
  @ValueSource(strings = {"all", "15"})
  void aRunningJobGoesBeforeTheKeptOnes(String keep) throws IOException {
    JsonObject result =
        solved(
            file("m.rms", SHOP + "job J4 { running A }"),
            "--from",
            file("p.csv", "machine,job,start,pinned~A,J1,0,~A,J2,10,~B,J3,0,~B,J4,10,yes"),
            "--keep",
            keep);
    assertEquals(
        Map.of(
            "J4",
            new Place("A", 0),
            "J1",
            new Place("A", 10),
            "J2",
            new Place("A", 20),
            "J3",
            new Place("B", 0)),
        places(result));
    assertEquals("optimal", result.get("status").getAsString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  job J1 { on B }        | machine,job~A,J1                | all  | 3 | J1 is on A, but it cannot run there
  job J1 { after J2 }    | machine,job~A,J1~A,J2           | all  | 3 | J1 and J2 would wait for each other
  job J2 { deadline 15 } | machine,job~A,J1~A,J2           | all  | 3 | --keep holds J1 and J2
  job J1 { due 1 }       | machine,job,start~C,J1,0        | 5    | 1 | by a pin, the freeze or --keep
  job J1 { due 1 }       | machine,job,Start time~A,J1,7   | 5    | 1 | Start time
  job J1 { due 1 }       | machine,job~A,J1                | soon | 2 | --keep all
  """)
  void whatCannotBeKeptIsNamed(String more, String plan, String keep, int status, String words)
      throws IOException {
    Outcome outcome =
        Outcome.of(
            "solve", file("m.rms", SHOP + more), "--from", file("p.csv", plan), "--keep", keep);
    assertEquals(status, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(words), outcome.err());
  }

  @Test
  void scenariosAndProgramsKeepAPlan() throws IOException, ModelException {
    Path model = file("m.rms", SHOP);
    Path plan = file("p.csv", "machine,job~A,J1~A,J2~A,J3~A,J4");
    JsonObject base =
        Outcome.of("scenarios", model, model, "--from", plan, "--keep", "all", "--format", "json")
            .json()
            .getAsJsonArray("scenarios")
            .get(0)
            .getAsJsonObject();
    assertEquals(40, base.get("objective").getAsInt());
    // The first three stay on A, and the last goes to B.
    assertEquals(
        30,
        Model.load(model)
            .keeping(plan, 25)
            .solve(Options.defaults())
            .objective()
            .orElseThrow()
            .intValueExact());
    assertEquals(2, Outcome.of("solve", model, "--keep", "all").status());
  }

  @Test
  void aPinHoldsWithoutAFreeze() throws IOException {
    JsonObject result =
        solved(
            file("m.rms", SHOP),
            "--from",
            file("p.csv", "machine,job,start,pinned~A,J1,,~A,J2,12.5,yes~A,J3,,~A,J4,,no"));
    assertEquals(new Place("A", 12.5), places(result).get("J2"));
    assertEquals(
        List.of("optimal", "22.5"),
        Stream.of("status", "objective").map(field -> result.get(field).getAsString()).toList());
  }

  @Test
  void aFreezeMayBeADateAndTheModelsStartMayMove() throws IOException {
    Path plan =
        file(
            "p.json",
            solved(file("old.rms", "unit hours start 2026-03-02 06:00 " + SHOP)).toString());
    Map<String, Place> places =
        places(
            solved(
                file("m.rms", "unit hours start 2026-03-02 04:00 " + SHOP),
                "--from",
                plan,
                "--freeze",
                "2026-03-02 20:00"));
    assertEquals(
        List.of(2.0, 2.0, 12.0, 12.0),
        places.values().stream().map(Place::start).sorted().toList());
  }

  @Test
  void aStopInAFrozenJobIsNamed() throws IOException {
    Outcome outcome =
        Outcome.of(
            "solve",
            file("m.rms", SHOP + "machine A { down 5..8 }"),
            "--from",
            file("p.csv", "machine,job,start~A,J1,0~B,J2,0"),
            "--freeze",
            3,
            "--format",
            "json");
    assertEquals("infeasible", outcome.json().get("status").getAsString());
    assertTrue(
        outcome.json().get("notes").toString().contains("J1 or its setup runs while A is down"),
        outcome.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      machine,job~A,J1~B,J1                | 5    | 1 | in the plan already
      machine,job,start,pinned~C,J1,0,yes  | 5    | 1 | C
      machine,job,pinned~A,J1,perhaps      | 5    | 1 | neither yes nor no
      machine,job~A,J1                     | soon | 2 | soon
      """)
  void badPlansAndTimesAreRefused(String plan, String freeze, int status, String words)
      throws IOException {
    Outcome outcome =
        Outcome.of("solve", file("m.rms", SHOP), "--from", file("p.csv", plan), "--freeze", freeze);
    assertEquals(status, outcome.status());
    assertTrue(outcome.err().contains(words), outcome.err());
  }

  @Test
  void theManualsMorningKeepsWhatHasBegun() throws IOException {
    Path example = Path.of("examples/moulding");

    JsonObject monday = solved(example.resolve("moulding.rms"), "--method", "search");
    Path model = example.resolve("tuesday.rms");
    JsonObject tuesday =
        solved(
            model,
            "--method",
            "search",
            "--from",
            file("monday.json", monday.toString()),
            "--freeze",
            30);
    Map<String, Place> before = places(monday);
    before.values().removeIf(place -> place.start() >= 30);
    Map<String, Place> after = places(tuesday);
    assertEquals(20, after.size());
    after.values().removeIf(place -> place.start() >= 30);
    assertEquals(before, after);
    Outcome verdict =
        Outcome.of("verify", model, file("tuesday.json", tuesday.toString()), "--format", "json");
    // Only the moves need the earlier plan.
    JsonObject measures = tuesday.getAsJsonObject("measures").deepCopy();
    measures.addProperty("moves", 0);
    assertEquals(measures, verdict.json().get("measures"), verdict.err());
    assertEquals(Set.of(), SchemaTest.strict().validate(tuesday.toString(), InputFormat.JSON));
  }

  @Test
  void programsTieJobsAndPlanAgain() throws ModelException {
    ModelBuilder builder =
        Model.builder()
            .machines("A", "B")
            .time("Body", 10)
            .time("Lid", 5)
            .time("Tray", 8)
            .needs("Body", "Mould")
            .needs("Tray", "Mould")
            .after("Lid", "Body")
            .lag("Lid", 4)
            .minimize("2 * makespan + setups");
    Plan first = builder.build().solve(Options.defaults());
    assertEquals(38, first.objective().orElseThrow().intValueExact());
    Plan second = builder.time("Rush", 30).build().from(first, 6).solve(Options.defaults());
    assertEquals(72, second.objective().orElseThrow().intValueExact());
  }
}
