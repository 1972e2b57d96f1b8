package org.rmsched.dsl.sheet;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a workbook's number format says about its cells.
 *
 * @param digits of a format of zeros, which is how 007 is kept as a number; else 0
 */
record NumberFormat(boolean hasDate, boolean hasTime, int digits) {
  static final NumberFormat GENERAL = new NumberFormat(false, false, 0);

  /** What is left of a number format without its quoted text, colours, escapes and padding. */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|\\[(?![hms]+\\])[^\\]]*\\]|[\\\\_*].|general|am/pm");

  /** The formats that are built in, by their numbers. */
  private static final Set<Integer> TIMES = Set.of(18, 19, 20, 21, 22, 32, 33, 45, 46, 47);

  private static final Set<Integer> DATES =
      Set.of(
          14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58);

  static NumberFormat builtIn(int id) {
    return new NumberFormat(DATES.contains(id), TIMES.contains(id), 0);
  }

  static NumberFormat of(String code) {
    String bare = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean hasTime = bare.contains("h") || bare.contains("s") || bare.contains("[m");
    return new NumberFormat(
        bare.contains("y") || bare.contains("d") || bare.contains("m") && !hasTime,
        hasTime,
        code.matches("0{2,40}") ? code.length() : 0);
  }
}
