package org.rmsched.dsl.resolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.dsl.columns.Lookalikes;
import org.rmsched.dsl.columns.SetupCells;
import org.rmsched.dsl.columns.TableSheet;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.rms.Row;
import org.rmsched.dsl.rms.Setup;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.scope.TableReader;
import org.rmsched.dsl.scope.TableShape;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.ChangeoverRules;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.AttributeTable;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.ShopFactory;
import org.rmsched.model.text.Words;

/**
 * Gives each machine its setup table by one attribute: its own, or the one for all others, or none.
 */
final class AttributeTables {
  private final Context context;
  private final Attribute attribute;

  /** The values that jobs have, and by job the number of its own, or -1. */
  private final Names values;

  private final int[] valueOf;
  private final Map<Integer, Read> own = new HashMap<>();
  private Optional<Read> shared = Optional.empty();

  /** A table, with the pairs of the jobs' values that it gives. */
  private record Read(
      AttributeTable table, BitSet given, Collection<String> otherLabels, Place place) {}

  private AttributeTables(Context context, Attribute attribute) {
    this.context = context;
    this.attribute = attribute;
    values = Names.ofValues(attribute.getName());
    valueOf =
        context.shop.getJobs().stream()
            .mapToInt(job -> ChangeoverRules.valueOf(job, attribute).map(this::number).orElse(-1))
            .toArray();
  }

  private int number(String value) {
    if (values.indexOfLabel(value) < 0) {
      values.declare(value, new Span(0, 0));
    }
    return values.indexOfLabel(value);
  }

  static void resolve(Context context) {
    Map<Integer, AttributeTables> byAttribute = new LinkedHashMap<>();
    for (Setup statement : context.all(Setup.class)) {
      Span span = Nodes.span(statement, RmsPackage.Literals.SETUP__ATTRIBUTE);
      context
          .names
          .name(statement.getAttribute(), span)
          .ifPresent(
              name -> {
                int number = context.attributes.indexOf(name);
                if (number < 0) {
                  ChangeoverResolver.reportUnknown(context, name, span);
                } else {
                  context.attributes.mention(span, List.of(name));
                  byAttribute
                      .computeIfAbsent(
                          number,
                          key ->
                              new AttributeTables(
                                  context, context.shop.getAttributes().get(number)))
                      .read(statement);
                }
              });
    }
    byAttribute.values().forEach(AttributeTables::equip);
  }

  private void read(Setup statement) {
    Map<Integer, Span> machines = SetupResolver.machines(context, statement);
    if (statement.getTable() != null) {
      fromText(statement).ifPresent(table -> assign(statement, machines, table));
    } else if (values.size() == 0) {
      context.findings.add(
          Code.NO_EFFECT,
          Nodes.keyword(statement),
          "This table never applies, because no job has a " + attribute.getName() + ".");
    } else {
      TableSheet.read(context, statement.getSource(), values, values, "time")
          .ifPresent(sheet -> fromSheet(statement, machines, sheet));
    }
  }

  /** Its rows' labels say what its columns are. */
  private Optional<Read> fromText(Setup statement) {
    Names labels = Names.ofValues(attribute.getName());
    for (Row row : statement.getTable().getRows()) {
      Span span = Nodes.label(row);
      Optional<String> label = context.names.name(row.getLabel(), span);
      if (Spelling.INITIAL.equals(row.getLabel())) {
        context.findings.add(
            Code.BAD_NAME,
            span,
            "A table by an attribute has no initial row: it applies between two jobs. For a value of this name, use quotes.");
      } else if (label.isPresent()
          && labels.indexOf(label.get()) < 0
          && labels.indexOfLabel(label.get()) >= 0) {
        context.findings.add(
            Code.REPEATED_ROW,
            span,
            "There is a row for this " + attribute.getName() + " already. Remove one of the two.");
      }
      label.ifPresent(name -> labels.declare(name, span));
    }
    Span keyword = Nodes.keyword(statement);
    if (!context.reserve((long) labels.size() * labels.size(), keyword)
        || !context.reserve((long) values.size() * values.size(), keyword)) {
      return Optional.empty();
    }
    TableReader.Grid grid =
        context.read(
            new TableShape(statement.getTable(), TableShape.Kind.ATTRIBUTE_SETUP, labels, labels),
            true);
    int[] listed =
        IntStream.range(0, values.size())
            .filter(value -> labels.indexOfLabel(values.all().get(value)) >= 0)
            .toArray();
    BitSet given = new BitSet();
    Arrays.stream(listed)
        .forEach(
            before ->
                Arrays.stream(listed).forEach(after -> given.set(before * values.size() + after)));
    return Optional.of(
        new Read(add(labels, grid.cells(), keyword), given, labels.all(), context.at(keyword)));
  }

  /**
   * A list's rows that name a machine lie over those that name none. Only the values that jobs have
   * are kept.
   */
  private void fromSheet(Setup statement, Map<Integer, Span> machines, TableSheet sheet) {
    OpenSheet open = sheet.values.open;
    sheet.entries.stream()
        .filter(entry -> entry.row() == TableSheet.ANY)
        .findFirst()
        .ifPresent(
            entry ->
                open.report(
                    Code.NO_EFFECT,
                    entry.cell(),
                    "A table by an attribute applies between two jobs, so its initial setups are passed over."));
    Map<Integer, List<TableSheet.Entry>> byMachine = sheet.byMachine();
    List<TableSheet.Entry> common = byMachine.getOrDefault(TableSheet.ANY, List.of());
    byMachine.remove(TableSheet.ANY);
    Map<Integer, Span> others = new LinkedHashMap<>(machines);
    boolean forAll = statement.getMachines() == null;
    byMachine.forEach(
        (machine, entries) -> {
          if (forAll || others.remove(machine) != null) {
            build(statement, sheet, Stream.concat(common.stream(), entries.stream()).toList())
                .ifPresent(table -> give(machine, open.span, table));
          }
        });
    if (forAll ? !common.isEmpty() || byMachine.isEmpty() : !others.isEmpty()) {
      build(statement, sheet, common).ifPresent(table -> assign(statement, others, table));
    }
    SetupCells.noteMarks(open, sheet.entries);
    sheet.finish();
  }

  private Optional<Read> build(Setup statement, TableSheet sheet, List<TableSheet.Entry> entries) {
    if (!context.reserve((long) values.size() * values.size(), sheet.open.span)) {
      return Optional.empty();
    }
    SetupCells cells = new SetupCells(sheet, entries, values.size(), true);
    return Optional.of(
        new Read(
            add(values, cells.between, Nodes.keyword(statement)),
            cells.given,
            sheet.labels.otherValues,
            sheet.open.whole()));
  }

  private AttributeTable add(Names labels, long[] between, Span span) {
    AttributeTable table = ShopFactory.eINSTANCE.createAttributeTable();
    table.setAttribute(attribute);
    table.getLabels().addAll(labels.all());
    table.setBetween(Times.ofMicros(between));
    context.shop.getAttributeTables().add(table);
    context.origins.put(table, context.at(span));
    return table;
  }

  private void assign(Setup statement, Map<Integer, Span> machines, Read table) {
    if (statement.getMachines() != null) {
      machines.forEach((machine, span) -> give(machine, span, table));
    } else if (shared.isPresent()) {
      context.findings.add(
          Code.DUPLICATE,
          Nodes.keyword(statement),
          "There is a table by "
              + attribute.getName()
              + " for all machines already. Name the machines that this one is for.");
    } else {
      shared = Optional.of(table);
    }
  }

  private void give(int machine, Span span, Read table) {
    if (own.putIfAbsent(machine, table) != null) {
      context.findings.add(
          Code.DUPLICATE,
          span,
          context.machines.written(machine)
              + " has a table by "
              + attribute.getName()
              + " already. A machine has only one.");
    }
  }

  /**
   * Gives the machines their tables, and warns of the pairs that can meet there and that a table
   * lacks.
   */
  private void equip() {
    Map<Machine, BitSet> limited = new HashMap<>();
    BitSet anywhere = new BitSet();
    for (int job = 0; job < valueOf.length; job++) {
      int value = valueOf[job];
      List<Machine> on = context.shop.getJobs().get(job).getOn();
      if (value >= 0 && on.isEmpty()) {
        anywhere.set(value);
      } else if (value >= 0) {
        on.forEach(machine -> limited.computeIfAbsent(machine, key -> new BitSet()).set(value));
      }
    }
    Set<List<Object>> checked = new HashSet<>();
    for (int number = 0; number < context.machines.size(); number++) {
      Machine machine = context.shop.getMachines().get(number);
      BitSet met = limited.getOrDefault(machine, new BitSet());
      met.or(anywhere);
      Optional.ofNullable(own.get(number))
          .or(() -> shared)
          .ifPresent(
              read -> {
                machine.getAttributeTables().add(read.table());
                if (checked.add(List.of(read.table(), met))) {
                  warnOfAbsent(read, met);
                }
              });
    }
  }

  private void warnOfAbsent(Read read, BitSet met) {
    int width = values.size();
    IntSummaryStatistics absent =
        met.stream()
            .flatMap(
                before ->
                    met.stream()
                        .filter(after -> after != before)
                        .map(after -> before * width + after))
            .filter(pair -> !read.given().get(pair))
            .summaryStatistics();
    if (absent.getCount() > 0 && !context.findings.hasErrors()) {
      int first = absent.getMin();
      Optional<String> meant =
          IntStream.of(first / width, first % width)
              .mapToObj(values.all()::get)
              .flatMap(
                  value ->
                      Lookalikes.meant(
                          value,
                          read.otherLabels().stream()
                              .filter(label -> values.indexOfLabel(label) < 0)
                              .toList())
                          .stream())
              .findFirst();
      read.place()
          .report(
              Code.ABSENT_SETUPS,
              Words.count(absent.getCount(), "setup")
                  + (absent.getCount() == 1 ? " is absent, and counts" : " are absent, and count")
                  + " as 0. The first is from "
                  + values.written(first / width)
                  + " to "
                  + values.written(first % width)
                  + "."
                  + Words.didYouMean(meant.map(Spelling::write)));
    }
  }
}
