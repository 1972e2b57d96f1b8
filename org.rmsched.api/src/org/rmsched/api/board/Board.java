package org.rmsched.api.board;

import java.math.RoundingMode;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Firmness;
import org.rmsched.api.input.PlanFile;
import org.rmsched.api.input.TypedTime;
import org.rmsched.model.Micros;
import org.rmsched.model.PlanClock;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Words;
import org.rmsched.report.JsonReport;
import org.rmsched.report.PlanChanges;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Status;
import org.rmsched.solver.schedule.Breach;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.GivenTimes;
import org.rmsched.solver.schedule.Replanning;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Sequences;
import org.rmsched.solver.schedule.Timetable;

/**
 * A plan in a planner's hands, with its pins and its freeze. Each edit gives a new board, which may
 * break rules.
 *
 * @param shop as it was when the plan was made
 * @param result has a schedule
 */
public record Board(Shop shop, Result result) {
  /** In place of a method's name. */
  public static final String BY_HAND = "by hand";

  /**
   * The board of a plan from a file. Jobs that it lacks are put in.
   *
   * @param freeze in {@link Micros}, or 0
   * @throws BadInput if the plan does not fit
   */
  public static Board of(Shop shop, PlanFile file, long freeze) throws BadInput {
    List<String> notes = new ArrayList<>();
    Firmness firmness = Firmness.frozenUntil(freeze);
    Problem free = Engine.problemFor(shop, file, firmness);
    Baseline plan = file.baseline(free, firmness, note -> notes.add(note.strip()));
    Problem problem = free.pinnedAs(plan);
    PlanChanges.note(problem, plan).ifPresent(notes::add);
    boolean isWhole = Arrays.stream(plan.machines()).allMatch(machine -> machine >= 0);
    Schedule schedule =
        isWhole
            ? Replanning.asItWas(problem, plan)
            : Timetable.decode(problem, Replanning.completed(problem, plan));
    List<String> shifted =
        schedule.slots().stream()
            .filter(
                slot ->
                    plan.starts()[slot.job()] != Ties.LOOSE
                        && plan.starts()[slot.job()] != slot.start())
            .map(slot -> problem.jobName(slot.job()))
            .toList();
    if (!shifted.isEmpty()) {
      notes.add(
          "The model's rules give other starts than the plan has to " + Words.list(shifted) + ".");
    }
    return byHand(shop, problem, schedule, notes);
  }

  private static Board byHand(Shop shop, Problem problem, Schedule schedule, List<String> notes) {
    List<String> all =
        Stream.concat(schedule.breaches().stream().map(Breach::message), notes.stream()).toList();
    return new Board(
        shop,
        new Result(
            problem,
            BY_HAND,
            schedule.breaches().isEmpty() ? Status.FEASIBLE : Status.UNKNOWN,
            Optional.of(schedule),
            OptionalLong.empty(),
            0,
            all));
  }

  public Problem problem() {
    return result.problem();
  }

  public Schedule schedule() {
    return result.schedule().orElseThrow();
  }

  public Slot slotOf(int job) {
    return schedule().slots().stream().filter(slot -> slot.job() == job).findFirst().orElseThrow();
  }

  /** Its place among its machine's jobs, from 0. */
  public int positionOf(int job) {
    Slot slot = slotOf(job);
    return schedule().on(slot.machine()).indexOf(slot);
  }

  public boolean isPinned(int job) {
    return problem().isPinned(job);
  }

  private boolean isFrozen(int job) {
    return problem().baseline().filter(plan -> plan.isFrozen(job)).isPresent();
  }

  /** In ticks, or 0. */
  public long freeze() {
    return problem().ties().freeze();
  }

  /** Why a job cannot be moved to a machine, if it cannot. */
  public Optional<String> objection(int job, int machine) {
    String name = problem().jobName(job);
    if (isPinned(job) || isFrozen(job)) {
      return Optional.of(
          name
              + (isFrozen(job)
                  ? " starts before the freeze line."
                  : " is pinned. Unpin it to move it."));
    }
    return problem().canRun(machine, job)
        ? Optional.empty()
        : Optional.of(problem().machineName(machine) + " cannot run " + name + ".");
  }

  /** The position among a machine's other jobs that a time points to. */
  public int positionAt(int job, int machine, long time) {
    return (int)
        schedule().on(machine).stream()
            .filter(
                slot -> slot.job() != job && slot.start() + (slot.end() - slot.start()) / 2 < time)
            .count();
  }

  /**
   * With a job at a position among a machine's other jobs, though never before a frozen one; or
   * this board, if that is where it is.
   */
  public Board moved(int job, int machine, int position) {
    int[][] sequences =
        Arrays.stream(schedule().sequences())
            .map(row -> Arrays.stream(row).filter(other -> other != job).toArray())
            .toArray(int[][]::new);
    int[] row = sequences[machine];
    int at =
        Math.min(
            row.length,
            Math.max(position, (int) Arrays.stream(row).filter(this::isFrozen).count()));
    sequences[machine] = Sequences.inserted(row, at, job);
    if (Arrays.deepEquals(sequences, schedule().sequences())) {
      return this;
    }
    // A move changes no pin. But the changes against an earlier plan are a run's, and not the
    // board's.
    Problem problem =
        problem().earlierPlan().isPresent()
            ? problem().withoutPlan().pinnedAs(baseline(pins(), freeze()))
            : problem();
    return byHand(
        shop,
        problem,
        Timetable.decode(problem, decisions(problem, sequences, job, machine, at)),
        List.of());
  }

  /**
   * Every other job keeps its turn at the resources, and goes on waiting if it did so on purpose.
   * The moved one takes its turn when its new machine is free for it.
   */
  private Decisions decisions(Problem problem, int[][] sequences, int job, int machine, int at) {
    Decisions before = Decisions.of(problem, schedule());
    // In half ticks, so that the moved job loses a tie.
    long[] turns = schedule().byJob(problem, slot -> 2 * slot.setupStart());
    turns[job] =
        1
            + 2
                * (at == 0
                    ? problem.timing().ready()[machine]
                    : slotOf(sequences[machine][at - 1]).end());
    return Decisions.inOrderOf(problem, sequences, turns)
        .withHolds(
            IntStream.range(0, problem.jobs())
                .mapToLong(each -> each == job ? 0 : before.hold(each))
                .toArray());
  }

  public Board withPin(int job, boolean isPinned) {
    BitSet pins = pins();
    pins.set(job, isPinned);
    return with(baseline(pins, freeze()));
  }

  /** With the jobs frozen that start before a time, in ticks; or none, for 0. */
  public Board withFreeze(long time) {
    return with(baseline(pins(), time));
  }

  /**
   * The same for a time that a user has typed.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public Board withFreezeAt(String typed) {
    return withFreeze(
        Micros.decimal(TypedTime.read(typed, shop))
            .divide(problem().lengths().tick(), 0, RoundingMode.CEILING)
            .longValue());
  }

  private Board with(Baseline plan) {
    Problem problem = problem().withoutPlan().pinnedAs(plan);
    return byHand(shop, problem, Replanning.asItWas(problem, plan), List.of());
  }

  private BitSet pins() {
    return problem().baseline().map(plan -> (BitSet) plan.pinned().clone()).orElseGet(BitSet::new);
  }

  /**
   * A pinned or frozen job that has been pushed away still belongs where it was, while it is held.
   */
  private Baseline baseline(BitSet pins, long freeze) {
    Ties ties = problem().ties();
    long[] starts = new long[problem().jobs()];
    for (Slot slot : schedule().slots()) {
      int job = slot.job();
      long fixed = ties.fixedStarts()[job];
      boolean isHeld = ties.isFixed(job) && (pins.get(job) || isFrozen(job) && fixed < freeze);
      starts[job] = isHeld ? fixed : slot.start();
    }
    return new Baseline(schedule().sequences(), starts, List.of(), pins, freeze);
  }

  /** As a plan file's text, with each pinned job at its pin. */
  String json() {
    Baseline plan = baseline(pins(), freeze());
    Schedule held = GivenTimes.at(problem(), plan.sequences(), plan.starts());
    return JsonReport.text(byHand(shop, problem(), held, List.of()).result());
  }

  /** The freeze in {@link Micros} of a later state of the shop, whose start may have moved. */
  long freezeIn(Shop later) {
    long own = Micros.of(problem().lengths().number(freeze()), 0);
    Optional<PlanClock> then = PlanClock.of(shop);
    Optional<PlanClock> now = PlanClock.of(later);
    if (own == 0 || then.isEmpty() || now.isEmpty() || then.equals(now)) {
      return own;
    }
    // In the same zone it keeps its offset, which tells the two passes of a repeated hour apart.
    ZonedDateTime date =
        then.get()
            .start()
            .plusSeconds(Units.nearestSecond(own, shop.getUnit()))
            .withZoneSameLocal(now.get().start().getZone());
    return now.get().reaches(date.toLocalDate())
        ? Math.max(0, now.get().micros(date.toOffsetDateTime()))
        : 0;
  }

  /**
   * The problem of solving all that is not pinned or frozen, in the shop as it is now. Its moves
   * count from this board.
   *
   * @throws BadInput if a job is pinned or frozen on a machine that is gone
   */
  public Problem restIn(Shop later) throws BadInput {
    return Engine.replanning(
        later,
        PlanFile.read("The plan", json()),
        Firmness.frozenUntil(freezeIn(later)),
        note -> {});
  }
}
