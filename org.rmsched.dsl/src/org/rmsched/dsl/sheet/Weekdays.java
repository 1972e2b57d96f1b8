package org.rmsched.dsl.sheet;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.rmsched.model.text.Chars;

/** The days of the week, by their names. */
public final class Weekdays {
  /** As a model writes them, from Monday on. */
  public static final List<String> WORDS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

  private static final List<String> NAMES =
      List.of(
          "monday lunes montag lundi",
          "tuesday martes dienstag mardi",
          "wednesday miercoles mittwoch mercredi",
          "thursday jueves donnerstag jeudi",
          "friday viernes freitag vendredi",
          "saturday sabado samstag samedi",
          "sunday domingo sonntag dimanche");

  /** In German, and not the start of the Spanish or the French Sunday. */
  private static final Map<String, DayOfWeek> TWO_LETTERS =
      Map.of("di", DayOfWeek.TUESDAY, "do", DayOfWeek.THURSDAY);

  private Weekdays() {}

  public static String word(DayOfWeek day) {
    return WORDS.get(day.ordinal());
  }

  /** The day of an English name, or of its first three letters or more. */
  public static Optional<DayOfWeek> english(String word) {
    String upper = word.toUpperCase(Locale.ROOT);
    return Arrays.stream(DayOfWeek.values())
        .filter(day -> upper.length() >= word(day).length() && day.name().startsWith(upper))
        .findAny();
  }

  private static Optional<DayOfWeek> named(String word) {
    return Optional.ofNullable(TWO_LETTERS.get(word))
        .or(
            () ->
                Arrays.stream(DayOfWeek.values())
                    .filter(
                        day ->
                            word.length() > 1
                                && (" " + NAMES.get(day.ordinal())).contains(" " + word))
                    .findFirst());
  }

  /** From one day to another, over the weekend if need be. */
  public static List<DayOfWeek> between(DayOfWeek first, DayOfWeek last) {
    return IntStream.rangeClosed(0, Math.floorMod(last.ordinal() - first.ordinal(), WORDS.size()))
        .mapToObj(first::plus)
        .toList();
  }

  /**
   * The days that a cell lists, as in "Mon-Fri" or "lunes a jueves, sábado"; or none, if it is no
   * such list.
   */
  public static List<DayOfWeek> inCell(String text) {
    Set<DayOfWeek> days = new TreeSet<>();
    for (String range :
        Chars.unaccented(text)
            .replaceAll("\\.\\.|\\p{Pd}| (to|a|au|bis) ", "-")
            .replace(".", "")
            .split("[,;|/]")) {
      List<Optional<DayOfWeek>> ends =
          Arrays.stream(range.split("-", 2)).map(String::strip).map(Weekdays::named).toList();
      if (ends.contains(Optional.empty())) {
        return List.of();
      }
      days.addAll(between(ends.get(0).orElseThrow(), ends.get(ends.size() - 1).orElseThrow()));
    }
    return List.copyOf(days);
  }

  /** As a model writes some days: "Mon..Fri" or "Mon, Wed". */
  public static String write(Collection<DayOfWeek> days) {
    StringJoiner written = new StringJoiner(", ");
    for (DayOfWeek first : new TreeSet<>(days)) {
      if (first == DayOfWeek.MONDAY || !days.contains(first.minus(1))) {
        DayOfWeek last = first;
        while (last != DayOfWeek.SUNDAY && days.contains(last.plus(1))) {
          last = last.plus(1);
        }
        written.add(word(first) + (last == first ? "" : ".." + word(last)));
      }
    }
    return written.toString();
  }
}
