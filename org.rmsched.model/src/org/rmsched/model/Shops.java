package org.rmsched.model;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.rmsched.model.shop.Alternative;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.AttributeValue;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Changeover;
import org.rmsched.model.shop.ChangeoverRule;
import org.rmsched.model.shop.Closure;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Order;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shift;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopFactory;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.shop.ShownCell;
import org.rmsched.model.shop.ShownColumn;
import org.rmsched.model.shop.Trigger;

/** Makes the parts of shops. */
public final class Shops {
  private Shops() {}

  /**
   * Machines M1 and so on with jobs J1 and so on. The times are in {@link Micros}, machine by
   * machine.
   */
  public static Shop numbered(int machines, int jobs, long[] processing) {
    Shop shop = ShopFactory.eINSTANCE.createShop();
    addNumbered(shop.getMachines(), "M", machines, ShopFactory.eINSTANCE::createMachine);
    addNumbered(shop.getJobs(), "J", jobs, ShopFactory.eINSTANCE::createJob);
    for (int machine = 0; machine < machines; machine++) {
      shop.getMachines()
          .get(machine)
          .setProcessing(
              Times.ofMicros(Arrays.copyOfRange(processing, machine * jobs, (machine + 1) * jobs)));
    }
    return shop;
  }

  public static <T extends Named> void addNumbered(
      List<T> parts, String prefix, int count, Supplier<T> factory) {
    for (int number = 1; number <= count; number++) {
      T part = factory.get();
      part.setName(prefix + number);
      parts.add(part);
    }
  }

  /** Whether a job's start is fixed by its running, or any rule ties a shop's machines together. */
  public static boolean hasTies(Shop shop) {
    return shop.getMachines().stream()
            .anyMatch(
                machine -> !machine.getSetupNeeds().isEmpty() || !machine.getRunNeeds().isEmpty())
        || links(shop) > 0
        || shop.getJobs().stream().anyMatch(Progress::isRunning);
  }

  /** What counts against {@link SizeLimits#LINKS}. */
  public static long links(Shop shop) {
    return shop.getJobs().stream()
        .mapToLong(job -> job.getNeeds().size() + job.getRunNeeds().size() + job.getAfter().size())
        .sum();
  }

  /** What a calendar counts for against its limit. */
  public static long entries(Calendar calendar) {
    return calendar.getShifts().size()
        + calendar.getClosed().size()
        + Times.microsOf(calendar.getOpen()).length / 2L;
  }

  /**
   * Adds a shift to each of some days. If it does not end after it begins, it ends on the next day.
   */
  public static void addShifts(
      Calendar calendar, List<DayOfWeek> days, LocalTime from, LocalTime to) {
    for (DayOfWeek day : days) {
      Shift shift = ShopFactory.eINSTANCE.createShift();
      shift.setDay(day);
      shift.setFrom(from);
      shift.setTo(to);
      calendar.getShifts().add(shift);
    }
  }

  public static void addClosure(Calendar calendar, LocalDate first, LocalDate last) {
    Closure closure = ShopFactory.eINSTANCE.createClosure();
    closure.setFirst(first);
    closure.setLast(last);
    calendar.getClosed().add(closure);
  }

  /** Without an attribute, the rule is about the family. */
  public static void addRule(
      Changeover changeover, Optional<Attribute> attribute, Trigger trigger, BigDecimal time) {
    ChangeoverRule rule = ShopFactory.eINSTANCE.createChangeoverRule();
    attribute.ifPresent(rule::setAttribute);
    rule.setTrigger(trigger);
    rule.setTime(time);
    changeover.getRules().add(rule);
  }

  /** Gives a job a value of an attribute, in place of any that it had. */
  public static void setValue(Job job, Attribute attribute, String text) {
    AttributeValue value = ShopFactory.eINSTANCE.createAttributeValue();
    value.setAttribute(attribute);
    value.setValue(text);
    job.getValues().removeIf(old -> old.getAttribute() == attribute);
    job.getValues().add(value);
  }

  /** Adds a matrix, which takes the arrays over. The initial setups may be none. */
  public static SetupMatrix addSetups(Shop shop, boolean byFamily, long[] between, long[] initial) {
    SetupMatrix matrix = ShopFactory.eINSTANCE.createSetupMatrix();
    matrix.setByFamily(byFamily);
    matrix.setBetween(Times.ofMicros(between));
    matrix.setInitial(initial.length == 0 ? null : Times.ofMicros(initial));
    shop.getSetups().add(matrix);
    return matrix;
  }

  /** Makes a job an order's next step. */
  public static void addStep(Order order, String step, Job job) {
    List<Job> steps = order.getSteps();
    if (!steps.isEmpty() && !job.getAfter().contains(steps.get(steps.size() - 1))) {
      job.getAfter().add(0, steps.get(steps.size() - 1));
    }
    job.setStep(step);
    steps.add(job);
  }

  /** The name of a step's job, where it is given no other. */
  public static String stepName(String order, String step) {
    return order + "/" + step;
  }

  /** Gives a job a text in a shown column, in place of any that it had. */
  public static void setShown(Job job, ShownColumn column, String text) {
    ShownCell cell = ShopFactory.eINSTANCE.createShownCell();
    cell.setColumn(column);
    cell.setText(text);
    job.getShown().removeIf(old -> old.getColumn() == column);
    job.getShown().add(cell);
  }

  /** For each of a shop's orders, the numbers of its steps. */
  public static int[][] steps(Shop shop) {
    Map<Job, Integer> numbers = new IdentityHashMap<>();
    if (!shop.getOrders().isEmpty()) {
      shop.getJobs().forEach(job -> numbers.put(job, numbers.size()));
    }
    return shop.getOrders().stream()
        .map(
            order ->
                order.getSteps().stream().mapToInt(step -> numbers.getOrDefault(step, 0)).toArray())
        .toArray(int[][]::new);
  }

  /**
   * An attribute's name that the shop also needs as a word of the language, so that it could not be
   * written as a model.
   */
  public static Optional<String> hiddenWord(Shop shop) {
    return shop.getAttributes().stream()
        .map(Attribute::getName)
        .filter(
            word ->
                switch (String.valueOf(word)) {
                  case "step" -> !shop.getOrders().isEmpty();
                  case "show" -> !shop.getShownColumns().isEmpty();
                  default ->
                      ShopProperty.named("job", word)
                          .filter(
                              property ->
                                  !property.isOldest()
                                      && shop.getJobs().stream()
                                          .anyMatch(job -> job.eIsSet(property.feature())))
                          .isPresent();
                })
        .findFirst();
  }

  /** A job's alternatives. EMF would make an empty list for each of the many jobs without any. */
  public static List<Alternative> alternatives(Job job) {
    return job.eIsSet(ShopPackage.Literals.JOB__ALTERNATIVES) ? job.getAlternatives() : List.of();
  }
}
