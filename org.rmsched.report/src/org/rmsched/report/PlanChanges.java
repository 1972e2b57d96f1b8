package org.rmsched.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.GivenTimes;
import org.rmsched.solver.schedule.Schedule;

/**
 * How a schedule differs from an earlier one.
 *
 * @param before the earlier one's jobs that the problem still has, at their starts
 * @param dropped the names of its others
 */
public record PlanChanges(
    Schedule before, List<Move> moved, List<String> added, List<String> dropped) {
  /** A job that is on another machine. All three are names. */
  public record Move(String job, String from, String to) {
    @Override
    public String toString() {
      return job + " (" + from + " to " + to + ")";
    }
  }

  /** For a result that has a schedule, and started from a plan. */
  public static Optional<PlanChanges> of(Result result) {
    Problem problem = result.problem();
    return problem
        .earlierPlan()
        .flatMap(
            plan ->
                result
                    .schedule()
                    .map(
                        schedule -> {
                          int[] machines = plan.machines();
                          List<Move> moved =
                              schedule.slots().stream()
                                  .filter(
                                      slot ->
                                          machines[slot.job()] >= 0
                                              && machines[slot.job()] != slot.machine())
                                  .map(
                                      slot ->
                                          new Move(
                                              problem.jobName(slot.job()),
                                              problem.machineName(machines[slot.job()]),
                                              problem.machineName(slot.machine())))
                                  .toList();
                          return new PlanChanges(
                              GivenTimes.at(problem, plan.sequences(), plan.starts()),
                              moved,
                              added(problem, plan),
                              plan.dropped());
                        }));
  }

  private static List<String> added(Problem problem, Baseline plan) {
    int[] machines = plan.machines();
    return IntStream.range(0, machines.length)
        .filter(job -> machines[job] < 0)
        .mapToObj(problem::jobName)
        .toList();
  }

  /** What a plan lacks or has too many, if anything. */
  public static Optional<String> note(Problem problem, Baseline plan) {
    List<String> added = added(problem, plan);
    String text =
        (plan.dropped().isEmpty()
                ? ""
                : "Dropped from the plan, as the model no longer has them: "
                    + Words.list(plan.dropped())
                    + ". ")
            + (added.isEmpty() ? "" : "Put into the plan: " + Words.list(added) + ".");
    return Optional.of(text.strip()).filter(said -> !said.isEmpty());
  }

  /** A line each for what moved, was added and was dropped. */
  public List<String> lines() {
    return Stream.of(
            moved.isEmpty()
                ? "No job is on another machine."
                : "Moved to another machine: "
                    + moved.stream().map(Move::toString).collect(Collectors.joining(", "))
                    + ".",
            added.isEmpty() ? "" : "Added: " + String.join(", ", added) + ".",
            dropped.isEmpty() ? "" : "Dropped: " + String.join(", ", dropped) + ".")
        .filter(line -> !line.isEmpty())
        .map(Chars::printable)
        .toList();
  }
}
