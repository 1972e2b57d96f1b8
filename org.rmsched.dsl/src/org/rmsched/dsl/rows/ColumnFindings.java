package org.rmsched.dsl.rows;

import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.Priorities;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * Reports the columns of a {@link ListSheet} that stand twice, have no heading, or are not read.
 */
record ColumnFindings(OpenSheet open, SheetRow headings) {
  /**
   * Reports a heading that stands twice, and cells past the last heading, which a stray separator
   * has pushed there.
   */
  void check(List<SheetCell> used) {
    for (SheetCell heading : used) {
      headings.cells().stream()
          .filter(other -> other != heading && other.heading().equals(heading.heading()))
          .findFirst()
          .ifPresent(
              second ->
                  open.report(
                      Code.BAD_SHEET,
                      second,
                      "There is a column " + Words.quote(heading.text()) + " already."));
    }
    int last = headings.cells().get(headings.cells().size() - 1).column();
    open.sheet.below(headings).stream()
        .map(row -> row.cells().get(row.cells().size() - 1))
        .filter(cell -> cell.column() > last && !cell.isCopy())
        .findFirst()
        .ifPresent(
            cell -> {
              boolean isCsv = open.sheet.name().isEmpty();
              open.report(
                  isCsv ? Code.BAD_SHEET : Code.PASSED_OVER,
                  cell,
                  Words.quote(cell.text())
                      + " has no heading above it"
                      + (isCsv
                          ? ". Give its column one, or put quotes around a cell that holds the separator, as 2,5 does."
                          : ", and is passed over."));
            });
  }

  /** Notes the columns that are not used. */
  void passOver(List<SheetCell> used, List<String> absent) {
    List<String> others =
        headings.cells().stream()
            .filter(cell -> !used.contains(cell))
            .map(
                cell ->
                    Words.quote(cell.text())
                        + Words.nearest(cell.heading(), absent)
                            .or(
                                () ->
                                    absent.stream()
                                        .filter(word -> cell.heading().contains(word))
                                        .findFirst())
                            .map(word -> " (name it " + word + " to use it)")
                            .orElse(""))
            .toList();
    if (!others.isEmpty()) {
      open.report(
          Code.PASSED_OVER,
          (others.size() == 1 ? "The column " : "The columns ")
              + Words.list(others)
              + (others.size() == 1 ? " is" : " are")
              + " passed over.");
    }
  }

  /** Proposes the mapping that would read a column which looks meant for a key. */
  void suggest(String key, Field field, Heading heading) {
    SheetCell cell = field.heading();

    Unit unit = key.equals("rate") ? heading.per() : heading.unit();
    String start = Column.plain(key, open, List.of(field)).written();
    String line =
        key.equals("weight")
            ? Priorities.mapping(
                start,
                heading,
                open.sheet.below(headings).stream().map(row -> row.at(cell.column())).toList())
            : start
                + (unit == Unit.NONE
                    ? ""
                    : key.equals("rate")
                        ? " per " + Units.singular(unit)
                        : " in " + unit.getLiteral());
    open.at(cell)
        .report(
            Code.LIKELY_MAPPING,
            "The column "
                + Words.quote(cell.text())
                + " is passed over. To read it, map it after the file's name: { "
                + line
                + " }",
            Optional.of(line));
  }
}
