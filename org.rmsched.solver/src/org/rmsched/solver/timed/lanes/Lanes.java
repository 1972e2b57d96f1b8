package org.rmsched.solver.timed.lanes;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.MachineTypes;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Speeds;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.timed.search.Costs;
import org.rmsched.solver.timed.search.Work;

/**
 * One thread's working schedule. A move puts together one or two {@link Draft}s, and has them
 * judged here. Nothing is allocated once the arrays have grown.
 */
final class Lanes {
  final Draft first;
  final Draft second;

  final Work work = new Work();

  /** As in the {@link Costs}. */
  final Optional<Lineup> lineup;

  /** What the last move that was kept added to the cost. */
  double change;

  private final Lane[] lanes;
  private final int[] machineOf;
  private final int[] positionOf;
  private final boolean[] isOpen;
  private final int[] openJobs;
  private int openCount;
  private long stamp;

  Lanes(Problem problem, Costs costs) {
    lineup = costs.lineup;
    int[] types = MachineTypes.of(problem);
    double[] speeds = Speeds.of(problem);
    lanes = new Lane[types.length];
    Arrays.setAll(
        lanes, machine -> new Lane(problem, costs, machine, types[machine], speeds[machine]));
    machineOf = new int[problem.jobs()];
    positionOf = new int[problem.jobs()];
    first = new Draft(lanes, problem.jobs(), work);
    second = new Draft(lanes, problem.jobs(), work);
    isOpen = new boolean[lanes.length];
    Arrays.fill(isOpen, true);
    openJobs = IntStream.range(0, problem.jobs()).filter(this::mayMove).toArray();
    openCount = openJobs.length;
  }

  private boolean mayMove(int job) {
    return lineup.isEmpty() || !lineup.get().isKept(job);
  }

  int jobs() {
    return machineOf.length;
  }

  int machines() {
    return lanes.length;
  }

  Lane lane(int machine) {
    return lanes[machine];
  }

  Lane laneOf(int job) {
    return lanes[machineOf[job]];
  }

  int positionOf(int job) {
    return positionOf[job];
  }

  void load(int[][] sequences) {
    for (Lane lane : lanes) {
      int[] sequence = sequences[lane.machine];
      if (lane.version == 0
          || !Arrays.equals(lane.jobs, 0, lane.size, sequence, 0, sequence.length)) {
        lane.replaceFrom(0, sequence, sequence.length);
        index(lane, 0);
      }
    }
  }

  int[][] sequences() {
    return Arrays.stream(lanes).map(Lane::sequence).toArray(int[][]::new);
  }

  /** Must follow each change of the {@link Costs}. */
  void reprice() {
    stamp++;
    for (Lane lane : lanes) {
      lane.retimeFrom(0);
    }
  }

  /** Lets moves change only these machines' lanes. */
  void open(boolean[] machines) {
    System.arraycopy(machines, 0, isOpen, 0, isOpen.length);
    stamp++;
    openCount = 0;
    for (Lane lane : lanes) {
      for (int position = 0; position < lane.size && isOpen(lane); position++) {
        if (mayMove(lane.jobs[position])) {
          openJobs[openCount++] = lane.jobs[position];
        }
      }
    }
  }

  /** A number that changes whenever a lane, the costs or the open lanes do. */
  long stamp() {
    return stamp;
  }

  boolean isOpen(Lane lane) {
    return isOpen[lane.machine];
  }

  boolean hasOpenJobs() {
    return openCount > 0;
  }

  /** One of the open lanes' jobs that is not kept. */
  int drawJob(Rng random) {
    return openJobs[random.below(openCount)];
  }

  /**
   * Lets two strings change places, of which one may be empty, if that adds no more than the
   * threshold to the cost. On one lane they must not overlap, or nothing happens.
   */
  boolean exchange(
      Lane one, int from, int to, Lane other, int otherFrom, int otherTo, double threshold) {
    if (one == other) {
      return to <= otherFrom
          ? exchangeWithin(one, from, to, otherFrom, otherTo, threshold)
          : otherTo <= from && exchangeWithin(one, otherFrom, otherTo, from, to, threshold);
    }
    first.keep(other, otherFrom);
    first.add(one, from, to);
    if (other.cursor.cost == Double.POSITIVE_INFINITY) {
      return false;
    }
    first.add(other, otherTo, other.size);
    second.keep(one, from);
    second.add(other, otherFrom, otherTo);
    second.add(one, to, one.size);
    return judgeBoth(threshold);
  }

  private boolean exchangeWithin(
      Lane lane, int from, int to, int laterFrom, int laterTo, double threshold) {
    if (to == laterFrom && (from == to || laterFrom == laterTo)) {
      return false;
    }
    first.keep(lane, from);
    first.add(lane, laterFrom, laterTo);
    first.add(lane, to, laterFrom);
    first.add(lane, from, to);
    first.add(lane, laterTo, lane.size);
    return judgeFirst(threshold);
  }

  /** Keeps the first draft if it adds no more than the threshold to the cost. */
  boolean judgeFirst(double threshold) {
    if (first.leastChange() > threshold) {
      return false;
    }
    change = first.change(threshold);
    if (change > threshold) {
      return false;
    }
    first.write();
    apply(first);
    return true;
  }

  /** The same for both drafts together, which must be for different lanes. */
  boolean judgeBoth(double threshold) {
    double secondLeast = second.leastChange();
    if (first.leastChange() + secondLeast > threshold) {
      return false;
    }
    change = first.change(threshold - secondLeast);
    if (change == Double.POSITIVE_INFINITY) {
      return false;
    }
    change += second.change(threshold - change);
    if (change > threshold) {
      return false;
    }
    first.write();
    second.write();
    apply(first);
    apply(second);
    return true;
  }

  private void apply(Draft draft) {
    draft.apply();
    index(lanes[draft.machine], draft.kept);
  }

  /** Notes where a lane's jobs are, from a position on. */
  void index(Lane lane, int from) {
    stamp++;
    for (int position = from; position < lane.size; position++) {
      machineOf[lane.jobs[position]] = lane.machine;
      positionOf[lane.jobs[position]] = position;
    }
  }
}
