package org.rmsched.dsl.syntax;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** How names are written: bare, or in double quotes with \" and \\ as the only escapes. */
public final class Spelling {
  /** The label of a setup table's row for first jobs. A job of this name is written in quotes. */
  public static final String INITIAL = "initial";

  public static final String OPEN_COMMENT = "This comment is never closed. Add */ where it ends.";
  public static final String STRAIGHT_QUOTES = "Names go in straight double quotes: \"Line 1\".";

  private static final Pattern NUMBERED = Pattern.compile("(.*?)([1-9][0-9]{0,8})");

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
    return name.equals(INITIAL) ? quote(name) : Words.name(name);
  }

  public static String quote(String text) {
    return Words.inDoubleQuotes(text);
  }

  /** Names as a list, with each run of three or more numbered ones as a range. */
  public static String list(List<String> names) {
    StringJoiner list = new StringJoiner(", ");
    for (int first = 0; first < names.size(); ) {
      int last = first;
      while (last + 1 < names.size() && follows(names.get(last), names.get(last + 1))) {
        last++;
      }
      boolean range = last >= first + 2;
      list.add(write(names.get(first)) + (range ? ".." + write(names.get(last)) : ""));
      first = range ? last + 1 : first + 1;
    }
    return list.toString();
  }

  private static boolean follows(String name, String next) {
    Matcher numbered = NUMBERED.matcher(name);
    return numbered.matches()
        && !numbered.group(1).matches(".*[0-9]")
        && next.equals(numbered.group(1) + (Integer.parseInt(numbered.group(2)) + 1));
  }
}
