package org.rmsched.api.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.Micros;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;

/** A {@link PlanFile}'s rows in a problem's numbers. */
final class NumberedPlan {
  final int[][] sequences;
  final long[] starts;
  final BitSet pinned = new BitSet();
  final List<String> dropped = new ArrayList<>();
  final List<String> begunEarlier = new ArrayList<>();
  boolean startsAreUsable = true;

  /** A lenient reading drops what the problem does not have. */
  NumberedPlan(PlanFile file, Problem problem, boolean isLenient, Consumer<String> notes)
      throws BadInput {
    NameIndex machineNames = new NameIndex(problem.labels().machines(), "machine");
    NameIndex jobNames = new NameIndex(problem.labels().jobs(), "job");
    List<List<Integer>> lists =
        Stream.<List<Integer>>generate(ArrayList::new).limit(problem.machines()).toList();
    starts = new long[problem.jobs()];
    Arrays.fill(starts, Ties.LOOSE);
    BitSet seen = new BitSet();
    file.machines.stream().filter(name -> !isLenient).forEach(machineNames::require);
    for (PlanFile.Row row : file.rows) {
      int job = isLenient ? jobNames.find(row.job().text()) : jobNames.require(row.job());
      int machine =
          isLenient && row.isPinned() && job >= 0
              ? machineNames.require(row.machine())
              : machineNames.find(row.machine().text());
      if (job < 0) {
        dropped.add(row.job().text());
      } else if (isLenient && seen.get(job)) {
        row.job()
            .error()
            .accept(problem.jobName(job) + " is in the plan already. List each job once.");
      } else if (machine >= 0) {
        seen.set(job);
        lists.get(machine).add(job);
        take(problem, row, job);
      }
    }
    file.requireNoErrors();
    sequences =
        lists.stream()
            .map(list -> list.stream().mapToInt(job -> job).toArray())
            .toArray(int[][]::new);
    if (Arrays.stream(sequences).anyMatch(this::isOutOfOrder)) {
      startsAreUsable = false;
      Arrays.setAll(starts, job -> pinned.get(job) ? starts[job] : Ties.LOOSE);
      notes.accept(
          file.label
              + ": note: The rows are not in the order of their starts. The order of the rows counts, and the times are computed anew.\n");
    }
  }

  private void take(Problem problem, PlanFile.Row row, int job) {
    OptionalLong start = PlanFile.start(row, problem.instants().clock());
    if (start.orElse(0) < 0) {
      begunEarlier.add(problem.jobName(job));
    } else {
      pinned.set(job, row.isPinned());
      start.ifPresent(known -> starts[job] = problem.lengths().ticks(Micros.decimal(known)));
    }
    startsAreUsable &= starts[job] != Ties.LOOSE;
  }

  private boolean isOutOfOrder(int[] sequence) {
    long[] given =
        Arrays.stream(sequence)
            .mapToLong(job -> starts[job])
            .filter(start -> start != Ties.LOOSE)
            .toArray();
    return IntStream.range(1, given.length).anyMatch(at -> given[at] < given[at - 1]);
  }

  /** Timed with its pins, where those have starts. */
  Schedule timed(Problem problem) {
    BitSet known = (BitSet) pinned.clone();
    pinned.stream().filter(job -> starts[job] == Ties.LOOSE).forEach(known::clear);
    return Timetable.decode(
        known.isEmpty()
            ? problem
            : problem.from(new Baseline(sequences, starts, List.of(), known, 0)),
        sequences);
  }
}
