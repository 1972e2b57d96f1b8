package org.rmsched.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.api.engine.CrossTrial;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.engine.Explainer;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Firmness;
import org.rmsched.api.input.Input;
import org.rmsched.api.input.PlanFile;
import org.rmsched.api.input.TypedTime;
import org.rmsched.model.shop.Shop;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Refusal;
import org.rmsched.solver.run.Result;

/** A valid scheduling problem. */
public final class Model {
  private final Shop shop;
  private final Problem problem;
  private final String warnings;

  private Model(Input input) throws BadInput {
    this(input.validShop(), input.problem(), input.report());
  }

  private Model(Shop shop, Problem problem, String warnings) {
    this.shop = shop;
    this.problem = problem;
    this.warnings = warnings;
  }

  /**
   * This model, to be solved from an earlier plan, of it or of an earlier state of it. Jobs that
   * are gone are dropped, and new ones put in.
   *
   * @param freeze jobs that the plan starts earlier keep their machines and starts, and no other
   *     job does; or 0
   * @throws ModelException if the plan does not fit
   * @throws IllegalArgumentException if the freeze is negative or past the limit
   */
  public Model from(Plan plan, double freeze) throws ModelException {
    try {
      return from(PlanFile.read("plan", plan.toJson()), freeze, "");
    } catch (BadInput e) {
      throw new ModelException(e);
    }
  }

  /**
   * The same from a plan's file, as verify takes it. The jobs that it pins keep their machines and
   * starts too.
   *
   * @throws ModelException if it cannot be read, or does not fit
   */
  public Model from(Path plan, double freeze) throws ModelException {
    try {
      return from(PlanFile.read(plan), freeze, "");
    } catch (BadInput e) {
      throw new ModelException(e);
    }
  }

  /**
   * This model, to be solved from an earlier plan whose jobs keep their machines and their order,
   * while their times may slide.
   *
   * @param until only the jobs that the plan starts earlier do so, and no other job comes before
   *     one of them on its machine. With {@link Double#POSITIVE_INFINITY} all do, and new jobs go
   *     anywhere
   * @throws ModelException if the plan does not fit
   * @throws IllegalArgumentException if the time is negative or past the limit
   */
  public Model keeping(Plan plan, double until) throws ModelException {
    try {
      return from(PlanFile.read("plan", plan.toJson()), 0, typed(until));
    } catch (BadInput e) {
      throw new ModelException(e);
    }
  }

  /**
   * As {@link #keeping(Plan, double)}, from a plan's file.
   *
   * @throws ModelException if it cannot be read, or does not fit
   */
  public Model keeping(Path plan, double until) throws ModelException {
    try {
      return from(PlanFile.read(plan), 0, typed(until));
    } catch (BadInput e) {
      throw new ModelException(e);
    }
  }

  private static String typed(double time) {
    return time == Double.POSITIVE_INFINITY ? "all" : ShopDraft.number(time).toPlainString();
  }

  /** What to keep is as on the command line, or empty. */
  private Model from(PlanFile plan, double freeze, String keep) throws BadInput {
    StringBuilder notes = new StringBuilder(warnings);
    // EMF makes its empty lists when they are first asked for, so even reading needs a lock.
    synchronized (shop) {
      Problem again =
          Engine.replanning(
              shop,
              plan,
              new Firmness(
                  TypedTime.read(ShopDraft.number(freeze).toPlainString(), shop),
                  keep.isEmpty() ? Firmness.KEEP_NONE : Firmness.readKeep(keep, shop)),
              notes::append);
      return new Model(shop, again, notes.toString());
    }
  }

  /**
   * Reads a .rms model with its spreadsheets, or a benchmark file.
   *
   * @throws ModelException if it cannot be read, or has errors
   */
  public static Model load(Path file) throws ModelException {
    try {
      return new Model(Engine.load(file));
    } catch (BadInput e) {
      throw new ModelException(e);
    }
  }

  /**
   * Reads a model from its text. Spreadsheets are found from the working directory.
   *
   * @throws ModelException if it has errors
   */
  public static Model parse(String text) throws ModelException {
    try {
      return new Model(Engine.load("model", text));
    } catch (BadInput e) {
      throw new ModelException(e);
    }
  }

  /** Starts a model in code. */
  public static ModelBuilder builder() {
    return new ModelBuilder();
  }

  /** Its warnings and notes, as the check command prints them; or an empty text. */
  public String warnings() {
    return warnings;
  }

  /**
   * Solves it, and returns when there is a proof, a limit is reached, or the run is stopped.
   * Interrupting the calling thread stops it too. Several threads may solve one model at once.
   *
   * @throws ModelException if the method cannot take this model
   */
  public Plan solve(Options options) throws ModelException {
    try {
      return new Plan(solve(problem, options));
    } catch (Refusal e) {
      throw new ModelException(e);
    }
  }

  private static Result solve(Problem problem, Options options) {
    return Engine.solve(
        problem,
        options.method,
        options.limits(),
        now -> options.listener.accept(new Plan(now)),
        options.stop);
  }

  /**
   * Solves this model and some others, each with these options, and tries each one's best plan in
   * all the others. So a model that only allows more never comes out worse. Reports call each by
   * its title, or where that does not tell it apart, by its number.
   *
   * @throws ModelException if the method cannot take one of them
   */
  public Scenarios scenarios(List<Model> others, Options options) throws ModelException {
    List<Problem> problems =
        Stream.concat(Stream.of(this), others.stream()).map(model -> model.problem).toList();
    List<String> titles = problems.stream().map(Problem::title).toList();
    List<String> names =
        IntStream.range(0, titles.size())
            .mapToObj(
                at ->
                    titles.get(at).isEmpty() || Collections.frequency(titles, titles.get(at)) > 1
                        ? "Scenario " + (at + 1)
                        : titles.get(at))
            .toList();
    try {
      return new Scenarios(
          CrossTrial.solve(names, problems, options.method, each -> solve(each, options)));
    } catch (Refusal e) {
      throw new ModelException(e);
    }
  }

  /**
   * Says why an order or a job ends when it does in a plan of this model.
   *
   * @throws ModelException if the model or the plan has none of this name, or the plan does not fit
   */
  public Explanation explain(Plan plan, String name) throws ModelException {
    try {
      return explain(PlanFile.read("plan", plan.toJson()), name);
    } catch (BadInput e) {
      throw new ModelException(e);
    }
  }

  /**
   * Says why an order or a job ends when it does in a plan's file, as verify takes it.
   *
   * @throws ModelException if the model or the plan has none of this name, or the plan cannot be
   *     read or does not fit
   */
  public Explanation explain(Path plan, String name) throws ModelException {
    try {
      return explain(PlanFile.read(plan), name);
    } catch (BadInput e) {
      throw new ModelException(e);
    }
  }

  private Explanation explain(PlanFile plan, String name) throws BadInput {
    Problem fitted;
    synchronized (shop) {
      fitted = Engine.problemFor(shop, List.of(plan));
    }
    StringBuilder notes = new StringBuilder();
    return new Explanation(
        Explainer.explain("model", fitted, plan, name, notes::append), notes.toString());
  }
}
