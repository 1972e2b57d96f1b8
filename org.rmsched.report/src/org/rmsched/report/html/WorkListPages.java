package org.rmsched.report.html;

import java.io.IOException;
import java.util.List;
import org.rmsched.report.lists.WorkList;
import org.rmsched.solver.problem.Problem;

/** Work lists to hand out, each on a page of its own. */
public final class WorkListPages {
  private WorkListPages() {}

  /** Writes the lists of one problem's plan. */
  public static void write(Problem problem, List<WorkList> lists, Appendable out)
      throws IOException {
    Page.begin(problem.title().isEmpty() ? "Work lists" : problem.title() + ": work lists", out);
    out.append("<main class=\"handout\">\n");
    SlotTable tables = new SlotTable(problem, out);
    for (WorkList list : lists) {
      tables.writeList(list.title(), problem.title(), list.slots(), list.columns(), list.stops());
    }
    out.append("</main>\n");
    Page.end(out);
  }
}
