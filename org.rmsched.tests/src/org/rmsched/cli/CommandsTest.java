package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.testing.Models;

class CommandsTest {
  private static final String KILNS = "examples/kilns.rms";
  private static final String IMPOSSIBLE =
      "machines M jobs A, B processing { M: 1 1 } setup { A: - - B: - - }";

  @TempDir private Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void solvePrintsTheContractsJson() throws IOException {
    Outcome outcome =
        Outcome.of(
            "solve",
            file(
                "m.rms",
                "machines M1, M2 jobs J1, J2 processing { M1: 4 3 M2: - 20 } setup { J1: - 2.5 J2: 3 - }"),
            "--format",
            "json");
    JsonObject json = outcome.json();
    assertTrue(json.remove("seconds").getAsDouble() >= 0);
    JsonObject expected =
        JsonParser.parseString(
                """
        {"status": "optimal", "method": "auto", "objective": 9.5, "lowerBound": 9.5, "makespan": 9.5, "machines": [
          {"name": "M1", "jobs": [{"name": "J1", "setup": 0, "start": 0, "end": 4, "setupStart": 0}, {"name": "J2", "setup": 2.5, "start": 6.5, "end": 9.5, "setupStart": 4}]},
          {"name": "M2", "jobs": []}]}""")
            .getAsJsonObject();
    expected.keySet().forEach(key -> assertEquals(expected.get(key), json.get(key), key));
    assertEquals(List.of(0, ""), List.of(outcome.status(), outcome.err()));
  }

  @Test
  void solvePrintsAScheduleAndAChart() {
    String text = Outcome.of("solve", KILNS).out();
    assertTrue(
        text.contains("Gas      |[")
            && text.contains("~~")
            && text.contains("optimal: makespan 22.5"),
        text);
  }

  @Test
  void noScheduleIsStatus3WithTheResultPrinted() throws IOException {
    Outcome outcome = Outcome.of("solve", file("m.rms", IMPOSSIBLE), "--format", "json");
    assertEquals(3, outcome.status());
    assertEquals("infeasible", outcome.json().get("status").getAsString());
    assertTrue(outcome.json().get("lowerBound").isJsonNull());
    assertEquals(
        "unknown",
        Outcome.of("solve", folder.resolve("m.rms"), "--format", "json", "--method", "lpt")
            .json()
            .get("status")
            .getAsString());
  }

  @Test
  void usersTextStaysTextInSvgAndCsv() throws Exception {
    Path model =
        file(
            "m.rms",
            "problem \"</title>\" machines \"<b>&\\\"\" jobs \"=1+1\", \"a,b\" processing { \"<b>&\\\"\": 5 5 } setup { \"=1+1\": - 1 \"a,b\": 2 - }");
    Path chart = folder.resolve("chart.svg");
    assertEquals(
        "machine,job,setup,start,end\n\"<b>&\"\"\",'=1+1,0,0,5\n\"<b>&\"\"\",\"a,b\",1,6,11\n",
        Outcome.of("solve", model, "--format", "csv", "--gantt", chart).out());
    var labels =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(chart.toFile())
            .getElementsByTagName("text");
    List<String> texts =
        IntStream.range(0, labels.getLength())
            .mapToObj(index -> labels.item(index).getTextContent())
            .toList();
    assertTrue(
        texts.containsAll(
            List.of("</title>", "<b>&\"", "=1+1", "0", "10", "makespan 11 (optimal)")),
        texts::toString);
    assertTrue(Files.readString(chart).contains("class=\"setup\""));
  }

  @Test
  void aBadOutputPathFailsBeforeSolving() throws IOException {
    Outcome outcome = Outcome.of("solve", KILNS, "--gantt", folder.resolve("none/chart.svg"));
    assertEquals(List.of(1, ""), List.of(outcome.status(), outcome.out()));
    Path model = file("m.rms", Models.SMALL);
    assertEquals(1, Outcome.of("solve", model, "--gantt", model).status());
    assertEquals(Models.SMALL, Files.readString(model));
  }

  @Test
  void checkGoesThroughEveryFile() throws IOException {
    Path bad = file("bad.rms", Models.SMALL.replace("4 5", "4 -5"));
    Outcome outcome = Outcome.of("check", bad, folder.resolve("none.rms"), KILNS);
    assertEquals(1, outcome.status());
    assertTrue(
        outcome.err().startsWith(bad + ":5:8: error: ") && outcome.err().contains("no such file"),
        outcome.err());
    assertTrue(outcome.out().startsWith(KILNS + ": ok"));
  }

  @Test
  void verifyScoresWhatSolveWroteAndWhatHasOnlyNames() throws IOException {
    assertTrue(
        Outcome.of(
                "verify",
                KILNS,
                file("s.json", Outcome.of("solve", KILNS, "--format", "json").out()))
            .out()
            .contains("valid: makespan 22.5"));
    Path names =
        file(
            "s.json",
            "{\"machines\": [{\"jobs\": [{\"name\": \"J3\", \"end\": 1}, {\"name\": \"J1\"}, {\"name\": \"J2\"}], \"name\": \"B\"}]}");
    assertEquals(
        15,
        Outcome.of("verify", file("m.rms", Models.SMALL), names, "--format", "json")
            .json()
            .get("makespan")
            .getAsInt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{'machines': [{'name': 'Gas', 'jobs': ['Raku bowls']}]} | Raku bowls cannot run on Gas",
        "{'machines': [{'name': 'Wood', 'jobs': ['Raku bowls', 'Mugs']}]} | Mugs cannot follow Raku bowls on Wood",
        "{'machines': [{'name': 'Gas', 'jobs': ['Mugs', 'Mugs']}]} | Mugs is scheduled 2 times",
        "{'machines': []} | Tiles is not scheduled",
        "{'machines': [{'name': 'Gaz', 'jobs': []}]} | :1:24: error: The model has no machine 'Gaz'. Did you mean Gas?",
        "{'machines': [{'name': 'Gas'}, {'name': 'Gas'}]} | listed already",
        "{'machines': [ | ends too soon",
        "[] | A schedule looks like"
      })
  void verifySaysWhatIsWrong(String schedule, String message) throws IOException {
    Outcome outcome = Outcome.of("verify", KILNS, file("s.json", schedule.replace('\'', '"')));
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains(message), outcome.err());
  }

  @Test
  void compareGivesThePdrAgainstTheOptimum() {
    String table =
        Outcome.of(
                "compare",
                "examples/thesis-10.rms",
                "examples/thesis-example.rms",
                "--methods",
                "lpt,auto")
            .out();
    assertTrue(
        table.matches(
            "(?s).*lpt +feasible +26 +[0-9.]+ +160.00\nauto +optimal +10 +10 .*the proven optimum.*Mean PDR.*"),
        table);
  }

  @Test
  void generateMakesTheSameValidModelEachTime() {
    Object[] command = {
      "generate",
      "--machines",
      2,
      "--jobs",
      3,
      "--seed",
      7,
      "--processing",
      "5..9",
      "--setup",
      "0-0"
    };
    assertTrue(
        Outcome.of(command)
            .out()
            .endsWith(
                "machines M1, M2\njobs J1..J3\n\nprocessing {\n  M1: 6 9 5\n  M2: 9 5 9\n}\n"),
        Outcome.of(command).out());
    assertEquals(
        Models.example("thesis-10.rms"),
        Outcome.of("generate", "--thesis", "--machines", 5, "--jobs", 10).out());
  }

  @Test
  void convertAndExportPrintTheirFormats() throws IOException {
    Path benchmark = file("b.dat", "1 2\n3\n4\n5 6\n7 8\n");
    assertEquals(
        Models.meaning(
            "machines M1 jobs J1, J2 processing { M1: 3 4 } setup M1 { J1: - 6 J2: 7 - initial: 5 8 }"),
        Outcome.of("convert", benchmark).out());
    assertTrue(
        Outcome.of("export", benchmark, "--method", "time", "--format", "mps")
            .out()
            .endsWith("ENDATA\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "slove x",
        "solve",
        "solve x --method best",
        "solve x --time-limit 0",
        "solve x --time-limit NaN",
        "solve x --threads 0",
        "solve x --format xml",
        "export x --method lpt",
        "generate --machines 0 --jobs 1",
        "generate --machines 9 --jobs 2000000000",
        "generate --machines 1 --jobs 1 --setup 9..1"
      })
  void badUsageIsStatus2(String command) {
    Outcome outcome =
        Outcome.of(Arrays.stream(command.split(" ")).filter(word -> !word.isEmpty()).toArray());
    assertEquals(List.of(2, ""), List.of(outcome.status(), outcome.out()), outcome.err());
    assertTrue(outcome.err().startsWith("rmsched: "), outcome.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "check",
        "verify",
        "compare",
        "bench",
        "generate",
        "convert",
        "export",
        "format",
        "lsp",
        "workbench"
      })
  void everyCommandHasHelpAndAVersion(String command) {
    assertTrue(Outcome.of("--help").out().contains("\n  " + command + " "));
    assertTrue(Outcome.of(command, "--help").out().startsWith("Usage: rmsched " + command));
    assertTrue(Outcome.of(command, "--version").out().startsWith("rmsched "));
  }
}
