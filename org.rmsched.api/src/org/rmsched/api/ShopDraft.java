package org.rmsched.api;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.Micros;
import org.rmsched.model.Need;
import org.rmsched.model.PlanClock;
import org.rmsched.model.Shops;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.Times;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Changeover;
import org.rmsched.model.shop.Family;
import org.rmsched.model.shop.Group;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Order;
import org.rmsched.model.shop.Phase;
import org.rmsched.model.shop.Resource;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopFactory;
import org.rmsched.model.shop.ShownColumn;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** The shop that a {@link ModelBuilder} fills. A name is declared by being used. */
final class ShopDraft {
  /** A cell beyond this is past the limit whatever it is, and still fits in {@link Micros}. */
  private static final double LARGEST_CELL = 1e12;

  final Shop shop = ShopFactory.eINSTANCE.createShop();
  final SparseTable processing = new SparseTable();
  final SparseTable familyProcessing = new SparseTable();
  final SparseTable rates = new SparseTable();
  final SparseTable familySetups = new SparseTable();

  /** In a machine's table, the row of the machine itself holds the initial setups. */
  private final Map<Machine, SparseTable> setups = new HashMap<>();

  private final Map<List<Object>, Named> parts = new HashMap<>();

  /** By machine, or under nothing for all the others. */
  private final Map<Optional<Machine>, Changeover> changeovers = new HashMap<>();

  /** The resources that were given a count for all times. */
  private final Set<Resource> counted = new HashSet<>();

  private boolean hasTimesOfDates;

  /** Those of a group, or the one of a name. */
  List<Machine> machines(String name) {
    Named group = parts.get(List.of(Group.class, name(name)));
    return group == null
        ? List.of(machine(name))
        : shop.getMachines().stream()
            .filter(machine -> machine.getGroups().contains(group))
            .toList();
  }

  private List<Machine> machines(String first, String... others) {
    return Stream.concat(Stream.of(first), Arrays.stream(others))
        .flatMap(name -> machines(name).stream())
        .distinct()
        .toList();
  }

  void addGroup(String name, String machine, String... others) {
    List<Machine> members = machines(machine, others);
    Group group = declare(Group.class, shop.getGroups(), name, ShopFactory.eINSTANCE::createGroup);
    members.forEach(member -> member.getGroups().add(group));
  }

  /** Limits a job to some machines, and drops what it took on others. */
  void limit(Job job, String machine, String... others) {
    ECollections.setEList(job.getOn(), machines(machine, others));
    job.getAlternatives().removeIf(alternative -> !job.getOn().containsAll(alternative.getOn()));
  }

  void addOrder(String name, String step, String... others) {
    Order order = declare(Order.class, shop.getOrders(), name, ShopFactory.eINSTANCE::createOrder);
    Stream.concat(Stream.of(step), Arrays.stream(others))
        .map(ShopDraft::name)
        .forEach(
            own -> {
              Job job = job(Shops.stepName(order.getName(), own));
              if (!order.getSteps().contains(job)) {
                Shops.addStep(order, own, job);
              }
            });
  }

  /** Those of an order, or the job of a name. */
  List<Job> steps(String name) {
    return parts.get(List.of(Order.class, name(name))) instanceof Order order
        ? order.getSteps()
        : List.of(job(name));
  }

  Job firstStep(String name) {
    return steps(name).get(0);
  }

  Job lastStep(String name) {
    return steps(name).get(steps(name).size() - 1);
  }

  ShownColumn shownColumn(String heading) {
    return declare(
        ShownColumn.class,
        shop.getShownColumns(),
        heading,
        ShopFactory.eINSTANCE::createShownColumn);
  }

  Machine machine(String name) {
    if (parts.containsKey(List.of(Group.class, name(name)))
        && !parts.containsKey(List.of(Machine.class, name(name)))) {
      throw new IllegalArgumentException(
          name + " is a group. In a table, name each of its machines.");
    }
    return declare(Machine.class, shop.getMachines(), name, ShopFactory.eINSTANCE::createMachine);
  }

  Job job(String name) {
    return declare(Job.class, shop.getJobs(), name, ShopFactory.eINSTANCE::createJob);
  }

  Family family(String name) {
    return declare(Family.class, shop.getFamilies(), name, ShopFactory.eINSTANCE::createFamily);
  }

  Calendar calendar(String name) {
    return declare(
        Calendar.class, shop.getCalendars(), name, ShopFactory.eINSTANCE::createCalendar);
  }

  Resource resource(String name) {
    return declare(
        Resource.class, shop.getResources(), name, ShopFactory.eINSTANCE::createResource);
  }

  void setCount(String name, int count) {
    resource(name).setCount(BigDecimal.valueOf(count));
    counted.add(resource(name));
  }

  void addShare(String name, int count, String calendar) {
    Resource resource = resource(name);
    resource.setCount(counted.contains(resource) ? resource.getCount() : BigDecimal.ZERO);
    Need.addShare(resource, BigDecimal.valueOf(count), calendar(calendar));
  }

  /** One for each time that a name is given, in place of all that a part needed in a phase. */
  void setNeeds(Named part, Phase phase, String first, String... others) {
    Need.clear(part, phase);
    Need.addAll(
        part,
        Stream.concat(Stream.of(first), Arrays.stream(others))
            .map(name -> new Need(resource(name), phase, BigDecimal.ONE, BigDecimal.ZERO))
            .toList());
  }

  void addNeed(Named part, Phase phase, int amount, String resource, double above) {
    Need.addAll(
        part,
        List.of(new Need(resource(resource), phase, BigDecimal.valueOf(amount), number(above))));
  }

  /** Makes a list hold the parts of some names, and no others. */
  static <T> void set(EList<T> list, Function<String, T> part, String first, String... others) {
    ECollections.setEList(
        list, Stream.concat(Stream.of(first), Arrays.stream(others)).map(part).distinct().toList());
  }

  Attribute attribute(String name) {
    return declare(
        Attribute.class, shop.getAttributes(), name, ShopFactory.eINSTANCE::createAttribute);
  }

  private <T extends Named> T declare(
      Class<T> kind, List<T> list, String name, Supplier<T> factory) {
    return kind.cast(
        parts.computeIfAbsent(
            List.of(kind, name(name)),
            key -> {
              T part = factory.get();
              part.setName(name(name));
              list.add(part);
              return part;
            }));
  }

  SparseTable setups(String machine) {
    return setups.computeIfAbsent(machine(machine), key -> new SparseTable());
  }

  /** The rules of some machines, or without any of all the others. */
  List<Changeover> changeovers(String... machines) {
    Stream<Optional<Machine>> owners =
        machines.length == 0
            ? Stream.of(Optional.empty())
            : Arrays.stream(machines).flatMap(name -> machines(name).stream()).map(Optional::of);
    return owners
        .map(
            owner ->
                changeovers.computeIfAbsent(owner, key -> ShopFactory.eINSTANCE.createChangeover()))
        .toList();
  }

  /** A date as a time, which is negative before the start. */
  BigDecimal time(LocalDateTime date) {
    PlanClock clock =
        PlanClock.of(shop)
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "Give the model a unit and a start before any date."));
    if (!clock.reaches(date.toLocalDate())) {
      throw new IllegalArgumentException(
          date + " is past the limit of " + SizeLimits.YEARS + " years from the start.");
    }
    hasTimesOfDates = true;
    return Micros.decimal(clock.micros(date));
  }

  /** The shop, for a change to what its dates are counted by. */
  Shop beforeDates() {
    if (hasTimesOfDates) {
      throw new IllegalStateException(
          "The unit, the start and the time zone must come before any date.");
    }
    return shop;
  }

  /** Gives the shop its tables, now that all their rows and columns are known. */
  Shop completed() {
    Shops.hiddenWord(shop)
        .ifPresent(
            word -> {
              throw new IllegalStateException(
                  "The attribute " + word + " hides the property of that name. Give it another.");
            });
    shop.getSetups().clear();
    Optional<SetupMatrix> byFamily =
        familySetups.isEmpty()
            ? Optional.empty()
            : Optional.of(
                Shops.addSetups(
                    shop,
                    true,
                    familySetups.rows(shop.getFamilies(), shop.getFamilies(), 0),
                    new long[0]));
    for (Machine machine : shop.getMachines()) {
      row(processing, machine, shop.getJobs()).ifPresent(machine::setProcessing);
      row(familyProcessing, machine, shop.getFamilies()).ifPresent(machine::setFamilyProcessing);
      row(rates, machine, shop.getFamilies()).ifPresent(machine::setRates);
      Optional.ofNullable(setups.get(machine))
          .map(own -> byJob(machine, own))
          .or(() -> byFamily)
          .ifPresent(machine::setSetups);
      machine.setChangeover(
          changeovers.getOrDefault(Optional.of(machine), changeovers.get(Optional.empty())));
    }
    return shop;
  }

  private static Optional<Times> row(
      SparseTable table, Machine machine, List<? extends Named> columns) {
    return table.hasRow(machine)
        ? Optional.of(Times.ofMicros(table.rows(List.of(machine), columns, Micros.FORBIDDEN)))
        : Optional.empty();
  }

  private SetupMatrix byJob(Machine machine, SparseTable table) {
    List<Job> all = shop.getJobs();
    return Shops.addSetups(
        shop, false, table.rows(all, all, 0), table.rows(List.of(machine), all, 0));
  }

  static Times withWindow(@Nullable Times windows, long from, long to) {
    return Times.ofMicros(
        LongStream.concat(Arrays.stream(Times.microsOf(windows)), LongStream.of(from, to))
            .toArray());
  }

  static String name(String name) {
    if (name.chars().anyMatch(Chars::isLineBreak)) {
      throw new IllegalArgumentException("A name cannot have a line break: " + name);
    }
    return Chars.normalize(name);
  }

  static Unit unit(ChronoUnit unit) {
    return Units.named(unit.name().toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Expected " + Words.choice(Units.WORDS) + ", but found " + unit + "."));
  }

  static BigDecimal number(double number) {
    if (!Double.isFinite(number)) {
      throw new IllegalArgumentException("Expected a number, but found " + number + ".");
    }
    return new BigDecimal(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
  }

  /** What is negative or too large stays so, and is an error of the model. */
  static long cell(double time) {
    BigDecimal limit = BigDecimal.valueOf(LARGEST_CELL);
    long micros = Micros.of(number(time).min(limit).max(limit.negate()), 0);
    return time < 0 ? Math.min(micros, Micros.FORBIDDEN - 1) : micros;
  }
}
