package org.rmsched.api.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rmsched.report.scenario.Scenario;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.run.Refusal;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Status;
import org.rmsched.solver.schedule.Schedule;

/**
 * Solves several models of one shop so that they can be compared. Two searches differ by luck,
 * often by more than their models do. So each model gets the same limits, and then each one's best
 * plan is tried in all the others until none gains any more. A model that only allows more can take
 * the other's plan, and so never ends worse.
 */
public final class CrossTrial {
  private final List<String> names;
  private final List<Result> results;

  /** By model: whose search found the plan that it has. */
  private final int[] finders;

  private CrossTrial(List<String> names, List<Result> results) {
    this.names = names;
    this.results = new ArrayList<>(results);
    finders = IntStream.range(0, results.size()).toArray();
  }

  /**
   * Takes the problems with their names. The first is the base.
   *
   * @param solver solves one, with the same limits each time
   * @throws Refusal before any is solved, if the method cannot take one
   */
  public static List<Scenario> solve(
      List<String> names, List<Problem> problems, Method method, Function<Problem, Result> solver) {
    for (int model = 0; model < problems.size(); model++) {
      try {
        Engine.requireAccepted(problems.get(model), method);
      } catch (Refusal e) {
        throw new Refusal(names.get(model) + ": " + e.getMessage());
      }
    }
    CrossTrial trial = new CrossTrial(names, problems.stream().map(solver).toList());
    trial.exchange();
    return IntStream.range(0, problems.size()).mapToObj(trial::scenario).toList();
  }

  /** It ends, as a plan is only tried again after a gain. */
  private void exchange() {
    int count = results.size();
    BitSet untried = new BitSet();
    untried.set(0, count);
    while (!untried.isEmpty()) {
      int source = untried.nextSetBit(0);
      untried.clear(source);
      for (int target = 0; target < count; target++) {
        if (target != source && gains(source, target)) {
          untried.set(target);
        }
      }
      if (untried.isEmpty()) {
        settleTies(untried);
      }
    }
  }

  /**
   * Of equal plans a model takes that of the earliest model, so that no difference is shown that
   * its change did not cause.
   */
  private void settleTies(BitSet untried) {
    for (int target = 1; target < results.size(); target++) {
      for (int source = 0; source < target; source++) {
        Optional<Schedule> plan = best(source, target);
        if (plan.isPresent() && compare(plan.get(), target) <= 0) {
          untried.set(target, untried.get(target) || compare(plan.get(), target) < 0);
          take(plan.get(), source, target);
          break;
        }
      }
    }
  }

  /** Has a model take another's plan if that is better, and says whether it was. */
  private boolean gains(int source, int target) {
    Optional<Schedule> better = best(source, target).filter(plan -> compare(plan, target) < 0);
    better.ifPresent(plan -> take(plan, source, target));
    return better.isPresent();
  }

  private Optional<Schedule> best(int source, int target) {
    Problem problem = results.get(target).problem();
    return results.get(source).schedule().isEmpty()
        ? Optional.empty()
        : Transfer.of(results.get(source), problem).stream()
            .min(Comparator.comparing(plan -> plan.values(problem), Arrays::compare));
  }

  /** Below 0 if a plan is better than the one that a model has. */
  private int compare(Schedule plan, int model) {
    Result own = results.get(model);
    return own.schedule()
        .map(had -> Arrays.compare(plan.values(own.problem()), had.values(own.problem())))
        .orElse(-1);
  }

  private void take(Schedule plan, int source, int target) {
    Result own = results.get(target);
    boolean isProven =
        own.status() == Status.OPTIMAL
            || own.problem().criteria().size() == 1
                && own.lowerBound().equals(OptionalLong.of(plan.value(own.goal())));
    finders[target] = compare(plan, target) < 0 ? finders[source] : finders[target];
    // Why a search found nothing no longer matters.
    List<String> notes =
        own.notes().stream()
            .filter(note -> own.schedule().isPresent() || note.equals(Engine.STOPPED))
            .toList();
    results.set(
        target,
        new Result(
            own.problem(),
            own.method(),
            isProven ? Status.OPTIMAL : Status.FEASIBLE,
            Optional.of(plan),
            own.lowerBound(),
            own.seconds(),
            notes));
  }

  private Scenario scenario(int model) {
    Result result = results.get(model);
    return new Scenario(
        names.get(model),
        finders[model] == model
            ? result
            : result.withNote(
                "Its plan comes from that of "
                    + names.get(finders[model])
                    + ", which does better here than its own search did."));
  }
}
