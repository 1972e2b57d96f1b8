package org.rmsched.dsl.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Chars;

/**
 * Reads lengths that carry their unit: 90min, 1,5 h, 1h30, 2 days, PT1H30M, or 1:30 for hours and
 * minutes.
 */
public final class LengthText {
  /** So much of a unit. The amount is as it was written, with a decimal point or comma. */
  public record Part(String amount, Unit unit) {}

  private static final int LONGEST = 60;

  private static final Map<Unit, Pattern> WORDS =
      Map.of(
          Unit.SECONDS, Pattern.compile("s|secs?|seg|sek|seconde?s?|segundos?|sekunden?"),
          Unit.MINUTES, Pattern.compile("mn|mins?|minute[ns]?|minutos?"),
          Unit.HOURS, Pattern.compile("h|hrs?|hours?|horas?|std|stunden?|heures?"),
          Unit.DAYS, Pattern.compile("d|j|days?|dias?|tage?|jours?"));

  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,9})[:h]([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d{1,20})?))? ?h?");

  /** As in PT1H30M, in lower case. */
  private static final Pattern ISO =
      Pattern.compile("p(?:(\\d+)d)?t(?=\\d)(?:([\\d.]+)h)?(?:([\\d.]+)m)?(?:([\\d.]+)s)?");

  private static final List<Unit> ISO_UNITS =
      List.of(Unit.DAYS, Unit.HOURS, Unit.MINUTES, Unit.SECONDS);

  private static final Pattern PART = Pattern.compile("\\G ?([.,]?\\d[\\d.,]*) ?(\\p{L}+)\\.?");

  private LengthText() {}

  /** The unit that a word stands for. It is in lower case, without accents. */
  public static Optional<Unit> unit(String word) {
    return WORDS.entrySet().stream()
        .filter(entry -> entry.getValue().matcher(word).matches())
        .map(Map.Entry::getKey)
        .findAny();
  }

  /** What a length adds up; or nothing, if the text is no length with a unit. */
  public static List<Part> parts(String text) {
    if (text.isEmpty()
        || text.length() > LONGEST
        || text.chars().noneMatch(c -> c == ':' || Character.isLetter(c))) {
      return List.of();
    }
    String plain = Chars.unaccented(text);
    String sign = plain.startsWith("-") ? "-" : "";
    String unsigned = plain.substring(sign.length());
    Matcher clock = CLOCK.matcher(unsigned);
    if (clock.matches()) {
      return List.of(
          new Part(sign + clock.group(1), Unit.HOURS),
          new Part(sign + clock.group(2), Unit.MINUTES),
          new Part(sign + decimal(Objects.requireNonNullElse(clock.group(3), "0")), Unit.SECONDS));
    }
    Matcher iso = ISO.matcher(unsigned);
    if (iso.matches()) {
      return IntStream.range(0, ISO_UNITS.size())
          .filter(at -> iso.group(at + 1) != null)
          .mapToObj(at -> new Part(sign + decimal(iso.group(at + 1)), ISO_UNITS.get(at)))
          .toList();
    }
    List<Part> parts = new ArrayList<>();
    int end = 0;
    for (Matcher part = PART.matcher(unsigned); part.find(); end = part.end()) {
      // On its own, m may as well be metres or months.
      Optional<Unit> unit =
          part.group(2).equals("m") && !parts.isEmpty()
              ? Optional.of(Unit.MINUTES)
              : unit(part.group(2));
      if (unit.isEmpty()) {
        return List.of();
      }
      parts.add(new Part(sign + part.group(1), unit.get()));
    }
    return end == unsigned.length() ? parts : List.of();
  }

  /**
   * Where a point or a comma can only mark decimals. A zero before it keeps 30.000 from being read
   * as thousands.
   */
  private static String decimal(String amount) {
    return amount.chars().allMatch(Chars::isDigit) ? amount : "0" + amount;
  }
}
