package org.rmsched.dsl.columns;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.resolve.PartSheet;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Parts;
import org.rmsched.dsl.scope.ValueReader;
import org.rmsched.dsl.sheet.Answers;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.model.Rate;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * Reads one column of a {@link PartSheet} as the values of a property or an attribute. After an
 * error there is nothing.
 */
public final class PropertyCells {
  private static final Pattern LIST_SEPARATOR = Pattern.compile("[|;,\\n]");
  private static final Set<String> EVERY =
      Set.of("*", "all", "any", "todos", "todas", "alle", "tous", "toutes");

  private final Context context;
  private final OpenSheet open;
  private final ColumnValues column;

  public PropertyCells(Context context, OpenSheet open, ColumnValues column) {
    this.context = context;
    this.open = open;
    this.column = column;
  }

  /** What turns one part's cells, of which there is at least one, into a property's value. */
  public Function<List<SheetCell>, Optional<?>> reader(ShopProperty key) {
    Unit period = key.type() == ShopProperty.Type.RATE ? column.period(false) : Unit.NONE;
    return cells -> {
      SheetCell cell = cells.get(0);
      return switch (key.type()) {
        case REFERENCE ->
            key.isList()
                ? references(context.namesOf(key.noun()), cells)
                : reference(context.namesOf(key.noun()), cell);
        case WINDOWS -> Parts.windows(items(cell).flatMapToLong(this::window));
        case INSTANT -> Parts.decimal(column.instant(cell, false)).map(BigDecimal.ZERO::max);
        case TARGET -> Parts.decimal(column.instant(cell, true));
        case LENGTH -> Parts.decimal(column.length(cell));
        case FACTOR, DIVISOR, COUNT -> Parts.decimal(column.number(cell, false));
        case RATE ->
            Parts.decimal(column.number(cell, false)).map(amount -> new Rate(amount, period));
        case SWITCH -> answer(cell);
      };
    };
  }

  private Optional<Boolean> answer(SheetCell cell) {
    Optional<Boolean> answer = Answers.of(cell);
    if (answer.isEmpty()) {
      open.report(Code.BAD_SHEET, cell, Words.quote(cell.text()) + " is neither yes nor no.");
    }
    return answer;
  }

  public Optional<String> attributeValue(String word, SheetCell cell) {
    if (context.orderedAttributes.contains(word)) {
      return Parts.decimal(column.number(cell, true)).map(BigDecimal::toPlainString);
    }
    return open.name(
        cell.kind() == SheetCell.Kind.DATE ? cell.with(cell.text()) : cell, context.attributes);
  }

  /** The names that a cell lists. */
  public static Stream<SheetCell> items(SheetCell cell) {
    return LIST_SEPARATOR
        .splitAsStream(cell.text())
        .map(item -> cell.with(item))
        .filter(item -> !item.isEmpty());
  }

  private LongStream window(SheetCell item) {
    List<SheetCell> ends =
        Arrays.stream(item.text().split("\\.\\."))
            .map(end -> item.with(end))
            .filter(end -> !end.isEmpty())
            .toList();
    if (ends.size() != 2
        || ends.stream().anyMatch(end -> end.text().matches("\\d\\d?[-/.]\\d\\d?[-/.].*"))) {
      open.report(
          Code.BAD_SHEET,
          item,
          Words.quote(item.text())
              + " is no window, such as 240..300 or 2026-03-04 10:00..2026-03-04 12:00. For a list of stops, use: down from");
      return LongStream.empty();
    }
    OptionalLong from = column.instant(ends.get(0), false);
    OptionalLong to = column.instant(ends.get(1), true);
    return from.isPresent() && to.isPresent()
        ? ValueReader.edges(from.getAsLong(), to.getAsLong(), open.at(item))
        : LongStream.empty();
  }

  private Optional<Named> reference(Names names, SheetCell cell) {
    int number = open.find(cell, names);
    return number < 0 ? Optional.empty() : Optional.of(context.part(names, number));
  }

  private Optional<List<Named>> references(Names names, List<SheetCell> cells) {
    List<SheetCell> items =
        cells.stream()
            .flatMap(
                cell ->
                    cell.kind() != SheetCell.Kind.TEXT || names.indexOfLabel(cell.name()) >= 0
                        ? Stream.of(cell)
                        : items(cell))
            .toList();
    boolean noneMeansAll = names == context.families || names == context.machines;
    if (noneMeansAll
        && items.stream()
            .anyMatch(
                item -> EVERY.contains(item.heading()) && names.indexOfLabel(item.name()) < 0)) {
      return Optional.of(List.of());
    }
    // A line may list thousands of products that no order has. One is kept, as none would mean all.
    Predicate<SheetCell> counts =
        item ->
            names == context.families
                ? names.indexOfLabel(item.name()) >= 0
                : !names.isFilteredOut(item.name());
    List<SheetCell> kept = items.stream().filter(counts).toList();
    return Optional.of(
        (kept.isEmpty() && noneMeansAll ? items.stream().limit(1) : kept.stream())
            .mapToInt(item -> open.find(item, names))
            .filter(number -> number >= 0)
            .flatMap(names::members)
            .mapToObj(number -> context.part(names, number))
            .distinct()
            .toList());
  }
}
