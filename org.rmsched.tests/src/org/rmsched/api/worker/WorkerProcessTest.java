package org.rmsched.api.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.rmsched.solver.run.Result;
import org.rmsched.testing.Models;

class WorkerProcessTest {
  private static final List<Path> CLASS_PATH =
      Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
          .map(Path::of)
          .toList();

  private static WorkerProcess.Listener onProgress(Runnable action) {
    return new WorkerProcess.Listener() {
      @Override
      public void progress(Result now) {
        action.run();
      }

      @Override
      public void finished(Result result) {}

      @Override
      public void refused(String method, String why) {}
    };
  }

  @Test
  void aChildTakesTheUsersOptionsAndSaysSoIfItsMemoryRunsOut() throws IOException {
    WorkerProcess child =
        new WorkerProcess(
            CLASS_PATH,
            WorkerProcess.usersOptions(
                Map.of("JAVA_OPTS", " -Xmx16m -XX:+UseG1GC -javaagent:none.jar")),
            new Request(Models.uniform(4, 900, 1, 9), List.of("auto"), 60, 1, 1));
    assertEquals(Optional.of("The solver ran out of memory."), child.listen(onProgress(() -> {})));
  }

  /** The end of its input is all that a child hears when its parent is killed. */
  @Test
  void aChildEndsByItselfWhenItsInputEnds() throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Worker.class.getName())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (ObjectOutputStream input = new ObjectOutputStream(child.getOutputStream())) {
      input.writeObject(
          new Request(Models.uniform(4, 60, 1, 9), List.of("search", "search"), 9999, 1, 1));
    }
    assertEquals(0, child.waitFor());
  }
}
