package org.rmsched.solver.problem;

import java.io.Serializable;
import java.util.List;

/**
 * What a problem's parts are called.
 *
 * @param title or empty; the unit likewise
 */
public record Labels(String title, String unit, List<String> machines, List<String> jobs)
    implements Serializable {
  public Labels {
    machines = List.copyOf(machines);
    jobs = List.copyOf(jobs);
  }
}
