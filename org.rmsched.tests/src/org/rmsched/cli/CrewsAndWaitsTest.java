package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.api.Model;
import org.rmsched.testing.Models;
import org.rmsched.testing.SauceRules;

/** Longest waits, amounts and crews' hours, from the model to each kind of result. */
class CrewsAndWaitsTest {
  private static final String HEAD =
      "unit hours start 2026-03-02 06:00 attributes tint calendar Early { Mon..Fri 06:00..14:00 } calendar Late { Mon..Fri 14:00..22:00 } ";

  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theSaucePlantsPlanKeepsTheRulesOfItsSheets() throws IOException {
    Path model = Path.of("examples/sauces/monday.rms");
    Outcome solved =
        Outcome.of(
            "solve",
            model,
            "--method",
            "search",
            "--iterations",
            3_000,
            "--threads",
            1,
            "--format",
            "json",
            "--report",
            folder.resolve("p.html"),
            "--gantt",
            folder.resolve("p.svg"));
    assertEquals(List.of(), SauceRules.faults(model.resolveSibling("monday"), solved.json()));
    assertEquals(0, Outcome.of("verify", model, write("plan.json", solved.out())).status());
    assertTrue(
        Files.readString(folder.resolve("p.html"))
            .contains("<td>Operators</td><td>Tue 3 Mar</td>"));

    JsonObject shifted = solved.json();
    shifted
        .getAsJsonArray("machines")
        .get(0)
        .getAsJsonObject()
        .getAsJsonArray("jobs")
        .get(0)
        .getAsJsonObject()
        .addProperty("end", 1);
    assertNotEquals(List.of(), SauceRules.faults(model.resolveSibling("monday"), shifted));
  }

  @Test
  void aRepeatedNameAddsUp() throws IOException {
    assertEquals(
        120,
        Outcome.of(
                "solve",
                write(
                    "m.rms",
                    "resource Staff { count 3 } machines W1, W2 job A, B { time 60  needs Staff, Staff }"),
                "--format",
                "json")
            .json()
            .get("makespan")
            .getAsInt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      resource Ops { count 2 } machine M { run_needs 2 Ops } job Big { time 1 run_needs Ops } | never so many
      resource Ops { count 1 during Early } machines M job Big { time 9 run_needs Ops }       | Extend their hours
      """)
  void aJobThatCanNeverHaveItsCrewIsNamed(String model, String advice) throws IOException {
    Outcome outcome = Outcome.of("solve", write("m.rms", HEAD + model));
    assertEquals(3, outcome.status());
    assertTrue(
        outcome.err().contains("because Big would need")
            && outcome.err().contains(advice)
            && outcome.out().contains("infeasible"),
        outcome.err());
  }

  @Test
  void aJobThatWaitsOnPurposeSaysSo() throws IOException {
    Outcome.of(
        "solve",
        write(
            "m.rms",
            "machine A { } machine B { ready 10 } order O { step Mix { on A time 2 } step Fill { on B time 1 max_lag 3 } }"),
        "--gantt",
        folder.resolve("p.svg"));
    assertTrue(
        Files.readString(folder.resolve("p.svg"))
            .contains("waits on purpose: O/Fill starts at 10, and may wait only 3 after it"));
  }

  @Test
  void textSheetsXmiAndTheBuilderSayTheSame() throws IOException {
    String text =
        HEAD
            + "resource Ops { count 16 during Early count 12 during Late } resource Carts { count 3 } resource 7 { } machine M { run_needs 4 Ops setup_needs 2 Ops above 0.75 } "
            + "job A { time 1 needs 7 tint red } job B { time 2 after A max_lag 4h needs 2 Carts, 7 }";
    String meaning = Models.meaning(text);
    assertTrue(
        meaning.contains("setup_needs 2 Ops above 0.75  run_needs 4 Ops")
            && meaning.contains("needs 7  tint red"),
        meaning);
    assertEquals(meaning, Models.meaning(meaning));
    assertEquals(
        meaning,
        Outcome.of(
                "convert",
                write(
                    "m.xmi", Outcome.of("convert", write("m.rms", text), "--format", "xmi").out()))
            .out());

    write("pools.csv", "Pool,Heads,Shift\nOps,16,Early\nOps,12,Late\nCarts,3,\n7,,\n");
    write("lines.csv", "Line,Crew,Setters\nM,4,2\n");
    write("jobs.csv", "job,time,Tools,Follows,Wait,Tint\nA,1,7,,,red\nB,2,\"2 Carts, 7\",A,240,\n");
    assertEquals(
        meaning,
        Outcome.of(
                "convert",
                write(
                    "s.rms",
                    HEAD
                        + """
        resources from "pools.csv" { resource "Pool"  count "Heads"  during "Shift" }
        machines from "lines.csv" { machine "Line"  run_needs "Crew" Ops  setup_needs "Setters" Ops  above 45min }
        jobs from "jobs.csv" { needs "Tools"  tint "Tint"  after "Follows"  max_lag "Wait" in minutes }
        """))
            .out());

    assertEquals(
        meaning,
        Models.meaning(
            Model.builder()
                .unit(ChronoUnit.HOURS)
                .start(LocalDateTime.of(2026, 3, 2, 6, 0))
                .calendar(
                    "Early",
                    days ->
                        days.shift(
                            DayOfWeek.MONDAY,
                            DayOfWeek.FRIDAY,
                            LocalTime.of(6, 0),
                            LocalTime.of(14, 0)))
                .calendar(
                    "Late",
                    days ->
                        days.shift(
                            DayOfWeek.MONDAY,
                            DayOfWeek.FRIDAY,
                            LocalTime.of(14, 0),
                            LocalTime.of(22, 0)))
                .resource("Ops", 16, "Early")
                .resource("Ops", 12, "Late")
                .resource("Carts", 3)
                .machine("M", line -> line.runNeeds(4, "Ops").setupNeeds(2, "Ops", 0.75))
                .time("A", 1)
                .needs("A", "7")
                .attribute("A", "tint", "red")
                .time("B", 2)
                .after("B", "A")
                .needs("B", "Carts", "Carts", "7")
                .job("B", job -> job.maxLag(4))
                .toString()));
  }
}
