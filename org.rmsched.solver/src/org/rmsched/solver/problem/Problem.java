package org.rmsched.solver.problem;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.model.shop.Unit;

/**
 * An immutable scheduling problem. Machines and jobs are numbered from 0 in declared order. Times
 * are whole ticks, and a tick is the largest amount that divides them all, so a model in seconds
 * and the same model in minutes are the same problem to every method.
 */
public final class Problem implements Serializable {
  /** In place of a time: this cannot happen. */
  public static final long FORBIDDEN = -1;

  /** In place of the job before a machine's first. */
  public static final int START = -1;

  /** In place of a due date or a deadline: there is none. */
  public static final long NEVER = Long.MAX_VALUE / 2;

  private static final long serialVersionUID = 1;

  private final Labels labels;
  private final int machines;
  private final int jobs;
  private final BigDecimal tick;
  private final long[] processing;
  private final SetupTable[] setups;
  private final Timing timing;
  private final Orders orders;
  private final Goals stated;
  private final Goals aims;
  private final List<Goal> goals;
  private final Ties ties;
  private final @Nullable Origin origin;

  private final Set<Feature> features;

  /** Whether the machine with the largest load is sure to end last. */
  private final boolean loadsDecide;

  /**
   * Takes the array over: the caller must not change it afterwards.
   *
   * @param tick in the model's unit
   * @param processing at [machine * jobs + job]
   */
  public Problem(
      Labels labels,
      BigDecimal tick,
      long[] processing,
      List<SetupTable> setups,
      Timing timing,
      Orders orders,
      Goals aims) {
    this(
        labels,
        tick,
        processing,
        setups,
        timing,
        orders,
        aims,
        Ties.none(labels.machines().size(), labels.jobs().size()),
        null);
  }

  private Problem(
      Labels labels,
      BigDecimal tick,
      long[] processing,
      List<SetupTable> setups,
      Timing timing,
      Orders orders,
      Goals aims,
      Ties ties,
      @Nullable Origin origin) {
    this.labels = labels;
    machines = labels.machines().size();
    jobs = labels.jobs().size();
    this.tick = tick;
    this.processing = processing;
    this.setups = setups.toArray(SetupTable[]::new);
    this.timing = timing;
    this.orders = orders;
    stated = aims;
    this.ties = ties;
    this.origin = origin;
    this.aims = lineup().isPresent() ? aims : aims.withoutMoves();
    goals = this.aims.criteria().stream().map(criterion -> criterion.leading().goal()).toList();
    features = Feature.of(this);
    loadsDecide = !features.contains(Feature.CALENDAR) || sharesPausingHours();
  }

  private boolean sharesPausingHours() {
    return IntStream.range(0, machines)
            .allMatch(
                machine ->
                    timing.hours(machine).equals(timing.hours(0))
                        && !timing.shifts().hasUnbroken(machine))
        && Arrays.stream(processing).noneMatch(run -> run == 0);
  }

  public Labels labels() {
    return labels;
  }

  /** The makespan problem with other tables, and without any {@link Feature}. */
  Problem bare(long[] otherProcessing, List<SetupTable> otherSetups) {
    return new Problem(
        labels,
        tick,
        otherProcessing,
        otherSetups,
        Timing.free(machines, jobs),
        orders,
        Goals.of(List.of(Goal.MAKESPAN)));
  }

  /** At [machine * jobs + job]. The array must not be changed. */
  long[] processing() {
    return processing;
  }

  /** The same machines, jobs and tables, under other rules and with single measures for goals. */
  public Problem with(Timing otherTiming, Orders otherOrders, List<Goal> otherGoals) {
    return new Problem(
        labels,
        tick,
        processing,
        List.of(setups),
        otherTiming,
        otherOrders,
        aims.instead(otherGoals),
        ties,
        origin);
  }

  public Problem with(Timing other) {
    return new Problem(
        labels, tick, processing, List.of(setups), other, orders, stated, ties, origin);
  }

  public Problem with(Ties other) {
    return new Problem(
        labels, tick, processing, List.of(setups), timing, orders, stated, other, origin);
  }

  /**
   * The same under a model's ties. Longest waits and crews' hours can leave any job without a place
   * in the calendars, so with those every job must end by the {@link Shifts#closing} time.
   */
  public Problem tiedBy(Ties other) {
    Problem tied = with(other);
    long closing = timing.shifts().closing();
    if (closing == NEVER && other.hasCrewHours()) {
      throw new IllegalArgumentException("Resources with hours need a closing time");
    }
    return !tied.mustEndByClosing()
        ? tied
        : tied.with(
            timing.withDeadlines(
                Arrays.stream(timing.deadlines())
                    .map(deadline -> Math.min(deadline, closing))
                    .toArray()));
  }

  /** Whether {@link #tiedBy} gives every job the closing time for its deadline. */
  public boolean mustEndByClosing() {
    return features.contains(Feature.MAX_LAG) || features.contains(Feature.CREW_HOURS);
  }

  /**
   * The problem of planning again. The plan's pinned and frozen jobs keep their machines and
   * starts.
   */
  public Problem from(Baseline plan) {
    return of(new Origin(this, plan, true));
  }

  /** The same where the plan is the one at hand, and not an earlier one to compare with. */
  public Problem pinnedAs(Baseline plan) {
    return of(new Origin(this, plan, false));
  }

  private Problem of(Origin from) {
    return new Problem(
        labels, tick, from.runs(), List.of(setups), timing, orders, stated, from.ties(), from);
  }

  /** The plan that it starts from, if any. */
  public Optional<Baseline> baseline() {
    return origin().map(Origin::plan);
  }

  /** Its baseline, if that is a plan from which changes are to be told. */
  public Optional<Baseline> earlierPlan() {
    return origin().filter(Origin::isEarlier).map(Origin::plan);
  }

  /** The order of its {@link #earlierPlan}. */
  public Optional<Lineup> lineup() {
    return earlierPlan().map(Baseline::lineup);
  }

  /** The same with {@link Goal#MOVES} as one more goal. */
  public Problem thenMoves() {
    return with(stated.thenMoves(), origin);
  }

  /** A relaxation without a {@link #lineup}. Jobs keep their fixed starts and their machines. */
  public Problem inAnyOrder() {
    return origin == null ? this : with(stated, null);
  }

  private Problem with(Goals other, @Nullable Origin from) {
    return new Problem(
        labels, tick, processing, List.of(setups), timing, orders, other, ties, from);
  }

  /** Whether its baseline pins a job. */
  public boolean isPinned(int job) {
    return baseline().filter(plan -> plan.pinned().get(job)).isPresent();
  }

  /** The problem as its model has it. */
  public Problem withoutPlan() {
    return origin().map(Origin::base).orElse(this);
  }

  private Optional<Origin> origin() {
    Origin known = origin;
    return known == null ? Optional.empty() : Optional.of(known);
  }

  public Ties ties() {
    return ties;
  }

  /** Whether it has any of the {@link Feature#TIES}. */
  public boolean isTied() {
    return !Collections.disjoint(features, Feature.TIES);
  }

  /** Whether a machine's times can depend on another's, by precedence or by resources. */
  public boolean linksMachines() {
    return features.contains(Feature.PRECEDENCE) || features.contains(Feature.RESOURCE);
  }

  /** Its goals as the model has them, with the moves that only an earlier plan makes count. */
  public Goals statedAims() {
    return stated;
  }

  public Goals aims() {
    return aims;
  }

  public List<Criterion> criteria() {
    return aims.criteria();
  }

  /** Whether any goal has a measure that passes a test. */
  public boolean minimises(Predicate<Goal> test) {
    return criteria().stream().anyMatch(criterion -> criterion.has(test));
  }

  /** Empty if the model has none. */
  public String title() {
    return labels.title();
  }

  /** Empty if the model has none. */
  public String unit() {
    return labels.unit() == Unit.NONE ? "" : labels.unit().getLiteral();
  }

  public Timing timing() {
    return timing;
  }

  public Orders orders() {
    return orders;
  }

  /** Each goal's measure; of a sum, its leading one. */
  public List<Goal> goals() {
    return goals;
  }

  public Set<Feature> features() {
    return Collections.unmodifiableSet(features);
  }

  /** Whether it has no feature but these. */
  public boolean isWithin(Set<Feature> sound) {
    return sound.containsAll(features);
  }

  /**
   * Guards what would give a wrong result under another feature.
   *
   * @throws IllegalArgumentException if it has one
   */
  public Problem requireWithin(Set<Feature> sound) {
    if (!isWithin(sound)) {
      throw new IllegalArgumentException(features + " are not all among " + sound);
    }
    return this;
  }

  /** Whether {@link Relaxations#plain} is the same problem. */
  public boolean isPlain() {
    return startsPlain() && goals.size() == 1;
  }

  /** Whether {@link Relaxations#plain} is the same problem for the first goal. */
  public boolean startsPlain() {
    return goals.get(0) == Goal.MAKESPAN && loadsDecide && isWithin(Relaxations.PLAIN_IS_EXACT);
  }

  /** How much of a machine's open time has passed when it is ready. */
  public long readyAfter(int machine) {
    return timing.hours(machine).worked(timing.ready()[machine]);
  }

  /** No machine has worked so long any sooner. */
  public long earliestEndOfLoad(long load) {
    return Arrays.stream(timing.shifts().hours())
        .mapToLong(hours -> hours.endOf(load))
        .min()
        .orElse(load);
  }

  /** A job's time on its fastest machine. */
  public long shortestRun(int job) {
    return machinesFor(job).mapToLong(machine -> processing(machine, job)).min().orElse(0);
  }

  public int machines() {
    return machines;
  }

  public int jobs() {
    return jobs;
  }

  public String machineName(int machine) {
    return labels.machines().get(machine);
  }

  public String jobName(int job) {
    return labels.jobs().get(job);
  }

  public long processing(int machine, int job) {
    return processing[machine * jobs + job];
  }

  public boolean canRun(int machine, int job) {
    return processing(machine, job) != FORBIDDEN;
  }

  /** The machines that can run a job, in order. */
  public IntStream machinesFor(int job) {
    return IntStream.range(0, machines).filter(machine -> canRun(machine, job));
  }

  /** The jobs that a machine can run, in order. */
  public int[] jobsFor(int machine) {
    int[] found = new int[jobs];
    int count = 0;
    for (int job = 0; job < jobs; job++) {
      if (canRun(machine, job)) {
        found[count++] = job;
      }
    }
    return count == jobs ? found : Arrays.copyOf(found, count);
  }

  public SetupTable setups(int machine) {
    return setups[machine];
  }

  /** Whether any table has a setup above 0, or forbids a succession. */
  public boolean hasSetups() {
    return Arrays.stream(setups).distinct().anyMatch(table -> !table.isEmpty());
  }

  /** The setup between two jobs, the first of which may be {@link #START}. */
  public long setup(int machine, int before, int after) {
    SetupTable table = setups[machine];
    return table.between(before == START ? START : table.kindOf(before), table.kindOf(after));
  }

  /** Setup plus processing of a job after another, or {@link #FORBIDDEN} if either is. */
  public long cost(int machine, int before, int after) {
    long run = processing(machine, after);
    long setup = setup(machine, before, after);
    return run == FORBIDDEN || setup == FORBIDDEN || before == after ? FORBIDDEN : run + setup;
  }

  public Lengths lengths() {
    return new Lengths(tick, labels.unit(), labels.start() != null);
  }

  public Instants instants() {
    return new Instants(lengths(), labels.clock());
  }

  public Amounts amounts() {
    return new Amounts(lengths(), orders.weightTick(), aims.costTick());
  }

  /** How much a job counts in a goal. */
  public long weight(Goal goal, int job) {
    return goal.isWeighted() ? orders.weights()[job] : 1;
  }

  /** From when a goal counts a job's end, or {@link #NEVER} if it leaves the job out. */
  public long origin(Goal goal, int job) {
    return switch (goal.origin()) {
      case START -> 0;
      case RELEASE -> timing.releases()[job];
      case DUE -> orders.dues()[job];
    };
  }

  /** One job's term in a goal's ticks, where it costs nothing. */
  public long term(Goal goal, int job, long setup, long end) {
    return term(goal, job, setup, 0, end);
  }

  /** The same where its setup and run cost so much. */
  public long term(Goal goal, int job, long setup, long cost, long end) {
    long origin = origin(goal, job);
    return origin == NEVER ? goal.empty() : goal.term(weight(goal, job), setup, cost, end - origin);
  }
}
