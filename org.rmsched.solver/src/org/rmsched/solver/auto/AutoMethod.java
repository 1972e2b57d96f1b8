package org.rmsched.solver.auto;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.rmsched.solver.makespan.bound.SimpleBound;
import org.rmsched.solver.makespan.exact.SubsetSolver;
import org.rmsched.solver.makespan.search.LoadAnnealer;
import org.rmsched.solver.makespan.search.SearchTables;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.timed.bound.AloneBound;
import org.rmsched.solver.timed.cpsat.Infeasibility;
import org.rmsched.solver.timed.lanes.LaneSearch;
import org.rmsched.solver.timed.search.Dispatch;

/**
 * The search, lower bounds, and exact methods where they can finish. One thread works on bounds and
 * proofs before it joins the others, which search from the start.
 */
public final class AutoMethod extends SearchingMethod {
  /** Up to so many steps, the exact solver over subsets is tried first. */
  private static final double SUBSET_STEPS = 3e7;

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "local search with a proven bound, and exact methods where they can finish";
  }

  @Override
  public void solve(Run run) {
    super.solve(run);
    Infeasibility.explain(run);
  }

  @Override
  boolean proves() {
    return true;
  }

  @Override
  List<int[][]> searchNormal(Run run) {
    if (!run.problem().isPlain()) {
      return timed(run);
    }
    plain(run.plain(1));
    return List.of();
  }

  private static void plain(Run run) {
    Optional<SearchTables> prepared = SearchTables.of(run);
    // Otherwise this bound waits for the proofs, so that the other threads search meanwhile.
    if (SubsetSolver.steps(run.problem()) <= SUBSET_STEPS || run.isCutOff()) {
      run.raiseBound(SimpleBound.of(run.problem()));
      if (!run.isOver()) {
        SubsetSolver.solve(run);
      }
    }
    if (prepared.isPresent() && !run.isOver()) {
      IntConsumer firstTask = proofsFirst(run, new MakespanProofs(run, prepared.get())::attempt);
      if (!run.isOver()) {
        LoadAnnealer.search(run, prepared.get(), firstTask);
      }
    }
  }

  /** Returns each thread's best sequences, if it came to a search. */
  private static List<int[][]> timed(Run run) {
    int[][] start = Dispatch.start(run).sequences(run.problem());
    new AloneBound(run.problem()).raise(run);
    if (run.problem().startsPlain() && !run.isOver()) {
      plain(run.plain(PLAIN_SHARE));
    }
    IntConsumer firstTask = proofsFirst(run, new TimedProofs(run, start)::attempt);
    return run.isOver() ? List.of() : LaneSearch.search(run, start, firstTask);
  }

  /**
   * The threads' first task, by which one of them does the proofs. In a reproducible run no thread
   * may see what another has found by then, so the proofs are done here and now.
   */
  static IntConsumer proofsFirst(Run run, Runnable proofs) {
    if (run.isReproducible() && !run.isOver()) {
      proofs.run();
    }
    return thread -> {
      if (thread == 0 && !run.isReproducible()) {
        proofs.run();
      }
    };
  }
}
