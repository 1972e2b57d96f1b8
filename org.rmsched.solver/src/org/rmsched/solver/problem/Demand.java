package org.rmsched.solver.problem;

import java.io.Serializable;

/**
 * So many of a resource, which a job takes for a part of its time on a machine. All the demands of
 * a job and of its machine add up.
 *
 * @param amount at least 1
 * @param above in ticks: only a setup that is longer takes any. It is 0 for the other phases
 */
public record Demand(int resource, int amount, Phase phase, long above) implements Serializable {
  /** When it is taken. */
  public enum Phase {
    /** From the setup's start until its work is done. */
    SETUP,
    /** From the job's start to its end. */
    RUN,
    /** From the setup's start to the job's end. */
    WHOLE
  }

  public Demand {
    if (amount < 1) {
      throw new IllegalArgumentException("A demand takes at least 1, not " + amount);
    }
  }

  /** As {@code setup_needs} asks. */
  public static Demand ofSetup(int resource, int amount, long above) {
    return new Demand(resource, amount, Phase.SETUP, above);
  }

  /** As {@code run_needs} asks. */
  public static Demand ofRun(int resource, int amount) {
    return new Demand(resource, amount, Phase.RUN, 0);
  }

  /** As {@code needs} asks. */
  public static Demand ofWhole(int resource, int amount) {
    return new Demand(resource, amount, Phase.WHOLE, 0);
  }

  /** The worked time from the setup's start until it is taken. */
  public long offset(long setup) {
    return phase == Phase.RUN ? setup : 0;
  }

  /** The worked time for which it is taken, or 0 if it is not. */
  public long length(long setup, long run) {
    if (phase == Phase.SETUP) {
      return setup > above ? setup : 0;
    }
    return phase == Phase.RUN ? run : setup + run;
  }

  /** The clock time at which it is given back, by a job whose setup begins at a worked time. */
  public long end(Hours hours, long begin, long setup, long run) {
    return phase == Phase.SETUP
        ? hours.endOf(begin + setup)
        : hours.endOf(begin + setup + run, run);
  }

  /** How many of another demand's resource this one takes all the while that the other does. */
  int amountDuring(Demand other, long setup) {
    boolean covers =
        phase == Phase.WHOLE || phase == other.phase && (phase == Phase.RUN || setup > above);
    return resource == other.resource && covers ? amount : 0;
  }
}
