package org.rmsched.solver.problem;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the jobs are to their customers, by job. The arrays must not be changed.
 *
 * @param familyOf -1 for a job without one
 * @param dues in ticks, or {@link Problem#NEVER}
 * @param weights in whole weight ticks
 */
public record Orders(
    List<String> families, int[] familyOf, long[] dues, long[] weights, BigDecimal weightTick)
    implements Serializable {
  public Orders {
    families = List.copyOf(families);
  }

  /** The name of a job's family, or nothing. */
  public String family(int job) {
    return familyOf[job] < 0 ? "" : families.get(familyOf[job]);
  }

  /** The jobs of each family. */
  public int[][] members() {
    List<IntStream.Builder> members =
        Stream.generate(IntStream::builder).limit(families.size()).toList();
    IntStream.range(0, familyOf.length)
        .filter(job -> familyOf[job] >= 0)
        .forEach(job -> members.get(familyOf[job]).add(job));
    return members.stream().map(family -> family.build().toArray()).toArray(int[][]::new);
  }

  public boolean hasDue(int job) {
    return dues[job] != Problem.NEVER;
  }

  public boolean hasDues() {
    return IntStream.range(0, dues.length).anyMatch(this::hasDue);
  }

  /** By how much a job that ends then is late, or 0. */
  public long tardiness(int job, long end) {
    return Math.max(0, end - dues[job]);
  }
}
