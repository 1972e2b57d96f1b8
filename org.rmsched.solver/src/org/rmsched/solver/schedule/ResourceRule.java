package org.rmsched.solver.schedule;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.rmsched.model.text.Words;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** No more of a resource are ever taken than there are. */
final class ResourceRule implements Rule {
  @Override
  public void check(Problem problem, List<List<Slot>> slots, Consumer<Breach> breaches) {
    if (!problem.features().contains(Feature.RESOURCE)) {
      return;
    }
    for (List<Use> uses : Use.byResource(problem, slots)) {
      PriorityQueue<Use> taken = new PriorityQueue<>(Comparator.comparingLong(Use::to));
      for (int index = 0; index < uses.size(); index++) {
        Use use = uses.get(index);
        while (!taken.isEmpty() && taken.element().to() <= use.from()) {
          taken.remove();
        }
        taken.add(use);
        boolean isLastThen = index + 1 == uses.size() || uses.get(index + 1).from() > use.from();
        if (isLastThen && taken.size() > problem.ties().counts()[use.resource()]) {
          breaches.accept(
              breach(
                  problem,
                  use,
                  taken.stream().sorted(Comparator.comparingLong(Use::from)).toList()));
        }
      }
    }
  }

  private static Breach breach(Problem problem, Use last, List<Use> taken) {
    int count = problem.ties().counts()[last.resource()];
    List<String> users =
        taken.stream()
            .map(use -> (use.isSetup() ? "the setup of " : "") + problem.jobName(use.slot().job()))
            .toList();
    return new Breach(
        taken.stream().map(use -> use.slot().job()).distinct().toList(),
        "At "
            + problem.instants().format(last.from())
            + ", "
            + Words.list(users)
            + (users.size() == 1 ? " needs " : " need ")
            + problem.ties().resources().get(last.resource())
            + ", but there "
            + (count == 0 ? "is none" : count == 1 ? "is only one" : "are only " + count)
            + ".");
  }
}
