package org.rmsched.solver.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.model.text.Words;
import org.rmsched.solver.problem.Demand;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Supply;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.problem.Timing;

/**
 * Finds the jobs that can never have their resources or keep their own waits, whatever the others
 * do.
 */
public final class Misfits {
  private static final int MOST_NAMED = 5;

  private final Problem problem;
  private final Ties ties;
  private final Bookings empty;

  private Misfits(Problem problem) {
    this.problem = problem;
    ties = problem.ties();
    empty = new Bookings(problem);
  }

  /** A note on each, with a way out. If there is any, the problem has no schedule. */
  public static List<String> notes(Problem problem) {
    if (!problem.linksMachines()) {
      return List.of();
    }
    Misfits misfits = new Misfits(problem);
    return IntStream.range(0, problem.jobs())
        .mapToObj(misfits::note)
        .flatMap(Optional::stream)
        .limit(MOST_NAMED)
        .toList();
  }

  private Optional<String> note(int job) {
    if (ties.hasMaxLag(job) && ties.lags()[job] > ties.maxLags()[job]) {
      return Optional.of(
          problem.jobName(job)
              + " must wait at least "
              + problem.lengths().describe(ties.lags()[job])
              + ", but may wait only "
              + problem.lengths().describe(ties.maxLags()[job])
              + ". Lower its lag, or raise its max_lag.");
    }
    if (!problem.features().contains(Feature.RESOURCE)
        || problem.machinesFor(job).anyMatch(machine -> mayFit(machine, job))) {
      return Optional.empty();
    }
    int machine = problem.machinesFor(job).findFirst().orElseThrow();
    long setup = leastSetup(machine, job);
    return Optional.of(
        problem.jobName(job)
            + " can never fit"
            + (problem.machinesFor(job).count() > 1 ? ", on any of its machines" : "")
            + ". On "
            + problem.machineName(machine)
            + why(machine, job, setup, problem.processing(machine, job)));
  }

  /**
   * Where a job fits with one setup, it does with any shorter one. So most need no look at the
   * table's whole column.
   */
  private boolean mayFit(int machine, int job) {
    long first = problem.setup(machine, Problem.START, job);
    return first != Problem.FORBIDDEN && fits(machine, job, first)
        || fits(machine, job, leastSetup(machine, job));
  }

  private long leastSetup(int machine, int job) {
    return IntStream.concat(IntStream.of(Problem.START), Arrays.stream(problem.jobsFor(machine)))
        .filter(before -> before != job)
        .mapToLong(before -> problem.setup(machine, before, job))
        .filter(setup -> setup != Problem.FORBIDDEN)
        .min()
        .orElse(0);
  }

  /** A job that its machine's own calendar has no room for is not the resources' matter. */
  private boolean fits(int machine, int job, long setup) {
    long run = problem.processing(machine, job);
    if (empty.isHopeless(machine, job, setup, run)) {
      return false;
    }
    Timing timing = problem.timing();
    long wanted =
        timing.begin(
            machine, job, problem.readyAfter(machine), timing.release(machine, job), setup, run);
    return !problem.features().contains(Feature.CREW_HOURS)
        || isTooLate(machine, job, wanted, setup, run)
        || !isTooLate(machine, job, empty.fit(machine, job, wanted, setup, run), setup, run);
  }

  private boolean isTooLate(int machine, int job, long begin, long setup, long run) {
    long closing = problem.timing().shifts().closing();
    return problem.timing().deadlines()[job] <= closing
        && problem.timing().hours(machine).endOf(begin + setup + run, run) > closing;
  }

  private String why(int machine, int job, long setup, long run) {
    List<Demand> demands =
        ties.demands(machine, job).filter(demand -> demand.length(setup, run) > 0).toList();
    List<String> wishes = new ArrayList<>();
    for (Demand demand : demands) {
      Supply supply = ties.supplies()[demand.resource()];
      int amount = ties.amountWith(demand, machine, job, setup);
      String wish =
          (demand.phase() == Demand.Phase.SETUP ? "its setup" : "it")
              + " needs "
              + amount
              + " of "
              + ties.resources().get(demand.resource());
      if (amount > supply.most()) {
        return " "
            + wish
            + ", but the count is "
            + (supply.hasHours() ? "never above " : "")
            + supply.most()
            + ". Raise the count, or take fewer.";
      }
      if (supply.hasHours() && supply.longestWith(amount) < problem.timing().shifts().closing()) {
        wishes.add(
            wish
                + " for "
                + problem.lengths().describe(demand.length(setup, run))
                + " (so many are there for at most "
                + problem.lengths().describe(supply.longestWith(amount))
                + " at a time)");
      }
    }
    return " "
        + Words.list(wishes)
        + ". No stretch of the machine's open time has that throughout, and work does not pause for a resource. Lengthen the resource's hours, split the job, or close the machine when they end.";
  }
}
