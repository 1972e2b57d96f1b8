package org.rmsched.dsl.resolve;

import java.util.Optional;
import org.rmsched.dsl.diagnostic.Code;

/**
 * Where a value stands, in the text or in a spreadsheet. What is wrong with it is reported there.
 */
interface Place {
  void report(Code code, String message, Optional<String> replacement);

  default void report(Code code, String message) {
    report(code, message, Optional.empty());
  }
}
