package org.rmsched.dsl.importer;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.sheet.Answers;
import org.rmsched.dsl.sheet.DateColumn;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.LengthText;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.sheet.Weekdays;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/** What a column's heading says, what kind of values it has, and which. */
public final class ColumnProfile {
  /** So many cells show what a column holds, and this share of them must agree. */
  private static final int SAMPLE = 200;

  static final double MOST = 0.7;

  private static final Pattern SEPARATOR = Pattern.compile("[|;,]");

  /** The kinds of value. A cell may be of several. */
  enum Kind {
    NUMBER(SheetNumbers::couldBeNumber),
    LENGTH(cell -> SheetNumbers.couldBeNumber(cell) || !LengthText.parts(cell.name()).isEmpty()),
    DATE(
        cell ->
            !SheetNumbers.couldBeNumber(cell)
                && DateText.looksLikeOne(cell.name())
                && DateText.timeOfDay(cell.name()).isEmpty()),
    TIME_OF_DAY(
        cell -> !SheetNumbers.couldBeNumber(cell) && DateText.timeOfDay(cell.name()).isPresent()),
    ANSWER(cell -> Answers.of(cell).isPresent()),
    WEEKDAYS(cell -> !Weekdays.inCell(cell.name()).isEmpty());

    final Predicate<SheetCell> test;

    Kind(Predicate<SheetCell> test) {
      this.test = test;
    }

    /** Whether most of some cells are of this kind. Dashes do not count. */
    boolean fits(List<SheetCell> cells) {
      List<SheetCell> sample =
          cells.stream().filter(cell -> !OpenSheet.isDash(cell)).limit(SAMPLE).toList();
      return !sample.isEmpty() && sample.stream().filter(test).count() >= MOST * sample.size();
    }
  }

  final SheetProfile sheet;
  final SheetCell cell;

  /** Its heading, with the unit in the row below or beside its numbers. */
  final Phrase phrase;

  /** Those that are not empty. */
  final List<SheetCell> cells;

  private final Heading heading;
  private final Map<Kind, Boolean> kinds = new EnumMap<>(Kind.class);
  private final Map<Topic, Integer> strengths = new EnumMap<>(Topic.class);
  private final List<String> names;
  private final Set<String> keys;
  private final Set<String> listedKeys;

  ColumnProfile(SheetProfile sheet, SheetCell cell, String unitBelow, List<SheetRow> rows) {
    this.sheet = sheet;
    this.cell = cell;
    cells = rows.stream().map(this::in).filter(each -> !each.isEmpty()).toList();
    String unit = unitBelow.isEmpty() ? SheetProfile.shownUnit(cells) : unitBelow;
    String text =
        unit.isEmpty() ? cell.name() : cell.name() + " (" + unit.replaceAll("[()\\[\\]]", "") + ")";
    phrase = Phrase.of(text);
    heading = Heading.of(text);
    names = cells.stream().map(SheetCell::name).distinct().toList();
    keys = Keys.of(names);
    listedKeys = names.stream().anyMatch(SEPARATOR.asPredicate()) ? Keys.of(listed()) : keys;
  }

  /** Its heading. */
  public String name() {
    return cell.name();
  }

  /** The number of its column in the sheet, from 1. */
  public int number() {
    return cell.column();
  }

  String quoted() {
    return Words.quote(name());
  }

  SheetCell in(SheetRow row) {
    return row.at(cell.column());
  }

  boolean holds(Kind kind) {
    return kinds.computeIfAbsent(kind, key -> kind.fits(cells));
  }

  /** Dates, or numbers that stand for them. */
  boolean holdsDates() {
    return holds(Kind.DATE) || holds(Kind.NUMBER) && DateColumn.disguise(cells).isPresent();
  }

  boolean holdsWords() {
    return !cells.isEmpty()
        && Stream.of(Kind.LENGTH, Kind.DATE, Kind.TIME_OF_DAY).noneMatch(this::holds);
  }

  int strength(Topic topic) {
    return strengths.computeIfAbsent(topic, key -> topic.strength(heading, phrase));
  }

  boolean is(Topic topic) {
    return strength(topic) > 0;
  }

  /** The unit of its lengths, by its heading. */
  Optional<Unit> unit() {
    return Optional.of(heading.unit()).filter(unit -> unit != Unit.NONE).or(phrase::unit);
  }

  /** Its different values, in the form in which a join compares them. */
  Set<String> keys() {
    return keys;
  }

  /** The same, where a cell may list several. */
  Set<String> listedKeys() {
    return listedKeys;
  }

  /** Its different values as they are written, in order. */
  List<String> names() {
    return names;
  }

  /** The same, where a cell may list several. */
  List<String> listed() {
    return names.stream()
        .flatMap(SEPARATOR::splitAsStream)
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  boolean isUnique() {
    return !cells.isEmpty() && keys.size() == cells.size();
  }

  /** Its numbers above 0, rising. */
  double[] numbers() {
    return sheet.numbers(cells);
  }

  /** Whether rows that agree in this column agree in another. */
  boolean determines(ColumnProfile other) {
    return sheet.combinations(List.of(this, other)) == sheet.combinations(List.of(this));
  }

  @Override
  public String toString() {
    return sheet.name() + ": " + name();
  }
}
