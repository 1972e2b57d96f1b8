package org.rmsched.solver.timed.tied;

import java.util.Collections;
import java.util.Set;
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
 * @param screens whether moves must pass by guessed times before anything is booked
 */
record Stride(int reach, double farChance, int lookahead, int movesPerJob, boolean screens) {
  /** For pursuing a goal. */
  static Stride usual(ShopTables tables, Tuning tuning) {
    boolean hasResources = tables.problem.features().contains(Feature.RESOURCE);
    return new Stride(
        places(tables, tuning, Knob.LIST_REACH),
        tuning.of(Knob.LIST_FAR),
        places(
            tables,
            tuning,
            hasResources ? Knob.LIST_LOOKAHEAD_WITH_RESOURCES : Knob.LIST_LOOKAHEAD),
        tuning.whole(Knob.LIST_SWEEP),
        hasCrews(tables));
  }

  /** For tight deadlines, which leave a job only the places near its own. */
  static Stride ofRepair(ShopTables tables, Tuning tuning) {
    double factor = hasCrews(tables) ? tuning.of(Knob.REPAIR_CREW_FACTOR) : 1;
    return new Stride(
        places(tables, factor * tuning.of(Knob.REPAIR_REACH)),
        0,
        places(tables, factor * tuning.of(Knob.REPAIR_LOOKAHEAD)),
        tuning.whole(Knob.REPAIR_SWEEP),
        false);
  }

  /** For a knob that gives them for each machine. */
  static int places(ShopTables tables, Tuning tuning, Knob knob) {
    return places(tables, tuning.of(knob));
  }

  private static int places(ShopTables tables, double perMachine) {
    return (int) Math.min(tables.jobs, Math.ceil(perMachine * tables.machines));
  }

  /** Whether resources have amounts or hours. Most jobs then take some. */
  private static boolean hasCrews(ShopTables tables) {
    return !Collections.disjoint(
        tables.problem.features(), Set.of(Feature.AMOUNT, Feature.CREW_HOURS));
  }
}
