package org.rmsched.solver.problem;

import java.io.Serializable;
import java.time.ZonedDateTime;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.PlanClock;
import org.rmsched.model.shop.Unit;

/**
 * What a problem's parts are called, and how its times are shown.
 *
 * @param title or empty
 * @param start the date of time 0, if the shop has one
 * @param quantities by job, empty for one without; or none, if no job has one
 * @param columns the attributes and the shown columns
 * @param duesAsDays the jobs whose due dates were given as days. It must not be changed
 */
public record Labels(
    String title,
    Unit unit,
    @Nullable ZonedDateTime start,
    List<String> machines,
    List<String> jobs,
    List<String> quantities,
    OrderBook orders,
    List<Column> columns,
    BitSet duesAsDays,
    FloorState progress)
    implements Serializable {
  /** Text that results carry along. A job without a cell has an empty one. */
  public record Column(String heading, List<String> cells) implements Serializable {
    public Column {
      cells = List.copyOf(cells);
    }
  }

  /** Without orders, and with nothing to carry along. */
  public Labels(
      String title,
      Unit unit,
      @Nullable ZonedDateTime start,
      List<String> machines,
      List<String> jobs,
      List<String> quantities) {
    this(
        title,
        unit,
        start,
        machines,
        jobs,
        quantities,
        OrderBook.of(jobs, List.of(), new int[0][], List.of()),
        List.of(),
        new BitSet(),
        FloorState.none());
  }

  public Labels {
    machines = List.copyOf(machines);
    jobs = List.copyOf(jobs);
    quantities = List.copyOf(quantities);
    columns = List.copyOf(columns);
  }

  Optional<PlanClock> clock() {
    ZonedDateTime known = start;
    return known == null ? Optional.empty() : Optional.of(new PlanClock(known, unit));
  }
}
