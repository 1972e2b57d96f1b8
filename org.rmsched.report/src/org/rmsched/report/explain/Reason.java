package org.rmsched.report.explain;

import java.util.Locale;

/**
 * Why some time passes.
 *
 * @param what in words, with the jobs that it concerns
 * @param group the words under which it is added up with others of its kind
 */
public record Reason(Kind kind, String what, String group) {

  /** Programs read these names, in lower case. */
  public enum Kind {
    /** One of the order's own jobs runs. */
    WORK,
    /** A machine is set up, for the order or for a job ahead of it. */
    SETUP,
    /** A machine runs another order's job. */
    MACHINE,
    /** A job runs that the order is after. */
    AFTER,
    /** Other jobs have a resource. */
    RESOURCE,
    /** Too few of a resource are on shift. */
    CREW_HOURS,
    CLOSED,
    DOWN,
    /** A job that may not pause waits for an open stretch that is long enough. */
    NO_PAUSE,
    READY,
    RELEASE,
    LAG,
    /** A job is held back, so that one after it does not wait too long. */
    MAX_LAG,
    /** By the model's "at", or by the plan's pin. */
    FIXED,
    FREEZE,
    /** The plan starts a job later than any rule demands. */
    IDLE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
