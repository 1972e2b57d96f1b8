package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rmsched.api.engine.Engine;
import org.rmsched.dsl.text.AtomicFiles;

/** What only a process of its own can show. */
class ProcessTest {
  @TempDir private Path folder;

  private Path model(int machines, int jobs) throws IOException {
    return Files.writeString(
        folder.resolve("m.rms"),
        Outcome.of("generate", "--machines", machines, "--jobs", jobs).out());
  }

  @Test
  void showsProgressAndPrintsTheBestSoFarOnASignal() throws IOException, InterruptedException {
    Process process =
        Outcome.process(
                "",
                List.of("-Drmsched.terminal=true"),
                "solve",
                model(8, 120),
                "--time-limit",
                9999,
                "--format",
                "json")
            .start();
    StringBuilder progress = new StringBuilder();
    while (!progress.toString().contains("gap")) {
      int next = process.getErrorStream().read();
      assertNotEquals(-1, next, progress::toString);
      progress.append((char) next);
    }
    // The JVM treats SIGTERM as it does Ctrl-C, which a build in the background inherits as
    // ignored.
    process.toHandle().destroy();
    Outcome outcome = Outcome.of(process);
    assertEquals(
        List.of(0, "feasible"),
        List.of(outcome.status(), outcome.json().get("status").getAsString()));
    assertTrue(
        progress.toString().matches("(?s).*auto +[0-9.]+ s +makespan \\d+, lower bound \\d+, gap"),
        progress::toString);
  }

  @Test
  void withoutTheNativeLibraryAutoSaysSoAndStillSearches()
      throws IOException, InterruptedException {
    String natives = ".*ortools-(linux|darwin|win32).*";
    Outcome auto =
        Outcome.of(
            Outcome.process(natives, List.of(), "solve", model(2, 60), "--iterations", 20_000)
                .start());
    assertEquals(0, auto.status());
    assertTrue(
        auto.err().contains("native library") && auto.out().contains("makespan"), auto::toString);
    Outcome circuit =
        Outcome.of(
            Outcome.process(
                    natives, List.of(), "solve", "examples/kilns.rms", "--method", "circuit")
                .start());
    assertEquals(1, circuit.status());
    assertTrue(circuit.err().contains("auto and search work without it"), circuit.err());
  }

  @Test
  void theEndOfItsInputCanStopARun() throws IOException, InterruptedException {
    Process process =
        Outcome.process(
                "", List.of(), "solve", model(8, 120), "--time-limit", 9999, "--stop-with-input")
            .start();
    process.getOutputStream().close();
    Outcome outcome = Outcome.of(process);
    assertTrue(outcome.err().contains(Engine.STOPPED), outcome::toString);
  }

  @Test
  @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
  void aCachedLibraryThatCannotBeLoadedIsNeitherUsedNorReplaced()
      throws IOException, InterruptedException {
    ProcessBuilder solve =
        Outcome.process(
            "",
            List.of("-Drmsched.probe=true"),
            "solve",
            model(2, 3),
            "--method",
            "circuit",
            "--time-limit",
            120);
    solve.environment().put("XDG_CACHE_HOME", folder.toString());
    assertEquals(0, Outcome.of(solve.start()).status());
    Path cache =
        folder
            .resolve("rmsched")
            .toFile()
            .listFiles((parent, name) -> name.startsWith("ortools"))[0]
            .toPath();
    assertEquals(1, cache.toFile().list((parent, name) -> name.startsWith("runs-on")).length);
    Path library = cache.resolve("libjniortools.so");
    for (int size : new int[] {(int) Files.size(library), 1}) {
      Files.write(library, new byte[size]);
      Outcome outcome = Outcome.of(solve.start());
      assertEquals(
          List.of(0, (long) size), List.of(outcome.status(), Files.size(library)), outcome.err());
    }
  }

  @Test
  void whereTheTrialOfCpSatFailsAutoGoesOnWithoutIt() throws IOException, InterruptedException {
    ProcessBuilder solve =
        Outcome.process(
            "",
            List.of("-Drmsched.probe=true", "-Dos.arch=" + System.getProperty("os.arch")),
            "solve",
            model(2, 60),
            "--iterations",
            20_000);
    solve.environment().put("XDG_CACHE_HOME", folder.toString());
    // The command line overrides this for the solver alone, so only its trial finds no library.
    solve.environment().put("JAVA_TOOL_OPTIONS", "-Dos.arch=none");
    Outcome outcome = Outcome.of(solve.start());
    assertEquals(0, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains("CP-SAT does not run on this Java"), outcome.err());
  }

  @Test
  void aFileThatCannotBeReplacedIsWrittenBeside() throws IOException {
    Path report = folder.resolve("plan.xlsx");
    IOException refusal =
        assertThrows(
            IOException.class,
            () ->
                AtomicFiles.writeText(
                    report,
                    out -> {
                      Files.createDirectories(report.resolve("in the way"));
                      out.write("the plan");
                    }));
    assertTrue(String.valueOf(refusal.getMessage()).endsWith("plan (2).xlsx."), refusal::toString);
    assertEquals("the plan", Files.readString(folder.resolve("plan (2).xlsx")));
  }

  @Test
  void lackOfMemoryIsAMessage() throws IOException, InterruptedException {
    Outcome outcome =
        Outcome.of(Outcome.process("", List.of("-Xmx32m"), "solve", model(4, 900)).start());
    assertEquals(1, outcome.status());
    assertTrue(
        outcome.err().contains("JAVA_OPTS=-Xmx") && !outcome.err().contains("\tat "),
        outcome.err());
  }
}
