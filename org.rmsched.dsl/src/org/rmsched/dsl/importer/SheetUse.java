package org.rmsched.dsl.importer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.syntax.Spelling;

/**
 * What a sheet is taken for: its contents, what each column is, and the keys by which it is joined.
 */
public final class SheetUse {
  /**
   * A key: a column of a joined sheet, and the column of an earlier sheet that has the same values.
   */
  public record Link(ColumnProfile own, ColumnProfile other) {}

  /** The keys that several columns can share: the parts of a name, and what is shown. */
  private static final Set<String> SHARED_KEYS = Set.of("job", "show");

  final SheetProfile profile;
  private final String file;
  private final Contents contents;
  private final Map<String, List<ColumnProfile>> columns;
  private final List<Link> links;
  private final String doubt;

  SheetUse(String file, SheetProfile profile) {
    this(file, profile, Contents.UNKNOWN, Map.of(), List.of(), "");
  }

  private SheetUse(
      String file,
      SheetProfile profile,
      Contents contents,
      Map<String, List<ColumnProfile>> columns,
      List<Link> links,
      String doubt) {
    this.file = file;
    this.profile = profile;
    this.contents = contents;
    this.columns = Map.copyOf(columns);
    this.links = List.copyOf(links);
    this.doubt = doubt;
  }

  /** As the model will write it. */
  public String file() {
    return file;
  }

  public Sheet sheet() {
    return profile.sheet;
  }

  public Contents contents() {
    return contents;
  }

  /** All its columns, from left to right. */
  public List<ColumnProfile> columns() {
    return profile.columns;
  }

  public List<Link> links() {
    return links;
  }

  /** Why its contents are not certain; or empty. */
  String doubt() {
    return doubt;
  }

  /** "orders.csv", or with the sheet's name. */
  public String label() {
    return sheet().label(file);
  }

  /** The same without the file's folder. */
  String shortLabel() {
    return sheet().label(fileName());
  }

  String fileName() {
    return file.replaceFirst("(?s).*[/\\\\]", "");
  }

  /** As a statement names it. */
  String source() {
    return Spelling.quote(file)
        + (sheet().name().isEmpty() ? "" : " sheet " + Spelling.quote(sheet().name()));
  }

  /** The same under another name for its file. */
  public SheetUse writtenAs(String otherFile) {
    return new SheetUse(otherFile, profile, contents, columns, links, doubt);
  }

  /** The same, joined by other keys. */
  public SheetUse joinedBy(List<Link> keys) {
    return new SheetUse(file, profile, contents, columns, keys, doubt);
  }

  SheetUse doubting(String why) {
    return new SheetUse(file, profile, contents, columns, links, why);
  }

  /** The same sheet with other contents. A grid has no columns to map. */
  SheetUse as(Contents other, Map<String, List<ColumnProfile>> mapped) {
    return new SheetUse(file, profile, other, mapped, List.of(), "");
  }

  /** Whether it is read as a grid with labels on two sides, whose columns have no roles. */
  public boolean isGrid() {
    return columns.isEmpty() && contents.canBeGrid();
  }

  boolean has(String key) {
    return columns.containsKey(key);
  }

  /** A key's columns, or none. */
  List<ColumnProfile> all(String key) {
    return columns.getOrDefault(key, List.of());
  }

  /** A key's first column. */
  Optional<ColumnProfile> column(String key) {
    return all(key).stream().findFirst();
  }

  /** The values of a key's first column as a join compares them, or none. */
  Set<String> keys(String key) {
    return column(key).map(ColumnProfile::keys).orElse(Set.of());
  }

  /** What a column is read as, if it is. */
  public Optional<String> keyOf(ColumnProfile column) {
    return contents.keys().stream().filter(key -> all(key).contains(column)).findFirst();
  }

  /**
   * The same, with one column read as something else, or not at all. A time of day is added to its
   * date.
   */
  public SheetUse with(ColumnProfile column, Optional<String> key) {
    Map<String, List<ColumnProfile>> others = new HashMap<>();
    columns.forEach(
        (old, own) -> others.put(old, own.stream().filter(each -> each != column).toList()));
    key.ifPresent(
        wanted ->
            others.merge(
                wanted,
                List.of(column),
                (old, added) ->
                    SHARED_KEYS.contains(wanted)
                            || old.size() == 1
                                && old.get(0).holdsDates()
                                && column.holds(ColumnProfile.Kind.TIME_OF_DAY)
                        ? Stream.concat(old.stream(), added.stream()).toList()
                        : added));
    others.values().removeIf(List::isEmpty);
    return new SheetUse(file, profile, contents, others, links, doubt);
  }

  /** The same, with a key read from a column that keeps its other uses. */
  SheetUse alsoWith(ColumnProfile column, String key) {
    Map<String, List<ColumnProfile>> others = new HashMap<>(columns);
    others.put(key, List.of(column));
    return new SheetUse(file, profile, contents, others, links, doubt);
  }

  SheetUse without(String key) {
    Map<String, List<ColumnProfile>> others = new HashMap<>(columns);
    others.remove(key);
    return new SheetUse(file, profile, contents, others, links, doubt);
  }

  /**
   * The products or jobs that a table of rates, times or changeovers has, and for a grid its
   * machines too.
   */
  Set<String> labels() {
    return isGrid()
        ? Keys.of(Stream.concat(profile.top.stream(), profile.side.stream()))
        : Stream.of("family", "job", "from", "to")
            .flatMap(key -> keys(key).stream())
            .collect(Collectors.toSet());
  }
}
