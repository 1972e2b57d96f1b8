package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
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
    ModelDraft.Choices choices = choices();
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
    Optional<String> objection = Importer.objection(sheets);
    if (objection.isPresent()) {
      throw BadInput.of(String.join(", ", files), objection.get());
    }
    String text = ModelDraft.write(sheets, choices);
    streams.out().write(text);
    Input model = Engine.load(UNSAVED, text);
    streams.say(model.report());
    return model.shop().isPresent() ? Exit.DONE : Exit.BAD_INPUT;
  }

  private ModelDraft.Choices choices() {
    try {
      return ModelDraft.Choices.typed(start, "");
    } catch (IllegalArgumentException e) {
      throw new BadUsage(String.valueOf(e.getMessage()));
    }
  }

  private static List<String> sheetsIn(String name) throws BadInput {
    try {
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
