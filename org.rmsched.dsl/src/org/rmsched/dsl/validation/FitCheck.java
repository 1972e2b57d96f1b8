package org.rmsched.dsl.validation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.scope.Names;
import org.rmsched.model.Micros;
import org.rmsched.model.ShopCalendars;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Words;

/** Finds the jobs that cannot be placed as their model suggests, whatever the others do. */
final class FitCheck {
  private final Analysis analysis;
  private final Shop shop;
  private final ShopTimes times;

  /** By machine: the longest time that it works without a break, in {@link Micros}. */
  private final double[] longestStretches;

  /** By machine: the longest time before or between its down windows, if it has several. */
  private final long[] longestGaps;

  private FitCheck(Analysis analysis, Shop shop, ShopTimes times, ShopCalendars calendars) {
    this.analysis = analysis;
    this.shop = shop;
    this.times = times;
    Map<Calendar, Double> longest = new HashMap<>();
    calendars
        .stretches()
        .forEach(
            (calendar, edges) ->
                longest.put(
                    calendar,
                    IntStream.range(0, edges.length / 2)
                        .mapToDouble(at -> edges[2 * at + 1] - edges[2 * at])
                        .max()
                        .orElse(0)));
    longestStretches =
        shop.getMachines().stream()
            .mapToDouble(
                machine -> longest.getOrDefault(machine.getCalendar(), Double.POSITIVE_INFINITY))
            .toArray();
    longestGaps = shop.getMachines().stream().mapToLong(FitCheck::longestGap).toArray();
  }

  static List<Diagnostic> of(
      Analysis analysis, Shop shop, ShopTimes times, ShopCalendars calendars) {
    FitCheck check = new FitCheck(analysis, shop, times, calendars);
    return Stream.of(
            check.about(
                Code.CANNOT_BE_MET,
                job -> Micros.of(shop.getJobs().get(job).getDeadline(), 0) < 0,
                "a deadline before the start, which no schedule can meet. For an order that is overdue, use due."),
            check.about(
                Code.CANNOT_BE_MET,
                check::fitsNoStretch,
                "no open stretch that is long enough, and may not pause. So there is no schedule. Allow pauses, split the work, or add overtime."),
            check.about(
                Code.FITS_NO_GAP,
                check::fitsNoGap,
                "no gap between down windows that is long enough, and must wait until after the last. If those are nights and weekends, give the machine a calendar instead, which lets a job pause."))
        .flatMap(Optional::stream)
        .toList();
  }

  private static long longestGap(Machine machine) {
    long[] windows = ShopTimes.joined(Times.microsOf(machine.getDown()));
    if (windows.length <= 2) {
      return Long.MAX_VALUE;
    }
    return IntStream.range(0, windows.length / 2)
        .mapToLong(at -> windows[2 * at] - (at == 0 ? 0 : windows[2 * at - 1]))
        .max()
        .orElseThrow();
  }

  /** One diagnostic for all the jobs that pass a test, at the first. */
  private Optional<Diagnostic> about(Code code, IntPredicate test, String what) {
    int[] jobs = IntStream.range(0, shop.getJobs().size()).filter(test).toArray();
    Names names = analysis.jobs();
    return Arrays.stream(jobs)
        .limit(1)
        .mapToObj(
            first ->
                new Diagnostic(
                    code,
                    names.declaration(first),
                    Words.list(Arrays.stream(jobs).mapToObj(names::written).toList())
                        + (jobs.length == 1 ? " has " : " have ")
                        + what))
        .findAny();
  }

  private boolean onEveryMachine(int job, IntPredicate test) {
    return IntStream.range(0, longestGaps.length)
        .filter(machine -> times.canRun(machine, job))
        .allMatch(test);
  }

  private long run(int machine, int job) {
    return times.processingMicros()[machine * shop.getJobs().size() + job];
  }

  /** A millionth more may be rounding. */
  private boolean fitsNoStretch(int job) {
    return onEveryMachine(
        job,
        machine ->
            run(machine, job) > longestStretches[machine] + 1
                && !(shop.getJobs().get(job).isPauses()
                    && shop.getMachines().get(machine).isPauses()));
  }

  private boolean fitsNoGap(int job) {
    return onEveryMachine(job, machine -> run(machine, job) > longestGaps[machine]);
  }
}
