package org.rmsched.solver.timed.flow;

import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.run.Tuning;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.timed.search.Cooling;

/**
 * One thread's search of a {@link FlowShop}: first the order of its orders, then each stage's own.
 */
public final class FlowSearch {
  /** Over their coolings, the list's temperature and the stages' softness fall by these factors. */
  private static final double LIST_FALL = 8;

  private static final double SOFTNESS_FALL = 4;

  private FlowSearch() {}

  /** Returns the best schedule that it finds, which the run is offered too. */
  public static Decisions cool(Run run, FlowShop shop, Rng random, Budget budget) {
    Tuning tuning = run.tuning();
    double time = Scales.of(run.problem()).time();
    double hot = tuning.of(Knob.FLOW_LIST_HOT) * time;
    long[][] starts =
        new TwoEndedAnnealer(shop, tuning.of(Knob.FLOW_LIST_SOFTNESS) * time, random)
            .cool(
                Cooling.between(hot, hot / LIST_FALL),
                budget.part(tuning.of(Knob.FLOW_LIST_SHARE)));
    double softness = tuning.of(Knob.FLOW_SOFTNESS) * time;
    return new StageAnnealer(run, shop, random)
        .cool(
            starts,
            Cooling.between(softness, softness / SOFTNESS_FALL),
            tuning.of(Knob.FLOW_TEMPERATURE),
            budget.rest(1));
  }
}
