package org.rmsched.model.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.Micros;
import org.rmsched.model.Progress;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Shop;

/** Finds the jobs that cannot be placed as their shop suggests, whatever the others do. */
final class FitCheck extends Topic {
  FitCheck(Shop shop) {
    super(shop);
  }

  @Override
  void sense(ShopTimes times, Magnitudes magnitudes) {
    addTheyHave(
        Flaw.Kind.CANNOT_BE_MET,
        shop.getJobs().stream()
            .filter(job -> Micros.of(job.getDeadline(), 0) < 0 && !Progress.isDone(job)),
        null,
        "a deadline before the start, which no schedule can meet. For an order that is overdue, use due.");
    Map<Calendar, Long> stretches = new HashMap<>();
    magnitudes
        .calendars()
        .stretches()
        .forEach((calendar, edges) -> stretches.put(calendar, longestStretch(edges)));
    addTheyHave(
        Flaw.Kind.CANNOT_BE_MET,
        longerThan(
            times,
            machine -> stretches.getOrDefault(machine.getCalendar(), Long.MAX_VALUE),
            (machine, job) -> !(job.isPauses() && machine.isPauses())),
        null,
        "no open stretch that is long enough, and may not pause. So there is no schedule. Allow pauses, split the work, or add overtime.");
    addTheyHave(
        Flaw.Kind.FITS_NO_GAP,
        longerThan(times, FitCheck::longestGap, (machine, job) -> true),
        null,
        "no gap between down windows that is long enough, and must wait until after the last. If those are nights and weekends, give the machine a calendar instead, which lets a job pause.");
  }

  /** With a millionth more, which may be rounding. */
  private static long longestStretch(long[] edges) {
    return 1
        + IntStream.range(0, edges.length / 2)
            .mapToLong(at -> edges[2 * at + 1] - edges[2 * at])
            .max()
            .orElse(0);
  }

  /** The longest time before or between a machine's down windows, if it has several. */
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

  /** The jobs that are too long for the room of each machine that can run them, where it binds. */
  private Stream<Job> longerThan(
      ShopTimes times, ToLongFunction<Machine> room, BiPredicate<Machine, Job> binds) {
    List<Machine> machines = shop.getMachines();
    List<Job> jobs = shop.getJobs();
    long[] rooms = machines.stream().mapToLong(room).toArray();
    long[] runs = times.processingMicros();
    return IntStream.range(0, jobs.size())
        .filter(job -> !Progress.isDone(jobs.get(job)))
        .filter(
            job ->
                IntStream.range(0, rooms.length)
                    .filter(machine -> times.canRun(machine, job))
                    .allMatch(
                        machine ->
                            runs[machine * jobs.size() + job] > rooms[machine]
                                && binds.test(machines.get(machine), jobs.get(job))))
        .mapToObj(jobs::get);
  }
}
