package org.rmsched.solver.run;

/** A method that can look for fewer moves among the schedules that are as good as its best. */
public interface TieBreaker extends Method {
  /** Pursues the last goal alone, from the run's schedule. */
  void breakTies(Run run);
}
