package org.rmsched.model.check;

import java.util.HashSet;
import java.util.Set;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.shop.Objective;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.Term;
import org.rmsched.model.text.Words;

/** The goals are whole, differ, and have something to count. */
final class GoalCheck extends Topic {
  GoalCheck(Shop shop) {
    super(shop);
  }

  @Override
  void form() {
    for (Objective objective : shop.getObjectives()) {
      require(
          Criterion.terms(objective).stream()
              .allMatch(
                  term ->
                      term.getMeasure() != null
                          && term.getFactor() != null
                          && term.getFactor().signum() >= 0
                          && !(term instanceof Objective && term != objective)),
          objective,
          "An objective needs a measure: " + Words.choice(Goal.words()) + ".");
    }
  }

  @Override
  void values() {
    Set<String> seen = new HashSet<>();
    shop.getObjectives().stream()
        .filter(objective -> !seen.add(Criterion.written(objective)))
        .forEach(
            second ->
                add(
                    Flaw.Kind.DUPLICATE,
                    second,
                    null,
                    Criterion.written(second) + " is a goal already."));
  }

  @Override
  void sense(ShopTimes times, Magnitudes magnitudes) {
    boolean hasDues = shop.getJobs().stream().anyMatch(job -> job.getDue() != null);
    boolean hasCosts =
        shop.getMachines().stream().anyMatch(machine -> machine.getCost().signum() > 0);
    for (Term term :
        shop.getObjectives().stream()
            .flatMap(objective -> Criterion.terms(objective).stream())
            .toList()) {
      Goal goal = term.getMeasure();
      if (goal.readsDues() && !hasDues || goal == Goal.COST && !hasCosts) {
        add(
            Flaw.Kind.NO_EFFECT,
            term,
            null,
            (goal.readsDues() ? "No job has a due date, so " : "No machine has a cost, so ")
                + goal
                + " is 0 for every schedule.");
      }
    }
  }
}
