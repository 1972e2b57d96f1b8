package org.rmsched.solver.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Demand;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * So many of a resource, taken by a job or by its setup from one time until just before another. A
 * resource with hours is given back while the machine is closed, so a job that pauses has a use of
 * it for each open stretch.
 */
public record Use(Demand demand, Slot slot, long from, long to) {
  public int resource() {
    return demand.resource();
  }

  public int amount() {
    return demand.amount();
  }

  /** Whether the setup alone takes it. */
  public boolean isSetup() {
    return demand.phase() == Demand.Phase.SETUP;
  }

  /** For each resource, all its uses by their beginnings. */
  public static List<List<Use>> byResource(Problem problem, List<List<Slot>> slots) {
    List<List<Use>> uses =
        Stream.<List<Use>>generate(ArrayList::new)
            .limit(problem.ties().resources().size())
            .toList();
    slots.forEach(
        row ->
            row.forEach(
                slot -> of(problem, slot).forEach(use -> uses.get(use.resource()).add(use))));
    uses.forEach(own -> own.sort(Comparator.comparingLong(Use::from)));
    return uses;
  }

  public static List<Use> of(Problem problem, Slot slot) {
    return problem
        .ties()
        .demands(slot.machine(), slot.job())
        .filter(demand -> demand.length(slot.setup(), slot.run()) > 0)
        .flatMap(demand -> of(problem, slot, demand))
        .filter(use -> use.from() < use.to())
        .toList();
  }

  private static Stream<Use> of(Problem problem, Slot slot, Demand demand) {
    long from = demand.phase() == Demand.Phase.RUN ? slot.start() : slot.setupStart();
    long to = demand.phase() == Demand.Phase.SETUP ? slot.setupDone(problem) : slot.end();
    if (!problem.ties().supplies()[demand.resource()].hasHours()) {
      return Stream.of(new Use(demand, slot, from, to));
    }
    long[] open = problem.timing().hours(slot.machine()).openBetween(from, to);
    return IntStream.range(0, open.length / 2)
        .mapToObj(stretch -> new Use(demand, slot, open[2 * stretch], open[2 * stretch + 1]));
  }
}
