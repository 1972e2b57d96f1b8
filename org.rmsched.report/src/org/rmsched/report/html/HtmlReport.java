package org.rmsched.report.html;

import static org.rmsched.report.gantt.Markup.escape;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rmsched.model.text.Words;
import org.rmsched.report.Figures;
import org.rmsched.report.MachineLoad;
import org.rmsched.report.Measure;
import org.rmsched.report.OrderRows;
import org.rmsched.report.PlanChanges;
import org.rmsched.report.ResourceLoad;
import org.rmsched.report.TextReport;
import org.rmsched.report.Work;
import org.rmsched.report.gantt.Colours;
import org.rmsched.report.gantt.GanttSvg;
import org.rmsched.report.gantt.Period;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Use;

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
      dl { display: grid; grid-template-columns: repeat(5, 1fr); gap: 8px; margin: 14px 0; }
      dl div { border: 1px solid #dcdfe4; border-radius: 6px; padding: 5px 10px; } dl .goal { border: 2px solid #3d7fc4; }
      dt { font-size: 12px; } dd { margin: 0; font-size: 18px; font-weight: 600; }
      svg { width: 100%; height: auto; break-inside: avoid; }
      table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; } tr { break-inside: avoid; }
      th, td { text-align: left; padding: 3px 8px; border-bottom: 1px solid #dcdfe4; overflow-wrap: break-word; } th { font-size: 12px; border-color: #6b7480; }
      .number { text-align: right; white-space: nowrap; } .late td:last-child { color: #c0392b; font-weight: 600; }
      .stop td { background: #eceef1; font-style: italic; }
      .note { border-left: 3px solid #d9a400; margin: 6px 0; padding-left: 8px; }
      .part { margin-top: 18px; break-inside: avoid; }
      .swatch { box-shadow: 0 0 0 1px #0003; display: inline-block; width: 10px; height: 10px; margin-right: 6px; border-radius: 2px; }
      .machine { margin-bottom: 18px; break-inside: avoid; }
      @page {
        size: landscape; margin: 12mm 12mm 14mm;
        @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 10px system-ui, sans-serif; color: #5b6470; }
      }
      @media print { body { margin: 0; max-width: none; font-size: 12px; print-color-adjust: exact; -webkit-print-color-adjust: exact; } svg { max-height: 125mm; } }
      """;

  private static final double CHART_WIDTH = 1180;

  private final Problem problem;
  private final Schedule schedule;
  private final Colours colours;
  private final Appendable out;

  private HtmlReport(Problem problem, Schedule schedule, Appendable out) {
    this.problem = problem;
    this.schedule = schedule;
    this.out = out;
    colours = new Colours(problem.orders());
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
            + TextReport.work(problem)
            + " on "
            + Words.count(problem.machines(), "machine")
            + escape(Figures.timeFrame(problem))
            + ". Status "
            + result.status()
            + ": "
            + Figures.summary(result, Figures::weightedGoals)
            + ". "
            + Figures.meaning(result)
            + " Planned on "
            + LocalDate.now(ZoneId.systemDefault())
            + ".</p>\n");
    for (String note : result.notes()) {
      out.append("<p class=\"note\">" + escape(note) + "</p>\n");
    }
    page.figures();
    page.charts(result);
    for (PlanChanges changes : PlanChanges.of(result).stream().toList()) {
      page.changes(changes);
    }
    page.lateOrders();
    page.allOrders();
    page.loads();
    page.workLists();
    page.crewLists();
    out.append("</body>\n</html>\n");
  }

  private void figures() throws IOException {
    out.append("<dl>\n");
    for (Measure measure : Measure.all(problem, schedule)) {
      out.append(
          "<div"
              + (measure.isGoal() ? " class=\"goal\"" : "")
              + "><dt>"
              + measure.title()
              + "</dt><dd>"
              + measure.text()
              + "</dd></div>\n");
    }
    out.append("</dl>\n");
  }

  /** The whole plan, and then, if that is too crowded to read, its parts. */
  private void charts(Result result) throws IOException {
    GanttSvg.writeInline(result, CHART_WIDTH, Period.whole(schedule), out);
    for (Period part : Period.readableParts(problem, schedule)) {
      out.append(
          "<section class=\"part\">\n<h3>"
              + problem.instants().format(part.from())
              + " to "
              + problem.instants().formatEnd(part.to())
              + "</h3>\n");
      GanttSvg.writeInline(result, CHART_WIDTH, part, out);
      out.append("</section>\n");
    }
  }

  private void changes(PlanChanges changes) throws IOException {
    out.append("<h2>What has changed</h2>\n");
    for (String line : changes.lines()) {
      out.append("<p>" + escape(line) + "</p>\n");
    }
    out.append(
        "<table>\n<thead><tr><th>Measure</th><th class=\"number\">Before</th><th class=\"number\">Now</th></tr></thead>\n<tbody>\n");
    List<Measure> before = Measure.all(problem, changes.before());
    List<Measure> now = Measure.all(problem, schedule);
    for (int index = 0; index < now.size(); index++) {
      out.append(
          "<tr><td>"
              + now.get(index).title()
              + "</td><td class=\"number\">"
              + before.get(index).text()
              + "</td><td class=\"number\">"
              + now.get(index).text()
              + "</td></tr>\n");
    }
    out.append("</tbody>\n</table>\n");
  }

  private void loads() throws IOException {
    List<ResourceLoad> loads = ResourceLoad.byDay(problem, schedule);
    if (loads.isEmpty()) {
      return;
    }
    out.append(
        "<h2>Resources by day</h2>\n<table>\n<thead><tr><th>Resource</th><th>Day</th>"
            + numbers("th", "Taken", "Available", "Load", "Most at once")
            + "</tr></thead>\n<tbody>\n");
    for (ResourceLoad load : loads) {
      out.append(
          "<tr><td>"
              + escape(load.resource())
              + "</td><td>"
              + problem.instants().day(load.day())
              + "</td>"
              + numbers(
                  "td",
                  problem.lengths().describe(load.taken()),
                  problem.lengths().describe(load.available()),
                  load.percent() + "%",
                  String.valueOf(load.peak()))
              + "</tr>\n");
    }
    out.append("</tbody>\n</table>\n");
  }

  private static String numbers(String tag, String... cells) {
    return Arrays.stream(cells)
        .map(cell -> "<" + tag + " class=\"number\">" + cell + "</" + tag + ">")
        .collect(Collectors.joining());
  }

  private void crewLists() throws IOException {
    for (Map.Entry<String, List<Use>> crew : Work.crews(problem, schedule).entrySet()) {
      long work = crew.getValue().stream().mapToLong(use -> use.slot().setup()).sum();
      out.append(
          "<section class=\"machine\">\n<h3>"
              + escape(crew.getKey())
              + " <span>"
              + Words.count(crew.getValue().size(), "setup")
              + ", "
              + problem.lengths().describe(work)
              + " in all</span></h3>\n");
      table(crew.getValue().stream().map(Use::slot).toList(), Work.ofCrew(problem), new long[0]);
      out.append("</section>\n");
    }
  }

  private List<Work.Column> without(String... keys) {
    return Work.withCarried(
        problem,
        Work.readable(problem).stream()
            .filter(column -> !List.of(keys).contains(column.key()))
            .toList());
  }

  private void allOrders() throws IOException {
    if (problem.labels().orders().hasSteps()) {
      OrderRows orders = new OrderRows(problem, Optional.of(schedule));
      out.append("<h2>All orders</h2>\n");
      table(orders.rows(), orders.readable(), new long[0]);
    }
  }

  private void lateOrders() throws IOException {
    if (problem.orders().hasDues()) {
      List<Slot> late = Work.late(problem, schedule);
      out.append("<h2>Late orders</h2>\n");
      if (late.isEmpty()) {
        out.append("<p>Every order ends by its due date.</p>\n");
      } else {
        out.append("<p>" + OrderRows.lateness(problem, schedule) + ".</p>\n");
        table(
            late,
            problem.labels().orders().hasSteps()
                ? new OrderRows(problem, Optional.of(schedule)).readable()
                : without("setup", "setupStart"),
            new long[0]);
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
                      + problem.instants().formatEnd(schedule.end(machine))
                      + ", with "
                      + problem.lengths().describe(schedule.setupTime(machine))
                      + " in setups; busy for "
                      + MachineLoad.of(problem, schedule, machine).percent()
                      + "% of its open time")
              + "</span></h3>\n");
      if (!slots.isEmpty()) {
        table(slots, without("machine"), problem.timing().downs()[machine]);
      }
      out.append("</section>\n");
    }
  }

  /** The stops are down windows. Each gets a row before the job that follows it. */
  private void table(List<Slot> slots, List<Work.Column> columns, long[] stops) throws IOException {
    out.append("<table>\n<thead><tr>");
    for (Work.Column column : columns) {
      out.append(
          (column.isNumber()
                  ? "<th class=\"number\" style=\"width: "
                      + (column.isInstant() && problem.instants().hasDates() ? 13 : 9)
                      + "%\">"
                  : "<th>")
              + escape(column.heading(problem))
              + "</th>");
    }
    out.append("</tr></thead>\n<tbody>\n");
    int stop = 0;
    for (Slot slot : slots) {
      for (; stop < stops.length && stops[stop] < slot.end(); stop += 2) {
        out.append(
            "<tr class=\"stop\"><td colspan=\""
                + columns.size()
                + "\">Down from "
                + problem.instants().format(stops[stop])
                + " to "
                + problem.instants().formatEnd(stops[stop + 1])
                + "</td></tr>\n");
      }
      out.append(
          Work.isLate(problem, slot) && columns.get(columns.size() - 1).key().equals("late")
              ? "<tr class=\"late\">"
              : "<tr>");
      for (Work.Column column : columns) {
        String text = escape(column.shown(problem, slot));
        String swatch =
            column.type() == Work.Type.WORDS && column.key().equals("family") && !text.isEmpty()
                ? String.format(
                    "<span class=\"swatch\" style=\"background: #%06x\"></span>",
                    colours.ofJob(slot.job()))
                : "";
        out.append(
            (column.isNumber() ? "<td class=\"number\">" : "<td>") + swatch + text + "</td>");
      }
      out.append("</tr>\n");
    }
    out.append("</tbody>\n</table>\n");
  }
}
