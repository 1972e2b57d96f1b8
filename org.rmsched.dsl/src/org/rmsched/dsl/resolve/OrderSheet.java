package org.rmsched.dsl.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.Micros;
import org.rmsched.model.ShopProperty;

/** Reads "jobs from": a row per job, with its name and any of its properties. */
final class OrderSheet {
  private static final List<ShopProperty> COLUMNS =
      ShopProperty.of("job").stream().filter(ShopProperty::isColumn).toList();

  private OrderSheet() {}

  static void read(Context context, OpenSheet open) {
    // A title may be the word "Job" too, so a row with more known headings comes first.
    Predicate<SheetRow> named = row -> row.headed("job", "name").isPresent();
    Optional<SheetRow> found =
        open.sheet
            .headings(
                named.and(
                    row -> COLUMNS.stream().anyMatch(key -> row.headed(key.word()).isPresent())))
            .or(() -> open.sheet.headings(named));
    if (found.isEmpty()) {
      open.refuse("There is no column job or name among the headings.");
      return;
    }
    SheetRow headings = found.get();
    SheetCell names = headings.headed("job", "name").orElseThrow();
    Map<ShopProperty, SheetCell> columns = new LinkedHashMap<>();
    COLUMNS.forEach(key -> headings.headed(key.word()).ifPresent(cell -> columns.put(key, cell)));
    List<SheetCell> used = Stream.concat(Stream.of(names), columns.values().stream()).toList();
    open.checkColumns(headings, used);
    open.passOver(
        headings,
        used,
        COLUMNS.stream().filter(key -> !columns.containsKey(key)).map(ShopProperty::word).toList());
    List<SheetRow> rows = new ArrayList<>(open.sheet.below(headings));
    rows.removeIf(row -> used.stream().allMatch(heading -> row.at(heading.column()).isEmpty()));
    open.learn(
        rows.stream()
            .flatMap(
                row ->
                    columns.entrySet().stream()
                        .filter(column -> column.getKey().type() != ShopProperty.Type.FAMILY)
                        .map(column -> row.at(column.getValue().column()))));
    OptionalInt times = headings.headed("time").stream().mapToInt(SheetCell::column).findFirst();
    List<SheetRow> jobs = new TotalRows(open, names.column(), times).jobsAmong(rows);
    if (context.names.fits((long) context.jobs.size() + jobs.size(), context.jobs, open.span)) {
      jobs.forEach(
          row ->
              open.name(row.at(names.column()), context.jobs)
                  .ifPresent(
                      name -> job(context, open, name, row.at(names.column()), row, columns)));
      open.finish();
    }
  }

  private static void job(
      Context context,
      OpenSheet open,
      String name,
      SheetCell nameCell,
      SheetRow row,
      Map<ShopProperty, SheetCell> columns) {
    context.jobs.mentionInSheet(name);
    if (!context.jobs.declare(name, open.span)) {
      open.report(
          Code.DUPLICATE,
          nameCell,
          Spelling.write(name) + " is declared already. Each job needs a name of its own.");
    }
    columns.forEach(
        (key, heading) -> {
          SheetCell cell = row.at(heading.column());
          if (!cell.isEmpty() && !OpenSheet.isDash(cell)) {
            Optional<?> value =
                key.type() == ShopProperty.Type.FAMILY
                    ? context.family(open.find(cell, context.families))
                    : Optional.of(Micros.decimal(open.time(cell)));
            context.jobParts.give(key, name, new Parts.Given(open.span, value));
          }
        });
  }
}
