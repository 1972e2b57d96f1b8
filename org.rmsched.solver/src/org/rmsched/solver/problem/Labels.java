package org.rmsched.solver.problem;

import java.io.Serializable;
import java.time.ZonedDateTime;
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
 */
public record Labels(
    String title,
    Unit unit,
    @Nullable ZonedDateTime start,
    List<String> machines,
    List<String> jobs,
    List<String> quantities)
    implements Serializable {
  public Labels {
    machines = List.copyOf(machines);
    jobs = List.copyOf(jobs);
    quantities = List.copyOf(quantities);
  }

  Optional<PlanClock> clock() {
    ZonedDateTime known = start;
    return known == null ? Optional.empty() : Optional.of(new PlanClock(known, unit));
  }
}
