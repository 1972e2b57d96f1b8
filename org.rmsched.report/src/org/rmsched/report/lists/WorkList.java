package org.rmsched.report.lists;

import java.util.List;
import org.rmsched.report.Work;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * What one machine or crew does in one stint. A job that lasts longer is on each list in which it
 * is worked on.
 *
 * @param stops a machine's down windows in the stint, as beginnings and ends in turn
 */
public record WorkList(
    String owner, Stint stint, List<Slot> slots, List<Work.Column> columns, long[] stops) {
  /** As in "FILL-1: Mon 2 Mar". */
  public String title() {
    return stint.title().isEmpty() ? owner : owner + ": " + stint.title();
  }
}
