package org.rmsched.solver.timed.cpsat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.rmsched.model.text.Words;
import org.rmsched.solver.makespan.bound.SimpleBound;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.GivenTimes;
import org.rmsched.solver.timed.bound.AloneBound;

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
    AloneBound alone = new AloneBound(problem.with(Ties.none(problem.machines(), problem.jobs())));
    int[] hopeless = alone.hopelessJobs();
    Arrays.stream(hopeless)
        .limit(MOST_NAMED)
        .forEach(job -> run.note(problem.jobName(job) + whyHopeless(job, alone.earliestEnd(job))));
    if (hopeless.length > MOST_NAMED) {
      run.note("The same holds for " + (hopeless.length - MOST_NAMED) + " more.");
    }
    if (hopeless.length == 0) {
      run.note(SimpleBound.of(Relaxations.plain(problem)) == Run.NONE ? SUCCESSIONS : conflict());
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
    int machine = problem.machinesFor(job).findFirst().orElseThrow();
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

  private String conflict() {
    Conflict conflict = new Conflict(problem);
    conflict.narrow(run);
    List<Conflict.Item> items = List.copyOf(conflict.kept);
    if (items.isEmpty()) {
      return problem.features().contains(Feature.KEEP)
          ? "With the kept jobs in their order, the forbidden successions ('-') leave no way to put all the jobs in order."
          : SUCCESSIONS;
    }
    boolean onlyDeadlines = items.stream().allMatch(item -> item.kind() == Conflict.Kind.DEADLINE);
    int first = items.get(0).number();
    if (onlyDeadlines && items.stream().allMatch(item -> onlyMustFit(item.number()))) {
      return "The calendars have too little open time, or too few stretches that are long enough, for "
          + Words.list(items.stream().map(item -> problem.jobName(item.number())).toList())
          + ", however the jobs are placed.";
    }
    if (items.size() == 1) {
      return (onlyDeadlines
              ? problem.jobName(first) + " cannot end by its deadline of " + deadline(first)
              : "This cannot be kept: " + describe(items.get(0)))
          + ", however the other jobs are placed."
          + whyNotThere(items.get(0));
    }
    return (onlyDeadlines ? "These deadlines cannot all be met: " : "These cannot all be kept: ")
        + items.stream()
            .map(this::describe)
            .collect(Collectors.joining(onlyDeadlines ? ", " : "; "))
        + (conflict.isMinimal
            ? ". Without any one of them, the others here could be."
            : ". There was no time to narrow them down.");
  }

  /** For a fixed start: what holds the job back on its first machine. */
  private String whyNotThere(Conflict.Item item) {
    if (item.kind() != Conflict.Kind.PIN) {
      return "";
    }
    int job = item.number();
    int[][] alone = new int[problem.machines()][0];
    problem.machinesFor(job).findFirst().ifPresent(machine -> alone[machine] = new int[] {job});
    return GivenTimes.at(problem, alone, problem.ties().fixedStarts()).breaches().stream()
        .filter(breach -> breach.jobs().contains(job))
        .map(breach -> " " + breach.message())
        .findFirst()
        .orElse("");
  }

  private String describe(Conflict.Item item) {
    Ties ties = problem.ties();
    int number = item.number();
    return switch (item.kind()) {
      case DEADLINE ->
          problem.jobName(number)
              + (onlyMustFit(number) ? " within its calendar" : " by " + deadline(number));
      case PIN ->
          problem.jobName(number) + " at " + problem.instants().format(ties.fixedStarts()[number]);
      case PRECEDENCE ->
          problem.jobName(number)
              + " after "
              + Words.list(Arrays.stream(ties.after()[number]).mapToObj(problem::jobName).toList());
      case MAX_LAG ->
          problem.jobName(number)
              + (ties.maxLags()[number] == 0
                  ? " without a wait"
                  : " with a wait of at most "
                      + problem.lengths().describe(ties.maxLags()[number]));
      case RESOURCE ->
          ties.supplies()[number].hasHours()
              ? "the hours and numbers of " + ties.resources().get(number)
              : "only " + ties.supplies()[number].most() + " of " + ties.resources().get(number);
      case FREEZE -> "the freeze until " + problem.instants().format(ties.freeze());
    };
  }
}
