package org.rmsched.dsl.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rmsched.dsl.columns.ColumnValues;
import org.rmsched.dsl.columns.PropertyCells;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.Calendars;
import org.rmsched.dsl.rows.JoinedRow;
import org.rmsched.dsl.rows.ListSheet;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Owner;
import org.rmsched.dsl.scope.Parts;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.text.Values;

/** Reads the columns of a list as the properties and attributes of machines, jobs or resources. */
final class RowProperties {
  private final Context context;
  private final ListSheet list;
  private final Owner owner;
  final CrewColumns crews;
  private final Map<String, Reader> readers = new LinkedHashMap<>();

  /** One property's column. */
  final class Reader {
    final String word;
    final EObject key;
    private final ColumnValues values;
    private final boolean holdsNumbers;

    /** A join repeats a few cells many times, and each is read once. */
    private final Map<String, Optional<?>> known = new HashMap<>();

    private Optional<Function<List<SheetCell>, Optional<?>>> reading = Optional.empty();

    /** The steps of an order come one after another, and share its cell. */
    private Optional<SheetCell> lastCell = Optional.empty();

    private Optional<Parts.Given> last = Optional.empty();

    private Reader(String column, String word, EObject key) {
      this.word = word;
      this.key = key;
      values = ColumnValues.of(context, list, column);
      holdsNumbers =
          key instanceof Attribute
              ? context.orderedAttributes.contains(word)
              : ShopProperty.named(owner.noun(), word).orElseThrow().type()
                  != ShopProperty.Type.REFERENCE;
    }

    /** The cells of some rows that are not empty. */
    List<SheetCell> cells(List<JoinedRow> rows) {
      List<SheetCell> cells = new ArrayList<>(rows.size());
      for (JoinedRow row : rows) {
        SheetCell cell = holdsNumbers ? values.in(row) : values.column.nameIn(row);
        if (!cell.isEmpty() && !OpenSheet.isDash(cell)) {
          cells.add(cell);
        }
      }
      return cells;
    }

    /** The value of some cells; or nothing, if there are none. */
    Optional<Parts.Given> read(List<SheetCell> cells) {
      if (cells.isEmpty()) {
        return Optional.empty();
      }
      SheetCell first = cells.get(0);
      if (cells.size() == 1 && lastCell.filter(cell -> cell == first).isPresent()) {
        return last;
      }
      boolean isShared = list.hasJoins() && !values.column.isComputed() && !word.equals("runs");
      String text = first.kind() + first.number() + first.text() + first.format().caption();
      Optional<?> value = isShared ? known.getOrDefault(text, Optional.empty()) : Optional.empty();
      if (value.isEmpty()) {
        reading = Optional.of(reading.orElseGet(this::reading));
        value = reading.orElseThrow().apply(cells);
        if (isShared) {
          known.put(text, value);
        }
      }
      last = Optional.of(new Parts.Given(values.open.at(first), value));
      lastCell = cells.size() == 1 ? Optional.of(first) : Optional.empty();
      return last;
    }

    private Function<List<SheetCell>, Optional<?>> reading() {
      PropertyCells properties = new PropertyCells(context, values);
      return key instanceof Attribute
          ? cells -> properties.attributeValue(word, cells.get(0))
          : properties.reader(ShopProperty.named(owner.noun(), word).orElseThrow());
    }

    /** Gives a part the value of its rows, which must agree. */
    void give(String name, List<JoinedRow> rows) {
      List<SheetCell> cells = cells(rows);
      if (!word.equals("runs")) {
        requireAgreement(values.open, cells, name, word);
      }
      read(cells).ifPresent(value -> RowProperties.this.give(key, name, value));
    }
  }

  /** Reads all of a list's columns but some, which say what a row is. */
  RowProperties(Context context, ListSheet list, String noun, Set<String> others) {
    this.context = context;
    this.list = list;
    owner = new Owner(context, noun);
    crews = new CrewColumns(context, list, owner);
    list.columns().stream()
        .map(column -> column.key)
        .filter(key -> !others.contains(key) && !crews.reads(key))
        .forEach(key -> readers.put(key, new Reader(key, key, owner.key(key).orElseThrow())));
    ColumnValues.learn(
        Stream.concat(
            readers.values().stream()
                .filter(reader -> reader.holdsNumbers)
                .map(reader -> reader.values),
            crews.numeric()));
  }

  Collection<Reader> readers() {
    return readers.values();
  }

  /** Gives a part what its rows say of resources. */
  void giveCrews(String name, List<JoinedRow> rows) {
    crews.read(name, rows).forEach((key, value) -> give(key, name, value));
  }

  /** Reads one of the other columns as a property, even if an attribute has its word. */
  Reader readerAs(String column, String word) {
    return new Reader(column, word, ShopProperty.named(owner.noun(), word).orElseThrow().feature());
  }

  void give(EObject key, String name, Parts.Given value) {
    // A machine's block overrides its sheet.
    if (context.reserveLinks(key, value, 1)
        && !owner.parts().give(key, name, value)
        && key == ShopPackage.Literals.MACHINE__CALENDAR
        && !context.all(Calendars.class).isEmpty()) {
      value
          .place()
          .report(
              Code.NO_EFFECT,
              Spelling.write(name) + " has a calendar already, so this one is passed over.");
    }
  }

  /** A row's time, or else its quantity, for telling totals. */
  ToLongFunction<JoinedRow> amounts() {
    Optional<ColumnValues> column =
        Stream.of("time", "quantity", "rate")
            .map(readers::get)
            .filter(Objects::nonNull)
            .map(reader -> reader.values)
            .findFirst();
    return row -> column.map(values -> values.peek(values.raw(row))).orElse(0L);
  }

  /** The first cell that says another thing than the first of all. */
  static Optional<SheetCell> dissent(List<SheetCell> cells) {
    return cells.stream()
        .skip(1)
        .filter(
            cell ->
                !cell.text().equals(cells.get(0).text())
                    && !(Values.isNumber(cell.text())
                        && Values.comparable(cell.text())
                            .equals(Values.comparable(cells.get(0).text()))))
        .findFirst();
  }

  static void requireAgreement(OpenSheet open, List<SheetCell> cells, String name, String word) {
    dissent(cells)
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
}
