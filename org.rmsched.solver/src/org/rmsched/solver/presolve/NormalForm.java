package org.rmsched.solver.presolve;

import java.util.Set;
import java.util.stream.IntStream;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Reduction;
import org.rmsched.solver.schedule.Decisions;

/**
 * A problem without the accidents of how its model was written. It has the same schedules as the
 * original, and each goal's value differs by a factor and an offset alone. So two models of one
 * shop give a method the same problem, and with the same seed and iterations the same result.
 */
public final class NormalForm implements Reduction {
  /** The features that it carries over. */
  public static final Set<Feature> FEATURES =
      Set.of(
          Feature.READY,
          Feature.RELEASE,
          Feature.DOWN,
          Feature.CALENDAR,
          Feature.DEADLINE,
          Feature.GOAL);

  private final Problem original;
  private final long origin;
  private final Relabelling relabelling;
  private final long[] offsets;

  public NormalForm(Problem original) {
    this.original = original.requireWithin(FEATURES);
    TimeShift shift = new TimeShift(original);
    origin = shift.origin();
    relabelling = Relabelling.of(shift.problem());
    offsets = original.goals().stream().mapToLong(this::offset).toArray();
  }

  @Override
  public Problem problem() {
    return relabelling.problem();
  }

  @Override
  public Decisions restore(Decisions decisions) {
    return decisions.renumbered(
        job -> relabelling.jobs()[job], machine -> relabelling.machines()[machine]);
  }

  @Override
  public Decisions reduce(Decisions decisions) {
    int[] jobs = inverse(relabelling.jobs(), original.jobs());
    int[] machines = inverse(relabelling.machines(), original.machines());
    return decisions.renumbered(job -> jobs[job], machine -> machines[machine]);
  }

  private static int[] inverse(int[] originals, int count) {
    int[] numbers = new int[count];
    IntStream.range(0, originals.length).forEach(number -> numbers[originals[number]] = number);
    return numbers;
  }

  @Override
  public long restore(int goal, long bound) {
    return scale(original.goals().get(goal)) * bound + offsets[goal];
  }

  private long scale(Goal goal) {
    return goal.measuresTime() ? relabelling.tick() : 1;
  }

  /** Compares the two problems' values if every job ended at the origin. */
  private long offset(Goal goal) {
    long before = goal.empty();
    long after = goal.empty();
    for (int job = 0; job < original.jobs(); job++) {
      before = goal.combine(before, original.term(goal, job, 0, origin));
      after = goal.combine(after, problem().term(goal, job, 0, 0));
    }
    return Goal.value(before) - scale(goal) * Goal.value(after);
  }
}
