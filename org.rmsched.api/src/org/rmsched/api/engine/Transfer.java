package org.rmsched.api.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.Micros;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.Units;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.GivenTimes;
import org.rmsched.solver.schedule.Replanning;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Timetable;

/**
 * Carries a schedule over to another model's problem. Jobs and machines are matched by name, and
 * times by their dates and units.
 */
final class Transfer {
  /**
   * A tick such as a third of an hour is not exact, so a time may fall short of a whole tick by so
   * much of one.
   */
  private static final BigDecimal SLACK = new BigDecimal("1e-9");

  /** No later time is carried over, so that no sum of times overflows. */
  private static final long LATEST_TICK = SizeLimits.TIME * Micros.ONE;

  private Transfer() {}

  /**
   * What the schedule of a result comes to there, where that keeps every rule: at its own times,
   * and then as early as it can be.
   */
  static List<Schedule> of(Result source, Problem target) {
    Baseline plan = baseline(source, target);
    Decisions decisions = Replanning.completed(target, plan);
    return Stream.of(
            Replanning.asItWas(target, plan),
            Timetable.decode(target, decisions),
            Timetable.decode(target, decisions.withoutHolds()))
        .filter(schedule -> schedule.breaches().isEmpty())
        .flatMap(schedule -> Stream.of(schedule, GivenTimes.compacted(target, schedule)))
        .toList();
  }

  private static Baseline baseline(Result result, Problem target) {
    Problem source = result.problem();
    Map<String, Integer> jobs = numbers(target.labels().jobs());
    Map<String, Integer> machines = numbers(target.labels().machines());
    int[][] sequences = new int[target.machines()][0];
    long[] starts = new long[target.jobs()];
    Arrays.fill(starts, Ties.LOOSE);
    for (int own = 0; own < source.machines(); own++) {
      int machine = machines.getOrDefault(source.machineName(own), -1);
      if (machine >= 0) {
        IntStream.Builder row = IntStream.builder();
        for (Slot slot : result.schedule().orElseThrow().on(own)) {
          int job = jobs.getOrDefault(source.jobName(slot.job()), -1);
          if (job >= 0) {
            row.add(job);
            starts[job] = instant(slot.start(), source, target);
          }
        }
        sequences[machine] = row.build().toArray();
      }
    }
    return new Baseline(sequences, starts, List.of(), new BitSet(), 0);
  }

  private static Map<String, Integer> numbers(List<String> names) {
    Map<String, Integer> numbers = new HashMap<>();
    names.forEach(name -> numbers.put(name, numbers.size()));
    return numbers;
  }

  /**
   * Rounded down: all of a problem's rules are in whole ticks, so a schedule that keeps them still
   * does.
   */
  private static long instant(long ticks, Problem source, Problem target) {
    boolean hasUnits = !source.unit().isEmpty() && !target.unit().isEmpty();
    long shift =
        source
            .instants()
            .clock()
            .flatMap(
                then ->
                    target
                        .instants()
                        .clock()
                        .map(
                            now ->
                                then.start()
                                        .withZoneSameLocal(now.start().getZone())
                                        .toEpochSecond()
                                    - now.start().toEpochSecond()))
            .orElse(0L);
    return tick(source, hasUnits)
        .multiply(BigDecimal.valueOf(ticks))
        .add(BigDecimal.valueOf(shift))
        .divide(tick(target, hasUnits), MathContext.DECIMAL128)
        .add(SLACK)
        .max(BigDecimal.ZERO)
        .min(BigDecimal.valueOf(LATEST_TICK))
        .longValue();
  }

  private static BigDecimal tick(Problem problem, boolean inSeconds) {
    return problem
        .lengths()
        .tick()
        .multiply(BigDecimal.valueOf(inSeconds ? Units.seconds(problem.labels().unit()) : 1));
  }
}
