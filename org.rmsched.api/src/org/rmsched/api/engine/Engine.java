package org.rmsched.api.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.BenchmarkReader;
import org.rmsched.api.input.Input;
import org.rmsched.api.input.ScheduleReader;
import org.rmsched.api.xmi.XmiReader;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.text.TextFiles;
import org.rmsched.solver.Solver;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule;

/** The door through which the command line, the workbench and the public API all go in. */
public final class Engine {
  private Engine() {}

  /**
   * Reads and validates a model, an XMI file or a benchmark file.
   *
   * @throws BadInput if there is no text to validate
   */
  public static Input load(Path file) throws BadInput {
    try {
      return load(file.toString(), TextFiles.read(file));
    } catch (IOException e) {
      throw BadInput.of(file, e.getMessage());
    }
  }

  /** Validates the text of a file, from whose folder its spreadsheets are found. */
  public static Input load(String file, String text) {
    if (XmiReader.recognises(text)) {
      return Input.read(file, text, XmiReader::read);
    }
    if (BenchmarkReader.recognises(text)) {
      return Input.read(file, text, BenchmarkReader::read);
    }
    Analysis analysis = RmsLanguage.analyze(text, Optional.of(Path.of(file)));
    return new Input(file, text, analysis.sheets(), analysis.diagnostics(), analysis.shop());
  }

  /**
   * Solves a problem here. An interrupt of the calling thread counts as cancellation.
   *
   * @param listener hears where the run stands ten times a second, on the calling thread
   * @param cancelled asked on the calling thread; once true, the best so far is returned
   * @throws Refusal if the method cannot take this problem
   */
  public static Result solve(
      Problem problem,
      Method method,
      Limits limits,
      Consumer<Result> listener,
      BooleanSupplier cancelled) {
    return Solver.solve(problem, method, limits, listener, cancelled);
  }

  /**
   * Asks a method whether it can take a problem.
   *
   * @throws Refusal if not
   */
  public static void requireAccepted(Problem problem, Method method) {
    Solver.requireAccepted(problem, method);
  }

  /**
   * The schedule in a file, timed, with the rules that it breaks.
   *
   * @throws BadInput if it is not a schedule, or names what the problem does not have
   */
  public static Schedule verify(Problem problem, Path file, Consumer<String> notes)
      throws BadInput {
    return ScheduleReader.read(problem, file, notes);
  }
}
