package org.rmsched.api.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.PlanFile;
import org.rmsched.model.Micros;
import org.rmsched.model.Shops;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Order;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopFactory;
import org.rmsched.report.explain.Account;
import org.rmsched.report.explain.Cause;
import org.rmsched.report.explain.Chain;
import org.rmsched.report.explain.Reason;
import org.rmsched.report.explain.Subject;
import org.rmsched.solver.compile.Problems;
import org.rmsched.solver.problem.Demand;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Supply;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.GivenTimes;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Sequences;
import org.rmsched.solver.schedule.Timetable;

/** Explains the plans of seeded small shops, which have every rule that can make a job wait. */
class ExplainerTest {
  private static final int ORDERS = 3;
  private static final int SHOPS = 100;

  /** Where an order has no schedule on its own, no start up to this hour gives it one. */
  private static final int LAST_HOUR = 48;

  /** Two machines, and orders O0, O1 and O2 of up to three steps. Times are whole hours. */
  private static Problem shop(long seed) throws BadInput {
    Random random = new Random(seed);
    IntFunction<Integer> upTo = most -> random.nextInt(most + 1);
    Function<String, String> perhaps = text -> random.nextInt(3) == 0 ? " " + text : "";
    StringBuilder text =
        new StringBuilder(
            "unit hours start 2026-03-02 00:00 families X, Y calendar Days { Mon..Sun 04:00..12:00, 13:00..21:00 }\n"
                + "setup by family { X: 0 "
                + upTo.apply(3)
                + "\n Y: "
                + upTo.apply(3)
                + " 1 }\n");
    for (String machine : List.of("A", "B")) {
      int stop = upTo.apply(16);
      text.append(
          "machine "
              + machine
              + " { holds X"
              + perhaps.apply("calendar Days")
              + perhaps.apply("ready " + upTo.apply(5))
              + perhaps.apply("down " + stop + ".." + (stop + 1 + upTo.apply(3)))
              + perhaps.apply("pauses no")
              + " }\n");
    }
    int[] steps = IntStream.range(0, ORDERS).map(order -> 1 + upTo.apply(2)).toArray();
    for (int order = 0; order < ORDERS; order++) {
      for (int step = 0; step < steps[order]; step++) {
        text.append(
            "job J"
                + order
                + step
                + " { time "
                + (1 + upTo.apply(3))
                + " family "
                + (random.nextBoolean() ? "X" : "Y")
                + perhaps.apply("on " + (random.nextBoolean() ? "A" : "B"))
                + perhaps.apply(
                    step == 0
                        ? "release " + upTo.apply(9)
                        : "after J" + order + (step - 1) + " lag " + upTo.apply(2))
                + " }\n");
      }
    }
    Shop shop = Engine.load("shop.rms", text.toString()).validShop();
    Iterator<Job> jobs = shop.getJobs().iterator();
    for (int order = 0; order < ORDERS; order++) {
      Order own = ShopFactory.eINSTANCE.createOrder();
      own.setName("O" + order);
      shop.getOrders().add(own);
      IntStream.range(0, steps[order]).forEach(step -> Shops.addStep(own, "S" + step, jobs.next()));
    }
    Problem problem = Problems.of(shop, new long[] {Micros.ONE});
    return problem.with(ties(problem, random));
  }

  /** Three fitters at all times, and two operators from 06:00 to 20:00 on each of 20 days. */
  private static Ties ties(Problem problem, Random random) {
    Hours days =
        new Hours(
            LongStream.range(0, 41)
                .map(edge -> edge / 2 * 24 + (edge % 2 == 0 ? 6 : 20))
                .toArray());
    Supplier<Demand[]> ofMachine =
        () ->
            Stream.of(
                    Demand.ofSetup(0, 1, random.nextInt(2)), Demand.ofRun(1, 1 + random.nextInt(2)))
                .filter(demand -> random.nextBoolean())
                .toArray(Demand[]::new);
    Supplier<Demand[]> ofJob =
        () ->
            Stream.of(Demand.ofWhole(0, 2))
                .filter(demand -> random.nextInt(3) == 0)
                .toArray(Demand[]::new);
    Ties own = problem.ties();
    return new Ties(
        List.of("Fitters", "Operators"),
        new Supply[] {Supply.of(3), new Supply(0, List.of(new Supply.Share(2, days)))},
        Stream.generate(ofMachine).limit(problem.machines()).toArray(Demand[][]::new),
        Stream.generate(ofJob).limit(problem.jobs()).toArray(Demand[][]::new),
        own.after(),
        own.lags(),
        Arrays.stream(own.lags())
            .map(lag -> random.nextInt(4) == 0 ? lag + 1 + random.nextInt(3) : Problem.NEVER)
            .toArray(),
        own.fixedStarts(),
        0);
  }

  /** The orders one after another, each step on any machine. It may break a longest wait. */
  private static Schedule anyPlan(Problem problem, Random random) {
    int[] machines =
        IntStream.range(0, problem.jobs())
            .map(
                job -> {
                  int[] able = problem.machinesFor(job).toArray();
                  return able[random.nextInt(able.length)];
                })
            .toArray();
    return Timetable.decode(
        problem, new Decisions(IntStream.range(0, problem.jobs()).toArray(), machines));
  }

  private static Account explain(Problem problem, Schedule schedule, String name) throws BadInput {
    String plan =
        schedule.slots().stream()
            .map(
                slot ->
                    problem.machineName(slot.machine())
                        + ","
                        + problem.jobName(slot.job())
                        + ","
                        + slot.start())
            .collect(Collectors.joining("\n", "machine,job,start\n", ""));
    return Explainer.explain(
        "shop.rms", problem, PlanFile.read("plan.csv", plan), name, note -> {});
  }

  private static List<Cause> chain(Problem problem, Schedule schedule, int job) {
    List<Cause> causes =
        Chain.of(
            problem,
            schedule,
            new Subject("", job, List.of(job)),
            new Chain.Intent(new BitSet(), false));
    long time = 0;
    for (Cause cause : causes) {
      assertTrue(cause.from() == time && cause.to() > time, causes::toString);
      time = cause.to();
    }
    assertEquals(schedule.byJob(problem, Slot::end)[job], time);
    return causes;
  }

  @Test
  void theCausesCoverTheTimeAndEachWaitHasATrueOne() throws BadInput {
    Set<Reason.Kind> seen = EnumSet.noneOf(Reason.Kind.class);
    for (long seed = 0; seed < SHOPS; seed++) {
      Problem problem = shop(seed);
      Schedule schedule = anyPlan(problem, new Random(seed));
      for (int job = 0; job < problem.jobs() && schedule.breaches().isEmpty(); job++) {
        for (Cause cause : chain(problem, schedule, job)) {
          seen.add(cause.reason().kind());
          assertTrue(
              isTrue(problem, schedule, cause), "seed " + seed + ", job " + job + ": " + cause);
        }
      }
    }
    assertEquals(
        EnumSet.of(Reason.Kind.FIXED, Reason.Kind.FREEZE, Reason.Kind.IDLE),
        EnumSet.complementOf(EnumSet.copyOf(seen)));
  }

  /**
   * Holds a span to the schedule. Only a longest wait can have made the timetable leave a job later
   * than it could be.
   */
  private static boolean isTrue(Problem problem, Schedule schedule, Cause cause) {
    String what = cause.reason().what();
    Predicate<Slot> isNamed =
        slot ->
            what.contains(problem.jobName(slot.job()))
                && what.startsWith(problem.machineName(slot.machine()));
    if (what.contains(" runs ")) {
      return schedule.slots().stream()
          .filter(isNamed)
          .anyMatch(slot -> slot.start() <= cause.from() && cause.to() <= slot.end());
    }
    if (what.contains(" is set up ")) {
      return schedule.slots().stream()
          .filter(isNamed)
          .anyMatch(slot -> slot.setupStart() <= cause.from() && cause.to() <= slot.start());
    }
    if (cause.reason().kind() == Reason.Kind.CLOSED) {
      Hours hours = problem.timing().hours(what.startsWith("A") ? 0 : 1);
      return hours.worked(cause.from()) == hours.worked(cause.to());
    }
    return cause.reason().kind() != Reason.Kind.IDLE;
  }

  @Test
  void theyCoverItInAPlanThatBreaksRulesToo() throws BadInput {
    for (long seed = 0; seed < SHOPS; seed++) {
      Problem problem = shop(seed);
      Random random = new Random(seed);
      Schedule schedule =
          GivenTimes.at(
              problem,
              anyPlan(problem, random).sequences(),
              random.longs(problem.jobs(), 0, LAST_HOUR).toArray());
      IntStream.range(0, problem.jobs()).forEach(job -> chain(problem, schedule, job));
    }
  }

  @Test
  void aloneIsTheEarliestEndOfAnyTimesForTheOrder() throws BadInput {
    for (long seed = 0; seed < SHOPS / 2; seed++) {
      Problem problem = shop(seed);
      Account account =
          explain(problem, anyPlan(problem, new Random(seed)), seed % 4 == 0 ? "J10" : "O1");
      long limit = account.alone().orElse(LAST_HOUR) + 1;
      long best =
          earliest(
              problem,
              account.subject(),
              0,
              new int[problem.machines()][0],
              new long[problem.jobs()],
              limit);
      assertTrue(account.isAloneProven(), "seed " + seed);
      assertEquals(
          account.alone(),
          best < limit ? OptionalLong.of(best) : OptionalLong.empty(),
          "seed " + seed);
    }
  }

  /**
   * Tries each machine and each hour for the steps from one on. Returns the subject's least end, or
   * the limit if none is below it.
   */
  private static long earliest(
      Problem problem, Subject subject, int step, int[][] sequences, long[] starts, long limit) {
    Schedule sofar = GivenTimes.at(problem, sequences, starts);
    long end = sofar.byJob(problem, Slot::end)[subject.job()];
    List<Integer> placed = subject.steps().subList(0, step);
    if (end >= limit
        || sofar.breaches().stream().anyMatch(breach -> placed.containsAll(breach.jobs()))) {
      return limit;
    }
    if (step == subject.steps().size()) {
      return end;
    }
    int job = subject.steps().get(step);
    long best = limit;
    for (int machine : problem.machinesFor(job).toArray()) {
      int[][] longer = sequences.clone();
      longer[machine] = Sequences.inserted(sequences[machine], sequences[machine].length, job);
      // Steps after the subject need only fit.
      for (starts[job] = sofar.makespan();
          end > 0 ? best == limit && starts[job] < end + LAST_HOUR : starts[job] < best;
          starts[job]++) {
        best = earliest(problem, subject, step + 1, longer, starts, best);
      }
    }
    return best;
  }
}
