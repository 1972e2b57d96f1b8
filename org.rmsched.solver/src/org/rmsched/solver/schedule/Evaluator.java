package org.rmsched.solver.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rmsched.model.Precedence;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * Turns decisions into times, and has the {@link Checker} judge those. What is forbidden takes no
 * time.
 */
public final class Evaluator {
  private Evaluator() {}

  /**
   * Times each machine's jobs as early as they can run. Jobs with fixed starts get their resources
   * first, and then whoever can begin first.
   */
  public static Schedule evaluate(Problem problem, int[][] sequences) {
    Timetable table = new Timetable(problem);
    if (problem.features().contains(Feature.RESOURCE)
        || problem.features().contains(Feature.PRECEDENCE)) {
      interleave(problem, sequences, table);
    } else {
      for (int machine = 0; machine < problem.machines(); machine++) {
        for (int job : sequences[machine]) {
          table.add(table.next(machine, job));
        }
      }
    }
    return table.schedule();
  }

  private static void interleave(Problem problem, int[][] sequences, Timetable table) {
    BitSet listed = new BitSet();
    for (int machine = 0; machine < sequences.length; machine++) {
      int before = Problem.START;
      for (int job : sequences[machine]) {
        listed.set(job);
        if (problem.ties().isFixed(job)) {
          table.reserve(machine, before, job);
        }
        before = job;
      }
    }
    int[] positions = new int[sequences.length];
    Comparator<Slot> soonest =
        Comparator.<Slot, Boolean>comparing(
                slot ->
                    Arrays.stream(problem.ties().after()[slot.job()])
                        .anyMatch(before -> listed.get(before) && !table.isPlaced(before)))
            .thenComparingLong(Slot::setupStart);
    // Where every machine's next job waits for a later one, the first goes ahead and breaks that
    // rule.
    for (int left = Arrays.stream(sequences).mapToInt(row -> row.length).sum(); left > 0; left--) {
      Slot slot =
          IntStream.range(0, sequences.length)
              .filter(machine -> positions[machine] < sequences[machine].length)
              .mapToObj(machine -> table.next(machine, sequences[machine][positions[machine]]))
              .min(soonest)
              .orElseThrow();
      table.add(slot);
      positions[slot.machine()]++;
    }
  }

  /**
   * Takes the starts as they are given, by job. Each setup lies directly before its job, as far as
   * there is time for it.
   */
  public static Schedule at(Problem problem, int[][] sequences, long[] starts) {
    List<List<Slot>> rows = new ArrayList<>();
    for (int machine = 0; machine < sequences.length; machine++) {
      Hours hours = problem.timing().hours(machine);
      List<Slot> row = new ArrayList<>();
      int before = Problem.START;
      for (int job : sequences[machine]) {
        long setup = Math.max(0, problem.setup(machine, before, job));
        long run = Math.max(0, problem.processing(machine, job));
        long worked = hours.worked(starts[job]);
        row.add(
            new Slot(
                machine,
                job,
                setup,
                run,
                setup == 0 ? starts[job] : hours.startOf(Math.max(0, worked - setup)),
                starts[job],
                hours.endOf(worked + run, run)));
        before = job;
      }
      rows.add(row);
    }
    return Checker.check(problem, rows);
  }

  /**
   * A valid schedule with each job as early as the others allow where they are, until none can
   * move.
   */
  public static Schedule compacted(Problem problem, Schedule schedule) {
    Schedule best = schedule;
    for (boolean moved = true; moved; ) {
      long[] setupStarts = new long[problem.jobs()];
      int[] machines = new int[problem.jobs()];
      int[][] after = problem.ties().after().clone();
      for (List<Slot> row : best.rows()) {
        for (int position = 0; position < row.size(); position++) {
          int job = row.get(position).job();
          setupStarts[job] = row.get(position).setupStart();
          machines[job] = row.get(position).machine();
          after[job] =
              position == 0
                  ? after[job]
                  : IntStream.concat(
                          Arrays.stream(after[job]), IntStream.of(row.get(position - 1).job()))
                      .toArray();
        }
      }
      Timetable table = new Timetable(problem);
      Arrays.stream(Precedence.order(after, Comparator.comparingLong(job -> setupStarts[job])))
          .forEach(job -> table.add(table.next(machines[job], job)));
      Schedule earlier = table.schedule();
      moved =
          earlier.breaches().isEmpty()
              && !earlier.rows().equals(best.rows())
              && earlier.slots().stream()
                  .allMatch(slot -> slot.setupStart() <= setupStarts[slot.job()]);
      best = moved ? earlier : best;
    }
    return best;
  }
}
