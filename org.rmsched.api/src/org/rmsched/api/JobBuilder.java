package org.rmsched.api;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.rmsched.model.Progress;
import org.rmsched.model.Rate;
import org.rmsched.model.Shops;
import org.rmsched.model.shop.Alternative;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Phase;
import org.rmsched.model.shop.ShopFactory;

/**
 * Gives properties to one of a {@link ModelBuilder}'s jobs, or to each step of an order. Times are
 * in the model's unit.
 */
public final class JobBuilder {
  private final ShopDraft draft;
  private final List<Job> steps;

  JobBuilder(ShopDraft draft, String name) {
    this.draft = draft;
    steps = draft.steps(name);
  }

  /** The quantity that is made in a time at speed 1, which gives the job its time. */
  public JobBuilder rate(double rate, ChronoUnit per) {
    return each(job -> job.setRate(new Rate(ShopDraft.number(rate), ShopDraft.unit(per))));
  }

  /** The job's own setup, which is added to whatever changeover comes before it. */
  public JobBuilder setup(double time) {
    return each(job -> job.setSetup(ShopDraft.number(time)));
  }

  /**
   * Adds a machine or a group to those that the job is limited to, with its time there at speed 1.
   */
  public JobBuilder timeOn(String machine, double time) {
    return on(machine, alternative -> alternative.setTime(ShopDraft.number(time)));
  }

  /**
   * Adds a machine or a group to those that the job is limited to, with its rate there at speed 1.
   */
  public JobBuilder rateOn(String machine, double rate, ChronoUnit per) {
    return on(
        machine,
        alternative -> alternative.setRate(new Rate(ShopDraft.number(rate), ShopDraft.unit(per))));
  }

  /** Adds a machine or a group to those that the job is limited to, with its own setup there. */
  public JobBuilder setupOn(String machine, double time) {
    return on(machine, alternative -> alternative.setSetup(ShopDraft.number(time)));
  }

  /**
   * The day by whose end the job or the order should end. Results give it back as that day.
   *
   * @throws IllegalStateException if the model has no unit or no start yet
   */
  public JobBuilder due(LocalDate day) {
    Job last = steps.get(steps.size() - 1);
    last.setDue(draft.time(day.plusDays(1).atStartOfDay()));
    last.setDueAsDay(true);
    return this;
  }

  /** A text that results carry along under a heading. */
  public JobBuilder show(String heading, String text) {
    return each(
        job ->
            Shops.setShown(
                job, draft.shownColumn(heading), text.lines().collect(Collectors.joining("\n"))));
  }

  /** The most time between the end of each job that it is after and its start. */
  public JobBuilder maxLag(double time) {
    return each(job -> job.setMaxLag(ShopDraft.number(time)));
  }

  /** Adds so many of a resource to what the job takes from the start of its setup to its end. */
  public JobBuilder needs(int amount, String resource) {
    return each(job -> draft.addNeed(job, Phase.NEEDS, amount, resource, 0));
  }

  /** Adds so many of a resource to what the job takes from its start to its end. */
  public JobBuilder runNeeds(int amount, String resource) {
    return each(job -> draft.addNeed(job, Phase.RUN_NEEDS, amount, resource, 0));
  }

  /** Says that the job is wholly done, which leaves it out. */
  public JobBuilder done() {
    return each(job -> job.setDone(Progress.of(true)));
  }

  /** The quantity that has been made so far. The job keeps the share of its time that is left. */
  public JobBuilder done(double quantity) {
    return each(job -> job.setDone(Progress.of(ShopDraft.number(quantity))));
  }

  /**
   * When a job that is done ended, which is negative before the start. A lag after it counts from
   * then.
   */
  public JobBuilder ended(double time) {
    return each(job -> job.setEnded(ShopDraft.number(time)));
  }

  /**
   * The machine on which the job, or an order's first step, is under way. It goes on there first,
   * with no setup.
   */
  public JobBuilder running(String machine) {
    steps.get(0).setRunning(draft.machine(machine));
    return this;
  }

  private JobBuilder each(Consumer<Job> change) {
    steps.forEach(change);
    return this;
  }

  private JobBuilder on(String name, Consumer<Alternative> change) {
    return each(
        job -> draft.machines(name).forEach(machine -> change.accept(alternative(job, machine))));
  }

  private static Alternative alternative(Job job, Machine machine) {
    job.getOn().add(machine);
    return job.getAlternatives().stream()
        .filter(known -> known.getOn().contains(machine))
        .findAny()
        .orElseGet(
            () -> {
              Alternative added = ShopFactory.eINSTANCE.createAlternative();
              added.getOn().add(machine);
              job.getAlternatives().add(added);
              return added;
            });
  }
}
