package org.rmsched.solver.auto;

import java.util.List;
import org.rmsched.solver.makespan.search.LoadAnnealer;
import org.rmsched.solver.makespan.search.SearchTables;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.timed.lanes.LaneSearch;
import org.rmsched.solver.timed.search.Dispatch;

/** The local search alone, on every thread. It works out no bound. */
public final class SearchMethod extends SearchingMethod {

  @Override
  public String name() {
    return "search";
  }

  @Override
  public String description() {
    return "local search alone, without a bound";
  }

  @Override
  boolean proves() {
    return false;
  }

  @Override
  List<int[][]> searchNormal(Run run) {
    Problem problem = run.problem();
    if (problem.startsPlain()) {
      Run plain = run.plain(problem.isPlain() ? 1 : PLAIN_SHARE);
      SearchTables.of(plain).ifPresent(tables -> LoadAnnealer.search(plain, tables, thread -> {}));
    }
    return problem.isPlain()
        ? List.of()
        : LaneSearch.search(run, Dispatch.start(run).sequences(problem), thread -> {});
  }
}
