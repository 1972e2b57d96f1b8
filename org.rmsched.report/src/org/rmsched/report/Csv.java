package org.rmsched.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes CSV (RFC 4180) that a spreadsheet will not take for formulas. */
public final class Csv {
  private static final Pattern NEEDS_GUARD = Pattern.compile("'*\\s*[=+\\-@].*", Pattern.DOTALL);
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|^ | $");

  private Csv() {}

  /** A user's text as a cell: an apostrophe goes before what would start a formula. */
  public static String text(String text) {
    return NEEDS_GUARD.matcher(text).matches() ? "'" + text : text;
  }

  /** The text that {@link #text} made this cell of. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && NEEDS_GUARD.matcher(cell).matches() ? cell.substring(1) : cell;
  }

  public static String line(List<String> cells) {
    return cells.stream()
        .map(
            cell ->
                NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
        .collect(Collectors.joining(",", "", "\n"));
  }
}
