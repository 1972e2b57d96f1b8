package org.rmsched.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.rmsched.model.Micros;
import org.rmsched.model.Progress;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Shops;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.text.Words;

/** Each job has a place and a proper time, and each speed and rate counts for something. */
final class ProcessingCheck extends Topic {
  ProcessingCheck(Shop shop) {
    super(shop);
  }

  @Override
  void values() {
    for (Job job : shop.getJobs()) {
      Set<Machine> seen = new HashSet<>();
      Shops.alternatives(job).stream()
          .flatMap(alternative -> alternative.getOn().stream())
          .filter(machine -> !seen.add(machine))
          .findFirst()
          .ifPresent(
              twice ->
                  add(
                      Flaw.Kind.DUPLICATE,
                      job,
                      ShopPackage.Literals.JOB__ON,
                      name(job) + " has two alternatives on " + name(twice) + ". Give it one."));
    }
  }

  private static boolean hasOwnRate(Job job) {
    return job.getRate() != null
        || Shops.alternatives(job).stream().anyMatch(alternative -> alternative.getRate() != null);
  }

  @Override
  void times(ShopTimes times) {
    for (int job = 0; job < shop.getJobs().size(); job++) {
      if (!Progress.isDone(shop.getJobs().get(job))) {
        check(times, job);
      }
    }
  }

  private void check(ShopTimes times, int number) {
    Job job = shop.getJobs().get(number);
    times
        .firstMachine(number, time -> time >= ShopTimes.TOO_LONG)
        .ifPresent(slow -> tooLong(job, shop.getMachines().get(slow)));
    OptionalInt timeless = times.machineWithoutTime(number);
    if (timeless.isPresent()) {
      add(
          Flaw.Kind.NO_TIME,
          job,
          null,
          name(job)
              + " has no time on "
              + name(shop.getMachines().get(timeless.getAsInt()))
              + (hasOwnRate(job) && job.getQuantity() == null
                  ? ": it has a rate, but no quantity."
                  : ". Give the job a time, or the machine a row in a processing table."));
    } else if (times.firstMachine(number, time -> time != Micros.FORBIDDEN).isEmpty()) {
      add(
          Flaw.Kind.NO_MACHINE,
          job,
          ShopPackage.Literals.JOB__ON,
          "No machine can run " + name(job) + ": " + whyNowhere(job) + ".");
    }
  }

  private void tooLong(Job job, Machine machine) {
    boolean bySpeed = machine.eIsSet(ShopPackage.Literals.MACHINE__SPEED);
    add(
        Flaw.Kind.OVERSIZED_TIME,
        bySpeed ? machine : job,
        bySpeed ? ShopPackage.Literals.MACHINE__SPEED : null,
        (job.getQuantity() == null ? "At this speed " : "At this rate ")
            + name(job)
            + " takes longer than the limit of "
            + Words.number(SizeLimits.TIME)
            + ".");
  }

  private String whyNowhere(Job job) {
    List<Machine> machines = job.getOn().isEmpty() ? shop.getMachines() : job.getOn();
    String none = job.getOn().isEmpty() ? "none" : "none of those that it is limited to";
    String family =
        job.getFamily() == null ? "jobs without a family" : "the family " + name(job.getFamily());
    if (machines.stream()
        .allMatch(
            machine ->
                !machine.getRuns().isEmpty() && !machine.getRuns().contains(job.getFamily()))) {
      return none + " runs " + family;
    }
    if (job.getQuantity() != null && hasOwnRate(job)) {
      return "its rate is 0";
    }
    if (job.getQuantity() != null
        && machines.stream()
            .allMatch(
                machine ->
                    machine.getProcessing() == null && machine.getFamilyProcessing() == null)) {
      return none + " has a rate" + (hasRateTable() ? " for " + family : "") + ", and may run it";
    }
    return (job.getOn().isEmpty()
            ? "the table of times has none for it"
            : "it has no time on those that it is limited to")
        + ". Give it a time on at least one machine";
  }

  private boolean hasRateTable() {
    return shop.getMachines().stream().anyMatch(machine -> machine.getRates() != null);
  }

  @Override
  void sense(ShopTimes times, Magnitudes magnitudes) {
    addForAll(
        Flaw.Kind.NO_EFFECT,
        shop.getMachines().stream()
            .filter(
                machine ->
                    machine.getProcessing() != null
                        && machine.eIsSet(ShopPackage.Literals.MACHINE__SPEED)),
        ShopPackage.Literals.MACHINE__SPEED,
        names ->
            "The speed has no effect, because the processing table has a row for " + names + ".");
    if (hasRateTable() || shop.getJobs().stream().allMatch(job -> job.getQuantity() == null)) {
      addForAll(
          Flaw.Kind.NO_EFFECT,
          shop.getMachines().stream().filter(machine -> machine.getRate() != null),
          ShopPackage.Literals.MACHINE__RATE,
          names ->
              "The rate has no effect, because "
                  + (hasRateTable()
                      ? "the model has a table of rates."
                      : "no job has a quantity."));
    }
  }
}
