package org.rmsched.dsl.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.rows.Column;
import org.rmsched.dsl.rows.JoinedRow;
import org.rmsched.dsl.rows.ListSheet;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Parts;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.model.shop.Alternative;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.ShopFactory;

/**
 * Reads a job's rows as the machines that it can run on, each with its own time, rate and setup.
 */
final class MachineChoices {
  private final Context context;
  private final RowProperties properties;
  private final Column column;
  private final RowProperties.Reader machines;
  private final List<RowProperties.Reader> byMachine;

  /** A job's plain time gives way to the rates of machines, and the time of its row must not. */
  private final boolean timeIsContested;

  MachineChoices(Context context, ListSheet list, RowProperties properties) {
    this.context = context;
    this.properties = properties;
    column = list.column("machine");
    machines = properties.readerAs("machine", "on");
    byMachine =
        properties.readers().stream()
            .filter(
                reader ->
                    !(reader.key instanceof Attribute)
                        && BlockReader.BY_MACHINE.contains(reader.word))
            .toList();
    timeIsContested = list.has("time") && list.has("quantity") && context.machinesHaveRates;
  }

  boolean reads(RowProperties.Reader reader) {
    return byMachine.contains(reader);
  }

  void give(String job, List<JoinedRow> allRows) {
    // A row for a machine that a "where" has left out is no choice, unless it is the only one.
    List<JoinedRow> kept =
        allRows.stream()
            .filter(row -> !context.machines.isFilteredOut(column.nameIn(row).name()))
            .toList();
    List<JoinedRow> rows = kept.isEmpty() ? allRows : kept;
    if (machines.cells(rows).isEmpty()) {
      column.open.report(
          Code.DOUBTFUL_READING,
          column.nameIn(rows.get(0)),
          "This row names no machine, so its job may run on any.");
    }
    List<List<Machine>> own = rows.stream().map(this::machinesOf).toList();
    Place place = column.open.at(column.nameIn(rows.get(0)));
    List<Machine> all =
        own.contains(List.<Machine>of())
            ? List.of()
            : own.stream().flatMap(List::stream).distinct().toList();
    if (all.isEmpty()
        || !timeIsContested && byMachine.stream().allMatch(reader -> agree(reader, rows))) {
      byMachine.forEach(reader -> reader.give(job, rows));
      properties.give(machines.key, job, new Parts.Given(place, Optional.of(all)));
      return;
    }
    List<Alternative> alternatives = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      List<Machine> left = new ArrayList<>(own.get(row));
      // A row that names a machine alone comes before that of its group.
      for (int other = 0; other < rows.size(); other++) {
        if (own.get(other).size() == 1 && own.get(row).size() > 1) {
          left.removeAll(own.get(other));
        }
      }
      if (!left.isEmpty()) {
        alternatives.add(alternative(job, left, rows.get(row)));
      }
    }
    properties.give(
        machines.key,
        job,
        new Parts.Given(place, Optional.of(new Parts.Placement(all, alternatives))));
  }

  /** None, for a row that allows all. */
  private List<Machine> machinesOf(JoinedRow row) {
    List<SheetCell> cells = machines.cells(List.of(row));
    return machines.read(cells).flatMap(Parts.Given::value).stream()
        .flatMap(found -> ((List<?>) found).stream())
        .map(Machine.class::cast)
        .toList();
  }

  private static boolean agree(RowProperties.Reader reader, List<JoinedRow> rows) {
    if (rows.size() == 1) {
      return true;
    }
    List<SheetCell> cells = reader.cells(rows);
    return cells.isEmpty() || cells.size() == rows.size() && RowProperties.dissent(cells).isEmpty();
  }

  private Alternative alternative(String job, List<Machine> on, JoinedRow row) {
    Alternative alternative = ShopFactory.eINSTANCE.createAlternative();
    alternative.getOn().addAll(on);
    for (RowProperties.Reader reader : byMachine) {
      reader
          .read(reader.cells(List.of(row)))
          .ifPresent(
              given -> {
                context.jobParts.claim(reader.key, job, given);
                given
                    .value()
                    .ifPresent(
                        value ->
                            alternative.eSet(
                                alternative.eClass().getEStructuralFeature(reader.word), value));
              });
    }
    return alternative;
  }
}
