package org.rmsched.cli;

import java.util.Locale;

/** The forms that results are printed in. */
enum Format {
  TEXT,
  JSON,
  CSV;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
