package org.rmsched.dsl.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.model.text.Values;

/**
 * What a plant's sheets say together: which are joined, which machines there are, and what the work
 * is measured by.
 */
final class PlantSheets {
  /** What a routing says of a step counts before what an order or a product says. */
  private static final Set<String> OF_STEPS = Set.of("step", "machine", "time", "rate", "setup");

  final List<SheetUse> sheets;

  /** The first sheet of orders, and those that are joined to it. */
  final List<SheetUse> chain;

  /** The names of those that count. */
  final List<String> machines;

  /** Whether the jobs' times come from the machines' rates or from a table of rates. */
  final boolean goesByRates;

  /** One of the sheets must hold orders. */
  PlantSheets(List<SheetUse> sheets) {
    chain =
        chain(
            sheets.stream()
                .filter(use -> use.contents() == Contents.ORDERS)
                .findFirst()
                .orElseThrow(),
            sheets);
    this.sheets = Stream.concat(sheets.stream(), groupsInShifts(sheets).stream()).toList();
    boolean hasTimes =
        work("time").filter(WorkTimes::isSurelyWork).isPresent()
            || work("rate").isPresent()
            || !of(Contents.TIMES).isEmpty();
    goesByRates =
        work("quantity").isPresent()
            && (!of(Contents.RATES).isEmpty() && work("rate").isEmpty()
                || !hasTimes
                    && Stream.of("rate", "cycle", "speed")
                        .anyMatch(key -> any(Contents.LINES, key)));
    Map<String, String> byKey = new LinkedHashMap<>();
    machineNames()
        .filter(name -> !name.equals("*") && !name.equals("-"))
        .forEach(name -> byKey.putIfAbsent(Values.comparable(name), name));
    machines = List.copyOf(byKey.values());
  }

  /**
   * A sheet of shifts lists the machines too, if no other does and it has the groups that the work
   * names.
   */
  private Optional<SheetUse> groupsInShifts(List<SheetUse> given) {
    Set<String> named = work("machine").map(ColumnProfile::listedKeys).orElse(Set.of());
    return given.stream()
        .filter(
            use ->
                use.contents() == Contents.SHIFTS
                    && use.has("machine")
                    && !Keys.meet(named, use.keys("machine")))
        .filter(use -> given.stream().noneMatch(other -> other.contents() == Contents.LINES))
        .flatMap(
            use ->
                use.columns().stream()
                    .filter(column -> Keys.canName(column) && Keys.meet(named, column.keys()))
                    .map(
                        group ->
                            use.as(
                                Contents.LINES,
                                Map.of("machine", use.all("machine"), "group", List.of(group)))))
        .findFirst();
  }

  /** Some orders, and the sheets whose keys lead to them, each after those that it is joined to. */
  static List<SheetUse> chain(SheetUse orders, List<SheetUse> sheets) {
    List<SheetUse> chain = new ArrayList<>(List.of(orders));
    List<SheetUse> open =
        sheets.stream()
            .filter(use -> use.contents().isJoined() && !use.links().isEmpty())
            .sorted(Comparator.comparing(SheetUse::contents))
            .toList();
    for (int round = 0; round < open.size(); round++) {
      open.stream()
          .filter(
              use ->
                  !chain.contains(use)
                      && use.links().stream()
                          .allMatch(
                              link ->
                                  chain.stream()
                                      .anyMatch(earlier -> earlier.profile == link.other().sheet)))
          .findFirst()
          .ifPresent(chain::add);
    }
    return chain;
  }

  List<SheetUse> of(Contents contents) {
    return sheets.stream().filter(use -> use.contents() == contents).toList();
  }

  Stream<ColumnProfile> columns(Contents contents, String key) {
    return of(contents).stream().flatMap(use -> use.column(key).stream());
  }

  boolean any(Contents contents, String key) {
    return columns(contents, key).findAny().isPresent();
  }

  /** The sheet that gives the jobs a key. */
  Optional<SheetUse> sourceOf(String key) {
    return chain.stream()
        .filter(use -> use.has(key))
        .min(
            Comparator.comparing(
                use -> !(OF_STEPS.contains(key) && use.contents() == Contents.ROUTINGS)));
  }

  /** The column that does. */
  Optional<ColumnProfile> work(String key) {
    return sourceOf(key).flatMap(use -> use.column(key));
  }

  /** All columns of the orders and of what is joined to them. */
  Stream<ColumnProfile> workColumns() {
    return chain.stream().flatMap(use -> use.columns().stream());
  }

  /** Whether a sheet has its rows for orders, and not for products. */
  boolean isByOrder(SheetProfile sheet) {
    return sheet == chain.get(0).profile
        || chain.stream()
            .filter(use -> use.profile == sheet)
            .flatMap(use -> use.links().stream())
            .anyMatch(
                link ->
                    chain.get(0).all("job").contains(link.other())
                        && !chain.get(0).all("family").contains(link.other()));
  }

  private Stream<String> machineNames() {
    if (!of(Contents.LINES).isEmpty()) {
      return of(Contents.LINES).stream()
          .flatMap(
              use ->
                  Filters.kept(use).stream()
                      .flatMap(
                          row ->
                              use.column("machine").stream().map(column -> column.in(row).name())))
          .filter(name -> !name.isEmpty());
    }
    List<String> named =
        Stream.concat(
                work("machine").stream().flatMap(column -> column.listed().stream()),
                Stream.of(Contents.RATES, Contents.TIMES)
                    .flatMap(contents -> of(contents).stream())
                    .flatMap(use -> machinesIn(use).stream()))
            .toList();
    return !named.isEmpty()
        ? named.stream()
        : Stream.of(Contents.CHANGEOVERS, Contents.SHIFTS, Contents.STOPS)
            .flatMap(contents -> columns(contents, "machine"))
            .flatMap(column -> column.names().stream());
  }

  /** Those of a table of rates or times. */
  List<String> machinesIn(SheetUse table) {
    if (!table.isGrid()) {
      return table.column("machine").map(ColumnProfile::names).orElse(List.of());
    }
    Set<String> work =
        Stream.of("job", "family")
            .flatMap(key -> work(key).stream())
            .flatMap(column -> column.keys().stream())
            .collect(Collectors.toSet());
    Set<String> side = Keys.of(table.profile.side);
    Set<String> top = Keys.of(table.profile.top);
    boolean isCornerMachine =
        table.columns().stream()
            .limit(1)
            .anyMatch(
                column ->
                    column.is(Topic.MACHINE) && column.cell.name().equals(table.profile.corner()));
    return Keys.share(work, top) > Keys.share(work, side)
            || Keys.share(work, top) == Keys.share(work, side) && isCornerMachine
        ? table.profile.side
        : table.profile.top;
  }

  /** The keys of the machines, of those that do not count, and of their groups. */
  Set<String> machineKeys() {
    return Stream.concat(
            Keys.of(machines).stream(),
            Stream.concat(
                columns(Contents.LINES, "machine").flatMap(column -> column.keys().stream()),
                columns(Contents.LINES, "group").flatMap(column -> column.listedKeys().stream())))
        .collect(Collectors.toSet());
  }

  /** The machine that a sheet is named after, as in "changes Line 1". */
  Optional<String> machineOf(SheetUse use) {
    String name = " " + Phrase.of(use.profile.name()).words() + " ";
    return machines.stream()
        .filter(
            machine ->
                !use.has("machine")
                    && !Phrase.of(machine).words().isEmpty()
                    && name.contains(" " + Phrase.of(machine).words() + " "))
        .max(Comparator.comparingInt(String::length));
  }
}
