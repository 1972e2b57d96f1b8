package org.rmsched.dsl.resolve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rmsched.dsl.columns.ColumnValues;
import org.rmsched.dsl.columns.Labels;
import org.rmsched.dsl.columns.MappingReader;
import org.rmsched.dsl.columns.PropertyCells;
import org.rmsched.dsl.rows.Column;
import org.rmsched.dsl.rows.JoinedRow;
import org.rmsched.dsl.rows.ListSheet;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Owner;
import org.rmsched.dsl.scope.Parts;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.model.Need;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Phase;
import org.rmsched.model.shop.ShopPackage;

/**
 * Reads the columns of a list that speak of resources: which and how many are needed, or how many
 * there are during which hours.
 */
final class CrewColumns {
  static final String ABOVE = "above";
  static final String DURING = "during";

  /** As in "2 Trolleys". */
  private static final Pattern WITH_AMOUNT = Pattern.compile("(\\d{1,7}) *[x×]? +(.+)");

  private final Context context;
  private final Owner owner;
  private final Labels labels;
  private final Map<String, ColumnValues> columns = new LinkedHashMap<>();

  CrewColumns(Context context, ListSheet list, Owner owner) {
    this.context = context;
    this.owner = owner;
    labels = new Labels(context);
    for (Column column : list.columns()) {
      if (property(column.key).isPresent()
          || owner.noun().equals("machine") && column.key.equals(ABOVE)
          || owner.noun().equals("resource")
              && list.has(DURING)
              && Set.of(DURING, "count").contains(column.key)) {
        columns.put(column.key, ColumnValues.of(context, list, column.key));
      }
    }
  }

  /** The feature of needs that a column's key stands for. */
  private Optional<EObject> property(String key) {
    return owner
        .key(key)
        .or(() -> owner.key(key.split(MappingReader.OF_RESOURCE, 2)[0]))
        .filter(feature -> Need.phaseOf(feature).isPresent());
  }

  boolean reads(String key) {
    return columns.containsKey(key);
  }

  /** Those that hold numbers. */
  Stream<ColumnValues> numeric() {
    return columns.entrySet().stream()
        .filter(
            column ->
                !column.getKey().equals(DURING)
                    && owner.key(column.getKey()).flatMap(Need::phaseOf).isEmpty())
        .map(Map.Entry::getValue);
  }

  /** What a part's rows say, by its features. */
  Map<EObject, Parts.Given> read(String name, List<JoinedRow> rows) {
    Map<EObject, Parts.Given> given = new LinkedHashMap<>();
    if (columns.containsKey(DURING)) {
      given.put(ShopPackage.Literals.RESOURCE__COUNT, staffing(rows));
    }
    Map<EObject, List<Need>> needs = new HashMap<>();
    columns.forEach(
        (key, column) ->
            property(key)
                .ifPresent(
                    feature ->
                        cell(column, name, rows)
                            .ifPresent(
                                cell -> {
                                  List<Need> own =
                                      needs.computeIfAbsent(feature, absent -> new ArrayList<>());
                                  Phase phase = Need.phaseOf(feature).orElseThrow();
                                  BigDecimal above =
                                      Optional.ofNullable(columns.get(ABOVE))
                                          .filter(lengths -> phase == Phase.SETUP_NEEDS)
                                          .flatMap(
                                              lengths ->
                                                  cell(lengths, name, rows)
                                                      .flatMap(
                                                          length ->
                                                              Parts.decimal(
                                                                  lengths.length(length))))
                                          .orElse(BigDecimal.ZERO);
                                  amounts(key, column, cell)
                                      .forEach(
                                          amount ->
                                              own.add(
                                                  new Need(
                                                      context
                                                          .shop
                                                          .getResources()
                                                          .get(amount.getKey()),
                                                      phase,
                                                      amount.getValue(),
                                                      above)));
                                  given.putIfAbsent(
                                      feature,
                                      new Parts.Given(column.open.at(cell), Optional.of(own)));
                                })));
    return given;
  }

  private static Optional<SheetCell> cell(ColumnValues column, String name, List<JoinedRow> rows) {
    List<SheetCell> cells =
        rows.stream()
            .map(column.column::nameIn)
            .filter(cell -> !cell.isEmpty() && !OpenSheet.isDash(cell))
            .toList();
    RowProperties.requireAgreement(column.open, cells, name, column.column.key);
    return cells.stream().findFirst();
  }

  /**
   * Resources by their numbers, each with an amount. The cell has an amount if the key names a
   * resource, and else names.
   */
  private Stream<Map.Entry<Integer, BigDecimal>> amounts(
      String key, ColumnValues column, SheetCell cell) {
    Names resources = context.resources;
    String[] parts = key.split(MappingReader.OF_RESOURCE, 2);
    if (parts.length > 1) {
      return Parts.decimal(column.number(cell, false))
          .map(count -> Map.entry(resources.indexOf(parts[1]), count))
          .stream();
    }
    Stream<SheetCell> items =
        cell.kind() != SheetCell.Kind.TEXT || resources.indexOfLabel(cell.name()) >= 0
            ? Stream.of(cell)
            : PropertyCells.items(cell);
    return items
        .filter(item -> !resources.isFilteredOut(item.name()))
        .map(
            item -> {
              Matcher counted = WITH_AMOUNT.matcher(item.name());
              return resources.indexOfLabel(item.name()) < 0 && counted.matches()
                  ? Map.entry(
                      labels.find(column.open, item.with(counted.group(2)), resources),
                      new BigDecimal(counted.group(1)))
                  : Map.entry(labels.find(column.open, item, resources), BigDecimal.ONE);
            })
        .filter(amount -> amount.getKey() >= 0);
  }

  /**
   * Each row adds its count, or one, while its calendar is open. Without a calendar it does so at
   * all times.
   */
  private Parts.Given staffing(List<JoinedRow> rows) {
    ColumnValues hours = Objects.requireNonNull(columns.get(DURING));
    BigDecimal plain = BigDecimal.ZERO;
    List<Parts.Staffing.During> shares = new ArrayList<>();
    for (JoinedRow row : rows) {
      BigDecimal count =
          Optional.ofNullable(columns.get("count"))
              .filter(counts -> !counts.in(row).isEmpty())
              .flatMap(counts -> Parts.decimal(counts.number(counts.in(row), false)))
              .orElse(BigDecimal.ONE);
      SheetCell cell = hours.column.nameIn(row);
      int calendar = cell.isEmpty() ? -1 : labels.find(hours.open, cell, context.calendars);
      if (calendar < 0) {
        plain = plain.add(count);
      } else {
        shares.add(
            new Parts.Staffing.During(count, (Calendar) context.part(context.calendars, calendar)));
      }
    }
    return new Parts.Given(
        hours.open.at(hours.raw(rows.get(0))), Optional.of(new Parts.Staffing(plain, shares)));
  }
}
