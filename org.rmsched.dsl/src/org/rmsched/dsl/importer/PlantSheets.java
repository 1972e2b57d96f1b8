package org.rmsched.dsl.importer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.sheet.Answers;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.model.Micros;

/** What a plant's sheets say together: which names there are, and what the work is measured by. */
final class PlantSheets {
  /** For a plant whose sheets name no machine. */
  private static final String STAND_IN = "Line1";

  final List<SheetUse> sheets;
  final Set<String> jobs;
  final Set<String> families;
  final Set<String> machines = new LinkedHashSet<>();
  final boolean namesNoMachine;
  final boolean goesByQuantity;

  PlantSheets(List<SheetUse> sheets) {
    this.sheets = sheets;
    jobs = names(Contents.ORDERS, "job");
    families = names(Contents.ORDERS, "family");
    findMachines();
    namesNoMachine = machines.isEmpty() && of(Contents.LINES).isEmpty();
    if (namesNoMachine) {
      machines.add(STAND_IN);
    }
    goesByQuantity =
        any(Contents.ORDERS, "quantity")
            && (hasRates() || !any(Contents.ORDERS, "time") && of(Contents.TIMES).isEmpty());
  }

  List<SheetUse> of(Contents contents) {
    return sheets.stream().filter(use -> use.contents() == contents).toList();
  }

  boolean any(Contents contents, String key) {
    return of(contents).stream().anyMatch(use -> use.has(key));
  }

  Set<String> names(Contents contents, String key) {
    return of(contents).stream()
        .flatMap(use -> use.names(key).stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  boolean hasRates() {
    return !of(Contents.RATES).isEmpty() || any(Contents.LINES, "rate");
  }

  private void findMachines() {
    machines.addAll(names(Contents.LINES, "machine"));
    if (machines.isEmpty()) {
      Set<String> products =
          Stream.concat(jobs.stream(), families.stream()).collect(Collectors.toSet());
      for (SheetUse use : sheets) {
        if (use.isGrid()
            && (use.contents() == Contents.RATES || use.contents() == Contents.TIMES)) {
          machines.addAll(
              SheetUse.overlap(products, use.top()) > SheetUse.overlap(products, use.side())
                  ? use.side()
                  : use.top());
        }
        machines.addAll(use.names("machine"));
        use.names("on").stream()
            .flatMap(PlantSheets::listedIn)
            .filter(name -> !name.isEmpty())
            .forEach(machines::add);
      }
      machines.remove("*");
    }
  }

  static Stream<String> listedIn(String cell) {
    return Arrays.stream(cell.split("[|;,]")).map(String::strip);
  }

  /** Without those whose rows are left out, which a block would declare again. */
  List<String> activeMachines() {
    Set<String> idle =
        of(Contents.LINES).stream()
            .filter(use -> use.has("active") && use.has("machine") && !use.has("runs"))
            .flatMap(
                use ->
                    use.sheet().below(use.headings()).stream()
                        .filter(
                            row -> !Answers.of(row.at(use.heading("active").column())).orElse(true))
                        .map(row -> row.at(use.heading("machine").column()).name()))
            .collect(Collectors.toSet());
    return machines.stream().filter(machine -> !idle.contains(machine)).toList();
  }

  /** A power of ten near the largest quantity, so that no job takes more than a few hours. */
  String usualQuantity() {
    int digits =
        of(Contents.ORDERS).stream()
            .flatMap(use -> use.cells("quantity").stream())
            .mapToInt(
                cell ->
                    cell.text().replaceFirst("[.,]\\d{0,2}$", "").replaceAll("\\D", "").length())
            .max()
            .orElse(1);
    return "1" + "0".repeat(Math.max(0, Math.min(Micros.DECIMALS, digits - 1)));
  }

  boolean goesByFamily(SheetUse use) {
    if (!use.isGrid() && use.contents() == Contents.TIMES) {
      return use.has("family");
    }
    Set<String> labels =
        use.isGrid()
            ? use.labels()
            : Stream.concat(use.names("from").stream(), use.names("to").stream())
                .collect(Collectors.toSet());
    return SheetUse.overlap(families, labels) >= SheetUse.overlap(jobs, labels)
        && !families.isEmpty();
  }

  /** The machine that a sheet is named after, as in "changes Line 1". */
  Optional<String> machineOf(SheetUse use) {
    String name = " " + Heading.of(use.name()).words() + " ";
    return machines.stream()
        .filter(
            machine ->
                !use.has("machine")
                    && !Heading.of(machine).words().isEmpty()
                    && name.contains(" " + Heading.of(machine).words() + " "))
        .max(Comparator.comparingInt(String::length));
  }
}
