package org.rmsched.cli;

import java.util.Locale;
import org.rmsched.api.engine.Engine;
import org.rmsched.report.Figures;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Memory;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.run.Result;

/** One line on the terminal that is written over and over. Elsewhere it prints nothing. */
final class ProgressLine implements AutoCloseable {
  private static final String ERASE = "\r\033[K";

  /** A longer line might wrap, and could then not be written over. */
  private static final int WIDTH = 79;

  private final Streams streams;

  ProgressLine(Streams streams) {
    this.streams = streams;
  }

  /** Runs a method, showing its best, bound, gap and time. */
  static Result solve(Streams streams, Problem problem, Method method, Limits limits) {
    Memory.tidy();
    try (ProgressLine line = new ProgressLine(streams)) {
      return Engine.solve(
          problem,
          method,
          limits,
          now ->
              line.show(
                  String.format(
                      Locale.ROOT,
                      "%s %5.1f s  %s",
                      now.method(),
                      now.seconds(),
                      Figures.summary(now))),
          streams.interrupts().listen());
    }
  }

  void show(String text) {
    if (streams.terminal()) {
      streams.say(ERASE + text.substring(0, Math.min(WIDTH, text.length())));
    }
  }

  @Override
  public void close() {
    show("");
  }
}
