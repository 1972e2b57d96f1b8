package org.rmsched.solver.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.rmsched.solver.method.Budget;
import org.rmsched.solver.method.Memory;
import org.rmsched.solver.method.Method;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.method.Threads;
import org.rmsched.solver.model.Problem;
import org.rmsched.solver.model.Schedule;

/** The local search alone, on every thread. It proves nothing. */
public final class SearchMethod implements Method {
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
    return Memory.refusal(SearchTables.bytes(problem));
  }

  @Override
  public void solve(Run run) {
    SearchTables.of(run).ifPresent(tables -> search(run, tables, thread -> {}));
  }

  /** Searches on every thread for what is left of the run. Each thread first does its errand. */
  public static void search(Run run, SearchTables tables, IntConsumer errand) {
    int[][] start = run.schedule().map(Schedule::sequences).orElse(tables.start);
    int[][][] found = new int[run.limits().threads()][][];
    Threads.inParallel(
        run,
        found.length,
        thread -> {
          errand.accept(thread);
          found[thread] = start;
          if (!run.isCutOff() && (run.isReproducible() || !run.isProven())) {
            Annealer annealer = new Annealer(run, tables, start, thread);
            annealer.anneal(Budget.share(run, 1));
            found[thread] = annealer.best();
          }
        });
    Arrays.stream(found).forEach(run::settle);
  }
}
