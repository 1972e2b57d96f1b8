package org.rmsched.model.text;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;

/** Sorts names as people do: without regard to case, and J2 before J10. */
public final class NameOrder {
  public static final Comparator<String> NATURAL = Comparator.comparing(NameOrder::key);

  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** Shorter numbers are filled up to so many digits. */
  private static final int WIDTH = 20;

  private NameOrder() {}

  private static String key(String name) {
    return DIGITS
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(
            number -> "0".repeat(Math.max(0, WIDTH - number.group().length())) + number.group());
  }
}
