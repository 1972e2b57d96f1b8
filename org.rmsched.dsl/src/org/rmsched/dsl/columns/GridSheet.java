package org.rmsched.dsl.columns;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.text.Words;

/** Reads a {@link TableSheet} that is a grid, with labels along its top and down its side. */
final class GridSheet {
  /** A corner such as "to \ from", which names the rows first and says that they are "after". */
  private static final Pattern AFTER_THEN_BEFORE =
      Pattern.compile(
          "(to|after|next|nach|a|hacia|hasta|à|vers) ?[\\\\/|] ?(from|before|previous|von|de|desde)");

  private final Context context;
  private final OpenSheet open;
  private final Labels finder;
  private final Names rows;
  private final Names columns;
  private final boolean isSetup;
  private final List<TableSheet.Entry> entries;
  private String cornerText = "";

  /** It adds to the entries. */
  GridSheet(
      Context context,
      OpenSheet open,
      Labels finder,
      Names rows,
      Names columns,
      List<TableSheet.Entry> entries) {
    this.context = context;
    this.open = open;
    this.finder = finder;
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
    isSetup = rows == columns;
  }

  /** Whether a label in a setup table stands for the row of first jobs. */
  static boolean isInitial(SheetCell label, Names names) {
    return names.indexOfLabel(label.name()) < 0 && label.heading().equals(Spelling.INITIAL);
  }

  private int row(SheetCell label) {
    return isSetup && isInitial(label, rows) ? TableSheet.ANY : finder.label(open, label, rows);
  }

  /** Whether a row has any of the table's labels. */
  boolean hasHeadings(SheetRow row) {
    return matches(row.cells().stream(), rows) + matches(row.cells().stream(), columns) > 0;
  }

  /** What the cell above the labels says, which may be the cells' unit. */
  Heading corner() {
    return Heading.of(cornerText);
  }

  /** Whether a table of machines by jobs has families for its labels. If so, that is reported. */
  private boolean goesByFamily() {
    Names families = context.families;
    if (columns != context.jobs || !hasLabels(families) || hasLabels(columns)) {
      return false;
    }
    context
        .at(new Span(open.span.offset(), "from".length()))
        .report(
            Code.BAD_SHEET,
            open.label
                + ": Its labels are families, and not jobs. Write: "
                + (isSetup ? "setup" : "processing")
                + " by family "
                + open.span.of(context.text),
            Optional.of("by family from"));
    context.findings.markIncomplete();
    return true;
  }

  private boolean hasLabels(Names names) {
    return open.sheet.rows().stream()
        .flatMap(row -> row.cells().stream())
        .anyMatch(cell -> names.indexOfLabel(cell.name()) >= 0);
  }

  private static long matches(Stream<SheetCell> labels, Names names) {
    return labels
        .mapToInt(label -> names.indexOfLabel(label.name()))
        .filter(index -> index >= 0)
        .distinct()
        .count();
  }

  /** The first of the rows that have the most of these names. */
  private Optional<SheetRow> headingsOf(Names names) {
    return open.sheet.rows().stream()
        .limit(Sheet.HEADING_ROWS)
        .filter(row -> matches(row.cells().stream(), names) > 0)
        .reduce(
            (best, row) ->
                matches(row.cells().stream(), names) > matches(best.cells().stream(), names)
                    ? row
                    : best);
  }

  /** The first column, unless the last has more of these names. */
  private int labelColumn(SheetRow headings, Names side) {
    int first = firstColumn(headings);
    int last = headings.cells().get(headings.cells().size() - 1).column();
    return matches(under(headings, last), side) > matches(under(headings, first), side)
            && isWords(headings, last)
            && !isWords(headings, first)
        ? last
        : first;
  }

  private Stream<SheetCell> under(SheetRow headings, int column) {
    return open.sheet.below(headings).stream().map(row -> row.at(column));
  }

  /** Whether a column has something in it, and nothing that could be meant as a time. */
  private boolean isWords(SheetRow headings, int column) {
    List<SheetCell> cells = under(headings, column).filter(cell -> !cell.isEmpty()).toList();
    return !cells.isEmpty()
        && cells.stream().allMatch(cell -> Character.isLetter(cell.text().codePointAt(0)));
  }

  private Stream<SheetCell> beside(SheetRow row, int first, int labels) {
    return row.cells().stream().filter(cell -> cell.column() >= first && cell.column() != labels);
  }

  private int firstColumn(SheetRow headings) {
    return open.sheet.below(headings).stream()
        .mapToInt(row -> row.cells().get(0).column())
        .min()
        .orElse(0);
  }

  /** How many labels fit, with these names along the top and those down the side. */
  private long fit(Names top, Names side) {
    return headingsOf(top)
        .map(
            headings -> {
              int labels = labelColumn(headings, side);
              long along = matches(beside(headings, firstColumn(headings), labels), top);
              return along == 0 ? 0 : along + matches(under(headings, labels), side);
            })
        .orElse(0L);
  }

  /** Reads the grid. A list would have the needed columns. */
  void read(List<String> needed) {
    open.takeAsGrid();
    if (goesByFamily()) {
      return;
    }
    long straight = fit(columns, rows);
    long turned = isSetup ? 0 : fit(rows, columns);
    if (straight + turned == 0) {
      open.refuse(
          "No row has the model's "
              + Words.plural(columns.noun())
              + (isSetup ? "" : " or machines")
              + " as headings, and it is not a list with the columns "
              + Words.list(needed)
              + ".");
      return;
    }
    SheetRow headings = headingsOf(turned > straight ? rows : columns).orElseThrow().asHeadings();
    SheetCell above = headings.at(labelColumn(headings, turned > straight ? columns : rows));
    cornerText = above.name();
    String corner = above.heading();
    if (turned == straight && !corner.startsWith("machine") && !corner.startsWith(columns.noun())) {
      String others = Words.plural(columns.noun());
      open.refuse(
          "Its labels fit both machines by "
              + others
              + " and "
              + others
              + " by machines. Write machine or "
              + columns.noun()
              + " above the first column, to say which that holds.");
      return;
    }
    boolean rowsComeAfter = isSetup && AFTER_THEN_BEFORE.matcher(corner).matches();
    if (rowsComeAfter) {
      open.report(
          Code.READ_AS,
          "As its corner says, each row is what comes after, and each column what comes before.");
    }
    boolean rowsAreJobs =
        turned > straight || turned == straight && corner.startsWith(columns.noun());
    grid(headings, rowsComeAfter || rowsAreJobs);
    open.noteHidden(open.sheet.below(headings).stream());
    open.remember(headings, open.sheet.below(headings).size(), Map.of());
  }

  /** The last column of the grid: the one before an empty column that none of its names follows. */
  private int lastColumn(SheetRow headings, int labels, Names across) {
    Set<String> side = under(headings, labels).map(SheetCell::heading).collect(Collectors.toSet());
    int lastKnown =
        headings.cells().stream()
            .filter(cell -> across.indexOfLabel(cell.name()) >= 0 || side.contains(cell.heading()))
            .mapToInt(SheetCell::column)
            .reduce(labels, Math::max);
    BitSet filled = new BitSet();
    Stream.concat(Stream.of(headings), open.sheet.below(headings).stream())
        .flatMap(row -> row.cells().stream())
        .forEach(cell -> filled.set(cell.column()));
    int empty = filled.nextClearBit(lastKnown + 1);
    if (filled.nextSetBit(empty) >= 0) {
      open.report(
          Code.PASSED_OVER,
          headings.at(empty),
          "The table ends at this empty column. What stands to its right is passed over.");
    }
    return empty - 1;
  }

  private void grid(SheetRow headings, boolean turned) {
    int first = firstColumn(headings);
    int labels = labelColumn(headings, turned ? columns : rows);
    Names across = turned ? rows : columns;
    int last = lastColumn(headings, labels, across);
    Predicate<SheetCell> inside = cell -> cell.column() <= last;
    Map<Integer, Integer> along = new LinkedHashMap<>();
    Set<Integer> seen = new HashSet<>();
    for (SheetCell heading : beside(headings, first, labels).filter(inside).toList()) {
      if (across.indexOfLabel(heading.name()) < 0 && isWords(headings, heading.column())) {
        open.report(
            Code.NO_EFFECT,
            heading,
            "The column " + Words.quote(heading.text()) + " has no times, and is passed over.");
        along.put(heading.column(), -1);
      } else {
        int top = turned ? row(heading) : finder.label(open, heading, across);
        along.put(heading.column(), once(heading, top, seen));
      }
    }
    seen.clear();
    for (SheetRow line : open.sheet.below(headings)) {
      if (line.cells().stream().noneMatch(inside)) {
        continue;
      }
      SheetCell label = line.at(labels);
      int side =
          once(label, turned && !isSetup ? finder.label(open, label, columns) : row(label), seen);
      // Initial setups may be a row in a grid that is turned, too.
      boolean topIsRow = turned && side != TableSheet.ANY;
      beside(line, first, labels)
          .filter(inside.and(cell -> !along.containsKey(cell.column()) && !cell.isCopy()))
          .findFirst()
          .ifPresent(
              cell ->
                  open.report(
                      Code.BAD_SHEET,
                      cell,
                      Words.quote(cell.text()) + " has no heading above it."));
      along.forEach(
          (column, top) -> {
            if (side != -1 && top != -1 && (side != TableSheet.ANY || top != TableSheet.ANY)) {
              entries.add(
                  new TableSheet.Entry(
                      TableSheet.ANY,
                      topIsRow ? top : side,
                      topIsRow ? side : top,
                      line.at(column)));
            }
          });
      if (entries.size() > SizeLimits.SHEET_CELLS) {
        open.refuse(
            "The table has more than the limit of "
                + Words.count(SizeLimits.SHEET_CELLS, "cell")
                + ".");
        return;
      }
    }
  }

  private int once(SheetCell label, int index, Set<Integer> seen) {
    if (index != -1 && !seen.add(index)) {
      open.report(
          Code.REPEATED_ROW,
          label,
          "The label " + Words.quote(label.text()) + " stands twice. Remove one of the two.");
      return -1;
    }
    return index;
  }

  boolean isLabel(SheetCell cell) {
    return rows.indexOfLabel(cell.name()) >= 0 || columns.indexOfLabel(cell.name()) >= 0;
  }
}
