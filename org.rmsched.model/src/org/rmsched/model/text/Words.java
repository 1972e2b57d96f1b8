package org.rmsched.model.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Small pieces of the wording of messages. */
public final class Words {
  private static final int LISTED = 5;
  private static final int QUOTED = 40;

  private Words() {}

  /** "1 job", "1,200 jobs". */
  public static String count(long count, String noun) {
    return number(count) + " " + (count == 1 ? noun : plural(noun));
  }

  public static String plural(String noun) {
    return noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
  }

  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** "A", "A and B", "A, B, C, D, E and 7 more". */
  public static String list(List<String> items) {
    int size = items.size();
    if (size > LISTED + 1) {
      return String.join(", ", items.subList(0, LISTED))
          + " and "
          + number(size - LISTED)
          + " more";
    }
    return join(items, "and");
  }

  /** "A, B or C", with every item. */
  public static String choice(List<String> items) {
    return join(items, "or");
  }

  private static String join(List<String> items, String word) {
    int last = items.size() - 1;
    return last <= 0
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + word + " " + items.get(last);
  }

  /** A piece of the user's text in quotes, cut short if it is long. */
  public static String quote(String text) {
    return "'"
        + Chars.printable(text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text)
        + "'";
  }

  /** A name as a model writes it: in double quotes, unless it is one word. */
  public static String name(String name) {
    return !name.isEmpty() && name.codePoints().allMatch(Chars::isNamePart)
        ? name
        : inDoubleQuotes(name);
  }

  public static String inDoubleQuotes(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** " Did you mean X?", or nothing. */
  public static String didYouMean(Optional<String> nearest) {
    return nearest.map(name -> " Did you mean " + name + "?").orElse("");
  }

  /** The first of the candidates that are nearest to a word, if it could be a slip for one. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    String lower = word.toLowerCase(Locale.ROOT);
    int best = Math.min(3, Math.max(1, (word.length() + 1) / 3)) + 1;
    Optional<String> nearest = Optional.empty();
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) < best) {
        int distance = distance(lower, candidate.toLowerCase(Locale.ROOT), best);
        if (distance < best) {
          best = distance;
          nearest = Optional.of(candidate);
        }
      }
    }
    return nearest;
  }

  /**
   * Edits between two words, a swap of neighbours being one; any value from cap up if it is more.
   */
  private static int distance(String a, String b, int cap) {
    return distance(a, 0, b, 0, cap);
  }

  private static int distance(String a, int fromA, String b, int fromB, int cap) {
    int i = fromA;
    int j = fromB;
    while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
      i++;
      j++;
    }
    if (i == a.length() || j == b.length()) {
      return a.length() - i + b.length() - j;
    }
    if (cap <= 1) {
      return 1;
    }
    int rest =
        Math.min(
            distance(a, i + 1, b, j + 1, cap - 1),
            Math.min(distance(a, i + 1, b, j, cap - 1), distance(a, i, b, j + 1, cap - 1)));
    if (i + 1 < a.length()
        && j + 1 < b.length()
        && a.charAt(i) == b.charAt(j + 1)
        && a.charAt(i + 1) == b.charAt(j)) {
      rest = Math.min(rest, distance(a, i + 2, b, j + 2, cap - 1));
    }
    return 1 + rest;
  }
}
