package org.rmsched.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rmsched.model.shop.Objective;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopFactory;
import org.rmsched.model.shop.Term;
import org.rmsched.model.text.Words;

/**
 * What can be minimised. Each goal is declared here and nowhere else: as the sum or the largest of
 * a term for each job, which never falls when the job ends later.
 */
public enum Goal {
  MAKESPAN(
      Total.LARGEST,
      Curve.LINEAR,
      Origin.START,
      false,
      "Makespan",
      "The time at which the last job ends."),
  COMPLETION(
      Total.SUM, Curve.LINEAR, Origin.START, true, "Sum of ends", "The sum of weight × end."),
  FLOW(
      Total.SUM,
      Curve.LINEAR,
      Origin.RELEASE,
      true,
      "Flow time",
      "The sum of weight × (end − release)."),
  SETUPS(Total.SUM, Curve.SETUP, Origin.START, false, "Setup time", "The sum of all setup times."),
  TARDINESS(
      Total.SUM,
      Curve.HINGE,
      Origin.DUE,
      true,
      "Tardiness",
      "The sum of weight × the time by which a job ends after its due date."),
  MAX_TARDINESS(
      Total.LARGEST,
      Curve.HINGE,
      Origin.DUE,
      true,
      "Largest tardiness",
      "The largest weight × the time by which a job ends after its due date."),
  MAX_LATENESS(
      Total.LARGEST,
      Curve.LINEAR,
      Origin.DUE,
      true,
      "Largest lateness",
      "The largest weight × (end − due). It is negative if all jobs are early."),
  LATE_JOBS(
      Total.SUM,
      Curve.STEP,
      Origin.DUE,
      true,
      "Late jobs",
      "The sum of the weights of the jobs that end after their due dates."),
  COST(
      Total.SUM,
      Curve.BUSY,
      Origin.START,
      false,
      "Cost",
      "The sum of each machine's cost × the time that it sets up and runs."),
  MOVES(
      Total.SUM,
      Curve.MOVE,
      Origin.START,
      false,
      "Jobs moved",
      "The jobs of the earlier plan that are on another machine, or follow another of its jobs.");

  /** The total of no terms of a largest value. */
  public static final long NO_TERM = Long.MIN_VALUE;

  private enum Total {
    SUM,
    LARGEST
  }

  /** What a job's term is, before its weight. */
  public enum Curve {
    /** The time from the origin to its end. */
    LINEAR,
    /** The same, but not below 0. */
    HINGE,
    /** 1 if it ends after the origin. Only for sums. */
    STEP,
    /** Its setup. Only for sums, and without weights. */
    SETUP,
    /** Its setup and its run, at its machine's cost. Likewise. */
    BUSY,
    /**
     * 1 if it has left its place in an earlier plan. Likewise. Its times do not tell that, so
     * {@link Goal#term} is 0.
     */
    MOVE
  }

  /** From when a job's end is counted. */
  public enum Origin {
    START,
    RELEASE,
    /** Jobs without a due date are left out. */
    DUE
  }

  private final Total total;
  private final Curve curve;
  private final Origin origin;
  private final boolean weighted;
  private final String title;
  private final String help;

  Goal(Total total, Curve curve, Origin origin, boolean weighted, String title, String help) {
    this.total = total;
    this.curve = curve;
    this.origin = origin;
    this.weighted = weighted;
    this.title = title;
    this.help = help;
  }

  /** As a model writes them. */
  public static List<String> words() {
    return Arrays.stream(values()).map(Goal::toString).toList();
  }

  public static Optional<Goal> named(String word) {
    return Arrays.stream(values()).filter(goal -> goal.toString().equals(word)).findAny();
  }

  /**
   * The goal of a name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Goal parse(String word) {
    return named(word)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no goal "
                        + Words.quote(word)
                        + ". Choose "
                        + Words.choice(words())
                        + "."));
  }

  /** The measures in a shop's goals. */
  public static List<Goal> of(Shop shop) {
    return shop.getObjectives().isEmpty()
        ? List.of(MAKESPAN)
        : shop.getObjectives().stream()
            .flatMap(objective -> Criterion.terms(objective).stream())
            .map(Term::getMeasure)
            .toList();
  }

  /** Makes this a shop's next goal. */
  public void addTo(Shop shop) {
    Objective objective = ShopFactory.eINSTANCE.createObjective();
    objective.setMeasure(this);
    shop.getObjectives().add(objective);
  }

  /** For reports. It does not say whether weights count. */
  public String title() {
    return title;
  }

  /** One line, for editors. */
  public String help() {
    return help;
  }

  /** As a model writes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Curve curve() {
    return curve;
  }

  public Origin origin() {
    return origin;
  }

  public boolean isLargest() {
    return total == Total.LARGEST;
  }

  public boolean isWeighted() {
    return weighted;
  }

  /** If not, a job's term is the same whenever it ends. */
  public boolean dependsOnEnds() {
    return curve != Curve.SETUP && curve != Curve.BUSY && curve != Curve.MOVE;
  }

  /** What 1 of its value is in the model's terms, given the same for times, weights and costs. */
  public BigDecimal tick(BigDecimal time, BigDecimal weight, BigDecimal cost) {
    BigDecimal factor = curve == Curve.BUSY ? cost : weighted ? weight : BigDecimal.ONE;
    return measuresTime() ? time.multiply(factor) : factor;
  }

  public boolean readsDues() {
    return origin == Origin.DUE;
  }

  public boolean canBeNegative() {
    return curve == Curve.LINEAR && readsDues();
  }

  /** Whether its value grows with the unit of time. If not, it counts jobs. */
  public boolean measuresTime() {
    return curve != Curve.STEP && curve != Curve.MOVE;
  }

  /** Whether its value is a point in time, and not a length or a count. */
  public boolean isInstant() {
    return isLargest() && origin == Origin.START && !weighted;
  }

  /**
   * A job's term, from its weight in this goal, its setup, the cost of its setup and run, and the
   * time from its origin to its end.
   */
  public long term(long weight, long setup, long cost, long sinceOrigin) {
    return switch (curve) {
      case LINEAR -> weight * sinceOrigin;
      case HINGE -> weight * Math.max(0, sinceOrigin);
      case STEP -> sinceOrigin > 0 ? weight : 0;
      case SETUP -> setup;
      case BUSY -> cost;
      case MOVE -> 0;
    };
  }

  /** The total before any job. */
  public long empty() {
    return isLargest() ? NO_TERM : 0;
  }

  public long combine(long sofar, long term) {
    return isLargest() ? Math.max(sofar, term) : sofar + term;
  }

  /** The value of a total. */
  public static long value(long total) {
    return total == NO_TERM ? 0 : total;
  }
}
