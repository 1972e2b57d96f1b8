package org.rmsched.api;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.solver.input.Input;

/**
 * Builds a model in code. Its methods mean what the language's words of the same names do, and
 * {@link #build} validates as for a file. Saying a thing again replaces it. Not for several threads
 * at once.
 */
public final class ModelBuilder {
  private static final String FORBIDDEN = "-";

  /** Each name in quotes, with its properties. */
  private final Map<String, Map<String, String>> machines = new LinkedHashMap<>();

  private final Map<String, Map<String, String>> jobs = new LinkedHashMap<>();
  private final Set<String> families = new LinkedHashSet<>();

  /** Cells by row and column. */
  private final Map<String, Map<String, String>> processing = new HashMap<>();

  private final Map<String, Map<String, String>> familySetups = new HashMap<>();
  private final Map<String, Map<String, Map<String, String>>> setups = new LinkedHashMap<>();
  private String goals = "makespan";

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
    return put(processing, machine(machine), job(job), number(time));
  }

  /** The setup between two jobs on a machine. It is 0 unless it is given. */
  public ModelBuilder setup(String machine, String before, String after, double time) {
    return put(table(machine), job(before), job(after), number(time));
  }

  /** The setup of a job that comes first on a machine. */
  public ModelBuilder initialSetup(String machine, String job, double time) {
    return put(table(machine), "initial", job(job), number(time));
  }

  /** Forbids one job directly after another on a machine. */
  public ModelBuilder forbid(String machine, String before, String after) {
    return put(table(machine), job(before), job(after), FORBIDDEN);
  }

  /**
   * The setup between two families, on every machine without setups between jobs. It is 0 unless it
   * is given.
   */
  public ModelBuilder familySetup(String before, String after, double time) {
    return put(familySetups, familyName(before), familyName(after), number(time));
  }

  /** When a machine can begin. */
  public ModelBuilder ready(String machine, double time) {
    return put(machines, machine(machine), "ready", number(time));
  }

  /** What a machine divides the jobs' times by. */
  public ModelBuilder speed(String machine, double speed) {
    return put(machines, machine(machine), "speed", number(speed));
  }

  /** The family that a machine is set up for at the start. */
  public ModelBuilder holds(String machine, String family) {
    return put(machines, machine(machine), "holds", familyName(family));
  }

  /** Adds a window in which a machine does not work. */
  public ModelBuilder down(String machine, double from, double to) {
    machines
        .get(machine(machine))
        .merge("down", number(from) + ".." + number(to), (old, added) -> old + ", " + added);
    return this;
  }

  /** A job's time at speed 1, on machines without processing times of their own. */
  public ModelBuilder time(String job, double time) {
    return put(jobs, job(job), "time", number(time));
  }

  /** A job's family. */
  public ModelBuilder family(String job, String family) {
    return put(jobs, job(job), "family", familyName(family));
  }

  /** When a job can start. */
  public ModelBuilder release(String job, double time) {
    return put(jobs, job(job), "release", number(time));
  }

  /** When a job should end. */
  public ModelBuilder due(String job, double time) {
    return put(jobs, job(job), "due", number(time));
  }

  /** When a job must have ended. */
  public ModelBuilder deadline(String job, double time) {
    return put(jobs, job(job), "deadline", number(time));
  }

  /** How much a job counts in the goals. */
  public ModelBuilder weight(String job, double weight) {
    return put(jobs, job(job), "weight", number(weight));
  }

  /** Limits a job to some machines. */
  public ModelBuilder on(String job, String machine, String... others) {
    return put(
        jobs,
        job(job),
        "on",
        Stream.concat(Stream.of(machine), Arrays.stream(others))
            .map(this::machine)
            .collect(Collectors.joining(", ")));
  }

  /**
   * The goal, such as "tardiness", and those that break its ties. It is the makespan by default.
   */
  public ModelBuilder minimize(String goal, String... then) {
    goals =
        Stream.concat(Stream.of(goal), Arrays.stream(then))
            .map(name -> name.matches("\\w+") ? name : quote(name))
            .collect(Collectors.joining(" then "));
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
    StringBuilder text =
        new StringBuilder(
            families.isEmpty() ? "" : "families " + String.join(", ", families) + "\n");
    machines.forEach((name, properties) -> block(text, "machine " + name, properties));
    jobs.forEach((name, properties) -> block(text, "job " + name, properties));
    if (!processing.isEmpty()) {
      table(
          text,
          "processing",
          processing,
          machines.keySet().stream().filter(processing::containsKey),
          jobs.keySet(),
          FORBIDDEN);
    }
    setups.forEach(
        (machine, cells) ->
            table(
                text,
                "setup " + machine,
                cells,
                Stream.concat(jobs.keySet().stream(), Stream.of("initial")),
                jobs.keySet(),
                "0"));
    if (!familySetups.isEmpty()) {
      table(text, "setup by family", familySetups, families.stream(), families, "0");
    }
    return text + "minimize " + goals + "\n";
  }

  private static void block(StringBuilder text, String head, Map<String, String> properties) {
    text.append(head).append(" {");
    properties.forEach((key, value) -> text.append(' ').append(key).append(' ').append(value));
    text.append(" }\n");
  }

  private static void table(
      StringBuilder text,
      String head,
      Map<String, Map<String, String>> cells,
      Stream<String> rows,
      Set<String> columns,
      String absent) {
    text.append(head).append(" {\n");
    rows.forEach(
        row -> {
          text.append("  ").append(row).append(':');
          columns.forEach(
              column ->
                  text.append(' ')
                      .append(cells.getOrDefault(row, Map.of()).getOrDefault(column, absent)));
          text.append('\n');
        });
    text.append("}\n");
  }

  private ModelBuilder put(
      Map<String, Map<String, String>> cells, String row, String column, String value) {
    cells.computeIfAbsent(row, key -> new LinkedHashMap<>()).put(column, value);
    return this;
  }

  private Map<String, Map<String, String>> table(String machine) {
    return setups.computeIfAbsent(machine(machine), key -> new HashMap<>());
  }

  private String machine(String name) {
    return declare(machines, name);
  }

  private String job(String name) {
    return declare(jobs, name);
  }

  private String familyName(String name) {
    families.add(quote(name));
    return quote(name);
  }

  private static String declare(Map<String, Map<String, String>> names, String name) {
    String quoted = quote(name);
    names.computeIfAbsent(quoted, key -> new LinkedHashMap<>());
    return quoted;
  }

  private static String quote(String name) {
    if (name.indexOf('\n') >= 0 || name.indexOf('\r') >= 0) {
      throw new IllegalArgumentException("A name cannot have a line break: " + name);
    }
    return Input.quote(name);
  }

  private static String number(double number) {
    if (!Double.isFinite(number)) {
      throw new IllegalArgumentException("Expected a number, but found " + number + ".");
    }
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
