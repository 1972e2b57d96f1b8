package org.rmsched.solver.shop;

import java.util.Arrays;
import java.util.List;
import org.rmsched.solver.model.Goal;
import org.rmsched.solver.model.Problem;

/**
 * One machine's jobs, with the end and the running price of each, and a draft of a changed order.
 */
final class Lane {
  int size;
  int[] jobs = new int[8];
  long[] ends = new long[8];

  /** How far it is from keeping the rules, and then its total for each goal. */
  final long[] totals;

  private final Problem problem;
  private final Prices prices;
  private final int machine;

  /** The price of the jobs before each position. */
  private double[] running = new double[9];

  private int[] draft = new int[8];
  private int draftSize;
  private int firstChange;

  /** From here on the draft has the same jobs, after the same ones, as the end of the lane. */
  private int sameFrom;

  Lane(Problem problem, Prices prices, int machine) {
    this.problem = problem;
    this.prices = prices;
    this.machine = machine;
    totals = new long[problem.goals().size() + 1];
  }

  double price() {
    return running[size];
  }

  /** The first position whose job ends after a time. */
  int positionAt(double time) {
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = low + high >>> 1;
      if (ends[middle] <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Starts a draft with the jobs before a position. */
  void keepBefore(int position) {
    draftSize = 0;
    firstChange = position;
    append(jobs, 0, position);
  }

  void append(int[] source, int from, int to) {
    if (draft.length < draftSize + to - from) {
      draft = Arrays.copyOf(draft, 2 * (draftSize + to - from));
    }
    System.arraycopy(source, from, draft, draftSize, to - from);
    draftSize += to - from;
  }

  /** Ends the draft with the jobs from a position on. */
  void keepFrom(int position) {
    sameFrom = draftSize;
    append(jobs, position, size);
  }

  /** The draft's price; or infinity, as soon as it is sure to pass the most. */
  double draftPrice(double most) {
    double price = running[firstChange];
    long end = firstChange == 0 ? problem.timing().ready()[machine] : ends[firstChange - 1];
    int before = firstChange == 0 ? Problem.START : draft[firstChange - 1];
    for (int position = firstChange; position < draftSize; position++) {
      int job = draft[position];
      long setup = problem.setup(machine, before, job);
      long run = problem.processing(machine, job);
      end = problem.timing().end(machine, job, end, Math.max(0, setup), run);
      price += prices.of(job, setup, run, end);
      int old = position + size - draftSize;
      if (position >= sameFrom && end >= ends[old]) {
        // The rest ends no earlier than it did, so it costs no less.
        double least = price + running[size] - running[old + 1];
        if (end == ends[old] || least > most) {
          return least > most ? Double.POSITIVE_INFINITY : least;
        }
      } else if (price > most) {
        return Double.POSITIVE_INFINITY;
      }
      before = job;
    }
    return price > most ? Double.POSITIVE_INFINITY : price;
  }

  void adoptDraft() {
    int[] old = jobs;
    jobs = draft;
    draft = old;
    size = draftSize;
    if (ends.length < size) {
      ends = new long[jobs.length];
      running = new double[jobs.length + 1];
    }
    refresh();
  }

  /** Works out the ends, prices and totals anew. */
  void refresh() {
    List<Goal> goals = problem.goals();
    totals[0] = 0;
    for (int level = 0; level < goals.size(); level++) {
      totals[level + 1] = goals.get(level).empty();
    }
    long end = problem.timing().ready()[machine];
    for (int position = 0; position < size; position++) {
      int job = jobs[position];
      long setup = problem.setup(machine, position == 0 ? Problem.START : jobs[position - 1], job);
      long run = problem.processing(machine, job);
      end = problem.timing().end(machine, job, end, Math.max(0, setup), run);
      ends[position] = end;
      running[position + 1] = running[position] + prices.of(job, setup, run, end);
      totals[0] += prices.breach(job, setup, end);
      for (int level = 0; level < goals.size(); level++) {
        Goal goal = goals.get(level);
        totals[level + 1] =
            goal.combine(totals[level + 1], goal.term(problem, job, Math.max(0, setup), end));
      }
    }
  }
}
