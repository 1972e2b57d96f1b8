package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.Precedence;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Timetable;

/**
 * A schedule on the path between two others, as in path relinking. Each job starts at a weighted
 * mean of its two starts, so every order of two jobs that the parents share is kept, and so is the
 * precedence.
 */
final class Blend {
  /** The first parent's weight lies between this and 1 less this. */
  private static final double LEAST_WEIGHT = 0.25;

  private Blend() {}

  /** Each order takes all its machines from one parent. */
  static Decisions of(ShopTables tables, Decisions one, Decisions other, Rng random) {
    Problem problem = tables.problem;
    List<Schedule> parents =
        Stream.of(one, other).map(parent -> Timetable.decode(problem, parent)).toList();
    List<long[]> starts =
        parents.stream().map(parent -> parent.byJob(problem, Slot::start)).toList();
    List<long[]> machines =
        parents.stream().map(parent -> parent.byJob(problem, Slot::machine)).toList();
    double weight = LEAST_WEIGHT + (1 - 2 * LEAST_WEIGHT) * random.unit();
    double[] means = new double[tables.jobs];
    Arrays.setAll(means, job -> weight * starts.get(0)[job] + (1 - weight) * starts.get(1)[job]);
    int[] donors =
        IntStream.range(0, tables.orders.length)
            .map(order -> random.unit() < weight ? 0 : 1)
            .toArray();
    int[] order = Precedence.order(tables.after, Comparator.comparingDouble(job -> means[job]));
    return new Decisions(
        order,
        Arrays.stream(order)
            .map(job -> (int) machines.get(donors[tables.orderOf[job]])[job])
            .toArray());
  }
}
