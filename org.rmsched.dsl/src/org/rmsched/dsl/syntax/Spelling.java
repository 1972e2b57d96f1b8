package org.rmsched.dsl.syntax;

import org.rmsched.model.text.Chars;

/** How names are written: bare, or in double quotes with \" and \\ as the only escapes. */
public final class Spelling {
  /** The label of a setup table's row for first jobs. A job of this name is written in quotes. */
  public static final String INITIAL = "initial";

  public static final String OPEN_COMMENT = "This comment is never closed. Add */ where it ends.";
  public static final String STRAIGHT_QUOTES = "Names go in straight double quotes: \"Line 1\".";

  private Spelling() {}

  /** The name that a token stands for. Names that look alike are made equal. */
  public static String read(String token) {
    if (!token.startsWith("\"")) {
      return Chars.normalize(token);
    }
    StringBuilder name = new StringBuilder();
    for (int at = 1; at < token.length() && token.charAt(at) != '"'; at++) {
      at += isEscape(token, at) ? 1 : 0;
      name.append(token.charAt(at));
    }
    return Chars.normalize(name.toString());
  }

  /** Whether a token opens a string that it does not close. */
  public static boolean isOpenString(String token) {
    for (int at = 1; at < token.length(); at += isEscape(token, at) ? 2 : 1) {
      if (token.charAt(at) == '"') {
        return false;
      }
    }
    return token.startsWith("\"");
  }

  static boolean isEscape(String text, int at) {
    return text.startsWith("\\\"", at) || text.startsWith("\\\\", at);
  }

  /** The token for a name, in quotes only where they are needed. */
  public static String write(String name) {
    boolean bare =
        !name.isEmpty() && !name.equals(INITIAL) && name.codePoints().allMatch(Chars::isNamePart);
    return bare ? name : quote(name);
  }

  public static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
