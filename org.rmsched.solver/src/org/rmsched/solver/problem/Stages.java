package org.rmsched.solver.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.model.Precedence;

/**
 * A problem's groups of machines that share their jobs, such as the mixers or the fillers. Two
 * machines are of one stage if a job can run on both, or if each shares a stage with a third. A
 * machine that can run nothing is of none.
 */
public final class Stages {
  private final Problem problem;
  private final int[] stageOf;
  private final int[][] machines;
  private final int[][] jobs;

  public Stages(Problem problem) {
    this.problem = problem;
    int[] leaders = IntStream.range(0, problem.machines()).toArray();
    int[] firsts = new int[problem.jobs()];
    for (int job = 0; job < firsts.length; job++) {
      int[] met =
          problem.machinesFor(job).map(machine -> leaders[machine]).sorted().distinct().toArray();
      firsts[job] = met[0];
      for (int machine = 0; met.length > 1 && machine < leaders.length; machine++) {
        leaders[machine] =
            Arrays.binarySearch(met, leaders[machine]) >= 0 ? met[0] : leaders[machine];
      }
    }
    int[] used =
        Arrays.stream(firsts).map(machine -> leaders[machine]).distinct().sorted().toArray();
    stageOf =
        Arrays.stream(firsts).map(machine -> Arrays.binarySearch(used, leaders[machine])).toArray();
    machines = Arrays.stream(used).mapToObj(leader -> where(leaders, leader)).toArray(int[][]::new);
    jobs =
        IntStream.range(0, used.length)
            .mapToObj(stage -> where(stageOf, stage))
            .toArray(int[][]::new);
  }

  private static int[] where(int[] values, int value) {
    return IntStream.range(0, values.length).filter(index -> values[index] == value).toArray();
  }

  public int count() {
    return jobs.length;
  }

  /** A job's stage. */
  public int of(int job) {
    return stageOf[job];
  }

  /** The array must not be changed. */
  public int[] machines(int stage) {
    return machines[stage];
  }

  /** The array must not be changed. */
  public int[] jobs(int stage) {
    return jobs[stage];
  }

  /** For each stage, the other ones that have a job which one of its own is after. */
  public int[][] feeders() {
    return IntStream.range(0, count())
        .mapToObj(
            stage ->
                Arrays.stream(jobs[stage])
                    .flatMap(job -> Arrays.stream(problem.ties().after()[job]))
                    .map(this::of)
                    .filter(other -> other != stage)
                    .distinct()
                    .toArray())
        .toArray(int[][]::new);
  }

  /** The stages, each after its feeders; or nothing if work also flows back. */
  public Optional<int[]> flow() {
    return Optional.of(Precedence.order(feeders(), Comparator.naturalOrder()))
        .filter(order -> order.length == count());
  }
}
