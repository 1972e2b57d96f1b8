package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Decisions;

/** One machine with precedence, where only the sum of the setups counts. Its jobs are the stops. */
record OneMachineShop(ShopTables tables) implements TourShop {
  /** The features under which a tour's cost is that of its successions. */
  private static final Set<Feature> FEATURES =
      Set.of(Feature.READY, Feature.PRECEDENCE, Feature.GOAL);

  static boolean suits(Problem problem) {
    Goal goal = problem.goals().get(0);
    return problem.isWithin(FEATURES)
        && problem.machines() == 1
        && problem.jobs() <= MOST_STOPS
        && (goal == Goal.SETUPS
            || goal == Goal.MAKESPAN
                && Arrays.stream(problem.ties().lags()).allMatch(lag -> lag == 0));
  }

  @Override
  public long[][] distances() {
    return IntStream.rangeClosed(0, tables.jobs).mapToObj(this::setupsFrom).toArray(long[][]::new);
  }

  private long[] setupsFrom(int before) {
    return IntStream.rangeClosed(0, tables.jobs)
        .mapToLong(job -> job == tables.jobs || job == before ? 0 : tables.setup(0, before, job))
        .toArray();
  }

  @Override
  public int[][] after() {
    return tables.after;
  }

  @Override
  public int[] tourOf(Decisions decisions) {
    return decisions.order();
  }

  @Override
  public Decisions decisionsOf(int[] tour) {
    return new Decisions(tour, new int[tour.length]);
  }
}
