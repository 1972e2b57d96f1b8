package org.rmsched.dsl.sheet;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Chars;

/**
 * What a column's heading says.
 *
 * @param words in lower case, without accents, signs and units, and with single spaces
 * @param unit of the lengths below it, as in "Duration (h)" or "setup_min"
 * @param per the time of the rates below it, as in "kg/h" or "Cases per hour"
 */
public record Heading(String words, Unit unit, Unit per) {
  private static final int LONGEST = 80;
  private static final Pattern PER =
      Pattern.compile("(?:/|\\b(?:per|por|pro|par|je|a l)\\b) ?(\\p{L}+)");
  private static final Pattern PER_LETTER = Pattern.compile("\\b[bcup]p([hm])\\b");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");

  /** Words that name a unit only in brackets: "Ship day" holds dates, and "Line D" is a line. */
  private static final Pattern NO_UNIT_ALONE =
      Pattern.compile("[sdj]|day|dia|tag|jour|second|hora|heure");

  public static Heading of(String text) {
    if (text.length() > LONGEST) {
      return new Heading("", Unit.NONE, Unit.NONE);
    }
    String plain =
        Chars.unaccented(text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")).replaceAll("[_'’]", " ");
    Unit per =
        Stream.concat(
                PER.matcher(plain)
                    .results()
                    .flatMap(found -> LengthText.unit(found.group(1)).stream()),
                PER_LETTER
                    .matcher(plain)
                    .results()
                    .map(found -> found.group(1).equals("h") ? Unit.HOURS : Unit.MINUTES))
            .findFirst()
            .orElse(Unit.NONE);
    Unit unit =
        BRACKETS
            .matcher(plain)
            .results()
            .flatMap(
                found -> LengthText.unit(found.group(1).replaceAll("^(in|en) |[. ]", "")).stream())
            .findFirst()
            .orElse(Unit.NONE);
    String words =
        BRACKETS.matcher(plain).replaceAll(" ").replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    String last = words.substring(words.lastIndexOf(' ') + 1);
    Optional<Unit> trailing =
        per != Unit.NONE || NO_UNIT_ALONE.matcher(last).matches()
            ? Optional.empty()
            : LengthText.unit(last);
    if (trailing.isPresent()) {
      return new Heading(
          words
              .substring(0, words.length() - last.length())
              .replaceFirst("\\b(in|en) $", "")
              .strip(),
          trailing.get(),
          per);
    }
    return new Heading(words, unit, per);
  }
}
