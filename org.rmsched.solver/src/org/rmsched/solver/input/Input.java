package org.rmsched.solver.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.DiagnosticPrinter;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.shop.Shop;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.FileStamp;
import org.rmsched.dsl.text.TextFiles;
import org.rmsched.solver.problem.Problem;

/**
 * A file as it was read: a model or, recognised by its content, a benchmark file.
 *
 * @param shop present exactly when no diagnostic is an error
 */
public record Input(
    String file,
    String text,
    List<FileStamp> sheets,
    List<Diagnostic> diagnostics,
    Optional<Shop> shop) {
  /**
   * Reads and validates a file.
   *
   * @throws BadInput if there is no text to validate
   */
  public static Input read(Path file) throws BadInput {
    try {
      return of(file.toString(), TextFiles.read(file));
    } catch (IOException e) {
      throw BadInput.of(file, e.getMessage());
    }
  }

  /** Validates the text of a file, from whose folder its spreadsheets are found. */
  public static Input of(String file, String text) {
    if (BenchmarkReader.recognises(text)) {
      Findings findings = new Findings();
      Optional<Shop> shop = BenchmarkReader.read(text, findings);
      return new Input(file, text, List.of(), findings.sorted(), shop);
    }
    Analysis analysis = RmsLanguage.analyze(text, Optional.of(Path.of(file)));
    return new Input(file, text, analysis.sheets(), analysis.diagnostics(), analysis.shop());
  }

  /** A name as a model's text has it, in quotes. */
  public static String quote(String name) {
    return Spelling.quote(name);
  }

  /** The diagnostics, ready to print. */
  public String report() {
    return DiagnosticPrinter.print(file, text, diagnostics);
  }

  public Shop validShop() throws BadInput {
    return shop.orElseThrow(() -> new BadInput(report()));
  }

  public Problem problem() throws BadInput {
    return Problems.of(validShop());
  }
}
