package org.rmsched.api.input;

import org.rmsched.model.Micros;
import org.rmsched.model.shop.Shop;

/**
 * How much of an earlier plan must stay. Times are in {@link Micros}.
 *
 * @param freeze the jobs that it starts earlier keep their machines and their starts; or 0
 * @param keep the jobs that it starts earlier keep their machines and their order. It may be {@link
 *     #KEEP_NONE} or {@link #KEEP_ALL}
 */
public record Firmness(long freeze, long keep) {
  public static final long KEEP_NONE = Long.MIN_VALUE;
  public static final long KEEP_ALL = Long.MAX_VALUE;

  /** Only the pinned jobs stay. */
  public static final Firmness NONE = frozenUntil(0);

  public static Firmness frozenUntil(long freeze) {
    return new Firmness(freeze, KEEP_NONE);
  }

  /**
   * Reads what a user wants to keep: a {@link TypedTime}, or "all".
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static long readKeep(String typed, Shop shop) {
    return typed.strip().equalsIgnoreCase("all") ? KEEP_ALL : TypedTime.read(typed, shop);
  }

  /** Whether it holds any job. A plan's starts must then be beyond doubt. */
  public boolean holdsJobs() {
    return freeze > 0 || keep != KEEP_NONE;
  }

  /** Whether it holds a job that the plan starts at a time. */
  boolean holds(long start) {
    return freeze > 0 && start < freeze || start < keep;
  }
}
