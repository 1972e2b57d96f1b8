package org.rmsched.dsl.diagnostic;

import java.util.Optional;
import org.rmsched.dsl.text.Span;

/**
 * One finding about a text.
 *
 * @param replacement the text that was probably meant where the span is
 */
public record Diagnostic(Code code, Span span, String message, Optional<String> replacement) {
  public Diagnostic(Code code, Span span, String message) {
    this(code, span, message, Optional.empty());
  }

  public boolean isError() {
    return code.isError();
  }
}
