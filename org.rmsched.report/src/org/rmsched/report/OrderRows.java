package org.rmsched.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.model.text.Words;
import org.rmsched.solver.problem.OrderBook;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * A schedule as a row for each order whose steps it has. An order's row is the slot of its last
 * step.
 */
public final class OrderRows {
  private final Problem problem;
  private final OrderBook orders;
  private final Map<Integer, Slot> slots = new HashMap<>();

  public OrderRows(Problem problem, Optional<Schedule> schedule) {
    this.problem = problem;
    orders = problem.labels().orders();
    schedule.ifPresent(known -> known.slots().forEach(slot -> slots.put(slot.job(), slot)));
  }

  /** In the model's order. */
  public List<Slot> rows() {
    return IntStream.range(0, orders.size())
        .filter(order -> Arrays.stream(orders.steps()[order]).allMatch(slots::containsKey))
        .mapToObj(order -> slot(orders.last(order)))
        .toList();
  }

  private Slot slot(int job) {
    return Objects.requireNonNull(slots.get(job));
  }

  /** The steps of a row's order, from the first to the last. */
  public List<Slot> steps(Slot row) {
    return Arrays.stream(orders.steps()[orders.orderOf()[row.job()]])
        .mapToObj(slots::get)
        .filter(Objects::nonNull)
        .toList();
  }

  /** When the first step of a row's order starts. */
  public long start(Slot row) {
    return steps(row).get(0).start();
  }

  /** Its name, its start and end, its due date, and by how much it is late. */
  public List<Work.Column> columns() {
    Orders dues = problem.orders();
    return List.of(
        Work.text("order", "Order", Work.Type.WORDS, row -> orders.nameOf(row.job())),
        Work.time(problem, "start", "Start", Work.Type.INSTANT, row -> true, this::start),
        Work.time(problem, "end", "End", Work.Type.END, row -> true, Slot::end),
        Work.time(
            problem,
            "due",
            "Due",
            Work.Type.END,
            row -> dues.hasDue(row.job()),
            row -> dues.dues()[row.job()]),
        Work.time(
            problem,
            "late",
            "Late by",
            Work.Type.LENGTH,
            row -> dues.hasDue(row.job()),
            row -> dues.tardiness(row.job(), row.end())));
  }

  public List<Work.Column> carried() {
    return CarriedColumns.ofOrders(problem, columns());
  }

  /** For people: with what the model carries along after the name. */
  public List<Work.Column> readable() {
    List<Work.Column> all = new ArrayList<>(columns());
    all.addAll(1, carried());
    return all;
  }

  /** As in "3 of 148 orders late, by 11 h in all". The model must have due dates. */
  public static String lateness(Problem problem, Schedule schedule) {
    OrderBook orders = problem.labels().orders();
    List<Slot> late = Work.late(problem, schedule);
    long total =
        late.stream().mapToLong(slot -> problem.orders().tardiness(slot.job(), slot.end())).sum();
    return Words.number(late.size())
        + " of "
        + Words.count(orders.size(), orders.noun())
        + " late"
        + (late.isEmpty() ? "" : ", by " + problem.lengths().describe(total) + " in all");
  }
}
