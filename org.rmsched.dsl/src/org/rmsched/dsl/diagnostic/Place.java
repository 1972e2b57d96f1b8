package org.rmsched.dsl.diagnostic;

import java.util.Optional;

/**
 * Where a value stands, in the text or in a spreadsheet. What is wrong with it is reported there.
 */
public interface Place {
  void report(Code code, String message, Optional<String> replacement);

  default void report(Code code, String message) {
    report(code, message, Optional.empty());
  }
}
