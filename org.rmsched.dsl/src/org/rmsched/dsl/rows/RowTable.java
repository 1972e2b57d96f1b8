package org.rmsched.dsl.rows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.sheet.Identifiers;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.text.Words;

/** A statement's sheet and those that it joins, as one table of rows. */
final class RowTable {
  /** So many of a row's cells are quoted in a message. */
  private static final int QUOTED_CELLS = 4;

  final List<HeadedSheet> sheets = new ArrayList<>();

  /** By sheet, with none for the first: the keys of the sheets before it, and its own. */
  private final List<List<Field>> soughtKeys = new ArrayList<>(List.of(List.of()));

  private final List<List<Field>> ownKeys = new ArrayList<>(List.of(List.of()));
  private final ColumnMap map;
  private final List<JoinedRow> filteredOut = new ArrayList<>();

  /** The sheets and rows that have been reported as repeated. */
  private final Set<List<Integer>> multiplied = new HashSet<>();

  private boolean isWhole = true;

  /**
   * Whether a sheet has none of the headings that are asked of it. That is one error, and not one
   * for each.
   */
  private boolean hasWrongSheet;

  /** Finds the joined sheets' headings and keys. */
  RowTable(HeadedSheet first, ColumnMap map) {
    this.map = map;
    sheets.add(first);
    map.joins().forEach(this::add);
    sheets.forEach(sheet -> sheet.open.remember(first.open, sheet.headings));
  }

  private void add(ColumnMap.Join join) {
    Optional<HeadedSheet> sheet =
        HeadedSheet.of(
            sheets.size(),
            join.open(),
            row -> ColumnMap.hits(join.right().stream(), row) > 0 ? 1 + map.hits(row) : 0);
    if (sheet.isEmpty()) {
      join.open().refuse("It is empty.");
      isWhole = false;
      return;
    }
    soughtKeys.add(join.left().stream().flatMap(title -> require(title, sheets).stream()).toList());
    ownKeys.add(
        join.right().stream()
            .flatMap(title -> require(title, List.of(sheet.get())).stream())
            .toList());
    sheets.add(sheet.get());
  }

  /** Whether each sheet and each heading that was required is there. */
  boolean isWhole() {
    return isWhole;
  }

  List<Field> keys() {
    return Stream.of(soughtKeys, ownKeys).flatMap(List::stream).flatMap(List::stream).toList();
  }

  /** The column of the first sheet that has one of these headings. */
  Optional<Field> headed(String... names) {
    return sheets.stream().flatMap(sheet -> sheet.headed(names).stream()).findFirst();
  }

  /** The column that a title means; or nothing, with an error. */
  Optional<Field> require(ColumnMap.Title title) {
    return require(title, sheets);
  }

  private Optional<Field> require(ColumnMap.Title title, List<HeadedSheet> among) {
    List<HeadedSheet> named =
        among.stream()
            .filter(sheet -> title.file().map(sheet.open::isCalled).orElse(true))
            .toList();
    String heading = SheetCell.heading(title.text());
    Optional<Field> found =
        named.stream()
            .flatMap(sheet -> sheet.headed(heading).stream())
            .findFirst()
            .or(
                () ->
                    named.stream()
                        .limit(1)
                        .map(sheet -> sheet.field(Identifiers.rowNumber()))
                        .filter(field -> field.heading().text().equals(heading))
                        .findAny());
    if (found.isEmpty()) {
      if (named.isEmpty()) {
        title
            .place()
            .report(
                Code.BAD_SHEET,
                "There is no sheet "
                    + Words.quote(title.file().orElseThrow())
                    + " here. Choose "
                    + Words.choice(
                        among.stream()
                            .map(sheet -> Words.inDoubleQuotes(sheet.open.shortName()))
                            .toList())
                    + ".");
      } else if (!hasWrongSheet) {
        Optional<HeadedSheet> wrong = named.stream().filter(this::isForeign).findFirst();
        reportAbsent(title, named, wrong.map(sheet -> sheet.open.otherSheetAdvice()).orElse(""));
        hasWrongSheet =
            wrong.isPresent()
                && Words.nearest(
                        title.text(),
                        wrong.get().headings.cells().stream().map(SheetCell::name).toList())
                    .isEmpty();
      }
      among.get(0).open.markIncomplete();
      isWhole = false;
    }
    return found;
  }

  /** Whether it has none of the headings that the statement names. */
  private boolean isForeign(HeadedSheet sheet) {
    return map.hits(sheet.headings)
            + ColumnMap.hits(
                map.joins().stream().flatMap(join -> join.right().stream()), sheet.headings)
        == 0;
  }

  private static void reportAbsent(ColumnMap.Title title, List<HeadedSheet> named, String advice) {
    List<String> all =
        named.stream()
            .flatMap(sheet -> sheet.headings.cells().stream())
            .map(SheetCell::name)
            .distinct()
            .toList();
    Optional<String> nearest = Words.nearest(title.text(), all).map(Words::inDoubleQuotes);
    boolean isOne = named.size() == 1;
    title
        .place()
        .report(
            Code.BAD_SHEET,
            Words.list(named.stream().map(sheet -> sheet.open.label).toList())
                + (isOne ? " has" : " have")
                + " no column "
                + Words.quote(title.text())
                + "."
                + (nearest.isPresent()
                    ? Words.didYouMean(nearest)
                    : (isOne
                            ? " Its row " + named.get(0).headings.number() + " has "
                            : " They have ")
                        + Words.list(all.stream().map(Words::quote).toList())
                        + "."
                        + advice),
            nearest);
  }

  /**
   * Joins and filters the rows. Each filter applies as soon as its column is there.
   *
   * @param read the columns that are read
   * @param names those that say what a row is about
   */
  List<JoinedRow> rows(
      Collection<Field> read, List<Field> names, Map<ColumnMap.Test, Field> filters) {
    List<Field> all = Stream.concat(read.stream(), keys().stream()).toList();
    List<JoinedRow> rows = sheets.get(0).rows(all, names).stream().map(JoinedRow::new).toList();
    for (HeadedSheet sheet : sheets) {
      rows = sheet.source == 0 ? rows : join(rows, sheet, all);
      for (Map.Entry<ColumnMap.Test, Field> filter : filters.entrySet()) {
        if (filter.getValue().source() == sheet.source) {
          rows = filter(rows, new Condition(filter.getValue(), filter.getKey(), rows));
        }
      }
    }
    return sheets.size() == 1 ? rows : withoutUnmatched(rows);
  }

  private List<JoinedRow> join(List<JoinedRow> rows, HeadedSheet sheet, List<Field> read) {
    List<Field> keys = ownKeys.get(sheet.source);
    List<SheetCell> keyHeadings = sheet.own(keys);
    List<SheetRow> joined = sheet.rows(read, keys);
    List<SheetRow> keyless =
        joined.stream()
            .filter(row -> HeadedSheet.lacks(row, keyHeadings) && !TotalRows.hasLabel(row))
            .toList();
    if (!keyless.isEmpty() && !keyHeadings.isEmpty()) {
      sheet.open.report(
          Code.DOUBTFUL_READING,
          keyless.get(0).at(keyHeadings.get(0).column()),
          (keyless.size() == 1
                  ? "This row has no key, and is"
                  : "This row and "
                      + Words.count(keyless.size() - 1L, "other")
                      + " have no key, and are")
              + " passed over. Each row needs its own.");
    }
    if (map.joins().get(sheet.source - 1).isOptional()) {
      soughtKeys
          .get(sheet.source)
          .forEach(key -> requireValues(key.open(), rows.stream().map(key::in)));
      keyHeadings.forEach(
          key -> requireValues(sheet.open, joined.stream().map(row -> row.at(key.column()))));
    }
    JoinIndex index = new JoinIndex(keys, joined, soughtKeys.get(sheet.source), rows);
    List<List<SheetRow>> matches = rows.stream().map(index::matches).toList();
    long count = matches.stream().mapToLong(found -> Math.max(1, found.size())).sum();
    if (count > SizeLimits.JOINED_ROWS) {
      sheet.open.report(
          Code.PAST_LIMIT,
          SizeLimits.past(count, "row", SizeLimits.JOINED_ROWS) + " Check the keys of the join.");
      sheet.open.markIncomplete();
      isWhole = false;
      return List.of();
    }
    if (map.joins().get(sheet.source - 1).isOptional()
        || matches.stream().anyMatch(found -> found.size() > 1)) {
      index.warnOfNearMisses(matches);
    }
    List<JoinedRow> result = new ArrayList<>((int) count);
    for (int at = 0; at < rows.size(); at++) {
      for (SheetRow match :
          matches.get(at).isEmpty() ? List.of(JoinedRow.ABSENT) : matches.get(at)) {
        result.add(rows.get(at).with(match));
      }
    }
    return result;
  }

  /** A key without a value would match nothing, which an optional join does not report. */
  private static void requireValues(OpenSheet open, Stream<SheetCell> keys) {
    keys.filter(cell -> cell.kind() == SheetCell.Kind.ERROR)
        .forEach(cell -> open.report(Code.BAD_SHEET, cell, cell.whyNoValue()));
  }

  private List<JoinedRow> filter(List<JoinedRow> rows, Condition condition) {
    Map<Boolean, List<JoinedRow>> sorted =
        rows.stream().collect(Collectors.partitioningBy(condition::holds));
    condition.warnIfNonePassed();
    List<JoinedRow> failed = sorted.getOrDefault(false, List.of());
    filteredOut.addAll(failed);
    int source = condition.field.source();
    reportUnmatched(
        failed.stream()
            .filter(
                row ->
                    source > 0
                        && row.part(source) == JoinedRow.ABSENT
                        && missedJoin(row, source) > 0)
            .toList(),
        Code.DOUBTFUL_READING,
        " So its cells there are empty, and a where leaves it out.");
    return sorted.getOrDefault(true, List.of());
  }

  /** The first sheet, up to one, that is not optional and has no row for a row; or 0. */
  private int missedJoin(JoinedRow row, int last) {
    for (int source = 1; source <= last; source++) {
      if (row.part(source) == JoinedRow.ABSENT && !map.joins().get(source - 1).isOptional()) {
        return source;
      }
    }
    return 0;
  }

  private List<JoinedRow> withoutUnmatched(List<JoinedRow> rows) {
    Map<Boolean, List<JoinedRow>> sorted =
        rows.stream()
            .collect(Collectors.partitioningBy(row -> missedJoin(row, sheets.size() - 1) == 0));
    List<JoinedRow> unmatched = new ArrayList<>();
    for (JoinedRow row : sorted.getOrDefault(false, List.of())) {
      if (soughtKeys.get(missedJoin(row, sheets.size() - 1)).stream()
              .allMatch(key -> key.in(row).isEmpty())
          && TotalRows.hasLabel(row.first())) {
        sheets
            .get(0)
            .open
            .report(
                Code.PASSED_OVER,
                row.first().cells().get(0),
                "This row is taken for a total, and is passed over.");
      } else {
        unmatched.add(row);
      }
    }
    reportUnmatched(
        unmatched,
        Code.BAD_SHEET,
        " Add one there, leave this row out with where, or write: join optional");
    if (!unmatched.isEmpty()) {
      sheets.get(0).open.markIncomplete();
    }
    return sorted.getOrDefault(true, List.of());
  }

  /** Once for each key. */
  private void reportUnmatched(List<JoinedRow> rows, Code code, String advice) {
    Map<String, List<JoinedRow>> byKey = new LinkedHashMap<>();
    for (JoinedRow row : rows) {
      int source = missedJoin(row, sheets.size() - 1);
      byKey
          .computeIfAbsent(
              sheets.get(source).open.label + " has no row for " + key(row, source),
              key -> new ArrayList<>())
          .add(row);
    }
    byKey.forEach(
        (message, alike) -> {
          Field key = soughtKeys.get(missedJoin(alike.get(0), sheets.size() - 1)).get(0);
          long others = alike.stream().map(row -> key.in(row).row()).distinct().count() - 1;
          key.open()
              .report(
                  code,
                  key.in(alike.get(0)),
                  message
                      + (others > 0 ? ", here and in " + Words.count(others, "more row") : "")
                      + "."
                      + advice);
        });
  }

  private String key(JoinedRow row, int source) {
    return soughtKeys.get(source).stream()
        .map(
            key ->
                key.in(row).isEmpty()
                    ? "an empty " + key.heading().name()
                    : key.heading().name() + " " + Words.quote(key.in(row).text()))
        .collect(Collectors.joining(" and "));
  }

  List<JoinedRow> filteredOut() {
    return filteredOut;
  }

  /**
   * Reports two rows that say the same thing, if a join has made them of one. Returns whether it
   * has.
   */
  boolean reportMultiplied(JoinedRow earlier, JoinedRow later, String consequence) {
    int source = earlier.firstDifference(later);
    if (source == 0 || source == sheets.size()) {
      return false;
    }
    SheetCell cell = ownKeys.get(source).get(0).in(later);
    if (multiplied.add(List.of(source, cell.row()))) {
      sheets
          .get(source)
          .open
          .report(
              Code.REPEATED_ROW,
              cell,
              "Row "
                  + quoted(earlier.part(source))
                  + " and row "
                  + quoted(later.part(source))
                  + " both match "
                  + key(later, source)
                  + ", so "
                  + consequence
                  + ". Remove one of the two, leave it out with where, or join on another key as well.");
    }
    return true;
  }

  private static String quoted(SheetRow row) {
    return row.number()
        + row.cells().stream()
            .limit(QUOTED_CELLS)
            .map(cell -> Words.quote(cell.text()))
            .collect(
                Collectors.joining(", ", " (", row.cells().size() > QUOTED_CELLS ? ", ...)" : ")"));
  }
}
