package org.rmsched.report;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Labels;
import org.rmsched.solver.problem.OrderBook;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Breach;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/** Writes results as JSON. Times are exact decimals, in the model's unit. */
public final class JsonReport {
  private final JsonWriter json;
  private final Problem problem;

  private JsonReport(Problem problem, Writer out) {
    this.problem = problem;
    json = new JsonWriter(out);
    json.setIndent("  ");
  }

  public static void write(Result result, Writer out) throws IOException {
    new JsonReport(result.problem(), out).result(result);
    out.write('\n');
  }

  /** What {@link #write} writes. */
  public static String text(Result result) {
    StringWriter text = new StringWriter();
    try {
      write(result, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e); // Writing a string does not fail.
    }
    return text.toString();
  }

  /** The verdict on a schedule from elsewhere. */
  public static void writeVerdict(
      Problem problem, Schedule schedule, Optional<Schedule> other, Writer out) throws IOException {
    JsonReport report = new JsonReport(problem, out);
    report.json.beginObject().name("valid").value(schedule.breaches().isEmpty());
    report.strings("breaches", schedule.breaches().stream().map(Breach::message).toList());
    Criterion goal = problem.criteria().get(0);
    report.json.name("objective").jsonValue(problem.amounts().format(goal, schedule.value(goal)));
    if (other.isPresent()) {
      report.measures("against", other);
    }
    report.schedule(Optional.of(schedule));
    report.json.endObject();
    out.write('\n');
  }

  private void result(Result result) throws IOException {
    json.beginObject();
    json.name("status").value(result.status().toString());
    json.name("method").value(result.method());
    json.name("seconds").jsonValue(Figures.seconds(result.seconds()));
    json.name("title").value(problem.title());
    json.name("objective").jsonValue(result.objective().isPresent() ? Figures.value(result) : null);
    json.name("lowerBound")
        .jsonValue(result.lowerBound().isPresent() ? Figures.bound(result) : null);
    json.name("gapPercent")
        .jsonValue(result.gap().isPresent() ? Figures.percent(result.gap()) : null);
    strings("notes", result.notes());
    if (problem.ties().freeze() > 0) {
      time("freeze", OptionalLong.of(problem.ties().freeze()));
    }
    for (PlanChanges changes : PlanChanges.of(result).stream().toList()) {
      changes(changes, result.schedule());
    }
    schedule(result.schedule());
    json.endObject();
  }

  private void changes(PlanChanges changes, Optional<Schedule> after) throws IOException {
    json.name("changes").beginObject();
    orderChanges(changes.orders());
    json.name("moved").beginArray();
    for (PlanChanges.Move move : changes.moved()) {
      json.beginObject()
          .name("name")
          .value(move.job())
          .name("from")
          .value(move.from())
          .name("to")
          .value(move.to())
          .endObject();
    }
    json.endArray();
    strings("reordered", changes.reordered());
    strings("added", changes.added());
    strings("dropped", changes.dropped());
    strings("done", changes.done());
    measures("before", Optional.of(changes.before()));
    measures("after", after);
    json.endObject();
  }

  private void orderChanges(OrderChanges orders) throws IOException {
    json.name("nowLate").beginArray();
    for (OrderChanges.Late late : orders.late()) {
      json.beginObject().name("name").value(late.order());
      time("late", OptionalLong.of(late.ticks()));
      json.endObject();
    }
    json.endArray();
    strings("nowOnTime", orders.onTime());
    json.name("otherDay").beginArray();
    for (OrderChanges.Day day : orders.days()) {
      json.beginObject()
          .name("name")
          .value(day.order())
          .name("from")
          .value(day.from().toString())
          .name("to")
          .value(day.to().toString())
          .endObject();
    }
    json.endArray();
  }

  private void schedule(Optional<Schedule> schedule) throws IOException {
    time("makespan", schedule.stream().mapToLong(Schedule::makespan).findAny());
    json.name("unit").value(problem.unit());
    date("startAt", 0);
    strings("goals", problem.statedAims().criteria().stream().map(Criterion::text).toList());
    measures("measures", schedule);
    json.name("machines").beginArray();
    for (int machine = 0; machine < problem.machines(); machine++) {
      json.beginObject().name("name").value(problem.machineName(machine)).name("jobs").beginArray();
      for (Slot slot : schedule.isPresent() ? schedule.get().on(machine) : List.<Slot>of()) {
        slot(slot);
      }
      json.endArray().endObject();
    }
    json.endArray();
    OrderRows orders = new OrderRows(problem, schedule);
    json.name("orders").beginArray();
    for (Slot last : orders.rows()) {
      order(orders.start(last), last);
    }
    json.endArray();
  }

  private void order(long start, Slot last) throws IOException {
    OrderBook orders = problem.labels().orders();
    beginLine(orders.nameOf(last.job()));
    time("start", OptionalLong.of(start));
    time("end", OptionalLong.of(last.end()));
    date("startAt", start);
    date("endAt", last.end());
    due(last);
    endLine(column -> CarriedColumns.ofOrder(column, orders, orders.orderOf()[last.job()]));
  }

  /** Begins an object that stands on one line. */
  private void beginLine(String name) throws IOException {
    json.beginObject().setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true));
    json.name("name").value(name);
  }

  /** Ends it, with its cells of the columns that the model carries along. */
  private void endLine(Function<Labels.Column, String> cell) throws IOException {
    if (!problem.labels().columns().isEmpty()) {
      Set<String> headings = new HashSet<>();
      json.name("columns").beginObject();
      for (Labels.Column column : problem.labels().columns()) {
        json.name(CarriedColumns.free(column.heading(), headings)).value(cell.apply(column));
      }
      json.endObject();
    }
    json.endObject().setFormattingStyle(FormattingStyle.PRETTY);
  }

  private void measures(String name, Optional<Schedule> schedule) throws IOException {
    json.name(name).beginObject();
    for (Goal goal : Goal.values()) {
      json.name(goal.toString())
          .jsonValue(
              schedule.isPresent()
                  ? problem.amounts().format(goal, schedule.get().value(goal))
                  : null);
    }
    json.endObject();
  }

  private void slot(Slot slot) throws IOException {
    beginLine(problem.jobName(slot.job()));
    time("setup", OptionalLong.of(slot.setup()));
    time("start", OptionalLong.of(slot.start()));
    time("end", OptionalLong.of(slot.end()));
    time("setupStart", OptionalLong.of(slot.setupStart()));
    date("startAt", slot.start());
    date("endAt", slot.end());
    if (problem.isPinned(slot.job())) {
      json.name("pinned").value(true);
    }
    Orders orders = problem.orders();
    if (orders.familyOf()[slot.job()] >= 0) {
      json.name("family").value(orders.family(slot.job()));
    }
    due(slot);
    OrderBook book = problem.labels().orders();
    if (!book.stepName(slot.job()).isEmpty()) {
      json.name("order")
          .value(book.nameOf(slot.job()))
          .name("step")
          .value(book.stepName(slot.job()));
    }
    endLine(column -> column.cells().get(slot.job()));
  }

  private void due(Slot slot) throws IOException {
    Orders orders = problem.orders();
    if (orders.hasDue(slot.job())) {
      time("due", OptionalLong.of(orders.dues()[slot.job()]));
      date("dueAt", orders.dues()[slot.job()]);
      time("late", OptionalLong.of(orders.tardiness(slot.job(), slot.end())));
      for (LocalDate day : Work.dueDay(problem, slot.job()).stream().toList()) {
        json.name("dueDay").value(day.toString());
      }
    }
  }

  /** Instants too are plain numbers here: the time since the start. */
  private void time(String name, OptionalLong ticks) throws IOException {
    json.name(name)
        .jsonValue(ticks.isPresent() ? problem.lengths().format(ticks.getAsLong()) : null);
  }

  /** Nothing, in a model without a start. */
  private void date(String name, long ticks) throws IOException {
    if (problem.instants().hasDates()) {
      json.name(name).value(problem.instants().iso(ticks));
    }
  }

  private void strings(String name, List<String> strings) throws IOException {
    json.name(name).beginArray();
    for (String string : strings) {
      json.value(string);
    }
    json.endArray();
  }
}
