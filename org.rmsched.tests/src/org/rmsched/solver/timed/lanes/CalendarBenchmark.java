package org.rmsched.solver.timed.lanes;

import java.util.Locale;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.timed.search.Cooling;
import org.rmsched.solver.timed.search.Dispatch;
import org.rmsched.testing.Models;
import org.rmsched.testing.MonthOfOrders;

/**
 * Measures the moves a second of one cooling on one thread, with shifts and without. It is no test.
 */
public final class CalendarBenchmark {
  private static final int JOBS = 1_000;
  private static final int MACHINES = 20;
  private static final double SECONDS = 5;

  private CalendarBenchmark() {}

  public static void main(String[] arguments) {
    for (double load : new double[] {0.95, 1.1}) {
      for (boolean hasShifts : new boolean[] {false, true}) {
        Problem problem = Models.problem(MonthOfOrders.text(JOBS, MACHINES, load, hasShifts));
        Run run = new Run(problem, "search", Limits.of(SECONDS));
        Annealer annealer =
            new Annealer(run, Dispatch.start(run).sequences(problem), new Rng(1, 0));
        annealer.cool(
            annealer.best().sequences(),
            0,
            Cooling.between(
                run.tuning().of(Knob.LANE_HOT) / 2, run.tuning().of(Knob.LANE_COLD) / 2),
            Budget.share(run, 1));
        System.out.printf(
            Locale.ROOT,
            "load %.2f, %s shifts: %,.0f moves a second, tardiness %,d%n",
            load,
            hasShifts ? "with" : "without",
            annealer.attempts() / run.seconds(),
            run.best());
      }
    }
  }
}
