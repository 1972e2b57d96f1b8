package org.rmsched.solver.timed.lanes;

import java.util.Arrays;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.MachineTypes;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.timed.search.Costs;

/**
 * One machine's jobs, with running sums over them. From those, the least that any string of its
 * jobs would cost at another time is known at once. Position p of a sum covers the jobs before p.
 */
final class Lane {
  private static final int FIRST_ROOM = 8;

  /** The sums that {@link #lines} holds for each position, and their places there. */
  private static final int SUMS = 4;

  private static final int LOSS = 0;
  private static final int GAIN = 1;
  private static final int INTERCEPT = 2;
  private static final int SLOPE = 3;

  final int machine;

  /** See {@link MachineTypes}. */
  final int type;

  final Cursor cursor;
  int size;

  /** By position: the job, its kind, its start, its setup and the cost of that. */
  int[] jobs = new int[0];

  int[] kinds = new int[0];
  long[] starts = new long[0];
  long[] setups = new long[0];
  double[] setupCosts = new double[0];

  /** When the machine is free for the job at each position, and after the last, in worked time. */
  long[] free = new long[0];

  /** The same by the clock. */
  long[] clock = new long[0];

  double[] cost = new double[0];

  /** Likewise, the anchor of a job there, if there is a {@link Lineup}. */
  int[] anchors = {Problem.START};

  /** Counts the changes, so that others can tell whether they are up to date. */
  long version;

  private final Costs costs;

  /**
   * A job that is done a little sooner may end a night sooner. Lines that allowed for all such
   * gains would rule nothing out, so under a calendar they count the mean gain, and may turn a good
   * move down.
   */
  private final double clockPerWorked;

  private long[] idle = new long[0];

  /**
   * Lines that stay below each job's change of cost when it is shifted: {@link Costs#lossRate} and
   * {@link Costs#gainRate} through 0, and the tangent at the {@link Costs#usualDelay}.
   */
  private double[] lines = new double[0];

  Lane(Problem problem, Costs costs, int machine, int type, double speed) {
    this.costs = costs;
    this.machine = machine;
    this.type = type;
    cursor = new Cursor(problem, costs, machine, speed);
    clockPerWorked = problem.timing().shifts().clockPerWorked(machine);
    makeRoom(FIRST_ROOM);
    free[0] = problem.readyAfter(machine);
    clock[0] = problem.timing().ready()[machine];
  }

  private void makeRoom(int room) {
    jobs = Arrays.copyOf(jobs, room);
    kinds = Arrays.copyOf(kinds, room);
    starts = Arrays.copyOf(starts, room);
    setupCosts = Arrays.copyOf(setupCosts, room);
    setups = Arrays.copyOf(setups, room + 1);
    free = Arrays.copyOf(free, room + 1);
    clock = Arrays.copyOf(clock, room + 1);
    cost = Arrays.copyOf(cost, room + 1);
    anchors = Arrays.copyOf(anchors, room + 1);
    idle = Arrays.copyOf(idle, room + 1);
    lines = Arrays.copyOf(lines, SUMS * (room + 1));
  }

  double cost() {
    return cost[size];
  }

  int[] sequence() {
    return Arrays.copyOf(jobs, size);
  }

  /** The job before a position, or {@link Problem#START}. */
  int jobBefore(int position) {
    return position == 0 ? Problem.START : jobs[position - 1];
  }

  /** The setup that the job at a position would need at another place. */
  long setupAt(int place, int position) {
    return place == 0
        ? cursor.initialSetup(kinds[position])
        : cursor.changeovers[kinds[place - 1] * cursor.kinds + kinds[position]];
  }

  /** The position whose setup could begin nearest to a clock time. */
  int positionAt(long time) {
    return nearest(clock, time);
  }

  /** The same for a worked time. */
  int positionAfterWork(long worked) {
    return nearest(free, worked);
  }

  private int nearest(long[] times, long time) {
    int low = 0;
    for (int width = size + 1; width > 1; width -= width >> 1) {
      // A binary search whose steps are masked, as branches would be guessed wrong.
      low += width >> 1 & (int) (times[low + (width >> 1)] - time - 1 >> 63);
    }
    return low < size && times[low + 1] - time < time - times[low] ? low + 1 : low;
  }

  /** How long the machine waits for the jobs between two positions. */
  long waits(int from, int to) {
    return idle[to] - idle[from];
  }

  /**
   * If the machine were free so much later at one position, each job from there up to another would
   * end at least this much later. Idle time takes up a delay. And where there are down windows, a
   * small gain can save the idle time before one.
   */
  long leastShift(int from, int to, long shift) {
    long waits = waits(from, to);
    if (waits == 0) {
      return shift;
    }
    return shift >= 0 ? Math.max(0, shift - waits) : cursor.hasWindows() ? shift - waits : shift;
  }

  /** The least cost of the jobs between two positions, if each ends at least so much later. */
  double leastCost(int from, int to, long shift) {
    return cost[to] - cost[from] + leastChange(from, to, shift);
  }

  /** The same, less what they cost now. */
  double leastChange(int from, int to, long shift) {
    int rate = LOSS + (GAIN - LOSS) * (int) (shift >>> 63);
    double near = shift * sum(from, to, rate);
    double far = sum(from, to, INTERCEPT) + shift * sum(from, to, SLOPE);
    return 0.5 * (near + far + Math.abs(near - far)); // The larger, without a branch.
  }

  private double sum(int from, int to, int which) {
    return lines[SUMS * to + which] - lines[SUMS * from + which];
  }

  /** What it adds to the cost if each job between two positions ends just so much later. */
  double change(int from, int to, long shift) {
    double change = 0;
    for (int position = from; position < to; position++) {
      int job = jobs[position];
      long shifted = cursor.clock(Math.max(1, free[position + 1] + shift), 1);
      change += costs.ofEnd(job, shifted) - costs.ofEnd(job, clock[position + 1]);
    }
    return change;
  }

  /** Puts other jobs in place of those from a position on. */
  void replaceFrom(int position, int[] others, int count) {
    size = position + count;
    if (size > jobs.length) {
      makeRoom(2 * size);
    }
    System.arraycopy(others, 0, jobs, position, count);
    version++;
    retimeFrom(position);
  }

  void retimeFrom(int first) {
    cursor.resume(this, first, free[first], cost[first]);
    for (int position = first; position < size; position++) {
      int job = jobs[position];
      cursor.add(job);
      kinds[position] = cursor.kindOf[job];
      starts[position] = cursor.free - cursor.runs[job];
      setups[position] = cursor.setup;
      setupCosts[position] = cursor.setupCost;
      free[position + 1] = cursor.free;
      clock[position + 1] = cursor.end;
      cost[position + 1] = cursor.cost;
      anchors[position + 1] = cursor.anchor;
      idle[position + 1] = idle[position] + starts[position] - cursor.setup - free[position];
      addLines(SUMS * position, job, cursor.end);
    }
    setups[size] = 0;
  }

  private void addLines(int at, int job, long end) {
    double slope = 0;
    double intercept = -costs.ofEnd(job, end);
    if (costs.isConvex()) {
      slope = costs.lossRate(job, end + costs.usualDelay);
      intercept += costs.ofEnd(job, end + costs.usualDelay) - slope * costs.usualDelay;
    }
    double gain = costs.gainRate(job, end);
    if (cursor.hasCalendar) {
      gain *= clockPerWorked;
      intercept -= gain * costs.usualDelay;
    }
    lines[at + SUMS + LOSS] = lines[at + LOSS] + costs.lossRate(job, end);
    lines[at + SUMS + GAIN] = lines[at + GAIN] + gain;
    lines[at + SUMS + INTERCEPT] = lines[at + INTERCEPT] + intercept;
    lines[at + SUMS + SLOPE] = lines[at + SLOPE] + slope;
  }
}
