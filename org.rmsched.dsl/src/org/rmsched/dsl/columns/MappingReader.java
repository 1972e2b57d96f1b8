package org.rmsched.dsl.columns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.CodeValue;
import org.rmsched.dsl.rms.Filter;
import org.rmsched.dsl.rms.MappedColumn;
import org.rmsched.dsl.rms.Mapping;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.rms.Source;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.sheet.DateColumn;
import org.rmsched.dsl.sheet.Identifiers;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.text.Words;

/** Reads the block after a sheet's name, which says what its columns are and which rows count. */
final class MappingReader {
  private final Context context;
  private final Map<String, MappedColumn> columns = new LinkedHashMap<>();
  private final List<Filter> filters;
  private final boolean isPresent;

  MappingReader(Context context, Source source, List<String> keys) {
    this.context = context;
    Optional<Mapping> mapping = Optional.ofNullable(source.getMapping());
    isPresent = mapping.isPresent();
    filters =
        mapping.stream()
            .flatMap(block -> block.getFilters().stream())
            .filter(filter -> filter.getHeading() != null && !filter.getValues().isEmpty())
            .toList();
    for (MappedColumn column :
        mapping.isPresent() ? mapping.get().getColumns() : List.<MappedColumn>of()) {
      String key = Spelling.read(column.getKey());
      if (!context.isOneOf(key, Nodes.keyword(column), "column to map", keys, Code.BAD_PROPERTY)) {
        context.findings.markIncomplete();
      } else if (columns.putIfAbsent(key, column) != null) {
        context.findings.add(
            Code.DUPLICATE, Nodes.keyword(column), key + " is mapped already. Map it once.");
      }
    }
  }

  boolean isPresent() {
    return isPresent;
  }

  boolean mentions(String key) {
    return columns.containsKey(key);
  }

  boolean givesHeading(String key) {
    return mentions(key) && !columns.get(key).getHeadings().isEmpty();
  }

  /** Whether it speaks of a list, and not of a grid. */
  boolean namesColumns() {
    return !filters.isEmpty() || columns.keySet().stream().anyMatch(this::givesHeading);
  }

  /** How many of the headings that it names a row has. */
  long hits(SheetRow row) {
    return Stream.concat(
            columns.values().stream().flatMap(column -> column.getHeadings().stream()),
            filters.stream().map(Filter::getHeading))
        .filter(Objects::nonNull)
        .filter(token -> row.headed(heading(token)).isPresent())
        .count();
  }

  private static String heading(String token) {
    return SheetCell.heading(Spelling.read(token));
  }

  /** The headings that a key is mapped to; or none, after an error. */
  List<SheetCell> headings(String key, OpenSheet open, SheetRow row) {
    MappedColumn column = columns.get(key);
    List<SheetCell> found = new ArrayList<>();
    for (Span span : Nodes.spans(column, RmsPackage.Literals.MAPPED_COLUMN__HEADINGS)) {
      find(span, open, row).ifPresent(found::add);
    }
    return found.size() == column.getHeadings().size() ? found : List.of();
  }

  private Optional<SheetCell> find(Span span, OpenSheet open, SheetRow row) {
    String token = span.of(context.text);
    if (context.names.text(token, span).isEmpty()) {
      return Optional.empty();
    }
    Optional<SheetCell> found =
        row.headed(heading(token))
            .or(
                () ->
                    Optional.of(Identifiers.rowNumber())
                        .filter(cell -> cell.text().equals(heading(token))));
    if (found.isEmpty()) {
      List<String> all = row.cells().stream().map(SheetCell::name).toList();
      Optional<String> nearest = Words.nearest(Spelling.read(token), all).map(Spelling::quote);
      context
          .at(span)
          .report(
              Code.BAD_SHEET,
              open.label
                  + " has no column "
                  + Words.quote(Spelling.read(token))
                  + "."
                  + (nearest.isPresent()
                      ? Words.didYouMean(nearest)
                      : " Its row "
                          + row.number()
                          + " has "
                          + Words.list(all.stream().map(Words::quote).toList())
                          + "."),
              nearest);
      context.findings.markIncomplete();
    }
    return found;
  }

  /** A column under some headings, with what the mapping says of its values. */
  Column column(String key, List<SheetCell> headings) {
    MappedColumn column = columns.get(key);
    if (column == null) {
      return Column.plain(key, headings);
    }
    if (context.attributes.indexOf(key) >= 0) {
      context.attributes.mention(Nodes.keyword(column), List.of(key));
    }
    Map<String, String> codes = new LinkedHashMap<>();
    for (CodeValue code : column.getCodes()) {
      if (code.getCode() != null
          && code.getValue() != null
          && codes.putIfAbsent(
                  Spelling.read(code.getCode()).toLowerCase(Locale.ROOT),
                  Spelling.read(code.getValue()))
              != null) {
        context.findings.add(Code.DUPLICATE, Nodes.span(code), "This code has a value already.");
      }
    }
    return new Column(
        key,
        headings,
        context.values.unit(column, RmsPackage.Literals.MAPPED_COLUMN__UNIT),
        format(column),
        codes);
  }

  private Optional<String> format(MappedColumn column) {
    Optional<String> format = Optional.ofNullable(column.getFormat()).map(Spelling::read);
    if (format.isEmpty()
        || DateColumn.isFormat(format.get())
        || SheetNumbers.isNotation(format.get())) {
      return format;
    }
    context.findings.add(
        Code.BAD_PROPERTY,
        Nodes.span(column, RmsPackage.Literals.MAPPED_COLUMN__FORMAT),
        "This is not a format. For dates write one such as \"dd/MM/yyyy\" or \"yyyyMMdd\", or \""
            + DateColumn.DAY_NUMBERS
            + "\" for day numbers. For numbers write \"1,234.5\" or \"1.234,5\".");
    return Optional.empty();
  }

  /** A test for each "where", by its heading. */
  List<RowFilter> filters(OpenSheet open, SheetRow row) {
    return filters.stream()
        .flatMap(
            filter ->
                find(Nodes.span(filter, RmsPackage.Literals.FILTER__HEADING), open, row)
                    .map(
                        heading ->
                            new RowFilter(
                                heading,
                                filter.isNegated(),
                                filter.getValues().stream()
                                    .filter(Objects::nonNull)
                                    .map(Spelling::read)
                                    .toList(),
                                context.at(Nodes.span(filter))))
                    .stream())
        .toList();
  }
}
