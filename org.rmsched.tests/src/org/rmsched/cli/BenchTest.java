package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.testing.Models;

class BenchTest {
  @TempDir private Path folder;

  @BeforeEach
  void writeInstances() throws IOException {
    Files.createDirectories(folder.resolve("in/more"));
    for (String name : List.of("a.rms", "more/b.rms")) {
      Files.writeString(
          folder.resolve("in").resolve(name),
          Outcome.of("generate", "--machines", 4, "--jobs", 20 + name.length()).out());
    }
  }

  private Outcome bench(Object... options) {
    return Outcome.of(
        Stream.concat(
                Stream.of(
                    "bench",
                    folder.resolve("in"),
                    "--methods",
                    "search,lpt",
                    "--seeds",
                    "1..3",
                    "--iterations",
                    500,
                    "--threads",
                    1),
                Stream.of(options))
            .toArray());
  }

  private static String withoutSeconds(Outcome outcome) {
    return outcome.out().replaceAll("[0-9.]+,\n", "\n");
  }

  @Test
  void givesARowPerRunAndASummaryAgainstTheBestKnown() throws IOException {
    String value =
        bench()
            .out()
            .lines()
            .filter(row -> row.startsWith("more/b.rms,4,30,lpt,1,"))
            .findFirst()
            .orElseThrow()
            .split(",")[6];
    Path best =
        Files.writeString(
            folder.resolve("best.csv"), "File;Best\nb.rms;" + 2 * Integer.parseInt(value) + "\n");
    Outcome outcome = bench("--best-known", best, "--output", folder.resolve("runs.csv"));
    assertEquals(13, Files.readAllLines(folder.resolve("runs.csv")).size());
    assertTrue(
        outcome.out().matches("(?s).*\n30 x 4 +lpt +3 +3 +0 +-50.00 +-50.00 .*\nall +search +6 .*"),
        outcome.out());
  }

  @Test
  void shardsThatAreResumedAndMergedEqualOneWholeRun() throws IOException {
    Path results = folder.resolve("results");
    bench("--results", results, "--shard", "1/3");
    bench("--results", results, "--shard", "3/3");
    Outcome partial = bench("--results", results, "--merge");
    assertEquals(1, partial.status());
    assertEquals(4, partial.err().lines().filter(line -> line.startsWith("missing: ")).count());
    assertTrue(partial.err().contains("missing: a.rms, search, seed 2\n"), partial.err());
    Path kept = results.resolve(results.toFile().list()[0]);
    Files.setLastModifiedTime(kept, FileTime.fromMillis(0));
    bench("--results", results);
    assertEquals(FileTime.fromMillis(0), Files.getLastModifiedTime(kept));
    Outcome merged = bench("--results", results, "--merge");
    assertEquals(
        List.of(0, withoutSeconds(bench())), List.of(merged.status(), withoutSeconds(merged)));
  }

  @Test
  void aMergeTakesNoResultOfAFileThatHasChanged() throws IOException {
    Path results = folder.resolve("results");
    bench("--results", results);
    Files.writeString(folder.resolve("in/a.rms"), Models.SMALL);
    Outcome merged = bench("--results", results, "--merge");
    assertEquals(
        6,
        merged
            .err()
            .lines()
            .filter(line -> line.matches("missing: a.rms, .*has changed.*"))
            .count(),
        merged.err());
  }

  @Test
  void aRunThatKillsItsProcessTwiceIsPassedOver() throws IOException, InterruptedException {
    Path results = folder.resolve("results");
    Files.writeString(folder.resolve("in/a.rms"), "machines M1..M1000 job J1..J90000 { time 1 }");
    List<Outcome> resumes = new ArrayList<>();
    for (int resume = 0; resume < 3; resume++) {
      resumes.add(
          Outcome.of(
              Outcome.process(
                      "",
                      List.of("-Xmx96m", "-XX:+ExitOnOutOfMemoryError"),
                      "bench",
                      folder.resolve("in"),
                      "--methods",
                      "lpt",
                      "--results",
                      results)
                  .start()));
    }
    assertEquals(
        List.of(false, false, true),
        resumes.stream()
            .map(outcome -> outcome.out().contains("more/b.rms,4,30,lpt,1,feasible"))
            .toList());
    assertTrue(
        resumes.get(2).err().contains("failed: a.rms, lpt, seed 1: The process has died"),
        resumes.get(2).err());
  }

  @Test
  void aBadFileFailsOnlyItsOwnRunsAndIsTriedAgain() throws IOException {
    Path results = folder.resolve("results");
    Path bad = Files.writeString(folder.resolve("in/bad.rms"), "machines");
    Outcome outcome = bench("--results", results);
    assertEquals(
        List.of(1, 12L),
        List.of(
            outcome.status(),
            outcome.out().lines().filter(row -> row.contains(",feasible,")).count()));
    assertTrue(
        bench("--results", results, "--merge").err().contains("failed: bad.rms, lpt, seed 3: "));
    Files.writeString(bad, Models.SMALL);
    assertEquals(0, bench("--results", results).status());
  }

  @Test
  void aRunIsDoneAgainOnlyIfItsSpreadsheetHasChanged() throws IOException {
    Path results = folder.resolve("results");
    Files.writeString(
        folder.resolve("in/more/c.rms"), "machines A\njobs J\nprocessing from \"../times.csv\"\n");
    Path times = Files.writeString(folder.resolve("in/times.csv"), ",J\nA,7\n");
    String row = "more/c.rms,1,1,lpt,1,feasible,";
    assertTrue(bench("--results", results).out().contains(row + "7,"));
    Path kept = results.resolve(results.toFile().list((in, name) -> name.contains("c.rms"))[0]);
    Files.setLastModifiedTime(kept, FileTime.fromMillis(0));
    bench("--results", results);
    assertEquals(FileTime.fromMillis(0), Files.getLastModifiedTime(kept));
    Files.writeString(times, ",J\nA,9\n");
    assertTrue(bench("--results", results).out().contains(row + "9,"));
  }

  @Test
  void runsWithOtherLimitsAreNotMixedIn() {
    bench("--results", folder.resolve("results"));
    Outcome outcome = bench("--results", folder.resolve("results"), "--iterations", 600);
    assertTrue(outcome.status() == 1 && outcome.err().contains("different limits"), outcome.err());
  }

  @Test
  void aTerminalGetsAProgressBar() {
    assertTrue(
        Outcome.run(true, new Interrupts(), "bench", folder.resolve("in"), "--methods", "lpt")
            .err()
            .contains("[##########..........] 2/2 more/b.rms"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--shard=0/2", "--shard=3/2", "--seeds=5..1", "--seeds=1..99999999", "--merge"})
  void badOptionsAreBadUsage(String option) {
    assertEquals(2, bench(option).status());
  }
}
