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
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Parts;
import org.rmsched.dsl.scope.ValueReader;
import org.rmsched.dsl.sheet.Answers;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.Progress;
import org.rmsched.model.Rate;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.shop.Named;
import org.rmsched.model.text.Words;

/**
 * Reads one column of a list as the values of a property or an attribute. After an error there is
 * nothing.
 */
public final class PropertyCells {
  private static final Pattern LIST_SEPARATOR = Pattern.compile("[|;,\\n]");
  private static final Set<String> EVERY =
      Set.of("*", "all", "any", "todos", "todas", "alle", "tous", "toutes");

  private final Context context;
  private final OpenSheet open;
  private final Labels labels;
  private final ColumnValues column;

  public PropertyCells(Context context, ColumnValues column) {
    this.context = context;
    open = column.open;
    labels = new Labels(context);
    this.column = column;
  }

  /** What turns one part's cells, of which there is at least one, into a property's value. */
  public Function<List<SheetCell>, Optional<?>> reader(ShopProperty key) {
    Optional<Rate> period =
        key.type() == ShopProperty.Type.RATE ? Optional.of(column.period(false)) : Optional.empty();
    return cells -> {
      SheetCell cell = cells.get(0);
      return switch (key.type()) {
        case REFERENCE ->
            key.isList()
                ? references(context.namesOf(key.noun()), cells)
                : Parts.one(parts(context.namesOf(key.noun()), cell).toList(), key, open.at(cell));
        case WINDOWS -> Parts.windows(items(cell).flatMapToLong(this::window));
        case INSTANT -> Parts.instant(column.instant(cell, false), key, open.at(cell));
        case PROGRESS -> progress(cell);
        case TARGET -> Parts.target(column.instant(cell, true), column.isDay(cell));
        case LENGTH -> Parts.decimal(column.length(cell));
        case FACTOR, DIVISOR, COUNT -> Parts.decimal(column.number(cell, false));
        case RATE ->
            Parts.decimal(column.number(cell, false)).map(period.orElseThrow()::withAmount);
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
        cell.kind() == SheetCell.Kind.DATE ? cell.with(cell.text()) : cell, "attribute");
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

  private Optional<Progress> progress(SheetCell cell) {
    return Character.isLetter(cell.text().codePointAt(0))
        ? answer(cell).map(Progress::of)
        : Parts.decimal(column.number(cell, false)).map(Progress::of);
  }

  /** The one that a cell names, or those of its group. */
  private Stream<Named> parts(Names names, SheetCell cell) {
    if (names == context.jobs
        && names.indexOfLabel(cell.name()) < 0
        && !context.findings.isFull()) {
      open.report(
          Code.UNKNOWN_NAME,
          cell,
          "The model has no job "
              + Words.quote(cell.name())
              + "."
              + Words.didYouMean(
                  Words.nearest(cell.name(), names.withGroups()).map(Spelling::write))
              + " If it is finished and no longer exported, add: job "
              + Spelling.write(cell.name())
              + " { done yes }");
      return Stream.empty();
    }
    return IntStream.of(labels.find(open, cell, names))
        .filter(number -> number >= 0)
        .flatMap(names::members)
        .mapToObj(number -> context.part(names, number));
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
    items.stream()
        .filter(item -> names == context.jobs && !counts.test(item))
        .forEach(
            item ->
                open.report(
                    Code.DOUBTFUL_READING,
                    item,
                    "A where leaves "
                        + Words.quote(item.name())
                        + " out, so this row's job does not wait for it, or for any lag after it. If it is finished, map done and ended in place of the where."));
    return Optional.of(
        (kept.isEmpty() && noneMeansAll ? items.stream().limit(1) : kept.stream())
            .flatMap(item -> parts(names, item))
            .distinct()
            .toList());
  }
}
