package org.rmsched.dsl.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.Source;
import org.rmsched.dsl.rows.Column;
import org.rmsched.dsl.rows.ColumnMap;
import org.rmsched.dsl.rows.JoinedRow;
import org.rmsched.dsl.rows.ListSheet;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.rows.TotalRows;
import org.rmsched.dsl.rows.Wanted;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.sheet.Role;
import org.rmsched.dsl.sheet.SheetCell;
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

  public final Labels labels;
  private final Optional<ListSheet> list;

  /**
   * Reads a table of machines by jobs or by families; or a setup table, whose rows and columns are
   * the same names. If its sheet cannot be opened, there is nothing.
   *
   * @param value "time" or "rate"
   */
  public static Optional<TableSheet> read(
      Context context, @Nullable Source source, Names rows, Names columns, String value) {
    List<Wanted> wanted = wanted(context, rows, columns, value);
    return MappingReader.open(context, source, wanted)
        .map(mapped -> new TableSheet(context, mapped, rows, columns, wanted));
  }

  private TableSheet(
      Context context,
      MappingReader.Mapped mapped,
      Names rows,
      Names columns,
      List<Wanted> wanted) {
    this.context = context;
    this.rows = rows;
    this.columns = columns;
    open = mapped.open();
    labels = new Labels(context);
    ColumnMap map = mapped.map();
    String value = wanted.get(2).key();
    Optional<ListSheet> found = ListSheet.find(open, map, wanted);
    GridSheet grid = new GridSheet(context, open, labels, rows, columns, entries);
    found
        .filter(sheet -> !grid.hasHeadings(sheet.headings))
        .ifPresent(sheet -> sheet.guessByContent(value));
    found =
        found.filter(
            sheet ->
                map.namesColumns() || sheet.missing().isEmpty() && !isGrid(sheet, grid, wanted));
    if (found.isEmpty()) {
      grid.read(wanted.stream().limit(3).map(Wanted::key).toList());
    }
    list = found.filter(ListSheet::accept).map(ListSheet::expectingRows);
    list.ifPresent(sheet -> readList(sheet, wanted));
    Column column =
        list.map(sheet -> sheet.column(value)).orElseGet(() -> map.cellsOf(open, value));
    isGuessed =
        list.isPresent()
            && !map.givesHeading(value)
            && !column.fields.get(0).heading().heading().equals(value);
    values =
        new ColumnValues(
            context,
            column,
            list.map(sheet -> ColumnUnits.heading(context, sheet, column)).orElseGet(grid::corner),
            entries.stream().map(Entry::cell).toList());
    ColumnValues.learn(Stream.of(values));
    spreadGroups();
  }

  /**
   * Whether headings that look like a list's, such as A and H, are labels: a column that a list
   * would have for labels has none.
   */
  private static boolean isGrid(ListSheet sheet, GridSheet grid, List<Wanted> wanted) {
    return grid.hasHeadings(sheet.headings)
        && wanted.stream()
            .limit(2)
            .map(column -> sheet.cellsUnder(column.key()))
            .anyMatch(
                cells ->
                    !cells.isEmpty()
                        && cells.stream().noneMatch(grid::isLabel)
                        && cells.stream().noneMatch(cell -> cell.text().equals("*")));
  }

  /** Gives the warnings about its labels and its numbers. */
  public void finish() {
    labels.finish(open);
    list.ifPresentOrElse(ListSheet::finish, () -> open.finish(List.of(values.column)));
  }

  /** The row's label, the column's and the value come first. */
  private static List<Wanted> wanted(Context context, Names rows, Names columns, String value) {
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

  private int label(Column column, JoinedRow line, Names names, boolean isRow) {
    SheetCell cell = column.nameIn(line);
    if (cell.text().equals("*") && names.indexOfLabel(cell.name()) < 0) {
      return OTHERS;
    }
    return isRow && rows == columns && GridSheet.isInitial(cell, names)
        ? ANY
        : labels.label(column.open, cell, names);
  }

  private void readList(ListSheet sheet, List<Wanted> wanted) {
    Column first = sheet.column(wanted.get(0).key());
    Column second = sheet.column(wanted.get(1).key());
    Column value = sheet.column(wanted.get(2).key());
    Optional<Column> machines =
        rows == columns && sheet.has("machine")
            ? Optional.of(sheet.column("machine"))
            : Optional.empty();
    Map<Long, JoinedRow> seen = new HashMap<>();
    for (JoinedRow line : sheet.rows()) {
      if (second.nameIn(line).isEmpty() && TotalRows.isTotal(first.nameIn(line))) {
        first.open.report(
            Code.PASSED_OVER,
            first.nameIn(line),
            "This row is taken for a total, and is passed over.");
        continue;
      }
      int machine =
          machines
              .filter(own -> !own.nameIn(line).isEmpty())
              .map(own -> label(own, line, context.machines, false))
              .map(found -> found == OTHERS ? ANY : found)
              .orElse(ANY);
      int row = label(first, line, rows, true);
      int column = label(second, line, columns, false);
      if (machine != -1 && row != -1 && column != -1) {
        Entry entry = new Entry(machine, row, column, value.in(line, " "));
        JoinedRow earlier = seen.putIfAbsent(entry.key(), line);
        if (earlier == null) {
          entries.add(entry);
        } else if (!sheet.reportMultiplied(earlier, line, "one " + value.key + " is given twice")) {
          first.open.report(
              Code.REPEATED_ROW,
              first.nameIn(line),
              "Row "
                  + earlier.first().number()
                  + " gives this "
                  + value.key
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
          values.open.report(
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

  /** A setup table's entries by their machines, with {@link #ANY} for those that name none. */
  public Map<Integer, List<Entry>> byMachine() {
    return entries.stream()
        .collect(
            Collectors.groupingBy(
                Entry::machine, TreeMap::new, Collectors.toCollection(ArrayList::new)));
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
