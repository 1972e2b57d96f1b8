package org.rmsched.solver.timed.bound;

import java.util.Arrays;
import java.util.List;
import org.rmsched.solver.run.Budget;

/**
 * A quick and smooth likeness of the {@link ShortestPaths}, on which good prices are found. It
 * proves nothing.
 *
 * <p>Each minimum becomes a soft one, -log2(sum of 2^-value), with values counted in temperatures.
 * So the machines spread over all their paths, the shorter the likelier, and the bound has a
 * gradient: one less how often each job runs. Values are kept only at every so many units of time,
 * and are interpolated in between, which unlike rounding hardly shortens a job.
 */
final class SmoothPaths {
  /** In temperatures: an alternative that is so much longer than the best is left out. */
  private static final double NEGLIGIBLE = 16;

  /** Smaller flows are not followed. */
  private static final double TRICKLE = 1e-7;

  /** A missed window costs so many temperatures for each row of the mesh. */
  private static final double PER_ROW_MISSED = 30;

  /** The {@link Budget}'s steps for a node, and for a changeover. */
  private static final int NODE_STEPS = 16;

  private static final int CHANGE_STEPS = 3;

  /** Beyond this exponent a power would overflow. */
  private static final double MOST_EXPONENT = 1000;

  /** How the last evaluation spread each job's end. */
  final EndSpread ends;

  private final RoundedProblem coarse;
  private final EndCosts costs;
  private final int spacing;
  private final double rowsPerUnit;
  private final int rows;
  private final List<Successors> successors;
  private final Mesh afterEnd;
  private final Mesh fromStart;
  private final Mesh intoGroup;

  /** At [row * groups + group]: the paths that stop after a group's job, or change over. */
  private final double[] leaving;

  private final int[] shortlists;

  /** Scratch space, by node or by group. */
  private final double[] shares;

  private final double[] scratch;

  /** Of the evaluation under way. */
  private double sharpness;

  private EndWindows windows;

  private double[] prices = new double[0];
  private double[] gradient = new double[0];

  /** The spacing of the mesh is in the problem's units. */
  SmoothPaths(RoundedProblem coarse, EndCosts costs, int spacing) {
    this.coarse = coarse;
    this.costs = costs;
    this.spacing = spacing;
    windows = EndWindows.of(costs);
    ends = new EndSpread(coarse.problem.jobs());
    rowsPerUnit = 1.0 / spacing;
    rows = (coarse.horizon + spacing - 1) / spacing;
    successors =
        coarse.types.stream().map(type -> new Successors(type, costs, rows, spacing)).toList();
    int nodes = coarse.mostNodes();
    int groups = coarse.mostGroups();
    afterEnd = new Mesh(rows, nodes);
    fromStart = new Mesh(rows, nodes);
    intoGroup = new Mesh(rows, groups);
    leaving = new double[rows * groups];
    shortlists = new int[rows * Shortlist.LONGEST];
    shares = new double[nodes];
    scratch = new double[nodes];
  }

  /** About the {@link Budget}'s steps for one evaluation with a spacing of 1. */
  static double steps(RoundedProblem coarse) {
    return coarse.horizon
        * coarse.types.stream()
            .mapToDouble(
                type ->
                    type.pairs() / 3.0
                        + NODE_STEPS * type.jobs.length
                        + CHANGE_STEPS * Shortlist.length(type.groups) * type.groups)
            .sum();
  }

  /** The smoothed bound at some prices. It fills in the gradient. */
  double evaluate(EndWindows within, double[] atPrices, double temperature, double[] intoGradient) {
    windows = within;
    ends.clear();
    prices = atPrices;
    gradient = intoGradient;
    sharpness = 1 / temperature;
    double bound = 0;
    for (int job = 0; job < prices.length; job++) {
      double price = sharpness * prices[job];
      double term =
          soft(price, sharpness * windows.leastCost(costs, job, coarse.earliestEndOffPath(job)));
      bound += coarse.isLeftOut(job) ? 0 : term;
      gradient[job] = coarse.isLeftOut(job) ? 0 : Base2.power(term - price);
    }
    for (int index = 0; index < successors.size(); index++) {
      MachineType type = coarse.types.get(index);
      backwards(type, successors.get(index));
      for (MachineType.Start start : type.starts) {
        bound += setOut(type, start);
      }
      forwards(type, successors.get(index));
    }
    return bound * temperature;
  }

  private static double soft(double one, double other) {
    return Math.min(one, other) - Base2.log(1 + Base2.power(-Math.abs(one - other)));
  }

  /** The soft minimum of part of an array, and of one more value. */
  private static double soft(double[] values, int from, int to, double more) {
    double least = more;
    for (int at = from; at < to; at++) {
      least = values[at] < least ? values[at] : least;
    }
    double sum = Base2.power(least - more);
    for (int at = from; at < to; at++) {
      sum += values[at] < least + NEGLIGIBLE ? Base2.power(least - values[at]) : 0;
    }
    return least - Base2.log(sum);
  }

  private void backwards(MachineType type, Successors allowed) {
    int nodes = type.jobs.length;
    afterEnd.reset(nodes, 0);
    fromStart.reset(nodes, NEGLIGIBLE);
    intoGroup.reset(type.groups, NEGLIGIBLE);
    Shortlist shortlist = new Shortlist(type.groups);
    for (int row = rows - 1; row >= 0; row--) {
      start(type, row);
      shortlist.sort(intoGroup.values, row * type.groups);
      System.arraycopy(shortlist.order, 0, shortlists, row * Shortlist.LONGEST, shortlist.length);
      for (int group = 0; group < type.groups; group++) {
        double change = change(type, group, row, shortlist.length);
        leaving[row * type.groups + group] = change;
        if (type.size(group) == 1) {
          afterEnd.values[row * nodes + type.firsts[group]] = change;
        } else {
          follow(type, allowed, group, row, change);
        }
      }
    }
  }

  private void start(MachineType type, int row) {
    int first = row * type.jobs.length;
    for (int node = 0; node < type.jobs.length; node++) {
      int job = type.jobs[node];
      int end = type.start(node, row * spacing) + type.runs[node];
      long ticks = type.clock(end);
      double own = sharpness * (costs.of(job, ticks) - prices[job]);
      long miss = windows.miss(job, ticks);
      if (miss > 0) {
        own += PER_ROW_MISSED * rowsPerUnit * miss / coarse.unit;
      }
      double position = end * rowsPerUnit;
      fromStart.values[first + node] =
          position >= row + 1
              ? own + afterEnd.value(position, node)
              : own / (position - row) + afterEnd.value(row + 1, node);
    }
    for (int group = 0; group < type.groups; group++) {
      int from = first + type.firsts[group];
      int size = type.size(group);
      intoGroup.values[row * type.groups + group] =
          size == 1
              ? fromStart.values[from]
              : soft(fromStart.values, from + 1, from + size, fromStart.values[from]);
    }
  }

  private double afterSetup(MachineType type, int row, int before, int after) {
    return row
        + (type.afterSetup(row * spacing, type.setup(before, after)) - row * spacing) * rowsPerUnit;
  }

  private double change(MachineType type, int group, int row, int listed) {
    double least = 0;
    int count = 0;
    for (int index = 0; index < listed; index++) {
      int next = shortlists[row * Shortlist.LONGEST + index];
      if (intoGroup.values[row * type.groups + next] > least + NEGLIGIBLE) {
        break;
      }
      if (next != group) {
        double path = intoGroup.value(afterSetup(type, row, group, next), next);
        scratch[count++] = path;
        least = path < least ? path : least;
      }
    }
    return soft(scratch, 0, count, 0);
  }

  /** Fills each next job's share, against the least value, which it returns. */
  private double share(MachineType type, int group, int row, double change) {
    double position = afterSetup(type, row, group, group);
    double least = change;
    for (int next = type.firsts[group]; next < type.firsts[group + 1]; next++) {
      shares[next] = fromStart.value(position, next);
      least = shares[next] < least ? shares[next] : least;
    }
    for (int next = type.firsts[group]; next < type.firsts[group + 1]; next++) {
      shares[next] = Base2.power(least - shares[next]);
    }
    return least;
  }

  private void follow(MachineType type, Successors allowed, int group, int row, double change) {
    double least = share(type, group, row, change);
    allowed.gather(row, group, shares, scratch);
    double ofChange = Base2.power(least - change) + Double.MIN_NORMAL;
    for (int node = type.firsts[group]; node < type.firsts[group + 1]; node++) {
      afterEnd.values[row * type.jobs.length + node] = least - Base2.log(ofChange + scratch[node]);
    }
  }

  /** Sends a machine on its paths, and returns their value. */
  private double setOut(MachineType type, MachineType.Start start) {
    for (int group = 0; group < type.groups; group++) {
      shares[group] = type.afterSetup(start.ready(), start.setups()[group]) * rowsPerUnit;
      scratch[group] = intoGroup.value(shares[group], group);
    }
    double value = soft(scratch, 0, type.groups, 0);
    for (int group = 0; group < type.groups; group++) {
      intoGroup.addFlow(shares[group], group, Base2.power(value - scratch[group]));
    }
    return value;
  }

  private void forwards(MachineType type, Successors allowed) {
    for (int row = 0; row < rows; row++) {
      for (int group = 0; group < type.groups; group++) {
        double flow =
            type.size(group) == 1
                ? afterEnd.flows[row * type.jobs.length + type.firsts[group]]
                : spreadWithin(type, allowed, group, row);
        if (flow > TRICKLE) {
          spreadChanges(type, group, row, flow);
        }
      }
      for (int group = 0; group < type.groups; group++) {
        spreadStarts(type, group, row);
      }
    }
  }

  /** Passes on the flow of a group's ends to its other jobs, and returns what leaves the group. */
  private double spreadWithin(MachineType type, Successors allowed, int group, int row) {
    int first = row * type.jobs.length;
    double total = 0;
    for (int node = type.firsts[group]; node < type.firsts[group + 1]; node++) {
      total += afterEnd.flows[first + node];
    }
    if (total <= TRICKLE) {
      return 0;
    }
    double change = leaving[row * type.groups + group];
    double least = share(type, group, row, change);
    double perShare = 0;
    Arrays.fill(scratch, type.firsts[group], type.firsts[group + 1], 0);
    for (int node = type.firsts[group]; node < type.firsts[group + 1]; node++) {
      if (afterEnd.flows[first + node] > TRICKLE) {
        double own =
            afterEnd.flows[first + node]
                * Base2.power(Math.min(MOST_EXPONENT, afterEnd.values[first + node] - least));
        allowed.scatter(row, group, node, own, scratch);
        perShare += own;
      }
    }
    double position = afterSetup(type, row, group, group);
    for (int next = type.firsts[group]; next < type.firsts[group + 1]; next++) {
      fromStart.addFlow(position, next, scratch[next] * shares[next]);
    }
    return perShare * Base2.power(least - change);
  }

  private void spreadChanges(MachineType type, int group, int row, double flow) {
    double change = leaving[row * type.groups + group];
    for (int index = 0; index < Shortlist.length(type.groups); index++) {
      int next = shortlists[row * Shortlist.LONGEST + index];
      if (intoGroup.values[row * type.groups + next] > change + NEGLIGIBLE) {
        break;
      }
      if (next != group) {
        double position = afterSetup(type, row, group, next);
        intoGroup.addFlow(
            position, next, flow * Base2.power(change - intoGroup.value(position, next)));
      }
    }
  }

  /**
   * Runs the jobs of a group that start at a row. One shorter than a row is repeated to fill it.
   */
  private void spreadStarts(MachineType type, int group, int row) {
    double entering = intoGroup.flows[row * type.groups + group];
    double value = intoGroup.values[row * type.groups + group];
    for (int node = type.firsts[group]; node < type.firsts[group + 1]; node++) {
      int at = row * type.jobs.length + node;
      double flow =
          fromStart.flows[at]
              + (entering > TRICKLE ? entering * Base2.power(value - fromStart.values[at]) : 0);
      if (flow > TRICKLE) {
        int end = type.start(node, row * spacing) + type.runs[node];
        double position = end * rowsPerUnit;
        ends.add(type.jobs[node], type.clock(end), flow);
        gradient[type.jobs[node]] -= flow / Math.min(1, position - row);
        afterEnd.addFlow(Math.max(position, row + 1), node, flow);
      }
    }
  }
}
