package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.xmi.XmiReader;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.diagnostic.DiagnosticPrinter;
import org.rmsched.dsl.format.RmsFormatter;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.text.AtomicFiles;
import org.rmsched.dsl.text.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "format",
    description = "Align models' tables, in place. Comments, line ends and the encoding are kept.")
final class FormatCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The .rms models.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--check",
      description =
          "Change nothing: name the files that are not formatted, and exit with 1 if there are any.")
  private boolean check;

  FormatCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    return streams.forEach(files, this::formatAndReport);
  }

  private int formatAndReport(Path file) throws BadInput, IOException {
    if (!format(file)) {
      return Exit.DONE;
    }
    streams.out().write(file + (check ? ": not formatted\n" : ": formatted\n"));
    return check ? Exit.BAD_INPUT : Exit.DONE;
  }

  /** Returns whether formatting changes the file. */
  private boolean format(Path file) throws BadInput {
    try {
      byte[] bytes = TextFiles.bytes(file);
      String text = TextFiles.decode(bytes);
      if (XmiReader.recognises(text)) {
        Engine.load(file.toString(), text).validShop();
        return false; // It has no tables to align.
      }
      Analysis analysis = RmsLanguage.analyze(text, Optional.of(file));
      String formatted =
          RmsFormatter.format(analysis)
              .orElseThrow(
                  () ->
                      new BadInput(
                          DiagnosticPrinter.print(file.toString(), text, analysis.diagnostics())
                              + BadInput.of(
                                      file,
                                      "It cannot be formatted until its statements and cells can be told apart.")
                                  .getMessage()));
      if (!check && !formatted.equals(text)) {
        byte[] encoded = TextFiles.encodeLike(bytes, formatted);
        AtomicFiles.write(file, out -> out.write(encoded));
      }
      return !formatted.equals(text);
    } catch (IOException e) {
      throw BadInput.of(file, e.getMessage());
    }
  }
}
