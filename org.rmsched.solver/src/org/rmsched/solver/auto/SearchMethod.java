package org.rmsched.solver.auto;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rmsched.solver.makespan.search.LoadAnnealer;
import org.rmsched.solver.makespan.search.SearchTables;
import org.rmsched.solver.presolve.NormalForm;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;
import org.rmsched.solver.run.Memory;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.timed.search.Dispatch;
import org.rmsched.solver.timed.search.TimedSearch;

/** The local search alone, on every thread. It works out no bound. */
public final class SearchMethod implements Method {
  /** What the makespan gets of a run in which further goals break its ties. */
  public static final double PLAIN_SHARE = 0.6;

  @Override
  public String name() {
    return "search";
  }

  @Override
  public String description() {
    return "local search alone, without a bound";
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    return problem.startsPlain()
        ? Memory.refusal(SearchTables.bytes(Relaxations.plain(problem)))
        : Optional.empty();
  }

  @Override
  public Set<Feature> features() {
    return Feature.OF_SHOP_FLOOR;
  }

  @Override
  public void solve(Run run) {
    TimedSearch.noteNearestMiss(run, search(run));
  }

  /** Returns each thread's best schedule, if that may break rules. */
  private static Stream<Schedule> search(Run run) {
    return NormalForm.suits(run.problem())
        ? AutoMethod.inNormalForm(run, SearchMethod::searchNormal)
        : new ShopFloor(run, SearchMethod::search, false).solve();
  }

  private static List<int[][]> searchNormal(Run run) {
    Problem problem = run.problem();
    if (problem.startsPlain()) {
      Run plain = run.plain(problem.isPlain() ? 1 : PLAIN_SHARE);
      SearchTables.of(plain).ifPresent(tables -> LoadAnnealer.search(plain, tables, thread -> {}));
    }
    return problem.isPlain()
        ? List.of()
        : TimedSearch.search(run, Dispatch.start(run), thread -> {});
  }
}
