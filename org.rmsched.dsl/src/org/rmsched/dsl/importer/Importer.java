package org.rmsched.dsl.importer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.rmsched.dsl.sheet.Role;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.model.shop.Unit;

/**
 * Tells what each of a plant's sheets holds: first each on its own, and then by the names that they
 * share.
 */
public final class Importer {
  /** At least this share of one list of names must be in another, for them to be of one kind. */
  static final double SHARED = 0.5;

  private Importer() {}

  /**
   * Reads the sheets of a file that are visible and not empty.
   *
   * @param written the file's name as the model will have it
   * @throws IOException with a message for the user
   */
  public static List<SheetUse> read(Path file, String written) throws IOException {
    return Sheet.readAll(file).stream()
        .filter(sheet -> !sheet.rows().isEmpty())
        .map(sheet -> new SheetProfile(written, sheet).guess())
        .toList();
  }

  /**
   * A file itself, or a folder's spreadsheets but those that are hidden or that lock an open one.
   */
  public static List<Path> sheetsIn(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> inside = Files.list(path)) {
      return inside
          .filter(
              file ->
                  !file.getFileName().toString().matches("(?s)(\\.|~\\$).*")
                      && Sheet.isNamedAsOne(file.toString()))
          .sorted()
          .toList();
    }
  }

  /** Why no model can be written for some sheets, if none can. */
  public static Optional<String> objection(List<SheetUse> sheets) {
    return sheets.stream().anyMatch(use -> use.contents() == Contents.ORDERS)
        ? Optional.empty()
        : Optional.of(
            "No sheet looks like a list of orders. One needs a column such as Order or Job, and one such as Duration, Quantity or Due date.");
  }

  /** Corrects the guesses about each sheet by what the others hold. */
  public static List<SheetUse> reconcile(List<SheetUse> sheets) {
    Set<String> labels = new HashSet<>();
    sheets.forEach(
        use ->
            labels.addAll(
                switch (use.contents()) {
                  case CHANGEOVERS -> use.isGrid() ? use.top() : use.names("from");
                  case RATES, TIMES -> use.isGrid() ? use.labels() : use.names("family");
                  default -> Set.<String>of();
                }));
    List<SheetUse> orders =
        sheets.stream().filter(use -> use.contents() == Contents.ORDERS).toList();
    boolean goesByQuantity =
        orders.stream().anyMatch(use -> use.has("quantity") && !use.has("time"));
    return sheets.stream()
        .map(
            use ->
                switch (use.contents()) {
                  case ORDERS -> withFamilyAmong(use, labels);
                  case LINES ->
                      goesByQuantity && use.has("speed") && !use.has("rate")
                          ? use.with(use.heading("speed"), Optional.of("rate"))
                          : use;
                  case TIMES -> use.isGrid() ? timesOrRates(use, orders, goesByQuantity) : use;
                  default -> use;
                })
        .toList();
  }

  /** The family is the column that has the most of the tables' labels, whatever its heading. */
  private static SheetUse withFamilyAmong(SheetUse orders, Set<String> labels) {
    ToDoubleFunction<SheetCell> share = heading -> SheetUse.overlap(orders.names(heading), labels);
    double now = orders.has("family") ? share.applyAsDouble(orders.heading("family")) : 0;
    return orders.headings().cells().stream()
        .filter(
            heading ->
                orders.keyOf(heading).isEmpty()
                    && share.applyAsDouble(heading) > Math.max(now, SHARED))
        .max(Comparator.comparingDouble(share))
        .map(heading -> orders.with(heading, Optional.of("family")))
        .orElse(orders);
  }

  private static SheetUse timesOrRates(
      SheetUse grid, List<SheetUse> orders, boolean goesByQuantity) {
    Set<String> labels = grid.labels();
    boolean isShared =
        orders.stream()
            .anyMatch(
                use ->
                    use.headings().cells().stream()
                        .anyMatch(
                            heading -> SheetUse.overlap(use.names(heading), labels) > SHARED));
    boolean byJob =
        orders.stream()
            .anyMatch(
                use ->
                    SheetUse.overlap(use.names("job"), labels) > SHARED
                        && !use.names("job").equals(use.names("family")));
    boolean saysRates =
        grid.captions().stream().anyMatch(caption -> Role.RATE.rank(caption).isPresent());
    boolean saysTimes =
        grid.captions().stream()
            .anyMatch(
                caption ->
                    caption.unit() != Unit.NONE
                        || caption.words().matches("(.* )?(times|zeiten|tiempos|temps)( .*)?"));
    Contents contents =
        !isShared
            ? Contents.UNKNOWN
            : !byJob && (saysRates || goesByQuantity && !saysTimes)
                ? Contents.RATES
                : Contents.TIMES;
    return new SheetUse(grid.file(), grid.sheet(), grid.headings(), contents, Map.of());
  }
}
