package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
import org.rmsched.dsl.importer.Contents;
import org.rmsched.dsl.importer.Importer;
import org.rmsched.dsl.importer.ModelDraft;
import org.rmsched.dsl.importer.SheetUse;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.model.text.Chars;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = {
      "Print a model for a plant's spreadsheets, with every mapping written out.",
      "Its paths are as they are given, so save it in the current folder."
    })
final class ImportCommand implements Callable<Integer> {
  /** What the model is called in messages about it. */
  private static final String UNSAVED = "(imported model)";

  private final Streams streams;

  @Parameters(
      paramLabel = "SHEET",
      arity = "1..*",
      description = "A CSV file, an xlsx workbook, or a folder of them.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--start",
      paramLabel = "DATE",
      description =
          "When the plan starts, as in \"2026-03-02 06:00\". Default: a guess from the sheets' dates.")
  private String start = "";

  ImportCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws BadInput, IOException {
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    Optional<LocalDateTime> given =
        DateText.read(start, DateText.Order.YEAR_FIRST, today)
            .filter(moment -> start.matches("\\d{4}.*"))
            .map(Moment::local);
    if (given.isEmpty() && !start.isEmpty()) {
      throw new BadUsage("Write the start with its year first, as in \"2026-03-02 06:00\".");
    }
    List<SheetUse> found = new ArrayList<>();
    for (String name : files) {
      for (String file : sheetsIn(name)) {
        found.addAll(read(file));
      }
    }
    List<SheetUse> sheets = Importer.reconcile(found);
    sheets.forEach(
        use ->
            streams.say(
                Chars.printable(use.label() + ": note: It holds " + use.contents() + ".") + "\n"));
    if (sheets.stream().noneMatch(use -> use.contents() == Contents.ORDERS)) {
      throw BadInput.of(
          String.join(", ", files),
          "No sheet looks like a list of orders. One needs a column such as Order or Job, and one such as Duration, Quantity or Due date.");
    }
    String text = ModelDraft.write(sheets, new ModelDraft.Choices(given, "", today));
    streams.out().write(text);
    Input model = Engine.load(UNSAVED, text);
    streams.say(model.report());
    return model.shop().isPresent() ? Exit.DONE : Exit.BAD_INPUT;
  }

  /**
   * A file itself, or a folder's spreadsheets but those that are hidden or that lock an open one.
   */
  private static List<String> sheetsIn(String name) throws BadInput {
    try {
      if (!Files.isDirectory(Path.of(name))) {
        return List.of(name);
      }
      try (Stream<Path> inside = Files.list(Path.of(name))) {
        return inside
            .filter(file -> !file.getFileName().toString().matches("(?s)(\\.|~\\$).*"))
            .map(Path::toString)
            .filter(Sheet::isNamedAsOne)
            .sorted()
            .toList();
      }
    } catch (IOException | InvalidPathException e) {
      throw BadInput.of(name, "This cannot be read.");
    }
  }

  private static List<SheetUse> read(String file) throws BadInput {
    try {
      return Importer.read(Path.of(file), file);
    } catch (IOException e) {
      throw BadInput.of(file, e.getMessage());
    }
  }
}
