package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.solver.run.Result;
import org.rmsched.testing.Models;

class PlansTest {
  private static final String HOSTILE =
      "problem \"<i>\" families \"@F\" machine \"<b>&\\\"\" { down 3..4 } job \"=1+1\" { time 2 due 1 family \"@F\" } job 007 { time 2 deadline 6 } minimize tardiness";

  @TempDir private Path folder;

  private Path model() throws IOException {
    return Files.writeString(folder.resolve("m.rms"), HOSTILE);
  }

  @Test
  void everyResultHasAllMeasures() throws IOException {
    assertEquals(
        JsonParser.parseString(
            "{makespan: 6, completion: 8, flow: 8, setups: 0, tardiness: 1, max_tardiness: 1, max_lateness: 1, late_jobs: 1, cost: 0, moves: 0}"),
        Outcome.of("solve", model(), "--format", "json").json().get("measures"));
    assertTrue(
        Outcome.of("solve", model())
            .out()
            .contains(
                "makespan 6, completion 8, flow 8, setups 0\ntardiness 1, max_tardiness 1, max_lateness 1, late_jobs 1\n"));
  }

  @Test
  void thePageIsSelfContainedAndNamesStayText() throws IOException, NoSuchAlgorithmException {
    Outcome.of("solve", model(), "--report", folder.resolve("plan.html"));
    String page = Files.readString(folder.resolve("plan.html"));
    assertFalse(Pattern.compile("<b>|<i>|src=|href=").matcher(page).find(), page);
    String[] parts = page.split("</?script>");
    assertEquals(3, parts.length);
    byte[] hash =
        MessageDigest.getInstance("SHA-256").digest(parts[1].getBytes(StandardCharsets.UTF_8));
    assertTrue(
        page.contains("script-src 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'\""));
    Stream.of(
            "&lt;b&gt;&amp;&quot;",
            "<h2>Late orders</h2>",
            "class=\"down\"",
            "class=\"late\"",
            ">=1+1</td>")
        .forEach(part -> assertTrue(page.contains(part), part));
  }

  @Test
  void theWorkbookHasNamesAsTextAndVerifyReadsItBack() throws IOException {
    Path book = folder.resolve("plan.xlsx");
    Outcome.of("solve", model(), "--report", book);
    List<SheetRow> rows = Sheet.read(book, Optional.empty()).rows();
    assertEquals(
        List.of("TEXT =1+1", "TEXT 007", "NUMBER 6"),
        Stream.of(rows.get(1).at(2), rows.get(2).at(2), rows.get(2).at(6))
            .map(cell -> cell.kind() + " " + cell.text())
            .toList());
    assertTrue(Outcome.of("verify", model(), book).out().endsWith("valid: tardiness 1\n"));
  }

  @Test
  void verifyTakesAnEditedCsvAndComparesIt() throws IOException {
    List<String> lines = Outcome.of("solve", model(), "--format", "csv").out().lines().toList();
    assertEquals("\"<b>&\"\"\",'=1+1,0,0,2,'@F,1,1", lines.get(1));
    Path solved = Files.write(folder.resolve("solved.csv"), lines);
    Outcome outcome =
        Outcome.of(
            "verify",
            model(),
            Files.write(
                folder.resolve("edited.csv"), List.of(lines.get(0), lines.get(2), lines.get(1))),
            "--against",
            solved);
    assertEquals(0, outcome.status());
    assertTrue(
        outcome.out().matches("(?s).*\ntardiness +5 +1 +\\+4\n.*")
            && outcome.err().contains("order of the rows counts"),
        outcome::toString);
  }

  @Test
  void todaysPlanBreaksADeadline() {
    Outcome outcome =
        Outcome.of("verify", "examples/paint-line/paint-line.rms", "examples/paint-line/today.csv");
    assertEquals(1, outcome.status());
    assertTrue(
        outcome.err().matches(".*SO-1051 ends at [0-9.]+ min, but its deadline is 540 min.\n"),
        outcome.err());
  }

  @Test
  void aReportNeverOverwritesTheModelsWorkbook() throws IOException {
    for (String name : List.of("moulding.rms", "week-12.xlsx")) {
      Files.copy(Path.of("examples/moulding", name), folder.resolve(name));
    }
    assertTrue(
        Outcome.of(
                "solve", folder.resolve("moulding.rms"), "--report", folder.resolve("week-12.xlsx"))
            .err()
            .contains("This is an input file"));
  }

  @Test
  void convertKeepsAllThatAShopSays() throws BadInput {
    Input shop = Engine.load(Path.of("examples/paint-line/paint-line.rms"));
    Result direct = Models.solve(shop.problem(), "search", Models.counted(2000, 1, 1));
    Result converted =
        Models.solve(
            Models.problem(Outcome.of("convert", shop.file()).out()),
            "search",
            Models.counted(2000, 1, 1));
    assertEquals(
        direct.schedule().orElseThrow().slots(), converted.schedule().orElseThrow().slots());
  }
}
