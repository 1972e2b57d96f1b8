package org.rmsched.dsl.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.columns.Labels;
import org.rmsched.dsl.columns.MappingReader;
import org.rmsched.dsl.columns.PropertyCells;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.Source;
import org.rmsched.dsl.rows.Column;
import org.rmsched.dsl.rows.JoinedRow;
import org.rmsched.dsl.rows.ListSheet;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.rows.TotalRows;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.sheet.Role;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.text.Words;

/**
 * Reads "machines from" or "resources from": a row for each, with its name and any of its
 * properties.
 */
final class PartSheet {
  private final Context context;
  private final ListSheet list;
  private final Names names;
  private final Column column;
  private final RowProperties properties;

  /** Each name's rows. */
  private final Map<String, List<JoinedRow>> rows = new LinkedHashMap<>();

  private PartSheet(Context context, ListSheet list, Names names) {
    this.context = context;
    this.list = list;
    this.names = names;
    column = list.column(names.noun());
    properties =
        new RowProperties(context, list, names.noun(), Set.of(names.noun(), GroupReader.WORD));
  }

  /** Declares the names in a sheet. Their properties wait until all names are known. */
  static Optional<PartSheet> declare(
      Context context, @Nullable Source source, Names names, Role role) {
    return source == null
        ? Optional.empty()
        : MappingReader.list(context, source, SheetNeeds.of(names.noun(), role))
            .map(list -> new PartSheet(context, list.expectingRows(), names))
            .filter(PartSheet::declareNames);
  }

  boolean has(String key) {
    return list.has(key);
  }

  /**
   * A machine may have a row for each family that it runs or each of its groups, and resources may
   * be taken from a column of the orders.
   */
  private boolean mayRepeat() {
    return has("runs") || has(GroupReader.WORD) || names == context.resources;
  }

  private boolean declareNames() {
    Span span = list.open.span;
    if (!mayRepeat()
        && !context.names.fits((long) names.size() + list.rows().size(), names, span)) {
      return false;
    }
    list.filteredOut().forEach(row -> names.filterOut(column.nameIn(row).name()));
    for (JoinedRow row : list.rows()) {
      column
          .open
          .name(column.nameIn(row), names.noun())
          .filter(
              name ->
                  names.indexOf(name) >= 0 || context.names.fits(names.size() + 1L, names, span))
          .ifPresent(name -> declare(name, row));
    }
    warnOfFooter(list.rows());
    return true;
  }

  private void declare(String name, JoinedRow row) {
    List<JoinedRow> earlier = rows.getOrDefault(name, List.of());
    if (names.declare(name, list.open.span) || mayRepeat() && !earlier.isEmpty()) {
      rows.computeIfAbsent(name, key -> new ArrayList<>(1)).add(row);
    } else if (earlier.isEmpty()
        || !list.reportMultiplied(
            earlier.get(0), row, Spelling.write(name) + " is declared twice")) {
      column.open.report(Code.DUPLICATE, column.nameIn(row), declaredAlready(name, names));
    }
    names.mentionInSheet(names.indexOf(name));
  }

  static String declaredAlready(String name, Names names) {
    return Spelling.write(name)
        + " is declared already. Each "
        + names.noun()
        + " needs a name of its own.";
  }

  /**
   * A last line such as "End of report" or "Total" would be a resource, or a machine that is always
   * open and runs everything.
   */
  private void warnOfFooter(List<JoinedRow> parts) {
    int last = parts.size() - 1;
    if (last < 1) {
      return;
    }
    SheetCell name = column.nameIn(parts.get(last));
    boolean isAlone =
        parts.get(last).first().cells().size() == 1
            && parts.subList(0, last).stream().allMatch(row -> row.first().cells().size() > 1);
    if (isAlone || TotalRows.isTotal(name)) {
      column.open.report(
          Code.DOUBTFUL_READING,
          name,
          Words.quote(name.text())
              + " is read as a "
              + names.noun()
              + (isAlone ? ", though its row has nothing else" : ", though it looks like a total")
              + ". If it is none, remove the row.");
    }
  }

  /** Declares the groups in a sheet of machines, and returns those of each machine. */
  Map<String, List<String>> groups() {
    Map<String, List<String>> groups = new HashMap<>();
    if (has(GroupReader.WORD)) {
      Column cells = list.column(GroupReader.WORD);
      Labels labels = new Labels(context);
      rows.forEach(
          (name, own) ->
              groups.put(
                  name,
                  own.stream()
                      .map(cells::nameIn)
                      .filter(cell -> !OpenSheet.isDash(cell))
                      .flatMap(PropertyCells::items)
                      .mapToInt(cell -> labels.find(cells.open, cell, context.groups))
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
                context.part(names, names.indexOf(name)),
                column.open.at(column.nameIn(own.get(0)))));
    properties.readers().forEach(reader -> rows.forEach(reader::give));
    rows.forEach(properties::giveCrews);
    list.finish();
  }
}
