package org.rmsched.dsl.rows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.shop.Unit;

/**
 * What a statement says of its sheets: which to join, which rows count, and what the columns are.
 *
 * @param isGiven false for a statement without a block
 * @param unit that lengths are computed in, where a column names none
 */
public record ColumnMap(
    boolean isGiven, List<Join> joins, List<Test> filters, Map<String, Entry> entries, Unit unit) {
  /** A heading, or a formula of headings and numbers. */
  public sealed interface Expression {
    /** All its headings and numbers. */
    Stream<Title> titles();
  }

  /**
   * A heading as the statement writes it.
   *
   * @param file after "of"
   * @param isNumeral whether it is a number or a length, and has no quotes
   */
  public record Title(String text, Optional<String> file, boolean isNumeral, Place place)
      implements Expression {
    @Override
    public Stream<Title> titles() {
      return Stream.of(this);
    }
  }

  /** One of + - * and /. */
  public record Operation(Expression left, char sign, Expression right) implements Expression {
    @Override
    public Stream<Title> titles() {
      return Stream.concat(left.titles(), right.titles());
    }
  }

  /** A "where" or an "if". */
  public record Test(Title heading, boolean isNegated, List<String> values, Place place) {}

  /** The keys are headings of the sheets before it, and as many of its own. */
  public record Join(OpenSheet open, boolean isOptional, List<Title> left, List<Title> right) {}

  /**
   * How a column's values are written.
   *
   * @param unit of its lengths, or the time of its rates
   * @param periods how many of that unit the time of its rates has
   * @param format after "as"
   * @param codes what each code stands for, by the code in lower case
   */
  public record Notation(
      Unit unit, long periods, Optional<String> format, Map<String, String> codes) {
    static final Notation PLAIN = new Notation(Unit.NONE, 1, Optional.empty(), Map.of());
  }

  /** One column's mapping. It may have no headings. */
  public record Entry(
      List<Expression> headings, Notation notation, Optional<Test> condition, Span span) {}

  boolean mentions(String key) {
    return entries.containsKey(key);
  }

  Optional<Entry> entry(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  public boolean givesHeading(String key) {
    return entry(key).filter(entry -> !entry.headings().isEmpty()).isPresent();
  }

  /** Whether it speaks of a list, and not of a grid. */
  public boolean namesColumns() {
    return titles().findAny().isPresent();
  }

  private Stream<Title> titles() {
    return Stream.of(
            entries.values().stream()
                .flatMap(entry -> entry.headings().stream())
                .flatMap(Expression::titles),
            filters.stream().map(Test::heading),
            joins.stream().flatMap(join -> join.left().stream()))
        .flatMap(titles -> titles);
  }

  /** How many of the headings that it names a row has. */
  long hits(SheetRow row) {
    return hits(titles(), row);
  }

  static long hits(Stream<Title> titles, SheetRow row) {
    Set<String> headings = row.cells().stream().map(SheetCell::heading).collect(Collectors.toSet());
    return titles.filter(title -> headings.contains(SheetCell.heading(title.text()))).count();
  }

  /** The column of a grid's cells. */
  public Column cellsOf(OpenSheet grid, String key) {
    return Column.plain(key, grid, List.of())
        .with(entry(key).map(Entry::notation).orElse(Notation.PLAIN));
  }
}
