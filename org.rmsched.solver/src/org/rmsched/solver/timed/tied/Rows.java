package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import org.rmsched.solver.schedule.Decisions;

/**
 * Each machine's jobs as a ring of links. A ring's extra node stands for the machine's start and
 * its end, and has the number of the jobs plus that of the machine.
 */
final class Rows {
  /** By node. */
  final int[] previous;

  final int[] next;
  final int[] machineOf;

  private final int jobs;

  /** By machine: a node of its ring, near the place that was last looked for. */
  private final int[] fingers;

  Rows(int jobs, int machines) {
    this.jobs = jobs;
    previous = new int[jobs + machines];
    next = new int[previous.length];
    machineOf = new int[previous.length];
    fingers = new int[machines];
  }

  /** The node that stands for a machine's start and its end. */
  int depot(int machine) {
    return jobs + machine;
  }

  boolean isJob(int node) {
    return node < jobs;
  }

  void load(Decisions decisions) {
    for (int machine = 0; machine < fingers.length; machine++) {
      int depot = depot(machine);
      previous[depot] = depot;
      next[depot] = depot;
      machineOf[depot] = machine;
      fingers[machine] = depot;
    }
    for (int position = 0; position < jobs; position++) {
      link(decisions.order()[position], previous[depot(decisions.machines()[position])]);
    }
  }

  /** Puts a job that is in no ring behind a node. */
  void link(int job, int before) {
    int behind = next[before];
    previous[job] = before;
    next[job] = behind;
    next[before] = job;
    previous[behind] = job;
    machineOf[job] = machineOf[before];
  }

  void unlink(int job) {
    next[previous[job]] = next[job];
    previous[next[job]] = previous[job];
    fingers[machineOf[job]] = previous[job];
  }

  /**
   * A machine's last node before a position in some order of the jobs.
   *
   * @param positions by node. They rise along each ring, and a depot's is the highest
   */
  int lastBefore(int machine, int position, int[] positions) {
    int node = fingers[machine];
    while (isJob(node) && positions[node] >= position) {
      node = previous[node];
    }
    while (positions[next[node]] < position) {
      node = next[node];
    }
    fingers[machine] = node;
    return node;
  }

  /**
   * A machine's last job that ends by a time, or else its depot.
   *
   * @param ends by job. They do not fall along a ring
   */
  int lastUpTo(int machine, long time, long[] ends) {
    int node = fingers[machine];
    while (isJob(node) && ends[node] > time) {
      node = previous[node];
    }
    while (isJob(next[node]) && ends[next[node]] <= time) {
      node = next[node];
    }
    fingers[machine] = node;
    return node;
  }

  /** Those of some order of the jobs that agrees with the rings. */
  Decisions decisions(int[] order) {
    int[] machines = new int[jobs];
    Arrays.setAll(machines, position -> machineOf[order[position]]);
    return new Decisions(order.clone(), machines);
  }
}
