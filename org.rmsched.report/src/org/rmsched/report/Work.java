package org.rmsched.report;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.model.Units;
import org.rmsched.solver.problem.Demand;
import org.rmsched.solver.problem.Lengths;
import org.rmsched.solver.problem.OrderBook;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Use;

/**
 * A schedule as rows under headings, the same in CSV, a workbook and a page. Only the columns that
 * the model gives a meaning are there.
 */
public final class Work {
  /** What a column holds. */
  public enum Type {
    WORDS,
    /** A user's own text, which may have several lines. */
    CARRIED,
    NUMBER,
    LENGTH,
    INSTANT,
    /** An instant at which something ends, or should. */
    END
  }

  /**
   * A column.
   *
   * @param key its heading in files
   * @param plain its cell for programs, with times as numbers; empty where it does not apply
   * @param ticks of a time
   */
  public record Column(
      String key,
      String title,
      Type type,
      Function<Slot, String> plain,
      Function<Slot, OptionalLong> ticks) {
    public boolean isNumber() {
      return type != Type.WORDS && type != Type.CARRIED;
    }

    public boolean isInstant() {
      return type == Type.INSTANT || type == Type.END;
    }

    /** Its cell for people. */
    public String shown(Problem problem, Slot slot) {
      OptionalLong time = ticks.apply(slot);
      if (time.isEmpty()) {
        return plain.apply(slot).replace('\n', ' ');
      }
      return switch (type) {
        case INSTANT -> problem.instants().cell(time.getAsLong());
        case END -> problem.instants().endCell(time.getAsLong());
        default ->
            time.getAsLong() == 0 && problem.instants().hasDates()
                ? ""
                : problem.lengths().cell(time.getAsLong());
      };
    }

    /** The date of an instant, in a model with a start. */
    public Optional<LocalDateTime> date(Problem problem, Slot slot) {
      OptionalLong time = ticks.apply(slot);
      return isInstant() && time.isPresent()
          ? problem.instants().local(time.getAsLong())
          : Optional.empty();
    }

    /** The day whose end a due date is, if it was given as one. */
    public Optional<LocalDate> day(Problem problem, Slot slot) {
      return key.equals("due") && type == Type.END ? dueDay(problem, slot.job()) : Optional.empty();
    }

    /** With the unit of its numbers, if they have one. */
    public String heading(Problem problem) {
      boolean hasUnit =
          isNumber()
              && type != Type.NUMBER
              && !problem.unit().isEmpty()
              && !problem.instants().hasDates();
      return title + (hasUnit ? " (" + Units.symbol(problem.labels().unit()) + ")" : "");
    }
  }

  /** The order of the columns for people. */
  private static final List<String> READABLE =
      List.of(
          "machine",
          "job",
          "family",
          "needs",
          "pinned",
          "frozen",
          "quantity",
          "setup",
          "setupStart",
          "start",
          "end",
          "due",
          "late");

  private Work() {}

  static Column text(String key, String title, Type type, Function<Slot, String> text) {
    return new Column(key, title, type, text, slot -> OptionalLong.empty());
  }

  static Column time(
      Problem problem,
      String key,
      String title,
      Type type,
      Predicate<Slot> applies,
      ToLongFunction<Slot> ticks) {
    Lengths lengths = problem.lengths();
    return new Column(
        key,
        title,
        type,
        slot -> applies.test(slot) ? lengths.format(ticks.applyAsLong(slot)) : "",
        slot ->
            applies.test(slot) ? OptionalLong.of(ticks.applyAsLong(slot)) : OptionalLong.empty());
  }

  /** Those of the plan itself, in the order of a CSV file. */
  public static List<Column> columns(Problem problem) {
    Orders orders = problem.orders();
    List<Column> columns =
        new ArrayList<>(
            List.of(
                text("machine", "Machine", Type.WORDS, slot -> problem.machineName(slot.machine())),
                text("job", "Job", Type.WORDS, slot -> problem.jobName(slot.job())),
                time(problem, "setup", "Setup", Type.LENGTH, slot -> true, Slot::setup),
                time(problem, "start", "Start", Type.INSTANT, slot -> true, Slot::start),
                time(problem, "end", "End", Type.END, slot -> true, Slot::end)));
    if (!orders.families().isEmpty()) {
      columns.add(text("family", "Family", Type.WORDS, slot -> orders.family(slot.job())));
    }
    if (orders.hasDues()) {
      columns.add(
          time(
              problem,
              "due",
              "Due",
              Type.END,
              slot -> orders.hasDue(slot.job()),
              slot -> orders.dues()[slot.job()]));
      columns.add(
          time(
              problem,
              "late",
              "Late by",
              Type.LENGTH,
              slot -> isLate(problem, slot),
              slot -> orders.tardiness(slot.job(), slot.end())));
    }
    if (!problem.labels().quantities().isEmpty()) {
      columns.add(
          text(
              "quantity",
              "Quantity",
              Type.NUMBER,
              slot -> problem.labels().quantities().get(slot.job())));
    }
    if (problem.instants().hasDates()) {
      columns.add(
          time(
              problem,
              "setupStart",
              "Setup from",
              Type.INSTANT,
              slot -> slot.setup() > 0,
              Slot::setupStart));
    }
    columns.addAll(ofTiesAndPins(problem));
    return columns;
  }

  private static List<Column> ofTiesAndPins(Problem problem) {
    List<Column> columns = new ArrayList<>();
    if (Arrays.stream(problem.ties().jobDemands()).anyMatch(needs -> needs.length > 0)) {
      columns.add(
          text(
              "needs",
              "Needs",
              Type.WORDS,
              slot ->
                  String.join(
                      ", ",
                      needs(problem, Arrays.stream(problem.ties().jobDemands()[slot.job()])))));
    }
    problem
        .baseline()
        .filter(plan -> !plan.pinned().isEmpty())
        .ifPresent(
            plan ->
                columns.add(
                    text(
                        "pinned",
                        "Pinned",
                        Type.WORDS,
                        slot -> problem.isPinned(slot.job()) ? "yes" : "")));
    problem
        .baseline()
        .filter(plan -> plan.freeze() > 0)
        .ifPresent(
            plan ->
                columns.add(
                    text(
                        "frozen",
                        "Frozen",
                        Type.WORDS,
                        slot -> plan.isFrozen(slot.job()) ? "yes" : "")));
    return columns;
  }

  /** As in "4 Operators" and "Nozzle". */
  public static List<String> needs(Problem problem, Stream<Demand> demands) {
    return demands
        .collect(
            Collectors.groupingBy(
                Demand::resource, LinkedHashMap::new, Collectors.summingInt(Demand::amount)))
        .entrySet()
        .stream()
        .map(
            need ->
                (need.getValue() == 1 ? "" : need.getValue() + " ")
                    + problem.ties().resources().get(need.getKey()))
        .toList();
  }

  /** The setups of each resource that does any, by its name and in the order of time. */
  public static Map<String, List<Use>> crews(Problem problem, Schedule schedule) {
    Map<String, List<Use>> crews = new LinkedHashMap<>();
    Use.byResource(problem, schedule.rows()).stream()
        .flatMap(List::stream)
        .filter(use -> use.isSetup() && use.from() == use.slot().setupStart())
        .forEach(
            use ->
                crews
                    .computeIfAbsent(
                        problem.ties().resources().get(use.resource()), name -> new ArrayList<>())
                    .add(use));
    return crews;
  }

  /** The columns of a crew's work list. */
  public static List<Column> ofCrew(Problem problem) {
    List<Column> columns =
        new ArrayList<>(
            readable(problem).stream()
                .filter(
                    column ->
                        Set.of("machine", "job", "family", "needs", "setup").contains(column.key()))
                .toList());
    columns.add(time(problem, "from", "From", Type.INSTANT, slot -> true, Slot::setupStart));
    columns.add(time(problem, "to", "To", Type.END, slot -> true, slot -> slot.setupDone(problem)));
    return columns;
  }

  /** With the columns of words first, for people. */
  public static List<Column> readable(Problem problem) {
    return columns(problem).stream()
        .sorted(Comparator.comparingInt(column -> READABLE.indexOf(column.key())))
        .toList();
  }

  /**
   * Some columns whose words come first, with those that the model carries along after the words.
   */
  public static List<Column> withCarried(Problem problem, List<Column> columns) {
    List<Column> all = new ArrayList<>(columns);
    all.addAll(
        (int) columns.stream().takeWhile(column -> !column.isNumber()).count(),
        CarriedColumns.ofJobs(problem, columns));
    return all;
  }

  /** Each job's order and step, in a model with orders. */
  static List<Column> ofSteps(Problem problem) {
    OrderBook orders = problem.labels().orders();
    return orders.hasSteps()
        ? List.of(
            text("order", "Order", Type.WORDS, slot -> orders.nameOf(slot.job())),
            text("step", "Step", Type.WORDS, slot -> orders.stepName(slot.job())))
        : List.of();
  }

  /** The day at whose end a job is due, if its due date was given as a day. */
  public static Optional<LocalDate> dueDay(Problem problem, int job) {
    return problem.labels().duesAsDays().get(job) && problem.orders().hasDue(job)
        ? problem
            .instants()
            .local(problem.orders().dues()[job])
            .filter(end -> end.toLocalTime().equals(LocalTime.MIDNIGHT))
            .map(end -> end.toLocalDate().minusDays(1))
        : Optional.empty();
  }

  public static boolean isLate(Problem problem, Slot slot) {
    return problem.orders().tardiness(slot.job(), slot.end()) > 0;
  }

  /** The last steps of the late orders, the latest first. */
  public static List<Slot> late(Problem problem, Schedule schedule) {
    return schedule.slots().stream()
        .filter(slot -> isLate(problem, slot))
        .sorted(
            Comparator.comparingLong(slot -> -problem.orders().tardiness(slot.job(), slot.end())))
        .toList();
  }
}
