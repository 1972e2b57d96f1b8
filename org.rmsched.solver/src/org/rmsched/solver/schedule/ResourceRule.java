package org.rmsched.solver.schedule;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.rmsched.model.text.Words;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Supply;
import org.rmsched.solver.schedule.Schedule.Slot;

/** No more of a resource are ever taken than there are then. */
final class ResourceRule implements Rule {
  @Override
  public void check(Problem problem, List<List<Slot>> slots, Consumer<Breach> breaches) {
    if (problem.features().contains(Feature.RESOURCE)) {
      Use.byResource(problem, slots).stream()
          .filter(uses -> !uses.isEmpty())
          .forEach(uses -> checkOne(problem, uses, breaches));
    }
  }

  /** It can only come to a breach when more are taken, or when there come to be fewer. */
  private static void checkOne(Problem problem, List<Use> uses, Consumer<Breach> breaches) {
    Supply supply = problem.ties().supplies()[uses.get(0).resource()];
    PriorityQueue<Use> taken = new PriorityQueue<>(Comparator.comparingLong(Use::to));
    long amount = 0;
    int next = 0;
    for (long now = uses.get(0).from(); now != Problem.NEVER; ) {
      int period = supply.periodAt(now);
      boolean tightens =
          period > 0
              && supply.begins(period) == now
              && supply.count(period) < supply.count(period - 1);
      for (; next < uses.size() && uses.get(next).from() == now; next++) {
        taken.add(uses.get(next));
        amount += uses.get(next).amount();
        tightens = true;
      }
      while (!taken.isEmpty() && taken.element().to() <= now) {
        amount -= taken.remove().amount();
      }
      if (tightens && amount > supply.count(period)) {
        breaches.accept(
            breach(
                problem, now, taken.stream().sorted(Comparator.comparingLong(Use::from)).toList()));
      }
      now =
          Math.min(
              next < uses.size() ? uses.get(next).from() : Problem.NEVER,
              taken.isEmpty() ? Problem.NEVER : supply.ends(period));
    }
  }

  private static Breach breach(Problem problem, long time, List<Use> taken) {
    int resource = taken.get(0).resource();
    Supply supply = problem.ties().supplies()[resource];
    int count = supply.at(time);
    long amount = taken.stream().mapToLong(Use::amount).sum();
    List<String> users =
        taken.stream()
            .map(use -> (use.isSetup() ? "the setup of " : "") + problem.jobName(use.slot().job()))
            .distinct()
            .toList();
    return new Breach(
        taken.stream().map(use -> use.slot().job()).distinct().toList(),
        "At "
            + problem.instants().format(time)
            + ", "
            + Words.list(users)
            + (users.size() == 1 ? " needs " : " need ")
            + (amount > users.size() ? amount + " " : "")
            + problem.ties().resources().get(resource)
            + ", but there "
            + (count == 0 ? "is none" : count == 1 ? "is only one" : "are only " + count)
            + (supply.hasHours() ? " then." : "."));
  }
}
