package org.rmsched.solver.timed.cpsat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.model.text.Words;
import org.rmsched.solver.makespan.bound.SimpleBound;
import org.rmsched.solver.natives.Natives;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.timed.bound.AloneBound;
import org.rmsched.solver.timed.search.Dispatch;

/** Says in the shop's terms why there is no schedule. */
public final class Infeasibility {
  private static final int MOST_NAMED = 5;
  private static final String SUCCESSIONS =
      "The forbidden successions ('-') leave no way to put all the jobs in order.";

  private final Run run;
  private final Problem problem;

  private Infeasibility(Run run) {
    this.run = run;
    problem = run.problem();
  }

  /** Adds its notes, if the run has proven that there is no schedule. */
  public static void explain(Run run) {
    if (run.bound(0) == Run.NONE) {
      new Infeasibility(run).explain();
    }
  }

  private void explain() {
    AloneBound alone = new AloneBound(problem);
    int[] hopeless = alone.hopelessJobs();
    Arrays.stream(hopeless)
        .limit(MOST_NAMED)
        .forEach(job -> run.note(problem.jobName(job) + whyHopeless(job, alone.earliestEnd(job))));
    if (hopeless.length > MOST_NAMED) {
      run.note("The same holds for " + (hopeless.length - MOST_NAMED) + " more.");
    }
    if (hopeless.length == 0) {
      run.note(
          problem.timing().jobsWithDeadlines().length == 0
                  || SimpleBound.of(problem.plain()) == Run.NONE
              ? SUCCESSIONS
              : conflict());
    }
  }

  private String whyHopeless(int job, long earliestEnd) {
    if (earliestEnd == Run.NONE) {
      return " may neither come first nor follow another job, on any machine that can run it.";
    }
    if (earliestEnd <= problem.timing().shifts().closing()) {
      return " cannot end before "
          + problem.instants().formatEnd(earliestEnd)
          + ", but its deadline is "
          + deadline(job)
          + ".";
    }
    int machine =
        IntStream.range(0, problem.machines())
            .filter(each -> problem.canRun(each, job))
            .findFirst()
            .orElseThrow();
    String takes =
        " can never fit. It takes "
            + problem.lengths().describe(problem.processing(machine, job))
            + " on "
            + problem.machineName(machine);
    return problem.timing().shifts().isUnbroken(machine, job)
        ? takes
            + ", besides its setup, and may not pause. The longest open stretch there is "
            + problem.lengths().describe(problem.timing().hours(machine).longestStretch())
            + ", and none that it could use is long enough. Let it pause, split it, or add overtime."
        : takes
            + ", which has too little open time left for it up to "
            + deadline(job)
            + ". Add shifts to its calendar.";
  }

  private String deadline(int job) {
    return problem.instants().formatEnd(problem.timing().deadlines()[job]);
  }

  /** A job that may fit nowhere has the calendars' closing time for its deadline. */
  private boolean onlyMustFit(int job) {
    return problem.timing().deadlines()[job] == problem.timing().shifts().closing();
  }

  /** Drops each deadline in turn, for good if there is still no schedule without it. */
  private String conflict() {
    BitSet kept = new BitSet();
    int[] jobs = problem.timing().jobsWithDeadlines();
    Arrays.stream(jobs).forEach(kept::set);
    boolean minimal = true;
    for (int job : jobs) {
      kept.clear(job);
      Run trial = run.aside(problem.withDeadlinesOf(kept), 0.5);
      if (!trial.isCutOff()
          && !trial.offer(Dispatch.earliestDueDate(trial.problem()))
          && Natives.failure().isEmpty()) {
        TimedModel.satisfy(trial, Budget.share(trial, 1));
      }
      kept.set(job, trial.bound(0) != Run.NONE);
      minimal &= trial.bound(0) == Run.NONE || trial.schedule().isPresent();
    }
    if (kept.isEmpty()) {
      return SUCCESSIONS;
    }
    if (kept.stream().allMatch(this::onlyMustFit)) {
      return "The calendars have too little open time, or too few stretches that are long enough, for "
          + Words.list(kept.stream().mapToObj(problem::jobName).toList())
          + ", however the jobs are placed.";
    }
    if (kept.cardinality() == 1) {
      return problem.jobName(kept.nextSetBit(0))
          + " cannot end by its deadline of "
          + deadline(kept.nextSetBit(0))
          + ", however the other jobs are placed.";
    }
    return "These deadlines cannot all be met: "
        + kept.stream()
            .mapToObj(
                job ->
                    problem.jobName(job)
                        + (onlyMustFit(job) ? " within its calendar" : " by " + deadline(job)))
            .collect(Collectors.joining(", "))
        + (minimal
            ? ". Without any one of them, the others here could be."
            : ". There was no time to narrow them down.");
  }
}
