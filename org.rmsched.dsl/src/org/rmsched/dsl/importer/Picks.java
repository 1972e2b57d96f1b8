package org.rmsched.dsl.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rmsched.dsl.importer.ColumnProfile.Kind;

/**
 * The columns of a sheet that have been given to keys, and those that are still spare. A key keeps
 * its first.
 */
class Picks {
  static final Predicate<ColumnProfile> ANY = column -> true;
  static final Predicate<ColumnProfile> NUMBERS = column -> column.holds(Kind.NUMBER);
  static final Predicate<ColumnProfile> LENGTHS = column -> column.holds(Kind.LENGTH);
  static final Predicate<ColumnProfile> INSTANTS = NUMBERS.or(ColumnProfile::holdsDates);
  static final Predicate<ColumnProfile> CLOCK = column -> column.holds(Kind.TIME_OF_DAY);
  static final Predicate<ColumnProfile> ANSWERS = column -> column.holds(Kind.ANSWER);

  /** A name may look like a date, as 10-1 does, but has no year. */
  static final Predicate<ColumnProfile> NAMES =
      column ->
          !column.holds(Kind.DATE)
              || column.cells.stream()
                  .noneMatch(cell -> cell.text().matches("(?s).*\\d+\\W\\d+\\W\\d+.*"));

  final SheetProfile sheet;
  final List<ColumnProfile> spare;
  final Map<String, List<ColumnProfile>> picked = new HashMap<>();

  Picks(SheetProfile sheet) {
    this.sheet = sheet;
    spare = new ArrayList<>(sheet.columns);
    spare.removeIf(column -> column.cells.isEmpty());
  }

  /** Gives a key the likeliest spare column that passes a test; without any topic, the first. */
  void take(String key, Predicate<ColumnProfile> test, Topic... topics) {
    Predicate<ColumnProfile> fits = column -> spare.contains(column) && test.test(column);
    (topics.length == 0
            ? spare.stream().filter(test)
            : Arrays.stream(topics).flatMap(topic -> sheet.column(topic, fits).stream()))
        .findFirst()
        .ifPresent(column -> put(key, column));
  }

  void put(String key, ColumnProfile column) {
    if (picked.putIfAbsent(key, List.of(column)) == null) {
      spare.remove(column);
    }
  }

  Optional<ColumnProfile> get(String key) {
    return picked.getOrDefault(key, List.of()).stream().findFirst();
  }

  void append(String key, ColumnProfile column) {
    picked.merge(
        key, List.of(column), (old, added) -> Stream.concat(old.stream(), added.stream()).toList());
    spare.remove(column);
  }

  /** With its time of day, if that has a column of its own. */
  void instant(String key, Predicate<ColumnProfile> test, Topic topic) {
    take(key, test, topic);
    if (get(key).filter(ColumnProfile::holdsDates).isPresent()) {
      sheet.column(topic, CLOCK.and(spare::contains)).ifPresent(time -> append(key, time));
    }
  }
}
