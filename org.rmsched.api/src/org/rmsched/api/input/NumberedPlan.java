package org.rmsched.api.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.model.Micros;
import org.rmsched.model.Units;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.schedule.GivenTimes;
import org.rmsched.solver.schedule.Replanning;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Timetable;

/**
 * A {@link PlanFile}'s rows in a problem's numbers. It says where it cannot take them as they
 * stand, or refuses them.
 */
final class NumberedPlan {
  /** A plan's further doubts are only counted. */
  private static final int MOST_DOUBTS = 5;

  private final PlanFile file;
  private final Problem problem;
  private final Firmness firmness;
  private final Consumer<String> notes;
  private final PlanStarts given;
  private final List<PlanFile.Doubt> doubts = new ArrayList<>();

  /** By machine, the numbers of its rows; and by row, its job. */
  private final List<List<Integer>> rows;

  private final int[] jobs;

  /** By job, in ticks, or {@link Ties#LOOSE}. */
  private final long[] starts;

  private final BitSet pinned = new BitSet();
  private final BitSet homeless = new BitSet();
  private final BitSet begunEarlier = new BitSet();
  private final List<String> dropped = new ArrayList<>();

  /** Whether the order of the jobs does not settle their times. */
  private final boolean startsCount;

  /**
   * Reads the rows.
   *
   * @param isLenient whether to drop what the problem does not have
   */
  NumberedPlan(
      PlanFile file, Problem problem, boolean isLenient, Firmness firmness, Consumer<String> notes)
      throws BadInput {
    this.file = file;
    this.problem = problem;
    this.firmness = firmness;
    this.notes = notes;
    given = new PlanStarts(file, problem.labels().unit(), problem.instants().clock());
    rows = Stream.<List<Integer>>generate(ArrayList::new).limit(problem.machines()).toList();
    jobs = new int[file.rows.size()];
    starts = new long[problem.jobs()];
    Arrays.fill(starts, Ties.LOOSE);
    startsCount = problem.isTied() || firmness.holdsJobs() || file.wasFrozen || file.hasPins();
    given.faults.stream()
        .limit(Findings.MOST)
        .forEach(fault -> fault.where().error().accept(fault.why()));
    match(isLenient);
    file.requireNoErrors();
    doubts.addAll(file.doubts);
    doubts.addAll(given.doubts);
    putInOrder();
    settleRepeatedHour();
    reportDoubts();
  }

  private void match(boolean isLenient) {
    NameIndex machineNames = new NameIndex(problem.labels().machines(), "machine");
    NameIndex jobNames = new NameIndex(problem.labels().jobs(), "job");
    BitSet seen = new BitSet();
    Set<String> gone = new HashSet<>();
    file.machines.stream().filter(name -> !isLenient).forEach(machineNames::require);
    for (int index = 0; index < jobs.length; index++) {
      PlanFile.Row row = file.rows.get(index);
      int job = isLenient ? jobNames.find(row.job().text()) : jobNames.require(row.job());
      int machine = machineNames.find(row.machine().text());
      jobs[index] = job;
      if (job >= 0 && machine < 0) {
        homeless.set(job);
      }
      if (job < 0) {
        dropped.add(row.job().text());
      } else if (isLenient && seen.get(job)) {
        row.job()
            .error()
            .accept(problem.jobName(job) + " is in the plan already. List each job once.");
      } else if (machine >= 0) {
        seen.set(job);
        rows.get(machine).add(index);
        take(index);
      } else if (isLenient && mayBeHeld(index) && !problem.labels().progress().isRunning(job)) {
        if (gone.add("held on " + row.machine().text())) {
          row.machine()
              .error()
              .accept(
                  machineNames.whyNot(row.machine().text())
                      + " The plan holds "
                      + problem.jobName(job)
                      + " there, by a pin, the freeze or --keep. Mend the name, or take the row out of the plan.");
        }
      } else if (isLenient && gone.add("free on " + row.machine().text())) {
        say(
            row.machine().place(),
            "note",
            machineNames.whyNot(row.machine().text()) + " The jobs there are planned anew.");
      }
    }
  }

  private boolean mayBeHeld(int index) {
    PlanFile.Row row = file.rows.get(index);
    return row.isPinned()
        || firmness.holdsJobs()
            && (hasStart(index)
                ? firmness.holds(given.of(index)[0])
                : !row.machine().text().isEmpty());
  }

  private boolean hasStart(int index) {
    return given.of(index).length > 0;
  }

  private void take(int index) {
    int job = jobs[index];
    if (hasStart(index) && given.of(index)[0] < 0) {
      begunEarlier.set(job);
    } else {
      pinned.set(job, file.rows.get(index).isPinned());
      starts[job] = hasStart(index) ? ticks(given.of(index)[0]) : Ties.LOOSE;
    }
  }

  private long ticks(long micros) {
    return problem.lengths().ticks(Micros.decimal(micros));
  }

  /**
   * Where starts count, they give the order, as a sheet may have been sorted. Elsewhere rows are
   * moved to change it.
   */
  private void putInOrder() throws BadInput {
    List<List<Integer>> disordered = rows.stream().filter(this::isOutOfOrder).toList();
    if (disordered.isEmpty()) {
      return;
    }
    String why = "The rows are not in the order of their starts. ";
    if (!startsCount) {
      Arrays.fill(starts, Ties.LOOSE);
      say(
          file.label,
          "note",
          why + "The order of the rows counts, and the times are computed anew.");
      return;
    }
    disordered.stream()
        .flatMap(List::stream)
        .filter(index -> !hasStart(index))
        .findFirst()
        .map(file.rows::get)
        .ifPresent(
            row ->
                row.job()
                    .error()
                    .accept(
                        why
                            + "So "
                            + Words.quote(row.job().text())
                            + ", which has none, has no place. Give it a start, or put the rows in running order."));
    file.requireNoErrors();
    disordered.forEach(own -> own.sort(Comparator.comparingLong(index -> given.of(index)[0])));
    say(
        file.label,
        "note",
        why + "The starts count. To let the order of the rows count, empty them.");
  }

  private boolean isOutOfOrder(List<Integer> own) {
    List<long[]> times = own.stream().filter(this::hasStart).map(given::of).toList();
    return IntStream.range(1, times.size())
        .anyMatch(at -> times.get(at)[times.get(at).length - 1] < times.get(at - 1)[0]);
  }

  /**
   * A start in the hour that the clocks repeat is the one that fits the row's end, or else the one
   * that breaks fewer rules.
   */
  private void settleRepeatedHour() {
    List<Integer> twice =
        rows.stream()
            .flatMap(List::stream)
            .filter(index -> given.of(index).length > 1 && starts[jobs[index]] != Ties.LOOSE)
            .toList();
    BitSet open = new BitSet();
    twice.forEach(index -> open.set(jobs[index]));
    for (int index : twice) {
      int job = jobs[index];
      open.clear(job);
      long[] first = misfits(index, given.of(index)[0], open);
      int comparison = Arrays.compare(first, misfits(index, given.of(index)[1], open));
      starts[job] = ticks(given.of(index)[comparison > 0 ? 1 : 0]);
      if (comparison == 0 && startsCount) {
        doubts.add(given.twice(file.rows.get(index)));
      }
    }
  }

  /**
   * With a row at a start: whether it misses its end, and how many rules it breaks among the jobs
   * that are settled.
   */
  private long[] misfits(int index, long start, BitSet open) {
    int job = jobs[index];
    starts[job] = ticks(start);
    Schedule trial =
        GivenTimes.at(
            problem, sequences(other -> starts[other] != Ties.LOOSE && !open.get(other)), starts);
    boolean missesItsEnd =
        !given
            .end(file.rows.get(index))
            .equals(problem.instants().local(trial.byJob(problem, Slot::end)[job]));
    return new long[] {
      missesItsEnd ? 1 : 0,
      trial.breaches().stream().filter(breach -> breach.jobs().contains(job)).count()
    };
  }

  private void reportDoubts() throws BadInput {
    doubts.stream()
        .filter(doubt -> doubt.isPinned() || firmness.holdsJobs())
        .limit(MOST_DOUBTS)
        .forEach(doubt -> doubt.where().error().accept(doubt.why()));
    file.requireNoErrors();
    doubts.stream()
        .limit(MOST_DOUBTS)
        .forEach(
            doubt -> say(doubt.where().place(), "warning", doubt.why() + " " + doubt.otherwise()));
    if (doubts.size() > MOST_DOUBTS) {
      say(
          file.label,
          "warning",
          "It has " + Words.count(doubts.size() - MOST_DOUBTS, "more such start") + ".");
    }
  }

  private void say(String place, String severity, String message) {
    notes.accept(Chars.printable(place + ": " + severity + ": " + message) + "\n");
  }

  private int[][] sequences(IntPredicate isKept) {
    return rows.stream()
        .map(own -> own.stream().mapToInt(index -> jobs[index]).filter(isKept).toArray())
        .toArray(int[][]::new);
  }

  private String names(IntStream some) {
    return Words.list(some.mapToObj(problem::jobName).toList());
  }

  /** Gives the jobs without a start the earliest that leaves the others where they are. */
  private void computeMissingStarts(int[][] sequences) {
    BitSet missing = new BitSet();
    BitSet known = new BitSet();
    Arrays.stream(sequences)
        .flatMapToInt(Arrays::stream)
        .forEach(job -> (starts[job] == Ties.LOOSE ? missing : known).set(job));
    if (missing.isEmpty()) {
      return;
    }
    boolean holds = startsCount && !known.isEmpty();
    Timetable.decode(
            holds
                ? problem.from(new Baseline(sequences, starts.clone(), List.of(), known, 0))
                : problem,
            sequences)
        .slots()
        .stream()
        .filter(slot -> missing.get(slot.job()))
        .forEach(slot -> starts[slot.job()] = slot.start());
    missing.andNot(begunEarlier);
    if (!missing.isEmpty() && (holds || missing.intersects(pinned))) {
      say(
          file.label,
          "note",
          "It gives no start for "
              + names(missing.stream())
              + ". Each gets the earliest that its place allows.");
    }
  }

  /** As {@link PlanFile#schedule}. */
  Schedule schedule() {
    int[][] sequences = sequences(job -> true);
    if (!begunEarlier.isEmpty()) {
      say(
          file.label,
          "warning",
          "It starts "
              + names(begunEarlier.stream())
              + " before the model's start. Those starts are computed anew.");
    }
    if (startsCount && Arrays.stream(starts).anyMatch(start -> start != Ties.LOOSE)) {
      computeMissingStarts(sequences);
      return GivenTimes.at(problem, sequences, starts);
    }
    Schedule schedule = Timetable.decode(problem, sequences);
    noteReplacedStarts(schedule.byJob(problem, Slot::start));
    return schedule;
  }

  private void noteReplacedStarts(long[] computed) {
    // A date has whole seconds, and a number six decimals.
    long rounding = problem.instants().hasDates() ? Units.micros(1, problem.labels().unit()) : 1;
    int[] replaced =
        rows.stream()
            .flatMap(List::stream)
            .filter(
                index ->
                    starts[jobs[index]] != Ties.LOOSE
                        && Arrays.stream(given.of(index))
                            .allMatch(
                                start ->
                                    Math.abs(
                                            start
                                                - problem
                                                        .lengths()
                                                        .number(computed[jobs[index]])
                                                        .doubleValue()
                                                    * Micros.ONE)
                                        > rounding))
            .mapToInt(index -> jobs[index])
            .toArray();
    if (replaced.length > 0) {
      say(
          file.label,
          "note",
          "It gives other starts for "
              + names(Arrays.stream(replaced))
              + " than its order does. Without resources, precedence or pins,"
              + " each job starts as early as it can: "
              + problem.jobName(replaced[0])
              + " at "
              + problem.instants().format(computed[replaced[0]])
              + ". Pin a job to keep its start.");
    }
  }

  /** As {@link PlanFile#baseline}. */
  Baseline baseline() {
    // A running job has the model's machine and start, whatever the plan says.
    BitSet running = problem.labels().progress().running();
    begunEarlier.andNot(running);
    running.stream().forEach(job -> starts[job] = problem.ties().fixedStarts()[job]);

    if (!begunEarlier.isEmpty()) {
      say(
          file.label,
          "note",
          "It starts "
              + names(begunEarlier.stream())
              + " before the model's start. "
              + (firmness.keep() == Firmness.KEEP_NONE
                  ? "They are planned anew."
                  : "They keep their places, at later times.")
              + " If they are done, take them out of the model.");
    }
    int[][] kept = Replanning.runningFirst(problem, sequences(job -> !begunEarlier.get(job)));
    computeMissingStarts(kept);
    return new Baseline(
        kept,
        starts,
        dropped,
        pinned,
        ticks(firmness.freeze()),
        Lineups.of(problem, sequences(job -> true), plannedStarts(), homeless, firmness.keep()));
  }

  /** By job, in {@link Micros}: as the plan gives them, or else as they were computed. */
  private long[] plannedStarts() {
    long[] planned =
        Arrays.stream(starts)
            .map(start -> Micros.of(problem.lengths().number(Math.max(0, start)), 0))
            .toArray();
    rows.stream()
        .flatMap(List::stream)
        .filter(index -> hasStart(index) && given.of(index)[0] < 0)
        .forEach(index -> planned[jobs[index]] = given.of(index)[0]);
    return planned;
  }
}
