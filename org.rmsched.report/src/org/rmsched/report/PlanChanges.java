package org.rmsched.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.GivenTimes;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * How a schedule differs from an earlier one.
 *
 * @param before the earlier one's jobs that the problem still has, at their starts
 * @param orders those whose ends have changed in a way that matters
 * @param reordered the jobs that are on the same machine, but follow another of the plan's jobs
 * @param dropped the names of its jobs that the model no longer has
 * @param done the names of its jobs that are done
 */
public record PlanChanges(
    Schedule before,
    OrderChanges orders,
    List<Move> moved,
    List<String> reordered,
    List<String> added,
    List<String> dropped,
    List<String> done) {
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
        .flatMap(plan -> result.schedule().map(schedule -> of(problem, plan, schedule)));
  }

  private static PlanChanges of(Problem problem, Baseline plan, Schedule schedule) {
    Lineup lineup = plan.lineup();
    Schedule before = GivenTimes.at(problem, plan.sequences(), plan.starts());
    long[] machines = schedule.byJob(problem, Slot::machine);
    int[] moves =
        lineup.moved(schedule.sequences()).filter(job -> lineup.home(job) != Lineup.NONE).toArray();
    return new PlanChanges(
        before,
        OrderChanges.of(problem, lineup, before, schedule),
        Arrays.stream(moves)
            .filter(job -> machines[job] != lineup.home(job))
            .mapToObj(
                job ->
                    new Move(
                        problem.jobName(job),
                        problem.machineName(lineup.home(job)),
                        problem.machineName((int) machines[job])))
            .toList(),
        Arrays.stream(moves)
            .filter(job -> machines[job] == lineup.home(job))
            .mapToObj(problem::jobName)
            .toList(),
        added(problem, plan),
        absent(problem, plan, false),
        absent(problem, plan, true));
  }

  private static List<String> added(Problem problem, Baseline plan) {
    return IntStream.range(0, problem.jobs())
        .filter(job -> plan.lineup().home(job) == Lineup.NONE)
        .mapToObj(problem::jobName)
        .toList();
  }

  /** Of the plan's jobs that the problem lacks, either those that are done or the others. */
  private static List<String> absent(Problem problem, Baseline plan, boolean areDone) {
    Set<String> done = Set.copyOf(problem.labels().progress().done());
    return plan.dropped().stream().filter(name -> done.contains(name) == areDone).toList();
  }

  /** What a plan lacks or has too many, if anything. */
  public static Optional<String> note(Problem problem, Baseline plan) {
    List<String> added = added(problem, plan);
    List<String> dropped = absent(problem, plan, false);
    String text =
        (dropped.isEmpty()
                ? ""
                : "Dropped from the plan, as the model no longer has them: "
                    + Words.list(dropped)
                    + ". ")
            + (added.isEmpty() ? "" : "Put into the plan: " + Words.list(added) + ".");
    return Optional.of(text.strip()).filter(said -> !said.isEmpty());
  }

  /** The counts, in a few words. */
  public String summary() {
    return Stream.of(
            orders.late().isEmpty()
                ? ""
                : Words.count(orders.late().size(), orders.noun()) + " now late",
            orders.onTime().isEmpty()
                ? ""
                : Words.count(orders.onTime().size(), orders.noun()) + " now on time",
            orders.days().isEmpty()
                ? ""
                : Words.count(orders.days().size(), orders.noun()) + " on another day",
            Words.count(moved.size(), "job") + " on another machine",
            reordered.isEmpty() ? "" : Words.count(reordered.size(), "job") + " in another place")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** A line for each kind of change, those that matter most first. */
  public List<String> lines() {
    return Stream.of(
            line("Now late", orders.late()),
            line("Now on time", orders.onTime()),
            line("Ending on another day", orders.days()),
            moved.isEmpty()
                ? "No job is on another machine."
                : line("Moved to another machine", moved),
            line("In another place on the same machine", reordered),
            line("Added", added),
            line("Dropped", dropped),
            done.isEmpty() ? "" : "Done: " + Words.count(done.size(), "job") + ".")
        .filter(line -> !line.isEmpty())
        .map(Chars::printable)
        .toList();
  }

  private static String line(String title, List<?> items) {
    return items.isEmpty()
        ? ""
        : items.stream().map(String::valueOf).collect(Collectors.joining(", ", title + ": ", "."));
  }
}
