package org.rmsched.cli;

import org.eclipse.jdt.annotation.Nullable;

/** The arguments parse, but make no sense. */
final class BadUsage extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadUsage(@Nullable String message) {
    super(message);
  }
}
