package org.rmsched.solver.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.schedule.Schedule.Slot;

/** One of a resource, taken by a job or by its setup from one time until just before another. */
public record Use(int resource, Slot slot, boolean isSetup, long from, long to) {
  /** For each resource, all its uses by their beginnings. */
  public static List<List<Use>> byResource(Problem problem, List<List<Slot>> slots) {
    List<List<Use>> uses =
        Stream.<List<Use>>generate(ArrayList::new).limit(problem.ties().counts().length).toList();
    slots.forEach(
        row ->
            row.forEach(
                slot -> of(problem, slot).forEach(use -> uses.get(use.resource()).add(use))));
    uses.forEach(own -> own.sort(Comparator.comparingLong(Use::from)));
    return uses;
  }

  public static List<Use> of(Problem problem, Slot slot) {
    Ties ties = problem.ties();
    return Stream.concat(
            Arrays.stream(ties.setupNeeds()[slot.machine()])
                .mapToObj(
                    resource ->
                        new Use(resource, slot, true, slot.setupStart(), slot.setupDone(problem))),
            Arrays.stream(ties.needs()[slot.job()])
                .mapToObj(
                    resource -> new Use(resource, slot, false, slot.setupStart(), slot.end())))
        .filter(use -> use.from() < use.to())
        .toList();
  }
}
