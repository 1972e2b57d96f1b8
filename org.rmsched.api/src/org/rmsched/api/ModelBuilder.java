package org.rmsched.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.dsl.format.ShopWriter;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.Goal;
import org.rmsched.model.Micros;
import org.rmsched.model.Shops;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Family;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopFactory;
import org.rmsched.model.text.Chars;

/**
 * Builds a model in code. Its methods mean what the language's words of the same names do, and
 * {@link #build} validates as for a file. Saying a thing again replaces it. Not for several threads
 * at once.
 */
public final class ModelBuilder {
  /** A cell beyond this is past the limit whatever it is, and still fits in {@link Micros}. */
  private static final double LARGEST_CELL = 1e12;

  private final Shop shop = ShopFactory.eINSTANCE.createShop();
  private final Map<String, Machine> machines = new HashMap<>();
  private final Map<String, Job> jobs = new HashMap<>();
  private final Map<String, Family> families = new HashMap<>();
  private final SparseTable processing = new SparseTable();
  private final SparseTable familySetups = new SparseTable();

  /** In a machine's table, the row of the machine itself holds the initial setups. */
  private final Map<Machine, SparseTable> setups = new HashMap<>();

  /**
   * Goals that a shop cannot hold, as they were given. The model's text has them, for its error.
   */
  private List<String> unknownGoals = List.of();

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
   * A job's time on a machine. A machine that has any such time can run only the jobs that have one
   * there.
   */
  public ModelBuilder processing(String machine, String job, double time) {
    return put(processing, machine(machine), job(job), cell(time));
  }

  /** The setup between two jobs on a machine. It is 0 unless it is given. */
  public ModelBuilder setup(String machine, String before, String after, double time) {
    return put(table(machine), job(before), job(after), cell(time));
  }

  /** The setup of a job that comes first on a machine. */
  public ModelBuilder initialSetup(String machine, String job, double time) {
    return put(table(machine), machine(machine), job(job), cell(time));
  }

  /** Forbids one job directly after another on a machine. */
  public ModelBuilder forbid(String machine, String before, String after) {
    return put(table(machine), job(before), job(after), Micros.FORBIDDEN);
  }

  /**
   * The setup between two families, on every machine without setups between jobs. It is 0 unless it
   * is given.
   */
  public ModelBuilder familySetup(String before, String after, double time) {
    return put(familySetups, family(before), family(after), cell(time));
  }

  /** When a machine can begin. */
  public ModelBuilder ready(String machine, double time) {
    machine(machine).setReady(number(time));
    return this;
  }

  /** What a machine divides the jobs' times by. */
  public ModelBuilder speed(String machine, double speed) {
    machine(machine).setSpeed(number(speed));
    return this;
  }

  /** The family that a machine is set up for at the start. */
  public ModelBuilder holds(String machine, String family) {
    machine(machine).setHolds(family(family));
    return this;
  }

  /** Adds a window in which a machine does not work. */
  public ModelBuilder down(String machine, double from, double to) {
    Machine owner = machine(machine);
    owner.setDown(
        Times.ofMicros(
            LongStream.concat(
                    Arrays.stream(Times.microsOf(owner.getDown())),
                    LongStream.of(cell(from), cell(to)))
                .toArray()));
    return this;
  }

  /** A job's time at speed 1, on machines without processing times of their own. */
  public ModelBuilder time(String job, double time) {
    job(job).setTime(number(time));
    return this;
  }

  /** A job's family. */
  public ModelBuilder family(String job, String family) {
    job(job).setFamily(family(family));
    return this;
  }

  /** When a job can start. */
  public ModelBuilder release(String job, double time) {
    job(job).setRelease(number(time));
    return this;
  }

  /** When a job should end. */
  public ModelBuilder due(String job, double time) {
    job(job).setDue(number(time));
    return this;
  }

  /** When a job must have ended. */
  public ModelBuilder deadline(String job, double time) {
    job(job).setDeadline(number(time));
    return this;
  }

  /** How much a job counts in the goals. */
  public ModelBuilder weight(String job, double weight) {
    job(job).setWeight(number(weight));
    return this;
  }

  /** Limits a job to some machines. */
  public ModelBuilder on(String job, String machine, String... others) {
    List<Machine> only = job(job).getOn();
    only.clear();
    Stream.concat(Stream.of(machine), Arrays.stream(others)).map(this::machine).forEach(only::add);
    return this;
  }

  /**
   * The goal, such as "tardiness", and those that break its ties. It is the makespan by default.
   */
  public ModelBuilder minimize(String goal, String... then) {
    List<String> words =
        Stream.concat(Stream.of(goal), Arrays.stream(then)).map(ModelBuilder::name).toList();
    shop.getObjectives().clear();
    unknownGoals = Goal.words().containsAll(words) ? List.of() : words;
    if (unknownGoals.isEmpty()) {
      words.forEach(word -> Goal.parse(word).addTo(shop));
    }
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
    fillTables();
    StringBuilder text = new StringBuilder();
    try {
      ShopWriter.write(shop, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e); // Writing a string does not fail.
    }
    if (!unknownGoals.isEmpty()) {
      text.append(
          unknownGoals.stream()
              .map(Spelling::write)
              .collect(Collectors.joining(" then ", "\nminimize ", "\n")));
    }
    return text.toString();
  }

  /** Gives the shop its tables, now that all their rows and columns are known. */
  private void fillTables() {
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
      if (processing.hasRow(machine)) {
        machine.setProcessing(
            Times.ofMicros(processing.rows(List.of(machine), shop.getJobs(), Micros.FORBIDDEN)));
      }
      Optional.ofNullable(setups.get(machine))
          .map(own -> byJob(machine, own))
          .or(() -> byFamily)
          .ifPresent(machine::setSetups);
    }
  }

  private SetupMatrix byJob(Machine machine, SparseTable table) {
    List<Job> all = shop.getJobs();
    return Shops.addSetups(
        shop, false, table.rows(all, all, 0), table.rows(List.of(machine), all, 0));
  }

  private ModelBuilder put(SparseTable table, Named row, Named column, long micros) {
    table.put(row, column, micros);
    return this;
  }

  private SparseTable table(String machine) {
    return setups.computeIfAbsent(machine(machine), key -> new SparseTable());
  }

  private Machine machine(String name) {
    return declare(machines, shop.getMachines(), name, ShopFactory.eINSTANCE::createMachine);
  }

  private Job job(String name) {
    return declare(jobs, shop.getJobs(), name, ShopFactory.eINSTANCE::createJob);
  }

  private Family family(String name) {
    return declare(families, shop.getFamilies(), name, ShopFactory.eINSTANCE::createFamily);
  }

  private static <T extends Named> T declare(
      Map<String, T> known, List<T> parts, String name, Supplier<T> factory) {
    return known.computeIfAbsent(
        name(name),
        normal -> {
          T part = factory.get();
          part.setName(normal);
          parts.add(part);
          return part;
        });
  }

  private static String name(String name) {
    if (name.chars().anyMatch(Chars::isLineBreak)) {
      throw new IllegalArgumentException("A name cannot have a line break: " + name);
    }
    return Chars.normalize(name);
  }

  private static BigDecimal number(double number) {
    if (!Double.isFinite(number)) {
      throw new IllegalArgumentException("Expected a number, but found " + number + ".");
    }
    return new BigDecimal(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
  }

  /** What is negative or too large stays so, and is an error of the model. */
  private static long cell(double time) {
    BigDecimal limit = BigDecimal.valueOf(LARGEST_CELL);
    long micros = Micros.of(number(time).min(limit).max(limit.negate()), 0);
    return time < 0 ? Math.min(micros, Micros.FORBIDDEN - 1) : micros;
  }
}
