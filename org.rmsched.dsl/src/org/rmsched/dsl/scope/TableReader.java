package org.rmsched.dsl.scope;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.rms.Row;
import org.rmsched.dsl.rms.Table;
import org.rmsched.dsl.syntax.Cells;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.text.Words;

/** Reads a table's rows into an array, by their names, and checks that each is there and whole. */
public final class TableReader {
  /**
   * A table's times.
   *
   * @param initial empty if the table has no such row
   * @param whole whether every row that is needed was there, with the right number of cells
   * @param rows those that were there
   */
  public record Grid(long[] cells, long[] initial, boolean whole, BitSet rows) {}

  private final String text;
  private final Findings findings;
  private final NameReader names;
  private final TimeReader times;

  TableReader(String text, Findings findings, NameReader names, TimeReader times) {
    this.text = text;
    this.findings = findings;
    this.names = names;
    this.times = times;
  }

  Grid read(TableShape shape, boolean needsEveryRow) {
    Table table = shape.table();
    int height = shape.rows().size();
    int width = shape.columns().size();
    // A table that the text is too short to fill has errors, and needs no room.
    long[] cells =
        new long
            [!needsEveryRow
                    || !shape.isSetup()
                    || (long) height * width <= Nodes.span(table).length()
                ? height * width
                : 0];
    long[] initial = new long[0];
    boolean whole = true;
    BitSet seen = new BitSet();
    Map<Row, String> unknown = new LinkedHashMap<>();
    List<Row> ofGroups = new ArrayList<>();

    for (Row row : table.getRows()) {
      Span label = Nodes.label(row);
      Optional<String> name = names.name(row.getLabel(), label);
      if (name.isEmpty()) {
        continue;
      }
      int index = shape.indexOf(row);
      boolean isInitial = shape.isSetup() && index == height;
      if (!isInitial) {
        shape.rows().mention(label, List.of(name.get()));
      }
      if (index < 0 || seen.get(index)) {
        if (index < 0) {
          unknown.put(row, name.get());
        } else {
          findings.add(
              Code.REPEATED_ROW,
              label,
              "There is a row for "
                  + row.getLabel()
                  + " already. Remove one of the two."
                  + (!isInitial && name.get().equals(Spelling.INITIAL)
                      ? " If one is the job's, put its name in quotes."
                      : ""));
        }
        readRow(row, shape, new long[0], 0, shape.diagonal(index));
      } else if (isInitial) {
        seen.set(index);
        initial = new long[width];
        whole &= readRow(row, shape, initial, 0, -1);
      } else if (shape.rows().isGroup(index)) {
        seen.set(index);
        ofGroups.add(row);
      } else {
        seen.set(index);
        whole &= readRow(row, shape, cells, index * width, shape.diagonal(index));
      }
    }
    whole &= ofGroups.isEmpty() || readGroups(ofGroups, shape, cells, seen);
    whole &= needsEveryRow ? seen.nextClearBit(0) >= height : unknown.isEmpty();
    reportLabels(shape, seen, unknown, needsEveryRow);
    return new Grid(cells, initial, whole && cells.length > 0, seen);
  }

  /**
   * Gives each group's row to those of its machines that have none, and returns whether all are
   * whole.
   */
  private boolean readGroups(List<Row> ofGroups, TableShape shape, long[] cells, BitSet seen) {
    Names machines = shape.rows();
    int width = shape.columns().size();
    seen.clear(machines.size(), seen.length());
    BitSet own = (BitSet) seen.clone();
    boolean whole = true;
    for (Row row : ofGroups) {
      long[] times = new long[width];
      whole &= readRow(row, shape, times, 0, -1);
      for (int machine :
          machines.members(shape.indexOf(row)).filter(member -> !own.get(member)).toArray()) {
        if (seen.get(machine)) {
          findings.add(
              Code.REPEATED_ROW,
              Nodes.label(row),
              machines.written(machine)
                  + " is in two groups that have rows. Give it a row of its own.");
        }
        seen.set(machine);
        System.arraycopy(times, 0, cells, machine * width, width);
      }
    }
    return whole;
  }

  private void reportLabels(
      TableShape shape, BitSet seen, Map<Row, String> unknown, boolean needsEveryRow) {
    Table table = shape.table();
    Names rows = shape.rows();
    List<String> missing = new ArrayList<>();
    for (int index = seen.nextClearBit(0);
        index < rows.size();
        index = seen.nextClearBit(index + 1)) {
      missing.add(rows.all().get(index));
    }
    List<String> optional =
        shape.isSetup() && !seen.get(rows.size()) ? List.of(Spelling.INITIAL) : List.of();
    unknown.forEach(
        (row, name) -> {
          if (rows.size() > 0 && !findings.isFull()) {
            boolean transposed = rows != shape.columns() && shape.columns().indexOf(name) >= 0;
            String hint =
                transposed
                    ? " That is a "
                        + shape.columns().noun()
                        + ": this table has a row per "
                        + rows.noun()
                        + " and a column per "
                        + shape.columns().noun()
                        + "."
                    : "";
            // The rows that are still to come are the likeliest to be meant.
            List<String> candidates =
                transposed
                    ? List.of()
                    : Stream.of(missing, optional, rows.withGroups())
                        .flatMap(List::stream)
                        .toList();
            names
                .reportUnknown(name, Nodes.label(row), rows, candidates, hint)
                .ifPresent(missing::remove);
          }
        });
    if (!table.getUnlabelled().isEmpty()) {
      findings.add(
          Code.UNLABELLED_ROW,
          Nodes.span(table, RmsPackage.Literals.TABLE__UNLABELLED),
          "These times belong to no row. Start each row with its "
              + rows.noun()
              + "'s name and a colon.");
    } else if (needsEveryRow && !missing.isEmpty()) {
      findings.add(
          Code.MISSING_ROW,
          Nodes.keyword(table.eContainer()),
          shape.kind().title
              + " has no row for "
              + Words.list(missing.stream().map(Spelling::write).toList())
              + ". It needs one for every "
              + rows.noun()
              + ".");
    }
  }

  /**
   * Stores the row from target[offset] on, where there is room, and returns whether it is whole.
   */
  private boolean readRow(Row row, TableShape shape, long[] target, int offset, int diagonal) {
    int width = shape.columns().size();
    Cells cells = new Cells(text, Nodes.cells(row));
    Separators separators = new Separators(findings);
    int count = 0;
    int surplus = 0;
    for (; cells.next(); count++) {
      separators.see(cells);
      surplus = count == width ? cells.start() : surplus;
      if (count == diagonal) {
        times.skip(cells.start(), cells.end());
      } else {
        long time = times.read(cells.start(), cells.end());
        if (count < width && target.length > 0) {
          target[offset + count] = time;
        }
      }
    }
    if (!separators.finish(cells, width)) {
      return false;
    }
    if (count != width && width > 0) {
      String noun = shape.columns().noun();
      String counts =
          "Row "
              + row.getLabel()
              + " has "
              + Words.count(count, "time")
              + ", but there "
              + (width == 1 ? "is " : "are ")
              + Words.count(width, noun)
              + ". ";
      if (count > width) {
        findings.add(
            Code.ROW_LENGTH,
            Span.between(surplus, cells.end()),
            counts
                + "Remove "
                + (count - width)
                + ", or declare the missing "
                + (count - width == 1 ? noun : Words.plural(noun))
                + "."
                + separators.hint());
      } else {
        findings.add(
            Code.ROW_LENGTH,
            Nodes.label(row),
            counts + shortRowAdvice(row, shape, count, diagonal) + separators.hint());
      }
    }
    return count == width;
  }

  private String shortRowAdvice(Row row, TableShape shape, int count, int diagonal) {
    Names columns = shape.columns();
    int lacking = columns.size() - count;
    String without =
        lacking == 1
            ? columns.written(count) + " has none: add a time"
            : columns.written(count)
                + (lacking == 2 ? " and " : " to ")
                + columns.written(columns.size() - 1)
                + " have none: add times";
    String them = lacking == 1 ? "it" : "one";
    if (shape.kind() == TableShape.Kind.RELEASE
        || shape.kind() == TableShape.Kind.RATES
        || shape.kind() == TableShape.Kind.FAMILY_SETUP) {
      return without + ".";
    }
    if (!shape.isSetup()) {
      return without + ", or '-' if " + row.getLabel() + " cannot run " + them + ".";
    }
    return diagonal < 0
        ? without + ", or '-' if " + them + " cannot come first."
        : without
            + ", or '-' if "
            + them
            + " cannot follow "
            + row.getLabel()
            + ". The diagonal needs a cell too.";
  }
}
