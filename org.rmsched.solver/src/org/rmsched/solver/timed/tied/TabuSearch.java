package org.rmsched.solver.timed.tied;

import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ticks;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.timed.search.Work;

/**
 * Tabu search on a critical path of a {@link DisjunctiveGraph}, for the makespan or the largest
 * lateness. In each block of the path, a job goes to the block's edge or from there inside, as in
 * the neighbourhood N7 of Zhang, Li, Guan and Rao. Those moves are priced from heads and tails as
 * by Balas and Vazacopoulos, and moves to other machines as by Mastrolilli and Gambardella.
 */
final class TabuSearch {
  /** The features that the graph can express. */
  private static final Set<Feature> FEATURES =
      Set.of(Feature.READY, Feature.RELEASE, Feature.PRECEDENCE, Feature.GOAL);

  /** The tabu pairs are hashed into a table of 2 to the power of this. */
  private static final int TABLE_BITS = 16;

  private static final int NONE = -1;

  private final Run run;
  private final ShopTables tables;
  private final DisjunctiveGraph graph;
  private final Rows rows;
  private final ListWalk judge;
  private final Rng random;
  private final Work work = new Work();
  private final int reach;
  private final int tenure;
  private final int machineTenure;
  private final double workPrice;

  /** The iteration up to which one job may not come before another again, by their hash. */
  private final long[] pairsBarred = new long[1 << TABLE_BITS];

  /** By job: the iteration up to which it may not change its machine again. */
  private final long[] machinesBarred;

  long iteration;
  private final int[] path;

  /** The jobs of a block in the order that a move would give them. */
  private final int[] string;

  private long shortest;

  /** Whether the last move was not made, as it would have closed a cycle. */
  private boolean metCycle;

  /** The best move so far that is allowed, and one that is drawn from the others. */
  private int chosenJob;

  private int chosenNode;
  private double chosenPrice;
  private int ties;
  private int drawnJob;
  private int drawnNode;
  private int moves;

  /** The walk gives the schedules their values. */
  TabuSearch(Run run, ShopTables tables, ListWalk judge, Rng random) {
    this.run = run;
    this.tables = tables;
    this.judge = judge;
    this.random = random;
    graph = new DisjunctiveGraph(tables);
    rows = graph.rows;
    reach = run.tuning().whole(Knob.TABU_REACH);
    tenure = run.tuning().whole(Knob.TABU_TENURE);
    machineTenure = run.tuning().whole(Knob.TABU_MACHINE_TENURE);
    workPrice = run.tuning().of(Knob.TABU_WORK_PRICE);
    machinesBarred = new long[tables.jobs];
    path = new int[tables.jobs];
    string = new int[reach + 1];
  }

  /** Whether the first goal is the length of a longest path. */
  static boolean suits(Problem problem) {
    return problem.isWithin(FEATURES)
        && !problem.hasSetups()
        && problem.goals().get(0).isLargest()
        && weights(problem).count() == 1;
  }

  /** Those that the first goal has, each once. */
  private static LongStream weights(Problem problem) {
    Goal goal = problem.goals().get(0);
    return IntStream.range(0, problem.jobs())
        .filter(job -> problem.origin(goal, job) != Problem.NEVER)
        .mapToLong(job -> problem.weight(goal, job))
        .distinct();
  }

  /** Searches until so many moves in a row have found nothing better, and returns the best. */
  Candidate improve(Decisions start, long patience, Budget budget) {
    graph.load(start);
    iteration += 2L * Math.max(tenure, machineTenure);
    shortest = graph.length;
    Decisions best = start;
    long enough = lengthOfBound();
    for (long idle = 0;
        idle < patience && shortest > enough && budget.spend(1 + work.take()) && step();
        idle++) {
      if (graph.length < shortest) {
        shortest = graph.length;
        best = graph.decisions();
        idle = 0;
      }
    }
    Candidate found = judge.judge(best);
    found.offerTo(run);
    return found;
  }

  /** No path need be shorter than this. */
  private long lengthOfBound() {
    long bound = tables.problem.goals().get(0).canBeNegative() ? run.bound(0) : run.bound();
    return Math.floorDiv(bound, Math.max(1, weights(tables.problem).findAny().orElseThrow()));
  }

  /** Makes one move, if there is any. */
  private boolean step() {
    iteration++;
    chosenJob = NONE;
    chosenPrice = Double.POSITIVE_INFINITY;
    moves = 0;
    int size = graph.drawCriticalPath(path, random);
    for (int last = 0, first = 0; last < size; last = ++first) {
      while (first + 1 < size && path[first + 1] == rows.previous[path[first]]) {
        first++;
      }
      weighBlock(first, last, size);
    }
    for (int index = 0; index < size; index++) {
      weighMachines(path[index]);
    }
    work.timed(tables.jobs / 2 + moves);
    if (moves > 0) {
      make(chosenJob == NONE ? drawnJob : chosenJob, chosenJob == NONE ? drawnNode : chosenNode);
    }
    return moves > 0;
  }

  /**
   * The path runs backwards, so a block's first job has the higher index. Nothing is gained at an
   * edge where the path begins or ends with the machine.
   */
  private void weighBlock(int first, int last, int size) {
    int opening = path[first];
    boolean hasFront =
        first + 1 < size || graph.jobHeads[opening] > graph.ends[rows.previous[opening]];
    boolean hasBack = last > 0 || tables.problem.goals().get(0) != Goal.MAKESPAN;
    for (int distance = 1; distance <= Math.min(reach, first - last); distance++) {
      boolean isWhole = distance == first - last;
      if (hasFront || isWhole && hasBack) {
        weighBothWays(first, first - distance);
      }
      if (hasBack && !isWhole) {
        weighBothWays(last + distance, last);
      }
    }
  }

  /**
   * The first job of a stretch of the path could go behind its last, or the last before its first.
   */
  private void weighBothWays(int first, int last) {
    int early = path[first];
    int late = path[last];
    int count = first - last + 1;
    if (count == 2 ? !isAfter(late, early) : graph.tails[late] > graph.jobTails[early]) {
      boolean isTabu = false;
      for (int index = 1; index < count; index++) {
        string[index - 1] = path[first - index];
        isTabu |= pairsBarred[hash(path[first - index], early)] > iteration;
      }
      string[count - 1] = early;
      weigh(early, late, longestThrough(count, rows.previous[early], rows.next[late]), 0, isTabu);
    }
    if (count > 2 && graph.ends[early] > graph.jobHeads[late]) {
      boolean isTabu = false;
      for (int index = 1; index < count; index++) {
        string[index] = path[first - index + 1];
        isTabu |= pairsBarred[hash(late, string[index])] > iteration;
      }
      string[0] = late;
      weigh(
          late,
          rows.previous[early],
          longestThrough(count, rows.previous[early], rows.next[late]),
          0,
          isTabu);
    }
  }

  private boolean isAfter(int job, int other) {
    for (int before : tables.after[job]) {
      if (before == other) {
        return true;
      }
    }
    return false;
  }

  /** About how long the longest path through the string would be, between two nodes. */
  private long longestThrough(int count, int before, int behind) {

    long end = graph.ends[before];
    long longest = DisjunctiveGraph.NO_PATH;

    for (int index = 0; index < count; index++) {
      int job = string[index];
      end = Ticks.later(graph.jobHeads[job], end) + graph.runs[job];
      longest = Ticks.later(longest, end + graph.jobTails[job]);
    }
    work.estimated(count / 2);
    return Math.max(longest, end + graph.tails[behind]);
  }

  /**
   * On another machine, a job can go behind any node with a longer tail than its own and before any
   * that ends after its head. The best place is where both hold, or else between the two.
   */
  private void weighMachines(int job) {
    boolean isTabu = machinesBarred[job] > iteration;
    long tail = graph.jobTails[job];
    for (int machine : tables.machinesFor[job]) {
      if (machine != rows.machineOf[job]) {
        long head = tables.released(job, tables.release(machine, job), graph.ends);
        long run = tables.problem.processing(machine, job);
        int node = rows.lastUpTo(machine, head, graph.ends);
        int bestNode = node;
        long least = Long.MAX_VALUE;
        do {
          int next = rows.next[node];
          long through =
              Ticks.later(head, graph.ends[node]) + run + Ticks.later(tail, graph.tails[next]);
          if (through < least) {
            least = through;
            bestNode = node;
          }
          node = next;
          work.estimated(2);
        } while (rows.isJob(node)
            && graph.tails[node] > tail
            && graph.ends[node] + run + tail < least);
        weigh(job, bestNode, least, run - graph.runs[job], isTabu);
      }
    }
  }

  /** A tabu move is allowed if it promises the best schedule yet. */
  private void weigh(int job, int node, long estimate, long moreWork, boolean isTabu) {
    moves++;
    if (isTabu && (estimate >= shortest || metCycle)) {
      if (chosenJob == NONE && random.below(moves) == 0) {
        drawnJob = job;
        drawnNode = node;
      }
      return;
    }
    double price = estimate + workPrice * moreWork;
    ties = price < chosenPrice ? 0 : ties;
    if (price <= chosenPrice && random.below(++ties) == 0) {
      chosenPrice = price;
      chosenJob = job;
      chosenNode = node;
    }
  }

  /** A move that would make a cycle is barred itself. */
  private void make(int job, int node) {
    if (rows.machineOf[node] != rows.machineOf[job]) {
      machinesBarred[job] = iteration + machineTenure + random.below(machineTenure + 1);
      metCycle = !graph.move(job, node);
      return;
    }
    long until = iteration + tenure + random.below(tenure + 1);
    boolean isForward = rows.isJob(node) && graph.positions[node] > graph.positions[job];
    int[] links = isForward ? rows.next : rows.previous;
    int last = isForward ? node : rows.next[node];
    for (int other = links[job]; other != links[last]; other = links[other]) {
      pairsBarred[isForward ? hash(job, other) : hash(other, job)] = until;
    }
    metCycle = !graph.move(job, node);
    if (metCycle) {
      pairsBarred[isForward ? hash(last, job) : hash(job, last)] = until;
    }
  }

  private int hash(int earlier, int later) {
    return (earlier * tables.jobs + later) * 0x9e3779b1 >>> Integer.SIZE - TABLE_BITS;
  }
}
