package org.rmsched.solver.auto;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rmsched.solver.makespan.search.SearchTables;
import org.rmsched.solver.presolve.NormalForm;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;
import org.rmsched.solver.run.Memory;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.TieBreaker;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.NearestMiss;
import org.rmsched.solver.timed.tied.TiedSearch;

/** A method that is built on the local search, and so takes the problems that the search takes. */
abstract class SearchingMethod implements TieBreaker {
  /** What the makespan gets of a run in which further goals break its ties. */
  static final double PLAIN_SHARE = 0.6;

  @Override
  public final Optional<String> refusal(Problem problem) {
    return problem.startsPlain()
        ? Memory.refusal(SearchTables.bytes(Relaxations.plain(problem)))
        : Optional.empty();
  }

  @Override
  public final Set<Feature> features() {
    return TiedSearch.FEATURES;
  }

  @Override
  public void solve(Run run) {
    NearestMiss.note(run, search(run));
  }

  @Override
  public final void breakTies(Run run) {
    if (proves()
        && run.problem().jobs() <= TimedProofs.MOST_FOR_CP_SAT
        && run.isProven(run.problem().goals().size() - 2)) {
      TimedProofs.byCpSat(run);
    }
    SearchingMethod withoutBounds = new SearchMethod();
    withoutBounds.search(run);
  }

  /** Whether bounds and exact methods take part. */
  abstract boolean proves();

  /**
   * Solves a problem in its normal form. Returns each thread's best sequences, if those may break
   * rules.
   */
  abstract List<int[][]> searchNormal(Run run);

  /** Returns each thread's best schedule, if that may break rules. */
  private Stream<Schedule> search(Run run) {
    if (!run.problem().isWithin(NormalForm.FEATURES)) {
      return new ShopFloor(run, this::search, proves()).solve();
    }
    NormalForm form = new NormalForm(run.problem());
    return searchNormal(run.reduced(form, 1)).stream()
        .map(
            sequences ->
                Timetable.decode(
                    run.problem(), form.restore(Decisions.of(form.problem(), sequences))));
  }
}
