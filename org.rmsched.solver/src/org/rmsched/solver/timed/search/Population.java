package org.rmsched.solver.timed.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Tuning;

/**
 * Good schedules that differ from each other. Threads may share one. When there is one too many, of
 * two that are too alike the worse goes, and otherwise the worst of all. What counts as too alike
 * shrinks as time runs out, as in Segura and others' diversity management.
 */
public final class Population<T> {

  private record Member<T>(T schedule, Solution solution, int[] predecessors) {}

  private final int size;
  private final Tuning tuning;
  private final Function<T, Solution> view;
  private final List<Member<T>> members = new ArrayList<>();

  /** The view gives a schedule's sequences and values. */
  public Population(int size, Tuning tuning, Function<T, Solution> view) {
    this.size = size;
    this.tuning = tuning;
    this.view = view;
  }

  public Population<T> emptyCopy() {
    return new Population<>(size, tuning, view);
  }

  public synchronized boolean isFull() {
    return members.size() >= size;
  }

  /** Two members of a full population. */
  public synchronized List<T> drawParents(Rng random) {
    int first = random.below(members.size());
    int second = (first + 1 + random.below(members.size() - 1)) % members.size();
    return List.of(members.get(first).schedule(), members.get(second).schedule());
  }

  /** The progress is that of the search, from 0 to 1. */
  public synchronized void add(T schedule, double progress) {
    Solution solution = view.apply(schedule);
    members.add(new Member<>(schedule, solution, predecessors(solution.sequences())));
    if (members.size() > size) {
      members.sort(Comparator.comparing(Member::solution, Solution.BEST_FIRST));
      members.remove(mostDispensable(tuning.of(Knob.POPULATION_DISTANCE) * (1 - progress)));
    }
  }

  /** The members must be sorted, best first. */
  private int mostDispensable(double leastDistance) {
    int dispensable = members.size() - 1;
    double least = leastDistance;
    for (int worse = 1; worse < members.size(); worse++) {
      for (int better = 0; better < worse; better++) {
        double distance =
            distance(members.get(better).predecessors(), members.get(worse).predecessors());
        if (distance <= least) {
          least = distance;
          dispensable = worse;
        }
      }
    }
    return dispensable;
  }

  private static int[] predecessors(int[][] sequences) {
    int[] predecessors =
        new int[Arrays.stream(sequences).mapToInt(sequence -> sequence.length).sum()];
    for (int[] sequence : sequences) {
      for (int position = 0; position < sequence.length; position++) {
        predecessors[sequence[position]] = position == 0 ? Problem.START : sequence[position - 1];
      }
    }
    return predecessors;
  }

  private static double distance(int[] one, int[] other) {
    int different = 0;
    for (int job = 0; job < one.length; job++) {
      different += one[job] == other[job] ? 0 : 1;
    }
    return (double) different / one.length;
  }
}
