package org.rmsched.dsl.importer;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rmsched.dsl.sheet.Sheet;

/** Reads a plant's files, and tells what each of their sheets holds. */
public final class Importer {
  private static final Pattern UNREADABLE =
      Pattern.compile("(?is).*\\.(xls|xlsb|ods|fods|numbers)");

  private Importer() {}

  /**
   * Reads the sheets of a file that are visible and not empty. What they hold is for {@link
   * #reconcile} to tell.
   *
   * @param written the file's name as the model will have it
   * @throws IOException with a message for the user
   */
  public static List<SheetUse> read(Path file, String written) throws IOException {
    return Sheet.readAll(file).stream()
        .filter(sheet -> !sheet.rows().isEmpty())
        .map(sheet -> new SheetUse(written, new SheetProfile(written, sheet)))
        .toList();
  }

  /**
   * A file itself, or a folder's spreadsheets but those that are hidden or that lock an open one.
   */
  public static List<Path> sheetsIn(Path path) throws IOException {
    return Files.isDirectory(path) ? filesIn(path, Sheet::isNamedAsOne) : List.of(path);
  }

  /** The names of a folder's spreadsheets whose format cannot be read, such as .xls and .ods. */
  public static List<String> unreadableIn(Path path) throws IOException {
    return Files.isDirectory(path)
        ? filesIn(path, UNREADABLE.asMatchPredicate()).stream()
            .map(file -> String.valueOf(file.getFileName()))
            .toList()
        : List.of();
  }

  private static List<Path> filesIn(Path folder, Predicate<String> test) throws IOException {
    try (Stream<Path> inside = Files.list(folder)) {
      return inside
          .filter(
              file ->
                  !String.valueOf(file.getFileName()).matches("(?s)(\\.|~\\$).*")
                      && test.test(file.toString()))
          .sorted()
          .toList();
    }
  }

  /** What to say of one of {@link #unreadableIn}. */
  public static String unreadable(String file) {
    return file
        + " is left out, as its format cannot be read. Save it as .xlsx or as CSV, and import again.";
  }

  /** Gives each sheet its likeliest reading, in view of all the others. */
  public static List<SheetUse> reconcile(List<SheetUse> sheets) {
    return Reconciler.reconcile(sheets);
  }

  /** One of some sheets as the user says that it is, with its columns and keys picked anew. */
  public static SheetUse choose(SheetUse use, Contents contents, List<SheetUse> sheets) {
    List<SheetUse> chain = joinable(use, sheets);
    return new Readings(use, chain, Reconciler.machinesBeside(use, sheets)).as(contents).use();
  }

  /** The sheets to which one can be joined: the orders, and what is joined to them without it. */
  public static List<SheetUse> joinable(SheetUse use, List<SheetUse> sheets) {
    List<SheetUse> others = sheets.stream().filter(other -> other.profile != use.profile).toList();
    return others.stream()
        .filter(other -> other.contents() == Contents.ORDERS)
        .findFirst()
        .map(orders -> PlantSheets.chain(orders, others))
        .orElse(List.of());
  }

  /** Why no model can be written for some sheets, if none can. */
  public static Optional<String> objection(List<SheetUse> sheets) {
    if (sheets.stream().noneMatch(use -> use.contents() == Contents.ORDERS)) {
      return Optional.of(
          "No sheet looks like a list of orders. One needs a column such as Order or Job, or a product and its quantity.");
    }
    return sheets.stream()
        .filter(use -> !use.isGrid())
        .flatMap(
            use ->
                use.contents().needed().stream()
                    .filter(key -> !use.has(key))
                    .map(
                        key ->
                            use.shortLabel()
                                + " holds "
                                + use.contents()
                                + ", so one of its columns must be: "
                                + key))
        .findFirst();
  }

  /**
   * A sheet's path as a model in some file writes it: from that file's folder, with forward
   * slashes.
   */
  public static String pathFrom(Path model, Path sheet) {
    Path folder = real(model.toAbsolutePath().resolveSibling("."));
    Path file =
        real(sheet.toAbsolutePath().resolveSibling("."))
            .resolve(String.valueOf(sheet.getFileName()));
    return (Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file)
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** A path that climbs out of a linked folder leads from where that folder truly is. */
  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      return folder.normalize();
    }
  }
}
