package org.rmsched.api.input;

import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.text.Chars;

/** A file cannot be used. The message is ready to print, with the file and the place. */
public final class BadInput extends Exception {
  private static final long serialVersionUID = 1;

  public BadInput(String message) {
    super(message);
  }

  /** An error that concerns a file as a whole. */
  public static BadInput of(Object file, @Nullable String why) {
    return new BadInput(Chars.printable(file + ": error: " + why) + "\n");
  }
}
