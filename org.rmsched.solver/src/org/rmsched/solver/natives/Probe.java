package org.rmsched.solver.natives;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Finds out in a process of its own whether CP-SAT can run. On Windows an old msvcp140.dll in the
 * JDK lets it load, and then crashes Java at the first solve.
 */
public final class Probe {
  /** The system property that turns it on or off. By default it is on for Windows only. */
  static final String SWITCH = "rmsched.probe";

  private static final String BEGUN = "begun";
  private static final String SOLVED = "solved";
  private static final long PATIENCE_SECONDS = 60;

  private Probe() {}

  public static void main(String[] arguments) {
    System.out.println(BEGUN);
    if (Natives.failure().isEmpty()) {
      CpModel model = new CpModel();
      model.minimize(model.newIntVar(0, 1, "x"));
      new CpSolver().solve(model);
      System.out.println(SOLVED);
    }
  }

  /**
   * Whether a trial solve failed. One that succeeded is noted in the libraries' folder, for this
   * Java.
   */
  static boolean fails(Path folder) throws IOException {
    String home = System.getProperty("java.home");
    Path note =
        folder.resolve("runs-on-" + Integer.toHexString((home + Runtime.version()).hashCode()));
    if (Files.exists(note)) {
      return false;
    }
    Process trial =
        new ProcessBuilder(
                Path.of(home, "bin", "java").toString(),
                "-D" + SWITCH + "=false",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-cp",
                System.getProperty("java.class.path"),
                Probe.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .execute(trial.toHandle()::destroyForcibly);
    String said = new String(trial.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
    if (said.contains(SOLVED)) {
      Files.writeString(note, home);
    }
    // A program with class loaders of its own has no class path on which a trial can begin.
    return said.contains(BEGUN) && !said.contains(SOLVED);
  }
}
