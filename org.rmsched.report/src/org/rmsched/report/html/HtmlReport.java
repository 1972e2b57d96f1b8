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
  private static final double CHART_WIDTH = 1180;

  private final Problem problem;
  private final Schedule schedule;
  private final SlotTable tables;
  private final Appendable out;

  private HtmlReport(Problem problem, Schedule schedule, Appendable out) {
    this.problem = problem;
    this.schedule = schedule;
    this.out = out;
    tables = new SlotTable(problem, out);
  }

  /** Writes the page of a result that has a schedule. */
  public static void write(Result result, Appendable out) throws IOException {
    Problem problem = result.problem();
    HtmlReport page = new HtmlReport(problem, result.schedule().orElseThrow(), out);
    String title = problem.title().isEmpty() ? "Plan" : problem.title();
    Page.begin(title, out);
    out.append("<h1>" + escape(title) + "</h1>\n");
    for (String headline : Figures.headline(problem, page.schedule).stream().toList()) {
      out.append("<p class=\"headline\">" + headline + "</p>\n");
    }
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
    Filter.fields(problem, out);
    page.lateOrders();
    page.allOrders();
    page.loads();
    page.workLists();
    page.crewLists();
    Filter.script(out);
    Page.end(out);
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
      tables.writeList(
          crew.getKey(),
          Words.count(crew.getValue().size(), "setup")
              + ", "
              + problem.lengths().describe(work)
              + " in all",
          crew.getValue().stream().map(Use::slot).toList(),
          Work.ofCrew(problem),
          new long[0]);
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
      tables.write(orders.rows(), orders.readable());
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
        tables.write(
            late,
            problem.labels().orders().hasSteps()
                ? new OrderRows(problem, Optional.of(schedule)).readable()
                : without("setup", "setupStart"));
      }
    }
  }

  private void workLists() throws IOException {
    out.append("<h2>Work lists</h2>\n");
    for (int machine = 0; machine < problem.machines(); machine++) {
      List<Slot> slots = schedule.on(machine);
      tables.writeList(
          problem.machineName(machine),
          slots.isEmpty()
              ? "has no work"
              : "ends at "
                  + problem.instants().formatEnd(schedule.end(machine))
                  + ", with "
                  + problem.lengths().describe(schedule.setupTime(machine))
                  + " in setups; busy for "
                  + MachineLoad.of(problem, schedule, machine).percent()
                  + "% of its open time",
          slots,
          without("machine"),
          Arrays.copyOf(problem.timing().downs()[machine], stopsBefore(machine)));
    }
  }

  /** How many edges of a machine's down windows belong to those that begin before its work ends. */
  private int stopsBefore(int machine) {
    long[] downs = problem.timing().downs()[machine];
    int edges = 0;
    while (edges < downs.length && downs[edges] < schedule.end(machine)) {
      edges += 2;
    }
    return edges;
  }
}
