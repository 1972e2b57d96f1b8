package org.rmsched.dsl.diagnostic;

import java.util.List;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.text.Chars;

/** Prints diagnostics as compilers do: file:line:column, the source line and a caret. */
public final class DiagnosticPrinter {
  /** A row can be thousands of cells long, so only this much is shown on each side. */
  private static final int CONTEXT = 60;

  private DiagnosticPrinter() {}

  public static String print(String file, String text, List<Diagnostic> diagnostics) {
    if (diagnostics.isEmpty()) {
      return "";
    }
    Lines lines = new Lines(text);
    StringBuilder out = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      int at = diagnostic.span().offset();
      int number = lines.lineOf(at);
      Span line = lines.span(number);
      out.append(file)
          .append(':')
          .append(number + 1)
          .append(':')
          .append(text.codePointCount(line.offset(), at) + 1)
          .append(
              diagnostic.isError()
                  ? ": error: "
                  : diagnostic.code().isNote() ? ": note: " : ": warning: ")
          .append(Chars.printable(diagnostic.message()))
          .append('\n');
      excerpt(out, text, line, diagnostic.span());
    }
    return out.toString();
  }

  private static void excerpt(StringBuilder out, String text, Span line, Span span) {
    int at = Math.min(span.offset(), line.end());
    int from = at - line.offset() > 2 * CONTEXT ? at - CONTEXT : line.offset();
    int to = line.end() - at > 2 * CONTEXT ? at + CONTEXT : line.end();
    String before = (from > line.offset() ? "..." : "") + Chars.printable(text.substring(from, at));
    String marked = text.substring(at, Math.max(at, Math.min(span.end(), to)));
    out.append(before)
        .append(Chars.printable(text.substring(at, to)))
        .append(to < line.end() ? "...\n" : "\n");
    out.append(" ".repeat(Chars.width(before)))
        .append('^')
        .append("~".repeat(Math.max(0, Chars.width(marked) - 1)))
        .append('\n');
  }
}
