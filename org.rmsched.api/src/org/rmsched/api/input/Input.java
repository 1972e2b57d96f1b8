package org.rmsched.api.input;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.DiagnosticPrinter;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.text.FileStamp;
import org.rmsched.dsl.text.Lines;
import org.rmsched.model.shop.Shop;
import org.rmsched.solver.compile.Problems;
import org.rmsched.solver.problem.Problem;

/**
 * A file as it was read: a model, an XMI file or a benchmark file.
 *
 * @param shop present exactly when no diagnostic is an error
 */
public record Input(
    String file,
    String text,
    List<FileStamp> sheets,
    List<Diagnostic> diagnostics,
    Optional<Shop> shop) {
  /** What a reader makes of a text that needs no other file. */
  public static Input read(
      String file, String text, BiFunction<String, Findings, Optional<Shop>> reader) {
    Findings findings = new Findings();
    Optional<Shop> shop = reader.apply(text, findings);
    return new Input(file, text, List.of(), findings.sorted(), shop);
  }

  /** The diagnostics, ready to print. */
  public String report() {
    return DiagnosticPrinter.print(file, text, diagnostics);
  }

  /**
   * The doubts of an import that are neither confirmed nor corrected, each with its line's number.
   */
  public List<String> doubts() {
    List<Diagnostic> open =
        diagnostics.stream().filter(each -> each.code() == Code.UNCONFIRMED).toList();
    if (open.isEmpty()) {
      return List.of();
    }
    Lines lines = new Lines(text);
    return open.stream()
        .map(each -> each.message() + " (line " + (lines.lineOf(each.span().offset()) + 1) + ")")
        .toList();
  }

  public Shop validShop() throws BadInput {
    return shop.orElseThrow(() -> new BadInput(report()));
  }

  public Problem problem() throws BadInput {
    return Problems.of(validShop());
  }
}
