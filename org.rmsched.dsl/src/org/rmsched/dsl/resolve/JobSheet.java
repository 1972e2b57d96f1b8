package org.rmsched.dsl.resolve;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.columns.MappingReader;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.Source;
import org.rmsched.dsl.rows.Column;
import org.rmsched.dsl.rows.JoinedRow;
import org.rmsched.dsl.rows.ListSheet;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Parts;
import org.rmsched.dsl.sheet.Role;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/**
 * Reads "jobs from": a row for each job, for each step of an order, or for each machine of either.
 */
final class JobSheet {
  /** The columns that say what a row is, unless an attribute has their name. */
  static final List<String> STRUCTURE = List.of("order", "step", "route", "machine", "show");

  private final Context context;
  private final ListSheet list;

  private final Set<String> structure;
  private final RowProperties properties;
  private final JobRows jobs;

  private JobSheet(Context context, ListSheet list, OrderDrafts drafts) {
    this.context = context;
    this.list = list;

    structure =
        STRUCTURE.stream()
            .filter(word -> list.has(word) && context.attributes.indexOf(word) < 0)
            .collect(Collectors.toSet());
    properties =
        new RowProperties(
            context,
            list,
            "job",
            Stream.concat(Stream.of("job"), structure.stream()).collect(Collectors.toSet()));
    jobs = new JobRows(context, list, drafts, structure);
  }

  /** Declares the jobs and orders in a sheet. Their properties wait until all names are known. */
  static Optional<JobSheet> declare(Context context, @Nullable Source source, OrderDrafts drafts) {
    return source == null
        ? Optional.empty()
        : MappingReader.list(context, source, SheetNeeds.ofJobs(context, source))
            .map(list -> new JobSheet(context, list, drafts))
            .filter(JobSheet::declareNames);
  }

  private boolean declareNames() {
    Optional<String> why = whyUnclear();
    why.ifPresent(
        message -> {
          list.open.report(Code.BAD_SHEET, message);
          context.findings.markIncomplete();
        });
    context.hasIdleQuantities |= list.hasSpare(Role.QUANTITY);
    return why.isEmpty() && jobs.declare(properties.amounts());
  }

  private Optional<String> whyUnclear() {
    if (structure.contains("route")
        && (structure.contains("step") || structure.contains("machine"))) {
      return Optional.of(
          "With route, each row is a whole order, and its route has the steps and their machines. Map route, or step and machine.");
    }
    if (!structure.contains("route") && structure.contains("order") != structure.contains("step")) {
      return Optional.of(
          "order and step go together: the rows of one order are its steps. Map both, as in { order \"Order\"  step \"Operation\" }. To number the steps by their rows, write: step \"#\". If each row is a job on its own, map job.");
    }
    if (structure.contains("machine")
        && properties.readers().stream()
            .anyMatch(reader -> reader.key == ShopPackage.Literals.JOB__ON)) {
      return Optional.of("machine and on both say where a job runs. Map one of the two.");
    }
    return Optional.of("show takes headings, and no formula.")
        .filter(message -> structure.contains("show") && list.column("show").isComputed());
  }

  void giveProperties() {
    jobs.noteOrigins();
    Optional<MachineChoices> choices =
        structure.contains("machine")
            ? Optional.of(new MachineChoices(context, list, properties))
            : Optional.empty();
    for (RowProperties.Reader reader : properties.readers()) {
      if (choices.filter(known -> known.reads(reader)).isEmpty()) {
        give(reader);
      }
    }
    jobs.byJob.forEach(properties::giveCrews);
    jobs.routed.forEach(
        (order, row) -> order.properties.putAll(properties.crews.read(order.name, List.of(row))));
    choices.ifPresent(known -> jobs.byJob.forEach(known::give));
    if (structure.contains("show")) {
      show(list.column("show").split());
    }
    list.finish();
  }

  private void give(RowProperties.Reader reader) {
    jobs.routed.forEach(
        (order, row) ->
            reader
                .read(reader.cells(List.of(row)))
                .ifPresent(value -> order.properties.put(reader.key, value)));
    if (jobs.stepped.isEmpty()
        || reader.key == ShopPackage.Literals.JOB__RUNNING
        || !OrderDrafts.OF_FIRST.contains(reader.key)
            && !OrderDrafts.OF_LAST.contains(reader.key)) {
      jobs.byJob.forEach(reader::give);
    } else {
      jobs.stepped.forEach(order -> giveToOrder(reader, order));
    }
  }

  /**
   * What an order's rows repeat is the order's. A due date or a weight means nothing to an earlier
   * step, so one row is enough for those.
   */
  private void giveToOrder(RowProperties.Reader reader, OrderDrafts.Draft order) {
    List<String> steps = order.jobs.values().stream().filter(jobs.byJob::containsKey).toList();
    List<List<SheetCell>> cells =
        steps.stream().map(step -> reader.cells(jobs.rowsOf(step))).toList();
    List<SheetCell> all = cells.stream().flatMap(List::stream).toList();
    boolean oneIsEnough =
        reader.key == ShopPackage.Literals.JOB__DUE
            || reader.key == ShopPackage.Literals.JOB__WEIGHT;
    if (RowProperties.dissent(all).isEmpty()
        && (oneIsEnough || cells.stream().noneMatch(List::isEmpty))) {
      reader
          .read(all.subList(0, Math.min(1, all.size())))
          .ifPresent(value -> order.properties.put(reader.key, value));
    } else {
      steps.forEach(step -> reader.give(step, jobs.rowsOf(step)));
    }
  }

  /** Where two sheets have a heading that is shown, the later one's name is added to it. */
  private void show(List<Column> columns) {
    Set<String> headings = new HashSet<>();
    for (Column column : columns) {
      String own = Chars.printable(column.fields.get(0).heading().name().replace('\n', ' '));
      String heading = headings.add(own) ? own : own + " (" + column.open.shortName() + ")";
      column
          .open
          .name(column.fields.get(0).heading().with(heading), "column")
          .flatMap(name -> context.shownColumn(name, column.place()))
          .ifPresent(
              shown -> {
                jobs.routed.forEach(
                    (order, row) ->
                        shown(column, order.name, List.of(row))
                            .ifPresent(value -> order.properties.put(shown, value)));
                jobs.byJob.forEach(
                    (job, rows) ->
                        shown(column, job, rows)
                            .ifPresent(value -> properties.give(shown, job, value)));
              });
    }
  }

  private static Optional<Parts.Given> shown(Column column, String name, List<JoinedRow> rows) {
    List<SheetCell> cells =
        rows.stream().map(column::nameIn).filter(cell -> !cell.isEmpty()).toList();
    RowProperties.requireAgreement(
        column.open, cells, name, Words.quote(column.fields.get(0).heading().name()));
    return cells.stream()
        .findFirst()
        .map(cell -> new Parts.Given(column.open.at(cell), Optional.of(text(column, cell))));
  }

  /** A cell keeps its lines. No file can hold other control characters. */
  private static String text(Column column, SheetCell cell) {
    if (cell.text().codePoints().noneMatch(Chars::isControl)) {
      return cell.text();
    }
    if (cell.text()
        .codePoints()
        .anyMatch(c -> Chars.isControl(c) && !Chars.isLineBreak(c) && c != '\t')) {
      column.open.report(
          Code.DOUBTFUL_READING,
          cell,
          "This cell holds a control character, which is shown as '?'.");
    }
    return cell.text().lines().map(Chars::printable).collect(Collectors.joining("\n"));
  }
}
