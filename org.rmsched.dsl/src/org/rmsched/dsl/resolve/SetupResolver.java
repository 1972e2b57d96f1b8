package org.rmsched.dsl.resolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.dsl.columns.SetupCells;
import org.rmsched.dsl.columns.TableSheet;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.rms.Setup;
import org.rmsched.dsl.rms.Statement;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.scope.TableReader;
import org.rmsched.dsl.scope.TableShape;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Shops;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.text.Words;

/** Gives each machine its setup table: its own, or the one for all others, or none. */
final class SetupResolver {
  private final Context context;
  private final Findings findings;
  private final Map<Integer, SetupMatrix> own = new HashMap<>();
  private Optional<SetupMatrix> shared = Optional.empty();
  private Optional<Setup> sharedStatement = Optional.empty();

  /** The setups that one spreadsheet lacks. */
  private static final class Absent {
    long count;
    String first = "";

    /** Whether it gives anything but zeros. */
    boolean givesAny;
  }

  private SetupResolver(Context context) {
    this.context = context;
    findings = context.findings;
  }

  static void resolve(Context context) {
    SetupResolver resolver = new SetupResolver(context);
    List<Setup> statements =
        context.all(Setup.class).stream()
            .filter(statement -> statement.getAttribute() == null)
            .toList();
    for (Setup statement : statements) {
      Map<Integer, Span> machines = machines(context, statement);
      Names kinds = resolver.kinds(statement);
      Optional<TableSheet> sheet =
          TableSheet.read(context, statement.getSource(), kinds, kinds, "time");
      if (sheet.isPresent()) {
        resolver.fromSheet(statement, machines, sheet.get());
      } else if (statement.getTable() != null && !context.findings.isFull()) {
        resolver
            .fromText(statement)
            .ifPresent(table -> resolver.assign(statement, machines, table));
      }
    }
    if (!resolver.own.isEmpty() && resolver.own.size() == context.machines.size()) {
      resolver
          .sharedStatement
          .filter(statement -> statement.getTable() != null)
          .ifPresent(
              statement ->
                  context.findings.add(
                      Code.UNUSED_TABLE,
                      Nodes.keyword(statement),
                      "This table is never used: every machine has one of its own."));
    }

    IntStream.range(0, context.machines.size()).forEach(resolver::equip);
  }

  private Names kinds(Setup statement) {
    return statement.isByFamily() ? context.families : context.jobs;
  }

  /** The machines that a statement names, each with its place. */
  static Map<Integer, Span> machines(Context context, Setup statement) {
    Map<Integer, Span> machines = new LinkedHashMap<>();
    if (statement.getMachines() != null) {
      statement
          .getMachines()
          .getRanges()
          .forEach(
              range ->
                  context
                      .names
                      .find(range, context.machines)
                      .forEach(machine -> machines.put(machine, Nodes.span(range))));
    }
    return machines;
  }

  /**
   * Whether the families are declared, as a table by family in the text needs. If not, that is
   * reported.
   */
  static boolean hasFamilyOrder(Context context, Statement statement) {
    if (context.familiesAreOpen) {
      context.findings.add(
          Code.NO_FAMILY,
          Nodes.keyword(statement),
          "A table by family needs the order of its columns. Declare the families: families White, Blue");
    }
    return !context.familiesAreOpen;
  }

  private Optional<SetupMatrix> fromText(Setup statement) {
    Names kinds = kinds(statement);
    if (statement.isByFamily() && !hasFamilyOrder(context, statement)) {
      return Optional.empty();
    }
    if (!context.reserve((long) kinds.size() * kinds.size(), Nodes.keyword(statement))) {
      return Optional.empty();
    }
    TableReader.Grid grid =
        context.read(
            new TableShape(
                statement.getTable(),
                statement.isByFamily() ? TableShape.Kind.FAMILY_SETUP : TableShape.Kind.SETUP,
                kinds,
                kinds),
            true);
    return Optional.of(matrix(grid.cells(), grid.initial(), statement));
  }

  private SetupMatrix matrix(long[] between, long[] initial, Setup statement) {
    SetupMatrix table = Shops.addSetups(context.shop, statement.isByFamily(), between, initial);
    context.origins.put(table, context.at(Nodes.keyword(statement)));
    return table;
  }

  private void assign(Setup statement, Map<Integer, Span> machines, SetupMatrix table) {
    if (statement.getMachines() != null) {
      machines.forEach((machine, span) -> give(machine, span, table));
    } else if (sharedStatement.isPresent()) {
      findings.add(
          Code.DUPLICATE,
          Nodes.keyword(statement),
          "There is a setup table for all machines already. Name the machines that this one is for.");
    } else {
      shared = Optional.of(table);
      sharedStatement = Optional.of(statement);
    }
  }

  private void give(int machine, Span span, SetupMatrix table) {
    if (own.putIfAbsent(machine, table) != null) {
      findings.add(
          Code.DUPLICATE,
          span,
          context.machines.written(machine)
              + " has a setup table already. A machine has only one.");
    }
  }

  /** A list's rows that name a machine lie over those that name none. */
  private void fromSheet(Setup statement, Map<Integer, Span> machines, TableSheet sheet) {
    OpenSheet open = sheet.open;
    Map<Integer, List<TableSheet.Entry>> byMachine = sheet.byMachine();
    List<TableSheet.Entry> common = byMachine.getOrDefault(TableSheet.ANY, List.of());
    byMachine.remove(TableSheet.ANY);
    boolean forAll = statement.getMachines() == null;
    Absent absent = new Absent();
    Map<Integer, Span> others = new LinkedHashMap<>(machines);
    byMachine.forEach(
        (machine, entries) -> {
          if (forAll || others.remove(machine) != null) {
            build(
                    statement,
                    sheet,
                    Stream.concat(common.stream(), entries.stream()).toList(),
                    absent)
                .ifPresent(table -> give(machine, open.span, table));
          }
        });
    if (forAll ? !common.isEmpty() || byMachine.isEmpty() : !others.isEmpty()) {
      build(statement, sheet, common, absent).ifPresent(table -> assign(statement, others, table));
    } else if (forAll && tables() == 1 && byMachine.size() < context.machines.size()) {
      open.report(
          Code.ABSENT_SETUPS,
          "It has no setups for "
              + Words.list(
                  IntStream.range(0, context.machines.size())
                      .filter(machine -> !byMachine.containsKey(machine))
                      .mapToObj(context.machines::written)
                      .toList())
              + ", so they count as 0.");
    }
    SetupCells.noteMarks(sheet.values.open, sheet.entries);
    sheet.finish();
    warnOfAbsent(statement, sheet, absent);
  }

  private void warnOfAbsent(Setup statement, TableSheet sheet, Absent absent) {
    OpenSheet open = sheet.open;
    Names kinds = kinds(statement);
    List<String> labels =
        IntStream.range(0, kinds.size())
            .filter(kind -> !statement.isByFamily() || context.familiesInUse.get(kind))
            .mapToObj(kinds::written)
            .toList();
    // Beside another table, one of zeros is how a machine is spared the setups.
    if (!absent.givesAny && labels.size() > 1 && (absent.count > 0 || tables() == 1)) {
      if (!findings.hasErrors()) {
        open.report(
            Code.ABSENT_SETUPS,
            "It gives no setup at all. Check its times, and that its labels are the model's "
                + Words.plural(kinds.noun())
                + ": "
                + Words.list(labels)
                + ".");
      }
    } else if (absent.count > 0) {
      open.report(
          Code.ABSENT_SETUPS,
          Words.count(absent.count, "setup")
              + (absent.count == 1 ? " is absent, and counts" : " are absent, and count")
              + " as 0. The first is "
              + absent.first
              + ".");
    }
  }

  private Optional<SetupMatrix> build(
      Setup statement, TableSheet sheet, List<TableSheet.Entry> entries, Absent absent) {
    Names kinds = kinds(statement);
    int width = kinds.size();
    if (!context.reserve((long) width * width, sheet.open.span)) {
      return Optional.empty();
    }
    SetupCells cells = new SetupCells(sheet, entries, width, statement.isByFamily());
    if (statement.isByFamily()) {
      excuseUnused(cells.given, width);
    }
    absent.givesAny |=
        Stream.of(cells.between, cells.initial)
            .flatMapToLong(Arrays::stream)
            .anyMatch(time -> time != 0);
    int first = cells.given.nextClearBit(0);
    if (first < cells.between.length) {
      absent.first =
          absent.count > 0
              ? absent.first
              : "from " + kinds.written(first / width) + " to " + kinds.written(first % width);
      absent.count += cells.between.length - cells.given.cardinality();
    }
    return Optional.of(matrix(cells.between, cells.initial, statement));
  }

  /** No setup is absent from or to a family that is not in use. */
  private void excuseUnused(BitSet given, int width) {
    for (int family = context.familiesInUse.nextClearBit(0);
        family < width;
        family = context.familiesInUse.nextClearBit(family + 1)) {
      given.set(family * width, (family + 1) * width);
      for (int row = 0; row < width; row++) {
        given.set(row * width + family);
      }
    }
  }

  private void equip(int number) {
    Optional.ofNullable(own.get(number))
        .or(() -> shared)
        .ifPresent(context.shop.getMachines().get(number)::setSetups);
  }

  private long tables() {
    return context.all(Setup.class).stream().filter(other -> other.getAttribute() == null).count();
  }
}
