package org.rmsched.solver.makespan.search;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.rmsched.solver.presolve.NormalForm;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Memory;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Threads;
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
        ? Memory.refusal(SearchTables.bytes(problem.plain()))
        : Optional.empty();
  }

  @Override
  public Set<Feature> features() {
    return Feature.OF_LANES;
  }

  @Override
  public void solve(Run original) {
    NormalForm form = new NormalForm(original.problem());
    Run run = original.reduced(form, 1);
    Problem problem = run.problem();
    if (problem.startsPlain()) {
      Run plain = run.plain(problem.isPlain() ? 1 : PLAIN_SHARE);
      SearchTables.of(plain).ifPresent(tables -> search(plain, tables, thread -> {}));
    }
    if (!problem.isPlain()) {
      List<int[][]> found = TimedSearch.search(run, Dispatch.start(run), thread -> {});
      TimedSearch.noteNearestMiss(original, found.stream().map(form::restore).toList());
    }
  }

  /**
   * Searches a plain problem for what is left of the run. Each thread begins with its first task.
   */
  public static void search(Run run, SearchTables tables, IntConsumer firstTask) {
    Threads.search(
        run,
        tables.start,
        firstTask,
        (start, thread) -> {
          LoadAnnealer annealer = new LoadAnnealer(run, tables, start, thread);
          annealer.anneal(Budget.share(run, 1));
          return annealer.best();
        });
  }
}
