package org.rmsched.dsl.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.model.text.Values;
import org.rmsched.model.text.Words;

/** The rows of a joined sheet, by their keys. Keys compare as a {@link Condition} does. */
final class JoinIndex {
  /** Markup, and spaces and signs that do not stand between two digits. */
  private static final Pattern NOISE =
      Pattern.compile("</?\\w+>|&\\w+;|(?<!\\d)[^\\p{L}\\p{N}+]|[^\\p{L}\\p{N}+](?!\\d)");

  private final Keys own;
  private final Keys sought;
  private final List<JoinedRow> rows;
  private final List<JoinedRow> soughtRows;
  private final int source;
  private final Map<Boolean, Map<List<String>, List<SheetRow>>> indexes = new HashMap<>();

  /** Some columns, each with the way that it writes numbers. */
  private record Keys(List<Field> fields, List<SheetNumbers> numbers) {
    static Keys in(List<Field> fields, List<JoinedRow> rows) {
      return new Keys(fields, fields.stream().map(field -> field.numbers(rows)).toList());
    }

    String skeleton(JoinedRow row) {
      return fields.stream()
          .map(field -> field.in(row).narrow())
          .map(
              key ->
                  key.chars().allMatch(Character::isLetterOrDigit)
                      ? key
                      : NOISE.matcher(key).replaceAll(""))
          .collect(Collectors.joining("\n"))
          .toLowerCase(Locale.ROOT);
    }

    String quoted(JoinedRow row) {
      return fields.stream()
          .map(field -> Words.quote(field.in(row).text()))
          .collect(Collectors.joining(" and "));
    }

    /** As the cells have them, or with their numbers as their sheet writes those. */
    List<String> of(JoinedRow row, boolean readsNumbers) {
      return IntStream.range(0, fields.size())
          .mapToObj(
              key -> {
                SheetCell cell = fields.get(key).in(row);
                return Values.comparable(
                    readsNumbers ? numbers.get(key).read(cell).orElseGet(cell::name) : cell.name());
              })
          .toList();
    }
  }

  /** Takes the joined sheet's keys and rows, and those that are to be looked up. */
  JoinIndex(
      List<Field> keys, List<SheetRow> joined, List<Field> soughtKeys, List<JoinedRow> soughtRows) {
    source = keys.get(0).source();
    this.soughtRows = soughtRows;
    rows = joined.stream().map(this::alone).toList();
    own = Keys.in(keys, rows);
    sought = Keys.in(soughtKeys, soughtRows);
  }

  private JoinedRow alone(SheetRow row) {
    SheetRow[] parts = new SheetRow[source + 1];
    Arrays.fill(parts, JoinedRow.ABSENT);
    parts[source] = row;
    return new JoinedRow(parts);
  }

  /** In the sheet's order. Keys that are all empty match nothing. */
  List<SheetRow> matches(JoinedRow row) {
    List<SheetRow> found = matches(row, false);
    return found.isEmpty() ? matches(row, true) : found;
  }

  private List<SheetRow> matches(JoinedRow row, boolean readsNumbers) {
    List<String> key = sought.of(row, readsNumbers);
    return key.stream().allMatch(String::isEmpty)
        ? List.of()
        : indexes.computeIfAbsent(readsNumbers, this::index).getOrDefault(key, List.of());
  }

  private Map<List<String>, List<SheetRow>> index(boolean readsNumbers) {
    Map<List<String>, List<SheetRow>> index = new HashMap<>();
    rows.forEach(
        row ->
            index
                .computeIfAbsent(own.of(row, readsNumbers), key -> new ArrayList<>(1))
                .add(row.part(source)));
    return index;
  }

  /**
   * Warns of the rows that nothing has matched, but whose keys differ from one that was looked up
   * only in spaces and signs. A routing would lose a step by that, and an optional join its cells.
   *
   * @param matches for each row that was looked up
   */
  void warnOfNearMisses(List<List<SheetRow>> matches) {
    BitSet matched = new BitSet();
    matches.stream()
        .filter(found -> !found.isEmpty() && !matched.get(found.get(0).number()))
        .forEach(found -> found.forEach(row -> matched.set(row.number())));
    Map<String, JoinedRow> left = new HashMap<>();
    rows.stream()
        .filter(row -> !matched.get(row.part(source).number()))
        .forEach(row -> left.putIfAbsent(own.skeleton(row), row));
    for (int at = 0; at < soughtRows.size() && !left.isEmpty(); at++) {
      JoinedRow wanted = soughtRows.get(at);
      String skeleton = sought.skeleton(wanted);
      JoinedRow near = skeleton.isBlank() ? null : left.remove(skeleton);
      if (near != null) {
        Field key = own.fields().get(0);
        key.open()
            .report(
                Code.DOUBTFUL_READING,
                key.in(near),
                own.quoted(near)
                    + " does not match "
                    + sought.quoted(wanted)
                    + " of "
                    + sought.fields().get(0).open().label
                    + ", so this row is passed over. If they are the same, write them alike.");
      }
    }
  }
}
