package org.rmsched.api.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.BenchmarkReader;
import org.rmsched.api.input.Firmness;
import org.rmsched.api.input.Input;
import org.rmsched.api.input.PlanFile;
import org.rmsched.api.input.UnderWay;
import org.rmsched.api.xmi.XmiReader;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.TextFiles;
import org.rmsched.model.Goal;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Words;
import org.rmsched.report.LapsedWaits;
import org.rmsched.report.PlanChanges;
import org.rmsched.report.Work;
import org.rmsched.solver.Solver;
import org.rmsched.solver.compile.Problems;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Status;
import org.rmsched.solver.schedule.FixedJobs;
import org.rmsched.solver.schedule.KeptJobs;

/** The door through which the command line, the workbench and the public API all go in. */
public final class Engine {
  /** The note on a run that was cancelled before it had a proof. */
  public static final String STOPPED = "The run was stopped before its limit.";

  private Engine() {}

  /**
   * Reads and validates a model, an XMI file or a benchmark file.
   *
   * @throws BadInput if there is no text to validate
   */
  public static Input load(Path file) throws BadInput {
    try {
      Input input = load(file.toString(), TextFiles.read(file));
      if (input.shop().isEmpty() && Sheet.isNamedAsOne(file.toString())) {
        throw BadInput.of(file, sheetAdvice(file));
      }
      return input;
    } catch (IOException e) {
      throw BadInput.of(
          file,
          Sheet.isNamedAsOne(file.toString()) && Files.isRegularFile(file)
              ? sheetAdvice(file)
              : e.getMessage());
    }
  }

  private static String sheetAdvice(Path file) {
    return "This is a sheet, and not a model. 'rmsched import' writes a model for it: rmsched import "
        + Spelling.quote(file.toString())
        + " > plan.rms";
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
    AtomicBoolean wasCancelled = new AtomicBoolean();
    Result found =
        Solver.solve(
            problem,
            method,
            limits,
            listener,
            () -> {
              wasCancelled.compareAndSet(false, cancelled.getAsBoolean());
              return wasCancelled.get();
            });
    Result noted =
        found
            .schedule()
            .flatMap(schedule -> LapsedWaits.note(problem, schedule))
            .map(found::withNote)
            .orElse(found);
    Result told = wasCancelled.get() ? asStopped(noted) : noted;
    Result result =
        found.status() == Status.INFEASIBLE
            ? FixedJobs.advice(problem)
                .or(() -> KeptJobs.advice(problem))
                .map(told::withNote)
                .orElse(told)
            : told;
    return problem
        .baseline()
        .flatMap(plan -> PlanChanges.note(problem, plan))
        .map(result::withNote)
        .orElse(result);
  }

  /** With the note that it was stopped, unless it has a proof or that note. */
  public static Result asStopped(Result result) {
    return result.status().isProven() || result.notes().contains(STOPPED)
        ? result
        : result.withNote(STOPPED);
  }

  /** For a person: the result with a note, if jobs are late and no goal counts that. */
  public static Result withAdvice(Result result) {
    Problem problem = result.problem();
    int late = result.schedule().map(schedule -> Work.late(problem, schedule).size()).orElse(0);
    if (late == 0 || problem.minimises(Goal::readsDues)) {
      return result;
    }
    return result.withNote(
        Words.count(late, problem.labels().orders().noun())
            + (late == 1 ? " is" : " are")
            + " late, and no goal counts that. To make due dates count, let the model say: minimize tardiness then "
            + problem.aims());
  }

  /**
   * Asks a method whether it can take a problem.
   *
   * @throws Refusal if not
   */
  public static void requireAccepted(Problem problem, Method method) {
    Solver.requireAccepted(problem, method);
  }

  /** A shop's problem, in ticks that can hold the times of some plans. */
  public static Problem problemFor(Shop shop, List<PlanFile> plans) {
    return Problems.of(
        shop, plans.stream().flatMapToLong(plan -> plan.instants(shop, false)).toArray());
  }

  /**
   * The problem of planning a shop again.
   *
   * @throws BadInput if the plan has a job twice, or a pinned, frozen or kept job cannot be read as
   *     it stands
   */
  public static Problem replanning(
      Shop shop, PlanFile plan, Firmness firmness, Consumer<String> notes) throws BadInput {
    Problem problem =
        problemFor(UnderWay.applied(shop, plan, firmness.freeze(), notes), plan, firmness);
    return problem.from(plan.baseline(problem, firmness, notes));
  }

  /** A shop's problem, in ticks that can hold a plan's times and its freeze. */
  public static Problem problemFor(Shop shop, PlanFile plan, Firmness firmness) {
    return Problems.of(
        shop,
        LongStream.concat(
                LongStream.of(firmness.freeze()), plan.instants(shop, firmness.holdsJobs()))
            .toArray());
  }
}
