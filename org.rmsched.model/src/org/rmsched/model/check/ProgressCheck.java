package org.rmsched.model.check;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.rmsched.model.Progress;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopPackage;

/** What is said to be done or running can be so, and leaves something to plan. */
final class ProgressCheck extends Topic {
  ProgressCheck(Shop shop) {
    super(shop);
  }

  @Override
  void values() {
    Map<Machine, Job> running = new HashMap<>();
    for (Job job : shop.getJobs()) {
      Progress done = job.getDone();
      if (done != null
          && job.getQuantity() == null
          && done.quantity().signum() > 0
          && done.quantity().compareTo(BigDecimal.ONE) != 0) {
        add(
            Flaw.Kind.BAD_VALUE,
            job,
            ShopPackage.Literals.JOB__DONE,
            name(job) + " has " + done + " done, but no quantity. Give it one, or write: done yes");
      }
      Job other = Progress.isRunning(job) ? running.putIfAbsent(job.getRunning(), job) : null;
      if (other != null) {
        add(
            Flaw.Kind.DUPLICATE,
            job,
            ShopPackage.Literals.JOB__RUNNING,
            name(other)
                + " and "
                + name(job)
                + " are both running on "
                + name(job.getRunning())
                + ", which runs one job at a time. Say of one only how much is done.");
      }
    }
    if (!shop.getJobs().isEmpty() && shop.getJobs().stream().allMatch(Progress::isDone)) {
      add(
          Flaw.Kind.BAD_VALUE,
          shop.getJobs().get(0),
          ShopPackage.Literals.JOB__DONE,
          "Every job is done, so there is nothing to plan.");
    }
  }

  @Override
  void times(ShopTimes times) {
    for (int number = 0; number < shop.getJobs().size(); number++) {
      Job job = shop.getJobs().get(number);
      if (Progress.isRunning(job) && !times.canRun(times.numberOf(job.getRunning()), number)) {
        add(
            Flaw.Kind.NO_MACHINE,
            job,
            ShopPackage.Literals.JOB__RUNNING,
            name(job)
                + " is running on "
                + name(job.getRunning())
                + ", but has no time there. Let it run there, so that what is left of it can be worked out.");
      }
    }
  }

  @Override
  void sense(ShopTimes times, Magnitudes magnitudes) {
    addForAll(
        Flaw.Kind.NO_EFFECT,
        shop.getJobs().stream().filter(job -> job.getEnded() != null && !Progress.isDone(job)),
        ShopPackage.Literals.JOB__ENDED,
        names ->
            "The time when it ended has no effect on "
                + names
                + ", which is still planned. If it is finished, write: done yes");
    addForAll(
        Flaw.Kind.NO_EFFECT,
        shop.getJobs().stream().filter(job -> job.getAt() != null && Progress.isRunning(job)),
        ShopPackage.Literals.JOB__AT,
        names ->
            "The fixed start has no effect on "
                + names
                + ", which is running and goes on at once.");
    addForAll(
        Flaw.Kind.NO_EFFECT,
        shop.getJobs().stream()
            .filter(
                job ->
                    Progress.isDone(job)
                        && job.getAfter().stream().anyMatch(before -> !Progress.isDone(before))),
        ShopPackage.Literals.JOB__DONE,
        names ->
            "A job before "
                + names
                + " is not done, and is still planned, though that is done. Check the progress that was reported.");
  }
}
