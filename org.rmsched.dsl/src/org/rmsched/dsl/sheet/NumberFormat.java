package org.rmsched.dsl.sheet;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Chars;

/**
 * What a workbook's number format says about its cells.
 *
 * @param digits of a format of zeros, which is how 007 is kept as a number; else 0
 * @param caption the words that it shows beside a plain number, such as "h" or "kg/h"
 */
public record NumberFormat(Shows shows, int digits, String caption, Unit unit, Unit per) {
  public static final NumberFormat GENERAL = showing(Shows.NUMBER);

  /** What a cell's number is shown as. */
  public enum Shows {
    NUMBER,
    DATE,
    DATE_AND_TIME,
    /** A time of day, or a length. */
    CLOCK,
    /** The same with parts of a second. */
    STOPWATCH,
    /** A length whose hours run on past 24. */
    ELAPSED,
    /** A date in some languages' spreadsheets, and a time of day in others'. */
    DATE_OR_CLOCK
  }

  /** What is left of a number format without its quoted text, colours, escapes and padding. */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|\\[(?![hms]+\\])[^\\]]*\\]|[\\\\_*].|general|am/pm");

  /** Quoted or escaped text, padding, or the end of the format for positive numbers. */
  private static final Pattern LITERAL =
      Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].|( |(?<![?#0])/)|;.*");

  /** The formats that are built in, by their numbers. From 27 on they are East Asian or Thai. */
  private static final Map<Shows, Set<Integer>> BUILT_IN =
      Map.of(
          Shows.DATE,
              Set.of(
                  14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 81),
          Shows.DATE_AND_TIME, Set.of(22, 77),
          Shows.CLOCK, Set.of(18, 19, 20, 21, 32, 33, 45, 75, 76, 78),
          Shows.STOPWATCH, Set.of(47, 80),
          Shows.ELAPSED, Set.of(46, 79),
          Shows.DATE_OR_CLOCK, Set.of(34, 35, 52, 53, 55, 56));

  private static NumberFormat showing(Shows shows) {
    return new NumberFormat(shows, 0, "", Unit.NONE, Unit.NONE);
  }

  static NumberFormat builtIn(int id) {
    return BUILT_IN.entrySet().stream()
        .filter(entry -> entry.getValue().contains(id))
        .map(entry -> showing(entry.getKey()))
        .findAny()
        .orElse(GENERAL);
  }

  static NumberFormat of(String code) {
    String bare = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean hasTime = bare.contains("h") || bare.contains("s") || bare.contains("[m");
    if (bare.contains("y") || bare.contains("d") || bare.contains("m") && !hasTime) {
      return showing(hasTime ? Shows.DATE_AND_TIME : Shows.DATE);
    }
    if (hasTime) {
      return showing(
          bare.matches(".*s\\]?[.,]0.*")
              ? Shows.STOPWATCH
              : bare.contains("[") ? Shows.ELAPSED : Shows.CLOCK);
    }
    String caption =
        LITERAL
            .matcher(code)
            .results()
            .flatMap(found -> IntStream.rangeClosed(1, found.groupCount()).mapToObj(found::group))
            .filter(Objects::nonNull)
            .collect(Collectors.joining())
            .replaceAll("^[^\\p{L}/]+|[^\\p{L}]+$", "");
    Unit per = Heading.of(caption).per();
    // As in "min/pc".
    Unit unit =
        per == Unit.NONE
            ? LengthText.unit(Chars.unaccented(caption).replaceFirst("[^\\p{L}].*", ""))
                .orElse(Unit.NONE)
            : Unit.NONE;
    return new NumberFormat(
        Shows.NUMBER, code.matches("0{2,40}") ? code.length() : 0, caption, unit, per);
  }

  /** Whether it shows a time and no date, whatever date its cell may store. */
  public boolean hidesDate() {
    return shows == Shows.CLOCK || shows == Shows.STOPWATCH || shows == Shows.ELAPSED;
  }
}
