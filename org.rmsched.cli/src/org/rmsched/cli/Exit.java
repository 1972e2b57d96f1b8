package org.rmsched.cli;

/** The exit statuses. */
final class Exit {
  static final int DONE = 0;
  static final int BAD_INPUT = 1;
  static final int BAD_USAGE = 2;
  static final int NO_SCHEDULE = 3;

  /** A fault in rmsched itself (EX_SOFTWARE). */
  static final int FAULT = 70;

  private Exit() {}
}
