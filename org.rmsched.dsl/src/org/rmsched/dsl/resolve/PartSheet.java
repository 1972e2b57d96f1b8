package org.rmsched.dsl.resolve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.sheet.Answers;
import org.rmsched.dsl.sheet.Identifiers;
import org.rmsched.dsl.sheet.Role;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.Rate;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * Reads "jobs from", "machines from" or "resources from": a row for each, with its name and any of
 * its properties.
 */
final class PartSheet {
  private static final Pattern LIST_SEPARATOR = Pattern.compile("[|;,\\n]");
  private static final Set<String> EVERY =
      Set.of("*", "all", "any", "todos", "todas", "alle", "tous", "toutes");

  private final Context context;
  private final OpenSheet open;
  private final ListSheet list;
  private final Owner owner;
  private final Map<String, ColumnValues> values = new LinkedHashMap<>();

  /** Each name's rows. */
  private final Map<String, List<SheetRow>> rows = new LinkedHashMap<>();

  private PartSheet(Context context, ListSheet list, String noun) {
    this.context = context;
    this.list = list;
    open = list.open;
    owner = new Owner(context, noun);
    list.columns().stream()
        .map(Column::key)
        .filter(key -> !key.equals(noun))
        .forEach(key -> values.put(key, ColumnValues.of(context, list, key, list.rows())));
    open.learn(
        values.entrySet().stream()
            .filter(column -> holdsNumbers(column.getKey()))
            .flatMap(column -> column.getValue().evidence()));
  }

  /** Declares the names in a sheet. Their properties wait until all names are known. */
  static Optional<PartSheet> declare(
      Context context, OpenSheet open, String noun, List<Wanted> wanted) {
    return ListSheet.findOrRefuse(open, wanted)
        .filter(ListSheet::accept)
        .map(accepted -> new PartSheet(context, accepted, noun))
        .filter(PartSheet::declareNames);
  }

  private boolean holdsNumbers(String key) {
    return context.attributes.indexOf(key) >= 0
        ? context.orderedAttributes.contains(key)
        : ShopProperty.named(owner.noun(), key)
            .filter(property -> property.type() != ShopProperty.Type.REFERENCE)
            .isPresent();
  }

  boolean has(String key) {
    return list.has(key);
  }

  /**
   * A machine may have a row for each family that it runs, and resources may be taken from a column
   * of the orders.
   */
  private boolean mayRepeat() {
    return has("runs") || owner.noun().equals("resource");
  }

  private boolean declareNames() {
    Names names = owner.names();
    Column column = list.column(owner.noun());
    Optional<ColumnValues> amounts =
        Stream.of("time", "quantity", "rate").map(values::get).filter(Objects::nonNull).findFirst();
    ToLongFunction<SheetRow> amount =
        row -> amounts.map(known -> known.peek(known.raw(row))).orElse(0L);
    List<SheetRow> parts =
        owner.noun().equals("job")
            ? new TotalRows(open, column::nameIn, amount).jobsAmong(list.rows())
            : list.rows();
    if (!mayRepeat() && !context.names.fits((long) names.size() + parts.size(), names, open.span)) {
      return false;
    }
    list.filteredOut().forEach(row -> names.filterOut(column.nameIn(row).name()));
    boolean advised = false;
    for (SheetRow row : parts) {
      Optional<String> name = open.name(column.nameIn(row), names);
      if (name.isEmpty()
          || names.indexOf(name.get()) < 0
              && !context.names.fits(names.size() + 1L, names, open.span)) {
        continue;
      }
      names.mentionInSheet(name.get());
      if (owner.noun().equals("job")) {
        open.declaresJob(name.get(), column.nameIn(row));
      }
      if (names.declare(name.get(), open.span) || mayRepeat() && rows.containsKey(name.get())) {
        rows.computeIfAbsent(name.get(), key -> new ArrayList<>(1)).add(row);
      } else if (!advised || !rows.containsKey(name.get())) {
        advised |= rows.containsKey(name.get());
        reportRepeated(name.get(), row, parts);
      }
    }
    if (owner.noun().equals("machine")) {
      warnOfFooter(parts, column);
    }
    context.hasIdleQuantities |=
        owner.noun().equals("job") && list.spare(Role.QUANTITY).isPresent();
    return true;
  }

  /**
   * A last line such as "End of report" would be a machine that is always open and runs everything.
   */
  private void warnOfFooter(List<SheetRow> parts, Column names) {
    int last = parts.size() - 1;
    if (last > 0
        && parts.get(last).cells().size() == 1
        && parts.subList(0, last).stream().allMatch(row -> row.cells().size() > 1)) {
      SheetCell name = names.nameIn(parts.get(last));
      open.report(
          Code.DOUBTFUL_READING,
          name,
          Words.quote(name.text())
              + " is read as a machine, though its row has nothing else. If it is none, remove the row.");
    }
  }

  private void reportRepeated(String name, SheetRow row, List<SheetRow> all) {
    Column column = list.column(owner.noun());
    String message =
        Spelling.write(name)
            + " is declared already. Each "
            + owner.noun()
            + " needs a name of its own.";
    if (!rows.containsKey(name) || !owner.noun().equals("job")) {
      open.report(Code.DUPLICATE, column.nameIn(row), message);
      return;
    }
    SheetCell other =
        Identifiers.secondColumn(list.headings, all, each -> column.nameIn(each).name())
            .orElseGet(Identifiers::rowNumber);
    String line = column.written() + ", " + Spelling.quote(other.name());
    open.at(column.nameIn(row))
        .report(
            Code.NEEDS_MAPPING,
            message
                + " If an order has several lines, join "
                + (other.column() > 0 ? "another column" : "the row's number")
                + " to its name, after the file's name: { "
                + line
                + " }",
            Optional.of(line));
  }

  void giveProperties() {
    values.forEach(
        (word, column) -> {
          EObject key = owner.key(word).orElseThrow();
          Function<List<SheetCell>, Optional<?>> reader =
              key instanceof Attribute
                  ? cells -> attributeValue(word, column, cells.get(0))
                  : reader(ShopProperty.named(owner.noun(), word).orElseThrow(), column);
          boolean isText = !holdsNumbers(word);
          rows.forEach(
              (name, own) -> {
                List<SheetCell> cells =
                    own.stream()
                        .map(row -> isText ? list.column(word).nameIn(row) : column.in(row))
                        .filter(cell -> !cell.isEmpty() && !OpenSheet.isDash(cell))
                        .toList();
                if (!word.equals("runs")) {
                  cells.stream()
                      .filter(cell -> !cell.text().equals(cells.get(0).text()))
                      .findFirst()
                      .ifPresent(
                          cell ->
                              open.report(
                                  Code.DUPLICATE,
                                  cell,
                                  "Row "
                                      + cells.get(0).row()
                                      + " gives "
                                      + Spelling.write(name)
                                      + " another "
                                      + word
                                      + "."
                                      + (word.equals("rate")
                                          ? " For a rate for each family, use: rates from"
                                          : "")));
                }
                if (!cells.isEmpty()) {
                  Parts.Given value = new Parts.Given(open.span, reader.apply(cells));
                  if (context.reserveLinks(key, value, 1)) {
                    owner.parts().give(key, name, value);
                  }
                }
              });
        });
    open.finish();
  }

  /** What turns one part's cells, of which there is at least one, into a property's value. */
  private Function<List<SheetCell>, Optional<?>> reader(ShopProperty key, ColumnValues column) {
    Unit period = key.type() == ShopProperty.Type.RATE ? column.period(false) : Unit.NONE;
    return cells -> {
      SheetCell cell = cells.get(0);
      return switch (key.type()) {
        case REFERENCE ->
            key.isList()
                ? references(context.namesOf(key.noun()), cells)
                : reference(context.namesOf(key.noun()), cell);
        case WINDOWS -> Parts.windows(items(cell).flatMapToLong(item -> window(column, item)));
        case INSTANT -> Parts.decimal(column.instant(cell, false)).map(BigDecimal.ZERO::max);
        case TARGET -> Parts.decimal(column.instant(cell, true));
        case LENGTH -> Parts.decimal(column.length(cell));
        case FACTOR -> Parts.decimal(column.number(cell, false));
        case DIVISOR -> Parts.divisor(column.number(cell, false), key, open.at(cell));
        case COUNT -> Parts.count(column.number(cell, false), open.at(cell));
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

  private Optional<String> attributeValue(String word, ColumnValues column, SheetCell cell) {
    if (context.orderedAttributes.contains(word)) {
      return Parts.decimal(column.number(cell, true)).map(BigDecimal::toPlainString);
    }
    return open.name(
        cell.kind() == SheetCell.Kind.DATE ? cell.with(cell.text()) : cell, context.attributes);
  }

  private static Stream<SheetCell> items(SheetCell cell) {
    return LIST_SEPARATOR
        .splitAsStream(cell.text())
        .map(item -> cell.with(item))
        .filter(item -> !item.isEmpty());
  }

  private LongStream window(ColumnValues column, SheetCell item) {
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
      return Optional.empty();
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
            .flatMap(item -> reference(names, item).stream())
            .distinct()
            .toList());
  }
}
