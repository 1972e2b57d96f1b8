package org.rmsched.dsl.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.sheet.Role;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.model.Micros;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.text.Words;

/**
 * A table from a spreadsheet, which is a labelled grid or a list. Cells are matched by their
 * labels, never by position.
 */
public final class TableSheet {
  /** As a row: the initial setups. As a machine: any. */
  public static final int ANY = -2;

  /** As a row or a column of a list: "*", every other name. */
  static final int OTHERS = -3;

  /** More than there can be of rows or columns, with the special ones. */
  private static final long LABELS = SizeLimits.JOBS - OTHERS + 1;

  /** A named pair comes after those that "*" stands for, so that it holds. */
  public static final Comparator<Entry> GENERAL_FIRST =
      Comparator.comparing((Entry entry) -> entry.row() != OTHERS)
          .thenComparing(entry -> entry.column() != OTHERS);

  /**
   * One cell of the table.
   *
   * @param machine from a setup list's machine column, or {@link #ANY}
   * @param row {@link #ANY} for an initial setup
   * @param cell where the value stands; it may be empty
   */
  public record Entry(int machine, int row, int column, SheetCell cell) {
    /** Equal for entries that say the same thing. */
    long key() {
      return (machine * LABELS + row) * LABELS + column;
    }
  }

  public final OpenSheet open;
  public final List<Entry> entries = new ArrayList<>();
  public final ColumnValues values;

  /** Whether the column of its values was found under a heading that nobody named. */
  public final boolean isGuessed;

  private final Context context;
  private final Names rows;
  private final Names columns;

  /**
   * Reads a table of machines by jobs or by families; or a setup table, whose rows and columns are
   * the same names.
   *
   * @param value "time" or "rate"
   */
  public TableSheet(Context context, OpenSheet open, Names rows, Names columns, String value) {
    this.context = context;
    this.open = open;
    this.rows = rows;
    this.columns = columns;
    List<Wanted> wanted = wanted(value);
    MappingReader mapping = open.mapping(wanted);
    Optional<ListSheet> list = ListSheet.find(open, mapping, wanted);
    GridSheet grid = new GridSheet(context, open, rows, columns, entries);
    list.filter(found -> !grid.hasHeadings(found.headings))
        .ifPresent(found -> found.guessByContent(value));
    list = list.filter(found -> mapping.namesColumns() || found.missing().isEmpty());
    if (list.isEmpty()) {
      grid.read(wanted.stream().limit(3).map(Wanted::key).toList());
    }
    list = list.filter(ListSheet::accept);
    list.ifPresent(found -> readList(found, wanted));
    spreadGroups();
    Column column =
        list.map(found -> found.column(value)).orElseGet(() -> mapping.column(value, List.of()));
    isGuessed =
        list.isPresent()
            && !mapping.givesHeading(value)
            && !column.headings().get(0).heading().equals(value);
    values =
        new ColumnValues(
            context,
            open,
            column,
            list.map(found -> found.heading(column)).orElseGet(grid::corner),
            entries.stream().map(Entry::cell).toList());
    open.learn(values.evidence());
  }

  /** The row's label, the column's and the value come first. */
  private List<Wanted> wanted(String value) {
    if (rows == columns) {
      return List.of(
          Wanted.required("from", Role.FROM),
          Wanted.required("to", Role.TO),
          Wanted.required(value, Role.SETUP, Role.TIME),
          Wanted.optional("machine", Role.MACHINE));
    }
    return List.of(
        Wanted.required("machine", Role.MACHINE),
        Wanted.required(columns.noun(), columns == context.jobs ? Role.JOB : Role.FAMILY),
        value.equals("rate")
            ? Wanted.required(value, Role.RATE, Role.SPEED)
            : Wanted.required(value, Role.TIME));
  }

  private int label(SheetCell cell, Names names, boolean isRow) {
    if (cell.text().equals("*") && names.indexOfLabel(cell.name()) < 0) {
      return OTHERS;
    }
    return isRow && rows == columns && GridSheet.isInitial(cell, names)
        ? ANY
        : open.label(cell, names);
  }

  private void readList(ListSheet list, List<Wanted> wanted) {
    Column first = list.column(wanted.get(0).key());
    Column second = list.column(wanted.get(1).key());
    Column value = list.column(wanted.get(2).key());
    Optional<Column> machines =
        rows == columns && list.has("machine")
            ? Optional.of(list.column("machine"))
            : Optional.empty();
    Map<Long, SheetCell> seen = new HashMap<>();
    for (SheetRow line : list.rows()) {
      if (second.nameIn(line).isEmpty() && TotalRows.isTotal(first.nameIn(line))) {
        open.report(
            Code.PASSED_OVER,
            first.nameIn(line),
            "This row is taken for a total, and is passed over.");
        continue;
      }
      int machine =
          machines
              .map(own -> own.nameIn(line))
              .filter(cell -> !cell.isEmpty())
              .map(cell -> label(cell, context.machines, false))
              .map(found -> found == OTHERS ? ANY : found)
              .orElse(ANY);
      int row = label(first.nameIn(line), rows, true);
      int column = label(second.nameIn(line), columns, false);
      if (machine != -1 && row != -1 && column != -1) {
        Entry entry = new Entry(machine, row, column, value.in(line, " "));
        SheetCell earlier = seen.putIfAbsent(entry.key(), entry.cell());
        if (earlier == null) {
          entries.add(entry);
        } else {
          open.report(
              Code.REPEATED_ROW,
              first.nameIn(line),
              "Row "
                  + earlier.row()
                  + " gives this "
                  + value.key()
                  + " already. Remove one of the two.");
        }
      }
    }
  }

  /** Gives a group's entries to those of its machines that have none of their own. */
  private void spreadGroups() {
    Names machines = context.machines;
    boolean inRows = rows == machines;
    ToIntFunction<Entry> machineOf = entry -> inRows ? entry.row() : entry.machine();
    List<Entry> ofGroups =
        entries.stream().filter(entry -> machines.isGroup(machineOf.applyAsInt(entry))).toList();
    if (ofGroups.isEmpty()) {
      return;
    }
    entries.removeIf(entry -> machines.isGroup(machineOf.applyAsInt(entry)));
    Set<Long> own = entries.stream().map(Entry::key).collect(Collectors.toSet());
    Map<Long, SheetCell> spread = new HashMap<>();
    for (Entry entry : ofGroups) {
      for (int machine : machines.members(machineOf.applyAsInt(entry)).toArray()) {
        Entry single =
            inRows
                ? new Entry(ANY, machine, entry.column(), entry.cell())
                : new Entry(machine, entry.row(), entry.column(), entry.cell());
        if (own.contains(single.key())) {
          continue;
        }
        SheetCell earlier = spread.putIfAbsent(single.key(), entry.cell());
        if (earlier == null) {
          entries.add(single);
        } else if (!earlier.text().equals(entry.cell().text())) {
          open.report(
              Code.REPEATED_ROW,
              entry.cell(),
              machines.written(machine)
                  + " is in two groups, and "
                  + earlier.place()
                  + " gives it another value. Give the machine one of its own.");
        }
      }
      if (entries.size() > SizeLimits.SHEET_CELLS) {
        open.refuse(
            "For each machine of its groups, the table has more than the limit of "
                + Words.count(SizeLimits.SHEET_CELLS, "cell")
                + ".");
        return;
      }
    }
  }

  /** The names that an entry's row or column stands for, among so many. */
  public static IntStream standsFor(int label, int count) {
    return label == OTHERS ? IntStream.range(0, count) : IntStream.of(label);
  }

  /** The time in a cell that is not empty, or FORBIDDEN for a dash; 0 after an error. */
  public long time(SheetCell cell) {
    return read(cell, values::length);
  }

  /** The same for a rate. */
  public long rate(SheetCell cell) {
    return read(cell, decoded -> values.number(decoded, false));
  }

  private long read(SheetCell cell, Function<SheetCell, OptionalLong> reader) {
    SheetCell decoded = values.decoded(cell);
    return OpenSheet.isDash(decoded)
        ? Micros.FORBIDDEN
        : decoded.isEmpty() ? 0 : reader.apply(decoded).orElse(0);
  }
}
