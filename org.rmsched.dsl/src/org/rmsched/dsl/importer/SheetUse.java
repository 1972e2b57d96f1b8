package org.rmsched.dsl.importer;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;

/**
 * What a sheet is taken for.
 *
 * @param file as the model will write it
 * @param columns the headings for each of the contents' keys; none for a grid
 */
public record SheetUse(
    String file,
    Sheet sheet,
    SheetRow headings,
    Contents contents,
    Map<String, List<SheetCell>> columns) {
  public SheetUse {
    columns = Map.copyOf(columns);
  }

  /** "orders.csv", or with the sheet's name. */
  public String label() {
    return sheet.label(file);
  }

  /** The same under another name for its file. */
  public SheetUse writtenAs(String otherFile) {
    return new SheetUse(otherFile, sheet, headings, contents, columns);
  }

  /** Whether it is read as a grid with labels on two sides, whose columns have no roles. */
  public boolean isTableOfPairs() {
    return isGrid()
        && Set.of(Contents.RATES, Contents.TIMES, Contents.CHANGEOVERS).contains(contents);
  }

  boolean isGrid() {
    return columns.isEmpty();
  }

  boolean has(String key) {
    return columns.containsKey(key);
  }

  /** What a column is read as, if it is. */
  public Optional<String> keyOf(SheetCell heading) {
    return contents.keys().stream()
        .filter(key -> columns.getOrDefault(key, List.of()).contains(heading))
        .findFirst();
  }

  /**
   * The same, with one column read as something else, or not at all. Only a job's name can have
   * several.
   */
  public SheetUse with(SheetCell heading, Optional<String> key) {
    Map<String, List<SheetCell>> others = new HashMap<>();
    columns.forEach(
        (old, cells) ->
            others.put(old, cells.stream().filter(cell -> !cell.equals(heading)).toList()));
    key.ifPresent(
        wanted ->
            others.merge(
                wanted,
                List.of(heading),
                (old, added) ->
                    wanted.equals("job")
                        ? Stream.concat(old.stream(), added.stream()).toList()
                        : added));
    others.values().removeIf(List::isEmpty);
    return new SheetUse(file, sheet, headings, contents, others);
  }

  /** The same sheet taken for other contents, with its columns guessed anew. */
  public SheetUse as(Contents other) {
    return new SheetProfile(file, sheet).as(other);
  }

  /** The cells under a heading that are not empty. */
  List<SheetCell> cells(SheetCell heading) {
    return sheet.below(headings).stream()
        .map(row -> row.at(heading.column()))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /** Those of a key's first column, or none. */
  List<SheetCell> cells(String key) {
    return has(key) ? cells(heading(key)) : List.of();
  }

  SheetCell heading(String key) {
    return columns.getOrDefault(key, List.of()).get(0);
  }

  /** The different texts of a key's column, in order. */
  Set<String> names(String key) {
    return namesIn(cells(key).stream());
  }

  /** The same under a heading. */
  Set<String> names(SheetCell heading) {
    return namesIn(cells(heading).stream());
  }

  private static Set<String> namesIn(Stream<SheetCell> cells) {
    return cells
        .filter(cell -> !cell.isEmpty())
        .map(SheetCell::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private int firstColumn() {
    return sheet.below(headings).stream()
        .mapToInt(row -> row.cells().get(0).column())
        .min()
        .orElse(1);
  }

  /** A grid's labels along its top. */
  Set<String> top() {
    int first = firstColumn();
    return namesIn(headings.cells().stream().filter(cell -> cell.column() > first));
  }

  /** Those down its side. */
  Set<String> side() {
    int first = firstColumn();
    return namesIn(sheet.below(headings).stream().map(row -> row.at(first)));
  }

  /** Both of those. */
  Set<String> labels() {
    return Stream.concat(top().stream(), side().stream()).collect(Collectors.toSet());
  }

  /** A grid's values. */
  List<SheetCell> body() {
    int first = firstColumn();
    return sheet.below(headings).stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> cell.column() > first)
        .toList();
  }

  /** What a grid says of itself: in its corner, above it, or in its name. */
  List<Heading> captions() {
    Stream<String> above =
        sheet.rows().stream()
            .takeWhile(row -> row.number() < headings.number())
            .map(row -> row.cells().get(0).name());
    return Stream.concat(Stream.of(headings.at(firstColumn()).name(), name()), above)
        .map(Heading::of)
        .toList();
  }

  /** The sheet's name, or else the file's without its folder and its ending. */
  String name() {
    return sheet.name().isEmpty()
        ? file.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*$", "")
        : sheet.name();
  }

  /** The share of some names that are among others, without regard to case. */
  static double overlap(Set<String> names, Set<String> others) {
    Set<String> lower =
        others.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    return names.stream().filter(name -> lower.contains(name.toLowerCase(Locale.ROOT))).count()
        / Math.max(1.0, names.size());
  }
}
