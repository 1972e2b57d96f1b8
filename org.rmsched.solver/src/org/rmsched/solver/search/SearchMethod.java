package org.rmsched.solver.search;

import java.util.Arrays;
import java.util.Optional;
import org.rmsched.solver.method.Budget;
import org.rmsched.solver.method.Memory;
import org.rmsched.solver.method.Method;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.method.Threads;
import org.rmsched.solver.model.Problem;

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
    int[][] start = Greedy.sequences(run.problem());
    run.offer(start);
    SearchTables.of(run)
        .ifPresent(
            tables -> {
              Annealer[] annealers = new Annealer[run.limits().threads()];
              Threads.inParallel(
                  run,
                  annealers.length,
                  thread -> {
                    annealers[thread] = new Annealer(run, tables, start, thread);
                    annealers[thread].anneal(Budget.share(run, 1));
                  });
              Arrays.stream(annealers).forEach(annealer -> run.settle(annealer.best()));
            });
  }
}
