package org.rmsched.api;

import static org.rmsched.api.ShopDraft.cell;
import static org.rmsched.api.ShopDraft.number;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rmsched.dsl.format.ShopWriter;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.Goal;
import org.rmsched.model.Micros;
import org.rmsched.model.Rate;
import org.rmsched.model.Shops;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Family;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Phase;
import org.rmsched.model.shop.Shop;

/**
 * Builds a model in code. Its methods mean what the language's words of the same names do, and
 * {@link #build} validates as for a file. Saying a thing again replaces it. An order's name stands
 * for its steps in a job's properties, and a group's for its machines in a machine's. Not for
 * several threads at once.
 */
public final class ModelBuilder {
  /**
   * Words and numbers with signs between them. Anything else could be read as another statement.
   */
  private static final Pattern SUM = Pattern.compile("[\\w.]+( *[+*] *[\\w.]+)+");

  private final ShopDraft draft = new ShopDraft();
  private final Shop shop = draft.shop;

  /** As they were given. They go straight into the model's text, which has the errors for them. */
  private List<String> goals = List.of();

  ModelBuilder() {}

  /** Declares machines, in this order. Any other method declares the names that it is given too. */
  public ModelBuilder machines(String... names) {
    Arrays.stream(names).forEach(this::machine);
    return this;
  }

  /** Declares jobs, in this order. */
  public ModelBuilder jobs(String... names) {
    Arrays.stream(names).forEach(this::job);
    return this;
  }

  /**
   * Declares an order. Each step is a job named ORDER/STEP, which comes after the one before it.
   */
  public ModelBuilder order(String name, String step, String... others) {
    draft.addOrder(name, step, others);
    return this;
  }

  /** Puts machines into a group. */
  public ModelBuilder group(String name, String machine, String... others) {
    draft.addGroup(name, machine, others);
    return this;
  }

  /** Gives a job, or each step of an order, the properties that have no method here. */
  public ModelBuilder job(String name, Consumer<JobBuilder> properties) {
    properties.accept(new JobBuilder(draft, name));
    return this;
  }

  /** Gives a machine, or each of a group, the properties that have no method here. */
  public ModelBuilder machine(String name, Consumer<MachineBuilder> properties) {
    properties.accept(new MachineBuilder(draft, draft.machines(name)));
    return this;
  }

  /**
   * A job's time on a machine. A machine that has any such time can run only the jobs that have one
   * there.
   */
  public ModelBuilder processing(String machine, String job, double time) {
    return put(draft.processing, machine(machine), job(job), cell(time));
  }

  /** The setup between two jobs on a machine. It is 0 unless it is given. */
  public ModelBuilder setup(String machine, String before, String after, double time) {
    return put(draft.setups(machine), job(before), job(after), cell(time));
  }

  /** The setup of a job that comes first on a machine. */
  public ModelBuilder initialSetup(String machine, String job, double time) {
    return put(draft.setups(machine), machine(machine), job(job), cell(time));
  }

  /** Forbids one job directly after another on a machine. */
  public ModelBuilder forbid(String machine, String before, String after) {
    return put(draft.setups(machine), job(before), job(after), Micros.FORBIDDEN);
  }

  /**
   * The setup between two families, on every machine without setups between jobs. It is 0 unless it
   * is given.
   */
  public ModelBuilder familySetup(String before, String after, double time) {
    return put(draft.familySetups, family(before), family(after), cell(time));
  }

  /** When a machine can begin. */
  public ModelBuilder ready(String machine, double time) {
    draft.machines(machine).forEach(each -> each.setReady(number(time)));
    return this;
  }

  /** What a machine divides the jobs' times by. */
  public ModelBuilder speed(String machine, double speed) {
    draft.machines(machine).forEach(each -> each.setSpeed(number(speed)));
    return this;
  }

  /** The family that a machine is set up for at the start. */
  public ModelBuilder holds(String machine, String family) {
    draft.machines(machine).forEach(each -> each.setHolds(family(family)));
    return this;
  }

  /** Adds a window in which a machine does not work. */
  public ModelBuilder down(String machine, double from, double to) {
    draft
        .machines(machine)
        .forEach(each -> each.setDown(ShopDraft.withWindow(each.getDown(), cell(from), cell(to))));
    return this;
  }

  /** The same by dates. */
  public ModelBuilder down(String machine, LocalDateTime from, LocalDateTime to) {
    return down(machine, timeOf(from), timeOf(to));
  }

  /** What the times are in: seconds, minutes, hours or days. */
  public ModelBuilder unit(ChronoUnit unit) {
    draft.beforeDates().setUnit(ShopDraft.unit(unit));
    return this;
  }

  /** The date of time 0. It, the unit and any time zone must come before other dates. */
  public ModelBuilder start(LocalDateTime start) {
    draft.beforeDates().setStart(start.withNano(0));
    return this;
  }

  /** The zone whose clocks the dates go by. Without one, every day has 24 hours. */
  public ModelBuilder timezone(ZoneId zone) {
    draft.beforeDates().setTimezone(zone);
    return this;
  }

  /**
   * A date as a time, for any method that takes one.
   *
   * @throws IllegalStateException if the model has no unit or no start yet
   */
  public double timeOf(LocalDateTime date) {
    return draft.time(date).doubleValue();
  }

  /** Declares a calendar, or adds to one. */
  public ModelBuilder calendar(String name, Consumer<CalendarBuilder> entries) {
    entries.accept(new CalendarBuilder(draft, draft.calendar(name)));
    return this;
  }

  /** Gives a machine a calendar. */
  public ModelBuilder calendar(String machine, String calendar) {
    draft.machines(machine).forEach(each -> each.setCalendar(draft.calendar(calendar)));
    return this;
  }

  /** Whether work on a machine may pause while it is closed. It may by default. */
  public ModelBuilder machinePauses(String machine, boolean pauses) {
    draft.machines(machine).forEach(each -> each.setPauses(pauses));
    return this;
  }

  /** The same for one job. */
  public ModelBuilder jobPauses(String job, boolean pauses) {
    draft.steps(job).forEach(step -> step.setPauses(pauses));
    return this;
  }

  /** Rounds computed processing times up to a multiple of this. */
  public ModelBuilder round(double step) {
    shop.setRound(number(step));
    return this;
  }

  /** How much of a job is to be made. */
  public ModelBuilder quantity(String job, double quantity) {
    draft.steps(job).forEach(step -> step.setQuantity(number(quantity)));
    return this;
  }

  /** The quantity that a machine makes in a time. */
  public ModelBuilder rate(String machine, double rate, ChronoUnit per) {
    draft
        .machines(machine)
        .forEach(each -> each.setRate(new Rate(number(rate), ShopDraft.unit(per))));
    return this;
  }

  /**
   * The same for one family. In a model with such rates, a machine can make only the families that
   * it has one for.
   *
   * @throws IllegalArgumentException if another such rate is per another time
   */
  public ModelBuilder rate(String machine, String family, double rate, ChronoUnit per) {
    if (!draft.rates.isEmpty() && shop.getRatesPer() != ShopDraft.unit(per)) {
      throw new IllegalArgumentException(
          "All rates by family must be per " + Units.singular(shop.getRatesPer()) + ".");
    }
    shop.setRatesPer(ShopDraft.unit(per));
    return put(draft.rates, machine(machine), family(family), cell(rate));
  }

  /**
   * The time of a family's jobs on a machine. A machine that has any such time can run only those
   * families.
   */
  public ModelBuilder familyProcessing(String machine, String family, double time) {
    return put(draft.familyProcessing, machine(machine), family(family), cell(time));
  }

  /** Limits a machine to some families. */
  public ModelBuilder runs(String machine, String family, String... others) {
    draft
        .machines(machine)
        .forEach(each -> ShopDraft.set(each.getRuns(), this::family, family, others));
    return this;
  }

  /** A job's value of an attribute, for changeover rules. */
  public ModelBuilder attribute(String job, String attribute, String value) {
    draft
        .steps(job)
        .forEach(step -> Shops.setValue(step, draft.attribute(attribute), ShopDraft.name(value)));
    return this;
  }

  /** The same for a number. */
  public ModelBuilder attribute(String job, String attribute, double value) {
    return attribute(job, attribute, number(value).toPlainString());
  }

  /** Adds changeover rules to some machines, or without any to all that have none of their own. */
  public ModelBuilder changeover(Consumer<ChangeoverBuilder> rules, String... machines) {
    rules.accept(new ChangeoverBuilder(draft, draft.changeovers(machines)));
    return this;
  }

  /** A job's time at speed 1, on machines without processing times of their own. */
  public ModelBuilder time(String job, double time) {
    draft.steps(job).forEach(step -> step.setTime(number(time)));
    return this;
  }

  /** A job's family. */
  public ModelBuilder family(String job, String family) {
    draft.steps(job).forEach(step -> step.setFamily(family(family)));
    return this;
  }

  /** When a job can start. */
  public ModelBuilder release(String job, double time) {
    draft.firstStep(job).setRelease(number(time));
    return this;
  }

  /** When a job should end. */
  public ModelBuilder due(String job, double time) {
    draft.lastStep(job).setDue(number(time));
    draft.lastStep(job).setDueAsDay(false);
    return this;
  }

  /** When a job must have ended. */
  public ModelBuilder deadline(String job, double time) {
    draft.lastStep(job).setDeadline(number(time));
    return this;
  }

  /** How much a job counts in the goals. */
  public ModelBuilder weight(String job, double weight) {
    draft.lastStep(job).setWeight(number(weight));
    return this;
  }

  /** Limits a job to some machines. */
  public ModelBuilder on(String job, String machine, String... others) {
    draft.steps(job).forEach(step -> draft.limit(step, machine, others));
    return this;
  }

  /** How many there are of a resource. One that is only named has one. */
  public ModelBuilder resource(String name, int count) {
    draft.setCount(name, count);
    return this;
  }

  /**
   * Adds so many of a resource while a calendar is open. Unless it is given a count as well, there
   * are none otherwise.
   */
  public ModelBuilder resource(String name, int count, String calendar) {
    draft.addShare(name, count, calendar);
    return this;
  }

  /** The resources that each setup on a machine takes. */
  public ModelBuilder setupNeeds(String machine, String resource, String... others) {
    draft
        .machines(machine)
        .forEach(each -> draft.setNeeds(each, Phase.SETUP_NEEDS, resource, others));
    return this;
  }

  /** The resources that a job takes, from the start of its setup to its end. */
  public ModelBuilder needs(String job, String resource, String... others) {
    draft.steps(job).forEach(step -> draft.setNeeds(step, Phase.NEEDS, resource, others));
    return this;
  }

  /** The jobs that must have ended before one starts. */
  public ModelBuilder after(String job, String before, String... others) {
    ShopDraft.set(draft.firstStep(job).getAfter(), draft::lastStep, before, others);
    return this;
  }

  /** The least time between those jobs' ends and its start. */
  public ModelBuilder lag(String job, double time) {
    draft.steps(job).forEach(step -> step.setLag(number(time)));
    return this;
  }

  /** Fixes a job's start. */
  public ModelBuilder at(String job, double time) {
    draft.firstStep(job).setAt(number(time));
    return this;
  }

  /** What a machine costs for each unit of time that it sets up or runs. */
  public ModelBuilder cost(String machine, double cost) {
    draft.machines(machine).forEach(each -> each.setCost(number(cost)));
    return this;
  }

  /**
   * The goal, such as "tardiness" or "10 * tardiness + setups", and those that break its ties. It
   * is the makespan by default.
   */
  public ModelBuilder minimize(String goal, String... then) {
    goals =
        Stream.concat(Stream.of(goal), Arrays.stream(then))
            .map(ShopDraft::name)
            .map(written -> SUM.matcher(written).matches() ? written : Spelling.write(written))
            .toList();
    return this;
  }

  /**
   * Validates the model.
   *
   * @throws ModelException if it has errors, which are placed in the text of {@link #toString}
   */
  public Model build() throws ModelException {
    return Model.parse(toString());
  }

  /** The model as .rms text. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    try {
      ShopWriter.write(draft.completed(), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e); // Writing a string does not fail.
    }
    if (!goals.isEmpty() && !goals.equals(List.of(Goal.MAKESPAN.toString()))) {
      text.append("\nminimize " + String.join(" then ", goals) + "\n");
    }
    return text.toString();
  }

  private ModelBuilder put(SparseTable table, Named row, Named column, long micros) {
    table.put(row, column, micros);
    return this;
  }

  private Machine machine(String name) {
    return draft.machine(name);
  }

  private Job job(String name) {
    return draft.job(name);
  }

  private Family family(String name) {
    return draft.family(name);
  }
}
