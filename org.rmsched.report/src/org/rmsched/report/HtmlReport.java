package org.rmsched.report;

import static org.rmsched.report.gantt.Markup.escape;

import java.io.IOException;
import java.util.List;
import org.rmsched.model.Goal;
import org.rmsched.report.gantt.GanttSvg;
import org.rmsched.report.gantt.Palette;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * A plan as one self-contained page that prints well: key figures, the chart, late orders, and a
 * work list per machine.
 */
public final class HtmlReport {
  private static final String STYLE =
      """
      body { font: 14px/1.4 system-ui, sans-serif; color: #22262c; background: #fff; max-width: 1180px; margin: 24px auto; padding: 0 16px; }
      h1 { font-size: 24px; margin: 0; } h2 { font-size: 17px; margin: 26px 0 8px; } h3 { font-size: 15px; margin: 0 0 4px; }
      h2, h3 { break-after: avoid; } h3 span, .quiet, dt { color: #5b6470; font-weight: normal; }
      dl { display: grid; grid-template-columns: repeat(4, 1fr); gap: 8px; margin: 14px 0; }
      dl div { border: 1px solid #dcdfe4; border-radius: 6px; padding: 5px 10px; } dl .goal { border: 2px solid #3d7fc4; }
      dt { font-size: 12px; } dd { margin: 0; font-size: 18px; font-weight: 600; }
      svg { width: 100%; height: auto; break-inside: avoid; }
      table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; } tr { break-inside: avoid; }
      th, td { text-align: left; padding: 3px 8px; border-bottom: 1px solid #dcdfe4; overflow-wrap: anywhere; } th { font-size: 12px; border-color: #6b7480; }
      .number { text-align: right; white-space: nowrap; } .late td:last-child { color: #c0392b; font-weight: 600; }
      .swatch { display: inline-block; width: 10px; height: 10px; margin-right: 6px; border-radius: 2px; }
      .machine { margin-bottom: 18px; break-inside: avoid; }
      @page { size: landscape; margin: 12mm; }
      @media print { body { margin: 0; max-width: none; font-size: 12px; print-color-adjust: exact; -webkit-print-color-adjust: exact; } svg { max-height: 125mm; } }
      """;

  private final Problem problem;
  private final Schedule schedule;
  private final Appendable out;

  private HtmlReport(Problem problem, Schedule schedule, Appendable out) {
    this.problem = problem;
    this.schedule = schedule;
    this.out = out;
  }

  /** Writes the page of a result that has a schedule. */
  public static void write(Result result, Appendable out) throws IOException {
    Problem problem = result.problem();
    HtmlReport page = new HtmlReport(problem, result.schedule().orElseThrow(), out);
    String title = escape(problem.title().isEmpty() ? "Plan" : problem.title());
    out.append(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n"
            + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
            + "<title>"
            + title
            + "</title>\n<style>\n"
            + STYLE
            + "</style>\n</head>\n<body>\n<h1>"
            + title
            + "</h1>\n");
    out.append(
        "<p class=\"quiet\">"
            + problem.jobs()
            + " jobs on "
            + problem.machines()
            + " machines"
            + (problem.unit().isEmpty() ? "" : ", in " + problem.unit())
            + ". Status "
            + result.status()
            + ": "
            + Figures.summary(result)
            + ". "
            + Figures.meaning(result)
            + "</p>\n");
    page.figures();
    GanttSvg.writeInline(result, 1180, out);
    page.lateOrders();
    page.workLists();
    out.append("</body>\n</html>\n");
  }

  private void figures() throws IOException {
    out.append("<dl>\n");
    for (Goal goal : Goal.values()) {
      out.append(
          "<div"
              + (problem.goals().contains(goal) ? " class=\"goal\"" : "")
              + "><dt>"
              + goal.title()
              + "</dt><dd>"
              + problem.format(goal, schedule.value(goal))
              + "</dd></div>\n");
    }
    out.append("</dl>\n");
  }

  private void lateOrders() throws IOException {
    if (problem.orders().hasDues()) {
      List<Slot> late = Work.late(problem, schedule);
      out.append("<h2>Late orders</h2>\n");
      if (late.isEmpty()) {
        out.append("<p>Every order ends by its due date.</p>\n");
      } else {
        table(late, "setup");
      }
    }
  }

  private void workLists() throws IOException {
    out.append("<h2>Work lists</h2>\n");
    for (int machine = 0; machine < problem.machines(); machine++) {
      List<Slot> slots = schedule.on(machine);
      out.append(
          "<section class=\"machine\">\n<h3>"
              + escape(problem.machineName(machine))
              + " <span>"
              + (slots.isEmpty()
                  ? "has no work"
                  : "ends at "
                      + problem.instants().format(schedule.end(machine))
                      + ", with "
                      + problem.lengths().format(schedule.setupTime(machine))
                      + " in setups")
              + "</span></h3>\n");
      if (!slots.isEmpty()) {
        table(slots, "machine");
      }
      out.append("</section>\n");
    }
  }

  private void table(List<Slot> slots, String without) throws IOException {
    List<Work.Column> columns =
        Work.readable(problem).stream().filter(column -> !column.key().equals(without)).toList();
    out.append("<table>\n<thead><tr>");
    for (Work.Column column : columns) {
      out.append(
          (column.isNumber() ? "<th class=\"number\" style=\"width: 11%\">" : "<th>")
              + column.title()
              + "</th>");
    }
    out.append("</tr></thead>\n<tbody>\n");
    for (Slot slot : slots) {
      out.append(Work.isLate(problem, slot) ? "<tr class=\"late\">" : "<tr>");
      for (Work.Column column : columns) {
        String text = escape(column.cell().apply(slot));
        String swatch =
            column.key().equals("family") && !text.isEmpty()
                ? String.format(
                    "<span class=\"swatch\" style=\"background: #%06x\"></span>",
                    Palette.of(problem, slot.job()))
                : "";
        out.append(
            (column.isNumber() ? "<td class=\"number\">" : "<td>") + swatch + text + "</td>");
      }
      out.append("</tr>\n");
    }
    out.append("</tbody>\n</table>\n");
  }
}
