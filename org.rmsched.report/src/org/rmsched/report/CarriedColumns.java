package org.rmsched.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Labels;
import org.rmsched.solver.problem.OrderBook;
import org.rmsched.solver.problem.Problem;

/**
 * A model's shown columns and attributes, as columns of a table. They never take the heading of one
 * of the table's own.
 */
final class CarriedColumns {
  /** The reader of plans looks for these, whether or not a plan has them. */
  private static final Set<String> OF_PLANS = Set.of("pinned", "frozen", "startat", "exact start");

  private static final String SUFFIX = " (shown)";

  private CarriedColumns() {}

  /** With each job's own cell. */
  static List<Work.Column> ofJobs(Problem problem, List<Work.Column> beside) {
    return of(problem, beside, (column, job) -> column.cells().get(job));
  }

  /** With the cell of a job's order. */
  static List<Work.Column> ofOrders(Problem problem, List<Work.Column> beside) {
    OrderBook orders = problem.labels().orders();
    return of(problem, beside, (column, job) -> ofOrder(column, orders, orders.orderOf()[job]));
  }

  /** What an order's steps have in a column, each text once. */
  static String ofOrder(Labels.Column column, OrderBook orders, int order) {
    return Arrays.stream(orders.steps()[order])
        .mapToObj(column.cells()::get)
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private static List<Work.Column> of(
      Problem problem, List<Work.Column> beside, BiFunction<Labels.Column, Integer, String> cell) {
    Set<String> keys =
        beside.stream()
            .flatMap(
                column ->
                    column.isInstant()
                        ? Stream.of(column.key(), column.key() + "At")
                        : Stream.of(column.key()))
            .collect(Collectors.toCollection(HashSet::new));
    Set<String> titles =
        beside.stream().map(Work.Column::title).collect(Collectors.toCollection(HashSet::new));
    List<Work.Column> columns = new ArrayList<>();
    for (Labels.Column column : problem.labels().columns()) {
      boolean isReserved =
          OF_PLANS.contains(column.heading().toLowerCase(Locale.ROOT).replace('_', ' '));
      String heading = column.heading() + (isReserved ? SUFFIX : "");
      columns.add(
          Work.text(
              free(heading, keys),
              free(heading, titles),
              Work.Type.CARRIED,
              slot -> cell.apply(column, slot.job())));
    }
    return columns;
  }

  /** A heading that is not yet taken, which it then is. */
  static String free(String heading, Set<String> taken) {
    StringBuilder free = new StringBuilder(heading);
    while (!taken.add(free.toString())) {
      free.append(SUFFIX);
    }
    return free.toString();
  }
}
