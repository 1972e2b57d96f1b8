package org.rmsched.dsl.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rmsched.dsl.columns.Column;
import org.rmsched.dsl.columns.ColumnValues;
import org.rmsched.dsl.columns.ListSheet;
import org.rmsched.dsl.columns.OpenSheet;
import org.rmsched.dsl.columns.PropertyCells;
import org.rmsched.dsl.columns.TotalRows;
import org.rmsched.dsl.columns.Wanted;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Owner;
import org.rmsched.dsl.scope.Parts;
import org.rmsched.dsl.sheet.Identifiers;
import org.rmsched.dsl.sheet.Role;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.text.Words;

/**
 * Reads "jobs from", "machines from" or "resources from": a row for each, with its name and any of
 * its properties.
 */
public final class PartSheet {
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
        .filter(
            key -> !key.equals(noun) && !(noun.equals("machine") && key.equals(GroupReader.WORD)))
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
   * A machine may have a row for each family that it runs or each of its groups, and resources may
   * be taken from a column of the orders.
   */
  private boolean mayRepeat() {
    return has("runs")
        || owner.noun().equals("machine") && has(GroupReader.WORD)
        || owner.noun().equals("resource");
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

      if (owner.noun().equals("job")) {
        open.declaresJob(name.get(), column.nameIn(row));
      }
      if (names.declare(name.get(), open.span) || mayRepeat() && rows.containsKey(name.get())) {
        rows.computeIfAbsent(name.get(), key -> new ArrayList<>(1)).add(row);
      } else if (!advised || !rows.containsKey(name.get())) {
        advised |= rows.containsKey(name.get());
        reportRepeated(name.get(), row, parts);
      }
      names.mentionInSheet(names.indexOf(name.get()));
    }
    if (!owner.noun().equals("job")) {
      warnOfFooter(parts, column);
    }
    context.hasIdleQuantities |=
        owner.noun().equals("job") && list.spare(Role.QUANTITY).isPresent();
    return true;
  }

  /**
   * A last line such as "End of report" or "Total" would be a resource, or a machine that is always
   * open and runs everything.
   */
  private void warnOfFooter(List<SheetRow> parts, Column names) {
    int last = parts.size() - 1;
    if (last < 1) {
      return;
    }
    SheetCell name = names.nameIn(parts.get(last));
    boolean isAlone =
        parts.get(last).cells().size() == 1
            && parts.subList(0, last).stream().allMatch(row -> row.cells().size() > 1);
    if (isAlone || TotalRows.isTotal(name)) {
      open.report(
          Code.DOUBTFUL_READING,
          name,
          Words.quote(name.text())
              + " is read as a "
              + owner.noun()
              + (isAlone ? ", though its row has nothing else" : ", though it looks like a total")
              + ". If it is none, remove the row.");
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

  /** Declares the groups in a sheet of machines, and returns those of each machine. */
  Map<String, List<String>> groups() {
    Map<String, List<String>> groups = new HashMap<>();
    if (has(GroupReader.WORD)) {
      Column column = list.column(GroupReader.WORD);
      rows.forEach(
          (name, own) ->
              groups.put(
                  name,
                  own.stream()
                      .map(column::nameIn)
                      .filter(cell -> !OpenSheet.isDash(cell))
                      .flatMap(PropertyCells::items)
                      .mapToInt(cell -> open.find(cell, context.groups))
                      .filter(group -> group >= 0)
                      .mapToObj(context.groups.all()::get)
                      .toList()));
    }
    return groups;
  }

  void giveProperties() {
    rows.forEach(
        (name, own) ->
            context.origins.put(
                context.part(owner.names(), owner.names().indexOf(name)),
                open.at(list.column(owner.noun()).nameIn(own.get(0)))));
    values.forEach(
        (word, column) -> {
          EObject key = owner.key(word).orElseThrow();
          PropertyCells properties = new PropertyCells(context, open, column);
          Function<List<SheetCell>, Optional<?>> reader =
              key instanceof Attribute
                  ? cells -> properties.attributeValue(word, cells.get(0))
                  : properties.reader(ShopProperty.named(owner.noun(), word).orElseThrow());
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
                  Parts.Given value = new Parts.Given(open.at(cells.get(0)), reader.apply(cells));
                  if (context.reserveLinks(key, value, 1)) {
                    owner.parts().give(key, name, value);
                  }
                }
              });
        });
    open.finish();
  }
}
