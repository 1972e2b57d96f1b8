package org.rmsched.solver.makespan.routes;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A growing list of routes, in flat arrays. */
final class Routes {
  int count;
  int[] machines = new int[256];
  long[] loads = new long[256];

  /** Route r has the jobs from starts[r] to starts[r + 1]. */
  int[] starts = new int[257];

  int[] jobs = new int[1024];

  void add(int machine, int[] sequence, int length, long load) {
    if (count == machines.length) {
      machines = Arrays.copyOf(machines, 2 * count);
      loads = Arrays.copyOf(loads, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count + 1);
    }
    if (starts[count] + length > jobs.length) {
      jobs = Arrays.copyOf(jobs, 2 * (jobs.length + length));
    }
    System.arraycopy(sequence, 0, jobs, starts[count], length);
    machines[count] = machine;
    loads[count] = load;
    starts[count + 1] = starts[count] + length;
    count++;
  }

  int[] sequence(int route) {
    return Arrays.copyOfRange(jobs, starts[route], starts[route + 1]);
  }

  double profit(int route, double[] dual) {
    double profit = 0;
    for (int at = starts[route]; at < starts[route + 1]; at++) {
      profit += dual[jobs[at]];
    }
    return profit;
  }

  int[] all() {
    return IntStream.range(0, count).toArray();
  }

  /** A list of these routes alone. */
  Routes only(int[] kept) {
    Routes routes = new Routes();
    for (int route : kept) {
      routes.add(machines[route], sequence(route), starts[route + 1] - starts[route], loads[route]);
    }
    return routes;
  }
}
