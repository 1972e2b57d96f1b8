package org.rmsched.model.check;

import java.util.List;
import org.rmsched.model.Precedence;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopPackage;

/** No jobs wait for each other in a cycle, and each lag ties something. */
final class TieCheck extends Topic {
  TieCheck(Shop shop) {
    super(shop);
  }

  @Override
  void values() {
    List<Job> cycle =
        Precedence.cycle(Precedence.of(shop)).stream().map(shop.getJobs()::get).toList();
    if (!cycle.isEmpty()) {
      add(
          Flaw.Kind.CYCLE,
          cycle.get(0),
          ShopPackage.Literals.JOB__AFTER,
          Precedence.complaint(cycle.stream().map(Topic::name).toList()));
    }
  }

  @Override
  void sense(ShopTimes times, Magnitudes magnitudes) {
    shop.getJobs().stream()
        .filter(
            job -> job.getLag().signum() > 0 && job.getAfter().isEmpty() && job.getStep().isEmpty())
        .limit(1)
        .forEach(
            job ->
                add(
                    Flaw.Kind.NO_EFFECT,
                    job,
                    ShopPackage.Literals.JOB__LAG,
                    "The lag of " + name(job) + " has no effect, because it is after no job."));
    shop.getJobs().stream()
        .filter(
            job -> job.getMaxLag() != null && job.getAfter().isEmpty() && job.getStep().isEmpty())
        .limit(1)
        .forEach(
            job ->
                add(
                    Flaw.Kind.NO_EFFECT,
                    job,
                    ShopPackage.Literals.JOB__MAX_LAG,
                    "The max_lag of " + name(job) + " has no effect, because it is after no job."));
    addTheyHave(
        Flaw.Kind.CANNOT_BE_MET,
        shop.getJobs().stream()
            .filter(
                job ->
                    job.getMaxLag() != null
                        && !job.getAfter().isEmpty()
                        && job.getMaxLag().compareTo(job.getLag()) < 0),
        ShopPackage.Literals.JOB__MAX_LAG,
        "a max_lag below the lag, so there is no schedule. Check the units of the two.");
  }
}
