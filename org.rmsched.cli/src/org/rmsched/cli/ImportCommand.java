package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.DiagnosticPrinter;
import org.rmsched.dsl.importer.Importer;
import org.rmsched.dsl.importer.ModelDraft;
import org.rmsched.dsl.importer.SheetUse;
import org.rmsched.model.text.Chars;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = {
      "Print a model for a plant's spreadsheets, with every mapping written out.",
      "Its paths are as they are given, so save it in the current folder, or use --output.",
      "What the sheets leave in doubt is a warning, until you correct or confirm that line."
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

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write the model there, with paths that lead from it.")
  private Optional<Path> output = Optional.empty();

  ImportCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws BadInput, IOException {
    ModelDraft.Choices choices = choices();
    List<SheetUse> found = new ArrayList<>();
    List<String> unreadable = new ArrayList<>();
    for (String name : files) {
      for (String file : sheetsIn(name, unreadable)) {
        found.addAll(read(file));
      }
    }
    List<SheetUse> sheets = Importer.reconcile(found);
    sheets.forEach(
        use ->
            streams.say(
                Chars.printable(use.label() + ": note: It holds " + use.contents() + ".") + "\n"));
    Optional<String> objection = Importer.objection(sheets);
    if (objection.isPresent()) {
      throw BadInput.of(
          String.join(", ", files),
          Stream.concat(objection.stream(), unreadable.stream().map(Importer::unreadable))
              .collect(Collectors.joining(" ")));
    }
    ModelDraft.Written written =
        ModelDraft.write(sheets.stream().map(this::asWritten).toList(), unreadable, choices);
    deliver(written.text(), sheets);
    String name = output.map(Path::toString).orElse(UNSAVED);
    Input model = Engine.load(name, written.text());
    // What is missing makes errors of its own, which would only repeat it.
    streams.say(
        written.lacks().isEmpty()
            ? model.report()
            : DiagnosticPrinter.print(
                name,
                written.text(),
                model.diagnostics().stream()
                    .filter(each -> each.code() == Code.UNCONFIRMED)
                    .toList()));
    written.lacks().forEach(lack -> streams.say(Chars.printable(name + ": error: " + lack) + "\n"));
    return model.shop().isPresent() && written.lacks().isEmpty() ? Exit.DONE : Exit.BAD_INPUT;
  }

  private SheetUse asWritten(SheetUse use) {
    return output
        .map(model -> use.writtenAs(Importer.pathFrom(model, Path.of(use.file()))))
        .orElse(use);
  }

  private void deliver(String text, List<SheetUse> sheets) throws BadInput, IOException {
    if (output.isEmpty()) {
      streams.out().write(text);
      return;
    }
    new OutputFile(output.get(), sheets.stream().map(use -> Path.of(use.file())).toList())
        .write(out -> out.write(text));
  }

  private ModelDraft.Choices choices() {
    try {
      return ModelDraft.Choices.typed(start, "");
    } catch (IllegalArgumentException e) {
      throw new BadUsage(String.valueOf(e.getMessage()));
    }
  }

  /** Adds those that cannot be read to a list. */
  private static List<String> sheetsIn(String name, List<String> unreadable) throws BadInput {
    try {
      unreadable.addAll(Importer.unreadableIn(Path.of(name)));
      return Importer.sheetsIn(Path.of(name)).stream().map(Path::toString).toList();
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
