package org.rmsched.dsl.resolve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.rmsched.dsl.columns.Labels;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rows.Column;
import org.rmsched.dsl.rows.JoinedRow;
import org.rmsched.dsl.rows.ListSheet;
import org.rmsched.dsl.rows.TotalRows;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.sheet.Identifiers;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Shops;
import org.rmsched.model.shop.Job;
import org.rmsched.model.text.Values;

/**
 * Finds the jobs and the orders that the rows of a {@link JobSheet} stand for, and declares them.
 */
final class JobRows {
  /** Each job's rows: one, or one for each of its machines. */
  final Map<String, List<JoinedRow>> byJob = new LinkedHashMap<>();

  /** The orders whose steps are rows, and those that are a row with a route. */
  final List<OrderDrafts.Draft> stepped = new ArrayList<>();

  final Map<OrderDrafts.Draft, JoinedRow> routed = new LinkedHashMap<>();

  private final Context context;
  private final ListSheet list;
  private final OrderDrafts drafts;
  private final Set<String> structure;
  private final Span span;

  /** It has the orders' names, or else the jobs'. */
  private final Column names;

  private boolean hasAdvisedOnLines;

  /** One step's rows. */
  private record Step(String name, Optional<BigDecimal> number, List<JoinedRow> rows) {}

  JobRows(Context context, ListSheet list, OrderDrafts drafts, Set<String> structure) {
    this.context = context;
    this.list = list;
    this.drafts = drafts;
    this.structure = structure;
    span = list.open.span;
    names = list.column(structure.contains("order") ? "order" : "job");
  }

  List<JoinedRow> rowsOf(String job) {
    return byJob.getOrDefault(job, List.of());
  }

  /** Returns false past a limit. The amounts help to tell totals from jobs. */
  boolean declare(ToLongFunction<JoinedRow> amounts) {
    List<JoinedRow> rows = new TotalRows(names.open, names::nameIn, amounts).jobsAmong(list.rows());
    list.filteredOut().forEach(this::filterOut);
    if (structure.contains("step")) {
      return declareSteps(rows);
    }
    if (!structure.contains("machine")
        && !context.names.fits((long) context.jobs.size() + rows.size(), context.jobs, span)) {
      return false;
    }
    boolean hasRoutes = structure.contains("route");
    return rows.stream()
        .allMatch(
            row ->
                names
                    .open
                    .name(names.nameIn(row), hasRoutes ? "order" : "job")
                    .map(name -> hasRoutes ? declareRouted(name, row) : declareJob(name, row, rows))
                    .orElse(true));
  }

  /** Other sheets may still name what a "where" has left out. */
  private void filterOut(JoinedRow row) {
    String name = names.nameIn(row).name();
    context.jobs.filterOut(name);
    if (structure.contains("step")) {
      context.jobs.filterOut(
          list.has("job")
              ? list.column("job").nameIn(row).name()
              : Shops.stepName(name, list.column("step").nameIn(row).name()));
    }
  }

  private boolean declareJob(String name, JoinedRow row, List<JoinedRow> all) {
    List<JoinedRow> own = byJob.get(name);
    if (own != null) {
      sameMachine(own, row)
          .ifPresentOrElse(earlier -> reportRepeated(name, earlier, row, all), () -> own.add(row));
    } else if (!context.names.fits(context.jobs.size() + 1L, context.jobs, span)) {
      return false;
    } else if (context.jobs.declare(name, span)) {
      add(name, new ArrayList<>(List.of(row)));
    } else {
      names.open.report(
          Code.DUPLICATE, names.nameIn(row), PartSheet.declaredAlready(name, context.jobs));
    }
    return true;
  }

  private void add(String job, List<JoinedRow> rows) {
    byJob.put(job, rows);
    context.jobs.mentionInSheet(context.jobs.indexOf(job));
    names.open.declares(job, names.nameIn(rows.get(0)));
  }

  /**
   * The one among a job's rows that another would repeat. Only rows that name different machines do
   * not.
   */
  private Optional<JoinedRow> sameMachine(List<JoinedRow> rows, JoinedRow row) {
    if (!structure.contains("machine")) {
      return Optional.of(rows.get(0));
    }
    Column machines = list.column("machine");
    String machine = machines.nameIn(row).text();
    return rows.stream()
        .filter(
            other ->
                machine.isEmpty()
                    || machines.nameIn(other).isEmpty()
                    || machines.nameIn(other).text().equalsIgnoreCase(machine))
        .findFirst();
  }

  private void reportRepeated(String name, JoinedRow earlier, JoinedRow row, List<JoinedRow> all) {
    if (list.reportMultiplied(earlier, row, Spelling.write(name) + " is made twice")
        || hasAdvisedOnLines) {
      return;
    }
    hasAdvisedOnLines = true;
    Map<SheetRow, String> firsts = new IdentityHashMap<>();
    all.forEach(each -> firsts.put(each.first(), names.nameIn(each).name()));
    SheetCell other =
        Identifiers.secondColumn(
                list.headings,
                List.copyOf(firsts.keySet()),
                first -> firsts.getOrDefault(first, ""))
            .orElseGet(Identifiers::rowNumber);
    String line = names.written() + ", " + Spelling.quote(other.name());
    names
        .open
        .at(names.nameIn(row))
        .report(
            Code.NEEDS_MAPPING,
            PartSheet.declaredAlready(
                    name, structure.contains("route") ? context.orders : context.jobs)
                + " Row "
                + earlier.first().number()
                + " has it too. If an order has several lines, join "
                + (other.column() > 0 ? "another column" : "the row's number")
                + " to its name, after the file's name: { "
                + line
                + " }",
            Optional.of(line));
  }

  private OrderDrafts.Draft declareOrder(String name, JoinedRow row) {
    OrderDrafts.Draft order = drafts.declare(name, span, names.open.at(names.nameIn(row)));
    context.orders.mentionInSheet(context.orders.indexOf(name));
    return order;
  }

  private boolean declareRouted(String name, JoinedRow row) {
    OrderDrafts.Draft order = declareOrder(name, row);
    JoinedRow earlier = routed.putIfAbsent(order, row);
    if (earlier != null) {
      reportRepeated(name, earlier, row, list.rows());
      return true;
    }
    Column routes = list.column("route");
    int route = new Labels(context).find(routes.open, routes.nameIn(row), context.routes);
    if (route < 0) {
      context.findings.markIncomplete();
      return true;
    }
    boolean fits =
        drafts.follow(
            order, drafts.routes.all().get(route), span, routes.open.at(routes.nameIn(row)));
    order.jobs.values().forEach(job -> names.open.declares(job, names.nameIn(row)));
    return fits;
  }

  private boolean declareSteps(List<JoinedRow> rows) {
    Map<String, List<JoinedRow>> orders = new LinkedHashMap<>();
    rows.forEach(
        row ->
            names
                .open
                .name(names.nameIn(row), "order")
                .ifPresent(
                    name -> orders.computeIfAbsent(name, key -> new ArrayList<>()).add(row)));
    Column steps = list.column("step");
    SheetNumbers numbers = new SheetNumbers(steps.open.sheet, rows.stream().map(steps::nameIn));
    return orders.entrySet().stream()
        .allMatch(
            order ->
                declareOrder(
                    order.getKey(),
                    order.getValue().get(0),
                    steps(order.getKey(), order.getValue(), numbers)));
  }

  /** By their numbers, where all have one, and else as they stand. */
  private List<Step> steps(String order, List<JoinedRow> rows, SheetNumbers numbers) {
    Column column = list.column("step");
    // The sheets before that of the steps say what the order is, unless they list its machines.
    int ofSteps =
        Math.min(
            column.source(),
            structure.contains("machine") ? list.column("machine").source() : Integer.MAX_VALUE);
    Map<String, Step> steps = new LinkedHashMap<>();
    for (JoinedRow row : rows) {
      SheetCell cell = column.nameIn(row);
      if (rows.get(0).firstDifference(row) < ofSteps) {
        reportRepeated(order, rows.get(0), row, list.rows());
        continue;
      }
      column
          .open
          .name(cell, "step")
          .ifPresent(
              name -> {
                Step step =
                    steps.computeIfAbsent(
                        Values.comparable(name),
                        key ->
                            new Step(
                                name, numbers.read(cell).map(BigDecimal::new), new ArrayList<>(1)));
                (step.rows().isEmpty()
                        ? Optional.<JoinedRow>empty()
                        : sameMachine(step.rows(), row))
                    .ifPresentOrElse(
                        earlier -> reportRepeatedStep(Shops.stepName(order, name), earlier, row),
                        () -> step.rows().add(row));
              });
    }
    List<Step> all = new ArrayList<>(steps.values());
    if (all.stream().allMatch(step -> step.number().isPresent())) {
      all.sort(Comparator.comparing(step -> step.number().orElseThrow()));
    }
    return all;
  }

  private void reportRepeatedStep(String job, JoinedRow earlier, JoinedRow row) {
    String advice = structure.contains("machine") ? "" : ". If they are its machines, map machine";
    if (!list.reportMultiplied(
        earlier, row, "the step " + Spelling.write(job) + " is made twice" + advice)) {
      list.open.report(
          Code.REPEATED_ROW,
          names.source() == 0 ? names.nameIn(row) : row.first().cells().get(0),
          "Row "
              + earlier.first().number()
              + " has the step "
              + Spelling.write(job)
              + " already"
              + advice
              + ". Remove one of the two, or leave it out with where.");
    }
  }

  private boolean declareOrder(String name, JoinedRow first, List<Step> steps) {
    OrderDrafts.Draft order = declareOrder(name, first);
    if (!order.jobs.isEmpty()) {
      names.open.report(
          Code.DUPLICATE, names.nameIn(first), PartSheet.declaredAlready(name, context.orders));
      return true;
    }
    stepped.add(order);
    for (Step step : steps) {
      String job = jobName(name, step);
      if (byJob.containsKey(job)) {
        names.open.report(
            Code.DUPLICATE,
            names.nameIn(step.rows().get(0)),
            PartSheet.declaredAlready(job, context.jobs));
      } else if (drafts.addStep(order, step.name(), job, span)) {
        add(job, step.rows());
      } else {
        return false;
      }
    }
    return true;
  }

  private String jobName(String order, Step step) {
    String usual = Shops.stepName(order, step.name());
    if (!list.has("job")) {
      return usual;
    }
    Column column = list.column("job");
    List<SheetCell> cells = step.rows().stream().map(column::nameIn).toList();
    RowProperties.requireAgreement(column.open, cells, usual, "job");
    return column.open.name(cells.get(0), "job").orElse(usual);
  }

  /** Lets what is wrong with a job as a whole be reported at its step's cell, or at its name. */
  void noteOrigins() {
    Column column = structure.contains("step") ? list.column("step") : names;
    byJob.forEach(
        (job, rows) -> context.origins.put(job(job), column.open.at(column.nameIn(rows.get(0)))));
    routed
        .keySet()
        .forEach(
            order ->
                order.jobs.values().forEach(job -> context.origins.put(job(job), order.place)));
  }

  private Job job(String name) {
    return context.shop.getJobs().get(context.jobs.indexOf(name));
  }
}
