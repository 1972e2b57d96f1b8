package org.rmsched.solver.problem;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The rules under which a machine's jobs cannot be timed on their own. Times are in ticks. The
 * arrays must not be changed.
 *
 * @param supplies by resource
 * @param machineDemands by machine, what each job there takes
 * @param jobDemands by job, what it takes on any machine
 * @param after by job, those that must have ended
 * @param lags by job, the least time from each of those ends to its start
 * @param maxLags by job, the most such time, or {@link Problem#NEVER}
 * @param fixedStarts by job, or {@link #LOOSE}
 * @param freeze no job without a fixed start starts earlier
 */
public record Ties(
    List<String> resources,
    Supply[] supplies,
    Demand[][] machineDemands,
    Demand[][] jobDemands,
    int[][] after,
    long[] lags,
    long[] maxLags,
    long[] fixedStarts,
    long freeze)
    implements Serializable {
  /** In place of a fixed start. */
  public static final long LOOSE = -1;

  public Ties {
    resources = List.copyOf(resources);
  }

  public static Ties none(int machines, int jobs) {
    return new Ties(
        List.of(),
        new Supply[0],
        new Demand[machines][0],
        new Demand[jobs][0],
        new int[jobs][0],
        new long[jobs],
        filled(jobs, Problem.NEVER),
        filled(jobs, LOOSE),
        0);
  }

  private static long[] filled(int jobs, long value) {
    return LongStream.generate(() -> value).limit(jobs).toArray();
  }

  /** Those of all machines and jobs. */
  public Stream<Demand> demands() {
    return Stream.concat(Arrays.stream(machineDemands), Arrays.stream(jobDemands))
        .flatMap(Arrays::stream);
  }

  /** Those of a job on a machine. */
  public Stream<Demand> demands(int machine, int job) {
    return Stream.concat(Arrays.stream(machineDemands[machine]), Arrays.stream(jobDemands[job]));
  }

  /**
   * How many of a demand's resource a job takes at least while it takes that one, with its other
   * demands.
   */
  public int amountWith(Demand demand, int machine, int job, long setup) {
    int amount = 0;
    for (Demand other : machineDemands[machine]) {
      amount += other.amountDuring(demand, setup);
    }
    for (Demand other : jobDemands[job]) {
      amount += other.amountDuring(demand, setup);
    }
    return amount;
  }

  public boolean hasResources() {
    return demands().findAny().isPresent();
  }

  /** Whether anything is taken but one of a resource, for every setup or for a whole job. */
  boolean hasAmounts() {
    return demands()
            .anyMatch(
                demand ->
                    demand.amount() > 1 || demand.above() > 0 || demand.phase() == Demand.Phase.RUN)
        || Stream.concat(Arrays.stream(machineDemands), Arrays.stream(jobDemands))
            .anyMatch(own -> own.length > 1 && Arrays.stream(own).distinct().count() < own.length);
  }

  /** Whether a resource that has hours is taken. */
  boolean hasCrewHours() {
    return demands().anyMatch(demand -> supplies[demand.resource()].hasHours());
  }

  public boolean hasPrecedence() {
    return Arrays.stream(after).anyMatch(before -> before.length > 0);
  }

  /** Whether a job is after others, and may wait only so long. */
  public boolean hasMaxLag(int job) {
    return maxLags[job] != Problem.NEVER && after[job].length > 0;
  }

  boolean hasMaxLags() {
    return IntStream.range(0, after.length).anyMatch(this::hasMaxLag);
  }

  /** The share of the jobs that are after another; or, if more, that another is after. */
  public double tiedShare() {
    long waiting = Arrays.stream(after).filter(before -> before.length > 0).count();
    long awaited = Arrays.stream(after).flatMapToInt(Arrays::stream).distinct().count();
    return (double) Math.max(waiting, awaited) / after.length;
  }

  public boolean hasPins() {
    return freeze > 0 || Arrays.stream(fixedStarts).anyMatch(start -> start != LOOSE);
  }

  public boolean isFixed(int job) {
    return fixedStarts[job] != LOOSE;
  }

  /** Its fixed start, or else the freeze. */
  public long notBefore(int job) {
    return isFixed(job) ? fixedStarts[job] : freeze;
  }

  /** The earliest start that this and the jobs that it is after allow, given when each job ends. */
  public long earliestStart(int job, long[] ends) {
    long start = notBefore(job);
    for (int before : after[job]) {
      start = Math.max(start, ends[before] + lags[job]);
    }
    return start;
  }

  public Ties withPins(long[] otherStarts, long otherFreeze) {
    return new Ties(
        resources,
        supplies,
        machineDemands,
        jobDemands,
        after,
        lags,
        maxLags,
        otherStarts,
        otherFreeze);
  }

  /**
   * With only some of the resources, the precedence of only some jobs, and the longest waits of
   * only some of those.
   */
  public Ties keeping(IntPredicate resource, IntPredicate waits, IntPredicate hurries) {
    UnaryOperator<Demand[][]> kept =
        lists ->
            Arrays.stream(lists)
                .map(
                    list ->
                        Arrays.stream(list)
                            .filter(demand -> resource.test(demand.resource()))
                            .toArray(Demand[]::new))
                .toArray(Demand[][]::new);
    return new Ties(
        resources,
        supplies,
        kept.apply(machineDemands),
        kept.apply(jobDemands),
        IntStream.range(0, after.length)
            .mapToObj(job -> waits.test(job) ? after[job] : new int[0])
            .toArray(int[][]::new),
        lags,
        IntStream.range(0, after.length)
            .mapToLong(job -> hurries.test(job) ? maxLags[job] : Problem.NEVER)
            .toArray(),
        fixedStarts,
        freeze);
  }
}
