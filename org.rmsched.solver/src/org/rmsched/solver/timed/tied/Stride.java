package org.rmsched.solver.timed.tied;

import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Tuning;

/**
 * How far a {@link ListWalk} looks. Distances are places in the list.
 *
 * @param reach of a usual move
 * @param farChance that a move reaches as far as the list is timed
 * @param lookahead how far ahead of the sweep that is
 * @param movesPerJob in one sweep
 */
record Stride(int reach, double farChance, int lookahead, int movesPerJob) {
  /** For pursuing a goal. */
  static Stride usual(ShopTables tables, Tuning tuning) {
    boolean hasResources = tables.problem.features().contains(Feature.RESOURCE);
    return new Stride(
        places(tables, tuning, Knob.LIST_REACH),
        tuning.of(
            tables.problem.features().contains(Feature.CREW_HOURS)
                ? Knob.CREW_HOURS_FAR
                : Knob.LIST_FAR),
        places(
            tables,
            tuning,
            hasResources ? Knob.LIST_LOOKAHEAD_WITH_RESOURCES : Knob.LIST_LOOKAHEAD),
        tuning.whole(Knob.LIST_SWEEP));
  }

  /** For tight deadlines, which leave a job only the places near its own. */
  static Stride ofRepair(ShopTables tables, Tuning tuning) {
    return new Stride(
        places(tables, tuning, Knob.REPAIR_REACH),
        0,
        places(tables, tuning, Knob.REPAIR_LOOKAHEAD),
        tuning.whole(Knob.REPAIR_SWEEP));
  }

  /** For a knob that gives them for each machine. */
  static int places(ShopTables tables, Tuning tuning, Knob knob) {
    return (int) Math.min(tables.jobs, Math.ceil(tuning.of(knob) * tables.machines));
  }
}
